import type { BrotliDecompress } from "node:zlib";
import { zlib } from "../../system/builtins.ts";
import { BackgroundDecoder, OUTPUT_CHUNK } from "../decoders/background-decoder.ts";
import type { Recovery } from "../decoders/decode-with.ts";

/** How much input is kept for a replay. Up to this size, sound data is decoded only once. */
const MAX_BACKLOG = 8 * 1024 * 1024;
/** Roughly the memory that a piece takes besides its bytes. */
const PIECE_OVERHEAD = 256;

export function createBrotliDecoder(): BrotliDecompress {
  return zlib().createBrotliDecompress({ chunkSize: OUTPUT_CHUNK });
}

/**
 * Makes again the output that a Brotli decoder drops when it meets damage. Without this, how much
 * comes before the error would depend on where the chunks of the input end.
 *
 * Brotli cannot be decoded from the middle, and a decoder cannot be copied. So a spare decoder
 * replays the input from the start, and takes the piece that failed one byte at a time. To keep memory
 * flat, it starts early on a long input, and follows `MAX_BACKLOG` behind the main decoder.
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

  /** Waits only for the spare's previous work, so that the two decoders run side by side. */
  async checkpoint(): Promise<void> {
    await this.#catchingUp;
    this.#catchingUp = this.#replayDownTo(MAX_BACKLOG);
  }

  async *lostOutput(): AsyncGenerator<Uint8Array[], void> {
    await this.#catchingUp;
    const failed = this.#backlog.pop()!;
    await this.#replayDownTo(failed.length + PIECE_OVERHEAD);
    if (this.#isClosed) return;
    const spare = this.#startSpare();
    spare.skipUntil = this.#deliveredBytes;
    yield* spare.run(async () => {
      for (let at = 0; at < failed.length; at++) {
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
      await this.#startSpare().write(piece);
    }
  }

  #startSpare(): BackgroundDecoder {
    if (!this.#spare) {
      this.#spare = new BackgroundDecoder(createBrotliDecoder());
      this.#spare.skipUntil = Infinity;
    }
    return this.#spare;
  }
}
