/** One output file, from its first record on. */
export class Part {
  readonly key: string | undefined;
  /** Its place among the parts of its key, from 0. */
  readonly number: number;
  /** Its path below the pattern's prefix. */
  readonly name: string;
  items = 0;

  // The rest is the `PartBuffer`'s. It is kept here to spare each record a look-up.

  /** Records that have been joined, and not yet encoded. */
  text = "";
  /** A high surrogate from the end of earlier text, whose other half may start the next item. */
  halfPair = "";
  /** The bytes encoded so far. */
  size = 0;
  /** How many of those have been taken from the buffer. */
  taken = 0;
  /** Whether it has a run in the buffer. */
  hasRun = false;
  /** Where its bytes in the sorted block end. While they are being sorted, where the next ones go. */
  cursor = 0;
  /** `"closed"` once it has all of its records, and `"taken"` once the last have been taken. */
  state: "open" | "closed" | "taken" = "open";

  constructor(key: string | undefined, number: number, name: string) {
    this.key = key;
    this.number = number;
    this.name = name;
  }
}
