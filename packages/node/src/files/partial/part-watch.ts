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
 * Notices when another program replaces, removes, truncates or writes into an open part file.
 * Browsers and other downloaders use the name `NAME.part` too, and know nothing of its lock.
 */
export class PartWatch {
  /** The size that our own changes have given the file. If it is smaller, it was truncated. */
  minSize: number;
  readonly #fd: number;
  readonly #part: string;
  readonly #path: string;
  readonly #hasExactTimes: boolean;
  /** The file as our own last change left it. */
  #known: Stats;
  #isChanging = false;
  #failure: HeadraceError | undefined;

  /** `path` is the caller's, which errors name. */
  constructor(fd: number, part: string, path: string) {
    this.#fd = fd;
    this.#part = part;
    this.#path = path;
    this.#known = fstatSync(fd);
    this.minSize = this.#known.size;
    const type = mayInspectSystem() ? ifPossible(() => statfsSync(part).type) : undefined;
    this.#hasExactTimes = type !== undefined && LOCAL_FILE_SYSTEMS.includes(type);
  }

  /** Returns `ERR_SOURCE_CHANGED` if another program has changed the part file, and from then on. */
  findForeignChange(): HeadraceError | undefined {
    const atName = lstatSync(this.#part, { throwIfNoEntry: false });
    if (!atName) this.#fail("removed");
    else if (!isSameFile(atName, this.#known)) this.#fail("replaced");
    else if (!this.#isChanging) this.#compareContent();
    return this.#failure;
  }

  /** Runs a write or truncation of our own, after which the file has at least `minSize` bytes. */
  async change(minSize: number, change: () => Promise<void>): Promise<void> {
    // Our change will set the modification time, and so hide one that another program has made.
    if (this.#hasExactTimes) this.#compareContent();
    if (this.#failure) throw this.#failure;
    this.#isChanging = true;
    try {
      await change();
      this.minSize = minSize;
    } finally {
      this.#isChanging = false;
      if (this.#hasExactTimes) this.#known = fstatSync(this.#fd);
    }
  }

  #compareContent(): void {
    const { size, mtimeMs } = fstatSync(this.#fd);
    const isAsKnown = size === this.#known.size && mtimeMs === this.#known.mtimeMs;
    if (size < this.minSize) this.#fail("truncated");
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
