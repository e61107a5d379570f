import { createHash, type Hash } from "node:crypto";
import { closeSync, constants, openSync, read } from "node:fs";
import { lostHash } from "./hash.ts";

export interface Slice {
  file: number;
  /** Comes with a file's first slice. */
  open: { path: string; algorithm: string } | undefined;
}

// Between slices the sender reports progress and looks for an abort.
const SLICE_MILLISECONDS = 25;
const BLOCK_SIZE = 1024 * 1024;

const files = new Map<number, OpenFile>();

/** Hashes more of a large file, which stays open until it is dropped. At its end, gives the digest. */
export function hashSlice({ file, open }: Slice): Promise<{ bytes: number; hash?: string }> {
  if (open) files.set(file, new OpenFile(open.path, open.algorithm));
  const opened = files.get(file);
  if (!opened) throw lostHash();
  return opened.hashUntil(performance.now() + SLICE_MILLISECONDS);
}

export async function dropFile(file: number): Promise<void> {
  await files.get(file)?.close();
  files.delete(file);
}

export async function dropFiles(): Promise<void> {
  for (const file of files.keys()) await dropFile(file);
}

/** Reads the next block while it hashes this one. The thread's other tasks run in between. */
class OpenFile {
  readonly #descriptor: number;
  readonly #hash: Hash;
  readonly #blocks = [new Uint8Array(BLOCK_SIZE), new Uint8Array(BLOCK_SIZE)];
  #ahead: Promise<Uint8Array | Error>;

  constructor(path: string, algorithm: string) {
    this.#hash = createHash(algorithm);
    this.#descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    this.#ahead = this.#read();
  }

  async hashUntil(deadline: number): Promise<{ bytes: number; hash?: string }> {
    let bytes = 0;
    do {
      const block = await this.#ahead;
      if (!ArrayBuffer.isView(block)) throw block;
      if (block.length === 0) return { bytes, hash: this.#hash.digest("hex") };
      this.#ahead = this.#read();
      this.#hash.update(block);
      bytes += block.length;
    } while (performance.now() < deadline);
    return { bytes };
  }

  async close(): Promise<void> {
    await this.#ahead;
    closeSync(this.#descriptor);
  }

  /** Never rejects, since nobody may be waiting for it yet. */
  #read(): Promise<Uint8Array | Error> {
    const block = this.#blocks.reverse()[0]!;
    return new Promise((resolve) => {
      read(this.#descriptor, block, 0, block.length, null, (error, count) =>
        resolve(error ?? block.subarray(0, count)),
      );
    });
  }
}
