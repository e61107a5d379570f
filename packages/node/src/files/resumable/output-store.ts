import { existsSync } from "node:fs";
import { stat } from "node:fs/promises";
import { basename, dirname } from "node:path";
import { HeadraceError } from "@headrace/core";
import { ignore, type StartFormatter } from "@headrace/core/internal";
import { removeIfThere } from "../../io/commit/state-file.ts";
import { Digest } from "../../io/digest.ts";
import { syncFolder } from "../../io/paths/folders.ts";
import { isSameFile } from "../../io/paths/path.ts";
import { findTarget, type Target } from "../../io/paths/target.ts";
import type { WriteSettings, Written } from "../../io/write-options.ts";
import { withPath } from "../../system/system-error.ts";
import { checkpointNames } from "../partial/part-names.ts";
import { PartStore, refuseSpecial } from "../partial/part-store.ts";
import { type Checkpoint, cannotResume, formatCheckpoint, readCheckpoint } from "./checkpoint.ts";
import type { JobStore } from "./job.ts";
import { type Mark, ResultWriter } from "./result-writer.ts";
import { JobSubject } from "./subject.ts";
import { findCommitted, startsWith } from "./verify-output.ts";

export interface OutputJob {
  path: string;
  id: string | undefined;
  inputs: string[];
  /** The `format` option as the checkpoint spells it. */
  format: string;
  startFormatter: StartFormatter;
  write: WriteSettings;
}

const NO_OUTPUT: Mark = { items: 0, output: { bytes: 0, crc32: 0 } };

/**
 * The files of `writeResumable`: `PATH.part` with the results so far, and a checkpoint that says how
 * many items and bytes of it are safe. A run cuts the part back to that many bytes, and goes on.
 */
export class OutputStore implements JobStore<Written> {
  readonly name: string;
  readonly subject: JobSubject;
  readonly #job: OutputJob;
  readonly #target: Target;
  readonly #parts: PartStore;
  readonly #stop: AbortController;
  #digest: Digest | undefined;
  #writer: ResultWriter | undefined;
  #start = NO_OUTPUT;
  /** What the checkpoint on disk says, if there is one. */
  #saved: Mark | undefined;
  /** Whether the part file was made by this run, and no checkpoint depends on it yet. */
  #isPartUnclaimed = false;
  /** The finished file's path, if an earlier run has committed it. */
  #committedAs: string | undefined;

  static async open(
    job: OutputJob,
    stop: AbortController,
    origins: string[],
  ): Promise<OutputStore> {
    // A name that is taken is refused further on, once it is known that the job did not take it.
    const { exists } = job.write;
    const target = refuseSpecial(await findTarget(job.path, exists === "fail" ? "number" : exists));
    const names = checkpointNames(target.real);
    await refuseOwnInput(names.part, [...job.inputs, ...origins]);
    const subject = await JobSubject.of(job, { real: names.state, name: names.state });
    // The checkpoint outlasts a power cut only if the folders that are made for it do.
    const durably = { ...job.write, durable: true };
    const parts = await PartStore.lock(target, durably, names);
    const store = new OutputStore(job, target, subject, parts, stop);
    try {
      await store.#resume();
      return store;
    } catch (error) {
      await store.release();
      throw store.#named(error);
    }
  }

  private constructor(
    job: OutputJob,
    target: Target,
    subject: JobSubject,
    parts: PartStore,
    stop: AbortController,
  ) {
    this.name = parts.statePath;
    this.#job = job;
    this.#target = target;
    this.subject = subject;
    this.#parts = parts;
    this.#stop = stop;
  }

  get resumedItems(): number {
    return this.#start.items;
  }

  get isComplete(): boolean {
    return this.#start.output.complete === true;
  }

