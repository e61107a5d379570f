// @ts-types="./options.d.ts"
import { type CommonOption } from "./options.js";
/**
 * Checks of what a caller passed. Each returns the value, or throws a `TypeError` or `RangeError`
 * that names the argument: `check.integer("level", 1.5)` says what `level` must be, and what it is.
 */
export declare const check: {
    integer(name: string, value: unknown, min?: number): number;
    /** A whole number, or `Infinity` for no limit. */
    limit(name: string, value: unknown, min?: number): number;
    /** A rate or a size that need not be whole. */
    positive(name: string, value: unknown): number;
    /** Milliseconds that a timer can wait, or `Infinity` for never. */
    duration(name: string, value: unknown): number;
    function<F>(name: string, value: F): F;
    boolean(name: string, value: unknown): boolean;
    string(name: string, value: unknown): string;
    choice<const C>(name: string, value: unknown, choices: readonly C[]): C;
    /** Catches `map(fn, 8)` and `read(path, "utf8")`, which would otherwise run with the defaults. */
    options<O>(value: O): O;
    /** Checks an options object and returns its signal. */
    signal(options: {
        signal?: AbortSignal | undefined;
    }): AbortSignal | undefined;
    /**
     * Throws if `options` sets one of the {@link COMMON_OPTIONS} that is not in `supported`, so that
     * `walk(dir, { maxBytes })` is an error and not a limit that never applies. Any other key is left
     * alone, since users pass objects that also hold settings of their own. `call` is the function's
     * name for the message.
     */
    supported(call: string, options: object, supported: readonly CommonOption[]): void;
    /** Refuses options by name, such as those of `node:fs` that a caller may expect to work. */
    absent(call: string, options: object, names: readonly string[]): void;
};
/** The error "`name` must be `expected`, but it is `value`". */
export declare function badType(name: string, expected: string, value: unknown): TypeError;
/** Shows a value in a message: briefly, and without running its code. */
export declare function describe(value: unknown): string;
