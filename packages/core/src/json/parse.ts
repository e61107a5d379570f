// `JSON.parse` with the `largeIntegers` option, for `json()`, `parseNdjson` and `parseJsonArray`.
import { check } from "../checks/check.ts";
import { HeadraceError } from "../errors.ts";
import { findLargeIntegers, type Span } from "./find-large-integers.ts";

/**
 * What becomes of a whole number that a JavaScript number cannot hold exactly, from 2⁵³ on: a
 * `bigint`, a string of its digits, an `ERR_PARSE`, or the nearest number, as in `JSON.parse`.
 */
export type LargeIntegers = "bigint" | "string" | "error" | "round";

// Making a bigint takes more than linear time, and cannot be aborted.
const MAX_BIGINT_DIGITS = 100_000;

export function checkLargeIntegers(value: unknown): LargeIntegers {
  return check.choice("largeIntegers", value, ["bigint", "string", "error", "round"]);
}

/**
 * Throws the `SyntaxError` of `JSON.parse` for bad JSON, and a `HeadraceError` for a number that is
 * refused.
 */
export function parseJson(json: string, largeIntegers: LargeIntegers): unknown {
  const rounded: unknown = JSON.parse(json);
  if (largeIntegers === "round") return rounded;
  const spans = findLargeIntegers(json);
  if (spans.length === 0) return rounded;
  if (largeIntegers === "error") throw notExact(json, spans[0]!);
  // On Node 20 a reviver sees a number only after it has been rounded. So the large integers are
  // put in quotes, which keeps their digits, and the text is parsed again.
  const quoted: unknown = JSON.parse(putInQuotes(json, spans));
  return largeIntegers === "string" ? quoted : withBigints(rounded, quoted);
}

function putInQuotes(json: string, spans: Span[]): string {
  let quoted = "";
  let copied = 0;
  for (const { start, end } of spans) {
    quoted += `${json.slice(copied, start)}"${json.slice(start, end)}"`;
    copied = end;
  }
  return quoted + json.slice(copied);
}

type Container = Record<string, unknown>;

/**
 * Changes `rounded` to have a bigint wherever it has a number and `quoted` has a string. The two
 * are alike in all else. There is no recursion, since JSON can nest deeper than the call stack.
 */
function withBigints(rounded: unknown, quoted: unknown): unknown {
  const root = { value: rounded };
  const pending: [Container, Container][] = [[root, { value: quoted }]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [target, twin] = pair;
    const keys = Array.isArray(twin) ? twin.keys() : Object.keys(twin);
    for (const key of keys) {
      const value = target[key];
      const other = twin[key];
      if (typeof value === "number" && typeof other === "string") target[key] = toBigint(other);
      else if (typeof value === "object" && value !== null) {
        pending.push([value as Container, other as Container]);
      }
    }
  }
  return root.value;
}

function toBigint(digits: string): bigint {
  const limit = MAX_BIGINT_DIGITS;
  if (digits.length - (digits.startsWith("-") ? 1 : 0) <= limit) return BigInt(digits);
  const message = `A whole number has more than ${limit} digits. Pass { largeIntegers: "string" } to read it.`;
  throw new HeadraceError("ERR_LIMIT", message, { limit });
}

function notExact(json: string, { start, end }: Span): HeadraceError {
  const digits = end - start > 40 ? `${json.slice(start, start + 40)}…` : json.slice(start, end);
  return new HeadraceError(
    "ERR_PARSE",
    `The whole number ${digits} is too large for JavaScript to hold exactly. Pass { largeIntegers: "bigint" } or "string" to read it.`,
  );
}
