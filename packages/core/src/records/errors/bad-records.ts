import { ignore } from "../../async/promises.ts";
import { check } from "../../checks/check.ts";
import type { HeadraceError } from "../../errors.ts";

type OnError = (error: HeadraceError) => unknown;

/** Decides what a bad record does: it fails the flow, or goes to `onError`. */
export class BadRecords {
  readonly #onError: OnError | undefined;
  #pending: Promise<void> | undefined;

  constructor(onError: OnError | undefined) {
    if (onError !== undefined) check.function("onError", onError);
    this.#onError = onError;
  }

  report(error: HeadraceError): void {
    const onError = this.#onError;
    if (!onError) throw error;
    const call = onError(error);
    if (typeof (call as PromiseLike<unknown> | undefined)?.then !== "function") return;
    const all = Promise.allSettled([this.#pending, call]).then((results) => {
      for (const result of results) if (result.status === "rejected") throw result.reason;
      if (this.#pending === all) this.#pending = undefined;
    });
    all.catch(ignore);
    this.#pending = all;
  }

  /** There while a call of `onError` is at work or has failed. It settles when all of them have. */
  pending(): Promise<void> | undefined {
    return this.#pending;
  }
}
