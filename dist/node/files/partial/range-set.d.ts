/** A range of bytes in a file. */
export interface ByteRange {
    /** The position of the first byte. */
    start: number;
    /** The position after the last byte. */
    end: number;
}
/** A {@link ByteRange} as the state file stores it. */
export type Span = readonly [start: number, end: number];
/** The written positions of a partial file, held as sorted spans that neither overlap nor touch. */
export declare class RangeSet {
    #private;
    /** How many positions are in the set. */
    count: number;
    constructor(spans?: readonly Span[]);
    /** How far the set reaches from 0 without a gap. */
    get prefix(): number;
    add(start: number, end: number): void;
    /** Removes the positions from `start` up to `end`, and returns whether any was in the set. */
    remove(start: number, end: number): boolean;
    /** The ranges below `size` that are not in the set. */
    gaps(size: number): ByteRange[];
    /** The spans as they are now. Later changes to the set do not show in the result. */
    snapshot(): Span[];
}
