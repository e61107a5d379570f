import { existsSync } from "node:fs";
import { HeadraceError } from "@headrace/core";
import { codeOf } from "../system/system-error.ts";

// The `ERR_COMMAND` errors. They name the program but never its arguments, which may hold
// passwords.

/** How many characters of stderr a message quotes. */
const MAX_QUOTED_LENGTH = 1000;

export function exitError(
  file: string,
  exitCode: number | null,
  signal: string | null,
  stderrTail: string,
): HeadraceError {
  // The tail was cut from a longer text. This drops the half character that it may start with.
  const stderr = lastOf(stderrTail, stderrTail.length);
  const outcome = signal ? `was ended by ${signal}` : `exited with code ${exitCode}`;
  const quoted = lastOf(stderr.trim(), MAX_QUOTED_LENGTH);
  const message = `${JSON.stringify(file)} ${outcome}${quoted === "" ? "." : `:\n${quoted}`}`;
  return new HeadraceError("ERR_COMMAND", message, { exitCode, stderr, ...(signal && { signal }) });
}

export function cannotStart(file: string, cwd: string | undefined, cause: Error): HeadraceError {
  const message = `${JSON.stringify(file)} could not be started: ${explain(file, cwd, cause)}`;
  // The runtime's error lists the arguments in `spawnargs`, and would be printed as the `cause`.
  Reflect.deleteProperty(cause, "spawnargs");
  return new HeadraceError("ERR_COMMAND", message, { exitCode: null, stderr: "", cause });
}

function explain(file: string, cwd: string | undefined, cause: Error): string {
  const code = codeOf(cause);
  // The system reports a missing folder just as it does a missing program.
  if (cwd !== undefined && !existsSync(cwd)) return `its cwd, ${cwd}, does not exist.`;
  if (code === "EACCES") return "permission was denied. Check that it is an executable file.";
  if (code !== "ENOENT") return `${cause.message}.`;
  return /\s/.test(file)
    ? "it was not found. No shell is involved, so pass the arguments as an array."
    : "it was not found. Install it, or give its full path.";
}

/** The last `length` UTF-16 units of a text, without a split surrogate pair at the start. */
function lastOf(text: string, length: number): string {
  return text.slice(-length).replace(/^[\udc00-\udfff]/, "");
}