  /** The size of the output so far, and how much of it earlier runs wrote. */
  get size(): { bytes: number; resumedBytes: number } {
    const resumedBytes = this.#start.output.bytes;
    return { bytes: this.#writer?.bytes ?? resumedBytes, resumedBytes };
  }

  add(result: unknown): Promise<void> | undefined {
    return this.#writer!.add(result);
  }

  async save(): Promise<void> {
    // After a failed write, which has stopped the job, the blocks before it are still worth saving.
    if (!this.#writer!.written.output.complete) await this.#writer!.flush().catch(ignore);
    await this.#saveWritten();
  }

  async commit(): Promise<Written> {
    const { path, write } = this.#job;
    const settings = { ...write, signal: this.#stop.signal };
    try {
      if (!this.isComplete) await this.#writer!.end().finally(() => this.#saveWritten());
      const hash = await this.#digest?.finish(path);
      const finalPath = this.#committedAs ?? (await this.#parts.commit(this.#target, settings));
      return { path: finalPath, bytes: this.size.bytes, ...(hash === undefined ? {} : { hash }) };
    } catch (error) {
      throw this.#named(error);
    }
  }

  async removeCheckpoint(): Promise<void> {
    await this.#parts.removeState().catch((error) => Promise.reject(this.#named(error)));
    // If a power cut brought the checkpoint back, it would stand in the way of the job's next run.
    if (this.#job.write.durable) await syncFolder(dirname(this.#target.real));
  }

  async release(): Promise<void> {
    await this.#writer?.idle();
    await this.#digest?.dispose();
    if (this.#isPartUnclaimed) await this.#parts.remove().catch(ignore);
    await this.#parts.release();
  }

  /** Takes up what earlier runs have left, or starts afresh if they left no checkpoint. */
  async #resume(): Promise<void> {
    const { path, write, startFormatter } = this.#job;
    this.#digest = Digest.start(write);
    const saved = await readCheckpoint(this.name, this.name);
    if (saved) await this.#reopen(saved);
    if (this.#committedAs !== undefined) return;
    await findTarget(path, write.exists);
    if (!saved) {
      await this.#parts.recreate();
      this.#isPartUnclaimed = true;
    }
    const { bytes, columns } = this.#start.output;
    this.#writer = new ResultWriter({
      path,
      maxBytes: write.maxBytes,
      start: this.#start,
      formatter: startFormatter({ columns, hasRows: bytes > 0 }),
      write: (position, block) => this.#write(position, block),
      onFailure: (error) => this.#stop.abort(error),
    });
  }

  async #reopen(saved: Checkpoint): Promise<void> {
    const { partPath } = this.#parts;
    this.subject.checkSameAs({ ...saved, inputs: this.#comparableInputs(saved) });
    const output = saved.output!;
    const reading = { digest: this.#digest, signal: this.#stop.signal };
    this.#start = this.#saved = { items: saved.items, output };
    if (await this.#parts.reopen(output.bytes)) {
      if (await startsWith(this.#parts.handle, partPath, output, reading)) {
        return this.#parts.truncate(output.bytes);
      }
    } else if (output.complete) {
      const numbered = this.#job.write.exists === "number";
      this.#committedAs = await findCommitted(this.#target, numbered, output, reading);
      // A commit by a hard link may have been killed before it removed the part's own name.
      if (this.#committedAs !== undefined) return void (await removeIfThere(partPath));
    }
    throw cannotResume(this.name, `${partPath}, with the results so far, is gone or was changed`);
  }

  /**
   * A job may replace its own input. If it was killed just after its commit, that input is the new
   * file by now, which must not count as a change.
   */
  #comparableInputs({ inputs, output }: Checkpoint): Checkpoint["inputs"] {
    if (!output?.complete || existsSync(this.#parts.partPath)) return inputs;
    const own = this.subject.identity.inputs.find(
      ({ path }) => path === basename(this.#target.real),
    );
    return inputs.map((input) => (input.path === own?.path ? own : input));
  }

  async #write(position: number, block: Uint8Array): Promise<void> {
    await this.#parts.write(position, block).catch((error) => Promise.reject(this.#named(error)));
    await this.#digest?.update(block);
  }

  async #saveWritten(): Promise<void> {
    const mark = this.#writer!.written;
    const saved = this.#saved ?? NO_OUTPUT;
    if (mark.items === saved.items && mark.output.complete === saved.output.complete) return;
    try {
      // The part file's name must be on the disk before a checkpoint that depends on it.
      if (!this.#saved) await syncFolder(dirname(this.#target.real));
      await this.#parts.save(formatCheckpoint({ ...this.subject.identity, ...mark }));
    } catch (error) {
      throw this.#named(error);
    }
    this.#saved = mark;
    this.#isPartUnclaimed = false;
  }

  #named(error: unknown): unknown {
    return error === this.#stop.signal.reason ? error : withPath(error, this.#job.path);
  }
}

/** A fresh start replaces the part file, which would destroy an input of that name. */
async function refuseOwnInput(partPath: string, inputs: string[]): Promise<void> {
  const part = await stat(partPath).catch(ignore);
  for (const path of part ? inputs : []) {
    const input = await stat(path).catch(ignore);
    if (!input || !isSameFile(input, part!)) continue;
    const message = `The job reads ${path}, which is also where it would keep its unfinished output. Rename that file, or choose another name for the output.`;
    throw new HeadraceError("ERR_UNSUPPORTED", message, { path });
  }
}
