import process from "node:process";
import { parentPort } from "node:worker_threads";
import { wrap } from "./envelope.ts";

/** What a thread that exits or crashes in the middle of a call had finished. */
export interface LastWords {
  call: number;
  results: unknown[];
}

let unsent: LastWords | undefined;
let listening = false;

/** Sends `words`, as they are by then, if the thread dies before the next call of this. */
export function leaveLastWords(words: LastWords | undefined): void {
  unsent = words;
  if (listening) return;
  listening = true;
  process.on("exit", send).on("uncaughtExceptionMonitor", send);
}

function send(): void {
  if (unsent) parentPort?.postMessage(wrap(unsent));
}
