import { checkFunction } from "../check.ts";
import type { HeadraceError } from "../errors.ts";
import { ignore } from "../flow/wait.ts";

type OnError = (error: HeadraceError) => unknown;

/** Decides what a bad record does: it fails the flow, or goes to `onError`. */
export class BadRecords {
  readonly #onError: OnError | undefined;
  readonly #calls: Promise<void>[] = [];
  #failure: { error: unknown } | undefined;

  constructor(onError: OnError | undefined) {
    if (onError !== undefined) checkFunction("onError", onError);
    this.#onError = onError;
  }

  report(error: HeadraceError): void {
    const onError = this.#onError;
    if (!onError) throw error;
    const result = onError(error);
    if (typeof (result as PromiseLike<unknown> | undefined)?.then !== "function") return;
    const remember = (failure: unknown) => {
      this.#failure ??= { error: failure };
    };
    this.#calls.push(Promise.resolve(result).then(ignore, remember));
  }

  /** Settles when every call of `onError` so far has, and fails with the first that failed. */
  pending(): Promise<void> | undefined {
    if (this.#calls.length === 0) return undefined;
    return Promise.all(this.#calls.splice(0)).then(() => {
      if (this.#failure) throw this.#failure.error;
    });
  }
}
