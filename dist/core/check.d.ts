export declare function checkInteger(name: string, value: unknown, min?: number): number;
/** A whole number, or `Infinity` for no limit. */
export declare function checkLimit(name: string, value: unknown, min?: number): number;
/** A rate or a size that need not be whole. */
export declare function checkPositive(name: string, value: unknown): number;
/** Milliseconds that a timer can wait, or `Infinity` for never. */
export declare function checkDuration(name: string, value: unknown): number;
export declare function checkFunction<F>(name: string, value: F): F;
export declare function checkBoolean(name: string, value: unknown): boolean;
export declare function checkString(name: string, value: unknown): string;
export declare function checkChoice<const C>(name: string, value: unknown, choices: readonly C[]): C;
/** Checks an options object and returns its signal. */
export declare function signalOf(options: {
    signal?: AbortSignal | undefined;
}): AbortSignal | undefined;
/** Catches `map(fn, 8)` and `read(path, "utf8")`, which would otherwise run with the defaults. */
export declare function checkOptions<O>(value: O): O;
export declare function badType(name: string, expected: string, value: unknown): TypeError;
/** Shows a value in a message: briefly, and without running its code. */
export declare function describe(value: unknown): string;
