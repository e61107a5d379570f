import {
  type Escapes,
  escapesOf,
  type Literal,
  literalIn,
  NO_ESCAPES,
  putLiteral,
  putNumber,
  putText,
  REFUSED,
} from "../encoding/put-utf8.ts";

const QUOTE = 0x22;
const COMMA = 0x2c;
const COLON = 0x3a;
const OPEN_ARRAY = 0x5b;
const CLOSE_ARRAY = 0x5d;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;

export const JSON_ESCAPES: Escapes = /* @__PURE__ */ escapesOf((character) =>
  JSON.stringify(character).slice(1, -1),
);
/** Deeper data is left to `JSON.stringify`, which can tell whether it is a cycle. */
const MAX_DEPTH = 32;
const MAX_KNOWN_KEYS = 256;

const { hasOwnProperty: hasOwn } = Object.prototype;

/** A key, and its JSON with the colon. */
type KnownKey = { key: string; json: Literal };

/**
 * `JSON.stringify` for plain data, straight into UTF-8. For small records, that takes about half as
 * long as making a string and encoding it. As in `put-utf8.ts`, each method takes the position to
 * start at, and returns the position after what it put, or `REFUSED`.
 */
export class JsonWriter {
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  /** The keys of the first record, in the order met. Later records nearly always repeat them. */
  readonly #knownKeys: KnownKey[] = [];
  #keysInRecord = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** Refuses all but plain objects, arrays, short strings, finite numbers, booleans and `null`. */
  put(record: unknown, at: number): number {
    this.#keysInRecord = 0;
    return this.#putValue(record, at, 0);
  }

  #putValue(value: unknown, at: number, depth: number): number {
    const bytes = this.#bytes;
    if (at > bytes.length) return REFUSED;
    if (typeof value === "string") return this.#putString(value, at);
    if (typeof value === "number" && Number.isFinite(value)) return putNumber(value, bytes, at);
    if (typeof value === "boolean") return putText(value ? "true" : "false", NO_ESCAPES, bytes, at);
    if (value === null) return putText("null", NO_ESCAPES, bytes, at);
    if (typeof value !== "object" || depth === MAX_DEPTH) return REFUSED;
    if ((value as { toJSON?: unknown }).toJSON !== undefined) return REFUSED;
    if (Array.isArray(value)) return this.#putArray(value, at, depth + 1);
    if (Object.getPrototypeOf(value) !== Object.prototype) return REFUSED;
    return this.#putObject(value as Record<string, unknown>, at, depth + 1);
  }

  #putString(text: string, at: number): number {
    const bytes = this.#bytes;
    bytes[at] = QUOTE;
    const end = putText(text, JSON_ESCAPES, bytes, at + 1);
    if (end === REFUSED) return REFUSED;
    bytes[end] = QUOTE;
    return end + 1;
  }

  #putArray(array: unknown[], at: number, depth: number): number {
    const bytes = this.#bytes;
    bytes[at++] = OPEN_ARRAY;
    for (let index = 0, count = array.length; index < count; index++) {
      if (index > 0) bytes[at++] = COMMA;
      at = this.#putValue(array[index], at, depth);
      if (at === REFUSED) return REFUSED;
    }
    bytes[at] = CLOSE_ARRAY;
    return at + 1;
  }

  #putObject(object: Record<string, unknown>, at: number, depth: number): number {
    const bytes = this.#bytes;
    bytes[at++] = OPEN_OBJECT;
    const start = at;
    for (const key in object) {
      // In a for-in loop, V8 answers this form of the question at no cost, unlike `Object.hasOwn`.
      if (!hasOwn.call(object, key)) continue;
      const value = object[key];
      if (value === undefined) continue;
      if (at > start) bytes[at++] = COMMA;
      at = this.#putKey(key, at);
      if (at === REFUSED) return REFUSED;
      // Most values are strings, and engines do not inline the recursive call.
      at =
        typeof value === "string" ? this.#putString(value, at) : this.#putValue(value, at, depth);
      if (at === REFUSED) return REFUSED;
    }
    bytes[at] = CLOSE_OBJECT;
    return at + 1;
  }

  /** Puts a key and its colon. Up to three bytes after them are overwritten. */
  #putKey(key: string, at: number): number {
    const known = this.#knownKeys[this.#keysInRecord++];
    if (known?.key !== key) return this.#putNewKey(key, at);
    if (!this.#hasWordAt(at + known.json.length)) return REFUSED;
    return putLiteral(known.json, this.#view, at);
  }

  #putNewKey(key: string, start: number): number {
    const colon = this.#putString(key, start);
    if (colon === REFUSED || !this.#hasWordAt(colon)) return REFUSED;
    this.#bytes[colon] = COLON;
    if (this.#knownKeys.length < Math.min(this.#keysInRecord, MAX_KNOWN_KEYS)) {
      this.#knownKeys.push({ key, json: literalIn(this.#view, start, colon + 1) });
    }
    return colon + 1;
  }

  /** Unlike a typed array, a `DataView` throws past its end. */
  #hasWordAt(at: number): boolean {
    return at + 4 <= this.#bytes.length;
  }
}
