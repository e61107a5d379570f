// The rules by which `DelimiterDetector` chooses among the possible delimiters.
import { HeadraceError } from "../../../errors.ts";
import type { CsvRecord } from "../scan/record.ts";
import { findTable } from "./find-table.ts";

/** A possible delimiter, and the first rows of the input as it splits them. */
export type Candidate = { delimiter: string; rows: CsvRecord[] };

/**
 * What is known about the first row of the candidates:
 *
 * - `"header"`: it sets the number of fields that the others should have.
 * - `"maybeTitle"`: it may be a title, because the `columns` option skips those.
 * - `"afterUnsplit"`: lines that no candidate splits came before it, so the file may be a single column.
 */
type FirstRow = "header" | "maybeTitle" | "afterUnsplit";

/** The only candidate that splits the first row, if there is just one. */
export function byFirstRow(candidates: Candidate[]): string | undefined {
  const splitting = candidates.filter(
    ({ rows: [row] }) => row && row.fields.length > 1 && !isMisquoted(row),
  );
  return splitting.length === 1 ? splitting[0]!.delimiter : undefined;
}

/** The candidate that gives the most rows of one width, if any gives enough. */
export function byFieldCount(candidates: Candidate[], firstRow: FirstRow): string | undefined {
  return choose(candidates, (candidate) => score(candidate, firstRow));
}

/** The candidate under which there is a table somewhere below `lineAbove`, however many notes come first. */
export function byTable(candidates: Candidate[], lineAbove: number): string | undefined {
  return choose(candidates, ({ rows }) => {
    const table = findTable(rows, lineAbove);
    return table?.isLikely ? table.size : 0;
  });
}

/** The candidate with the highest score. It is `ERR_PARSE` if two do equally well. */
function choose(
  candidates: Candidate[],
  scoreOf: (candidate: Candidate) => number,
): string | undefined {
  const scores = candidates.map(scoreOf);
  const top = Math.max(...scores);
  const best = candidates.filter((_, index) => scores[index] === top);
  if (top === 0) return undefined;
  // Values often hold the other candidates, but hardly ever a tab.
  if (best.some(({ delimiter }) => delimiter === "\t")) return "\t";
  const [likely, rival] = best.filter((candidate) => !isPunctuation(candidate));
  if (likely && rival) throw ambiguousError(likely, rival);
  return (likely ?? best.at(-1)!).delimiter;
}

/** The number of rows that have the same number of fields. A row with misplaced quotes counts half. */
function score({ rows }: Candidate, firstRow: FirstRow): number {
  const byWidth = new Map<number, number>();
  for (const row of rows) {
    const width = row.fields.length;
    if (width > 1) byWidth.set(width, (byWidth.get(width) ?? 0) + (isMisquoted(row) ? 0.5 : 1));
  }
  if (firstRow === "header") return byWidth.get(rows[0]?.fields.length ?? 0) ?? 0;
  const fitting = Math.max(0, ...byWidth.values());
  // It takes a real table to outweigh a single column that has some punctuation in it.
  return firstRow === "afterUnsplit" && fitting < Math.max(2, rows.length * 0.75) ? 0 : fitting;
}

function isMisquoted({ flaw }: CsvRecord): boolean {
  return flaw?.kind === "strayQuote" || flaw?.kind === "runawayQuote";
}

/** Whether the candidate only ever stands before a space, or is a comma inside a number. */
function isPunctuation({ delimiter, rows }: Candidate): boolean {
  const data = rows.length > 1 ? rows.slice(1) : rows;
  return data.every(({ raw }) => !raw.replace(/\d,(?=\d)|[,;|] /g, "").includes(delimiter));
}

function ambiguousError(one: Candidate, other: Candidate): HeadraceError {
  const { line, raw } = one.rows[0]!;
  return new HeadraceError(
    "ERR_PARSE",
    `The rows from line ${line} on make a table both with "${one.delimiter}" and with ` +
      `"${other.delimiter}" between fields. Pass the right one, as in { delimiter: "${other.delimiter}" }.`,
    { line, raw },
  );
}
