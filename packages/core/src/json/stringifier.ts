// `tryStringifyAll` puts this between values, and splits the JSON at it. Any number would do, but
// one that data is unlikely to hold makes that method give up less often.
const SEPARATOR = -1_046_527_093;
/** On Bun (seen on 1.5), no shortcut beats a call of `JSON.stringify` for each value. */
export const STRINGIFY_IS_FAST = "Bun" in globalThis;

/** `JSON.stringify` for a series of values, which also writes a `bigint` as its digits. */
export class Stringifier {
  readonly #indent: string | undefined;
  /** Made when the first bigint is met. Until then no replacer is used, since one is slow. */
  #bigints: BigintMarker | undefined;

  constructor(indent?: string) {
    this.#indent = indent;
  }

  /** Returns `undefined` for a value that has no JSON, such as a function. */
  stringify(value: unknown): string | undefined {
    if (!this.#bigints) {
      try {
        return JSON.stringify(value, undefined, this.#indent);
      } catch (error) {
        // A bigint, a cycle and a failing `toJSON` all throw. Only the message tells them apart.
        if (!/BigInt/i.test(String((error as Error | undefined)?.message))) throw error;
        this.#bigints = new BigintMarker();
      }
    }
    const json: string | undefined = JSON.stringify(value, this.#bigints.mark, this.#indent);
    return json && this.#bigints.unquote(json);
  }

  /**
   * The JSON of each value, from one call of `JSON.stringify` on an array of the values with a
   * separator between them. On Node 20, a call for each small record takes about a third longer.
   * Returns `undefined` where that does not work or gains nothing, and the caller must then go one
   * by one.
   */
  tryStringifyAll(values: readonly unknown[]): string[] | undefined {
    if (STRINGIFY_IS_FAST || values.length < 2 || this.#indent) return undefined;
    try {
      const separated: unknown[] = [];
      for (const value of values) {
        // In an array, `undefined` would become null, and `toJSON` would get an index as its key.
        if (typeof value !== "object" || value === null || "toJSON" in value) return undefined;
        separated.push(value, SEPARATOR);
      }
      separated.pop();
      const texts = this.stringify(separated)!.slice(1, -1).split(`,${SEPARATOR},`);
      // There are more texts than values if a value holds the separator itself.
      return texts.length === values.length ? texts : undefined;
    } catch {
      // The caller then goes one by one, writes the values before the bad one, and meets the error.
      return undefined;
    }
  }
}

/**
 * A replacer cannot return bare digits without `JSON.rawJSON`, which Node 20 lacks. So it returns
 * them in a string with a random prefix, and the prefix and the quotes are then taken out of the
 * JSON.
 */
class BigintMarker {
  readonly #prefix = crypto.getRandomValues(new Uint32Array(4)).join("_");
  readonly #marked = new RegExp(`"${this.#prefix}:(-?\\d+)"`, "g");

  readonly mark = (_key: string, value: unknown): unknown =>
    typeof value === "bigint" ? `${this.#prefix}:${value}` : value;

  unquote(json: string): string {
    return json.replace(this.#marked, "$1");
  }
}
