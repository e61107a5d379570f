import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { ifPossible } from "../../system/proc.ts";
import { awaitWriteInProgress } from "./commit-notice.ts";

const NEWLINE = 0x0a;
const SAMPLE = 4096;

/** The size of a text file whose last line has no ending, as a full disk or a crash leaves it. */
export function findTornLine(path: string, size: number): number | undefined {
  const tail = new Uint8Array(Math.min(size, SAMPLE));
  // A file that may only be written cannot be looked at.
  const fd = size > 0 ? ifPossible(() => openSync(path, "r")) : undefined;
  if (fd === undefined) return;
  const count = ifPossible(() => readSync(fd, tail, 0, tail.length, size - tail.length));
  closeSync(fd);
  return count === tail.length && tail.at(-1) !== NEWLINE && isText(tail) ? size : undefined;
}

/** Whether a line would run into the torn one, which ended at `tornAt` when the file was opened. */
export function wouldJoin(bytes: Uint8Array, fd: number, tornAt: number): boolean {
  // A log of binary records, or of pieces of lines, must not get a byte that nobody wrote.
  if (bytes.at(-1) !== NEWLINE || !isText(bytes.subarray(-SAMPLE))) return false;
  // What looked torn may have been half of another process's write.
  awaitWriteInProgress(fd);
  return fstatSync(fd).size === tornAt;
}

// Tab, line feed, carriage return, and the escape of a colour.
const CONTROLS_IN_TEXT = [0x09, NEWLINE, 0x0d, 0x1b];

function isText(bytes: Uint8Array): boolean {
  return bytes.every((byte) => byte >= 0x20 || CONTROLS_IN_TEXT.includes(byte));
}
