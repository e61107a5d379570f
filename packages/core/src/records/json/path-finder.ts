import { HeadraceError } from "../../errors.ts";
import { excerpt } from "../errors/excerpt.ts";
import type { JsonEvent } from "./scanner.ts";
import { where } from "./syntax-errors.ts";
import type { Position, TextCursor } from "./text-cursor.ts";

/** An open array or object on the path, with what an error would say about it. */
interface Level {
  readonly isArray: boolean;
  readonly start: Position;
  /** How many members have started. */
  count: number;
  /** The first keys of its members, to list in an error. */
  readonly keys: string[];
  /** The first key whose value is of the wanted kind, to suggest in place of a wrong path. */
  suggestion?: string | undefined;
  /** The kind of the member that the path leads to, once that has started. */
  found?: string;
  /** Whether the path can neither go on through that member nor end at it. */
  isDeadEnd?: boolean;
}

/** The kind of a JSON value by its first character, in the words of an error message. */
const KINDS: Record<string, string> = {
  "[": "an array",
  "{": "an object",
  '"': "a string",
  t: "true",
  f: "false",
  n: "null",
};
const MAX_LISTED_KEYS = 20;
const INDEX = /^(0|[1-9]\d*)$/;

/**
 * Follows the scanner's events along the `path` option of `parseJsonArray`, to the array or object
 * whose members are wanted. If the path leads nowhere, the error waits for the end of the object in
 * which the path broke off, so that the message can list that object's keys.
 */
export class PathFinder {
  readonly #cursor: TextCursor;
  readonly #path: readonly string[];
  readonly #wanted: string;
  readonly #levels: Level[] = [];
  /** A key with more text than this is not on the path, and is not kept. */
  readonly #maxKeyLength: number;
  /** The latest key, or `undefined` if it was too long to keep. */
  #key: string | undefined;
  /**
   * The error for a document that starts like a lone string, number or literal. It waits for the
   * end, because the input may prove to be no JSON at all, and then a syntax error says more.
   */
  #errorAtEnd: HeadraceError | undefined;

  constructor(cursor: TextCursor, path: readonly string[], wanted: "an array" | "an object") {
    this.#cursor = cursor;
    this.#path = path;
    this.#wanted = wanted;
    // Each character of a key may be written with six, as in \u0061. The extra 1000 keep other keys
    // of ordinary length, for an error to list.
    this.#maxKeyLength = 1000 + 6 * path.join("").length;
  }

  /** Events that are deeper than this are beside the path, and of no interest. */
  get depth(): number {
    return this.#levels.length;
  }

  /**
   * Takes an event from outside the wanted value. Returns whether it is the start of that value.
   */
  follow(event: JsonEvent, depth: number): boolean {
    if (event === "valueStart") return this.#startValue();
    if (event === "keyStart") this.#cursor.startCapture(this.#maxKeyLength);
    else if (event === "keyEnd") this.#endKey();
    else if (depth < this.#levels.length) this.#endLevel();
    return false;
  }

  end(): void {
    if (this.#errorAtEnd) throw this.#errorAtEnd;
  }

  #endKey(): void {
    const isKept = this.#cursor.captureLength <= this.#maxKeyLength;
    const json = this.#cursor.endCapture();
    this.#key = isKept ? JSON.parse(json) : undefined;
  }

  /** Handles a value whose first character was just read. Returns whether it is the wanted one. */
  #startValue(): boolean {
    const { text, at } = this.#cursor;
    const kind = KINDS[text[at - 1]!] ?? "a number";
    const parent = this.#levels.at(-1);
    if (parent && !this.#addMember(parent, kind)) return false;
    const next = this.#path[this.depth];
    if (next === undefined && kind === this.#wanted) return true;
    const isArray = kind === "an array";
    const start = this.#cursor.position(1);
    // An object where the array should be is entered too, only to learn its keys.
    if (kind === "an object" || (isArray && INDEX.test(next ?? ""))) {
      this.#levels.push({ isArray, start, count: 0, keys: [] });
    } else if (parent) {
      parent.isDeadEnd = true;
    } else {
      this.#errorAtEnd = this.#notFound(`the document is ${kind}`, this.#adviceFor(kind), start);
      if (isArray) throw this.#errorAtEnd;
    }
    return false;
  }

  /** Notes a member of `level`, and returns whether the path leads to it. */
  #addMember(level: Level, kind: string): boolean {
    const key = level.isArray ? String(level.count) : this.#key;
    level.count++;
    if (key === undefined) return false;
    if (level.keys.length < MAX_LISTED_KEYS) level.keys.push(key);
    if (kind === this.#wanted) level.suggestion ??= key;
    if (key !== this.#path[this.depth - 1]) return false;
    if (level.found) throw this.#repeated(key);
    level.found = kind;
    return true;
  }

  /** Leaves the innermost array or object on the path, and throws if the path broke off in it. */
  #endLevel(): void {
    const level = this.#levels.pop()!;
    if (level.found && !level.isDeadEnd) return;
    let problem = `${this.#nameAt(this.depth)} is ${describeLevel(level)}`;
    if (level.found) problem = `${this.#nameAt(this.depth + 1)} is ${level.found}, and ${problem}`;
    const advice = this.#adviceFor(level.found ?? "an object", level.suggestion);
    throw this.#notFound(problem, advice, level.start);
  }

  /** `kind` is that of the value at which the path broke off. */
  #adviceFor(kind: string, suggestion?: string): string {
    const ways = ["Check the path option."];
    if (suggestion !== undefined) {
      const path = formatPath([...this.#path.slice(0, this.depth), suggestion]);
      ways[0] = `For ${this.#wanted} that is there, pass { path: ${path} }.`;
    }
    if (this.#wanted === "an object") {
      if (kind === "an array") ways.push("For the elements of an array, leave out entries.");
    } else if (this.depth === this.#path.length && kind === "an object") {
      ways.push("For the keys and values of an object, pass { entries: true }.");
      if (this.depth === 0) ways.push("For one value on each line, use parseNdjson().");
    }
    return ways.join(" ");
  }

  #notFound(problem: string, advice: string, position: Position): HeadraceError {
    const place = this.#path.length > 0 ? ` at ${formatPath(this.#path)}` : "";
    const message = `Expected ${this.#wanted}${place}, but ${problem}. ${advice}`;
    return new HeadraceError("ERR_PARSE", message, position);
  }

  /**
   * The error for a key of the path that occurs twice. `JSON.parse` keeps the last of two equal
   * keys, which is not possible here: the items under the first have been delivered already.
   */
  #repeated(key: string): HeadraceError {
    const position = this.#cursor.position(1);
    const message = `The key ${excerpt(key)} of the path is there twice ${where(position)}, so it is unclear which is meant. Remove one, or use json(), which takes the last.`;
    return new HeadraceError("ERR_PARSE", message, position);
  }

  #nameAt(depth: number): string {
    return depth === 0 ? "the document" : formatPath(this.#path.slice(0, depth));
  }
}

function describeLevel({ isArray, count, keys }: Level): string {
  if (isArray) return `an array of length ${count}`;
  if (count === 0) return "an empty object";
  const more = count > keys.length ? ` and ${count - keys.length} more` : "";
  return `an object with the keys ${keys.map((key) => excerpt(key)).join(", ")}${more}`;
}

/** The path as a caller would write it. */
function formatPath(path: readonly string[]): string {
  const needsArray = path.some((key) => key === "" || key.includes("."));
  return JSON.stringify(needsArray ? path : path.join("."));
}
