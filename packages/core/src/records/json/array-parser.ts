import { type LargeIntegers, parseJson } from "../../json/parse.ts";
import type { TextMachine } from "../../text/text-stage.ts";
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
/** For how many pieces of text `#readInBulk` is left out after it has guessed wrong. */
const PIECES_TO_SKIP_AFTER_MISS = 8;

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
  /** How many more pieces must begin before `#readInBulk` is tried again. */
  #piecesUntilBulk = 0;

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
    this.#piecesUntilBulk--;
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
      if (this.#piecesUntilBulk <= 0) this.#readInBulk(out);
    }
  }

  /**
   * A shortcut that reads all the whole elements left in this piece of text with one call of
   * `JSON.parse`, and no scanning. It is called at the end of an element.
   *
   * Where the last whole element ends is a guess: the last place that looks like the separator at
   * the cursor. A wrong guess, inside a string or a nested value, leaves a quote or a bracket open,
   * so it never parses. Then the cursor has not moved, and the scanner reads the elements or finds
   * the mistake in them.
   */
  #readInBulk(out: T[]): void {
    const { text, at } = this.#cursor;
    this.#piecesUntilBulk = 1;
    SEPARATOR.lastIndex = at;
    const separator = SEPARATOR.exec(text)?.[0];
    // The shortcut checks neither length nor depth, so its text must be too short to break either
    // limit. Each level of nesting takes two characters.
    const maxLength = Math.min(this.#values.maxLength, 2 * (MAX_DEPTH - this.#memberDepth));
    const end = separator ? text.lastIndexOf(separator, at + maxLength) : at;
    if (end <= at) return;
    let elements: T[];
    try {
      elements = parseJson(`[${text.slice(at + 1, end)}]`, this.#values.largeIntegers) as T[];
    } catch {
      // A miss wastes a parse, and data that causes one will probably cause more.
      this.#piecesUntilBulk += PIECES_TO_SKIP_AFTER_MISS;
      return;
    }
    for (const element of elements) out.push(element);
    // The gap in [1, ,2] parses too, as no elements, and is left for the scanner to refuse.
    if (elements.length > 0) this.#cursor.at = end;
  }
}
