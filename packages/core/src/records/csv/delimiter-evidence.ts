import { HeadraceError } from "../../errors.ts";
import type { CsvRecord } from "./record.ts";
import { findTable } from "./table-shape.ts";

/** The opening rows of the input, as one candidate for the delimiter reads them. */
export type Trial = { delimiter: string; rows: CsvRecord[] };

/**
 * What the input opens with: a row that sets the width, rows that may be titles, or rows that no
 * candidate splits, which are left out of the trials.
 */
type Opening = "header" | "anyRow" | "plain";

/** The only candidate that splits the first row, if there is just one. */
export function byFirstRow(trials: Trial[]): string | undefined {
  const splitting = trials.filter(
    ({ rows: [row] }) => row && row.fields.length > 1 && !isMisquoted(row),
  );
  return splitting.length === 1 ? splitting[0]!.delimiter : undefined;
}

/** The candidate that gives the most rows of one width, if any gives enough. */
export function byShape(trials: Trial[], opening: Opening): string | undefined {
  return choose(trials, (trial) => score(trial, opening));
}

/** The candidate under which there is a table somewhere below `lineAbove`, however many notes come first. */
export function byTable(trials: Trial[], lineAbove: number): string | undefined {
  return choose(trials, ({ rows }) => {
    const table = findTable(rows, lineAbove);
    return table?.isEvident ? table.size : 0;
  });
}

/** The candidate with the highest score. It is `ERR_PARSE` if two do equally well. */
function choose(trials: Trial[], scoreOf: (trial: Trial) => number): string | undefined {
  const scores = trials.map(scoreOf);
  const top = Math.max(...scores);
  const best = trials.filter((_, index) => scores[index] === top);
  if (top === 0) return undefined;
  // Values often hold the other candidates, but hardly ever a tab.
  if (best.some(({ delimiter }) => delimiter === "\t")) return "\t";
  const [likely, rival] = best.filter((trial) => !isPunctuation(trial));
  if (likely && rival) throw ambiguous(likely, rival);
  return (likely ?? best.at(-1)!).delimiter;
}

function score({ rows }: Trial, opening: Opening): number {
  const byWidth = new Map<number, number>();
  for (const row of rows) {
    const width = row.fields.length;
    if (width > 1) byWidth.set(width, (byWidth.get(width) ?? 0) + (isMisquoted(row) ? 0.5 : 1));
  }
  if (opening === "header") return byWidth.get(rows[0]?.fields.length ?? 0) ?? 0;
  const fitting = Math.max(0, ...byWidth.values());
  // It takes a real table to outweigh a single column that has some punctuation in it.
  return opening === "plain" && fitting < Math.max(2, rows.length * 0.75) ? 0 : fitting;
}

function isMisquoted({ flaw }: CsvRecord): boolean {
  return flaw?.kind === "strayQuote" || flaw?.kind === "runawayQuote";
}

/** Whether the candidate only ever stands before a space, or is a comma inside a number. */
function isPunctuation({ delimiter, rows }: Trial): boolean {
  const data = rows.length > 1 ? rows.slice(1) : rows;
  return data.every(({ raw }) => !raw.replace(/\d,(?=\d)|[,;|] /g, "").includes(delimiter));
}

function ambiguous(one: Trial, other: Trial): HeadraceError {
  const { line, raw } = one.rows[0]!;
  return new HeadraceError(
    "ERR_PARSE",
    `The rows from line ${line} on make a table both with "${one.delimiter}" and with ` +
      `"${other.delimiter}" between fields. Pass the right one, as in { delimiter: "${other.delimiter}" }.`,
    { line, raw },
  );
}
