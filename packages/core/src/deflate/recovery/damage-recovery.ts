import { nextTurn } from "../../async/time-slice.ts";
import { Inflater, type InflateStatus, WINDOW_SIZE } from "../inflater.ts";
import { type Checkpoint, resync } from "./resync.ts";
import { RingBuffer } from "./ring-buffer.ts";

/**
 * The longest deflate block whose start is sure to be in the kept input. The blocks that zlib and
 * gzip write are far shorter.
 */
const MAX_BLOCK = 512 * 1024;
/** The least distance between the checkpoints that are kept, in bytes of input. */
const CHECKPOINT_SPACING = 16 * 1024;

/**
 * Recovers the output that `node:zlib` drops when it meets damage in deflate data, which is all
 * that its last call had decoded. Without this, how much comes before the error would depend on
 * where the input's chunks ended. `@headrace/node` uses it for gzip and ZIP.
 *
 * While all is well, this only keeps a copy of the latest input and output, and notes checkpoints:
 * how much output the input so far has given. After a failure it decodes the kept input again with
 * {@link Inflater}, which stops exactly at the damage.
 *
 * The kept input usually begins in the middle of a deflate block, and decoding can begin only at a
 * block's start. So `resync` searches for one, and tests each guess against the checkpoints. The
 * search can fail, as when a block is longer than the kept input. Then nothing is recovered, and
 * the caller still reports the damage.
 */
export class DamageRecovery {
  /** The most input that the decoder may be given between two checkpoints. */
  readonly maxWrite: number;
  readonly #input: RingBuffer;
  readonly #output = new RingBuffer(WINDOW_SIZE);
  /** The last 32 KiB of output before the latest checkpoint, which later data may copy from. */
  readonly #windowAtCheckpoint = new RingBuffer(WINDOW_SIZE);
  /** Older checkpoints that are still within the kept input, oldest first. */
  readonly #earlier: Checkpoint[] = [];
  #latest: Checkpoint = { input: 0, output: 0 };

  constructor(maxWrite: number) {
    this.maxWrite = maxWrite;
    this.#input = new RingBuffer(MAX_BLOCK + 2 * (maxWrite + CHECKPOINT_SPACING));
  }

  addInput(bytes: Uint8Array): void {
    this.#input.add(bytes);
  }

  addOutput(bytes: Uint8Array): void {
    this.#output.add(bytes);
  }

  /** Notes a checkpoint. Call it when all the output of the input so far has been added. */
  checkpoint(): void {
    const earlier = this.#earlier;
    const input = this.#input.total;
    if (this.#latest.input - (earlier.at(-1)?.input ?? 0) >= CHECKPOINT_SPACING)
      earlier.push(this.#latest);
    while (earlier[0] && earlier[0].input < this.#input.start) earlier.shift();
    this.#latest = { input, output: this.#output.total };
    this.#output.copyTo(this.#windowAtCheckpoint);
  }

  /**
   * Call this after the decoder has failed. Yields the output between the last byte that the
   * decoder gave and the damage, or none if the search for a block's start fails.
   */
  async *lostOutput(): AsyncGenerator<Uint8Array[], void> {
    const { start } = this.#input;
    const kept = this.#input.bytes();
    const latest = this.#latest;
    // The last two checkpoints must be far apart, or a wrong start could give the right size by
    // chance.
    const earlier = this.#earlier.filter(({ input }) => input <= latest.input - CHECKPOINT_SPACING);
    const checkpoints = [...earlier, latest]
      .filter(({ input }) => input >= start)
      .map(({ input, output }) => ({ input: input - start, output }));
    const inflater = new Inflater();
    if (!(yield* resync(inflater, kept, checkpoints, start === 0))) return;

    // The inflater now stands at the latest checkpoint, and lacks only the output before it.
    inflater.setWindow(this.#windowAtCheckpoint.bytes());
    inflater.write(kept.subarray(latest.input - start));
    // The decoder may have given some output after the checkpoint, which must not come twice.
    let bytesToSkip = this.#output.total - latest.output;
    for (let status: InflateStatus = "has output"; status === "has output"; await nextTurn()) {
      status = inflater.run();
      const output = inflater.take();
      yield output.length > bytesToSkip ? [output.slice(bytesToSkip)] : [];
      bytesToSkip = Math.max(bytesToSkip - output.length, 0);
    }
  }
}
