import { Buffer } from "node:buffer";
import { open, unlink } from "node:fs/promises";
import { ignore } from "@headrace/core/internal";
import { tolerate } from "../../system/system-error.ts";
import { writeAll } from "../handles/write-loop.ts";
import { publish, seal } from "./commit.ts";

/** The settings that a state is written with, whatever the caller chose for the data. */
const DURABLY = { exists: "replace", durable: true } as const;

/**
 * A small file that says how far some work has come: the state of a partial file, or the checkpoint
 * of a job. Only the holder of that work's lock may use it. So its temp file can have a fixed name,
 * and the next holder clears away one that a crash has left.
 */
export class StateFile {
  readonly path: string;
  readonly #tempPath: string;
  readonly #mode: number;

  constructor(path: string, tempPath: string, mode: number) {
    this.path = path;
    this.#tempPath = tempPath;
    this.#mode = mode;
  }

  /** Replaces the file atomically. Once this resolves, the new text outlasts a power cut. */
  async save(text: string): Promise<void> {
    const target = { path: this.path, real: this.path, stats: undefined, special: false };
    await this.removeTemp();
    const handle = await open(this.#tempPath, "wx", this.#mode);
    try {
      await writeAll(handle, Buffer.from(text), 0);
      await seal({ handle, path: this.#tempPath }, target, DURABLY);
      await publish(this.#tempPath, target, DURABLY);
    } catch (error) {
      await handle.close().catch(ignore);
      await unlink(this.#tempPath).catch(ignore);
      throw error;
    }
  }

  /** Deletes the file, and returns whether there was one. Its folder is not synced. */
  async remove(): Promise<boolean> {
    await this.removeTemp();
    return removeIfThere(this.path);
  }

  async removeTemp(): Promise<void> {
    await removeIfThere(this.#tempPath);
  }
}

export async function removeIfThere(path: string): Promise<boolean> {
  return (await unlink(path).then(() => true, tolerate("ENOENT"))) ?? false;
}
