/** The character between the whole part of a number and its fraction. */
export type Decimal = "." | ",";
/**
 * Reads a number as JavaScript writes it, but refuses one that `Number` would round or overflow.
 */
export declare function toNumber(cell: string): number;
/** Reads a number with this decimal separator and grouped digits, such as `1.234,50`. */
export declare function toLocalNumber(cell: string, decimal: Decimal): number;
/** Reads a whole number of any length. It may have a fraction of zeros, as pandas writes it. */
export declare function toBigInt(cell: string, decimal: Decimal | undefined): bigint;
