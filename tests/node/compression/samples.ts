// Data and helpers that the tests of compress and decompress share.
import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import zlib from "node:zlib";
import { from } from "@headrace/core";
import { compress, decompress } from "@headrace/node";
import { outcome } from "../../support/cuts.ts";
import { test } from "../../support/index.ts";

export const hasZstd = "createZstdCompress" in zlib;
export const FORMATS = hasZstd ? ["gzip", "zstd", "brotli"] : ["gzip", "brotli"];

export const noise = (length) =>
  createHash("shake128", { outputLength: length }).update("seed").digest();
export const TEXT = Buffer.from("Příliš žluťoučký kůň 🐎\n".repeat(50));
/** Several blocks of zstd, and more than one piece of output. */
export const LARGE = Buffer.from(noise(350_000).toString("hex"));

export const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
export const joined = (chunks) => Buffer.concat(chunks);

export const pack = async (format, source, options?) =>
  Buffer.from(await from(source).pipeThrough(compress(format, options)).bytes());
export const unpack = async (source, options?) =>
  Buffer.from(await from(source).pipeThrough(decompress(options)).bytes());

/** What `decompress` gives for some chunks, and the error that follows it, if any. */
export async function attempt(chunks, options?) {
  const { items, error } = await outcome(chunks, decompress(options));
  return { output: joined(items), error };
}

/** A program's output. Its input goes through a file: Deno 2.9 hangs on a large `input` option. */
export function run(t, program, args, input = "") {
  writeFileSync(t.path("stdin"), input);
  const line = ["-c", 'cat "$0" | "$@"', t.path("stdin"), t.needs(program), ...args];
  return execFileSync("sh", line, { maxBuffer: 2 ** 28, stdio: "pipe" });
}

export function flipped(bytes, at, mask = 1) {
  const copy = Buffer.from(bytes);
  copy[at < 0 ? copy.length + at : at] ^= mask;
  return copy;
}

export const startsWith = (bytes, start) => bytes.subarray(0, start.length).equals(start);

export function zstdTest(title, body) {
  test(title, (t) => (hasZstd ? body(t) : t.skip("this runtime has no zstd")));
}
