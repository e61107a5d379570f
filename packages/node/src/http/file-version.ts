import { createHash } from "node:crypto";
import { type BigIntStats, constants } from "node:fs";
import { type FileHandle, open, stat } from "node:fs/promises";
import { HeadraceError } from "@headrace/core";
import { type Feed, generate } from "@headrace/core/internal";
import { handleFeed } from "../io/read-loop.ts";
import { codeOf, naming } from "../io/system-error.ts";
import type { Located } from "./locate.ts";
import type { Validators } from "./preconditions.ts";
import type { Span } from "./requested-range.ts";

/** A file as it was at one moment. */
export interface FileVersion extends Located {
  stats: BigIntStats;
}

// A server has many files open at once, so each holds far less than a lone reader would.
export const CHUNK_SIZE = 64 * 1024;

// Should a FIFO take the file's place, opening it would wait for a writer.
const FLAGS = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0);

/** The present version of a regular file that may be read. Anything else is never opened. */
export async function versionOf(file: Located): Promise<FileVersion | undefined> {
  if (!(await stat(file.real)).isFile()) return;
  const handle = await open(file.real, FLAGS);
  try {
    const stats = await handle.stat({ bigint: true });
    return stats.isFile() ? { ...file, stats } : undefined;
  } finally {
    await handle.close();
  }
}

export function validatorsOf({ stats }: FileVersion): Validators {
  // Tools copy a modification time along, and inodes are reused, but nobody can set a change time.
  const marks = [stats.ino, stats.size, stats.mtimeNs, stats.ctimeNs].join();
  return {
    etag: `"${createHash("sha256").update(marks).digest("base64url").slice(0, 22)}"`,
    lastModified: new Date(Math.min(Number(stats.mtimeMs), Date.now())).toUTCString(),
  };
}

/**
 * The bytes of that version or `ERR_SOURCE_CHANGED`. The file is opened anew at the first pull,
 * because nobody tells us of a response that is dropped unread.
 */
export function versionFeed(
  file: FileVersion,
  { start, end }: Span,
  signal: AbortSignal | undefined,
): Feed<Uint8Array> {
  async function* chunks(): AsyncGenerator<Uint8Array[], void> {
    const handle = await reopen(file);
    const bytes = handleFeed(handle, { path: file.path, start, end, chunkSize: CHUNK_SIZE });
    try {
      await checkUnchanged(handle, file);
      let left = end - start;
      for (let batch = await bytes.pull(); batch; batch = await bytes.pull()) {
        for (const chunk of batch) left -= chunk.length;
        // Once a client has the last byte, it takes the body for good whatever follows.
        if (left === 0) await checkUnchanged(handle, file);
        yield batch;
      }
    } finally {
      await bytes.abort(undefined);
      await handle.close();
    }
  }
  return generate(chunks, { owned: true, size: end - start, origin: file.real, signal });
}

async function reopen(file: FileVersion): Promise<FileHandle> {
  try {
    return await open(file.real, FLAGS);
  } catch (error) {
    throw codeOf(error) === "ENOENT" ? changed(file, error) : naming(error, file.path);
  }
}

/** The change time is left out: it moves when the file is replaced, which does its reader no harm. */
async function checkUnchanged(handle: FileHandle, file: FileVersion): Promise<void> {
  const now = await handle.stat({ bigint: true });
  const marks = ["dev", "ino", "size", "mtimeNs"] as const;
  if (marks.some((mark) => now[mark] !== file.stats[mark])) throw changed(file);
}

function changed({ path }: FileVersion, cause?: unknown): HeadraceError {
  return new HeadraceError(
    "ERR_SOURCE_CHANGED",
    `${path} changed while it was being served. Replace served files whole, as write() does, ` +
      "and serve one that grows with read().",
    { path, cause },
  );
}
