import { chmod, type FileHandle, lstat, open } from "node:fs/promises";
import { dirname } from "node:path";
import { HeadraceError } from "@headrace/core";
import { ignore } from "@headrace/core/internal";
import { isDurable, publish, seal } from "../../io/commit/commit.ts";
import { removeIfThere, StateFile } from "../../io/commit/state-file.ts";
import { checkMaySync } from "../../io/commit/sync-permission.ts";
import { closeIfDropped, closeOwned } from "../../io/handles/dropped.ts";
import { writeAll } from "../../io/handles/write-loop.ts";
import { acquireLock, type Lock } from "../../io/locks/lock.ts";
import { inTurn } from "../../io/locks/turns.ts";
import { syncFolder } from "../../io/paths/folders.ts";
import { findTarget, type Target } from "../../io/paths/target.ts";
import type { WriteSettings } from "../../io/write-options.ts";
import { isRefusedSync, tolerate } from "../../system/system-error.ts";
import type { PartNames } from "./part-names.ts";
import { PartWatch } from "./part-watch.ts";

/**
 * The two files of an unfinished download, partial file or resumable write, under their lock:
 * `NAME.part` with the bytes, and a state file that says which of them are written. Each method
 * orders its steps so that, wherever a crash or a power cut falls, the state claims no byte that the
 * disk lacks. What the state's text means is up to the caller.
 */
export class PartStore {
  readonly partPath: string;
  readonly #state: StateFile;
  readonly #lock: Lock;
  readonly #mode: number;
  readonly #path: string;
  #handle: FileHandle | undefined;
  #watch: PartWatch | undefined;
  #syncFailure: { error: unknown } | undefined;

  /**
   * Takes the lock, or fails with `ERR_LOCKED` without waiting for its holder. Call {@link reopen}
   * or {@link recreate} next.
   */
  static async lock(target: Target, settings: WriteSettings, names: PartNames): Promise<PartStore> {
    const { path } = target;
    const { durable } = settings;
    if (isDurable(target, settings)) await checkMaySync(target);
    const lock = await acquireLock(names.lock, { timeout: 0, path, durable });
    // Other users get no more access than to the finished file. The owner can always read and
    // write, or a later run could not resume.
    const mode = ((settings.mode ?? target.stats?.mode ?? 0o666) & 0o777) | 0o600;
    return new PartStore(names, lock, mode, path);
  }

  private constructor(names: PartNames, lock: Lock, mode: number, path: string) {
    this.#path = path;
    this.partPath = names.part;
    this.#state = new StateFile(names.state, names.nextState, mode);
    this.#lock = lock;
    this.#mode = mode;
  }

  /** The open part file, for reading. */
  get handle(): FileHandle {
    return this.#handle!;
  }

  get statePath(): string {
    return this.#state.path;
  }

  /** Opens the part file that was left earlier, if it is fit for use and has `minSize` bytes. */
  async reopen(minSize: number): Promise<boolean> {
    const found = await lstat(this.partPath).catch(tolerate("ENOENT"));
    // A commit may give the final name by a hard link. If it is killed before it removes the part's
    // name, both names are one file, and writing to the part would damage the finished file.
    if (!found?.isFile() || found.nlink > 1 || found.size < minSize) return false;
    // A commit that ended late may have made the part file read-only already.
    if ((found.mode & 0o600) !== 0o600) await chmod(this.partPath, this.#mode).catch(ignore);
    // What another user left cannot be opened, and must not block the name for good.
    const handle = await open(this.partPath, "r+").catch(tolerate("EACCES"));
    if (handle) this.#use(handle);
    return handle !== undefined;
  }

  /** Puts an empty part file in the place of whatever is there. */
  async recreate(): Promise<void> {
    this.verify();
    this.#watch = undefined;
    if (this.#handle) await closeOwned(this.#handle);
    // The removal of the old state is synced, or after a power cut it could describe the new part.
    if (await this.remove()) await syncFolder(dirname(this.partPath));
    this.#use(await open(this.partPath, "wx+", this.#mode));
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
   * Syncs the part file, and then replaces the state file atomically. Every byte that `state` claims
   * must have been written before this call.
   */
  async save(state: string): Promise<void> {
    await this.#sync();
    this.#lock.confirm();
    // After another program's change, the old state is wrong too, and no later run may trust it.
    if (this.findForeignChange()) await this.#state.remove();
    this.verify();
    await this.#state.save(state);
  }

  /** Gives the part file its final name, and returns that. Call {@link removeState} next. */
  commit({ path, real }: Target, settings: WriteSettings): Promise<string> {
    return inTurn(path, settings.signal, async () => {
      // The target is looked up again, since a file may have appeared there in the meantime.
      const target = { ...(await findTarget(real, settings.exists)), path };
      return this.#publish(refuseSpecial(target), settings);
    });
  }

  async #publish(target: Target, settings: WriteSettings): Promise<string> {
    const part = this.partPath;
    if (this.#syncFailure) throw this.#syncFailure.error;
    this.#lock.confirm();
    this.verify();
    // `seal` closes the handle that it is given, so it gets a second one. `#handle` must stay open,
    // to save the state if the final name turns out to be taken.
    const handle = await open(part, "r+");
    await seal({ handle, path: part }, target, settings).finally(() =>
      handle.close().catch(ignore),
    );
    // The sync in `seal` can take long, so both checks are made again.
    this.#lock.confirm();
    this.verify();
    return publish(part, target, settings);
  }

  async removeState(): Promise<void> {
    await this.#state.remove();
  }

  /**
   * Deletes the state file and the part file, and returns whether there was a state file. A part
   * file that another program has changed is left alone.
   */
  async remove(): Promise<boolean> {
    this.#lock.confirm();
    const hadState = await this.#state.remove();
    if (!this.findForeignChange()) await removeIfThere(this.partPath);
    return hadState;
  }

  async release(): Promise<void> {
    if (this.#handle) await closeOwned(this.#handle).catch(ignore);
    await this.#lock.release();
  }

  #use(handle: FileHandle): void {
    this.#handle = handle;
    closeIfDropped(this, handle);
    this.#watch = new PartWatch(handle.fd, this.partPath, this.#path);
  }

  // A failed sync is remembered for good: the system reports lost data only once, and the next sync
  // would succeed without it.
  async #sync(): Promise<void> {
    await this.handle.datasync().catch((error: unknown) => {
      // This one was never tried, so it has lost nothing.
      if (isRefusedSync(error)) throw error;
      this.#syncFailure ??= { error };
    });
    if (this.#syncFailure) throw this.#syncFailure.error;
  }
}

/** Returns the target, unless it is one that a part file cannot be renamed onto. */
export function refuseSpecial(target: Target): Target {
  const { path, special } = target;
  if (!special) return target;
  const message = `${path} is a device or a pipe, which cannot be put together from parts. Use write().`;
  throw new HeadraceError("ERR_UNSUPPORTED", message, { path });
}
