import { describe } from "../../checks/check.ts";
import type { HeadraceError } from "../../errors.ts";
import { type Column, locate } from "./columns.ts";
import { MAX_TITLE_ROWS } from "./dialect.ts";
import { Layout } from "./layout.ts";
import { misquoted, missing, repeated } from "./problems.ts";
import { rowsThrough } from "./record.ts";
import type { Scanner } from "./scanner.ts";

/** Finds the header: the first row, or with declared columns the first row that has them all. */
export class HeaderSearch {
  readonly #columns: Column[] | undefined;
  #rows = 0;
  #closest: { lacking: number; error: HeadraceError } | undefined;

  constructor(columns: Column[] | undefined) {
    this.#columns = columns;
  }

  /** The layout that the scanner's record gives, or `undefined` if the record is a title. */
  offer(scanner: Scanner): Layout | undefined {
    const names = scanner.fields.map((name) => name.trim());
    const columns = this.#columns;
    const positions = locate(columns ?? names.map((name) => ({ name })), names);
    const lacking = columns?.filter((_, index) => positions[index]!.length === 0) ?? [];
    if (lacking.length > 0 && scanner.flaw?.kind !== "unclosedQuote") {
      if (!this.#closest || lacking.length < this.#closest.lacking) {
        this.#closest = {
          lacking: lacking.length,
          error: missing(
            scanner,
            lacking.map(({ name }) => name),
          ),
        };
      }
      if (++this.#rows > MAX_TITLE_ROWS) this.giveUp();
      return undefined;
    }
    if (scanner.flaw) throw misquoted(scanner, scanner.flaw, []);
    const twice = positions.find(
      (found) => found.length > 1 && (columns || names[found[0]!] !== ""),
    );
    if (twice) throw repeated(scanner, names[twice[0]!]!, twice);
    this.#closest = undefined;
    return new Layout(
      names,
      columns?.map((column, index) => ({ ...column, index: positions[index]![0]! })),
      rowsThrough(scanner),
    );
  }

  /** Whether a record has the declared columns among more names than `layout`, whose line was then a title. */
  outranks({ fields }: Scanner, layout: Layout): boolean {
    const count = (names: readonly string[]) => names.filter((name) => name.trim() !== "").length;
    if (!this.#columns || count(fields) <= count(layout.names)) return false;
    return locate(this.#columns, fields).every((found) => found.length > 0);
  }

  /** Fails if there were rows, none of which was the header. */
  giveUp(): void {
    if (this.#closest) throw this.#closest.error;
  }
}

/** The layout for names that the caller gives. */
export function givenLayout(names: readonly string[], columns: Column[] | undefined): Layout {
  const positions = locate(columns ?? [], names);
  const placed = columns?.map((column, index) => {
    const found = positions[index]!;
    if (found.length !== 1)
      throw new RangeError(`columns.${column.name} must fit exactly one of the names in header.`);
    return { ...column, index: found[0]! };
  });
  return new Layout(names, placed, undefined);
}

/** Checks the `header` option of reading and of writing, and copies its names. */
export function checkHeader(header: boolean | readonly string[]): boolean | string[] {
  if (typeof header === "boolean") return header;
  if (
    !Array.isArray(header) ||
    header.length === 0 ||
    !header.every((name) => typeof name === "string")
  ) {
    throw new TypeError(
      `header must be true, false or an array of one or more names, not ${describe(header)}.`,
    );
  }
  const seen = new Set<string>();
  for (const name of header) {
    if (seen.has(name) && name !== "")
      throw new RangeError(`header must not have ${describe(name)} twice.`);
    seen.add(name);
  }
  return [...header];
}
