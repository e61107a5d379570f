import { type Container, indentAfter, type JsonSource } from "./parser.ts";

/** How a file lays out its JSON. printer.ts follows it for the parts that `updateJson` adds. */
export interface JsonStyle {
  eol: string;
  /** One level of indentation, or `undefined` for a file on one line. */
  step: string | undefined;
  /** What follows a colon, and a comma within a line. */
  space: string;
}

/**
 * Infers the style from the first objects and arrays that show it. A file that shows none, such as
 * `{}`, gets the style of `JSON.stringify(value, null, 2)`.
 */
export function styleOf({ containers, after }: JsonSource): JsonStyle {
  const nonEmpty = [...containers.values()].filter(({ members }) => members.length > 0);
  const multiline = nonEmpty.find(isMultiline);
  const leading = multiline?.members.at(-1)?.leading;
  const eol = /\r\n?|\n/.exec(leading ?? after)?.[0] ?? "\n";
  const firstHead = nonEmpty.find(({ value }) => !Array.isArray(value))?.members[0]?.head;
  // An object shows the spacing after its first colon. A file of arrays shows it after a comma.
  const gap =
    firstHead ?? (multiline ? " " : (nonEmpty[0]?.members[1]?.leading ?? (nonEmpty[0] ? "" : " ")));
  const space = gap.endsWith(" ") ? " " : "";
  if (multiline)
    return { eol, space, step: indentAfter(leading!, "").slice(multiline.indent.length) };
  return { eol, space, step: nonEmpty.length === 0 ? "  " : undefined };
}

/** Whether a container's members stand on lines of their own. */
export function isMultiline({ members }: Container): boolean {
  return /[\r\n]/.test(members.at(-1)?.leading ?? "");
}
