import { nextTurn } from "@headrace/core/internal";
import { Inflater, type Pause, WINDOW } from "@headrace/core/internal/protocols";
import { type Checkpoint, findPlace } from "./find-place.ts";
import { Tail } from "./tail.ts";
import { INPUT_PIECE, type Recorder } from "./zlib-stream.ts";

/** The longest block whose start is sure to be kept. Those of zlib and gzip are far shorter. */
const LONGEST_BLOCK = 512 * 1024;
/** The least distance between the checkpoints that are kept, in bytes of input. */
const SPACING = 16 * 1024;
const KEPT_INPUT = LONGEST_BLOCK + 2 * (INPUT_PIECE + SPACING);

/**
 * Recovers the output that `node:zlib` drops when it meets damage: all that its last call made,
 * which is more or less according to where the input's chunks ended.
 *
 * While all is well, this only keeps a copy of the latest input and output. After a failure it
 * decodes that input again with {@link Inflater}, which stops exactly at the damage.
 */
export class Recovery implements Recorder {
  readonly #input = new Tail(KEPT_INPUT);
  readonly #output = new Tail(WINDOW);
  /** The output up to the latest checkpoint. */
  readonly #window = new Tail(WINDOW);
  readonly #earlier: Checkpoint[] = [];
  #latest: Checkpoint = { input: 0, output: 0 };

  addInput(bytes: Uint8Array): void {
    this.#input.add(bytes);
  }

  addOutput(bytes: Uint8Array): void {
    this.#output.add(bytes);
  }

  checkpoint(): void {
    const earlier = this.#earlier;
    const input = this.#input.total;
    if (this.#latest.input - (earlier.at(-1)?.input ?? 0) >= SPACING) earlier.push(this.#latest);
    while (earlier[0] && earlier[0].input < this.#input.start) earlier.shift();
    this.#latest = { input, output: this.#output.total };
    this.#output.copyTo(this.#window);
  }

  async *lostOutput(): AsyncGenerator<Uint8Array[], void> {
    const { start } = this.#input;
    const kept = this.#input.bytes();
    const latest = this.#latest;
    // The last stretch has to be long enough for its count to prove something.
    const earlier = this.#earlier.filter(({ input }) => input <= latest.input - SPACING);
    const checkpoints = [...earlier, latest]
      .filter(({ input }) => input >= start)
      .map(({ input, output }) => ({ input: input - start, output }));
    const inflater = new Inflater();
    if (!(yield* findPlace(inflater, kept, checkpoints, start === 0))) return;

    inflater.setWindow(this.#window.bytes());
    inflater.write(kept.subarray(latest.input - start));
    let delivered = this.#output.total - latest.output;
    for (let pause: Pause = "has output"; pause === "has output"; await nextTurn()) {
      pause = inflater.run();
      const output = inflater.take();
      yield output.length > delivered ? [output.slice(delivered)] : [];
      delivered = Math.max(delivered - output.length, 0);
    }
  }
}
