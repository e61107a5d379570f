// The messages for JSON that the scanner refuses. They depend on nothing but the bad character and
// its position, so they are the same on every runtime and wherever the chunk borders fall.
import { HeadraceError } from "../../errors.ts";
import type { Position } from "./text-cursor.ts";

const EXPECTED = {
  value: "a value",
  valueOrClose: 'a value or "]"',
  key: "a key in double quotes",
  keyOrClose: 'a key in double quotes or "}"',
  colon: '":"',
  commaOrClose: '","',
  end: "the end of the document",
  string: "the rest of a string, in which that character must be escaped",
  escape: 'one of " \\ / b f n r t u after the backslash',
  hexDigit: "four hex digits after \\u",
  number: "the rest of a number",
  literal: "the rest of true, false or null",
};

/** What the scanner must read next. */
export type Expectation = keyof typeof EXPECTED;

export function where({ line, offset }: Position): string {
  return `(at character ${offset}, in line ${line})`;
}

/** `closer` is the bracket that would close the innermost array or object. */
export function syntaxError(
  character: string,
  expected: Expectation,
  closer: string,
  position: Position,
): HeadraceError {
  const wanted = EXPECTED[expected] + (expected === "commaOrClose" ? ` or "${closer}"` : "");
  const advice = adviceFor(character, expected, closer);
  const message = `The JSON has ${show(character)} ${where(position)} where it needs ${wanted}. ${advice}`;
  return new HeadraceError("ERR_PARSE", message, position);
}

/** What people often take for JSON, by its first character. */
const LOOKALIKES: Record<string, string> = {
  N: "JSON has no NaN or None: have its writer put null there.",
  I: "JSON has no Infinity: have its writer put null there.",
  "/": "JSON has no comments: remove them.",
  "'": "Strings in JSON have double quotes.",
  "`": "It looks like Markdown: remove the fence around the JSON.",
  "<": "It looks like HTML or XML, such as an error page.",
};

function adviceFor(character: string, expected: Expectation, closer: string): string {
  const lookalike =
    expected === "escape" || expected === "hexDigit" ? undefined : LOOKALIKES[character];
  if (lookalike) return lookalike;
  if (character === "\x1f" && expected === "value") {
    return "It looks like gzip: put decompress() before this.";
  }
  if (expected === "end") {
    return "For several values, one after another, use parseNdjson({ multiline: true }).";
  }
  const followsComma = expected === (closer === "]" ? "value" : "key");
  if (followsComma && character === closer) return "Remove the comma before it.";
  return "Repair it there, or export it again.";
}

export function cutShort(isEmpty: boolean, position: Position): HeadraceError {
  const message = isEmpty
    ? "The input is empty, and so is no JSON document. An array without elements is written []."
    : `The JSON ends in the middle of a value ${where(position)}. It was cut short: fetch or export it again.`;
  return new HeadraceError("ERR_PARSE", message, position);
}

export function tooDeep(limit: number, position: Position): HeadraceError {
  const message = `The JSON nests more than ${limit} levels deep ${where(position)}. Check that its writer closes its brackets.`;
  return new HeadraceError("ERR_LIMIT", message, { ...position, limit });
}

/** A character outside ASCII goes by its number, since it may be invisible or look like a quote. */
function show(character: string): string {
  const code = character.charCodeAt(0);
  if (code < 0x7f) return JSON.stringify(character);
  return `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}
