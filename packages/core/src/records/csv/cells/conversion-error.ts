/**
 * Thrown by the built-in converters. Its message is the advice that goes into the record's error.
 */
export class ConversionError extends Error {}

/**
 * Thrown for a word such as `NULL` in a `Number` column. It has no advice of its own, because that
 * depends on whether the cell is quoted, which a converter cannot see.
 */
export class NotANumberError extends Error {}
