import { readFile } from "node:fs/promises";
import { HeadraceError } from "@headrace/core";
import { ignore, settled } from "@headrace/core/internal";
import type { Validators } from "@headrace/core/internal/protocols";
import type { Integrity } from "../../io/digest.ts";
import type { Target } from "../../io/paths/target.ts";
import type { WriteSettings, Written } from "../../io/write-options.ts";
import { tolerate, withPath } from "../../system/system-error.ts";
import { Autosave } from "./autosave.ts";
import { partNames } from "./part-names.ts";
import { PartStore, refuseSpecial } from "./part-store.ts";
import { PrefixDigest } from "./prefix-digest.ts";
import { type ByteRange, RangeSet } from "./range-set.ts";
import { formatState, parseState, type State } from "./state-format.ts";
import { storedId } from "./stored-record.ts";

/** What is being assembled, which decides whether the bytes of an earlier run can be used. */
export interface Content {
  /** Identifies the content. Bytes that an earlier run left under another id are not used. */
  id: string;
  /**
   * The size of the whole file. Bytes that were left for another size are not used. If it is not
   * given, as in a download, the size that was stored is accepted.
   */
  size?: number | undefined;
  /** Whether to use what an earlier opener left, and to keep a state for a later one. */
  resume: boolean;
  /** Picks `PATH.part1`, `PATH.part2` and so on, for downloads to one path that run at once. */
  partNumber?: number | undefined;
}

/**
 * A file that is put together from pieces, behind both `openPartial` and `download`. It tracks
 * which ranges are written, hashes them, and has {@link PartStore} keep them on disk for a later
 * run.
 *
 * Its calls take effect one at a time, in the order they were made. Always end with {@link close}
 * or {@link discard}, even after a commit, since they release the lock.
 */
export class PartialAssembler {
  /** The size of the whole file. A download sets it once it is known. */
  size: number | undefined;
  /** For a download: the `ETag` and so on of the remote version that the bytes belong to. */
  validators: Validators;
  readonly #target: Target;
  readonly #settings: WriteSettings;
  readonly #store: PartStore;
  readonly #autosave: Autosave | undefined;
  #written: RangeSet;
  #digest: PrefixDigest | undefined;
  /** Resolves when the latest call has ended. `#inOrder` queues the next call behind it. */
  #last: Promise<void> = Promise.resolve();
  /** The part file is newly made and empty, so `clear` need not make it again. */
  #isFresh: boolean;
  #committed = false;
  /** The latest error that a call has rejected with, which `close` does not throw a second time. */
  #lastError: unknown;

  static async open(
    target: Target,
    settings: WriteSettings,
    content: Content,
  ): Promise<PartialAssembler> {
    const { size, resume, partNumber = 0 } = content;
    const id = storedId(content.id);
    const matches = (state: State) => state.id === id && state.size === (size ?? state.size);
    let store: PartStore | undefined;
    try {
      store = await PartStore.lock(
        refuseSpecial(target),
        settings,
        partNames(target.real, partNumber),
      );
      const found = resume ? await reopen(store, matches) : undefined;
      if (!found) await store.recreate();
      const state = found ?? { id, size, ranges: [], validators: {} };
      return new PartialAssembler(target, settings, store, { state, resume, isFresh: !found });
    } catch (error) {
      await store?.release();
      throw withPath(error, target.path);
    }
  }

  private constructor(
    target: Target,
    settings: WriteSettings,
    store: PartStore,
    { state, resume, isFresh }: { state: State; resume: boolean; isFresh: boolean },
  ) {
    this.size = state.size;
    this.validators = state.validators;
    this.#target = target;
    this.#settings = settings;
    this.#store = store;
    this.#written = new RangeSet(state.ranges);
    this.#digest = new PrefixDigest(store.handle, target.path, settings);
    this.#isFresh = isFresh;
    this.#autosave = resume ? new Autosave(() => store.save(this.#state(state.id))) : undefined;
  }

  get path(): string {
    return this.#target.path;
  }

  /** How many of the file's bytes are written so far. */
  get bytes(): number {
    return this.#written.count;
  }

  /** While the size is unknown, the last gap ends at `Infinity`. */
  missing(): ByteRange[] {
    return this.#written.gaps(this.size ?? Infinity);
  }

