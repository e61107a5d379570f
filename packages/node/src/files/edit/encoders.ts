// Updates write a file back in the encoding that it had. `TextEncoder` knows only UTF-8, so the
// other encodings are encoded here.
import { Buffer } from "node:buffer";
import { HeadraceError } from "@headrace/core";
import { describe } from "@headrace/core/internal";

/** Turns text back into the bytes of the encoding that it was read from. */
export type Encode = (text: string) => Uint8Array;

/** `encoding` is a canonical `TextDecoder` name. `path` is for errors. */
export function encoderFor(encoding: string, path: string): Encode {
  if (encoding === "utf-8") return (text) => Buffer.from(text);
  if (encoding === "utf-16le") return (text) => Buffer.from(text, "utf16le");
  if (encoding === "utf-16be") return (text) => Buffer.from(text, "utf16le").swap16();
  return (text) => encodeByTable(text, encoding, path);
}

/** Refuses the one encoding in which a line's bytes mean nothing without the lines before it. */
export function checkWritable(encoding: string): void {
  if (encoding !== "iso-2022-jp") return;
  throw new RangeError(
    'encoding cannot be "iso-2022-jp", which can be read but not written. Convert the file with update() and decode().',
  );
}

function encodeByTable(text: string, encoding: string, path: string): Uint8Array {
  const table = tableOf(encoding);
  // Each character of this string stands for one byte, as in the table.
  let bytes = "";
  for (const character of text) {
    const sequence = table.get(character);
    if (sequence === undefined) {
      const message = `${describe(character)} cannot be written in ${encoding}, the encoding of ${path}. Leave it out, or convert the file to UTF-8 with update() and decode().`;
      throw new HeadraceError("ERR_ENCODING", message, { path });
    }
    bytes += sequence;
  }
  return Buffer.from(bytes, "latin1");
}

const tables = new Map<string, Map<string, string>>();

/**
 * Maps each character of a code page to its bytes, held as a Latin-1 string. The table is built by
 * decoding every sequence of one or two bytes. Where two sequences mean the same character, the
 * first wins.
 */
function tableOf(encoding: string): Map<string, string> {
  let table = tables.get(encoding);
  if (table) return table;
  table = new Map();
  const decoder = new TextDecoder(encoding);
  for (const sequence of sequencesOf(encoding)) {
    // Without `stream`, Node reads Windows-1252 as Latin-1 (seen on 20.20, and not on 24.16):
    // https://github.com/nodejs/node/issues/56542
    const text = decoder.decode(Uint8Array.from(sequence), { stream: true }) + decoder.decode();
    if (!text.includes("\ufffd") && !table.has(text)) {
      table.set(text, String.fromCharCode(...sequence));
    }
  }
  tables.set(encoding, table);
  return table;
}

const TWO_BYTE = ["big5", "euc-jp", "euc-kr", "gb18030", "gbk", "shift_jis"];

function* sequencesOf(encoding: string): Generator<number[]> {
  for (let byte = 0; byte <= 0xff; byte++) yield [byte];
  if (!TWO_BYTE.includes(encoding)) return;
  for (let lead = 0x81; lead <= 0xfe; lead++) {
    for (let trail = 0x40; trail <= 0xfe; trail++) yield [lead, trail];
  }
}
