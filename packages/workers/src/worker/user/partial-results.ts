import process from "node:process";
import { parentPort } from "node:worker_threads";
import { type PartialResults, wrap } from "../../protocol/messages.ts";

let unsent: PartialResults | undefined;
let listening = false;

/**
 * Arranges for a batch's results so far to be sent to the main thread if this thread exits or
 * crashes, as when the user's function calls `process.exit()`. The caller may go on adding to
 * `partial.results`. Pass `undefined` when the batch is done.
 */
export function sendOnExit(partial: PartialResults | undefined): void {
  unsent = partial;
  if (listening) return;
  listening = true;
  process.on("exit", send).on("uncaughtExceptionMonitor", send);
}

function send(): void {
  if (unsent) parentPort?.postMessage(wrap(unsent));
}
