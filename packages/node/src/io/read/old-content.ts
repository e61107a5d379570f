import { Buffer } from "node:buffer";
import type { Stats } from "node:fs";
import { type FileHandle, open, statfs } from "node:fs/promises";
import { tmpdir } from "node:os";
import { HeadraceError } from "@headrace/core";
import { ignore } from "@headrace/core/internal";
import { mayInspectSystem, mayUseTempFolder } from "../../system/runtime.ts";
import { TempFile } from "../commit/temp-file.ts";
import type { Descriptor } from "../handles/descriptor.ts";
import { writeAll } from "../handles/write-loop.ts";
import type { Target } from "../paths/target.ts";

const BLOCK_SIZE = 1024 * 1024;
// The copy is only a precaution, so it must leave room for the write itself.
const SHARE_OF_FREE_SPACE = 0.25;

/**
 * A copy of what a file held before a write in place began, for reads of that file that must not
 * see the new bytes. Such a read may be the write's own source, as in
 * `write(path, read(path), { atomic: false })`. readers.ts keeps track of those reads.
 *
 * The writer calls `save` for each range before it overwrites it. The first block is kept in
 * memory, and the rest in a temp file. A reader calls `read`, which reads the file itself and then
 * replaces the bytes that lie in the saved range.
 */
export class OldContent {
  /** The stats of the file before the write. */
  readonly stats: Stats;

  readonly #target: Target;
  /** The range from `#start` to `#end` has been saved. */
  readonly #start: number;
  readonly #mayFeedWrite: boolean;
  #end: number;
  /** The first block that was saved. Most files have no more. */
  #firstBlock: Uint8Array = new Uint8Array();
  /** The temp file for the blocks after that, and how many bytes it may take. */
  #overflow: { temp: TempFile; handle: FileHandle; room: number } | undefined;
  /** The file being overwritten, opened for reading in order to copy from it. */
  #file: FileHandle | undefined;
  #saving: Promise<void> | undefined;
  /** Whether there is nothing left to save, or no way to. */
  #done = false;
  #failure: { error: unknown } | undefined;
  /** A reference count: one for the writer, and one for each reader. */
  #users = 1;

  /**
   * `start` is the position at which the write begins. The writer is the first user, and must call
   * {@link release}. Pass `false` for `mayFeedWrite` if the readers are known not to be the write's
   * source: the write then goes on even if the content cannot be saved for them.
   */
  constructor(target: Target, stats: Stats, start: number, mayFeedWrite = true) {
    this.#mayFeedWrite = mayFeedWrite;
    this.stats = stats;
    this.#target = target;
    this.#start = this.#end = start;
  }

  /**
   * Saves the bytes before the position `end`. If saving fails while the write's source may be
   * reading the file, this call rejects. Otherwise the write may go on, and a reader fails when it
   * reaches the bytes that were not saved.
   */
  save(end: number, signal: AbortSignal | undefined): void | Promise<void> {
    if (this.#done || end <= this.#end) return;
    this.#saving ??= this.#saveUpTo(end, signal).finally(() => {
      this.#saving = undefined;
    });
    // The save under way may have been started for a smaller `end`, so check again after it.
    return this.#saving.then(() => this.save(end, signal));
  }

  /** Reads as `file.read` would have before the write, and returns the count. */
  async read(file: Descriptor, buffer: Uint8Array, position: number): Promise<number> {
    const { bytesRead } = await file.read(buffer, 0, buffer.length, position);
    // Whatever was destroyed before or during that read has been saved by now.
    if (this.#failure && position + buffer.length > this.#end)
      throw this.#notSaved("so it is lost");
    const from = Math.max(position, this.#start);
    const to = Math.min(position + buffer.length, this.#end);
    // Nothing is replaced if the read misses the saved range, or the file ended before that range.
    if (from >= to || from > position + bytesRead) return bytesRead;
    await this.#readSaved(buffer.subarray(from - position, to - position), from - this.#start);
    return Math.max(bytesRead, to - position);
  }

  /** Adds a user, who must call {@link release}. */
  retain(): this {
    this.#users++;
    return this;
  }

  /** Removes the copy once its last user has released it. Never rejects. */
  async release(): Promise<void> {
    if (--this.#users > 0) return;
    this.#done = true;
    await this.#saving?.catch(ignore);
    await Promise.allSettled([this.#file?.close(), this.#overflow?.handle.close()]);
    await this.#overflow?.temp.remove();
  }

  async #saveUpTo(end: number, signal: AbortSignal | undefined): Promise<void> {
    try {
      this.#file ??= await open(this.#target.real, "r");
      const { size } = await this.#file.stat();
      const block = Buffer.allocUnsafe(Math.min(BLOCK_SIZE, Math.max(size - this.#end, 0)));
      while (this.#end < end && !this.#done) {
        signal?.throwIfAborted();
        const { bytesRead } = await this.#file.read(block, 0, block.length, this.#end);
        if (bytesRead > 0) await this.#store(block.subarray(0, bytesRead), Math.min(end, size));
        this.#end += bytesRead;
        // Bytes past the old end were put there by this write, and need no saving.
        this.#done ||= bytesRead === 0 || this.#end >= size;
      }
    } catch (error) {
      signal?.throwIfAborted();
      if (this.#mayFeedWrite && this.#users > 1)
        throw this.#notSaved("so the write was stopped", error);
      this.#failure = { error };
      this.#done = true;
    }
  }

  /** Adds a block to the copy. `finalEnd` is where this save will end, to fail early on space. */
  async #store(bytes: Uint8Array, finalEnd: number): Promise<void> {
    const offset = this.#end - this.#start;
    if (offset === 0) {
      this.#firstBlock = new Uint8Array(bytes);
      return;
    }
    if (!this.#overflow) {
      if (!mayUseTempFolder()) throw new Error("There is no permission to use the temp folder.");
      const room = await usableSpaceIn(tmpdir());
      this.#overflow = { ...(await TempFile.create(tmpdir(), 0o600)), room };
    }
    if (finalEnd - this.#start > this.#overflow.room)
      throw new Error("The temp folder has too little room.");
    await writeAll(this.#overflow.handle, bytes, offset - this.#firstBlock.length);
  }

  async #readSaved(part: Uint8Array, offset: number): Promise<void> {
    const inMemory = this.#firstBlock.subarray(offset, offset + part.length);
    part.set(inMemory);
    for (let done = inMemory.length; done < part.length; ) {
      const at = offset + done - this.#firstBlock.length;
      const { bytesRead } = await this.#overflow!.handle.read(part, done, part.length - done, at);
      if (bytesRead === 0) throw this.#notSaved("so it is lost");
      done += bytesRead;
    }
  }

  #notSaved(outcome: string, cause = this.#failure?.error): HeadraceError {
    const { path } = this.#target;
    return new HeadraceError(
      "ERR_SOURCE_CHANGED",
      `${path} is read while it is written in place. Its old content could not be kept in the temp folder, ${outcome}. ` +
        "Use an atomic write, or set TMPDIR to a folder with four times the file's size free.",
      { path, cause },
    );
  }
}

async function usableSpaceIn(folder: string): Promise<number> {
  if (!mayInspectSystem()) return Infinity;
  const { bavail, bsize } = await statfs(folder);
  return bavail * bsize * SHARE_OF_FREE_SPACE;
}
