import type { LargeIntegers } from "../../json/parse.ts";
import type { TextMachine } from "../../text/text-stage.ts";
import { JsonScanner } from "./scanner.ts";
import { TextCursor } from "./text-cursor.ts";
import { ValueReader } from "./value-reader.ts";

/**
 * Reads JSON values that follow each other in any layout, for the `multiline` option of
 * `parseNdjson`.
 */
export class SequenceParser<T> implements TextMachine<T> {
  readonly #cursor = new TextCursor();
  readonly #scanner = new JsonScanner(this.#cursor, "sequence");
  readonly #values: ValueReader;

  constructor(largeIntegers: LargeIntegers, maxLength: number | undefined) {
    this.#values = new ValueReader(this.#cursor, largeIntegers, maxLength);
  }

  get line(): number {
    return this.#cursor.position().line;
  }

  push(text: string, out: T[]): void {
    this.#cursor.load(text);
    try {
      // At depth 0, the only events are the starts and ends of top-level values.
      for (let event = this.#scanner.next(0); event; event = this.#scanner.next(0)) {
        if (event === "valueStart") this.#values.start();
        else out.push(this.#values.end() as T);
      }
    } finally {
      this.#values.checkLength();
    }
  }

  end(out: T[]): void {
    if (this.#scanner.end()) out.push(this.#values.end() as T);
  }
}
