import { constants } from "node:os";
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
 * gave. It would otherwise name a temp file, or no file at all. Other errors are returned untouched.
 */
export function withPath<E>(error: E, path: string): E {
  const code = codeOf(error);
  if (!is.error(error) || code === undefined || !(code in constants.errno)) return error;
  const known: SystemError = error;
  if (known.path === path && known.dest === undefined) return error;
  const quoted = known.path === undefined ? -1 : known.message.indexOf(` '${known.path}'`);
  const what = quoted < 0 ? known.message : known.message.slice(0, quoted);
  const message = `${what.startsWith(code) ? what : `${code}: ${what}`} '${path}'`;
  const stack = known.stack?.replace(known.message, () => message);
  // `dest` is a rename's second path. On Bun, `delete` does not remove it (seen on 1.5).
  if (known.dest !== undefined) known.dest = undefined;
  return Object.assign(error, { code, path, message, stack });
}

/** The error that `open` would give, for a caller that already knows from `stat` that it would fail. */
export function systemError(code: "EEXIST" | "EISDIR", path: string): Error {
  const reason = code === "EEXIST" ? "file already exists" : "illegal operation on a directory";
  const fields = { code, errno: -constants.errno[code], syscall: "open", path };
  return Object.assign(new Error(`${code}: ${reason}, open '${path}'`), fields);
}

/** A handler that ignores these codes and rethrows the rest: `stat(path).catch(tolerate("ENOENT"))`. */
export function tolerate(...codes: string[]): (error: unknown) => undefined {
  return (error) => {
    if (!codes.includes(codeOf(error) ?? "")) throw error;
  };
}
