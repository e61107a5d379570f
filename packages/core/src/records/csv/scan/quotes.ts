// The rules for quotes and escapes inside a field, which `FieldSplitter` needs for few records.
import { TextBuffer } from "../../../text/text-buffer.ts";
import type { Dialect } from "./dialect.ts";

const SHORT_TEXT = 4096;

/**
 * Turns each doubled quote into one. Every quote in `text` must be doubled. `replaceAll` is slower
 * than this loop. Both it and `+=` take tens of bytes of memory per match, so long text goes
 * through a `TextBuffer`.
 */
export function unescapeQuotes(text: string, quote: string): string {
  const long = text.length > SHORT_TEXT ? new TextBuffer() : undefined;
  let short = "";
  let from = 0;
  for (let at = text.indexOf(quote); at !== -1; at = text.indexOf(quote, from)) {
    if (long) long.add(text.slice(from, at + 1));
    else short += text.slice(from, at + 1);
    from = at + 2;
  }
  return (long?.take() ?? short) + text.slice(from);
}

/**
 * Removes the `escape` character before a quote, a delimiter or itself. Before anything else it is
 * text, as in `C:\temp`. In a quoted field, doubled quotes still count as one.
 */
export function removeEscapes(
  text: string,
  dialect: Dialect,
  delimiter: string,
  isQuoted: boolean,
): string {
  const { quote, escape: mark } = dialect;
  if (!text.includes(mark)) return isQuoted ? unescapeQuotes(text, quote) : text;
  const result = new TextBuffer();
  let from = 0;
  for (let at = 0; at < text.length - 1; at++) {
    const next = text[at + 1];
    const isEscape = text[at] === mark && (next === quote || next === delimiter || next === mark);
    if (!isEscape && !(isQuoted && text[at] === quote)) continue;
    result.add(text.slice(from, at));
    from = ++at;
  }
  return result.take() + text.slice(from);
}

/** Whether an odd number of escapes stands right before `index`. */
export function isEscaped(text: string, index: number, mark: string): boolean {
  let start = index;
  while (text[start - 1] === mark) start--;
  return (index - start) % 2 === 1;
}

/**
 * Whether the quotes in a record's unquoted fields, which are `values`, could be more than text.
 * `5" disk` is text. But `\"` may be an escaped quote, and the fields `A7"Bolt` and ` M6"` may be
 * `A7,"Bolt, M6"` with a delimiter lost.
 */
export function mayBeQuoting(values: readonly string[], raw: string, dialect: Dialect): boolean {
  if (dialect.escape === "" && raw.includes(`\\${dialect.quote}`)) return true;
  const isLeftOpen = (value: string) =>
    value.split('"').length % 2 === 0 && /"[^"\s][^"]*$/.test(value);
  return values.slice(0, -1).some(isLeftOpen);
}
