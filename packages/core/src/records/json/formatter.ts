import { describe } from "../../checks/check.ts";
import { NO_ESCAPES, putText, REFUSED } from "../../encoding/put-utf8.ts";
import { JsonWriter } from "../../json/json-writer.ts";
import { STRINGIFY_IS_FAST, Stringifier } from "../../json/stringifier.ts";
import type { Formatter, PutRecord } from "../format/format-stage.ts";
import type { RowTemplate } from "../format/preformat.ts";

/** What sets NDJSON and a JSON array apart. */
export interface JsonLayout {
  /** One level of indentation. The items themselves are at the first level. */
  indent?: string | undefined;
  /** The output before an item's JSON. */
  before(index: number): string;
  /** The output after an item's JSON. */
  after: string;
  /** The output after the last item. */
  close?(count: number): string;
  /** How an error names an item. */
  nameOf(index: number): string;
}

/** The formatter behind `formatNdjson` and `formatJsonArray`. */
export class JsonFormatter implements Formatter<unknown> {
  readonly #layout: JsonLayout;
  readonly #stringifier: Stringifier;
  #count = 0;

  constructor(layout: JsonLayout) {
    this.#layout = layout;
    this.#stringifier = new Stringifier(layout.indent);
  }

  format(items: readonly unknown[], out: string[]): void {
    const { indent, before, after, nameOf } = this.#layout;
    const texts = this.#stringifier.tryStringifyAll(items);
    for (let index = 0; index < items.length; index++) {
      const json = texts ? texts[index] : this.#stringifier.stringify(items[index]);
      if (json === undefined) {
        throw new TypeError(
          `${nameOf(this.#count)} is ${describe(items[index])}, which has no JSON. Filter it out, or use null.`,
        );
      }
      const indented = indent ? json.replaceAll("\n", `\n${indent}`) : json;
      out.push(before(this.#count++) + indented + after);
    }
  }

  shortcut(bytes: Uint8Array): PutRecord<unknown> | undefined {
    const { indent, before, after } = this.#layout;
    if (indent || STRINGIFY_IS_FAST) return undefined;
    const writer = new JsonWriter(bytes);
    return (item, at) => {
      const end = writer.put(item, putText(before(this.#count), NO_ESCAPES, bytes, at));
      if (end === REFUSED || end + after.length > bytes.length) return REFUSED;
      this.#count++;
      return putText(after, NO_ESCAPES, bytes, end);
    };
  }

  templateOf(keys: readonly string[]): RowTemplate | undefined {
    const { indent, before, after } = this.#layout;
    if (indent) return undefined;
    const around = keys.map(
      (key, index) => `${index === 0 ? `${before(1)}{` : '",'}${JSON.stringify(key)}:"`,
    );
    return [...around, `"}${after}`];
  }

  skip(count: number): void {
    this.#count += count;
  }

  end(out: string[]): void {
    if (this.#layout.close) out.push(this.#layout.close(this.#count));
  }
}
