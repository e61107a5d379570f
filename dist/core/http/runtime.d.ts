export declare const isDeno: boolean;
export declare const isBun: boolean;
/** The version of undici, the library behind Node's `fetch`. Nothing on any other runtime. */
export declare function undiciVersion(): {
    major: number;
    minor: number;
} | undefined;
/** A page or one of its workers. Test runners also give Node a `location`. */
export declare function isBrowser(): boolean;
/**
 * Whether `candidate` is the `fetch` that came with Node or Bun, and not a mock or a wrapper that
 * has to see every request. No runtime says so. A function that was put in the place of a likely
 * one is not, and one that was there before this module is judged by its signature. In doubt the
 * answer is no, which is the safe one: the request then simply goes to `candidate`.
 */
export declare function isBuiltInFetch(candidate: unknown): boolean;
