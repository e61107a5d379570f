import { HeadraceError } from "../../errors.ts";
import { type LargeIntegers, parseJson } from "../../json/parse.ts";
import { LineSplitter } from "../../text/line-splitter.ts";
import type { TextMachine } from "../../text/text-stage.ts";
import type { BadRecords } from "../errors/bad-records.ts";
import { withPlace } from "./value-reader.ts";

const OPEN_BRACE = 0x7b;

/** The parser behind `parseNdjson`: one JSON value on each line. */
export class LineParser<T> implements TextMachine<T> {
  readonly #splitter: LineSplitter;
  readonly #bad: BadRecords;
  readonly #largeIntegers: LargeIntegers;
  #linesParsed = 0;

  constructor(largeIntegers: LargeIntegers, maxLength: number | undefined, bad: BadRecords) {
    this.#largeIntegers = largeIntegers;
    this.#splitter = new LineSplitter({ maxLength });
    this.#bad = bad;
  }

  get line(): number {
    return this.#splitter.line;
  }

  push(text: string, out: T[]): void {
    const lines: string[] = [];
    try {
      this.#splitter.push(text, lines);
    } catch (error) {
      throw this.line === 1 ? withArrayAdvice(error as HeadraceError) : error;
    } finally {
      // If a line is too long, the lines before it are still parsed, and an error in one of those
      // wins.
      this.#parse(lines, out);
    }
  }

  end(out: T[]): void {
    const lines: string[] = [];
    this.#splitter.end(lines);
    this.#parse(lines, out);
  }

  pending(): Promise<void> | undefined {
    return this.#bad.pending();
  }

  #parse(lines: string[], out: T[]): void {
    for (const raw of lines) {
      const line = ++this.#linesParsed;
      // A line that starts with "{" is the usual case, and needs no trimming. Trimming finds blank
      // lines, and also drops the byte-order marks in the middle of files that were joined.
      const json = raw.charCodeAt(0) === OPEN_BRACE ? raw : raw.trim();
      if (json === "") continue;
      try {
        out.push(parseJson(json, this.#largeIntegers) as T);
      } catch (cause) {
        const error = lineError(cause as Error, line, raw);
        // A limit always fails the flow. Other errors go to `onError`, or are thrown if there is
        // none.
        if (error.code === "ERR_LIMIT") throw error;
        this.#bad.report(error);
      }
    }
  }
}

function lineError(cause: Error, line: number, raw: string): HeadraceError {
  if (cause instanceof HeadraceError) return withPlace(cause, `Line ${line}`, { line, raw });
  const message = `Line ${line} is not valid JSON (${cause.message}). ${advice(raw.trim(), line)}`;
  return new HeadraceError("ERR_PARSE", message, { line, raw, cause });
}

function advice(json: string, line: number): string {
  // The line opens an array and does not close it, as in `[`, `[{` or `[{"id":1},`.
  if (line === 1 && /^\[\s*\{?$|^\[.*[,}]$/.test(json)) {
    return "The input looks like one array over many lines: read that with parseJsonArray(), or with json().";
  }
  if (/^\{\s*\{?$/.test(json)) {
    return "For values that span lines, pass { multiline: true }. Read one document with json() or parseJsonArray().";
  }
  return "Put one whole value on each line, or pass onError to skip such lines.";
}

/** A first line that is too long is often a whole export, written without line breaks. */
function withArrayAdvice(error: HeadraceError): HeadraceError {
  const message = `${error.message} If it is one large JSON document, use parseJsonArray().`;
  return new HeadraceError(error.code, message, { ...error });
}
