import fs from "node:fs";
import { dirname, resolve } from "node:path";
import { isDeno } from "../../io/runtime.ts";
import { codeOf, naming, tolerate } from "../../io/system-error.ts";
import { writeAllSync } from "../../io/write-loop.ts";
import type { WriteSettings } from "../../io/write-options.ts";

type Settings = Pick<WriteSettings, "durable" | "mode">;

/** The descriptor under a log. It appends, so each write lands whole at the end, whoever else writes. */
export class LogFile {
  /** As the caller gave it. */
  readonly path: string;
  /** How many bytes of the latest write the system took, also if it failed. */
  taken = 0;
  readonly #absolute: string;
  readonly #settings: Settings;
  readonly #count = (bytes: number) => {
    this.taken += bytes;
  };
  #fd: number;
  /** The size of the file, if nobody else changes it. */
  #size = 0;

  constructor(path: string, settings: Settings) {
    this.path = path;
    this.#absolute = resolve(path);
    this.#settings = settings;
    this.#fd = this.#open();
  }

  write(bytes: Uint8Array): void {
    this.taken = 0;
    if (bytes.length === 0) return;
    try {
      writeAllSync(this.#fd, bytes, null, this.#count);
      this.#size += bytes.length;
      if (this.#settings.durable) sync(this.#fd);
    } catch (error) {
      if (isDeno && this.taken === 0) this.#measure(bytes.length);
      throw naming(error, this.path);
    }
  }

  reopen(): void {
    const old = this.#fd;
    this.#fd = this.#open();
    fs.closeSync(old);
  }

  close(): void {
    try {
      fs.closeSync(this.#fd);
    } catch (error) {
      throw naming(error, this.path);
    }
  }

  // Deno reports a write that was cut short as a plain failure, so only the size tells how far it got.
  #measure(length: number): void {
    const { size } = fs.fstatSync(this.#fd);
    const growth = size - this.#size;
    if (growth > 0 && growth < length) this.taken = growth;
    this.#size = size;
  }

  #open(): number {
    const path = this.#absolute;
    const { durable, mode } = this.#settings;
    let fd: number | undefined;
    try {
      const isNew = !fs.existsSync(path);
      const firstMade = fs.existsSync(dirname(path))
        ? undefined
        : fs.mkdirSync(dirname(path), { recursive: true });
      fd = fs.openSync(path, "a", mode);
      if (isNew && mode !== undefined) fs.fchmodSync(fd, mode);
      if (durable) syncNames(path, firstMade ?? path);
      this.#size = fs.fstatSync(fd).size;
      return fd;
    } catch (error) {
      if (fd !== undefined) fs.closeSync(fd);
      throw naming(error, this.path);
    }
  }
}

/** Makes `path`, and the folders above it as far as `top`, outlast a power cut. */
function syncNames(path: string, top: string): void {
  for (let name = path; name.length >= top.length; name = dirname(name)) {
    try {
      const folder = fs.openSync(dirname(name), "r");
      try {
        sync(folder);
      } finally {
        fs.closeSync(folder);
      }
    } catch (error) {
      // Windows cannot sync a folder, nor can a user who may not list it.
      tolerate("EISDIR", "EPERM", "EACCES")(error);
    }
  }
}

function sync(fd: number): void {
  try {
    fs.fsyncSync(fd);
  } catch (error) {
    // A terminal or a pipe has nothing to sync.
    if (codeOf(error) !== "EINVAL") throw error;
  }
}
