/** Returned in place of a position, for a value that must go the usual way, as a string. */
export declare const REFUSED = -1;
/** For each ASCII character: 0 to keep it, `REFUSED`, or the two bytes that stand for it. */
export type Escapes = Int16Array;
/** `replace` gives what stands for a character. With more than two characters, it is refused. */
export declare function escapesOf(replace: (character: string) => string): Escapes;
export declare const NO_ESCAPES: Escapes;
/** Refuses text that is long, or has a character that `escapes` refuses or half a surrogate pair. */
export declare function putText(text: string, escapes: Escapes, bytes: Uint8Array, at: number): number;
/** Puts `String(value)`, and refuses nothing. */
export declare function putNumber(value: number, bytes: Uint8Array, at: number): number;
/** UTF-8 that is put again and again, as a key is: `length` bytes, four in each of `words`. */
export type Literal = {
    length: number;
    words: number[];
};
/** The bytes from `start` to `end`. The view must have three more after them. */
export declare function literalIn(view: DataView, start: number, end: number): Literal;
/** Overwrites up to three bytes after the literal. The caller must check for room, or this throws. */
export declare function putLiteral({ length, words }: Literal, view: DataView, at: number): number;
