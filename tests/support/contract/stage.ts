import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { type Flow, from, type Stage } from "@headrace/core";
import { tick } from "../gate.ts";
import { rejects, throws } from "../rejects.ts";
import type { TestContext } from "../test.ts";
import {
  assertAborts,
  assertNothingHeld,
  type Checks,
  type Subject,
  usedSource,
  withIdleSignal,
} from "./checks.ts";
import {
  assertContent,
  type Content,
  cut,
  forAWhile,
  hasBytes,
  readSlowly,
  readUntilError,
  refilling,
  repeated,
} from "./content.ts";
import { probe } from "./probe.ts";

export interface StageSubject extends Subject {
  /** Makes a fresh stage. */
  make?(t: TestContext): Stage<unknown, unknown>;
  /** In place of `make`, for an operator that is no `{ writable, readable }` pair. */
  apply?(flow: Flow<unknown>, t: TestContext): Flow<unknown>;
  input: Content;
  expected: Content;
  /** Turns the output's items into what `expected` is compared with. */
  view?(items: unknown[], t: TestContext): unknown;
  /**
   * What is out when the source fails after all of `input`. Default: `expected`. `null` is for a
   * stage whose output means nothing without its end, such as a compressor.
   */
  beforeError?: Content | null;
  /** Input that the stage fails on, after giving `good`. `error` is as for `rejects`. */
  bad?: { input: Content; good: Content; error: unknown };
  /** Valid input without end. Default: `input` over and over. */
  endless?(): Iterable<unknown>;
  /** The most that it may take from a source while its consumer is stalled. */
  readAhead?: { items?: number; bytes?: number };
}

export function stageChecks(subject: StageSubject): Checks {
  const { make, input, expected, bad, beforeError = expected, view = (items) => items } = subject;
  const { apply = (flow, t) => flow.pipeThrough(make!(t)), endless = () => repeated(input) } =
    subject;
  const through = (source: Iterable<unknown> | AsyncIterable<unknown>, t: TestContext) =>
    apply(from(source), t);

  function assertFinished(source: { releases: number }, t: TestContext): void {
    assert.equal(source.releases, 1, "The source must be released exactly once");
    assertNothingHeld(subject, t);
  }

  // A source is not awaited while a read of it is pending, as it may be behind a read-ahead.
  function assertCancelled(source: { cancels: number; releases: number }, t: TestContext): void {
    assert.equal(source.cancels || source.releases, 1, "The source must be cancelled exactly once");
    assertNothingHeld(subject, t);
  }

  return {
    async "gives its output and then holds nothing"(t) {
      const source = probe(cut(input));
      const items = await withIdleSignal((signal) => through(source, t).toArray({ signal }));
      assertFinished(source, t);
      assertContent(await view(items, t), expected);
    },

    async "reads nothing before the first read, and cancels a source that it never reached"(t) {
      const source = probe(cut(input));
      const flow = through(source, t);
      await tick(3);
      assert.equal(source.pulls, 0, "The source was read");
      assertNothingHeld(subject, t);
      await flow.cancel();
      assertFinished(source, t);
    },

    async "gives the same for any chunk borders, batches and consumer speed"(t) {
      const whole = typeof input === "string" ? [input] : cut(input, 1);
      const runs = [
        () => through(whole, t).toArray(),
        () => through(probe(cut(input, 500), { pace: "sync" }), t).toArray(),
        () => through(probe(cut(input, 7), { pace: "slow" }), t).toArray(),
        () => readSlowly(through(cut(input, 11), t)),
      ];
      for (const run of runs) assertContent(await view(await run(), t), expected);
    },

    async "refuses a used source"(t) {
      await rejects(apply(await usedSource(cut(input)), t).toArray(), TypeError, /read once/);
      assertNothingHeld(subject, t);
    },

    "is refused when it has been used":
      make &&
      (async (t) => {
        const stage = make(t);
        await from(cut(input)).pipeThrough(stage).toArray();
        throws(() => from(cut(input)).pipeThrough(stage), TypeError, /has been used/);
      }),

    "works as a standard pair on a native stream":
      make &&
      (async (t) => {
        const native = new ReadableStream({
          start(controller) {
            for (const item of cut(input)) controller.enqueue(item);
            controller.close();
          },
        });
        const items = await readSlowly(native.pipeThrough(make(t)));
        assertNothingHeld(subject, t);
        assertContent(await view(items, t), expected);
      }),

    async "stops reading while its consumer is stalled"(t) {
      const { items = 5000, bytes = 16 * 2 ** 20 } = subject.readAhead ?? {};
      const source = probe(endless());
      const bounded = () => source.pulls <= items && source.bytes <= bytes;
      const reader = through(upTo(source, bounded), t).getReader();
      await reader.read();
      for (let before = -1; before < source.pulls; await setTimeout(20)) before = source.pulls;
      await reader.cancel();
      assert.ok(bounded(), `It read ahead by ${source.pulls} items, ${source.bytes} bytes`);
      assertCancelled(source, t);
    },

    async "releases its source on early exit"(t) {
      const source = probe(endless(), { pace: "sync" });
      await through(source, t).first();
      assertFinished(source, t);
    },

    async "releases its source when its consumer fails"(t) {
      const error = new Error("The consumer fails");
      const source = probe(endless(), { pace: "sync" });
      await rejects(
        through(source, t).forEach(async () => {
          throw error;
        }),
        error,
      );
      assertFinished(source, t);
    },

    async "delivers good items before its source's error"(t) {
      for (const pace of ["sync", "async"] as const) {
        const error = new Error("The source fails");
        const source = probe(cut(input), { after: error, pace });
        const { items, failure } = await readUntilError(through(source, t));
        assertFinished(source, t);
        await rejects(failure, error);
        if (beforeError !== null) assertContent(await view(items, t), beforeError);
      }
    },

    "delivers good items before its own error":
      bad &&
      (async (t) => {
        for (const count of [1, 500]) {
          const source = probe(cut(bad.input, count), { pace: "sync" });
          const { items, failure } = await readUntilError(through(source, t));
          assertFinished(source, t);
          await rejects(failure, bad.error);
          assertContent(await view(items, t), bad.good);
        }
      }),

    async "is aborted promptly while its source is stalled"(t) {
      const source = probe(cut(input).slice(0, 1), { after: "stall" });
      await assertAborts(
        (signal) => through(source, t).toArray({ signal }),
        () => source.stalled,
      );
      assertCancelled(source, t);
    },

    async "lets a timer abort a long run over synchronous data"(t) {
      const source = probe(forAWhile(endless()), { pace: "sync" });
      const run = (signal: AbortSignal) => through(source, t).forEach(() => {}, { signal });
      await assertAborts(run, () => setTimeout(5));
      assertFinished(source, t);
    },

    "neither changes nor keeps a caller's buffer":
      hasBytes(input) &&
      (async (t) => {
        for (const pace of ["sync", "async"] as const) {
          const items = await through(probe(refilling(cut(input, 9)), { pace }), t).toArray();
          assertContent(await view(items, t), expected);
        }
      }),
  };
}

/** Ends a source once `holds` is false, so that a subject which never stops fails and does not hang. */
function upTo(source: AsyncIterable<unknown>, holds: () => boolean): AsyncIterable<unknown> {
  const iterator = source[Symbol.asyncIterator]();
  const next = async () => (holds() ? iterator.next() : iterator.return!());
  return { [Symbol.asyncIterator]: () => ({ next, return: iterator.return }) };
}
