/** A run of bytes in a file. */
export interface ByteRange {
    /** The position of the first byte. */
    start: number;
    /** The position after the last byte. */
    end: number;
}
export type Run = readonly [start: number, end: number];
/** A set of byte positions, held as sorted runs that neither overlap nor touch. */
export declare class RangeSet {
    #private;
    /** How many positions are in the set. */
    count: number;
    constructor(runs?: readonly Run[]);
    /** How far the set reaches from 0 without a gap. */
    get prefix(): number;
    add(start: number, end: number): void;
    /** Returns whether any of these positions was in the set. */
    remove(start: number, end: number): boolean;
    /** The runs below `size` that are not in the set. */
    gaps(size: number): ByteRange[];
    /** The runs as they are now. Later changes to the set do not show in the result. */
    snapshot(): Run[];
}
