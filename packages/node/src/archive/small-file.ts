// The short way to stage what most archives are made of: small files that replace nothing. It makes
// its system calls directly, so it is only for a disk that `DiskSpeed` finds quick.
import { closeSync, openSync } from "node:fs";
import { basename, join } from "node:path";
import { unlessUnsupported } from "../io/commit/commit.ts";
import type { TempFile } from "../io/commit/temp-file.ts";
import { setModeSync, setTimesSync } from "../io/handles/attributes.ts";
import { writeAllSync } from "../io/handles/write-loop.ts";
import type { StagedFile } from "../io/write/staging.ts";
import type { Written } from "../io/write-options.ts";

/** There can be 100,000 of these at once, so each works out its `real` path and does not keep it. */
export class StagedSmallFile implements StagedFile {
  readonly temp: TempFile;
  readonly written: Written;
  readonly durable = false;

  constructor(temp: TempFile, written: Written) {
    this.temp = temp;
    this.written = written;
  }

  get real(): string {
    return join(this.temp.folder, basename(this.written.path));
  }
}

/** Creates the file and closes it. If this throws, the caller must remove the file. */
export function writeSmallFile(
  path: string,
  bytes: Uint8Array,
  mode: number | undefined,
  modified: Date,
): void {
  const fd = openSync(path, "wx", mode ?? 0o666);
  try {
    writeAllSync(fd, bytes, 0);
    ifSupported(() => setTimesSync(fd, path, modified));
    // The umask may have taken bits away.
    if (mode !== undefined) ifSupported(() => setModeSync(fd, path, mode));
  } finally {
    closeSync(fd);
  }
}

function ifSupported(change: () => void): void {
  try {
    change();
  } catch (error) {
    unlessUnsupported(error);
  }
}
