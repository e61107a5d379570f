// The errors for a pool or a thread that fails, as opposed to a task that throws.
import { is } from "@headrace/core/internal";
import { workerError } from "../../protocol/errors.ts";

export function poolClosed(): Error {
  return workerError(
    "The pool has been closed. Await its work before close(), or make another with createPool().",
  );
}

export function cannotStart(cause: unknown): Error {
  return workerError(
    `A worker thread could not start (${summarize(cause)}). Check that the runtime lets this program start threads, and that Headrace is installed whole.`,
    cause,
  );
}

export function threadStopped(cause: unknown): Error {
  return workerError(
    `A worker thread stopped in the middle of a task (${summarize(cause)}). Look for process.exit(), an uncaught error or a lack of memory in the code that it ran.`,
    cause,
  );
}

function summarize(cause: unknown): string {
  return is.error(cause) ? cause.message.split("\n")[0]! : String(cause ?? "it exited");
}
