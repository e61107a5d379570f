import { HeadraceError } from "@headrace/core";
import { type Chunk, describe, type RecordFormatter } from "@headrace/core/internal";
import { KeyNames } from "./key-names.ts";
import type { PartsSettings } from "./options.ts";
import { Part } from "./part.ts";
import type { PartBuffer } from "./part-buffer.ts";
import type { Pattern } from "./pattern.ts";

// After a record that `put` did not take, this many go as text. So data that never suits it wastes
// few attempts.
const PUT_PAUSE = 256;

/** What is kept for each key. */
interface Series {
  /** The key as it is written in a file name. */
  keyName: string;
  /** The part that takes the key's next record, if that fits. */
  part: Part;
}

/** Formats each item, and decides which part it goes to. Only the items have a say in that. */
export class Splitter<T> {
  /** In the order of their first items. */
  readonly parts: Part[] = [];

  readonly #pattern: Pattern;
  readonly #settings: PartsSettings<T>;
  readonly #buffer: PartBuffer;
  readonly #keyNames: KeyNames;
  readonly #series = new Map<string | undefined, Series>();
  /** Formats every record but the first of a part, so all parts have the same columns. */
  #formatter: RecordFormatter | undefined;
  #index = 0;
  /** The index of the next item for which `put` is tried. */
  #nextPut = 0;

  constructor(pattern: Pattern, settings: PartsSettings<T>, buffer: PartBuffer) {
    this.#pattern = pattern;
    this.#settings = settings;
    this.#buffer = buffer;
    this.#keyNames = new KeyNames(pattern);
  }

  add(item: T): void {
    const { key: keyOf, maxItems } = this.#settings;
    const index = this.#index++;
    const key = keyOf && keyText(keyOf(item, index), index);
    const series = this.#series.get(key);
    if (series && series.part.items < maxItems && this.#addTo(series.part, item, index)) {
      series.part.items++;
      return;
    }
    const part = series ? this.#nextPart(series) : this.#firstPart(key);
    part.items++;
    this.#buffer.add(part, this.#formatFirst(item, index));
  }

  end(): void {
    for (const { part } of this.#series.values()) this.#buffer.close(part);
  }

  /** Adds a record other than the part's first. Returns false if it does not fit. */
  #addTo(part: Part, item: T, index: number): boolean {
    const { maxPartBytes } = this.#settings;
    const formatter = this.#formatter!;
    if (index >= this.#nextPut) {
      if (this.#buffer.put(part, formatter, item, index, maxPartBytes)) return true;
      this.#nextPut = index + PUT_PAUSE;
    }
    const record = formatter.format(item, index);
    if (maxPartBytes < Infinity && !this.#buffer.fits(part, record, maxPartBytes)) return false;
    this.#buffer.add(part, record);
    return true;
  }

  /** A part's first record, after its header. */
  #formatFirst(item: T, index: number): Chunk {
    const columns = this.#formatter?.columns;
    const formatter = this.#settings.startFormatter({ columns });
    if (!columns) this.#formatter = formatter;
    return formatter.format(item, index);
  }

  #firstPart(found: string | undefined): Part {
    // The key is kept to the end. As it came, it may be a slice of a parser's whole chunk, and would
    // keep that in memory. JSON makes a copy, and unlike UTF-8 it leaves lone surrogates as they are.
    const key: string | undefined = found && JSON.parse(JSON.stringify(found));
    const keyName = key === undefined ? "" : this.#keyNames.add(key);
    const part = this.#addPart(key, keyName, 0);
    this.#series.set(key, { keyName, part });
    return part;
  }

  #nextPart(series: Series): Part {
    const { keyName, part } = series;
    this.#buffer.close(part);
    series.part = this.#addPart(part.key, keyName, part.number + 1);
    return series.part;
  }

  #addPart(key: string | undefined, keyName: string, number: number): Part {
    const { maxParts } = this.#settings;
    if (this.parts.length === maxParts) {
      throw new HeadraceError(
        "ERR_LIMIT",
        `Item ${this.#index} would take ${this.#pattern.text} past the limit of ${maxParts} parts. ` +
          "Use fewer keys or larger parts, or raise maxParts.",
        { limit: maxParts },
      );
    }
    const part = new Part(key, number, this.#pattern.nameOf(keyName, number));
    this.parts.push(part);
    return part;
  }
}

function keyText(key: unknown, index: number): string {
  if (typeof key === "string") return key;
  if (Number.isFinite(key) || typeof key === "bigint" || typeof key === "boolean") return `${key}`;
  throw new TypeError(
    `The key of item ${index + 1} is ${describe(key)}, but must be a string, a finite number or a boolean. ` +
      'For items that may lack one, return a name of your own, as in row.country ?? "none".',
  );
}
