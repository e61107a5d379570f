import type { DecodeOptions } from "@headrace/core";
import { batchesOf, checkChunk, Decoder, type Feed } from "@headrace/core/internal";
import { encoderFor } from "./encoders.ts";

export interface FileEncoding {
  /** The encoding's name, as `TextDecoder` spells it. */
  name: string;
  /** Whether the file starts with a byte-order mark. */
  bom: boolean;
}

const NOT_ASCII = /[^\0-\x7f]/;

/**
 * Reads as far as it takes to know a file's encoding. Usually the first character decides. With
 * `fallbackEncoding`, the first character outside ASCII does. That may be far into the file, and an
 * update needs the answer before it writes any new text, so this is a separate pass.
 */
export async function detectEncoding(
  input: Feed<Uint8Array>,
  options: DecodeOptions,
): Promise<FileEncoding> {
  const decoder = new Decoder(options);
  const decisive = options.fallbackEncoding === undefined ? /./s : NOT_ASCII;
  const decides = (chunk: Uint8Array) => decisive.test(decoder.push(chunk)) || decoder.failed;
  for await (const chunks of batchesOf(input)) {
    if (!chunks.some(decides)) continue;
    await input.close();
    return { name: decoder.encoding, bom: decoder.bom };
  }
  decoder.finish();
  return { name: decoder.encoding, bom: decoder.bom };
}

/** Returns a function that turns each batch of a file's new text into chunks for that file. */
export function batchEncoder(
  name: string,
  path: string,
): (batch: readonly unknown[]) => (string | Uint8Array)[] {
  // UTF-8 text stays a string: the write encodes it, and joins a surrogate pair that spans chunks.
  const encode = name === "utf-8" ? (text: string) => text : encoderFor(name, path);
  return (batch) => batch.map((item) => encode(checkText(item)));
}

function checkText(item: unknown): string {
  const chunk = checkChunk(item);
  if (typeof chunk === "string") return chunk;
  throw new TypeError(
    "With keepEncoding, the callback must return text, but it returned bytes. Pipe the file's bytes through decode() or replace().",
  );
}
