/** Tells the kinds of {@link HeadraceError} apart. Match on this, never on the message. */
export type ErrorCode =
  | "ERR_COMMAND"
  | "ERR_ENCODING"
  | "ERR_HTTP_STATUS"
  | "ERR_INCOMPLETE"
  | "ERR_INTEGRITY"
  | "ERR_LIMIT"
  | "ERR_LOCKED"
  | "ERR_NETWORK"
  | "ERR_PARSE"
  | "ERR_SOURCE_CHANGED"
  | "ERR_TIMEOUT"
  | "ERR_UNSAFE_PATH"
  | "ERR_UNSUPPORTED"
  | "ERR_WORKER";

/**
 * Every failure that is not misuse, a system error, a callback's own error or an abort.
 *
 * @example
 * ```ts
 * import { from, HeadraceError } from "@headrace/core";
 *
 * try {
 *   await from("too long").text({ maxBytes: 4 });
 * } catch (error) {
 *   if (error instanceof HeadraceError) console.log(error.code); // => ERR_LIMIT
 * }
 * ```
 */
export class HeadraceError extends Error {
  /** The same for every code. */
  override readonly name = "HeadraceError";
  /** What kind of failure this is. */
  readonly code: ErrorCode;
  /** The HTTP status that was received, or that suits a refused upload. */
  declare readonly status?: number;
  /**
   * The start of a response that was not ok, as text. It is not enumerable, and so stays out of
   * logs, because servers quote signatures and tokens in it.
   */
  declare readonly body?: string;
  /** The URL concerned, without credentials or query string. */
  declare readonly url?: string;
  /** The file or archive entry concerned. */
  declare readonly path?: string;
  /** The digest or the byte count that was promised. */
  declare readonly expected?: string | number;
  /** The digest or the byte count that was found. */
  declare readonly actual?: string | number;
  /** The limit that was exceeded. */
  declare readonly limit?: number;
  /** Where in the input the fault is, from 0: in bytes, or in characters for JSON and `replace`. */
  declare readonly offset?: number;
  /** The line of a bad record, from 1. */
  declare readonly line?: number;
  /** The column of a bad field: its name, or else its number from 1. */
  declare readonly column?: string | number;
  /** The text of a bad record. */
  declare readonly raw?: string;
  /** A child process's exit code, or `null` if it never started or a signal ended it. */
  declare readonly exitCode?: number | null;
  /** The name of the signal that ended a child process. */
  declare readonly signal?: string;
  /** The end of what a child process wrote to stderr. */
  declare readonly stderr?: string;

  /** `details` holds the `cause` and the data fields. */
  constructor(
    code: ErrorCode,
    message: string,
    details: Partial<Omit<HeadraceError, "code" | "message" | "name" | "stack">> = {},
  ) {
    const { cause, ...fields } = details;
    super(message, cause === undefined ? undefined : { cause });
    this.code = code;
    // Bun (seen on 1.5) and Safari give every error a `line` and a `column`: those of the code that
    // made it. They would be taken for the position of a bad record.
    for (const name of ["line", "column"]) Reflect.deleteProperty(this, name);
    Object.assign(this, fields);
    if ("body" in fields) Object.defineProperty(this, "body", { enumerable: false });
  }
}

/** The error for data that goes past `maxBytes`. */
export function tooManyBytes(subject: string, limit: number): HeadraceError {
  return new HeadraceError(
    "ERR_LIMIT",
    `${subject} is larger than the limit of ${limit} bytes. Raise maxBytes to allow it.`,
    { limit },
  );
}
