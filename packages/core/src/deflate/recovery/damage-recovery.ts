import { nextTurn } from "../../async/time-slice.ts";
import { Inflater, type InflateStatus, WINDOW_SIZE } from "../inflater.ts";
import { type Checkpoint, resync } from "./resync.ts";
import { RingBuffer } from "./ring-buffer.ts";

/** The longest block whose start is sure to be kept. Those of zlib and gzip are far shorter. */
const MAX_BLOCK = 512 * 1024;
/** The least distance between the checkpoints that are kept, in bytes of input. */
const CHECKPOINT_SPACING = 16 * 1024;

/**
 * Recovers the output that `node:zlib` drops when it meets damage: all that its last call made.
 * Without this, how much comes before the error would depend on where the input's chunks ended.
 *
 * While all is well, this only keeps a copy of the latest input and output. After a failure it
 * decodes that input again with {@link Inflater}, which stops exactly at the damage.
 */
export class DamageRecovery {
  readonly #input: RingBuffer;
  readonly #output = new RingBuffer(WINDOW_SIZE);
  /** The output up to the latest checkpoint. */
  readonly #window = new RingBuffer(WINDOW_SIZE);
  readonly #earlier: Checkpoint[] = [];
  #latest: Checkpoint = { input: 0, output: 0 };

  /** `maxWrite` is the most input that the decoder is given between two checkpoints. */
  constructor(maxWrite: number) {
    this.#input = new RingBuffer(MAX_BLOCK + 2 * (maxWrite + CHECKPOINT_SPACING));
  }

  addInput(bytes: Uint8Array): void {
    this.#input.add(bytes);
  }

  addOutput(bytes: Uint8Array): void {
    this.#output.add(bytes);
  }

  /** To be called when all the output of the input so far has been added. */
  checkpoint(): void {
    const earlier = this.#earlier;
    const input = this.#input.total;
    if (this.#latest.input - (earlier.at(-1)?.input ?? 0) >= CHECKPOINT_SPACING)
      earlier.push(this.#latest);
    while (earlier[0] && earlier[0].input < this.#input.start) earlier.shift();
    this.#latest = { input, output: this.#output.total };
    this.#output.copyTo(this.#window);
  }

  /** After the decoder has failed: the output between the last that it gave and the damage. */
  async *lostOutput(): AsyncGenerator<Uint8Array[], void> {
    const { start } = this.#input;
    const kept = this.#input.bytes();
    const latest = this.#latest;
    // The last two checkpoints must be far apart, or a wrong start could give the right size by chance.
    const earlier = this.#earlier.filter(({ input }) => input <= latest.input - CHECKPOINT_SPACING);
    const checkpoints = [...earlier, latest]
      .filter(({ input }) => input >= start)
      .map(({ input, output }) => ({ input: input - start, output }));
    const inflater = new Inflater();
    if (!(yield* resync(inflater, kept, checkpoints, start === 0))) return;

    inflater.setWindow(this.#window.bytes());
    inflater.write(kept.subarray(latest.input - start));
    let delivered = this.#output.total - latest.output;
    for (let status: InflateStatus = "has output"; status === "has output"; await nextTurn()) {
      status = inflater.run();
      const output = inflater.take();
      yield output.length > delivered ? [output.slice(delivered)] : [];
      delivered = Math.max(delivered - output.length, 0);
    }
  }
}
