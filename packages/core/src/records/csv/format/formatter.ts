import { check, describe } from "../../../checks/check.ts";
import { is, kindOf } from "../../../checks/kinds.ts";
import { numberText } from "../../../encoding/number-text.ts";
import { NO_ESCAPES, putNumber, putText, REFUSED } from "../../../encoding/put-utf8.ts";
import { Stringifier } from "../../../json/stringifier.ts";
import { excerpt } from "../../errors/excerpt.ts";
import type { Formatter, PutRecord } from "../../format/format-stage.ts";
import { checkCharacter, checkHeader, checkNullValue, isBlank } from "../scan/dialect.ts";
import { CellWriter, quoteDirective, quoted } from "./cell-writer.ts";
import type { FormatCsvOptions } from "./options.ts";

/** What a formatter takes over from an earlier one. */
export interface CsvStart {
  /** The columns that the earlier one used. */
  columns?: readonly string[] | undefined;
  /** Whether the file has rows already, and so needs no header and no byte-order mark. */
  hasRows?: boolean | undefined;
}

/** Writes objects or arrays as CSV: one string for the header, and one for each row. */
export class CsvFormatter implements Formatter<object> {
  readonly #delimiter: string;
  readonly #eol: string;
  readonly #bom: string;
  readonly #nullValue: string | undefined;
  readonly #writesHeader: boolean;
  readonly #cells: CellWriter;
  /** Whether no number can contain the delimiter. */
  readonly #plainNumbers: boolean;
  /** Whether the options allow `put`. */
  readonly #canPut: boolean;
  readonly #json = new Stringifier();
  #names: readonly string[] | undefined;
  /** `#names` as a set, made when a row's keys first differ from the header. */
  #known: Set<string> | undefined;
  /** The number of the current row, for errors. */
  #row = 0;
  #hasRows: boolean;
  /** Whether a line has been written. Only the first line gets the byte-order mark. */
  #started: boolean;

  constructor(
    {
      header = true,
      delimiter = ",",
      eol = "\n",
      bom = false,
      escapeFormulas = true,
      nullValue,
    }: FormatCsvOptions,
    { columns, hasRows = false }: CsvStart = {},
  ) {
    const names = checkHeader(header);
    if (checkCharacter("delimiter", delimiter) === '"')
      throw new RangeError("delimiter must not be the quote.");
    check.choice("eol", eol, ["\n", "\r\n", "\r"]);
    this.#delimiter = delimiter;
    this.#eol = eol;
    this.#nullValue = checkNullValue(nullValue, delimiter, '"');
    this.#bom = check.boolean("bom", bom) ? "\uFEFF" : "";
    this.#writesHeader = names !== false;
    this.#names = typeof names === "boolean" ? columns : names;
    this.#started = this.#hasRows = hasRows;
    this.#cells = new CellWriter(delimiter, check.boolean("escapeFormulas", escapeFormulas));
    this.#plainNumbers = !/[\w.+-]/.test(delimiter);
    this.#canPut = this.#plainNumbers && delimiter <= "\x7f" && this.#nullValue === undefined;
  }

  get columns(): readonly string[] | undefined {
    return this.#names;
  }

  format(rows: readonly object[], out: string[]): void {
    for (const row of rows) this.push(row, out);
  }

  push(row: object, out: string[], number = this.#row + 1): void {
    this.#row = number;
    if (typeof row !== "object" || row === null) throw this.#notARow(row);
    const isArray = Array.isArray(row);
    if (!isArray && !this.#names) this.#names = this.#keysOf(row);
    if (!this.#hasRows) this.#writeHeader(out);
    this.#hasRows = true;
    const values = isArray ? this.#checkWidth(row) : this.#valuesOf(row);
    const nullValue = this.#nullValue;
    this.#writeLine(
      nullValue === undefined ? this.#join(values) : this.#joinWithNulls(values, nullValue),
      out,
    );
  }

  shortcut(bytes: Uint8Array): PutRecord<object> | undefined {
    return this.#canPut ? (row, at) => this.put(row, bytes, at) : undefined;
  }

  /** Like `push`, but into bytes: see `PutRecord`. */
  put(row: object, bytes: Uint8Array, at: number, number = this.#row + 1): number {
    if (!this.#canPut || !this.#hasRows || typeof row !== "object" || row === null) return REFUSED;
    this.#row = number;
    const values = Array.isArray(row) ? this.#checkWidth(row) : this.#names && this.#valuesOf(row);
    const end = values ? this.#putLine(values, bytes, at) : REFUSED;
    if (end === REFUSED) this.#row--;
    return end;
  }

  end(out: string[]): void {
    if (!this.#hasRows) this.#writeHeader(out);
    if (!this.#started && this.#bom !== "") out.push(this.#bom);
  }

  #writeHeader(out: string[]): void {
    if (!this.#names || !this.#writesHeader) return;
    const fields = this.#names.map((name) =>
      name === "" ? '""' : this.#cells.writeQuotingDelimiters(name),
    );
    this.#writeLine(fields.join(this.#delimiter), out);
  }

  #writeLine(line: string, out: string[]): void {
    out.push(
      (this.#started ? line : this.#bom + quoteDirective(line, this.#delimiter)) + this.#eol,
    );
    this.#started = true;
  }

  #join(values: readonly unknown[]): string {
    const delimiter = this.#delimiter;
    let line = "";
    let isEmpty = true;
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      let field: string;
      if (typeof value === "number" && this.#plainNumbers) {
        field = numberText(value);
      } else {
        const text = typeof value === "string" ? value : this.#toText(value, index);
        field =
          values.length === 1 ? this.#cells.writeQuotingDelimiters(text) : this.#cells.write(text);
      }
      isEmpty &&= isBlank(field);
      line = index === 0 ? field : line + delimiter + field;
    }
    // Readers skip a row of bare delimiters, so its empty fields are quoted.
    return isEmpty && values.length > 0
      ? `"${line.replaceAll(delimiter, `"${delimiter}"`)}"`
      : line;
  }

  /** Like `#join`, but into bytes. It refuses a single column and a row of blanks. */
  #putLine(values: readonly unknown[], bytes: Uint8Array, at: number): number {
    const delimiter = this.#delimiter.charCodeAt(0);
    let isEmpty = true;
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (index > 0) bytes[at++] = delimiter;
      if (typeof value === "number") {
        at = putNumber(value, bytes, at);
        isEmpty = false;
      } else {
        const text = typeof value === "string" ? value : this.#toText(value, index);
        at = this.#cells.put(text, bytes, at);
        if (at === REFUSED) return REFUSED;
        isEmpty &&= isBlank(text);
      }
    }
    at = putText(this.#eol, NO_ESCAPES, bytes, at);
    return isEmpty || values.length < 2 || at > bytes.length ? REFUSED : at;
  }

