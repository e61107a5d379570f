/**
 * What becomes of a whole number that a JavaScript number cannot hold exactly, from 2⁵³ on: a
 * `bigint`, a string of its digits, an `ERR_PARSE`, or the nearest number, as in `JSON.parse`.
 */
export type LargeIntegers = "bigint" | "string" | "error" | "round";
export declare function checkLargeIntegers(value: unknown): LargeIntegers;
/**
 * Throws the `SyntaxError` of `JSON.parse` for bad JSON, and a `HeadraceError` for a number that is
 * refused.
 */
export declare function parseJson(json: string, largeIntegers: LargeIntegers): unknown;
