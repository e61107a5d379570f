import { type FetchOptions, HeadraceError } from "@headrace/core";
import { check, Feed, flowOf, ignore, relay } from "@headrace/core/internal";
import {
  checkFetchOptions,
  type FetchSettings,
  RemoteResource,
  resourceFeed,
} from "@headrace/core/internal/protocols";
import { type Content, PartialAssembler } from "../../files/partial/assembler.ts";
import { writeData } from "../../files/write.ts";
import { checkPath, type PathLike } from "../../io/paths/path.ts";
import { findTarget, type Target } from "../../io/paths/target.ts";
import { isInPlace } from "../../io/write/output.ts";
import {
  checkWriteOptions,
  type WriteOptions,
  type WriteSettings,
  type Written,
} from "../../io/write-options.ts";
import { identityOf } from "./identity.ts";
import { Transfer } from "./transfer.ts";
import { nodePlatform } from "./transport/platform.ts";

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

const FILE_OPTIONS = ["hash", "integrity", "exists", "atomic", "durable", "mode"] as const;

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
  const { connections = 1, resume = true } = options;
  check.integer("connections", connections, 1);
  check.boolean("resume", resume);
  const platform = nodePlatform({ reusesBuffers: true });
  const call = { name: "download", alsoSupports: FILE_OPTIONS, platform };
  const fetching = checkFetchOptions(call, url, options);
  try {
    return await save(name, fetching, writing, {
      connections,
      resume: resume && fetching.method === "GET",
    });
  } finally {
    if (fetching.body instanceof Feed) await fetching.body.abort(undefined);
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
  if (isInPlace(target, writing)) return saveInPlace(name, fetching, writing);
  const file = await openPartFile(target, writing, { id: identityOf(fetching.url), resume });
  const resource = new RemoteResource(fetching, {
    canRestart: true,
    checksDigest: writing.integrity !== undefined,
  });
  const transfer = new Transfer(resource, file, connections);
  let written: Written;
  try {
    written = await transfer.run(signal);
  } catch (error) {
    // Closing keeps the part file for a later call to resume. An error in closing is ignored, so
    // that the download's own error is reported. Any state that was saved earlier is still valid.
    await (resume && transfer.isResumable ? file.close() : file.discard()).catch(ignore);
    throw error;
  }
  await file.close();
  fetching.meter?.finish();
  return { ...written, url: resource.url, resumedBytes: transfer.resumedBytes };
}

/**
 * Downloads straight into the destination, with no part file: for a pipe, a device or `atomic:
 * false`.
 */
async function saveInPlace(name: string, fetching: FetchSettings, writing: WriteSettings) {
  const resource = new RemoteResource(fetching);
  // The write reports the progress, so the feed gets no meter.
  const input = resourceFeed(resource);
  // Opening the destination empties it, so first wait until the request has succeeded. The batch is
  // kept in an array so that `pop` hands it on exactly once.
  const firstBatch = [await input.pull()];
  const feed = relay(input, { owned: false, pull: () => firstBatch.pop() ?? input.pull() });
  return { ...(await writeData(name, flowOf(feed), writing)), url: resource.url, resumedBytes: 0 };
}

/**
 * Opens and locks the part file. With `exists: "number"`, two downloads to one path can both
 * succeed, so where the part file is locked, the next numbered one is tried.
 */
async function openPartFile(target: Target, settings: WriteSettings, content: Content) {
  for (let partNumber = 0; ; partNumber++) {
    try {
      return await PartialAssembler.open(target, settings, { ...content, partNumber });
    } catch (error) {
      const busy = error instanceof HeadraceError && error.code === "ERR_LOCKED";
      if (!busy || settings.exists !== "number") throw error;
    }
  }
}
