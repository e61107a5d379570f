import { HeadraceError } from "@headrace/core";
import { tooManyBytes } from "@headrace/core/internal";
import { type RemoteResource, RetryableFailure } from "@headrace/core/internal/protocols";
import type { PartialAssembler } from "../../files/partial/assembler.ts";
import type { Written } from "../../io/write-options.ts";
import { Attempt, type DownloadState } from "./attempt.ts";

/**
 * Fills the part file of one `download` and commits it. It makes one `Attempt` after another, and
 * decides after each failure whether to resume, to start again from the first byte, or to give up.
 */
export class Transfer {
  readonly #state: DownloadState;

  constructor(resource: RemoteResource, file: PartialAssembler, connections: number) {
    this.#state = { resource, file, connections, responses: 0, resumedBytes: file.bytes };
    if (file.bytes > 0) resource.expectVersion(file.validators, file.size);
  }

  get resumedBytes(): number {
    return this.#state.resumedBytes;
  }

  /** Whether a later call could go on from the bytes so far. */
  get isResumable(): boolean {
    const { resource, file } = this.#state;
    // Content of unknown size that was stopped at `maxBytes` would only hit that limit again.
    const tooLarge = file.size === undefined && file.bytes === resource.settings.maxBytes;
    return file.bytes > 0 && resource.resumable && !tooLarge;
  }

  async run(signal: AbortSignal): Promise<Written> {
    const { resource, file } = this.#state;
    const { maxBytes, meter } = resource.settings;
    if (file.bytes > 0 && !this.isResumable) await this.#restart();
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
        // The bytes do not match `integrity`, so they are discarded. If they may be a mix of two
        // versions, the content is fetched once more, over one connection.
        const tryAgain = first && this.#mayBeMixed;
        await this.#restart();
        if (!tryAgain) throw error;
        this.#state.connections = 1;
      }
    }
  }

  /** Whether a wrong digest may come from how the pieces were joined, and not from the content. */
  get #mayBeMixed(): boolean {
    const { resource, responses } = this.#state;
    return this.resumedBytes > 0 || (responses > 1 && !resource.hasStrongValidator);
  }

  /** Makes attempts until the part file has all its bytes, or no retry is left. */
  async #fill(signal: AbortSignal): Promise<void> {
    const { resource, file } = this.#state;
    for (;;) {
      // With no bytes to keep, forget the version too, so that the next response may be of any.
      if (file.bytes === 0) await this.#restart();
      const { servesRanges } = resource;
      const attempt = new Attempt(this.#state);
      try {
        return await attempt.run(signal);
      } catch (failure) {
        signal.throwIfAborted();
        if (!(failure instanceof RetryableFailure)) throw failure;
        if (failure.needsRestart || (file.bytes > 0 && !resource.resumable)) {
          // Finding that an earlier call's bytes are stale, or that ranges do not work, does not
          // count against `retries`.
          const costsNoRetry = this.resumedBytes > 0 || (servesRanges && !resource.servesRanges);
          await this.#restart();
          if (costsNoRetry && failure.needsRestart) continue;
          // Servers behind a load balancer may each have their own ETag, so use one connection.
          this.#state.connections = 1;
          await resource.backOffToRestart(failure, signal);
        } else {
          const { progressed } = attempt;
          await resource.retries.backOff(failure, { progressed, bytes: file.bytes }, signal);
        }
      }
    }
  }

  /** Empties the part file, and forgets the version and the progress. It makes no request. */
  async #restart(): Promise<void> {
    const state = this.#state;
    state.resource.expectVersion();
    state.responses = 0;
    state.resource.settings.meter?.seek(0);
    state.resumedBytes = 0;
    await state.file.clear();
  }
}
