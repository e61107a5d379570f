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
// The first polls wait only for the next turn of the event loop. Later ones sleep, longer each time.
const EAGER_TRIES = 8;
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

/** Opens it for writing, and waits for a reader if it is a FIFO. */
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

// A blocking open holds a thread of the pool, and Bun 1.5 has only two on a small machine.
const MAX_BLOCKING_OPENS = 1;
let blockingOpens = 0;

/**
 * Opens it for reading, and waits for a writer if it is a FIFO. Where another open is waiting
 * already, this one returns at once with `awaitsWriter`: a read of 0 bytes is then not yet the end.
 */
export async function openSequentialForReading(
  path: string,
  stats: Stats,
  signal: AbortSignal,
): Promise<{ handle: Descriptor; awaitsWriter: boolean }> {
  // A pipe without a name has had its writer from the start.
  const isNamed = stats.isFIFO() && ownDescriptor(path, stats, []) === undefined;
  const awaitsWriter = isNamed && blockingOpens >= MAX_BLOCKING_OPENS;
  const waited = isNamed && !awaitsWriter ? await openOnceWritten(path, signal) : undefined;
  try {
    signal.throwIfAborted();
    const opening = open(path, O_RDONLY | O_NONBLOCK);
    return { handle: await opening.catch(orBorrow(path, stats, [0], signal)), awaitsWriter };
  } finally {
    await waited?.close();
  }
}

/**
 * For `catch`: `/dev/stdout` cannot be opened anew if it is a socket, so use the process's own
 * descriptor.
 */
function orBorrow(path: string, stats: Stats, likely: number[], signal: AbortSignal | undefined) {
  return (error: unknown): Descriptor => {
    const isRefused = codeOf(error) === "ENXIO" || codeOf(error) === "EACCES";
    const fd = isRefused ? ownDescriptor(path, stats, likely) : undefined;
    if (fd === undefined) throw error;
    return borrowDescriptor(fd, signal);
  };
}

// To a reader that polls, a writer that has not come looks the same as one that has left. Only a
// blocking open tells them apart, and the only way to abort that open is to open the FIFO for writing.
async function openOnceWritten(path: string, signal: AbortSignal): Promise<FileHandle> {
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
