import { fstatSync, lstatSync, type Stats, statfsSync } from "node:fs";
import { HeadraceError } from "@headrace/core";
import { isSameFile } from "../../io/paths/path.ts";
import { ifPossible } from "../../system/proc.ts";
import { mayInspectSystem } from "../../system/runtime.ts";

// The file systems that set a file's modification time during a write and never afterwards, by
// their numbers in statfs(2). A network or FUSE mount may set it again when it flushes its cache.
const LOCAL_FILE_SYSTEMS = Object.values({
  ext4: 0xef53,
  xfs: 0x58465342,
  btrfs: 0x9123683e,
  f2fs: 0xf2f52010,
  zfs: 0x2fc12fc1,
  tmpfs: 0x01021994,
  overlayfs: 0x794c7630,
});

/**
 * Notices when another program replaces, removes, truncates or writes into an open part file: the
 * `NAME.part` in which `download` and `openPartial` collect their bytes. Browsers and other
 * downloaders use that name too, and know nothing of Headrace's lock.
 *
 * It compares inode, size and modification time, and never reads the content. `PartStore` makes all
 * its own changes through {@link runOwnChange}, so that they are not taken for another program's.
 */
export class PartWatch {
  /**
   * The size that the file had when it was opened, or that our own changes have given it since.
   * If the file is found to be smaller, another program has truncated it.
   */
  minSize: number;
  readonly #fd: number;
  readonly #partPath: string;
  readonly #path: string;
  /**
   * Whether the file is on one of the `LOCAL_FILE_SYSTEMS`, where a new modification time proves a
   * write. Elsewhere, only a removal, a replacement or a truncation is noticed.
   */
  readonly #hasReliableTimes: boolean;
  /** The file's stats when it was opened. If times are reliable, each own change renews them. */
  #knownStats: Stats;
  /** Whether a change of our own is under way, during which the size and time prove nothing. */
  #isChanging = false;
  /** The error for the first change by another program. It is never cleared. */
  #failure: HeadraceError | undefined;

  /**
   * `fd` is the open file at `partPath`. `path` is the finished file's path, for error messages.
   */
  constructor(fd: number, partPath: string, path: string) {
    this.#fd = fd;
    this.#partPath = partPath;
    this.#path = path;
    this.#knownStats = fstatSync(fd);
    this.minSize = this.#knownStats.size;
    const type = mayInspectSystem() ? ifPossible(() => statfsSync(partPath).type) : undefined;
    this.#hasReliableTimes = type !== undefined && LOCAL_FILE_SYSTEMS.includes(type);
  }

  /**
   * Checks the part file, and returns an `ERR_SOURCE_CHANGED` error if another program has changed
   * it. Once a change has been found, every later call returns the same error.
   */
  findForeignChange(): HeadraceError | undefined {
    const current = lstatSync(this.#partPath, { throwIfNoEntry: false });
    if (!current) this.#recordFailure("removed");
    else if (!isSameFile(current, this.#knownStats)) this.#recordFailure("replaced");
    else if (!this.#isChanging) this.#checkSizeAndTime();
    return this.#failure;
  }

  /**
   * Runs `operation`, a write or truncation of our own, after which the file has at least
   * `sizeAfter` bytes. Throws instead if another program's change has been found.
   */
  async runOwnChange(sizeAfter: number, operation: () => Promise<void>): Promise<void> {
    // Our change will set the modification time, and so hide one that another program has made.
    if (this.#hasReliableTimes) this.#checkSizeAndTime();
    if (this.#failure) throw this.#failure;
    this.#isChanging = true;
    try {
      await operation();
      this.minSize = sizeAfter;
    } finally {
      this.#isChanging = false;
      if (this.#hasReliableTimes) this.#knownStats = fstatSync(this.#fd);
    }
  }

  #checkSizeAndTime(): void {
    const { size, mtimeMs } = fstatSync(this.#fd);
    const isAsKnown = size === this.#knownStats.size && mtimeMs === this.#knownStats.mtimeMs;
    if (size < this.minSize) this.#recordFailure("truncated");
    else if (this.#hasReliableTimes && !isAsKnown) this.#recordFailure("changed");
  }

  /** Keeps the error for later, and does not throw it. */
  #recordFailure(what: string): void {
    this.#failure ??= new HeadraceError(
      "ERR_SOURCE_CHANGED",
      `${this.#partPath} was ${what} by another program while ${this.#path} was being put together in it, so nothing was committed. ` +
        "Start again once that program is done, or choose another name.",
      { path: this.#path },
    );
  }
}
