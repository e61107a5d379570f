// A read or write that waits for the other end of a pipe would hold one of the runtime's few file
// threads, and nothing could abort it. So pipes and devices are opened non-blocking, and polled.
import { closeSync, constants, openSync, type Stats } from "node:fs";
import { type FileHandle, open } from "node:fs/promises";
import { nextTurn, onAbort, sleep } from "@headrace/core/internal";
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

/** Waits for a reader, if it is a FIFO. */
export function openSequentialForWriting(
  path: string,
  stats: Stats,
  signal: AbortSignal | undefined,
): Promise<FileHandle> {
  const attempt = () => open(path, O_WRONLY | O_NONBLOCK);
  return stats.isFIFO() ? whenReady(attempt, signal, "ENXIO") : attempt();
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
