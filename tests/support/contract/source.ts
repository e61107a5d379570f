import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { Flow } from "@headrace/core";
import { tick } from "../gate.ts";
import { rejects, throws } from "../rejects.ts";
import type { TestContext } from "../test.ts";
import {
  assertAborts,
  assertNothingHeld,
  type Checks,
  type Subject,
  waysToUse,
  withIdleSignal,
} from "./checks.ts";
import { assertContent, type Content, readSlowly, readUntilError } from "./content.ts";

type Open = (
  t: TestContext,
  options: { signal?: AbortSignal },
) => Flow<unknown> | Promise<Flow<unknown>>;

export interface SourceSubject extends Subject {
  /** Sets up what the source needs and makes the flow. Called once in each test. */
  open: Open;
  expected: Content;
  /** Turns the items into what `expected` is compared with. */
  view?(items: unknown[], t: TestContext): unknown;
  /** Whether `open` passes `options.signal` on to the source. */
  takesSignal?: boolean;
  /** The same source, set up so that it goes quiet for ever. */
  stalled?: Open;
  /** The same source, set up so that it fails after `good`. `error` is as for `rejects`. */
  failing?: { open: Open; good: Content; error: unknown };
}

export function sourceChecks(subject: SourceSubject): Checks {
  const { open, expected, stalled, failing, takesSignal, view = (items) => items } = subject;
  const quiet = () => setTimeout(30);

  return {
    async "gives its items and then holds nothing"(t) {
      const items = await withIdleSignal(async (signal) => {
        const flow = await open(t, { signal });
        assert.ok(flow instanceof Flow && flow instanceof ReadableStream);
        return flow.toArray({ signal });
      });
      assertNothingHeld(subject, t);
      assertContent(await view(items, t), expected);
    },

    async "opens nothing before the first read"(t) {
      const flow = await open(t, {});
      await quiet();
      assertNothingHeld(subject, t);
      await flow.cancel();
      assertNothingHeld(subject, t);
    },

    async "gives a slow native reader the same, and reuses no chunk"(t) {
      const items = await readSlowly(await open(t, {}));
      assertNothingHeld(subject, t);
      assertContent(await view(items, t), expected);
    },

    ...Object.fromEntries(
      Object.entries(waysToUse).map(([way, use]) => [
        `is refused after ${way}`,
        async (t: TestContext) => {
          const flow = await open(t, {});
          await use(flow);
          await rejects(flow.toArray(), TypeError, /read once/);
          throws(() => flow.tee(), TypeError, /read once/);
          await rejects(flow.getReader().read(), TypeError, /read once/);
        },
      ]),
    ),

    async "is released before first() resolves"(t) {
      await withIdleSignal(async (signal) => (await open(t, { signal })).first());
      assertNothingHeld(subject, t);
    },

    async "is released before a native cancel resolves"(t) {
      const reader = (await open(t, {})).getReader();
      await reader.read();
      await reader.cancel();
      assertNothingHeld(subject, t);
    },

    async "is released before a consumer's error comes out"(t) {
      const error = new Error("The consumer fails");
      await rejects(
        (await open(t, {})).forEach(async () => {
          throw error;
        }),
        error,
      );
      assertNothingHeld(subject, t);
    },

    async "rejects with the reason of a signal that has already aborted"(t) {
      await assertAborts(async (signal) =>
        takesSignal
          ? (await open(t, { signal })).toArray()
          : (await open(t, {})).toArray({ signal }),
      );
      assertNothingHeld(subject, t);
    },

    "stops a busy consumer when its own signal aborts":
      takesSignal &&
      (async (t) => {
        const controller = new AbortController();
        const reason = new Error("The test aborts");
        const flow = await open(t, { signal: controller.signal });
        const consumed = flow.forEach(async (_item, _index, signal) => {
          controller.abort(reason);
          await tick();
          assert.equal(signal.reason, reason);
        });
        await rejects(consumed, reason);
        assertNothingHeld(subject, t);
      }),

    "is aborted promptly while it is stalled":
      stalled &&
      (async (t) => {
        const flow = await stalled(t, {});
        await assertAborts((signal) => flow.toArray({ signal }), quiet);
        assertNothingHeld(subject, t);
      }),

    "delivers its good items before its error":
      failing &&
      (async (t) => {
        const { items, failure } = await readUntilError(await failing.open(t, {}));
        assertNothingHeld(subject, t);
        await rejects(failure, failing.error);
        assertContent(await view(items, t), failing.good);
      }),
  };
}
