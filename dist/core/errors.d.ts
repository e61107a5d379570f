/** Tells the kinds of {@link HeadraceError} apart. Match on this, never on the message. */
export type ErrorCode = "ERR_COMMAND" | "ERR_ENCODING" | "ERR_HTTP_STATUS" | "ERR_INCOMPLETE" | "ERR_INTEGRITY" | "ERR_LIMIT" | "ERR_LOCKED" | "ERR_NETWORK" | "ERR_PARSE" | "ERR_SOURCE_CHANGED" | "ERR_TIMEOUT" | "ERR_UNSAFE_PATH" | "ERR_UNSUPPORTED" | "ERR_WORKER";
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
export declare class HeadraceError extends Error {
    /** The same for every code. */
    readonly name = "HeadraceError";
    /** What kind of failure this is. */
    readonly code: ErrorCode;
    /** The HTTP status that was received, or that suits a refused upload. */
    readonly status?: number;
    /**
     * The start of a response that was not ok, as text. It is not enumerable, and so stays out of
     * logs, because servers quote signatures and tokens in it.
     */
    readonly body?: string;
    /** The URL concerned, without credentials or query string. */
    readonly url?: string;
    /** The file or archive entry concerned. */
    readonly path?: string;
    /** The digest or the byte count that was promised. */
    readonly expected?: string | number;
    /** The digest or the byte count that was found. */
    readonly actual?: string | number;
    /** The limit that was exceeded. */
    readonly limit?: number;
    /** Where in the input the fault is, from 0: in bytes, or in characters for JSON and `replace`. */
    readonly offset?: number;
    /** The line of a bad record, from 1. */
    readonly line?: number;
    /** The column of a bad field: its name, or else its number from 1. */
    readonly column?: string | number;
    /** The text of a bad record. */
    readonly raw?: string;
    /** A child process's exit code, or `null` if it never started or a signal ended it. */
    readonly exitCode?: number | null;
    /** The name of the signal that ended a child process. */
    readonly signal?: string;
    /** The end of what a child process wrote to stderr. */
    readonly stderr?: string;
    /** `details` holds the `cause` and the data fields. */
    constructor(code: ErrorCode, message: string, details?: Partial<Omit<HeadraceError, "code" | "message" | "name" | "stack">>);
}
/** The error for data that goes past `maxBytes`. */
export declare function tooManyBytes(subject: string, limit: number): HeadraceError;
