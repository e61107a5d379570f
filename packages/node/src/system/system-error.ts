import { constants } from "node:os";
import { is } from "@headrace/core/internal";

type SystemError = NodeJS.ErrnoException & { dest?: string | undefined };

/** The code of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  const { code, message } = (error ?? {}) as Partial<SystemError>;
  if (typeof code === "string") return code;
  // Deno gives some errors, "file too large" among them, only as a number in the message.
  const errno = Number(/\(os error (\d+)\)/.exec(String(message))?.[1]);
  return Object.entries(constants.errno).find(([, value]) => value === errno)?.[0];
}

/** Makes a system error name the caller's path, not a temp file or nothing. Others pass untouched. */
export function naming<E>(error: E, path: string): E {
  const code = codeOf(error);
  if (!is.error(error) || code === undefined || !(code in constants.errno)) return error;
  const known: SystemError = error;
  if (known.path === path && known.dest === undefined) return error;
  const quoted = known.path === undefined ? -1 : known.message.indexOf(` '${known.path}'`);
  const what = quoted < 0 ? known.message : known.message.slice(0, quoted);
  const message = `${what.startsWith(code) ? what : `${code}: ${what}`} '${path}'`;
  const stack = known.stack?.replace(known.message, () => message);
  // Bun does not let it be deleted.
  if (known.dest !== undefined) known.dest = undefined;
  return Object.assign(error, { code, path, message, stack });
}

/** A system error that is known without making the call that would give it. */
export function systemError(code: "EEXIST" | "EISDIR", path: string): Error {
  const reason = code === "EEXIST" ? "file already exists" : "illegal operation on a directory";
  const fields = { code, errno: -constants.errno[code], syscall: "open", path };
  return Object.assign(new Error(`${code}: ${reason}, open '${path}'`), fields);
}

/** For `catch`: turns these codes into `undefined`, and throws the rest on. */
export function tolerate(...codes: string[]): (error: unknown) => undefined {
  return (error) => {
    if (!codes.includes(codeOf(error) ?? "")) throw error;
  };
}
