// Hashes a large file in slices of time, one task for each. The file stays open on this thread
// between them. `hashLargeFile` in pool/hash/hash-file.ts asks for the slices.
import { createHash, type Hash } from "node:crypto";
import { closeSync, constants, openSync, read } from "node:fs";
import type { FileToHash } from "./hash-small-files.ts";
import { lostHash } from "./hash-stream.ts";

export interface Slice {
  /** Identifies the file from one slice to the next. */
  file: number;
  /** The file to open. Only a file's first slice has this. */
  open: FileToHash | undefined;
}

// Between slices the main thread reports progress and checks for an abort.
const SLICE_MILLISECONDS = 25;
const BLOCK_SIZE = 1024 * 1024;

const files = new Map<number, OpenFile>();

/** Returns how many bytes this slice hashed, and at the file's end also the digest. */
export function hashSlice({ file, open }: Slice): Promise<{ bytes: number; hash?: string }> {
  if (open) files.set(file, new OpenFile(open.path, open.algorithm));
  const opened = files.get(file);
  if (!opened) throw lostHash();
  return opened.hashUntil(performance.now() + SLICE_MILLISECONDS);
}

export async function closeFile(file: number): Promise<void> {
  await files.get(file)?.close();
  files.delete(file);
}

export async function closeFiles(): Promise<void> {
  for (const file of files.keys()) await closeFile(file);
}

/** Reads the next block while it hashes this one. The thread's other tasks run in between. */
class OpenFile {
  readonly #descriptor: number;
  readonly #hash: Hash;
  readonly #blocks = [new Uint8Array(BLOCK_SIZE), new Uint8Array(BLOCK_SIZE)];
  #nextBlock: Promise<Uint8Array | Error>;

  constructor(path: string, algorithm: string) {
    this.#hash = createHash(algorithm);
    // O_NONBLOCK: if a FIFO has taken the file's place, opening it must not wait for a writer.
    this.#descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    this.#nextBlock = this.#read();
  }

  async hashUntil(deadline: number): Promise<{ bytes: number; hash?: string }> {
    let bytes = 0;
    do {
      const block = await this.#nextBlock;
      if (!ArrayBuffer.isView(block)) throw block;
      if (block.length === 0) return { bytes, hash: this.#hash.digest("hex") };
      this.#nextBlock = this.#read();
      this.#hash.update(block);
      bytes += block.length;
    } while (performance.now() < deadline);
    return { bytes };
  }

  async close(): Promise<void> {
    await this.#nextBlock;
    closeSync(this.#descriptor);
  }

  /**
   * Reads the next block, into each of the two buffers in turn. If the read fails, the promise
   * resolves with the error, since nothing may be awaiting it yet and a rejection would go
   * unhandled.
   */
  #read(): Promise<Uint8Array | Error> {
    const block = this.#blocks.reverse()[0]!;
    return new Promise((resolve) => {
      read(this.#descriptor, block, 0, block.length, null, (error, count) =>
        resolve(error ?? block.subarray(0, count)),
      );
    });
  }
}
