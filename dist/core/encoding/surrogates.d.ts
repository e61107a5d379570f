/** Whether a UTF-16 code unit is the first half of a pair, after which text must not be cut. */
export declare function isHighSurrogate(code: number): boolean;
