import { link, lstat, rename, unlink } from "node:fs/promises";
import { dirname } from "node:path";
import { ignore } from "@headrace/core/internal";
import type { Output } from "../../io/output.ts";
import type { Target } from "../../io/target.ts";
import { TempFile } from "../../io/temp-file.ts";
import { inTurn } from "../../io/turns.ts";
import type { Written } from "../../io/write-options.ts";
import { tolerate } from "../../system/system-error.ts";

export interface StagedFile<L> {
  output: Output;
  target: Target;
  /** Whether it takes the place of a file that has its name. */
  replaces: boolean;
  /** Added to its result. */
  label: L;
}

/** Files that take their names all or none. */
export class StagedFiles<L> {
  readonly #files: StagedFile<L>[] = [];
  readonly #backups: TempFile[] = [];
  readonly #undoSteps: (() => Promise<void>)[] = [];

  add(file: StagedFile<L>): void {
    this.#files.push(file);
  }

  async commit(signal: AbortSignal | undefined): Promise<(Written & L)[]> {
    const results: (Written & L)[] = [];
    for (const file of this.#files) {
      const written = await inTurn(file.target.path, signal, () => this.#commit(file));
      results.push({ ...written, ...file.label });
    }
    return results;
  }

  /** Removes the files, committed or not, and brings back what they replaced. Never rejects. */
  async undo(): Promise<void> {
    for (const step of this.#undoSteps.reverse()) await step().catch(ignore);
    await Promise.all(this.#files.map(({ output }) => output.abort()));
  }

  /** Lets go of what was replaced, after which nothing can be undone. */
  async release(): Promise<void> {
    await Promise.all(this.#backups.map((backup) => backup.remove()));
  }

  async #commit({ output, target, replaces }: StagedFile<L>): Promise<Written> {
    const old = replaces ? await lstat(target.real).catch(tolerate("ENOENT")) : undefined;
    if (old?.isFile()) await this.#backUp(target.real);
    const written = await output.commit();
    if (!old) this.#undoSteps.push(() => unlink(replaces ? target.real : written.path));
    return written;
  }

  async #backUp(path: string): Promise<void> {
    const temp = new TempFile(dirname(path));
    this.#backups.push(temp);
    // A second name keeps the old file as it is, at no cost. Where there are no hard links, the new
    // file stays after an undo, which is better than neither.
    await link(path, temp.path).catch(tolerate("EPERM", "ENOTSUP", "EOPNOTSUPP", "ENOSYS"));
    this.#undoSteps.push(() => rename(temp.path, path));
  }
}
