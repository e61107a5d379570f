import { createHash } from "node:crypto";
import { type BigIntStats, constants } from "node:fs";
import { type FileHandle, open, stat } from "node:fs/promises";
import { HeadraceError } from "@headrace/core";
import { batchesOf, type Feed, generate, joinBytes } from "@headrace/core/internal";
import { handleFeed } from "../io/read-loop.ts";
import { codeOf, naming } from "../io/system-error.ts";
import type { Located } from "./locate.ts";
import type { Validators } from "./preconditions.ts";
import type { Span } from "./requested-range.ts";

/** A file as it was at one moment. */
export interface FileVersion extends Located {
  stats: BigIntStats;
}

export interface OpenVersion extends FileVersion {
  handle: FileHandle;
}

// A server has many files open at once, so each holds far less than a lone reader would.
export const CHUNK_SIZE = 64 * 1024;

// Should a FIFO take the file's place, opening it would wait for a writer.
const FLAGS = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0);

/** The present version of a regular file, with a handle that the caller closes. */
export async function openVersion(file: Located): Promise<OpenVersion | undefined> {
  // Merely opening a device can set it off.
  if (!(await stat(file.real)).isFile()) return;
  const handle = await open(file.real, FLAGS);
  let version: OpenVersion | undefined;
  try {
    const stats = await handle.stat({ bigint: true });
    if (stats.isFile()) version = { ...file, stats, handle };
    return version;
  } finally {
    if (!version) await handle.close();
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

/** A stretch of that version, read now. */
export async function readVersion(file: OpenVersion, span: Span): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  for await (const batch of batches(file, span)) chunks.push(...batch);
  return joinBytes(chunks);
}

/**
 * The same as a feed. It opens the file anew at the first pull, because nobody tells us of a
 * response that is dropped unread.
 */
export function versionFeed(
  file: FileVersion,
  span: Span,
  signal: AbortSignal | undefined,
): Feed<Uint8Array> {
  async function* reopened(): AsyncGenerator<Uint8Array[], void> {
    const opened = { ...file, handle: await reopen(file) };
    try {
      await checkUnchanged(opened);
      yield* batches(opened, span);
    } finally {
      await opened.handle.close();
    }
  }
  return generate(reopened, {
    owned: true,
    size: span.end - span.start,
    origin: file.real,
    signal,
  });
}

async function* batches(file: OpenVersion, span: Span): AsyncGenerator<Uint8Array[], void> {
  const bytes = handleFeed(file.handle, { ...span, path: file.path, chunkSize: CHUNK_SIZE });
  let left = span.end - span.start;
  try {
    for await (const batch of batchesOf(bytes)) {
      for (const chunk of batch) left -= chunk.length;
      // Once a client has the last byte, it takes the body for good whatever follows.
      if (left === 0) await checkUnchanged(file);
      yield batch;
    }
  } finally {
    await bytes.close();
  }
}

async function reopen(file: FileVersion): Promise<FileHandle> {
  try {
    return await open(file.real, FLAGS);
  } catch (error) {
    throw codeOf(error) === "ENOENT" ? changed(file, error) : naming(error, file.path);
  }
}

/** The change time is left out: it moves when the file is replaced, which does its reader no harm. */
async function checkUnchanged(file: OpenVersion): Promise<void> {
  const now = await file.handle.stat({ bigint: true });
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
