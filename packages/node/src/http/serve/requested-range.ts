/** A stretch of a file. `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/**
 * The one stretch that a `Range` header asks for (RFC 9110, 14.1.2). `undefined` means the whole
 * file, which is a right answer to any header that is malformed or asks for stretches apart.
 */
export function requestedRange(field: string, size: number): Span | "unsatisfiable" | undefined {
  // No range can describe an empty file, and a client that probes with one wants the file.
  if (size === 0 || !/^bytes=/i.test(field)) return;
  const specs = field.slice("bytes=".length).split(",");
  const spans: Span[] = [];
  for (const spec of specs.map((text) => text.trim()).filter(Boolean)) {
    const span = parseSpec(spec, size);
    if (span === undefined) return;
    spans.push(span);
  }
  if (spans.length === 0) return;
  const present = spans.filter(({ start, end }) => start < end);
  return present.length === 0 ? "unsatisfiable" : union(present);
}

function parseSpec(spec: string, size: number): Span | undefined {
  const [, first, last] = /^(\d*)-(\d*)$/.exec(spec) ?? [];
  if (!first) return last ? { start: Math.max(size - Number(last), 0), end: size } : undefined;
  const start = Number(first);
  if (!last) return { start, end: size };
  return Number(last) < start ? undefined : { start, end: Math.min(Number(last) + 1, size) };
}

function union(spans: Span[]): Span | undefined {
  const whole = spans.sort((a, b) => a.start - b.start)[0]!;
  for (const { start, end } of spans) {
    if (start > whole.end) return;
    whole.end = Math.max(whole.end, end);
  }
  return whole;
}
