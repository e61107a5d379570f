import type { DecodeOptions } from "@headrace/core";
import { batchesOf, checkChunk, Decoder, type Feed } from "@headrace/core/internal";
import { encoderFor } from "./encoders.ts";

export interface FileEncoding {
  /** As `TextDecoder` spells it. */
  name: string;
  bom: boolean;
}

const NOT_ASCII = /[^\0-\x7f]/;

/**
 * Reads as far as it takes to know a file's encoding. With `fallbackEncoding` that is up to the
 * first character outside ASCII, since new text may have to be written before it.
 */
export async function encodingOf(
  input: Feed<Uint8Array>,
  options: DecodeOptions,
): Promise<FileEncoding> {
  const decoder = new Decoder(options);
  const telling = options.fallbackEncoding === undefined ? /./s : NOT_ASCII;
  const isSettled = (chunk: Uint8Array) => telling.test(decoder.push(chunk)) || decoder.failed;
  const result = () => ({ name: decoder.encoding, bom: decoder.bom });
  for await (const chunks of batchesOf(input)) {
    if (!chunks.some(isSettled)) continue;
    await input.close();
    return result();
  }
  decoder.finish();
  return result();
}

/** Returns a function that turns each batch of a file's new text into chunks for that file. */
export function textWriter(
  name: string,
  path: string,
): (batch: readonly unknown[]) => (string | Uint8Array)[] {
  // A write turns strings into UTF-8 itself, and joins the halves of a surrogate pair.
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
