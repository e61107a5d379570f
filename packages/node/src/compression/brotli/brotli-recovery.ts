import type { BrotliDecompress } from "node:zlib";
import { zlib } from "../../system/builtins.ts";
import { BackgroundDecoder, OUTPUT_CHUNK } from "../decoders/background-decoder.ts";
import type { Recovery } from "../decoders/decode-with.ts";

/** How much input is kept for a replay. Undamaged data up to this size is decoded only once. */
const MAX_BACKLOG = 8 * 1024 * 1024;
/** Roughly the memory that a piece (the input of one write) takes besides its bytes. */
const PIECE_OVERHEAD = 256;

export function createBrotliDecoder(): BrotliDecompress {
  return zlib().createBrotliDecompress({ chunkSize: OUTPUT_CHUNK });
}

/**
 * Recovers the output that a Brotli decoder drops when it meets damage. Without this, how much
 * comes before the error would depend on where the chunks of the input end.
 *
 * Brotli cannot be decoded from the middle, and a decoder cannot be copied. So the input is kept,
 * and after a failure a spare decoder replays it from the start, taking the piece that failed one
 * byte at a time. A long input cannot all be kept. There the spare starts before any failure, and
 * follows `MAX_BACKLOG` bytes behind the main decoder.
 */
export class BrotliRecovery implements Recovery {
  /** Small, since each byte of the piece that fails is a trip to the thread pool. */
  readonly maxWrite = 32 * 1024;
  /** The pieces that the main decoder has been given and the spare has not. */
  readonly #backlog: Uint8Array[] = [];
  #backlogBytes = 0;
  #deliveredBytes = 0;
  #spare: BackgroundDecoder | undefined;
  #catchingUp: Promise<void> | undefined;
  #isClosed = false;

  addInput(piece: Uint8Array): void {
    this.#backlog.push(new Uint8Array(piece));
    this.#backlogBytes += piece.length + PIECE_OVERHEAD;
  }

  addOutput(chunk: Uint8Array): void {
    this.#deliveredBytes += chunk.length;
  }

  /**
   * Lets the spare work off the excess backlog. This waits only for the spare's previous round, so
   * that the two decoders run side by side.
   */
  async checkpoint(): Promise<void> {
    await this.#catchingUp;
    this.#catchingUp = this.#replayDownTo(MAX_BACKLOG);
  }

  async *lostOutput(): AsyncGenerator<Uint8Array[], void> {
    await this.#catchingUp;
    const failed = this.#backlog.pop()!;
    // `#backlogBytes` still counts the failed piece, so this replays every piece before it.
    await this.#replayDownTo(failed.length + PIECE_OVERHEAD);
    if (this.#isClosed) return;
    const spare = this.#ensureSpare();
    spare.skipUntil = this.#deliveredBytes;
    yield* spare.run(async () => {
      for (let at = 0; at < failed.length; at++) {
        // `write` returns 1 for a byte that was used. Anything else is the damage or the end.
        if ((await spare.write(failed.subarray(at, at + 1))) !== 1) return;
      }
    });
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#spare?.close();
  }

  async #replayDownTo(backlogBytes: number): Promise<void> {
    while (this.#backlogBytes > backlogBytes && !this.#isClosed) {
      const piece = this.#backlog.shift()!;
      this.#backlogBytes -= piece.length + PIECE_OVERHEAD;
      await this.#ensureSpare().write(piece);
    }
  }

  #ensureSpare(): BackgroundDecoder {
    if (!this.#spare) {
      this.#spare = new BackgroundDecoder(createBrotliDecoder());
      // The main decoder has delivered this output already, so the spare's is dropped.
      this.#spare.skipUntil = Infinity;
    }
    return this.#spare;
  }
}
