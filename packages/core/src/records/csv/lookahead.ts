import { type Dialect, MAX_TITLE_ROWS, SAMPLE_LENGTH, SAMPLE_ROWS } from "./dialect.ts";
import type { Layout } from "./layout.ts";
import { type CsvRecord, copyRecord } from "./record.ts";
import { readFirstColumn } from "./row-numbers.ts";
import { findAnyTable, isNumberLike } from "./table-shape.ts";

type Take = (record: CsvRecord) => void;

/**
 * Holds back an opening record whose meaning depends on those after it, until they have shown:
 *
 * - whether a blank field too many, as in `1,1,250,`, is a delimiter that ends every row;
 * - whether an unnamed first column counts the rows;
 * - which line is the real header, if the first was a title.
 *
 * Most files raise none of these questions, and none of their records is held.
 */
export class Lookahead {
  readonly #layout: Layout;
  readonly #dialect: Dialect;
  #held: CsvRecord[] = [];
  #heldLength = 0;
  #seeksHeader = false;
  /** The last line of text before the held records. */
  #lineAbove: number;

  constructor(layout: Layout, dialect: Dialect, lineAbove: number) {
    this.#layout = layout;
    this.#dialect = dialect;
    this.#lineAbove = lineAbove;
  }

  /** Whether no later record would be held. */
  get isOver(): boolean {
    const layout = this.#layout;
    if (this.#held.length > 0 || !layout.hasStarted) return false;
    return !layout.mayBeTitle || this.#lineAbove > this.#dialect.skipRows + MAX_TITLE_ROWS;
  }

  /** Gives `take` the records that can be read now, in their order. */
  offer(record: CsvRecord, take: Take): void {
    if (this.#held.length === 0) {
      this.#seeksHeader = this.#mayBeUnderTitle(record);
      if (!this.#isInDoubt([record])) {
        this.#pass(record, take);
        return;
      }
    }
    this.#heldLength += record.raw.length;
    const most = this.#seeksHeader ? MAX_TITLE_ROWS : SAMPLE_ROWS;
    const isFull = this.#held.push(copyRecord(record)) >= most || this.#heldLength >= SAMPLE_LENGTH;
    if (isFull || !this.#isInDoubt(this.#held)) this.flush(take);
  }

  /** Decides by the records that are held, and gives them to `take`. */
  flush(take: Take): void {
    const held = this.#held;
    if (held.length === 0) return;
    this.#held = [];
    this.#heldLength = 0;
    const layout = this.#layout;
    if (this.#seeksHeader) {
      const filled = held.filter(({ isEmpty }) => !isEmpty);
      layout.realHeader ??= findAnyTable(filled, this.#lineAbove, this.#dialect)?.header;
    }
    if (!layout.hasStarted) layout.learn(held);
    for (const record of held) this.#pass(record, take);
  }

  #pass(record: CsvRecord, take: Take): void {
    if (!record.isEmpty) this.#lineAbove = record.lastLine;
    take(record);
  }

  #mayBeUnderTitle(record: CsvRecord): boolean {
    const layout = this.#layout;
    if (!layout.mayBeTitle || layout.realHeader || record.isEmpty) return false;
    if (layout.holdsValuesOf(record) || isNumberLike(record.fields[0]!)) return false;
    return layout.mayBeHeader(record) || record.line > this.#lineAbove + 1;
  }

  #isInDoubt(records: readonly CsvRecord[]): boolean {
    const layout = this.#layout;
    const rows = records.filter((record) => layout.holdsValuesOf(record));
    // Any line of notes fits a header of one column, so there a row that fits shows nothing.
    if (this.#seeksHeader && (rows.length === 0 || layout.width === 1)) return true;
    if (layout.hasStarted || rows.length === 0) return false;
    if (rows.every(({ fields }) => fields.length > layout.names.length)) return true;
    return layout.mayNumberRows && !readFirstColumn(layout.fitting(records)).isFinal;
  }
}
