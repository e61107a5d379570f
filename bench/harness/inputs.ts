import { createCipheriv, createHash } from "node:crypto";
import {
  closeSync,
  createReadStream,
  createWriteStream,
  existsSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";

const words = (
  "river water stone mill wheel gate weir channel current spring valley bridge meadow harbour " +
  "north south early late quiet steady narrow broad order invoice parcel route depot signal " +
  "report ledger station engine turbine sluice basin level gauge survey café Zürich"
).split(" ");

/** 3 M lines and about 180 MB at scale 1, some with accents. One in ten has the level `ERROR`. */
export function textFile(scale: number): Promise<string> {
  return cachedLines(`text-${scale}.log`, 3e6 * scale, (index, random) => {
    const level = random(10) === 0 ? "ERROR" : "INFO";
    return `${index} ${level} ${phrase(random, 5 + random(6))}`;
  });
}

/** A header, then 3 M rows of six columns and about 180 MB at scale 1. One in ten has quotes. */
export function csvFile(scale: number): Promise<string> {
  return cachedLines(`rows-${scale}.csv`, 3e6 * scale + 1, (index, random) => {
    if (index === 0) return "id,name,city,amount,date,note";
    const note =
      random(10) === 0 ? `"${phrase(random, 1)}, ""${phrase(random, 1)}"""` : phrase(random, 2);
    const date = `20${10 + random(15)}-0${1 + random(9)}-${10 + random(19)}`;
    return [index, phrase(random, 2), phrase(random, 1), random(1e7) / 100, date, note].join();
  });
}

/** The same CSV, compressed to about 54 MB at scale 1. */
export async function gzippedCsvFile(scale: number): Promise<string> {
  const { pipeline } = await import("node:stream/promises");
  const { createGzip } = await import("node:zlib");
  const csv = await csvFile(scale);
  return cached(`rows-${scale}.csv.gz`, (path) =>
    pipeline(createReadStream(csv), createGzip(), createWriteStream(path)),
  );
}

/** 1 GiB at scale 1 of bytes that do not compress. */
export function bytesFile(scale: number): Promise<string> {
  return cached(`bytes-${scale}.bin`, (path) => {
    const keystream = createCipheriv("aes-128-ctr", new Uint8Array(16), new Uint8Array(16));
    const zeros = new Uint8Array(2 ** 20);
    writeBlocks(path, Math.ceil(1024 * scale), () => keystream.update(zeros));
  });
}

/** The path of an input file or folder, which `make` creates once. The name holds the scale. */
export async function cached(name: string, make: (path: string) => unknown): Promise<string> {
  const folder = join(tmpdir(), "headrace-bench-inputs");
  const path = join(folder, name);
  if (existsSync(path)) return path;
  mkdirSync(folder, { recursive: true });
  const draft = `${path}.${process.pid}`;
  try {
    await make(draft);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return path;
}

/** A cached text file of `count` lines. */
export function cachedLines(
  name: string,
  count: number,
  line: (index: number, random: Random) => string,
): Promise<string> {
  const linesPerBlock = 10_000;
  const total = Math.round(count);
  const random = seededRandom();
  return cached(name, (path) =>
    writeBlocks(path, Math.ceil(total / linesPerBlock), (block) => {
      const start = block * linesPerBlock;
      const length = Math.min(linesPerBlock, total - start);
      return Array.from({ length }, (_, offset) => `${line(start + offset, random)}\n`).join("");
    }),
  );
}

/** Gives a whole number from 0 up to, but not including, `limit`. */
export type Random = (limit: number) => number;

export function seededRandom(seed = 1): Random {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

/** The SHA-256 of a file, for a row's `outcome`. */
export async function sha256(path: string): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(path, { highWaterMark: 2 ** 20 })) hash.update(chunk);
  return hash.digest("hex");
}

function phrase(random: Random, length: number): string {
  let text = words[random(words.length)]!;
  for (let count = 1; count < length; count++) text += ` ${words[random(words.length)]}`;
  return text;
}

function writeBlocks(path: string, count: number, block: (index: number) => string | Uint8Array) {
  const descriptor = openSync(path, "w");
  try {
    for (let index = 0; index < count; index++) writeFileSync(descriptor, block(index));
  } finally {
    closeSync(descriptor);
  }
}
