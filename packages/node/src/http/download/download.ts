import { type FetchOptions, HeadraceError } from "@headrace/core";
import { check, ignore } from "@headrace/core/internal";
import {
  checkFetchOptions,
  FETCH_OPTIONS,
  type FetchSettings,
  isStreamed,
  Remote,
} from "@headrace/core/internal/protocols";
import { Assembly, type Content } from "../../files/partial/assembly.ts";
import { isInPlace } from "../../io/output.ts";
import { checkPath, type PathLike } from "../../io/path.ts";
import { findTarget, type Target } from "../../io/target.ts";
import {
  checkWriteOptions,
  type WriteOptions,
  type WriteSettings,
  type Written,
} from "../../io/write-options.ts";
import { lendingClientFor } from "./client.ts";
import { identityOf } from "./identity.ts";
import { downloadInPlace } from "./in-place.ts";
import { Transfer } from "./transfer.ts";

/** Options of `download`. */
export interface DownloadOptions extends FetchOptions, WriteOptions {
  /** The most ranges to fetch side by side, where the server allows it. Default 1. */
  connections?: number | undefined;
  /** Goes on from an earlier call's part file, and leaves one after a failure. Default `true`. */
  resume?: boolean | undefined;
}

/** A file that has been downloaded. */
export interface Downloaded extends Written {
  /** Where it came from, after any redirects. */
  url: string;
  /** How many of its bytes an earlier call had fetched. */
  resumedBytes: number;
}

const SUPPORTED = [
  ...FETCH_OPTIONS,
  "hash",
  "integrity",
  "exists",
  "atomic",
  "durable",
  "mode",
] as const;

/**
 * Saves a URL as a file, which appears only once it is whole. It retries, resumes where an earlier
 * call or connection broke off, and never mixes two versions of the content.
 *
 * @example
 * ```ts
 * import { download } from "@headrace/node";
 *
 * const { bytes, hash } = await download("https://example.com/orders.csv", "saved/orders.csv", {
 *   hash: "sha256",
 * });
 * console.log(`${bytes} bytes with the SHA-256 ${hash}`);
 * ```
 */
export async function download(
  url: string | URL,
  path: PathLike,
  options: DownloadOptions = {},
): Promise<Downloaded> {
  const name = checkPath("path", path);
  const writing = checkWriteOptions(options);
  check.supported("download", options, SUPPORTED);
  const { connections = 1, resume = true } = options;
  check.integer("connections", connections, 1);
  check.boolean("resume", resume);
  const fetching = checkFetchOptions(url, options, lendingClientFor);
  try {
    return await save(name, fetching, writing, {
      connections,
      resume: resume && fetching.method === "GET",
    });
  } finally {
    if (isStreamed(fetching.body)) await fetching.body.abort(undefined);
  }
}

async function save(
  name: string,
  fetching: FetchSettings,
  writing: WriteSettings,
  { connections, resume }: { connections: number; resume: boolean },
): Promise<Downloaded> {
  const { signal = new AbortController().signal } = fetching;
  signal.throwIfAborted();
  const target = await findTarget(name, writing.exists);
  if (isInPlace(target, writing)) {
    const remote = new Remote(fetching, { rewinds: false, verifies: false });
    const written = await downloadInPlace(remote, name, fetching, writing);
    return { ...written, url: remote.url, resumedBytes: 0 };
  }
  const file = await openPart(target, writing, { id: identityOf(fetching.url), resume });
  const remote = new Remote(fetching, { rewinds: true, verifies: writing.integrity !== undefined });
  const transfer = new Transfer(remote, file, fetching, connections);
  let written: Written;
  try {
    written = await transfer.run(signal);
  } catch (error) {
    // The first failure is the one to report. If the state cannot be saved, an older one holds.
    await (resume && transfer.worthKeeping ? file.close() : file.discard()).catch(ignore);
    throw error;
  }
  await file.close();
  fetching.meter?.finish();
  return { ...written, url: remote.url, resumedBytes: transfer.resumedBytes };
}

/** A download that may take any free name has no reason to fail because another is under way. */
async function openPart(target: Target, settings: WriteSettings, content: Content) {
  for (let lane = 0; ; lane++) {
    try {
      return await Assembly.open(target, settings, { ...content, lane });
    } catch (error) {
      const busy = error instanceof HeadraceError && error.code === "ERR_LOCKED";
      if (!busy || settings.exists !== "number") throw error;
    }
  }
}
