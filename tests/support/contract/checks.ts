import assert from "node:assert/strict";
import process from "node:process";
import { type Flow, from } from "@headrace/core";
import { listenerCount } from "../leaks.ts";
import { rejects } from "../rejects.ts";
import type { TestContext } from "../test.ts";

/** Tests by behaviour. One that does not apply to the subject is falsy. */
export type Checks = Record<string, false | undefined | ((t: TestContext) => Promise<void>)>;

export interface Subject {
  /** How many descriptors, sockets or children the subject holds right now. */
  held?(t: TestContext): number;
}

export function assertNothingHeld(subject: Subject, t: TestContext): void {
  assert.equal(subject.held?.(t) ?? 0, 0, "Something is still held");
}

/** Each way to use a flow up. */
export const waysToUse: Record<string, (flow: Flow<unknown>) => Promise<unknown>> = {
  "a whole read": (flow) => flow.toArray(),
  "an early exit": (flow) => flow.first(),
  "an abort": (flow) =>
    rejects(flow.toArray({ signal: AbortSignal.abort() }), { name: "AbortError" }),
};

/** A flow of a generator that another call has closed. It finds that out at its first read. */
export async function usedSource(items: unknown[]): Promise<Flow<unknown>> {
  const generator = (function* () {
    yield* items;
  })();
  await from(generator).first();
  return from({ [Symbol.iterator]: () => generator });
}

/** Starts a call, aborts it once `ready` resolves, and expects the reason and no listener left. */
export async function assertAborts(
  call: (signal: AbortSignal) => Promise<unknown>,
  ready?: () => Promise<unknown>,
): Promise<void> {
  const controller = new AbortController();
  const reason = new Error("The test aborts");
  if (!ready) controller.abort(reason);
  const aborting = ready?.().then(() => controller.abort(reason));
  await Promise.all([rejects(call(controller.signal), reason), aborting]);
  assert.equal(listenerCount(controller.signal), 0, "A listener is left on the signal");
}

/** Runs a call with a signal that never aborts, and expects no listener left on it. */
export async function withIdleSignal<T>(call: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const { signal } = new AbortController();
  const result = await call(signal);
  assert.equal(listenerCount(signal), 0, "A listener is left on the signal");
  return result;
}

const EVENTS = ["SIGINT", "SIGTERM", "SIGHUP", "uncaughtException", "unhandledRejection"];
const handlerCounts = () => EVENTS.map((event) => process.listenerCount(event));

/** Fails if `work` leaves a process handler, or a timer that code at `origin` set. */
export async function watchingProcess(
  work: () => Promise<void>,
  origin = /packages[\\/]\w+[\\/]src/,
): Promise<void> {
  const { setTimeout, clearTimeout, setInterval, clearInterval } = globalThis;
  const handlers = handlerCounts();
  const timers = new Map<NodeJS.Timeout, string>();

  const watched =
    (set: typeof setTimeout, once: boolean) =>
    (fire: (...args: unknown[]) => void, delay?: number, ...args: unknown[]) => {
      const timer = set(() => {
        if (once) timers.delete(timer);
        fire(...args);
      }, delay);
      const caller = new Error().stack!.split("\n")[2] ?? "";
      if (origin.test(caller)) timers.set(timer, caller.trim());
      return timer;
    };
  const clear = (timer: NodeJS.Timeout) => {
    timers.delete(timer);
    clearTimeout(timer);
  };

  Object.assign(globalThis, {
    setTimeout: watched(setTimeout, true),
    setInterval: watched(setInterval as typeof setTimeout, false),
    clearTimeout: clear,
    clearInterval: clear,
  });
  try {
    await work();
  } finally {
    Object.assign(globalThis, { setTimeout, clearTimeout, setInterval, clearInterval });
  }
  const left = [...timers].filter(([timer]) => timer.hasRef?.() ?? true);
  for (const [timer] of left) clearTimeout(timer);
  assert.equal(left.length, 0, `A timer is left, set ${left[0]?.[1]}`);
  assert.deepEqual(handlerCounts(), handlers, "A process handler is left");
}
