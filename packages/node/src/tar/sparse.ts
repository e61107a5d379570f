// A sparse file is stored without its holes, with a map of where the stored bytes belong. GNU tar
// has had four ways to store that map. bsdtar uses the latest for every file with holes, unasked.
import type { Buffer } from "node:buffer";
import { entryError } from "../archive/errors.ts";
import { BLOCK_SIZE, FIELDS, GNU_MAGIC, numberIn, textIn } from "./block.ts";
import { decimal, lookUp, type PaxRecord } from "./pax.ts";

/** Where an entry's stored bytes belong in its content. All the rest of the content is zeros. */
export interface ContentMap {
  /** The size of the content, with its holes. */
  size: number;
  /** The offset and the length of the first stored range, then those of the second, and so on. */
  ranges: number[];
  /** The bytes that are left of the entry in the archive, after the map itself. */
  storedSize: number;
}

/** A step of the parser. It yields whenever it needs more input. */
export type Step<T> = Generator<undefined, T, void>;

interface StoredFile {
  name: string;
  block: Buffer;
  records: PaxRecord[];
  storedSize: number;
}

/** The map of a file, sparse or not. It is not checked yet: see `isConsistent`. */
export function* readMap(file: StoredFile, nextBlock: () => Step<Buffer>): Step<ContentMap> {
  const { name, block, records, storedSize } = file;
  if (textIn(block, FIELDS.type) === "S") {
    if (textIn(block, FIELDS.magic) !== GNU_MAGIC) throw unknownFormat(name);
    return yield* readGnuMap(file, nextBlock);
  }
  const sparse = (key: string) => lookUp(records, `GNU.sparse.${key}`)?.toString();
  if (!records.some(([key]) => key.startsWith("GNU.sparse."))) {
    return { size: storedSize, ranges: [0, storedSize], storedSize };
  }
  const size = decimal(sparse("realsize") ?? sparse("size") ?? "");
  const version = `${sparse("major") ?? 0}.${sparse("minor") ?? 0}`;
  if (version === "1.0") return { size, ...(yield* readMapInContent(storedSize, nextBlock)) };
  if (version !== "0.0" && version !== "0.1") throw unknownFormat(name);
  // Version 0.1 has one record for the whole map, and 0.0 has one for each number.
  const numbers =
    sparse("map")?.split(",") ??
    records.flatMap(([key, value]) =>
      /^GNU\.sparse\.(offset|numbytes)$/.test(key) ? [value] : [],
    );
  return { size, ranges: numbers.map(decimal), storedSize };
}

/** Whether the ranges are in order, lie inside the content, and use up the stored bytes. */
export function isConsistent({ size, ranges, storedSize }: ContentMap): boolean {
  let end = 0;
  let stored = 0;
  for (let at = 0; at < ranges.length; at += 2) {
    const [offset, length] = [ranges[at]!, ranges[at + 1]!];
    if (!(offset >= end && length >= 0)) return false;
    end = offset + length;
    stored += length;
  }
  return Number.isSafeInteger(size) && end <= size && stored === storedSize;
}

/** The bytes of each offset and each length in GNU's own format. */
const NUMBER_SIZE = 12;

/** GNU's own format has four ranges in the header, and 21 in each further block. */
function* readGnuMap(
  { block, storedSize }: StoredFile,
  nextBlock: () => Step<Buffer>,
): Step<ContentMap> {
  // The header has the file's full size at bytes 483 to 495, and its ranges at 386 to 482. A
  // further block has ranges at 0 to 504.
  const size = numberIn(block, [483, 495]);
  const ranges: number[] = [];
  for (let [start, end] = [386, 482]; ; [start, end] = [0, 504]) {
    for (let at = start; at < end && block[at] !== 0; at += NUMBER_SIZE) {
      ranges.push(numberIn(block, [at, at + NUMBER_SIZE]));
    }
    // The byte after the ranges says whether another block follows.
    if (block[end] === 0) return { size, ranges, storedSize };
    block = yield* nextBlock();
  }
}

/**
 * Version 1.0 starts the content with lines of one number each: the count of ranges, and then the
 * offset and length of each range.
 */
function* readMapInContent(storedSize: number, nextBlock: () => Step<Buffer>) {
  const numbers: number[] = [];
  let partialLine = "";
  const wanted = () => 1 + 2 * (numbers[0] ?? 0);
  for (; numbers.length < wanted() && storedSize > 0; storedSize -= BLOCK_SIZE) {
    const lines = (partialLine + (yield* nextBlock()).toString("latin1")).split("\n");
    partialLine = lines.pop()!;
    if (lines.length === 0) break;
    numbers.push(...lines.map(decimal));
  }
  // For an incomplete map, the `NaN` below makes `isConsistent` fail.
  const isWhole = numbers.length >= wanted();
  return { ranges: isWhole ? numbers.slice(1, wanted()) : [Number.NaN], storedSize };
}

function unknownFormat(name: string) {
  const problem = "is a sparse file in an unknown format. Pack it again with GNU tar or bsdtar.";
  return entryError("ERR_UNSUPPORTED", name, problem);
}
