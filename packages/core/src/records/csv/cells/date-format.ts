// Reads dates by a format such as "DD/MM/YYYY", for columns declared as `{ type: Date, format }`.

const MONTHS =
  "january february march april may june july august september october november december".split(
    " ",
  );
/**
 * As in POSIX, a year of two digits is in the 1900s from this one on, and otherwise in the 2000s.
 */
const FIRST_SHORT_YEAR = 69;

type Part =
  "year" | "month" | "day" | "hour" | "minute" | "second" | "fraction" | "half" | "offset";

/** What each token of a format stands for, and the text that it matches. */
const TOKENS: Record<string, [part: Part, pattern: string]> = {
  YYYY: ["year", "\\d{4}"],
  YY: ["year", "\\d\\d"],
  MMMM: ["month", "[a-z]{3,9}"],
  MMM: ["month", "[a-z]{3,9}"],
  MM: ["month", "\\d\\d?"],
  M: ["month", "\\d\\d?"],
  DD: ["day", "\\d\\d?"],
  D: ["day", "\\d\\d?"],
  HH: ["hour", "\\d\\d?"],
  H: ["hour", "\\d\\d?"],
  hh: ["hour", "0?[1-9]|1[0-2]"],
  h: ["hour", "0?[1-9]|1[0-2]"],
  mm: ["minute", "[0-5]\\d"],
  ss: ["second", "[0-5]\\d"],
  SSS: ["fraction", "\\d{1,9}"],
  A: ["half", "[ap]m"],
  Z: ["offset", "Z|[+-](?:[01]\\d|2[0-3])(?::?[0-5]\\d)?"],
};

/**
 * Makes the function that reads dates in `format`. It returns `undefined` for text in another form,
 * and for a day or time that does not exist. `option` names the format in the error for a bad one.
 */
export function dateReader(format: string, option = "format"): (text: string) => Date | undefined {
  const pattern = toPattern(format, (reason) => {
    return new RangeError(
      `${option} must be a format such as "DD/MM/YYYY HH:mm", but ${JSON.stringify(format)} ${reason}.`,
    );
  });
  return (text) => {
    const parts = pattern.exec(text)?.groups;
    return parts && toDate(parts);
  };
}

function toPattern(format: string, fail: (reason: string) => Error): RegExp {
  // A piece is literal text in square brackets, a run of one letter, or any other character.
  const pieces = format.match(/\[[^\]]*\]|([a-zA-Z])\1*|./gs) ?? [];
  const isDigits = (piece = "") => /^(?:YY|YYYY|MM?|DD?|HH?|hh?|mm|ss|SSS)$/.test(piece);
  const seen = new Set<Part>();
  const sources = pieces.map((piece, index) => {
    if (piece === "T" || !/^[a-z]/i.test(piece))
      return piece.replace(/^\[(.*)\]$/s, "$1").replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
    if (!TOKENS[piece])
      throw fail(`has ${piece}, which is none of ${Object.keys(TOKENS).join(", ")}`);
    const [part, source] = TOKENS[piece];
    if (seen.has(part)) throw fail(`has the ${part} twice`);
    seen.add(part);
    // With nothing between two numbers, only their lengths tell where one ends: 2031111 could be
    // two days.
    const isPacked =
      isDigits(piece) && (isDigits(pieces[index - 1]) || isDigits(pieces[index + 1]));
    if (isPacked && piece.length === 1) throw fail(`needs ${piece}${piece} next to another number`);
    // Without its "?", a pattern such as `\d\d?` needs both digits.
    return `(?<${part}>${isPacked ? source.replace("?", "") : source})`;
  });
  if (!seen.has("year") || !seen.has("month")) throw fail("lacks the year or the month");
  if (pieces.some((piece) => piece.startsWith("h")) !== seen.has("half"))
    throw fail("must have h and A together, or H for 24 hours");
  return new RegExp(`^${sources.join("")}$`, "i");
}

function toDate(parts: Partial<Record<Part, string>>): Date | undefined {
  const { year = "", month = "", day = "1", minute = "0", second = "0", fraction = "" } = parts;
  const century = year.length > 2 ? 0 : +year < FIRST_SHORT_YEAR ? 2000 : 1900;
  const monthIndex = /\d/.test(month)
    ? +month - 1
    : MONTHS.findIndex((name) => name.startsWith(month.toLowerCase()));
  let hour = Number(parts.hour ?? 0);
  if (parts.half) hour = (hour % 12) + (/p/i.test(parts.half) ? 12 : 0);
  // Unlike `Date.UTC`, this leaves the years 0 to 99 as they are.
  const date = new Date(0);
  date.setUTCFullYear(century + +year, monthIndex, +day);
  // A day that does not exist, such as 30 February, has rolled over into another month.
  if (date.getUTCMonth() !== monthIndex || hour > 23) return undefined;
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)?/.exec(parts.offset ?? "") ?? [];
  const offset = (sign === "-" ? -1 : 1) * (+hours * 60 + +minutes);
  date.setUTCHours(hour, +minute - offset, +second, +fraction.padEnd(3, "0").slice(0, 3));
  return date;
}

const USUAL_DAYS = [
  "DD/MM/YYYY",
  "MM/DD/YYYY",
  "YYYY/MM/DD",
  "DD/MM/YY",
  "MM/DD/YY",
  "YY/MM/DD",
  "DD/MMM/YYYY",
  "DD/MMM/YY",
];
const USUAL_TIMES = ["", " HH:mm", " HH:mm:ss", " HH:mm:ss.SSS", " h:mm A", " h:mm:ss A"];
let usualReaders: [format: string, read: (text: string) => unknown][] | undefined;

/** The usual formats that read this text, for an error to suggest. */
export function formatsFor(text: string): string[] {
  usualReaders ??= [..."/.- "]
    .flatMap((separator) => USUAL_DAYS.map((day) => day.replaceAll("/", separator)))
    .concat("MMM D, YYYY", "YYYYMMDD")
    .flatMap((day) => USUAL_TIMES.map((time) => [day + time, dateReader(day + time)]));
  return usualReaders.filter(([, read]) => read(text)).map(([format]) => format);
}
