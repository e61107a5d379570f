import { Buffer } from "node:buffer";
import type { FileHandle } from "node:fs/promises";
import type { Chunk, Data } from "@headrace/core";
import { check, is, toFeed } from "@headrace/core/internal";
import { descriptorLimit } from "../../io/handles/descriptor-limit.ts";
import { inTurn, lastTurn } from "../../io/locks/turns.ts";
import { checkPath, type PathLike } from "../../io/paths/path.ts";
import {
  checkWriteOptions,
  refuseFsOptions,
  type WriteOptions,
  type WriteSettings,
  type Written,
} from "../../io/write-options.ts";
import { writeFeed } from "../write.ts";
import { AppendGuard } from "./append-guard.ts";
import { appendStream } from "./append-stream.ts";

/** Options of {@link append}. They are about the added data, and `durable` defaults to `false`. */
export type AppendOptions = Omit<WriteOptions, "exists" | "atomic" | "integrity">;

const SUPPORTED = [
  "signal",
  "onProgress",
  "maxBytes",
  "hash",
  "durable",
  "mode",
  "encoding",
] as const;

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
  check.supported("append", options, SUPPORTED);
  check.absent("append", options, ["flag", "flags"]);
  refuseFsOptions(options);
  settings.durable ??= false;
  if (!isSmallChunk(data)) return appendStream(file, data, settings);
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  if (!canBatch(settings)) {
    const { signal } = settings;
    return inTurn(file, signal, () =>
      descriptorLimit.run(() => appendBytes(file, bytes, settings), signal),
    );
  }
  await addToBatch(file, bytes, settings);
  return { path: file, bytes: bytes.length };
}

/** Data up to this length goes out in one system call, so no other process's bytes can split it. */
const MAX_WRITE_SIZE = 1024 * 1024;

function isSmallChunk(data: Data): data is Chunk {
  return (typeof data === "string" || is.bytes(data)) && data.length <= MAX_WRITE_SIZE;
}

/** These options apply to one call's own bytes, so such a call cannot share a write with others. */
function canBatch({ algorithm, maxBytes, onProgress, signal }: WriteSettings): boolean {
  return !algorithm && !onProgress && !signal && maxBytes === Infinity;
}

/**
 * Adds bytes in one write. If the file was replaced meanwhile, it adds what the new file lacks.
 * These are the steps A1 and A2 of update-protocol.ts.
 */
async function appendBytes(
  path: string,
  bytes: Uint8Array,
  settings: WriteSettings,
): Promise<Written> {
  let missed = 0;
  let replacement: string | undefined;
  async function beforeSeal({ fd }: FileHandle): Promise<void> {
    const guard = AppendGuard.of(fd, path);
    replacement = await guard?.checkAfterWrite(settings.signal);
    if (replacement) missed = guard!.missedBytes(bytes.length);
  }
  const steps = {
    turn: "held",
    position: "end",
    size: bytes.length,
    detached: true,
    beforeSeal,
  } as const;
  const written = await writeFeed(path, toFeed(bytes), settings, steps);
  if (missed > 0)
    await appendBytes(replacement!, bytes.subarray(-missed), {
      ...settings,
      onProgress: undefined,
    });
  return written;
}

/**
 * Calls of `append` that wait for the same path. They share one turn in its queue, and one write.
 */
interface Batch {
  chunks: Uint8Array[];
  size: number;
  settings: WriteSettings;
  written: Promise<unknown>;
}

/**
 * The batches that have not started, by their turn. An append may join only the batch whose turn is
 * the last in the queue, since it would otherwise overtake a `write` that was called before it.
 */
const pendingBatches = new Map<unknown, Batch>();

function addToBatch(path: string, bytes: Uint8Array, settings: WriteSettings): Promise<unknown> {
  const last = pendingBatches.get(lastTurn(path));
  const batch = last && fits(last, bytes, settings) ? last : startBatch(path, settings);
  batch.chunks.push(bytes);
  batch.size += bytes.length;
  return batch.written;
}

function fits({ size, settings }: Batch, bytes: Uint8Array, own: WriteSettings): boolean {
  const isAlike = settings.durable === own.durable && settings.mode === own.mode;
  return isAlike && size + bytes.length <= MAX_WRITE_SIZE;
}

function startBatch(path: string, settings: WriteSettings): Batch {
  const chunks: Uint8Array[] = [];
  const write = async () => {
    // With an empty queue this runs at once. Pausing lets the appends that follow in this tick
    // join.
    await undefined;
    pendingBatches.delete(turn);
    return appendBytes(path, Buffer.concat(chunks), settings);
  };
  // There is no signal, since a call that has one is never batched.
  const written = inTurn(path, undefined, () => descriptorLimit.run(write)).finally(() =>
    pendingBatches.delete(turn),
  );
  const turn = lastTurn(path);
  const batch = { chunks, size: 0, settings, written };
  pendingBatches.set(turn, batch);
  return batch;
}
