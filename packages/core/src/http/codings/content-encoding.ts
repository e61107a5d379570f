// What a `Content-Encoding` header says, and how much of it `fetch` has acted on.
import { type HeaderLookup, listOf } from "../headers.ts";
import { isBun, isDeno, undiciVersion } from "../runtime.ts";

/**
 * The content codings that are still on the body of a response from this runtime's `fetch`, in
 * lower case and in the order in which they were applied. `fetch` keeps the header whether or not
 * it has decoded the body, and it undoes either all of the codings or none.
 *
 * Deno decodes nothing if the request had `Accept-Encoding: identity` or a `Range`. A range shows
 * in the response, as `Content-Range`, but `identity` does not. So on Deno the result is wrong for
 * a request that asked for `identity`, and the caller has to allow for that.
 */
export function codingsLeftByFetch(headers: Pick<Headers, "get">): string[] {
  const listed = listOf(headers.get("content-encoding"));
  const codings = listed.filter(changesBytes);
  return isDecodedByFetch(listed, headers) ? [] : codings;
}

function isDecodedByFetch(listed: string[], headers: Pick<Headers, "get">): boolean {
  // The rules below are those of Deno 2.9, Bun 1.5, and Node 20 to 26.
  if (isDeno) return /^(gzip|br)$/.test(listed.join()) && headers.get("content-range") === null;
  if (isBun) return /^(gzip|x-gzip|deflate|br|zstd)$/.test(listed.filter(changesBytes).join());
  // Node, like the Fetch standard, gives up at any name that it does not know, `identity` included.
  const undici = undiciVersion();
  const zstd = !undici || undici.major > 7 || (undici.major === 7 && undici.minor >= 11);
  return listed.every(
    (name) => /^(gzip|x-gzip|deflate|br)$/.test(name) || (zstd && name === "zstd"),
  );
}

function changesBytes(name: string): boolean {
  return name !== "" && name !== "identity";
}

/** Maps each name that we know in `Content-Encoding` to the coding that it stands for. */
const CODINGS = {
  gzip: "gzip",
  "x-gzip": "gzip",
  deflate: "deflate",
  br: "br",
  zstd: "zstd",
} as const;
export type Coding = (typeof CODINGS)[keyof typeof CODINGS];

/**
 * The codings of a response, in the order in which to undo them. Unknown names are left out: object
 * stores put words such as `utf-8` and `aws-chunked` in the header, which change no byte.
 */
export function contentCodings(header: HeaderLookup): Coding[] {
  // An empty body has nothing to decode, whatever `Content-Encoding` says.
  if (header("content-length") === "0") return [];
  const names = listOf(header("content-encoding"));
  const known = names.filter((name): name is keyof typeof CODINGS => Object.hasOwn(CODINGS, name));
  return known.map((name) => CODINGS[name]).reverse();
}

/**
 * Whether the body was compressed for the transfer. If so, `Content-Length` and `Content-Range`
 * count compressed bytes.
 */
export function isEncoded(header: HeaderLookup): boolean {
  return contentCodings(header).length > 0;
}

/**
 * The first name in `Transfer-Encoding` other than `chunked` and `identity`, if there is one. HTTP
 * clients do not undo such a coding: they leave it on the body, or fail.
 */
export function unusualTransferCoding(header: HeaderLookup): string | undefined {
  return listOf(header("transfer-encoding")).find(
    (name) => changesBytes(name) && name !== "chunked",
  );
}