  /** Like `#join`, but only `null` and `undefined` come out as a bare `nullValue`. */
  #joinWithNulls(values: readonly unknown[], nullValue: string): string {
    const isAlone = values.length === 1;
    const fields = Array.from(values, (value, index) => {
      if (value === null || value === undefined) return nullValue;
      const text = typeof value === "string" ? value : this.#toText(value, index);
      const field = isAlone ? this.#cells.writeQuotingDelimiters(text) : this.#cells.write(text);
      // PostgreSQL takes a line of `\.` for the end of the data.
      return field === nullValue || (isAlone && field === "\\.") ? quoted(field) : field;
    });
    // Readers skip a row of bare delimiters, unless that is how a row of nulls looks.
    const isEmpty = nullValue !== "" && fields.every(isBlank);
    const quoteText = (field: string) => (field === nullValue ? field : quoted(field));
    return (isEmpty ? fields.map(quoteText) : fields).join(this.#delimiter);
  }

  #toText(value: unknown, index: number): string {
    if (value === null || value === undefined) return "";
    if (typeof value === "number" || typeof value === "boolean" || typeof value === "bigint")
      return String(value);
    const text = typeof value === "object" ? objectText(value, this.#json) : undefined;
    if (text !== undefined) return text;
    const name = this.#names?.[index];
    throw new TypeError(
      `Row ${this.#row} has ${is.date(value) ? "an invalid date" : describe(value)} in column ` +
        `${name === undefined ? index + 1 : excerpt(name)}, which has no form as text. Convert it with map first.`,
    );
  }

  #checkWidth(row: unknown[]): unknown[] {
    if (!this.#names || row.length === this.#names.length) return row;
    throw new TypeError(
      `Row ${this.#row} has ${row.length} values but the header has ${this.#names.length} names.`,
    );
  }

  #valuesOf(row: object): unknown[] {
    const names = this.#names!;
    const record = row as Record<string, unknown>;
    const values = new Array<unknown>(names.length);
    let count = 0;
    // Nearly always the keys come in the header's order, and engines read those of a for-in loop
    // fastest.
    for (const key in record) {
      if (key !== names[count]) return this.#valuesByName(record, names);
      values[count++] = record[key];
    }
    return count === names.length ? values : this.#valuesByName(record, names);
  }

  #valuesByName(row: Record<string, unknown>, names: readonly string[]): unknown[] {
    if (isCollection(row)) throw this.#notARow(row);
    this.#known ??= new Set(names);
    for (const key of Object.keys(row)) {
      if (this.#known.has(key) || row[key] === undefined) continue;
      throw new TypeError(
        `Row ${this.#row} has the key ${excerpt(key)}, which the header lacks. ` +
          "Pass every column in header, or leave the key out with map.",
      );
    }
    // A getter of the row's class counts, but not what every object inherits, such as
    // `constructor`.
    return names.map((name) =>
      name in Object.prototype && !Object.hasOwn(row, name) ? undefined : row[name],
    );
  }

  #keysOf(row: object): string[] {
    if (isCollection(row)) throw this.#notARow(row);
    const keys = Object.keys(row);
    if (keys.length > 0) return keys;
    throw new TypeError(
      `Row ${this.#row} has no keys to make a header of. Pass the names as header.`,
    );
  }

  #notARow(row: unknown): TypeError {
    return new TypeError(
      `Row ${this.#row} must be a plain object or an array, not ${describe(row)}.`,
    );
  }
}

/**
 * Whether an object keeps its content somewhere else than in its keys, as a Map, a byte array or a
 * promise does.
 */
function isCollection(row: object): boolean {
  return Symbol.iterator in row || kindOf(row) === "Promise" || is.date(row);
}

/**
 * A date as ISO 8601, plain data as JSON, and the likes of a URL or a decimal as they print
 * themselves.
 */
function objectText(value: object, json: Stringifier): string | undefined {
  if (is.date(value)) return Number.isNaN(value.getTime()) ? undefined : value.toISOString();
  if (ArrayBuffer.isView(value)) return undefined;
  if (Array.isArray(value) || is.plainObject(value)) return json.stringify(value);
  if (printsItself(value)) return String(value);
  return isCollection(value) ? undefined : json.stringify(value);
}

/** Whether an object has a `toString` other than the one that all objects of its realm inherit. */
function printsItself(value: object): boolean {
  let root = value;
  while (Object.getPrototypeOf(root)) root = Object.getPrototypeOf(root);
  return value.toString !== root.toString;
}
