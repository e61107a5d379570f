// A JSON parser for `updateJson`. Beside the value, it records how the file spells each part and
// all its white space, so that printer.ts can write untouched parts back as they were.
import { HeadraceError } from "@headrace/core";
import { describe } from "@headrace/core/internal";

/** A JSON value, with how the file spells it. */
export type JsonNode = Literal | Container;

export interface Literal {
  value: string | number | bigint | boolean | null;
  text: string;
}

/** An object or an array. */
export interface Container {
  /** What the callback gets, and may change. `members` keeps what the file said. */
  value: object;
  members: Member[];
  /** The indentation of the line that it opens on. */
  indent: string;
  /** The white space before the closing bracket. */
  closing: string;
}

/** A field of an object, or an item of an array. */
export interface Member {
  /** The white space before it. */
  leading: string;
  /** The field's name, with its escapes decoded. Empty in an array. */
  key: string;
  /**
   * The text from the key's opening quote up to the value, such as `"port": `. Empty in an array.
   */
  head: string;
  node: JsonNode;
  /** The white space between it and its comma. */
  trailing: string;
}

/** A parsed file. `before` and `after` are the white space around its value. */
export interface JsonSource {
  before: string;
  root: JsonNode;
  after: string;
  /** Finds the spelling of an object or array again, wherever the callback moves it. */
  containers: Map<unknown, Container>;
  /** Every number with a decimal point or an exponent, for precise-numbers.ts. */
  fractions: Literal[];
}

/** Parses the text of a JSON file. An integer that a number cannot hold becomes a `bigint`. */
export function parseJsonSource(text: string, path: string): JsonSource {
  return new Parser(text, path).parse();
}

/** The indentation after the last line break in `space`, or `indent` if `space` has no break. */
export function indentAfter(space: string, indent: string): string {
  const lineEnd = Math.max(space.lastIndexOf("\n"), space.lastIndexOf("\r"));
  return lineEnd === -1 ? indent : space.slice(lineEnd + 1);
}

const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y;
// Parsing and printing recurse, and this is well within any runtime's stack.
const MAX_DEPTH = 500;
const SPACE = /[ \t\n\r]*/y;

class Parser {
  readonly #text: string;
  readonly #path: string;
  readonly #containers = new Map<unknown, Container>();
  readonly #fractions: Literal[] = [];
  #position = 0;
  #depth = 0;

  constructor(text: string, path: string) {
    this.#text = text;
    this.#path = path;
  }

  parse(): JsonSource {
    const before = this.#readSpace();
    const root = this.#value(indentAfter(before, before));
    const after = this.#readSpace();
    if (this.#position < this.#text.length) throw this.#unexpected("the end of the file");
    return { before, root, after, containers: this.#containers, fractions: this.#fractions };
  }

  #value(indent: string): JsonNode {
    if (this.#accept("{")) return this.#container({}, "}", indent);
    if (this.#accept("[")) return this.#container([], "]", indent);
    if (this.#text[this.#position] === '"') return this.#string();
    LITERAL.lastIndex = this.#position;
    const [text, fraction, exponent] = LITERAL.exec(this.#text) ?? [];
    if (text === undefined) throw this.#unexpected("a value");
    this.#position += text.length;
    const literal: Literal = { value: JSON.parse(text), text };
    if (fraction || exponent) this.#fractions.push(literal);
    else if (typeof literal.value === "number" && !Number.isSafeInteger(literal.value)) {
      literal.value = BigInt(text);
    }
    return literal;
  }

  #container(value: object, bracket: string, indent: string): Container {
    const container: Container = { value, members: [], indent, closing: this.#readSpace() };
    this.#containers.set(value, container);
    if (this.#accept(bracket)) return container;
    if (++this.#depth > MAX_DEPTH) throw this.#tooDeep();
    // The container is not empty, so the white space read above belongs to its first member.
    for (let leading = container.closing; ; leading = this.#readSpace()) {
      const member = this.#member(value, leading, indentAfter(leading, indent));
      container.members.push(member);
      const space = this.#readSpace();
      if (this.#accept(bracket)) {
        container.closing = space;
        this.#depth--;
        return container;
      }
      if (!this.#accept(",")) throw this.#unexpected(`"," or "${bracket}"`);
      member.trailing = space;
    }
  }

  #member(parent: object, leading: string, indent: string): Member {
    if (Array.isArray(parent)) {
      const node = this.#value(indent);
      parent.push(node.value);
      return { leading, key: "", head: "", node, trailing: "" };
    }
    const start = this.#position;
    if (this.#text[start] !== '"') throw this.#unexpected("a key in double quotes");
    const key = this.#string().value;
    this.#readSpace();
    if (!this.#accept(":")) throw this.#unexpected('":"');
    this.#readSpace();
    const head = this.#text.slice(start, this.#position);
    const node = this.#value(indent);
    // Plain assignment would take a key named `__proto__` as the prototype.
    const field = { value: node.value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(parent, key, field);
    return { leading, key, head, node, trailing: "" };
  }

  #string(): { value: string; text: string } {
    const source = this.#text;
    let end = this.#position + 1;
    while (end < source.length && source[end] !== '"') end += source[end] === "\\" ? 2 : 1;
    const text = source.slice(this.#position, end + 1);
    try {
      const value: string = JSON.parse(text);
      this.#position = end + 1;
      return { value, text };
    } catch {
      throw this.#invalid(
        "a string there is not closed on its line, or holds a tab or a bad escape",
      );
    }
  }

  #readSpace(): string {
    const start = this.#position;
    if (this.#text.charCodeAt(start) > 0x20) return "";
    SPACE.lastIndex = start;
    SPACE.test(this.#text);
    this.#position = SPACE.lastIndex;
    return this.#text.slice(start, this.#position);
  }

  #accept(character: string): boolean {
    if (this.#text[this.#position] !== character) return false;
    this.#position++;
    return true;
  }

  #unexpected(expected: string): HeadraceError {
    // Destructuring takes one whole character, which may be two UTF-16 units.
    const [found] = this.#text.slice(this.#position, this.#position + 2);
    if (found === "/") return this.#invalid("JSON has no comments");
    const instead = found === undefined ? "the file ends" : `there is ${describe(found)}`;
    return this.#invalid(`${expected} should come next, but ${instead}`);
  }

  #tooDeep(): HeadraceError {
    const message = `${this.#path} nests more than ${MAX_DEPTH} levels deep. Edit it with update() and JSON.parse().`;
    return new HeadraceError("ERR_LIMIT", message, { path: this.#path, limit: MAX_DEPTH });
  }

  #invalid(problem: string): HeadraceError {
    const lines = this.#text.slice(0, this.#position).split(/\r\n?|\n/);
    const line = lines.length;
    const column = lines[line - 1]!.length + 1;
    return new HeadraceError(
      "ERR_PARSE",
      `${this.#path} is not valid JSON at line ${line}, column ${column}: ${problem}. It was left as it is. Repair it, or edit it as text with updateLines().`,
      { path: this.#path, line, column },
    );
  }
}
