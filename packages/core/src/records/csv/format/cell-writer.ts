import {
  type Escapes,
  escapesOf,
  NO_ESCAPES,
  putText,
  REFUSED,
} from "../../../encoding/put-utf8.ts";
import { DELIMITERS } from "../scan/dialect.ts";

const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const BOM = 0xfeff;

// Text that a spreadsheet would run. Spreadsheets also start a formula at the full-width forms of =
// @ + and -, and may ignore white space before the sign.
const FORMULA = /^(?:[\t\r]|\s*(?:[=@＝＠]|[+\-＋－].))/s;
const SIGNED_NUMBER = /^ *[+-][.,]?\d[\d.,]*(?:e[+-]?\d+)?%? *$/i;
const DIRECTIVE = /^(?:sep=|#TYPE )/i;

/**
 * Writes text as a CSV field, so that readers get the same text back and spreadsheets do not run
 * it.
 */
export class CellWriter {
  readonly #delimiter: number;
  readonly #escapeFormulas: boolean;
  /** Refuses the characters that need quotes wherever they are. It is made when first needed. */
  #unquoted: Escapes | undefined;

  constructor(delimiter: string, escapeFormulas: boolean) {
    this.#delimiter = delimiter.charCodeAt(0);
    this.#escapeFormulas = escapeFormulas;
  }

  write(value: string): string {
    if (value === "") return value;
    const text = this.#escapeFormulas && isFormula(value) ? `'${value}` : value;
    return this.#needsQuotes(text) ? quoted(text) : text;
  }

  /** Puts what `write` returns, as `putText` does. The delimiter must be ASCII. */
  put(value: string, bytes: Uint8Array, at: number): number {
    if (value === "") return at;
    this.#unquoted ??= escapesOf((c) => (this.#needsQuotes(`a${c}a`) ? quoted(c) : c));
    const hasPlainEnds =
      isLetterOrDigit(value.charCodeAt(0)) && value.charCodeAt(value.length - 1) > SPACE;
    const end = hasPlainEnds ? putText(value, this.#unquoted, bytes, at) : REFUSED;
    return end === REFUSED ? putText(this.write(value), NO_ESCAPES, bytes, at) : end;
  }

  /**
   * Also quotes the delimiters that are not in use. A reader could mistake one in the header, or in
   * a single column, for the real one.
   */
  writeQuotingDelimiters(value: string): string {
    const field = this.write(value);
    const misleads =
      field.charCodeAt(0) !== QUOTE && DELIMITERS.some((delimiter) => field.includes(delimiter));
    return misleads ? quoted(field) : field;
  }

  #needsQuotes(text: string): boolean {
    const delimiter = this.#delimiter;
    const first = text.charCodeAt(0);
    // Readers drop white space around fields, and a byte-order mark.
    if (first <= SPACE || first === BOM || text.charCodeAt(text.length - 1) <= SPACE) return true;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code === delimiter || (code <= QUOTE && (code === QUOTE || code === LF || code === CR)))
        return true;
    }
    return false;
  }
}

/**
 * Quotes the first field of a line that a reader would take for `sep=;` or PowerShell's `#TYPE`.
 */
export function quoteDirective(line: string, delimiter: string): string {
  if (!DIRECTIVE.test(line)) return line;
  const end = line.includes(delimiter) ? line.indexOf(delimiter) : line.length;
  return quoted(line.slice(0, end)) + line.slice(end);
}

function isFormula(text: string): boolean {
  return !isLetterOrDigit(text.charCodeAt(0)) && FORMULA.test(text) && !SIGNED_NUMBER.test(text);
}

/** A shortcut past the patterns. The range also has signs such as `[`, which start no formula. */
function isLetterOrDigit(code: number): boolean {
  return (code > 0x40 && code < 0x7f) || (code >= 0x30 && code <= 0x39);
}

/** Puts text in quotes, and doubles those in it. */
export function quoted(text: string): string {
  return `"${text.includes('"') ? text.replaceAll('"', '""') : text}"`;
}
