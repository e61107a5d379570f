// The short way to stage what most archives are made of: small files that replace nothing. For
// those, the trips of `stageFile` to the thread pool cost several times what the system calls do. So
// while the disk answers quickly, the calls are made directly, as disk-reader.ts does for reading.
import { closeSync, fchmodSync, futimesSync, openSync } from "node:fs";
import { unlessUnsupported } from "../io/commit/commit.ts";
import { writeAllSync } from "../io/handles/write-loop.ts";

const SLOW_MS = 2;
// After two slow files in a row, the pool takes over for this many times as long as they took. So
// a slow disk holds up the event loop for only a small share of the time.
const PAUSE_FACTOR = 20;

export class SmallFileWriter {
  #previousMs = 0;
  #pausedUntil = 0;

  get isDiskQuick(): boolean {
    return performance.now() >= this.#pausedUntil;
  }

  /** Creates the file and closes it. If this throws, the caller must remove the file. */
  write(path: string, bytes: Uint8Array, mode: number | undefined, modified: Date): void {
    const start = performance.now();
    const fd = openSync(path, "wx", mode ?? 0o666);
    try {
      writeAllSync(fd, bytes, 0);
      ifSupported(() => futimesSync(fd, modified, modified));
      // The umask may have taken bits away.
      if (mode !== undefined) ifSupported(() => fchmodSync(fd, mode));
    } finally {
      closeSync(fd);
    }
    const end = performance.now();
    // One slow file alone may have met the garbage collector, or another process.
    if (Math.min(end - start, this.#previousMs) > SLOW_MS) {
      this.#pausedUntil = end + PAUSE_FACTOR * (end - start + this.#previousMs);
    }
    this.#previousMs = end - start;
  }
}

function ifSupported(change: () => void): void {
  try {
    change();
  } catch (error) {
    unlessUnsupported(error);
  }
}
