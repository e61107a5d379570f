/**
 * Deno goes through every enumerable property of a message that arrives, each byte of an array
 * included, which costs far more than hashing it. It does not look inside a set.
 */
export type Envelope<T> = Set<T>;
export declare function wrap<T>(content: T): Envelope<T>;
export declare function unwrap<T>([content]: Envelope<T>): T;
