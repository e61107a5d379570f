import { isEncoded } from "./codings.ts";
import type { HeaderLookup } from "./headers.ts";
import type { Reply } from "./transport.ts";

/** Which bytes of the content a response holds. See RFC 9110, section 14.4. */
export interface Extent {
  start: number;
  /** Exclusive, and `Infinity` if only the end of the body will tell. */
  end: number;
  /** Of the whole content. */
  size: number | undefined;
}

/** The extent of a 2xx response, unless its headers make no sense. */
export function extentOf({ status, header, filtered }: Reply): Extent | undefined {
  // With a coding, lengths and offsets count bytes that we never see.
  const encoded = isEncoded(header);
  const length = contentLength(header);
  if (status !== 206) {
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
  const sound = start < end && end <= (size ?? end) && (length ?? end - start) === end - start;
  return sound ? { start, end, size } : undefined;
}

export function contentLength(header: HeaderLookup): number | undefined {
  return wholeNumber(/^(\d{1,15})$/, header("content-length"));
}

/** The size that a 416 response gives. */
export function unsatisfiedSize(header: HeaderLookup): number | undefined {
  return wholeNumber(/^bytes \*\/(\d{1,15})$/i, header("content-range"));
}

export function rangeHeader(start: number, end: number): string {
  return `bytes=${start}-${end === Infinity ? "" : end - 1}`;
}

function wholeNumber(pattern: RegExp, text: string | null): number | undefined {
  const digits = pattern.exec(text ?? "")?.[1];
  return digits === undefined ? undefined : Number(digits);
}
