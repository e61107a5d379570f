import { type Dialect, MAX_TITLE_ROWS, SAMPLE_LENGTH, SAMPLE_ROWS } from "./dialect.ts";
import type { Layout } from "./layout.ts";
import { type CsvRecord, copyRecord } from "./record.ts";
import { startsNumbering } from "./row-numbers.ts";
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
  /** The first records, whether held or not. */
  readonly #sample: CsvRecord[] = [];
  #seeksHeader = false;
  #needsSample = false;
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
    if (this.#held.length > 0 || !layout.hasStarted || this.#sample.length < SAMPLE_ROWS)
      return false;
    return !layout.mayBeTitle || this.#lineAbove > this.#dialect.skipRows + MAX_TITLE_ROWS;
  }

  /** Gives `take` the records that can be read now, in their order. */
  offer(record: CsvRecord, take: Take): void {
    const isSampled = this.#sample.length < SAMPLE_ROWS || !this.#layout.hasStarted;
    if (this.#sample.length < SAMPLE_ROWS) this.#sample.push(copyRecord(record));
    if (this.#held.length === 0) {
      this.#seeksHeader = this.#mayBeUnderTitle(record);
      this.#needsSample = isSampled && this.#dependsOnSample(record);
      if (!this.#needsSample && !this.#isInDoubt([record])) {
        this.#pass(record, take);
        return;
      }
    }
    this.#heldLength += record.raw.length;
    const most = this.#seeksHeader ? MAX_TITLE_ROWS : SAMPLE_ROWS;
    const isFull = this.#held.push(copyRecord(record)) >= most || this.#heldLength >= SAMPLE_LENGTH;
    this.#needsSample ||= isSampled && this.#dependsOnSample(record);
    if (isFull || !(this.#needsSample || this.#isInDoubt(this.#held))) this.flush(take);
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
    if (this.#needsSample)
      layout.learn([...this.#sample.filter(({ line }) => line < held[0]!.line), ...held]);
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
    return this.#seeksHeader && (rows.length === 0 || layout.width === 1);
  }

  #dependsOnSample(record: CsvRecord): boolean {
    const layout = this.#layout;
    if (!layout.holdsValuesOf(record)) return false;
    if (record.fields.length > layout.names.length) return true;
    return !layout.hasStarted && layout.mayNumberRows && startsNumbering(record);
  }
}
