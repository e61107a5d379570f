import { Buffer } from "node:buffer";
import { type FileHandle, lstat, open, readFile, unlink } from "node:fs/promises";
import { dirname } from "node:path";
import { ignore } from "@headrace/core/internal";
import { publish, seal } from "../../io/commit/commit.ts";
import { writeAll } from "../../io/handles/write-loop.ts";
import { acquireLock, type Lock } from "../../io/locks/lock.ts";
import { syncFolder } from "../../io/paths/folders.ts";
import type { Target } from "../../io/paths/target.ts";
import type { WriteSettings } from "../../io/write-options.ts";
import { tolerate } from "../../system/system-error.ts";
import { type PartNames, partNames } from "./part-names.ts";
import { PartWatch } from "./part-watch.ts";
import { formatState, parseState, type State } from "./state-format.ts";

/** The settings that the state file is written with, whatever the caller chose for the data. */
const DURABLY = { exists: "replace", durable: true } as const;

/**
 * The two files of an unfinished download or partial file, under their lock: `NAME.part` with the
 * bytes, and the state file that lists which ranges of it are written. Each method orders its steps
 * so that, wherever a crash or a power cut falls, the state lists no byte that the disk lacks.
 */
export class PartStore {
  readonly #names: PartNames;
  readonly #lock: Lock;
  readonly #mode: number;
  readonly #path: string;
  #handle: FileHandle | undefined;
  #watch: PartWatch | undefined;
  #syncFailure: { error: unknown } | undefined;

  /**
   * Takes the lock, or fails with `ERR_LOCKED` without waiting for its holder. Call {@link reopen}
   * or {@link recreate} next. A `number` above 0 selects `NAME.part1` and so on.
   */
  static async lock(target: Target, settings: WriteSettings, number: number): Promise<PartStore> {
    const { path } = target;
    const { durable } = settings;
    const names = partNames(target.real, number);
    const lock = await acquireLock(names.lock, { timeout: 0, path, durable });
    // Other users get no more access than to the finished file. The owner can always read and
    // write, or a later run could not resume.
    const mode = ((settings.mode ?? target.stats?.mode ?? 0o666) & 0o777) | 0o600;
    return new PartStore(names, lock, mode, path);
  }

  private constructor(names: PartNames, lock: Lock, mode: number, path: string) {
    this.#path = path;
    this.#names = names;
    this.#lock = lock;
    this.#mode = mode;
  }

  /** The open part file, for reading. */
  get handle(): FileHandle {
    return this.#handle!;
  }

  /** Opens what was left earlier and returns its state, if that is undamaged and `matches`. */
  async reopen(matches: (state: State) => boolean): Promise<State | undefined> {
    const { part, state: statePath } = this.#names;
    // What another user left unreadable is of no use, and must not block the name for good.
    const text = await readFile(statePath, "utf8").catch(tolerate("ENOENT", "EACCES"));
    const state = text === undefined ? undefined : parseState(text, statePath);
    if (!state || !matches(state)) return undefined;
    const found = await lstat(part).catch(tolerate("ENOENT"));
    // A commit may give the final name by a hard link. If it is killed before it removes the part's
    // name, both names are one file, and writing to the part would damage the finished file.
    if (!found?.isFile() || found.nlink > 1) return undefined;
    if (found.size < (state.ranges.at(-1)?.[1] ?? 0)) return undefined;
    // A commit that failed late may have made the part file read-only already.
    const handle = await open(part, "r+").catch(tolerate("EACCES"));
    if (handle) this.#use(handle);
    return handle && state;
  }

  /** Puts an empty part file in the place of whatever is there. */
  async recreate(): Promise<void> {
    this.verify();
    this.#watch = undefined;
    await this.#handle?.close();
    // The removal of the old state is synced, or after a power cut it could describe the new part.
    if (await this.remove()) await syncFolder(dirname(this.#names.part));
    this.#use(await open(this.#names.part, "wx+", this.#mode));
  }

  write(position: number, bytes: Uint8Array): Promise<void> {
    // An empty write does not extend the file, whatever its position.
    const end = bytes.length > 0 ? position + bytes.length : 0;
    const minSize = Math.max(this.#watch!.minSize, end);
    return this.#watch!.runOwnChange(minSize, () => writeAll(this.handle, bytes, position));
  }

  truncate(size: number): Promise<void> {
    return this.#watch!.runOwnChange(size, () => this.handle.truncate(size));
  }

  /** Throws `ERR_SOURCE_CHANGED` if another program has changed the part file. */
  verify(): void {
    const change = this.findForeignChange();
    if (change) throw change;
  }

  /** The error that {@link verify} would throw. */
  findForeignChange(): Error | undefined {
    return this.#watch?.findForeignChange();
  }

  /**
   * Syncs the part file, and then replaces the state file atomically. Every byte that `state` lists
   * must have been written before this call.
   */
  async save(state: State): Promise<void> {
    const { state: path, nextState } = this.#names;
    const target = { path, real: path, stats: undefined, special: false };
    await this.#sync();
    this.#lock.confirm();
    await removeIfThere(nextState);
    // After another program's change, the old state is wrong too, and no later run may trust it.
    if (this.findForeignChange()) await removeIfThere(path);
    this.verify();
    const handle = await open(nextState, "wx", this.#mode);
    try {
      await writeAll(handle, Buffer.from(formatState(state)), 0);
      await seal(handle, target, DURABLY);
      await publish(nextState, target, DURABLY);
    } catch (error) {
      await handle.close().catch(ignore);
      await unlink(nextState).catch(ignore);
      throw error;
    }
  }

  /** Gives the part file its final name, and returns that. */
  async publish(target: Target, settings: WriteSettings): Promise<string> {
    const { part, state, nextState } = this.#names;
    if (this.#syncFailure) throw this.#syncFailure.error;
    this.#lock.confirm();
    this.verify();
    // `seal` closes the handle that it is given, so it gets a second one. `#handle` must stay open,
    // to save the state if the final name turns out to be taken.
    const handle = await open(part, "r+");
    await seal(handle, target, settings).finally(() => handle.close().catch(ignore));
    // The sync in `seal` can take long, so both checks are made again.
    this.#lock.confirm();
    this.verify();
    const path = await publish(part, target, settings);
    // The file is committed, and a state that is left without its part file is ignored.
    await Promise.allSettled([unlink(state), unlink(nextState)]);
    return path;
  }

  /**
   * Deletes the state file and the part file, and returns whether there was a state file. A part
   * file that another program has changed is left alone.
   */
  async remove(): Promise<boolean> {
    const { part, state, nextState } = this.#names;
    this.#lock.confirm();
    const hadState = await removeIfThere(state);
    await removeIfThere(nextState);
    if (!this.findForeignChange()) await removeIfThere(part);
    return hadState;
  }

  async release(): Promise<void> {
    await this.#handle?.close().catch(ignore);
    await this.#lock.release();
  }

  #use(handle: FileHandle): void {
    this.#handle = handle;
    this.#watch = new PartWatch(handle.fd, this.#names.part, this.#path);
  }

  // A failed sync is remembered for good: the system reports lost data only once, and the next sync
  // would succeed without it.
  async #sync(): Promise<void> {
    await this.handle.datasync().catch((error: unknown) => {
      this.#syncFailure ??= { error };
    });
    if (this.#syncFailure) throw this.#syncFailure.error;
  }
}

async function removeIfThere(path: string): Promise<boolean> {
  return (await unlink(path).then(() => true, tolerate("ENOENT"))) ?? false;
}
