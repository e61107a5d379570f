import { Buffer } from "node:buffer";
/** Values stay bytes, since those that we have no use for, such as attributes, need not be text. */
export type PaxRecord = [key: string, value: Buffer];
/** Returns `undefined` if the records are malformed. */
export declare function parseRecords(bytes: Buffer): PaxRecord[] | undefined;
export declare function formatRecord(key: string, value: string | number): string;
/** The value that counts for a key: the last one, unless that is empty, which unsets the key. */
export declare function lookUp(records: PaxRecord[], key: string): Buffer | undefined;
/** A whole number that is not negative, or else `NaN`. */
export declare function decimal(text: string | Buffer): number;
/** A time such as "-1.25", which is in seconds, as whole milliseconds, or else `NaN`. */
export declare function milliseconds(text: Buffer): number;
