import { nextTurn } from "../../async/time-slice.ts";
import type { Inflater, InflateStatus } from "../inflater.ts";

/** A point at which `input` bytes of deflate data had given `output` bytes. */
export interface Checkpoint {
  input: number;
  output: number;
}

// The event loop gets a turn after this much work, counted in bytes that are read or decoded.
const WORK_PER_TURN = 128 * 1024;
// The search gives up after this much work, since data can be built to hold many false starts.
const MAX_WORK = 100_000_000;

/**
 * The search behind `DamageRecovery`. Given only the latest `bytes` of a decoder's input, it puts
 * `inflater` in the state that the decoder had at the last of `checkpoints`, apart from the content
 * of the window. It returns whether it could, and yields empty batches so that it can be stopped.
 *
 * Decoding has to begin at a block's header, and nothing marks where those are. `fromStart` says
 * that `bytes` begin the stream, so that bit 0 is a header. Otherwise each bit is tried in turn,
 * until one leads to exactly the right amount of output between every two checkpoints after it.
 */
export async function* resync(
  inflater: Inflater,
  bytes: Uint8Array,
  checkpoints: Checkpoint[],
  fromStart: boolean,
): AsyncGenerator<never[], boolean> {
  let work = 0;
  let nextPause = WORK_PER_TURN;

  /**
   * Whether decoding from the inflater's position gives the right amounts of output between the
   * checkpoints from index `first` on. It yields when a pause is due.
   */
  function* fits(first: number): Generator<void, boolean> {
    for (let index = first; index < checkpoints.length; index++) {
      const { input, output } = checkpoints[index]!;
      const previous = index > first ? checkpoints[index - 1]! : undefined;
      if (previous) inflater.write(bytes.subarray(previous.input, input));
      let size = 0;
      for (let status: InflateStatus = "has output"; status === "has output"; ) {
        const before = inflater.position;
        status = inflater.run();
        const { length } = inflater.take();
        size += length;
        // An inflater that runs out of input resets its position, so all of that input is counted.
        const read = status === "needs input" ? input - (previous?.input ?? 0) : 0;
        work += 1 + length + Math.max((inflater.position - before) >> 3, read);
        if (work >= nextPause) yield;
        if (status === "damaged" || status === "ended") return false;
      }
      if (previous && size !== output - previous.output) return false;
    }
    return true;
  }

  // `first` is the first checkpoint after `bit`. A guess needs two checkpoints after it to be
  // tested, so the search stops at the last but one.
  let bit = 0;
  for (let first = 0; first < (fromStart ? 1 : checkpoints.length - 1); first++) {
    const head = bytes.subarray(0, checkpoints[first]!.input);
    for (const end = fromStart ? 1 : head.length * 8; bit < end && work < MAX_WORK; bit++) {
      inflater.seek(head, bit);
      const trial = fits(first);
      let step = trial.next();
      for (; !step.done; step = trial.next()) {
        nextPause = work + WORK_PER_TURN;
        await nextTurn();
        yield [];
      }
      if (step.value) return true;
    }
  }
  return false;
}
