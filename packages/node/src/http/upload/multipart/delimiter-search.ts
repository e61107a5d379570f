import type { Buffer } from "node:buffer";
import { isDeno } from "../../../system/runtime.ts";

/** Gives the position of the first delimiter in `bytes` at or after `from`, or -1. */
export type DelimiterSearch = (bytes: Buffer, from: number) => number;

export function delimiterSearch(delimiter: Buffer): DelimiterSearch {
  // On Deno 2.9, `indexOf` compares at every position in JavaScript, which takes most of the time of
  // an upload. On Node and Bun it is native.
  return isDeno ? horspoolSearch(delimiter) : (bytes, from) => bytes.indexOf(delimiter, from);
}

/**
 * Horspool's search, which skips up to the delimiter's length at each step. No content can make it
 * quadratic: it compares from the first byte, a CR, which occurs nowhere else in a delimiter.
 */
export function horspoolSearch(delimiter: Uint8Array): DelimiterSearch {
  const last = delimiter.length - 1;
  // How far to move on, by the byte that lies under the delimiter's last one.
  const skips = new Int32Array(256).fill(delimiter.length);
  for (let i = 0; i < last; i++) skips[delimiter[i]!] = last - i;

  return (bytes, from) => {
    for (let at = from; at + last < bytes.length; at += skips[bytes[at + last]!]!) {
      let matched = 0;
      while (matched <= last && bytes[at + matched] === delimiter[matched]) matched++;
      if (matched > last) return at;
    }
    return -1;
  };
}