  /** Resolves with the number of bytes that were not there before. */
  write(position: number, bytes: Uint8Array): Promise<number> {
    return this.#inOrder(async () => {
      const before = this.bytes;
      const end = position + bytes.length;
      this.#isFresh = false;
      if (this.#written.remove(position, end))
        await this.#saveBeforeOverwrite(position, bytes.length);
      await this.#store.write(position, bytes);
      this.#written.add(position, end);
      this.#autosave?.changed(bytes.length);
      this.#digest?.advance(this.#written.prefix);
      return this.bytes - before;
    });
  }

  save(): Promise<void> {
    return this.#inOrder(async () => this.#autosave?.flush());
  }

  /** Starts again with an empty part file, and forgets the size and the validators. */
  clear(): Promise<void> {
    return this.#inOrder(async () => {
      if (!this.#isFresh) await this.#stopBackgroundWork();
      this.size = undefined;
      this.validators = {};
      if (this.#isFresh) return;
      this.#written = new RangeSet();
      await this.#store.recreate();
      this.#digest = new PrefixDigest(this.#store.handle, this.path, this.#settings);
      this.#isFresh = true;
    });
  }

  /**
   * Checks that the file is complete, and gives it its final name. If this fails, the part file is
   * kept. `integrity` overrides the one in the settings.
   */
  commit(signal: AbortSignal, integrity?: Integrity): Promise<Written> {
    return this.#inOrder(async () => {
      const { path, bytes } = this;
      const settings = { ...this.#settings, signal, ...(integrity && { integrity }) };
      this.#store.verify();
      if (bytes !== this.size) throw this.#incomplete();
      this.#isFresh = false;
      // The hash so far was made with the old settings, so a new `integrity` starts it again.
      if (integrity) await this.#dropDigest();
      this.#digest ??= new PrefixDigest(this.#store.handle, path, settings);
      const hash = await this.#digest.finish(bytes, signal).finally(() => this.#dropDigest());
      // A killed download of unknown size may have written further than its state file says.
      await this.#store.truncate(bytes);
      await this.#autosave?.pause();
      const finalPath = await this.#store.commit(this.#target, settings);
      this.#committed = true;
      // A state that is left without its part file is ignored.
      await this.#store.removeState().catch(ignore);
      return { path: finalPath, bytes, ...(hash === undefined ? {} : { hash }) };
    }, signal);
  }

  /**
   * Saves the state for a later run, and releases the lock. If nothing was written, or another
   * program has changed the part file, it cleans up as {@link discard} does.
   */
  close(): Promise<void> {
    return this.#closeWith(async () => {
      const change = this.#store.findForeignChange();
      if (this.bytes > 0 && !change) return this.#autosave?.flush();
      await this.#store.remove();
      if (this.bytes > 0 && change !== this.#lastError) throw change;
    });
  }

  discard(): Promise<void> {
    return this.#closeWith(() => this.#store.remove());
  }

  #closeWith(lastStep: () => Promise<unknown> | undefined): Promise<void> {
    return this.#inOrder(async () => {
      try {
        await this.#stopBackgroundWork();
        if (!this.#committed) await lastStep();
      } finally {
        await this.#store.release();
      }
    });
  }

  /**
   * Saves a state without the range that is about to be overwritten. A crash in mid-write would
   * otherwise leave a mix of old and new bytes that the state file lists as written.
   */
  async #saveBeforeOverwrite(position: number, length: number): Promise<void> {
    // Overwriting bytes that are hashed already makes the hash wrong. Restarting it at each such
    // write could take quadratic time, so the commit hashes the whole file instead.
    if (position < (this.#digest?.hashedUpTo ?? 0)) await this.#dropDigest();
    this.#autosave?.changed(length);
    await this.#autosave?.flush();
  }

  async #stopBackgroundWork(): Promise<void> {
    await Promise.all([this.#autosave?.pause(), this.#dropDigest()]);
  }

  async #dropDigest(): Promise<void> {
    await this.#digest?.dispose();
    this.#digest = undefined;
  }

  #inOrder<T>(step: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    const result = this.#last.then(step).catch((error: unknown) => {
      this.#lastError = error;
      throw error === signal?.reason ? error : withPath(error, this.path);
    });
    this.#last = settled(result);
    return result;
  }

  #state(id: string): string {
    return formatState({
      id,
      size: this.size,
      ranges: this.#written.snapshot(),
      validators: this.validators,
    });
  }

  #incomplete(): HeadraceError {
    const { path, size, bytes } = this;
    const message = `${path} has ${bytes} of its ${size} bytes, so it was not committed. Write the ranges that missing() lists, and commit again.`;
    return new HeadraceError("ERR_INCOMPLETE", message, { path, expected: size, actual: bytes });
  }
}

/** Opens what was left earlier and returns its state, if that is undamaged and `matches`. */
async function reopen(store: PartStore, matches: (state: State) => boolean) {
  // What another user left unreadable is of no use, and must not block the name for good.
  const text = await readFile(store.statePath, "utf8").catch(tolerate("ENOENT", "EACCES"));
  const state = text === undefined ? undefined : parseState(text, store.statePath);
  if (!state || !matches(state)) return undefined;
  return (await store.reopen(state.ranges.at(-1)?.[1] ?? 0)) ? state : undefined;
}
