// The formats that `compress` and `decompress` know, and how to tell one by its first bytes.
import { HeadraceError } from "@headrace/core";
import { check, Feed } from "@headrace/core/internal";
import { FRAME_MAGIC, SKIPPABLE_MAGIC } from "./zstd/frame-header.ts";

/** A format of `compress` and `decompress`. */
export type CompressionFormat = "gzip" | "zstd" | "brotli";

export function checkFormat(name: string, value: unknown): CompressionFormat {
  return check.choice(name, value, ["gzip", "zstd", "brotli"]);
}

/** For each of the first bytes, its value or its range. */
type Pattern = (number | [min: number, max: number])[];
/** How some format's data starts, with the `format` if it can be read here, or else a `refusal`. */
type Signature = { pattern: Pattern; format?: CompressionFormat; refusal?: string };

const ANY: [number, number] = [0, 0xff];
const BZIP2_START: Pattern = [0x42, 0x5a, 0x68, [0x31, 0x39]];
const ZIP =
  'The data is a ZIP archive. Read it with openZip or extractZip from "@headrace/node/zip".';
const useProgram = (name: string) =>
  `The data is ${name}, which decompress cannot read. Pipe it through command("${name}", ["-d"]).`;

// Every pattern has a byte that does not occur in text, so no text is taken for a format.
const SIGNATURES: Signature[] = [
  { pattern: [0x1f, 0x8b, 0x08], format: "gzip" },
  { pattern: FRAME_MAGIC, format: "zstd" },
  // pzstd starts its output with a skippable frame.
  { pattern: [[0x50, 0x5f], ...SKIPPABLE_MAGIC], format: "zstd" },
  { pattern: [0xfd, 0x37, 0x7a, 0x58, 0x5a, 0x00], refusal: useProgram("xz") },
  // bzip2 starts with plain ASCII, such as "BZh91AY&SY", which text could too. So the pattern goes
  // on past a four-byte CRC, to the top byte of an index into a block of at most 900,000 bytes.
  // That byte is at most 6, a control character.
  {
    pattern: [...BZIP2_START, 0x31, 0x41, 0x59, 0x26, 0x53, 0x59, ANY, ANY, ANY, ANY, [0, 6]],
    refusal: useProgram("bzip2"),
  },
  // An empty bzip2 file.
  { pattern: [...BZIP2_START, 0x17, 0x72, 0x45, 0x38, 0x50, 0x90], refusal: useProgram("bzip2") },
  // An archive with entries, an empty one, and the first part of a split one.
  { pattern: [0x50, 0x4b, 0x03, 0x04], refusal: ZIP },
  { pattern: [0x50, 0x4b, 0x05, 0x06], refusal: ZIP },
  { pattern: [0x50, 0x4b, 0x07, 0x08], refusal: ZIP },
];

const MAX_PATTERN_LENGTH = Math.max(...SIGNATURES.map(({ pattern }) => pattern.length));

/**
 * Reads the first bytes of `input` and returns their format, which is `undefined` for data that is
 * not compressed. It waits for more input only while that could change the answer.
 *
 * The returned feed `bytes` gives all of the input, from its first byte. That feed has nothing to
 * release, so the caller closes only `input`.
 */
export async function detectFormat(
  input: Feed<Uint8Array>,
): Promise<{ format: CompressionFormat | undefined; bytes: Feed<Uint8Array> }> {
  const pulled: Uint8Array[] = [];
  const head: number[] = [];
  let candidates = SIGNATURES;
  let found: Signature | undefined;
  while (!found && candidates.length > 0) {
    // The next pull may reuse the buffer of the latest chunk, so that chunk is copied. It is only a
    // few bytes, or it would have settled the format.
    if (pulled.length > 0) pulled.push(new Uint8Array(pulled.pop()!));
    const chunk = (await input.pull(Infinity, 1))?.[0];
    if (!chunk) break;
    if (chunk.length > 0) pulled.push(chunk);
    head.push(...chunk.subarray(0, MAX_PATTERN_LENGTH));
    candidates = candidates.filter(({ pattern }) => mayMatch(head, pattern));
    found = candidates.find(({ pattern }) => pattern.length <= head.length);
  }
  if (found?.refusal) throw new HeadraceError("ERR_UNSUPPORTED", found.refusal);
  const bytes = new Feed({ pull: () => (pulled.length > 0 ? pulled.splice(0) : input.pull()) });
  return { format: found?.format, bytes };
}

function mayMatch(head: number[], pattern: Pattern): boolean {
  return pattern.slice(0, head.length).every((allowed, at) => {
    const [min, max] = typeof allowed === "number" ? [allowed, allowed] : allowed;
    return head[at]! >= min && head[at]! <= max;
  });
}
