// Up to this many keys, filling an empty object is faster than copying a template that has them
// all.
const NARROW = 8;

/**
 * Makes the row objects of a file, which all have the same keys, from values in the order of those
 * keys.
 */
export class RowBuilder {
  readonly #keys: readonly string[];
  readonly #template: Record<string, unknown> | undefined;

  constructor(keys: readonly string[]) {
    // A string that has been a property key is interned, and engines look up interned keys faster.
    this.#keys = keys.map((key) => Object.keys({ [key]: 0 })[0]!);
    if (keys.length <= NARROW && !keys.some((key) => key in Object.prototype)) return;
    // A copy of this has every key as its own property, so even assigning to `__proto__` sets plain
    // data.
    this.#template = Object.fromEntries(keys.map((key) => [key, undefined]));
  }

  /** The keys, unless an object would have them in another order, as it does `"2024"`. */
  get orderedKeys(): readonly string[] | undefined {
    const keys = Object.keys(this.build([]));
    return this.#keys.every((key, index) => key === keys[index]) ? keys : undefined;
  }

  build(values: readonly unknown[]): Record<string, unknown> {
    const keys = this.#keys;
    const count = keys.length;
    const row: Record<string, unknown> = this.#template ? { ...this.#template } : {};
    // An assignment that always sees one key is several times faster than one in a loop. Other
    // parsers get that by compiling the header into a function, which would let a file's text
    // become code.
    if (count > 0) row[keys[0]!] = values[0];
    if (count > 1) row[keys[1]!] = values[1];
    if (count > 2) row[keys[2]!] = values[2];
    if (count > 3) row[keys[3]!] = values[3];
    if (count > 4) row[keys[4]!] = values[4];
    if (count > 5) row[keys[5]!] = values[5];
    if (count > 6) row[keys[6]!] = values[6];
    if (count > 7) row[keys[7]!] = values[7];
    if (count > 8) row[keys[8]!] = values[8];
    if (count > 9) row[keys[9]!] = values[9];
    if (count > 10) row[keys[10]!] = values[10];
    if (count > 11) row[keys[11]!] = values[11];
    for (let index = 12; index < count; index++) row[keys[index]!] = values[index];
    return row;
  }
}
