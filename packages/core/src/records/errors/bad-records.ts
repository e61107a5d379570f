import { ignore } from "../../async/promises.ts";
import { check } from "../../checks/check.ts";
import type { HeadraceError } from "../../errors.ts";

type OnError = (error: HeadraceError) => unknown;

/**
 * Handles the errors of single records for the CSV and JSON parsers. Without an `onError` option
 * the first error is thrown. With one it is passed there, and the parser goes on to the next
 * record.
 */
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
    this.waitFor(onError(error));
  }

  /** Adds the result of a user's callback to `pending()`, if it is a promise. */
  waitFor(call: unknown): void {
    if (typeof (call as PromiseLike<unknown> | undefined)?.then !== "function") return;
    // The parser is synchronous and cannot wait here. Its stage awaits `pending()` before the next
    // chunk.
    const all = Promise.allSettled([this.#pending, call]).then((results) => {
      for (const result of results) if (result.status === "rejected") throw result.reason;
      if (this.#pending === all) this.#pending = undefined;
    });
    all.catch(ignore);
    this.#pending = all;
  }

  /**
   * A promise for the callbacks given to `waitFor` that are still running or have failed, if any.
   */
  pending(): Promise<void> | undefined {
    return this.#pending;
  }
}
