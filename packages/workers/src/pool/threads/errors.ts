import { HeadraceError } from "@headrace/core";
import { is } from "@headrace/core/internal";

export function poolClosed(): HeadraceError {
  return new HeadraceError(
    "ERR_WORKER",
    "The pool has been closed. Await its work before close(), or make another with createPool().",
  );
}

export function cannotStart(cause: unknown): HeadraceError {
  return new HeadraceError(
    "ERR_WORKER",
    `A worker thread could not start (${brief(cause)}). Check that the runtime lets this program start threads, and that Headrace is installed whole.`,
    { cause },
  );
}

export function threadStopped(cause: unknown): HeadraceError {
  return new HeadraceError(
    "ERR_WORKER",
    `A worker thread stopped in the middle of a task (${brief(cause)}). Look for process.exit(), an uncaught error or a lack of memory in the code that it ran.`,
    { cause },
  );
}

function brief(cause: unknown): string {
  return is.error(cause) ? cause.message.split("\n")[0]! : String(cause ?? "it exited");
}
