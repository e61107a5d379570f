// A read or write that waits for the other end of a pipe would hold one of the runtime's few file
// threads, and nothing could abort it. So pipes and devices are opened non-blocking, and polled.
import { closeSync, constants, openSync, type Stats } from "node:fs";
import { type FileHandle, open } from "node:fs/promises";
import process from "node:process";
import { nextTurn, onAbort, sleep } from "@headrace/core/internal";
import { isDeno } from "../system/runtime.ts";
import { codeOf } from "../system/system-error.ts";
import { borrowDescriptor, type Descriptor, ownDescriptor } from "./descriptor.ts";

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
    await pauseAfter(tries, signal);
  }
}

/** The wait between two polls, which grows with the number of `tries`. */
export function pauseAfter(tries: number, signal: AbortSignal | undefined): Promise<void> {
  if (tries <= EAGER_TRIES) return nextTurn();
  return sleep(Math.min(tries - EAGER_TRIES, LONGEST_PAUSE), signal);
}

// When a pipe fills up half way through a write, Deno reports that and not the count, and the retry
// would repeat bytes. A pipe takes up to this many bytes whole or not at all. A device has no such size.
const WHOLE_OR_NOTHING = process.platform === "linux" ? 4096 : 512;
const narrow = new WeakSet<Descriptor>();

/** The most bytes to give a handle in one write, where that is limited. */
export function writeLimit(handle: Descriptor): number | undefined {
  return narrow.has(handle) ? WHOLE_OR_NOTHING : undefined;
}

/** Waits for a reader, if it is a FIFO. */
export async function openSequentialForWriting(
  path: string,
  stats: Stats,
  signal: AbortSignal | undefined,
): Promise<Descriptor> {
  const opening = stats.isFIFO()
    ? whenReady(() => open(path, O_WRONLY | O_NONBLOCK), signal, "ENXIO")
    : open(path, isDeno ? O_WRONLY : O_WRONLY | O_NONBLOCK);
  const handle = await opening.catch(orBorrow(path, stats, [1, 2], signal));
  if (isDeno && !stats.isCharacterDevice()) narrow.add(handle);
  return handle;
}

// A blocking open holds a file thread, and Bun has only two of them on a small machine.
const MOST_BLOCKED = 1;
let blocked = 0;

/**
 * Waits for a writer, if it is a FIFO. Where too many wait already, it says `awaitsWriter` instead:
 * a read then finds nothing until a writer has come, and that is not yet the end.
 */
export async function openSequentialForReading(
  path: string,
  stats: Stats,
  signal: AbortSignal,
): Promise<{ handle: Descriptor; awaitsWriter: boolean }> {
  // A pipe without a name has had its writer from the start.
  const isNamed = stats.isFIFO() && ownDescriptor(path, stats, []) === undefined;
  const awaitsWriter = isNamed && blocked >= MOST_BLOCKED;
  const waited = isNamed && !awaitsWriter ? await openOnceWritten(path, signal) : undefined;
  try {
    signal.throwIfAborted();
    const opening = open(path, O_RDONLY | O_NONBLOCK);
    return { handle: await opening.catch(orBorrow(path, stats, [0], signal)), awaitsWriter };
  } finally {
    await waited?.close();
  }
}

/** For `catch`: what cannot be opened anew may be open in this process already. */
function orBorrow(path: string, stats: Stats, likely: number[], signal: AbortSignal | undefined) {
  return (error: unknown): Descriptor => {
    const isRefused = codeOf(error) === "ENXIO" || codeOf(error) === "EACCES";
    const fd = isRefused ? ownDescriptor(path, stats, likely) : undefined;
    if (fd === undefined) throw error;
    return borrowDescriptor(fd, signal);
  };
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
  blocked++;
  try {
    return await open(path, O_RDONLY);
  } finally {
    blocked--;
    stopListening();
    if (standIn !== undefined) closeSync(standIn);
  }
}
