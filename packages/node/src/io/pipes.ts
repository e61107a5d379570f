// A read or write that waits for the other end of a pipe would hold one of the runtime's few file
// threads, and nothing could abort it. So pipes and devices are opened non-blocking, and polled.
import { closeSync, constants, openSync, type Stats } from "node:fs";
import { type FileHandle, open } from "node:fs/promises";
import process from "node:process";
import { nextTurn, onAbort, sleep } from "@headrace/core/internal";
import { isDeno } from "./runtime.ts";
import { codeOf } from "./system-error.ts";

const { O_NONBLOCK, O_RDONLY, O_RDWR, O_WRONLY } = constants;
const EAGER_TRIES = 8;
const LONGEST_PAUSE = 20;

/** Whether a file has no positions: its bytes pass once, in order. */
export function isSequential(stats: Stats | undefined): boolean {
  return stats !== undefined && (stats.isFIFO() || stats.isCharacterDevice() || stats.isSocket());
}

/** Repeats `attempt` for as long as it fails with `notYet`. */
export async function whenReady<T>(
  attempt: () => Promise<T>,
  signal: AbortSignal | undefined,
  notYet = "EAGAIN",
): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await attempt();
    } catch (error) {
      if (codeOf(error) !== notYet) throw error;
    }
    if (tries <= EAGER_TRIES) await nextTurn();
    else await sleep(Math.min(tries - EAGER_TRIES, LONGEST_PAUSE), signal);
  }
}

// When a pipe fills up half way through a write, Deno reports that and not the count, and the retry
// would repeat bytes. A pipe takes up to this many bytes whole or not at all. A device has no such size.
const WHOLE_OR_NOTHING = process.platform === "linux" ? 4096 : 512;
const narrow = new WeakSet<FileHandle>();

/** The most bytes to give a handle in one write, where that is limited. */
export function writeLimit(handle: FileHandle): number | undefined {
  return narrow.has(handle) ? WHOLE_OR_NOTHING : undefined;
}

/** Waits for a reader, if it is a FIFO. */
export async function openSequentialForWriting(
  path: string,
  stats: Stats,
  signal: AbortSignal | undefined,
): Promise<FileHandle> {
  if (!stats.isFIFO()) return open(path, isDeno ? O_WRONLY : O_WRONLY | O_NONBLOCK);
  const handle = await whenReady(() => open(path, O_WRONLY | O_NONBLOCK), signal, "ENXIO");
  if (isDeno) narrow.add(handle);
  return handle;
}

/** Waits for a writer, if it is a FIFO. */
export async function openSequentialForReading(
  path: string,
  stats: Stats,
  signal: AbortSignal,
): Promise<FileHandle> {
  const waited = stats.isFIFO() ? await openOnceWritten(path, signal) : undefined;
  try {
    signal.throwIfAborted();
    return await open(path, O_RDONLY | O_NONBLOCK);
  } finally {
    await waited?.close();
  }
}

// To a reader that polls, a writer that has not come looks the same as one that has left. Only a
// blocking open tells them apart, and the way to end that early is to become the writer.
async function openOnceWritten(path: string, signal: AbortSignal): Promise<FileHandle> {
  let standIn: number | undefined;
  const stopListening = onAbort(signal, () => {
    try {
      standIn = openSync(path, O_RDWR | O_NONBLOCK);
    } catch {
      // Without the right to write, the wait lasts until a real writer comes.
    }
  });
  try {
    return await open(path, O_RDONLY);
  } finally {
    stopListening();
    if (standIn !== undefined) closeSync(standIn);
  }
}
