// The rules by which `DelimiterDetector` chooses among the possible delimiters.
import { HeadraceError } from "../../../errors.ts";
import { isBlank } from "../scan/dialect.ts";
import type { CsvRecord } from "../scan/record.ts";
import { findTable } from "./find-table.ts";
import { isComment, isPunctuated } from "./lines.ts";
import { looksLikeTitle } from "./titles.ts";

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
export function byFirstRow(candidates: Candidate[]): Candidate | undefined {
  const splitting = candidates.filter(
    ({ rows: [row] }) => row && row.fields.length > 1 && !isMisquoted(row),
  );
  return splitting.length === 1 ? splitting[0] : undefined;
}

/** The candidate that gives the most rows of one width, if any gives enough. */
export function byFieldCount(candidates: Candidate[], firstRow: FirstRow): string | undefined {
  return choose(candidates, (candidate) => score(candidate, firstRow));
}

/**
 * The candidate under which there is a table somewhere below `lineAbove`, however many notes come
 * first.
 */
export function byTable(candidates: Candidate[], lineAbove: number): string | undefined {
  return choose(candidates, ({ rows }) => {
    const table = findTable(rows, lineAbove);
    return table?.isLikely ? table.rows.length : 0;
  });
}

/**
 * The candidate that makes a table with a clear header below the first line of the file, if just
 * one does. That outweighs the first line, which is then a title such as `Stock, May`.
 */
export function byTitledTable(candidates: Candidate[], lineAbove: number): string | undefined {
  if (lineAbove === 0 && candidates.some(startsWithHeader)) return undefined;
  const clear = candidates.flatMap(({ delimiter, rows }) => {
    const table = findTable(rows, lineAbove);
    if (!table?.header.isNames) return [];
    const { header, above, numberColumns, isLikely } = table;
    const isUnderComments = above.length > 0 && above.every(({ record }) => isComment(record));
    // Under a first line that nothing splits, the file may be a single column, so that takes more.
    const isMarked = header.isSetApart && (lineAbove === 0 || isLikely);
    const isClear = isUnderComments || isMarked || (isLikely && numberColumns.length > 0);
    return isClear ? { delimiter, isTitled: lineAbove > 0 || above.length > 0 } : [];
  });
  return clear.length === 1 && clear[0]!.isTitled ? clear[0]!.delimiter : undefined;
}

/** Whether the second row, and most others, have the fields of the first. */
function startsWithHeader({ rows: [first, ...rows] }: Candidate): boolean {
  if (!first || !rows[0] || first.fields.length < 2 || !isAsWide(first, rows[0])) return false;
  return rows.filter((row) => isAsWide(first, row)).length >= 0.75 * rows.length;
}

/** Whether two records have the same number of fields, but for delimiters at the end of one. */
function isAsWide({ fields: one }: CsvRecord, { fields: other }: CsvRecord): boolean {
  const shared = Math.min(one.length, other.length);
  return shared > 1 && [...one.slice(shared), ...other.slice(shared)].every(isBlank);
}

/** Whether the second row confirms the delimiter that the first row suggests. */
export function isConfirmed({ rows: [first, second] }: Candidate): boolean {
  if (!first || !second || !isAsWide(first, second) || isComment(second)) return false;
  return !(isPunctuated(first) && looksLikeTitle(first, second));
}

/**
 * The delimiter with the highest score, or `undefined` if all score 0. In a tie a tab wins, and a
 * delimiter that looks like punctuation loses. If two are still level, it throws `ERR_PARSE`.
 */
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

/**
 * The number of rows that have the same number of fields. A row with misplaced quotes counts half.
 */
function score({ rows }: Candidate, firstRow: FirstRow): number {
  const byWidth = new Map<number, number>();
  for (const row of rows) {
    const width = row.fields.length;
    if (width > 1) byWidth.set(width, (byWidth.get(width) ?? 0) + (isMisquoted(row) ? 0.5 : 1));
  }
  if (firstRow === "header") {
    const width = rows[0]?.fields.length ?? 0;
    // A row that differs by a delimiter at its end counts a little less, so that an exact fit wins.
    const near = rows.filter((row) => row.fields.length !== width && isAsWide(rows[0]!, row));
    return (byWidth.get(width) ?? 0) + 0.9 * near.filter((row) => !isMisquoted(row)).length;
  }
  const fitting = Math.max(0, ...byWidth.values());
  // It takes a real table to outweigh a single column that has some punctuation in it.
  return firstRow === "afterUnsplit" && fitting < Math.max(2, rows.length * 0.75) ? 0 : fitting;
}

function isMisquoted({ flaw, hasInnerQuote }: CsvRecord): boolean {
  return hasInnerQuote || flaw?.kind === "strayQuote" || flaw?.kind === "runawayQuote";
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
    `The rows from line ${line} on make a table both with "${one.delimiter}" and with "${other.delimiter}" between ` +
      `fields. Pass the right one: { delimiter: "${one.delimiter}" } or { delimiter: "${other.delimiter}" }.`,
    { line, raw },
  );
}
