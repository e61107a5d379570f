import { findAnyTable } from "../detect/find-table.ts";
import { isNumberLike } from "../detect/lines.ts";
import { type Dialect, MAX_TITLE_ROWS, SAMPLE_LENGTH, SAMPLE_ROWS } from "../scan/dialect.ts";
import { type CsvRecord, copyRecord } from "../scan/record.ts";
import type { RowMapper } from "./row-mapper.ts";

type Emit = (record: CsvRecord) => void;

/**
 * Stands between the scanner and the `RowMapper` for the first rows under the header. It buffers a
 * record whose meaning depends on later ones, and those after it, until they have shown:
 *
 * - whether a blank field too many, as in `1,1,250,`, is a delimiter that ends every row;
 * - whether an unnamed column holds row numbers, values or nothing;
 * - which line is the real header, if the first was a title, so that the error can name it.
 *
 * Most files raise none of these questions, and their rows are not delayed.
 */
export class RowSampler {
  readonly #mapper: RowMapper;
  readonly #dialect: Dialect;
  /** The first records that were passed on. They count towards a decision about later ones. */
  readonly #emitted: CsvRecord[] = [];
  readonly #buffer: CsvRecord[] = [];
  #bufferLength = 0;
  /** Whether records are buffered to look for the real header further down. */
  #seeksHeader = false;
  /** Whether records are buffered for `RowMapper.learn`. */
  #needsSample = false;
  /** The number of the last line of text before the buffered records. */
  #lineAbove: number;

  constructor(mapper: RowMapper, dialect: Dialect, lineAbove: number) {
    this.#mapper = mapper;
    this.#dialect = dialect;
    this.#lineAbove = lineAbove;
  }

  /** Whether no later record would be buffered, so that the parser can do without the sampler. */
  get isDone(): boolean {
    if (this.#buffer.length > 0 || this.#isSampling) return false;
    return !this.#mapper.mayBeTitle || this.#lineAbove > this.#dialect.skipRows + MAX_TITLE_ROWS;
  }

  /** Takes the next record, and calls `emit` with those that can be read now, in their order. */
  push(record: CsvRecord, emit: Emit): void {
    if (this.#buffer.length === 0) this.#seeksHeader = this.#mayBeUnderTitle(record);
    this.#needsSample ||= this.#isSampling && this.#mapper.needsSample(record);
    this.#bufferLength += record.raw.length;
    const limit = this.#seeksHeader ? MAX_TITLE_ROWS : SAMPLE_ROWS;
    const count = this.#buffer.push(copyRecord(record));
    // A row that fits ends the search for another header, except that any line fits a single
    // column.
    const isSeeking = this.#seeksHeader && (this.#mapper.width === 1 || !this.#mapper.fits(record));
    if (count >= limit || this.#bufferLength >= SAMPLE_LENGTH || !(this.#needsSample || isSeeking))
      this.flush(emit);
  }

  /** Decides by the records seen so far, and calls `emit` with the buffered ones. */
  flush(emit: Emit): void {
    const records = this.#buffer.splice(0);
    const table = this.#seeksHeader
      ? findAnyTable(records, this.#lineAbove, this.#dialect)
      : undefined;
    if (table?.header.isNames) this.#mapper.likelyHeader ??= table.header.record;
    if (this.#needsSample) this.#mapper.learn([...this.#emitted, ...records]);
    this.#needsSample = false;
    this.#bufferLength = 0;
    for (const record of records) {
      if (!record.isEmpty) this.#lineAbove = record.lastLine;
      if (this.#emitted.length < SAMPLE_ROWS) this.#emitted.push(record);
      emit(record);
    }
  }

  get #isSampling(): boolean {
    return this.#emitted.length < SAMPLE_ROWS || !this.#mapper.hasStarted;
  }

  /**
   * Whether a record that does not fit the header suggests that the header was a title or a note.
   */
  #mayBeUnderTitle(record: CsvRecord): boolean {
    const mapper = this.#mapper;
    if (!mapper.mayBeTitle || mapper.likelyHeader || record.isEmpty) return false;
    if (mapper.fits(record) || isNumberLike(record.fields[0]!)) return false;
    return mapper.mayBeHeader(record) || record.line > this.#lineAbove + 1;
  }
}
