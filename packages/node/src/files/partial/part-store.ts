import { Buffer } from "node:buffer";
import { type FileHandle, lstat, open, readFile, unlink } from "node:fs/promises";
import { dirname } from "node:path";
import { ignore } from "@headrace/core/internal";
import { publish, seal } from "../../io/commit.ts";
import { syncFolder } from "../../io/folders.ts";
import { acquireLock, type Lock } from "../../io/lock.ts";
import type { Target } from "../../io/target.ts";
import { writeAll } from "../../io/write-loop.ts";
import type { WriteSettings } from "../../io/write-options.ts";
import { tolerate } from "../../system/system-error.ts";
import { type PartNames, partNames } from "./part-names.ts";
import { PartWatch } from "./part-watch.ts";
import { formatState, parseState, type State } from "./state-format.ts";

const DURABLY = { exists: "replace", durable: true } as const;

/**
 * The part file and its state file, under their lock. Each method changes them in an order that
 * leaves no false claim, wherever a crash or a power cut falls.
 */
export class PartStore {
  readonly #names: PartNames;
  readonly #lock: Lock;
  readonly #mode: number;
  readonly #path: string;
  #handle: FileHandle | undefined;
  #watch: PartWatch | undefined;
  #syncFailure: { error: unknown } | undefined;

  /** Takes the lock. {@link reopen} or {@link recreate} comes next. */
  static async lock(target: Target, settings: WriteSettings, lane: number): Promise<PartStore> {
    const names = partNames(target.real, lane);
    const lock = await acquireLock(names.lock, {
      timeout: 0,
      path: target.path,
      durable: settings.durable,
    });
    // No more open to others than the finished file will be, but ours to open again.
    const mode = ((settings.mode ?? target.stats?.mode ?? 0o666) & 0o777) | 0o600;
    return new PartStore(names, lock, mode, target.path);
  }

  private constructor(names: PartNames, lock: Lock, mode: number, path: string) {
    this.#path = path;
    this.#names = names;
    this.#lock = lock;
    this.#mode = mode;
  }

  /** Of the part file, for reading. */
  get handle(): FileHandle {
    return this.#handle!;
  }

  /** Opens what was left earlier and returns its state, if that is sound and `suits`. */
  async reopen(suits: (state: State) => boolean): Promise<State | undefined> {
    const { part, state: statePath } = this.#names;
    // What another user left unreadable is of no use, and must not block the name for good.
    const text = await readFile(statePath, "utf8").catch(tolerate("ENOENT", "EACCES"));
    const state = text === undefined ? undefined : parseState(text, statePath);
    if (!state || !suits(state)) return undefined;
    const found = await lstat(part).catch(tolerate("ENOENT"));
    // A commit that links and is then killed leaves the part as a second name of the finished file.
    if (!found?.isFile() || found.nlink > 1) return undefined;
    if (found.size < (state.ranges.at(-1)?.[1] ?? 0)) return undefined;
    // A commit that failed late may have made it read-only already.
    const handle = await open(part, "r+").catch(tolerate("EACCES"));
    if (handle) this.#use(handle);
    return handle && state;
  }

  /** Puts an empty part file in the place of whatever is there. */
  async recreate(): Promise<void> {
    this.verify();
    this.#watch = undefined;
    await this.#handle?.close();
    // The old claims must be gone for good before there are new bytes that they could be taken for.
    if (await this.remove()) await syncFolder(dirname(this.#names.part));
    this.#use(await open(this.#names.part, "wx+", this.#mode));
  }

  write(position: number, bytes: Uint8Array): Promise<void> {
    const end = bytes.length > 0 ? position + bytes.length : 0;
    return this.#watch!.write(end, () => writeAll(this.handle, bytes, position));
  }

  truncate(size: number): Promise<void> {
    return this.#watch!.truncate(size, () => this.handle.truncate(size));
  }

  /** Throws `ERR_SOURCE_CHANGED` if another program has been at the part file. */
  verify(): void {
    const change = this.findChange();
    if (change) throw change;
  }

  /** The error that {@link verify} would throw. */
  findChange(): Error | undefined {
    return this.#watch?.findChange();
  }

  /** Every byte that `state` claims must have been written before this call. */
  async save(state: State): Promise<void> {
    const { state: path, nextState } = this.#names;
    const target = { path, real: path, stats: undefined, special: false };
    await this.#sync();
    this.#lock.confirm();
    await removeIfThere(nextState);
    if (this.findChange()) await removeIfThere(path);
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
    // Sealing closes a handle, and ours has to save the state if the name turns out to be taken.
    const handle = await open(part, "r+");
    await seal(handle, target, settings).finally(() => handle.close().catch(ignore));
    // A sync can take long.
    this.#lock.confirm();
    this.verify();
    const path = await publish(part, target, settings);
    // The file is committed, and a state without its part file claims nothing.
    await Promise.allSettled([unlink(state), unlink(nextState)]);
    return path;
  }

  /** Returns whether there was a state file. A part file that another program has taken over stays. */
  async remove(): Promise<boolean> {
    const { part, state, nextState } = this.#names;
    this.#lock.confirm();
    const hadState = await removeIfThere(state);
    await removeIfThere(nextState);
    if (!this.findChange()) await removeIfThere(part);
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

  // The system reports lost pages once, and the next sync succeeds without them.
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
