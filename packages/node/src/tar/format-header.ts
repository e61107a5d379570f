// Writes an entry's header as ustar, which every program reads. What ustar cannot hold goes into a
// pax header before it: a long or non-ASCII name or target, 8 GiB or more, a time before 1970.
import { Buffer } from "node:buffer";
import type { ArchiveEntry } from "../archive/entry.ts";
import { BLOCK_SIZE, checksumOf, FIELDS, type Field, paddingAfter, USTAR_MAGIC } from "./block.ts";
import { formatRecord } from "./pax.ts";

export interface NewHeader extends Pick<ArchiveEntry, "name" | "type" | "size" | "mode"> {
  /** Whole seconds since 1970. A fraction would cost every entry a pax header. */
  seconds: number;
  /** "" unless the entry is a symlink. */
  target: string;
}

const TYPE_FLAGS = { file: "0", symlink: "2", directory: "5" };
const MAX_TEXT_LENGTH = 100;
const MAX_PREFIX_LENGTH = 155;
/** Eleven octal digits. As a time, that is in the year 2242. */
const MAX_NUMBER = 8 ** 11 - 1;
const NOT_ASCII = /[^ -~]/g;

/** The blocks that come before an entry's content. The owner is always user 0 and group 0. */
export function formatHeader(header: NewHeader): Buffer {
  const { name, target, size, seconds } = header;
  let records = "";
  if (!isAscii(name) || !splitName(name)) records += formatRecord("path", name);
  if (!isAscii(target) || target.length > MAX_TEXT_LENGTH)
    records += formatRecord("linkpath", target);
  if (size > MAX_NUMBER) records += formatRecord("size", size);
  if (seconds < 0 || seconds > MAX_NUMBER) records += formatRecord("mtime", seconds);
  const block = formatBlock(header, TYPE_FLAGS[header.type]);
  if (records === "") return block;
  const data = Buffer.from(records);
  const pax = { name: "PaxHeader", size: data.length, mode: 0o644, seconds, target: "" };
  return Buffer.concat([
    formatBlock(pax, "x"),
    data,
    Buffer.alloc(paddingAfter(data.length)),
    block,
  ]);
}

function isAscii(text: string): boolean {
  return text.search(NOT_ASCII) < 0;
}

/** A name as ustar's two fields, if it fits them. The slash between the two is not stored. */
function splitName(name: string): [prefix: string, rest: string] | undefined {
  if (name.length <= MAX_TEXT_LENGTH) return ["", name];
  const slash = name.indexOf("/", name.length - MAX_TEXT_LENGTH - 1);
  if (slash < 0 || slash > MAX_PREFIX_LENGTH || slash === name.length - 1) return undefined;
  return [name.slice(0, slash), name.slice(slash + 1)];
}

/**
 * One header block. A value that does not fit is cut down here. The pax header has it in full, so
 * only programs that do not know pax use the cut value.
 */
function formatBlock(header: Omit<NewHeader, "type">, typeFlag: string): Buffer {
  const block = Buffer.allocUnsafe(BLOCK_SIZE).fill(0);
  const setText = ([start, end]: Field, text: string) =>
    block.write(text, start, end - start, "latin1");
  const setNumber = (field: Field, value: number) => {
    const octal = Math.min(Math.max(value, 0), MAX_NUMBER).toString(8);
    setText(field, octal.padStart(field[1] - field[0] - 1, "0"));
  };
  const name = header.name.replace(NOT_ASCII, "_");
  // A cut that left a final slash would make a file look like a folder.
  const [prefix, rest] = splitName(name) ?? ["", `${name.slice(0, MAX_TEXT_LENGTH - 1)}_`];
  setText(FIELDS.name, rest);
  setText(FIELDS.prefix, prefix);
  setText(FIELDS.target, header.target.replace(NOT_ASCII, "_"));
  setText(FIELDS.type, typeFlag);
  // The magic is followed by a NUL and the version, "00".
  setText(FIELDS.magic, `${USTAR_MAGIC}\x0000`);
  setNumber(FIELDS.mode, header.mode);
  setNumber(FIELDS.uid, 0);
  setNumber(FIELDS.gid, 0);
  setNumber(FIELDS.size, header.size);
  setNumber(FIELDS.mtime, header.seconds);
  setText(FIELDS.checksum, `${checksumOf(block).toString(8).padStart(6, "0")}\0 `);
  return block;
}
