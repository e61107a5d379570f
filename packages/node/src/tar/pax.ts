// A pax header is an entry of its own that holds what the next entry's header has no room for, such
// as a long name. It is a list of records like "19 path=a/long.txt\n", which start with their
// length.
import { Buffer } from "node:buffer";

/** Values stay bytes, since those that we have no use for, such as attributes, need not be text. */
export type PaxRecord = [key: string, value: Buffer];

/** Returns `undefined` if the records are malformed. */
export function parseRecords(bytes: Buffer): PaxRecord[] | undefined {
  const records: PaxRecord[] = [];
  // Some writers count their padding as a part of the header.
  for (let start = 0; start < bytes.length && bytes[start] !== 0; ) {
    const space = bytes.indexOf(0x20, start);
    const equals = bytes.indexOf(0x3d, space);
    const end = start + decimal(bytes.toString("latin1", start, space));
    if (!(space < equals && equals < end && bytes[end - 1] === 0x0a)) return undefined;
    records.push([
      bytes.toString("latin1", space + 1, equals),
      bytes.subarray(equals + 1, end - 1),
    ]);
    start = end;
  }
  return records;
}

export function formatRecord(key: string, value: string | number): string {
  const rest = ` ${key}=${value}\n`;
  const restLength = Buffer.byteLength(rest);
  // The length counts its own digits, and adding them can make it one digit longer: 98 + 2 is 100.
  const digits = String(restLength + String(restLength).length).length;
  return `${restLength + digits}${rest}`;
}

/** The value that counts for a key: the last one, unless that is empty, which unsets the key. */
export function lookUp(records: PaxRecord[], key: string): Buffer | undefined {
  const value = records.findLast(([name]) => name === key)?.[1];
  return value?.length ? value : undefined;
}

/** A whole number that is not negative, or else `NaN`. */
export function decimal(text: string | Buffer): number {
  return /^\d+$/.test(String(text)) ? Number(String(text)) : Number.NaN;
}

/** A time such as "-1.25", which is in seconds, as whole milliseconds, or else `NaN`. */
export function milliseconds(text: Buffer): number {
  const [, seconds, fraction = ""] = /^(-?\d+)(?:\.(\d*))?$/.exec(String(text)) ?? [];
  return Number(seconds + fraction.padEnd(3, "0").slice(0, 3));
}
