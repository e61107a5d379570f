import { gate } from "../../support/index.ts";

export const boom = new Error("Something fails");
export const never = () => new Promise(() => {});
export const range = (length: number) => Array.from({ length }, (_, n) => n);
export const utf8 = (text: string) => new TextEncoder().encode(text);

export function* naturals() {
  for (let n = 0; ; n++) yield n;
}

/** A callback whose calls the test settles by hand: `calls[i].open(value)` or `.fail(error)`. */
export function byHand() {
  const calls = [];
  const fn = (item, _index, signal) => {
    calls.push(Object.assign(gate(), { item, signal }));
    return calls.at(-1);
  };
  return { calls, fn };
}

/** Tells whether a promise has settled, without leaving its rejection unhandled. */
export function watch<T>(promise: Promise<T>) {
  const watched = Object.assign(promise, { settled: false });
  const mark = () => {
    watched.settled = true;
  };
  promise.then(mark, mark);
  return watched;
}

/** A native sink that records what is done to it. `write` runs for each item. */
export function recorder(write = (_item) => {}) {
  const seen = { items: [], closed: false, aborts: [], controller: undefined };
  const stream = new WritableStream({
    start(controller) {
      seen.controller = controller;
    },
    write(item) {
      seen.items.push(item);
      return write(item);
    },
    close() {
      seen.closed = true;
    },
    abort: (reason) => void seen.aborts.push(reason),
  });
  return Object.assign(seen, { stream });
}

/** A native source that the test feeds by hand, through `controller`. */
export function tap() {
  const seen = { cancels: [], controller: undefined };
  const stream = new ReadableStream(
    {
      start(controller) {
        seen.controller = controller;
      },
      cancel: (reason) => void seen.cancels.push(reason),
    },
    { highWaterMark: 0 },
  );
  return Object.assign(seen, { stream });
}

export const failing = () => Promise.reject(boom);
