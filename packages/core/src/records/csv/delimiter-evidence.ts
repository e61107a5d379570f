import { HeadraceError } from "../../errors.ts";

/** The opening rows of the input, as one candidate for the delimiter reads them. */
export type Trial = {
  delimiter: string;
  rows: { width: number; misquoted: boolean; raw: string; line: number }[];
};

/**
 * What the input opens with: a row that sets the width, rows that may be titles, or rows that no
 * candidate splits, which are left out of the trials.
 */
type Opening = "header" | "anyRow" | "plain";

/** The only candidate that splits the first row, if there is just one. */
export function byFirstRow(trials: Trial[]): string | undefined {
  const splitting = trials.filter(({ rows: [row] }) => row && row.width > 1 && !row.misquoted);
  return splitting.length === 1 ? splitting[0]!.delimiter : undefined;
}

/** The candidate that gives the most rows of one width. It is `ERR_PARSE` if two do equally well. */
export function byShape(trials: Trial[], opening: Opening): string {
  const scores = trials.map((trial) => score(trial, opening));
  const top = Math.max(...scores);
  const best = trials.filter((_, index) => scores[index] === top);
  if (top === 0) return best[0]!.delimiter;
  // Values often hold the other candidates, but hardly ever a tab.
  if (best.some(({ delimiter }) => delimiter === "\t")) return "\t";
  const [likely, rival] = best.filter((trial) => !isPunctuation(trial));
  if (likely && rival) throw ambiguous(likely, rival);
  return (likely ?? best.at(-1)!).delimiter;
}

function score({ rows }: Trial, opening: Opening): number {
  const byWidth = new Map<number, number>();
  for (const { width, misquoted } of rows) {
    if (width > 1) byWidth.set(width, (byWidth.get(width) ?? 0) + (misquoted ? 0.5 : 1));
  }
  if (opening === "header") return byWidth.get(rows[0]?.width ?? 0) ?? 0;
  const fitting = Math.max(0, ...byWidth.values());
  // It takes a real table to outweigh a single column that has some punctuation in it.
  return opening === "plain" && fitting < Math.max(2, rows.length * 0.75) ? 0 : fitting;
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
