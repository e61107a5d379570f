import { is } from "../checks/kinds.ts";

/** Like `then`, but calls `next` at once for a plain value, so synchronous data costs no promise. */
export function after<T, R>(
  value: T | Promise<T>,
  next: (value: T) => R | Promise<R>,
): R | Promise<R> {
  return is.promise(value) ? value.then(next) : next(value);
}

/** Resolves when `promise` settles either way. */
export function settled(promise: Promise<unknown>): Promise<void> {
  return promise.then(ignore, ignore);
}

export interface Deferred<T> {
  promise: Promise<T>;
  resolve(value: T | PromiseLike<T>): void;
  reject(reason: unknown): void;
}

/** `Promise.withResolvers`, which Node 20 lacks. */
export function deferred<T = void>(): Deferred<T> {
  const result = {} as Deferred<T>;
  result.promise = new Promise((resolve, reject) => {
    result.resolve = resolve;
    result.reject = reject;
  });
  return result;
}

export function ignore(): void {}
