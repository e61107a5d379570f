// Reads and writes the headers of range requests. See RFC 9110, section 14.
import { isEncoded } from "../codings/content-encoding.ts";
import { contentLength, type HeaderLookup } from "../headers.ts";
import type { HttpResponse } from "../message.ts";

/** Which bytes of the content a response holds. A 200 holds them all. */
export interface ContentRange {
  start: number;
  /** Exclusive, and `Infinity` if only the end of the body will tell. */
  end: number;
  /** The size of the whole content, if the response tells. */
  size: number | undefined;
}

/** The range that a 2xx response holds, or `undefined` if its headers contradict each other. */
export function contentRangeOf({
  status,
  header,
  filtered,
}: HttpResponse): ContentRange | undefined {
  // With a content coding, lengths and offsets count compressed bytes, and we deliver decoded ones.
  const encoded = isEncoded(header);
  const length = contentLength(header);
  if (status !== 206) {
    // A filtered response may have a content coding that the browser hides from us.
    const size = encoded || filtered ? undefined : length;
    return { start: 0, end: size ?? Infinity, size };
  }
  const match = /^bytes[ =](\d{1,15})-(\d{1,15})\/(\d{1,15}|\*)$/i.exec(
    header("content-range") ?? "",
  );
  if (!match || encoded) return undefined;
  const start = Number(match[1]);
  const end = Number(match[2]) + 1;
  const size = match[3] === "*" ? undefined : Number(match[3]);
  const isValid = start < end && end <= (size ?? end) && (length ?? end - start) === end - start;
  return isValid ? { start, end, size } : undefined;
}

/** The size of the content, from the `Content-Range` of a 416 (Range Not Satisfiable). */
export function unsatisfiedSize(header: HeaderLookup): number | undefined {
  const match = /^bytes \*\/(\d{1,15})$/i.exec(header("content-range") ?? "");
  return match ? Number(match[1]) : undefined;
}

/** The value for a `Range` header. `end` is exclusive, and may be `Infinity`. */
export function rangeHeader(start: number, end: number): string {
  return `bytes=${start}-${end === Infinity ? "" : end - 1}`;
}
