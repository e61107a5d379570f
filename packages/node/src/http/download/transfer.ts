import { HeadraceError } from "@headrace/core";
import { tooManyBytes } from "@headrace/core/internal";
import {
  CannotResume,
  type FetchSettings,
  isStrong,
  type Remote,
  Retry,
  RetryableFailure,
} from "@headrace/core/internal/protocols";
import type { Assembly } from "../../files/partial/assembly.ts";
import type { Written } from "../../io/write-options.ts";
import { type Job, Round } from "./round.ts";

/** Brings a part file to its commit: round after round, and from the start where it has to. */
export class Transfer {
  readonly #job: Job;
  // Progress never renews this budget, or content that keeps changing would be fetched for ever.
  readonly #restarts: Retry;

  constructor(remote: Remote, file: Assembly, settings: FetchSettings, connections: number) {
    const retry = new Retry(settings);
    const resumedBytes = file.bytes;
    this.#job = { remote, file, settings, connections, retry, responses: 0, resumedBytes };
    this.#restarts = new Retry(settings);
    if (file.bytes > 0) remote.expect(file.validators, file.size);
  }

  get resumedBytes(): number {
    return this.#job.resumedBytes;
  }

  /** Whether a later call could go on from the bytes so far. */
  get worthKeeping(): boolean {
    const { remote, file, settings } = this.#job;
    const tooLarge = file.size === undefined && file.bytes === settings.maxBytes;
    return file.bytes > 0 && remote.resumable && !tooLarge;
  }

  async run(signal: AbortSignal): Promise<Written> {
    const { file, settings } = this.#job;
    const { maxBytes, meter } = settings;
    if (file.bytes > 0 && !this.worthKeeping) await this.#startAgain();
    if ((file.size ?? 0) > maxBytes) throw tooManyBytes(file.path, maxBytes);
    meter?.seek(file.bytes);
    meter?.start();
    for (let first = true; ; first = false) {
      await this.#fill(signal);
      try {
        return await file.commit(signal);
      } catch (error) {
        const mismatch = error instanceof HeadraceError && error.code === "ERR_INTEGRITY";
        if (!mismatch || error === signal.reason) throw error;
        const tryAgain = first && this.#mayBeMixed;
        await this.#startAgain();
        if (!tryAgain) throw error;
        this.#job.connections = 1;
      }
    }
  }

  /** Whether a wrong digest may come from how the pieces were joined, and not from the content. */
  get #mayBeMixed(): boolean {
    const { remote, responses } = this.#job;
    return this.resumedBytes > 0 || (responses > 1 && !isStrong(remote.validators ?? {}));
  }

  async #fill(signal: AbortSignal): Promise<void> {
    const { remote, file, retry } = this.#job;
    for (;;) {
      if (file.bytes === 0) await this.#startAgain();
      const { servesRanges } = remote;
      const round = new Round(this.#job);
      try {
        return await round.run(signal);
      } catch (failure) {
        signal.throwIfAborted();
        if (!(failure instanceof RetryableFailure)) throw failure;
        if (failure instanceof CannotResume || (file.bytes > 0 && !remote.resumable)) {
          // Finding that old bytes are stale, or that ranges do not work, is not a failed attempt.
          const expected = this.resumedBytes > 0 || (servesRanges && !remote.servesRanges);
          await this.#startAgain();
          if (expected && failure instanceof CannotResume) continue;
          // Servers behind one name may each have their own tag for the same content.
          this.#job.connections = 1;
          // A request that may have effects is sent again `retries` times in all, for whatever reason.
          await (remote.isGet ? this.#restarts : retry).after(
            failure,
            { progressed: false, bytes: 0 },
            signal,
          );
        } else {
          await retry.after(failure, { progressed: round.progressed, bytes: file.bytes }, signal);
        }
      }
    }
  }

  async #startAgain(): Promise<void> {
    const job = this.#job;
    job.remote.expect();
    job.responses = 0;
    job.settings.meter?.seek(0);
    job.resumedBytes = 0;
    await job.file.clear();
  }
}
