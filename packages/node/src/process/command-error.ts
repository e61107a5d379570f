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
  tail: string,
): HeadraceError {
  const stderr = lastOf(tail, tail.length);
  const outcome = signal ? `was ended by ${signal}` : `exited with code ${exitCode}`;
  const quoted = lastOf(stderr.trim(), MAX_QUOTED_LENGTH);
  const message = `${JSON.stringify(file)} ${outcome}${quoted === "" ? "." : `:\n${quoted}`}`;
  return new HeadraceError("ERR_COMMAND", message, { exitCode, stderr, ...(signal && { signal }) });
}

export function cannotStart(file: string, cwd: string | undefined, cause: Error): HeadraceError {
  const message = `${JSON.stringify(file)} could not be started: ${explain(file, cwd, cause)}`;
  // The system's error lists the arguments too, and is printed with ours.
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

/** The end of a text, without half of a character at its start. */
function lastOf(text: string, length: number): string {
  return text.slice(-length).replace(/^[\udc00-\udfff]/, "");
}
