import process from "node:process";
import { parentPort } from "node:worker_threads";
import { type PartialResults, wrap } from "../../protocol/messages.ts";

let unsent: PartialResults | undefined;
let listening = false;

/**
 * Sends `partial` to the main thread if this one exits or crashes, as when the user's function calls
 * `process.exit()`. The array in it may go on growing. Pass `undefined` when the batch is done.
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
