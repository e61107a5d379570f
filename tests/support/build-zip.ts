import { Buffer } from "node:buffer";
import { createHash } from "node:crypto";
import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { crc32, deflateRawSync } from "node:zlib";
import type { TestContext } from "./test.ts";

export interface EntrySpec {
  name: string | Uint8Array;
  data?: string | Uint8Array;
  /** 0 stores, and the default of 8 deflates. Any other needs `packed`. */
  method?: number;
  /** The bytes to put in the archive, in place of those made from `data`. */
  packed?: Uint8Array;
  /** A whole Unix mode, with the type. Without one, the entry is made as on Windows. */
  mode?: number;
  /** Seconds since 1970. */
  time?: number;
  /** The DOS date in the high 16 bits, and the DOS time in the low. */
  dosTime?: number;
  /** Extra fields, in place of the one that holds `time`. */
  extra?: Uint8Array;
  flags?: number;
  /** Puts the sizes and the CRC after the data, as a streaming writer does. */
  descriptor?: boolean;
  /** What the headers claim, in place of the truth. */
  crc?: number;
  size?: number;
  offset?: number;
}

const FULL = 0xffffffff;

/** Writes an archive field by field, so that tests can make odd and wrong ones too. */
export function buildZip(entries: EntrySpec[], { zip64 = false, comment = "" } = {}): Buffer {
  const body: Buffer[] = [];
  const directory: Buffer[] = [];
  let at = 0;
  for (const entry of entries) {
    const { local, central } = records(entry, entry.offset ?? at, zip64);
    body.push(local);
    directory.push(central);
    at += local.length;
  }
  const listing = Buffer.concat(directory);
  const { length } = entries;
  const end = zip64
    ? [
        pack("48224488", 0x06064b50, 44, 45, 45, 0, 0, length, length),
        pack("88", listing.length, at),
        pack("4484", 0x07064b50, 0, at + listing.length, 1),
        pack("42222442", 0x06054b50, 0, 0, 0xffff, 0xffff, FULL, FULL, comment.length),
      ]
    : [pack("42222442", 0x06054b50, 0, 0, length, length, listing.length, at, comment.length)];
  return Buffer.concat([...body, listing, ...end, Buffer.from(comment)]);
}

/** Builds an archive in the test's folder, and returns its path. */
export function saveZip(t: TestContext, entries: EntrySpec[]): string {
  const path = join(mkdtempSync(t.path("zip-")), "test.zip");
  writeFileSync(path, buildZip(entries));
  return path;
}

/** Bytes that do not compress, the same on every run. */
export function noise(length: number): Buffer {
  return createHash("shake128", { outputLength: length }).digest();
}

export function symlinkEntry(name: string, target: string): EntrySpec {
  return { name, data: target, mode: 0o120777, method: 0 };
}

function records(entry: EntrySpec, offset: number, zip64: boolean) {
  const { method = 8, mode, descriptor = false, time = 1_600_000_000 } = entry;
  const name = Buffer.from(entry.name);
  const data = Buffer.from(entry.data ?? "");
  const packed = entry.packed ?? (method === 8 ? deflateRawSync(data) : data);
  const { crc = crc32(data), size = data.length } = entry;
  const flags = (entry.flags ?? 0) | (descriptor ? 8 : 0);
  const start = pack("2224", zip64 ? 45 : 20, flags, method, entry.dosTime ?? 0x21_0000);
  const sums = pack("444", crc, zip64 ? FULL : packed.length, zip64 ? FULL : size);
  const extra = Buffer.concat([
    entry.extra ?? pack("2214", 0x5455, 5, 1, time),
    zip64 ? pack("22888", 1, 24, size, packed.length, offset) : Buffer.alloc(0),
  ]);
  const lengths = pack("22", name.length, extra.length);
  const local = [pack("4", 0x04034b50), start, descriptor ? Buffer.alloc(12) : sums, lengths];
  local.push(name, extra, Buffer.from(packed));
  if (descriptor) local.push(pack(zip64 ? "4488" : "4444", 0x08074b50, crc, packed.length, size));
  const central = [
    pack("42", 0x02014b50, mode === undefined ? 20 : 0x314),
    start,
    sums,
    lengths,
    pack("22244", 0, 0, 0, (mode ?? 0) * 0x10000, zip64 ? FULL : offset),
    name,
    extra,
  ];
  return { local: Buffer.concat(local), central: Buffer.concat(central) };
}

/** Little-endian numbers. Each digit of `widths` is the size in bytes of one. */
function pack(widths: string, ...values: number[]): Buffer {
  const fields = values.map((value, index) => {
    const field = Buffer.alloc(8);
    field.writeBigUInt64LE(BigInt(value));
    return field.subarray(0, Number(widths[index]));
  });
  return Buffer.concat(fields);
}
