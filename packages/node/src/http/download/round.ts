import { HeadraceError } from "@headrace/core";
import { onAbort } from "@headrace/core/internal";
import {
  CannotResume,
  type FetchSettings,
  type Remote,
  type Retry,
  RetryableFailure,
} from "@headrace/core/internal/protocols";
import type { Assembly } from "../../files/partial/assembly.ts";
import type { ByteRange } from "../../files/partial/range-set.ts";
import { Plan } from "./plan.ts";
import { savePart } from "./save-part.ts";
import { isSameVariant, variantOf } from "./variant.ts";

/** What the rounds of one download share. */
export interface Job {
  remote: Remote;
  file: Assembly;
  retry: Retry;
  settings: FetchSettings;
  /** The most connections to use. It falls when the server shows that it wants fewer. */
  connections: number;
  /** How many responses the file's bytes came from. */
  responses: number;
  /** How many of the file's bytes are from an earlier call. */
  resumedBytes: number;
}

/**
 * One go at the missing bytes. It starts with one connection and adds the others once the server
 * has answered with a range. It lasts for as long as any of them works.
 */
export class Round {
  /** Whether the connection that failed last had brought any bytes. */
  progressed = false;
  readonly #job: Job;
  readonly #plan: Plan;
  readonly #controller = new AbortController();
  readonly #workers = new Set<Promise<void>>();
  #working = 0;

  constructor(job: Job) {
    this.#job = job;
    const { bytes } = job.file;
    const missing = job.file.missing();
    // A part that is whole already may be out of date. Asking for its last byte again tells.
    this.#plan = new Plan(missing.length > 0 ? missing : [{ start: bytes - 1, end: bytes }]);
  }

  async run(signal: AbortSignal): Promise<void> {
    const stopListening = onAbort(signal, (reason) => this.#controller.abort(reason));
    this.#hire(1);
    for (const worker of this.#workers) await worker;
    stopListening();
    this.#controller.signal.throwIfAborted();
  }

  #hire(count: number): void {
    // All are claimed before any is asked for, since each claim may shorten an earlier one.
    const ranges: ByteRange[] = [];
    while (this.#working < count) {
      const range = this.#plan.claim();
      if (!range) break;
      ranges.push(range);
      this.#working++;
    }
    for (const range of ranges) {
      const worker = this.#work(range).catch((error) => this.#controller.abort(error));
      this.#workers.add(worker);
      void worker.then(() => this.#workers.delete(worker));
    }
  }

  async #work(first: ByteRange): Promise<void> {
    const job = this.#job;
    const { signal } = this.#controller;
    for (let range: ByteRange | undefined = first; range; range = this.#plan.claim()) {
      const { start } = range;
      try {
        await this.#fetch(range, signal);
        this.#plan.release(range);
        job.retry.renew();
      } catch (failure) {
        signal.throwIfAborted();
        this.#plan.release(range);
        this.progressed = range.start > start;
        const refused = !this.progressed && isRefusal(failure);
        const passing = failure instanceof RetryableFailure && !(failure instanceof CannotResume);
        if (this.#working === 1 || !(passing || refused)) throw failure;
        if (passing && this.progressed) {
          await job.retry.after(failure, { progressed: true, bytes: job.file.bytes }, signal);
          continue;
        }
        // The others still work, so they can take over.
        if (refused) job.connections = this.#working - 1;
        break;
      }
    }
    this.#working--;
  }

  async #fetch(range: ByteRange, signal: AbortSignal): Promise<void> {
    const { remote, file, settings, connections, resumedBytes } = this.#job;
    const { meter } = settings;
    const plain = remote.validators === undefined && connections === 1;
    const end = range.end === remote.size ? Infinity : range.end;
    const part = await remote.open(plain ? undefined : [range.start, end], signal);
    if (resumedBytes > 0 && !isSameVariant(file.validators.variant, remote.vary, settings)) {
      await part.body.abort(undefined);
      throw remote.changed();
    }
    this.#job.responses++;
    this.#learn();
    if (meter) meter.total = remote.total;
    if (part.ranged && remote.resumable) this.#hire(this.#job.connections);
    await savePart(part, range, this.#plan, async (position, bytes) => {
      const gained = await file.write(position, bytes);
      meter?.add(gained);
    });
    if (part.end === Infinity) {
      remote.size = range.start;
      this.#learn();
    } else if (range.start < range.end && !remote.resumable) {
      throw new RetryableFailure(remote.wrongRange());
    }
  }

  #learn(): void {
    const { remote, file, settings } = this.#job;
    const variant = file.validators.variant ?? variantOf(remote.vary, settings);
    file.size = remote.size;
    file.validators = { ...remote.validators, variant };
    if (remote.size !== undefined) this.#plan.limit(remote.size);
  }
}

function isRefusal(failure: unknown): boolean {
  const error = failure instanceof RetryableFailure ? failure.error : failure;
  return error instanceof HeadraceError && error.code === "ERR_HTTP_STATUS";
}
