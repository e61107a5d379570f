// Opening and polling files that have no positions: FIFOs, devices and sockets.
//
// A read or write that waits for the other end of a pipe would hold one of the runtime's few file
// threads, and nothing could abort it. So pipes and devices are opened non-blocking, and polled.
import { closeSync, constants, openSync, type Stats } from "node:fs";
import { type FileHandle, open } from "node:fs/promises";
import process from "node:process";
import { nextTurn, onAbort, sleep } from "@headrace/core/internal";
import { isDeno } from "../../system/runtime.ts";
import { codeOf } from "../../system/system-error.ts";
import { borrowDescriptor, type Descriptor, ownDescriptor } from "./descriptor.ts";

const { O_NONBLOCK, O_RDONLY, O_RDWR, O_WRONLY } = constants;
// This many polls wait only for the next turn of the event loop.
const EAGER_TRIES = 8;
// Later polls sleep, each for a millisecond longer than the last, up to this limit.
const MAX_PAUSE_MS = 20;

/** Whether a file has no positions: its bytes pass once, in order. */
export function isSequential(stats: Stats | undefined): boolean {
  return stats !== undefined && (stats.isFIFO() || stats.isCharacterDevice() || stats.isSocket());
}

/** Repeats `attempt` for as long as it fails with `retryCode`. */
export async function whenReady<T>(
  attempt: () => Promise<T>,
  signal: AbortSignal | undefined,
  retryCode = "EAGAIN",
): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await attempt();
    } catch (error) {
      if (codeOf(error) !== retryCode) throw error;
    }
    await pauseAfter(tries, signal);
  }
}

/** The wait between two polls, which grows with the number of `tries`. */
export function pauseAfter(tries: number, signal: AbortSignal | undefined): Promise<void> {
  if (tries <= EAGER_TRIES) return nextTurn();
  return sleep(Math.min(tries - EAGER_TRIES, MAX_PAUSE_MS), signal);
}

// When a pipe fills up half way through a write, Deno 2 throws EAGAIN instead of returning the
// count, and the retry would repeat bytes. So on Deno a write to a pipe is kept to PIPE_BUF, which
// a pipe takes whole or not at all. A device has no such size, so it is opened as blocking there.
const PIPE_BUF = process.platform === "linux" ? 4096 : 512;
const limitedHandles = new WeakSet<Descriptor>();

/** The most bytes to give a handle in one write, where that is limited. */
export function writeLimit(handle: Descriptor): number | undefined {
  return limitedHandles.has(handle) ? PIPE_BUF : undefined;
}

/**
 * Opens a FIFO, device or socket for writing. For a FIFO it waits for a reader: until there is one,
 * a non-blocking open fails with `ENXIO`.
 */
export async function openSequentialForWriting(
  path: string,
  stats: Stats,
  signal: AbortSignal | undefined,
): Promise<Descriptor> {
  const opening = stats.isFIFO()
    ? whenReady(() => open(path, O_WRONLY | O_NONBLOCK), signal, "ENXIO")
    : open(path, isDeno ? O_WRONLY : O_WRONLY | O_NONBLOCK);
  const handle = await opening.catch(orBorrow(path, stats, [1, 2], signal));
  if (isDeno && !stats.isCharacterDevice()) limitedHandles.add(handle);
  return handle;
}

// A blocking open holds a thread of the runtime's pool, and Bun 1.5 has only two threads on a small
// machine.
const MAX_BLOCKING_OPENS = 1;
let blockingOpens = 0;

/**
 * Opens a FIFO, device or socket for reading. For a named FIFO it waits for a writer, in a blocking
 * open. If another call is already blocked in that way, this call returns at once with
 * `awaitsWriter` set. Its caller must then poll, and not take a read of 0 bytes for the end until a
 * writer has come.
 */
export async function openSequentialForReading(
  path: string,
  stats: Stats,
  signal: AbortSignal,
): Promise<{ handle: Descriptor; awaitsWriter: boolean }> {
  // A path such as `/dev/stdin` or `/dev/fd/3` is taken for an anonymous pipe, which has had its
  // writer from the start. The empty list makes `ownDescriptor` judge by the path alone.
  const isNamed = stats.isFIFO() && ownDescriptor(path, stats, []) === undefined;
  const awaitsWriter = isNamed && blockingOpens >= MAX_BLOCKING_OPENS;
  // The blocking handle only serves to wait. It stays open until the non-blocking one is, so that
  // the writer is never left without a reader.
  const blockingHandle =
    isNamed && !awaitsWriter ? await openWhenWriterComes(path, signal) : undefined;
  try {
    signal.throwIfAborted();
    const opening = open(path, O_RDONLY | O_NONBLOCK);
    return { handle: await opening.catch(orBorrow(path, stats, [0], signal)), awaitsWriter };
  } finally {
    await blockingHandle?.close();
  }
}

/**
 * Returns a `catch` handler for a failed open. A path such as `/dev/stdout` cannot be opened anew
 * if it is a socket (`ENXIO`) or another user's pipe (`EACCES`), so the handler falls back on the
 * descriptor that the process already has. `candidates` are the descriptors to compare with: 0 is
 * stdin, 1 is stdout and 2 is stderr.
 */
function orBorrow(
  path: string,
  stats: Stats,
  candidates: number[],
  signal: AbortSignal | undefined,
) {
  return (error: unknown): Descriptor => {
    const isRefused = codeOf(error) === "ENXIO" || codeOf(error) === "EACCES";
    const fd = isRefused ? ownDescriptor(path, stats, candidates) : undefined;
    if (fd === undefined) throw error;
    return borrowDescriptor(fd, signal);
  };
}

// To a reader that polls, a writer that has not come yet looks the same as one that has left. Only
// a blocking open tells them apart. The only way to abort that open is to open the FIFO for writing
// ourselves.
async function openWhenWriterComes(path: string, signal: AbortSignal): Promise<FileHandle> {
  let ownWriter: number | undefined;
  const stopListening = onAbort(signal, () => {
    try {
      ownWriter = openSync(path, O_RDWR | O_NONBLOCK);
    } catch {
      // Without the right to write, the wait lasts until a real writer comes.
    }
  });
  blockingOpens++;
  try {
    return await open(path, O_RDONLY);
  } finally {
    blockingOpens--;
    stopListening();
    if (ownWriter !== undefined) closeSync(ownWriter);
  }
}
