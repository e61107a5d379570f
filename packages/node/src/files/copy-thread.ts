// A large copy is quickest in small pieces on one thread: a piece is written while it is still in
// that core's cache. The runtime's thread pool cannot do that, since each call is a trip to another
// thread. So `copy` starts a worker, which makes blocking calls.
//
// The worker is only a shortcut, and reports no errors. If it cannot start, or meets anything
// unexpected, it stops. The read and write loops go on from there, and meet the same error.
import type { Stats } from "node:fs";
import type { Worker } from "node:worker_threads";
import { workerThreads } from "../system/builtins.ts";

/** A file that this thread has open. The worker opens it again, since Deno shares no descriptors. */
export interface OpenedPath {
  path: string;
  stats: Stats;
}

/** Below this size, starting a worker takes longer than it saves. */
export const MIN_THREAD_SIZE = 128 * 1024 * 1024;
// The worker copies this much at each request. An abort waits for two of them at most.
const STEP_SIZE = 4 * 1024 * 1024;

// It gets the position to copy up to, and answers with the position that it has reached. At `null` it
// closes its files, and answers whether that went well. It is text so that it survives bundling.
// `O_NONBLOCK` is for a FIFO that has taken a file's place.
const WORKER = `
const fs = process.getBuiltinModule("node:fs");
const { parentPort, workerData } = process.getBuiltinModule("node:worker_threads");
const { O_RDONLY, O_WRONLY, O_NONBLOCK } = fs.constants;
const piece = new Uint8Array(64 * 1024);
const opened = [];
let from, to, position = 0;

function open({ path, dev, ino }, flags) {
  const fd = fs.openSync(path, flags | O_NONBLOCK);
  opened.push(fd);
  const stats = fs.fstatSync(fd);
  if (stats.dev !== dev || stats.ino !== ino) throw new Error("Another file has this name.");
  return fd;
}

function copyUpTo(end) {
  from ??= open(workerData.from, O_RDONLY);
  to ??= open(workerData.to, O_WRONLY);
  while (position < end) {
    const count = fs.readSync(from, piece, 0, Math.min(piece.length, end - position), position);
    if (count === 0) return;
    position += fs.writeSync(to, piece, 0, count, position);
  }
}

function succeeds(work, argument) {
  try {
    work(argument);
    return true;
  } catch {
    return false;
  }
}

parentPort.on("message", (end) => {
  if (end !== null) succeeds(copyUpTo, end);
  const closed = end === null && opened.map((fd) => succeeds(fs.closeSync, fd));
  parentPort.postMessage(closed ? !closed.includes(false) : position);
});
`;

// A worker takes about 12 MB, so copies that start while one is running do without.
let isRunning = false;

/**
 * Copies the start of `from` into `to` on a worker, and returns how many bytes that was. After each
 * step it calls `accept` with the step's size. If that returns false, neither that step nor a later
 * one counts.
 */
export async function copyOnThread(
  from: OpenedPath,
  to: OpenedPath,
  accept: (bytes: number) => boolean,
): Promise<number> {
  const worker = isRunning ? undefined : startWorker(from, to);
  if (!worker) return 0;
  isRunning = true;
  const ask = asker(worker);
  const { size } = from.stats;
  const stepAfter = (position: number) => Math.min(position + STEP_SIZE, size);
  let copied = 0;
  try {
    let reached = ask(stepAfter(0));
    while (copied < size) {
      const end = stepAfter(copied);
      // With the next request waiting, the worker does not idle while an answer travels.
      const next = ask(stepAfter(end));
      if ((await reached) !== end || !accept(end - copied)) break;
      copied = end;
      reached = next;
    }
  } finally {
    // A network file system may report a failed write only when the file is closed.
    if ((await ask(null)) !== true) copied = 0;
    await worker.terminate();
    isRunning = false;
  }
  return copied;
}

/** Returns nothing where workers are not allowed, as under `node --permission`. */
function startWorker(from: OpenedPath, to: OpenedPath): Worker | undefined {
  const identify = ({ path, stats: { dev, ino } }: OpenedPath) => ({ path, dev, ino });
  const workerData = { from: identify(from), to: identify(to) };
  try {
    // Without flags and `NODE_OPTIONS`, it runs none of the program's preloaded modules.
    return new (workerThreads().Worker)(WORKER, { eval: true, execArgv: [], env: {}, workerData });
  } catch {
    return undefined;
  }
}

/** Makes a function that sends a request, and gives its answer, or nothing if the worker is gone. */
function asker(worker: Worker): (end: number | null) => Promise<unknown> {
  const waiting: ((answer?: unknown) => void)[] = [];
  let isGone = false;
  function onGone(): void {
    isGone = true;
    for (const resolve of waiting.splice(0)) resolve();
  }
  worker.on("message", (answer) => waiting.shift()?.(answer));
  worker.on("error", onGone).on("exit", onGone);
  return (end) =>
    new Promise((resolve) => {
      if (isGone) return resolve(undefined);
      waiting.push(resolve);
      worker.postMessage(end);
    });
}
