// Under the header `id,amount,note`, the row `1,1,250,` has a blank field too many. Either the file
// ends its rows in a delimiter, or the row has an unquoted 1,250 and no note. Only other rows can
// tell.
import { isBlank } from "../scan/dialect.ts";
import type { CsvRecord } from "../scan/record.ts";
import { isNumberLike } from "./lines.ts";

/**
 * The number of fields that rows have in this CSV file if they end in delimiters that the header
 * lacks, or else `undefined`. `headerCount` is the header's number of fields, and `width` is that
 * number without unnamed columns at the end. `rows` are the first rows that fit the header.
 */
export function paddedFieldCount(
  rows: readonly CsvRecord[],
  width: number,
  headerCount: number,
): number | undefined {
  const counts = new Set(rows.map(({ fields }) => fields.length));
  return [...counts]
    .sort((a, b) => b - a)
    .find((count) => count > headerCount && isUsualCount(rows, count, width - 1));
}

/**
 * Whether the file's rows normally have `count` fields. `last` is the index of the last named
 * column.
 */
function isUsualCount(rows: readonly CsvRecord[], count: number, last: number): boolean {
  const long = rows.filter(({ fields }) => fields.length === count);
  const short = rows.filter(({ fields }) => fields.length < count);
  if (short[0] === rows[0]) return long.length > 2 * short.length && !long.every(hasSplitValue);
  // `Total,50` under `1,5,` lacks nothing but the delimiter. `2,40,` or `2,40,paid` under
  // `1,1,250,` has another kind of last value, which suggests that the values of the long rows have
  // shifted.
  const kindOf = ({ fields }: CsvRecord) => !isBlank(fields[last]!) && +isNumberLike(fields[last]!);
  const unlike = short.filter((row) => !long.some((other) => kindOf(other) === kindOf(row)));
  if (long.every(hasSplitValue)) return unlike.length === 0 && long.length > short.length;
  // Without such a sign, it takes a blank last value, or long rows that may end in a decimal comma.
  const mayBeDecimal = long.every(({ fields }) =>
    /^-?\d+,\d+$/.test(`${fields[last - 1]},${fields[last]}`),
  );
  const contrary = unlike.filter(({ fields }) => mayBeDecimal || isBlank(fields[last]!));
  return long.length >= short.length && long.length > 2 * contrary.length;
}

/**
 * Whether two neighbouring fields look like one value that held the delimiter: `1,250` or
 * `Lee, Al`.
 */
function hasSplitValue({ fields }: CsvRecord): boolean {
  return /(?:^|\n)\D?\d{1,3}\n\d{3}(?!\d)|\n \S/.test(fields.join("\n"));
}
