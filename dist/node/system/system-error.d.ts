/** The code of a system error, such as `ENOENT`. */
export declare function codeOf(error: unknown): string | undefined;
/**
 * Rewrites a system error, in place, so that its `path` and message name the path that the caller
 * gave. It would otherwise name a temp file, or no file at all. Other errors are returned untouched.
 */
export declare function withPath<E>(error: E, path: string): E;
/** The error that `open` would give, for a caller that already knows from `stat` that it would fail. */
export declare function systemError(code: "EEXIST" | "EISDIR", path: string): Error;
/** A handler that ignores these codes and rethrows the rest: `stat(path).catch(tolerate("ENOENT"))`. */
export declare function tolerate(...codes: string[]): (error: unknown) => undefined;
