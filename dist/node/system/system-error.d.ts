/** The code of a system error, such as `ENOENT`. */
export declare function codeOf(error: unknown): string | undefined;
/**
 * Rewrites a system error, in place, so that its `path` and message name the path that the caller
 * gave. It would otherwise name a temp file, or no file at all. A sync that Node's permission model
 * has refused becomes `ERR_UNSUPPORTED`. Other errors are returned untouched.
 */
export declare function withPath<E>(error: E, path: string): E;
/** Whether Node's permission model has refused a sync. Only the message tells which call it was. */
export declare function isRefusedSync(error: unknown): boolean;
/**
 * Builds the error that `open` would give, for a caller that already knows from `stat` that `open`
 * would fail.
 */
export declare function systemError(code: "EEXIST" | "EISDIR", path: string): Error;
/**
 * Returns an error handler that ignores errors with these codes and rethrows the rest, as in
 * `stat(path).catch(tolerate("ENOENT"))`.
 */
export declare function tolerate(...codes: string[]): (error: unknown) => undefined;
