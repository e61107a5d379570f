// Helpers for the errors that system calls give, such as `ENOENT` from `open`.
import { constants } from "node:os";
import { HeadraceError } from "@headrace/core";
import { is } from "@headrace/core/internal";

type SystemError = NodeJS.ErrnoException & { dest?: string | undefined };

/** The code of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  const { code, message } = (error ?? {}) as Partial<SystemError>;
  if (typeof code === "string") return code;
  // Deno gives some errors no `code`, only a number in the message: "File too large (os error 27)"
  // (seen on 2.9).
  const errno = Number(/\(os error (\d+)\)/.exec(String(message))?.[1]);
  return Object.entries(constants.errno).find(([, value]) => value === errno)?.[0];
}

/**
 * Rewrites a system error, in place, so that its `path` and message name the path that the caller
 * gave. It would otherwise name a temp file, or no file at all. A sync that Node's permission model
 * has refused becomes `ERR_UNSUPPORTED`. Other errors are returned untouched.
 */
export function withPath<E>(error: E, path: string): E {
  const code = codeOf(error);
  if (isRefusedSync(error)) return cannotSync(path, error) as E;
  if (!is.error(error) || code === undefined || !(code in constants.errno)) return error;
  const original: SystemError = error;
  if (original.path === path && original.dest === undefined) return error;
  // Node's messages end with the quoted path, as in "ENOENT: no such file or directory, open 'a'".
  // That ending is cut off, if there is one, and the caller's path is put in its place.
  const pathIndex =
    original.path === undefined ? -1 : original.message.indexOf(` '${original.path}'`);
  const description = pathIndex < 0 ? original.message : original.message.slice(0, pathIndex);
  // Messages that lack the code in front, as some of Deno's do, get it too.
  const message = `${description.startsWith(code) ? description : `${code}: ${description}`} '${path}'`;
  // The stack repeats the message. The replacement is a function, because `replace` would give a
  // special meaning to a `$` in a string, and a path may contain one.
  const stack = original.stack?.replace(original.message, () => message);
  // `dest` is a rename's second path. On Bun, `delete` does not remove it (seen on 1.5).
  if (original.dest !== undefined) original.dest = undefined;
  return Object.assign(error, { code, path, message, stack });
}

/** Whether Node's permission model has refused a sync. Only the message tells which call it was. */
export function isRefusedSync(error: unknown): boolean {
  return codeOf(error) === "ERR_ACCESS_DENIED" && /^f(data)?sync /.test((error as Error).message);
}

/** Going on without the sync would break the promise that old data outlasts a power cut. */
function cannotSync(path: string, cause: unknown): HeadraceError {
  return new HeadraceError(
    "ERR_UNSUPPORTED",
    `${path} must be synced to the disk, which this Node's --permission does not allow. ` +
      "Run without that flag, or pass durable: false to a call that can do without the sync.",
    { path, cause },
  );
}

/**
 * Builds the error that `open` would give, for a caller that already knows from `stat` that `open`
 * would fail.
 */
export function systemError(code: "EEXIST" | "EISDIR", path: string): Error {
  const reason = code === "EEXIST" ? "file already exists" : "illegal operation on a directory";
  const fields = { code, errno: -constants.errno[code], syscall: "open", path };
  return Object.assign(new Error(`${code}: ${reason}, open '${path}'`), fields);
}

/**
 * Returns an error handler that ignores errors with these codes and rethrows the rest, as in
 * `stat(path).catch(tolerate("ENOENT"))`.
 */
export function tolerate(...codes: string[]): (error: unknown) => undefined {
  return (error) => {
    if (!codes.includes(codeOf(error) ?? "")) throw error;
  };
}
