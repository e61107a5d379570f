import type { RowMapper } from "../rows/row-mapper.ts";
import type { CsvRecord } from "../scan/record.ts";

/** What a search has decided. */
export interface FoundHeader {
  mapper: RowMapper;
  /** The header, or `undefined` if the file has turned out to have none. */
  record: CsvRecord | undefined;
  /** The records under the header that the search had to see first. */
  rows: CsvRecord[];
}

/**
 * Looks for the header among the first records of a CSV file. `CsvParser` drops the search once it
 * has returned a result.
 */
export interface HeaderSearch {
  /** Takes the next record, and returns the header if the records so far settle it. */
  push(record: CsvRecord): FoundHeader | undefined;
  /** Decides by the records so far. `isEnd` tells that they are the whole file. */
  flush(isEnd: boolean): FoundHeader | undefined;
}
