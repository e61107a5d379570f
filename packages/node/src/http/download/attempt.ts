import { HeadraceError } from "@headrace/core";
import { onAbort } from "@headrace/core/internal";
import { type RemoteResource, RetryableFailure } from "@headrace/core/internal/protocols";
import type { PartialAssembler } from "../../files/partial/assembler.ts";
import type { ByteRange } from "../../files/partial/range-set.ts";
import { RangeScheduler } from "./range-scheduler.ts";
import { isSameVariant, variantOf } from "./variant.ts";
import { writeRange } from "./write-range.ts";

/** What the attempts of one download share. */
export interface DownloadState {
  resource: RemoteResource;
  file: PartialAssembler;
  /** The most connections to use. It falls when the server shows that it wants fewer. */
  connections: number;
  /** How many responses the file's bytes came from. */
  responses: number;
  /** How many of the file's bytes are from an earlier call. */
  resumedBytes: number;
}

/**
 * One attempt to fetch all the bytes that the part file lacks. (The part file holds a download
 * until it is whole.) The attempt starts with one connection, and adds the others once the server
 * has answered with a range. When a connection fails, those that still work take over its range.
 * When the last one fails, the attempt fails, and `Transfer` decides whether to retry.
 */
export class Attempt {
  /** Whether the connection that failed last had brought any bytes. */
  progressed = false;
  readonly #state: DownloadState;
  readonly #scheduler: RangeScheduler;
  readonly #controller = new AbortController();
  readonly #workers = new Set<Promise<void>>();
  #activeWorkers = 0;

  constructor(state: DownloadState) {
    this.#state = state;
    const { bytes } = state.file;
    const missing = state.file.missing();
    // A part file that is already complete may be out of date. Its last byte is requested again, so
    // that the response shows whether the version is still the same.
    this.#scheduler = new RangeScheduler(
      missing.length > 0 ? missing : [{ start: bytes - 1, end: bytes }],
    );
  }

  async run(signal: AbortSignal): Promise<void> {
    const stopListening = onAbort(signal, (reason) => this.#controller.abort(reason));
    this.#addWorkers(1);
    // Iterating over a Set also visits the workers that are added in the meantime.
    for (const worker of this.#workers) await worker;
    stopListening();
    this.#controller.signal.throwIfAborted();
  }

  /** Starts workers, each with one connection, until there are `count` or no range is left. */
  #addWorkers(count: number): void {
    // Claim all the ranges before requesting any, since each claim may shorten an earlier range.
    const ranges: ByteRange[] = [];
    while (this.#activeWorkers < count) {
      const range = this.#scheduler.claim();
      if (!range) break;
      ranges.push(range);
      this.#activeWorkers++;
    }
    for (const range of ranges) {
      const worker = this.#work(range).catch((error) => this.#controller.abort(error));
      this.#workers.add(worker);
      void worker.then(() => this.#workers.delete(worker));
    }
  }

  /** One worker: fetches `first`, and then further ranges until the scheduler has none left. */
  async #work(first: ByteRange): Promise<void> {
    const state = this.#state;
    const { retries } = state.resource;
    const { signal } = this.#controller;
    for (let range: ByteRange | undefined = first; range; range = this.#scheduler.claim()) {
      const { start } = range;
      try {
        await this.#fetch(range, signal);
        this.#scheduler.release(range);
        retries.reset();
      } catch (failure) {
        signal.throwIfAborted();
        this.#scheduler.release(range);
        this.progressed = range.start > start;
        const refused = !this.progressed && isStatusError(failure);
        const retryable = failure instanceof RetryableFailure && !failure.needsRestart;
        if (this.#activeWorkers === 1 || !(retryable || refused)) throw failure;
        if (retryable && this.progressed) {
          await retries.backOff(failure, { progressed: true, bytes: state.file.bytes }, signal);
          continue;
        }
        // The other connections take over. An error status suggests that the server wants fewer.
        if (refused) state.connections = this.#activeWorkers - 1;
        break;
      }
    }
    this.#activeWorkers--;
  }

  async #fetch(range: ByteRange, signal: AbortSignal): Promise<void> {
    const { resource, file, connections, resumedBytes } = this.#state;
    const { settings } = resource;
    const { meter } = settings;
    // With no version fixed yet and only one connection, a plain request for everything will do.
    const needsNoRange = resource.validators === undefined && connections === 1;
    const end = range.end === resource.size ? Infinity : range.end;
    const response = await resource.open(needsNoRange ? undefined : [range.start, end], signal);
    if (resumedBytes > 0 && !isSameVariant(file.validators.variant, resource.vary, settings)) {
      await response.body.abort(undefined);
      throw resource.changedFailure();
    }
    this.#state.responses++;
    this.#recordVersion();
    if (meter) meter.total = resource.total;
    if (response.ranged && resource.resumable) this.#addWorkers(this.#state.connections);
    await writeRange(response, range, this.#scheduler, async (position, bytes) => {
      const gained = await file.write(position, bytes);
      meter?.add(gained);
    });
    // The body had no declared length, so the position at which it ended is the content's size.
    if (response.end === Infinity) {
      resource.size = range.start;
      this.#recordVersion();
    } else if (range.start < range.end && !resource.resumable) {
      throw new RetryableFailure(resource.wrongRangeError());
    }
  }

  /** Passes what the responses have shown of the size and version on to the part file. */
  #recordVersion(): void {
    const { resource, file } = this.#state;
    const variant = file.validators.variant ?? variantOf(resource.vary, resource.settings);
    file.size = resource.size;
    file.validators = { ...resource.validators, variant };
    if (resource.size !== undefined) this.#scheduler.setSize(resource.size);
  }
}

function isStatusError(failure: unknown): boolean {
  const error = failure instanceof RetryableFailure ? failure.error : failure;
  return error instanceof HeadraceError && error.code === "ERR_HTTP_STATUS";
}
