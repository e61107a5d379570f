import { Buffer } from "node:buffer";
import type { Chunk, Data } from "@headrace/core";
import { isBytes, refuseOptions, toFeed } from "@headrace/core/internal";
import { checkPath, type PathLike } from "../io/path.ts";
import { inSlot } from "../io/slots.ts";
import { inTurn, lastInLine } from "../io/turns.ts";
import {
  checkWriteOptions,
  refuseFsOptions,
  type WriteOptions,
  type WriteSettings,
  type Written,
} from "../io/write-options.ts";
import { writeData, writeFeed } from "./write.ts";

/** Options of {@link append}. They are about the added data, and `durable` defaults to `false`. */
export type AppendOptions = Omit<WriteOptions, "exists" | "atomic" | "integrity">;

/**
 * Adds data to the end of a file, which is made if it is missing. Calls on one path take effect in
 * call order, awaited or not, and those that wait together share one system call.
 *
 * @example
 * ```ts
 * import { append, read } from "@headrace/node";
 *
 * await Promise.all(["a", "b", "c"].map((letter) => append("letters.txt", letter)));
 * console.log(await read("letters.txt").text()); // => abc
 * ```
 */
export async function append(
  path: PathLike,
  data: Data,
  options: AppendOptions = {},
): Promise<Written> {
  const file = checkPath("path", path);
  const settings = { ...checkWriteOptions(options), atomic: false };
  refuseOptions("append", options, ["exists", "atomic", "integrity", "flag", "flags", "start"]);
  refuseFsOptions(options);
  settings.durable ??= false;
  if (!isSmallChunk(data) || !canShare(settings)) {
    return writeData(file, data, settings, { position: "end" });
  }
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  await gather(file, bytes, settings);
  return { path: file, bytes: bytes.length };
}

const MOST_BYTES = 1024 * 1024;

function isSmallChunk(data: Data): data is Chunk {
  return (typeof data === "string" || isBytes(data)) && data.length <= MOST_BYTES;
}

function canShare({ algorithm, maxBytes, onProgress, signal }: WriteSettings): boolean {
  return !algorithm && !onProgress && !signal && maxBytes === Infinity;
}

/** Appends that share a turn. */
interface Batch {
  chunks: Uint8Array[];
  size: number;
  settings: WriteSettings;
  written: Promise<unknown>;
}

/** The batches that have not started, by their turn. One may grow while its turn is the last. */
const waiting = new Map<unknown, Batch>();

function gather(path: string, bytes: Uint8Array, settings: WriteSettings): Promise<unknown> {
  const last = waiting.get(lastInLine(path));
  const batch = last && fits(last, bytes, settings) ? last : startBatch(path, settings);
  batch.chunks.push(bytes);
  batch.size += bytes.length;
  return batch.written;
}

function fits({ size, settings }: Batch, bytes: Uint8Array, own: WriteSettings): boolean {
  const isAlike = settings.durable === own.durable && settings.mode === own.mode;
  return isAlike && size + bytes.length <= MOST_BYTES;
}

function startBatch(path: string, settings: WriteSettings): Batch {
  const chunks: Uint8Array[] = [];
  const write = async () => {
    // A free turn starts at once, and the calls that follow in this tick should still get in.
    await undefined;
    waiting.delete(turn);
    const feed = toFeed<Uint8Array>(Buffer.concat(chunks));
    return writeFeed(path, feed, settings, { turn: "held", position: "end" });
  };
  const written = inTurn(path, undefined, () => inSlot(write)).finally(() => waiting.delete(turn));
  const turn = lastInLine(path);
  const batch = { chunks, size: 0, settings, written };
  waiting.set(turn, batch);
  return batch;
}
