/**
 * Thrown by the built-in converters. Its message is the advice that goes into the record's error.
 */
export class ConversionError extends Error {}
