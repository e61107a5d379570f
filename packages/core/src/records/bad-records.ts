import { checkFunction } from "../check.ts";
import type { HeadraceError } from "../errors.ts";

/** Gets the `ERR_PARSE` of each bad record, which is then skipped. A promise that it returns is awaited. */
export type OnError = (error: HeadraceError) => unknown;

/** Decides what a bad record does: it fails the flow, or goes to `onError`. */
export class BadRecords {
  readonly #onError: OnError | undefined;
  readonly #calls: Promise<unknown>[] = [];

  constructor(onError: OnError | undefined) {
    if (onError !== undefined) checkFunction("onError", onError);
    this.#onError = onError;
  }

  report(error: HeadraceError): void {
    const onError = this.#onError;
    if (!onError) throw error;
    const result = onError(error);
    if (typeof (result as PromiseLike<unknown> | undefined)?.then === "function") {
      this.#calls.push(Promise.resolve(result));
    }
  }

  /** Settles when every call of `onError` so far has, and fails with the first of them that failed. */
  pending(): Promise<void> | undefined {
    if (this.#calls.length === 0) return undefined;
    return Promise.allSettled(this.#calls.splice(0)).then((results) => {
      for (const result of results) if (result.status === "rejected") throw result.reason;
    });
  }
}
