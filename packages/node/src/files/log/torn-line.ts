// A crash or a full disk can leave a log whose last line has no ending: a torn line. These checks
// tell LogFile when to add the missing newline, so that the next record does not run into it.
import { fstatSync } from "node:fs";
import { readBefore } from "./read-before.ts";
import { blockUntilWriteEnds } from "./update-protocol.ts";

const NEWLINE = 0x0a;
/** How many of the last bytes are looked at to tell text from binary data. */
const SAMPLE_SIZE = 4096;

/** Returns `size` if the file holds text that ends there in mid-line, and otherwise nothing. */
export function findTornLine(path: string, size: number): number | undefined {
  const tail = size > 0 ? readBefore(path, size, SAMPLE_SIZE) : undefined;
  if (tail?.length !== Math.min(size, SAMPLE_SIZE)) return;
  return tail.at(-1) !== NEWLINE && isText(tail) ? size : undefined;
}

/**
 * Whether `bytes` are a line of text that would run into the torn line. `tornAt` is the size that
 * the file had when it was opened. If the size differs now, another writer has been there since.
 */
export function wouldJoin(bytes: Uint8Array, fd: number, tornAt: number): boolean {
  // A log of binary records, or of pieces of lines, must not get a byte that nobody wrote.
  if (bytes.at(-1) !== NEWLINE || !isText(bytes.subarray(-SAMPLE_SIZE))) return false;
  // What looked torn may have been half of another process's write.
  blockUntilWriteEnds(fd);
  return fstatSync(fd).size === tornAt;
}

// Tab, line feed, carriage return, and the escape character that starts a colour code.
const CONTROLS_IN_TEXT = [0x09, NEWLINE, 0x0d, 0x1b];

function isText(bytes: Uint8Array): boolean {
  return bytes.every((byte) => byte >= 0x20 || CONTROLS_IN_TEXT.includes(byte));
}
