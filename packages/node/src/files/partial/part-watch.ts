import { fstatSync, lstatSync, type Stats, statfsSync } from "node:fs";
import { HeadraceError } from "@headrace/core";
import { isSameFile } from "../../io/path.ts";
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
 * Notices when another program replaces, removes, truncates or writes into an open part file.
 * Browsers and other downloaders use the name `NAME.part` too, and know nothing of its lock.
 */
export class PartWatch {
  readonly #fd: number;
  readonly #part: string;
  readonly #path: string;
  readonly #hasExactTimes: boolean;
  /** The file as our own last change left it. */
  #known: Stats;
  #leastSize: number;
  #isChanging = false;
  #failure: HeadraceError | undefined;

  /** `path` is the caller's, which errors name. */
  constructor(fd: number, part: string, path: string) {
    this.#fd = fd;
    this.#part = part;
    this.#path = path;
    this.#known = fstatSync(fd);
    this.#leastSize = this.#known.size;
    const type = mayInspectSystem() ? ifPossible(() => statfsSync(part).type) : undefined;
    this.#hasExactTimes = type !== undefined && LOCAL_FILE_SYSTEMS.includes(type);
  }

  /** Runs a write of our own, which reaches up to `end`. */
  async write(end: number, write: () => Promise<void>): Promise<void> {
    await this.#change(write);
    this.#leastSize = Math.max(this.#leastSize, end);
  }

  /** Runs a truncation of our own. */
  async truncate(size: number, truncate: () => Promise<void>): Promise<void> {
    await this.#change(truncate);
    this.#leastSize = size;
  }

  /** `ERR_SOURCE_CHANGED`, if the part's name no longer holds just what we wrote. That is final. */
  findChange(): HeadraceError | undefined {
    const atName = lstatSync(this.#part, { throwIfNoEntry: false });
    if (!atName) this.#fail("removed");
    else if (!isSameFile(atName, this.#known)) this.#fail("replaced");
    else if (!this.#isChanging) this.#compareContent();
    return this.#failure;
  }

  async #change(change: () => Promise<void>): Promise<void> {
    // Our own change is about to cover the traces of any other.
    if (this.#hasExactTimes) this.#compareContent();
    if (this.#failure) throw this.#failure;
    this.#isChanging = true;
    try {
      await change();
    } finally {
      this.#isChanging = false;
      if (this.#hasExactTimes) this.#known = fstatSync(this.#fd);
    }
  }

  #compareContent(): void {
    const { size, mtimeMs } = fstatSync(this.#fd);
    const isAsKnown = size === this.#known.size && mtimeMs === this.#known.mtimeMs;
    if (size < this.#leastSize) this.#fail("truncated");
    else if (this.#hasExactTimes && !isAsKnown) this.#fail("changed");
  }

  #fail(what: string): void {
    this.#failure ??= new HeadraceError(
      "ERR_SOURCE_CHANGED",
      `${this.#part} was ${what} by another program while ${this.#path} was being put together in it, so nothing was committed. ` +
        "Start again once that program is done, or choose another name.",
      { path: this.#path },
    );
  }
}
