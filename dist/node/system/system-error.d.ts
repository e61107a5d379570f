/** The code of a system error, such as `ENOENT`. */
export declare function codeOf(error: unknown): string | undefined;
/** Makes a system error name the caller's path, not a temp file or nothing. Others pass untouched. */
export declare function naming<E>(error: E, path: string): E;
/** A system error that is known without making the call that would give it. */
export declare function systemError(code: "EEXIST" | "EISDIR", path: string): Error;
/** For `catch`: turns these codes into `undefined`, and throws the rest on. */
export declare function tolerate(...codes: string[]): (error: unknown) => undefined;
