import { type Container, indentAfter, type JsonSource } from "./json-source.ts";

/** How a file lays out its JSON, for the parts that are new. */
export interface JsonStyle {
  eol: string;
  /** One level of indentation, or `undefined` for a file on one line. */
  step: string | undefined;
  /** What follows a colon, and a comma within a line. */
  space: string;
}

/** A file that shows no style, such as `{}`, gets that of `JSON.stringify(value, null, 2)`. */
export function styleOf({ containers, after }: JsonSource): JsonStyle {
  const filled = [...containers.values()].filter(({ members }) => members.length > 0);
  const spread = filled.find(isSpread);
  const lead = spread?.members.at(-1)?.lead;
  const eol = /\r\n?|\n/.exec(lead ?? after)?.[0] ?? "\n";
  const keyed = filled.find(({ value }) => !Array.isArray(value))?.members[0]?.head;
  const gap = keyed ?? (spread ? " " : (filled[0]?.members[1]?.lead ?? (filled[0] ? "" : " ")));
  const space = gap.endsWith(" ") ? " " : "";
  if (spread) return { eol, space, step: indentAfter(lead!, "").slice(spread.indent.length) };
  return { eol, space, step: filled.length === 0 ? "  " : undefined };
}

/** Whether a container's members stand on lines of their own. */
export function isSpread({ members }: Container): boolean {
  return /[\r\n]/.test(members.at(-1)?.lead ?? "");
}
