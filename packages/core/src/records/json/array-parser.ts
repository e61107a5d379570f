import { type LargeIntegers, parseJson } from "../../json/parse.ts";
import type { TextMachine } from "../../text/text-stage.ts";
import { findLastComma } from "./find-last-comma.ts";
import { PathFinder } from "./path-finder.ts";
import { type JsonEvent, JsonScanner, MAX_DEPTH } from "./scanner.ts";
import { TextCursor } from "./text-cursor.ts";
import { ValueReader } from "./value-reader.ts";

type ArraySettings = {
  path: readonly string[];
  entries: boolean;
  largeIntegers: LargeIntegers;
  maxLength: number | undefined;
};

/**
 * A comma and the start of the element after it, up to an object's first key: `,{"id"` or `,\n  [`.
 */
const SEPARATOR = /,\s{0,99}(?:\{\s{0,99}(?:"[^"]{0,99}")?|["[])?/y;
/** A wrong guess wastes a parse, and data that causes one will probably cause more. */
const PIECES_TO_COUNT_AFTER_MISS = 64;

/**
 * The parser behind `parseJsonArray`. It outputs the members of the array or object at a path. The
 * scanner checks the text and reports where keys and values start and end. Those events go to the
 * `PathFinder` outside the wanted array or object, and to the `ValueReader` for its members.
 */
export class ArrayParser<T> implements TextMachine<T> {
  readonly #cursor = new TextCursor();
  readonly #scanner = new JsonScanner(this.#cursor, "document");
  readonly #finder: PathFinder;
  readonly #values: ValueReader;
  readonly #entries: boolean;
  readonly #memberDepth: number;
  /** Whether the scanner is inside the wanted array or object. */
  #isInside = false;
  /** With `entries`, the key of the member that is being read. */
  #key: unknown;
  /** Whether `#readInBulk` has yet to be tried on this piece of text. */
  #mayReadInBulk = false;
  /** For how many more pieces `#readInBulk` counts brackets and makes no guess. */
  #piecesToCount = 0;

  constructor({ path, entries, largeIntegers, maxLength }: ArraySettings) {
    this.#finder = new PathFinder(this.#cursor, path, entries ? "an object" : "an array");
    this.#values = new ValueReader(this.#cursor, largeIntegers, maxLength);
    this.#entries = entries;
    this.#memberDepth = path.length + 1;
  }

  get line(): number {
    return this.#cursor.position().line;
  }

  push(text: string, out: T[]): void {
    const scanner = this.#scanner;
    this.#cursor.load(text);
    this.#mayReadInBulk = true;
    try {
      for (;;) {
        const event = scanner.next(this.#isInside ? this.#memberDepth : this.#finder.depth);
        if (!event) return;
        if (this.#isInside && scanner.depth === this.#memberDepth) this.#readMember(event, out);
        else this.#isInside = this.#finder.follow(event, scanner.depth);
      }
    } finally {
      this.#values.checkLength();
    }
  }

  end(): void {
    this.#scanner.end();
    this.#finder.end();
  }

  #readMember(event: JsonEvent, out: T[]): void {
    if (event === "keyStart" || event === "valueStart") this.#values.start();
    else if (event === "keyEnd") this.#key = this.#values.end();
    else if (this.#entries) out.push([this.#key, this.#values.end()] as T);
    else {
      out.push(this.#values.end() as T);
      if (this.#mayReadInBulk) this.#readInBulk(out);
    }
  }

  /**
   * A shortcut that reads all the whole elements left in this piece of text with one call of
   * `JSON.parse`, and no scanning. It is called at the end of an element.
   *
   * Where the last whole element ends is a guess: the last place that looks like the separator at
   * the cursor. A wrong guess, inside a string or a nested value, leaves a quote or a bracket open,
   * so it never parses, and then brackets are counted instead. If that text does not parse either,
   * the cursor has not moved, and the scanner finds the mistake.
   */
  #readInBulk(out: T[]): void {
    const { text, at } = this.#cursor;
    this.#mayReadInBulk = false;
    SEPARATOR.lastIndex = at;
    const separator = SEPARATOR.exec(text)?.[0];
    if (!separator) return;
    // The shortcut checks neither length nor depth, so its text must be too short to break either
    // limit. Each level of nesting takes two characters.
    const limit = at + Math.min(this.#values.maxLength, 2 * (MAX_DEPTH - this.#memberDepth));
    if (this.#piecesToCount > 0) this.#piecesToCount--;
    else if (this.#tryReadUpTo(text.lastIndexOf(separator, limit), out)) return;
    else this.#piecesToCount = PIECES_TO_COUNT_AFTER_MISS;
    this.#tryReadUpTo(findLastComma(text, at, limit), out);
  }

  /** Reads the elements between the comma at the cursor and the one at `end`, if they parse. */
  #tryReadUpTo(end: number, out: T[]): boolean {
    const { text, at } = this.#cursor;
    if (end <= at) return false;
    let elements: T[];
    try {
      elements = parseJson(`[${text.slice(at + 1, end)}]`, this.#values.largeIntegers) as T[];
    } catch {
      return false;
    }
    for (const element of elements) out.push(element);
    // The gap in [1, ,2] parses too, as no elements, and is left for the scanner to refuse.
    if (elements.length > 0) this.#cursor.at = end;
    return true;
  }
}
