/** A range of a file's bytes. `end` is exclusive. */
export interface ByteRange {
  start: number;
  end: number;
}

/**
 * The one range that a `Range` header asks for (RFC 9110, 14.1.2). `undefined` means the whole
 * file, which is a valid answer to a header that is malformed or asks for disjoint ranges.
 */
export function requestedRange(
  field: string,
  size: number,
): ByteRange | "unsatisfiable" | undefined {
  // No range can describe an empty file, and a client that probes with one wants the file.
  if (size === 0 || !/^bytes=/i.test(field)) return;
  const specs = field.slice("bytes=".length).split(",");
  const spans: ByteRange[] = [];
  for (const spec of specs.map((text) => text.trim()).filter(Boolean)) {
    const span = parseSpec(spec, size);
    if (span === undefined) return;
    spans.push(span);
  }
  if (spans.length === 0) return;
  // A range that starts at or past the end of the file holds no bytes.
  const present = spans.filter(({ start, end }) => start < end);
  return present.length === 0 ? "unsatisfiable" : union(present);
}

/** Parses `first-last`, `first-` or `-suffixLength`. `undefined` if it is malformed. */
function parseSpec(spec: string, size: number): ByteRange | undefined {
  const [, first, last] = /^(\d*)-(\d*)$/.exec(spec) ?? [];
  if (!first) return last ? { start: Math.max(size - Number(last), 0), end: size } : undefined;
  const start = Number(first);
  if (!last) return { start, end: size };
  return Number(last) < start ? undefined : { start, end: Math.min(Number(last) + 1, size) };
}

/** Joins ranges that touch or overlap. `undefined` if a gap is left. */
function union(spans: ByteRange[]): ByteRange | undefined {
  const whole = spans.sort((a, b) => a.start - b.start)[0]!;
  for (const { start, end } of spans) {
    if (start > whole.end) return;
    whole.end = Math.max(whole.end, end);
  }
  return whole;
}
