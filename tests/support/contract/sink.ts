import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { type Flow, from } from "@headrace/core";
import { rejects } from "../rejects.ts";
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
  refilling,
  repeated,
} from "./content.ts";
import { probe } from "./probe.ts";

type Run = (
  flow: Flow<unknown>,
  options: { signal?: AbortSignal },
  t: TestContext,
) => Promise<unknown>;

export interface SinkSubject extends Subject {
  /** Consumes the flow, and resolves with what arrived. Called several times in some tests. */
  run: Run;
  input: Content;
  /** What `run` resolves with. Default: `input`. */
  expected?: unknown;
  /** Asserts what a run that failed or was aborted leaves behind: for a file, nothing. */
  afterFailure?(t: TestContext): unknown;
  /** The same sink, set up so that it fails by itself. `error` is as for `rejects`. */
  failing?: { run: Run; error: unknown };
  /** The same sink, set up so that it stops taking data. */
  stalled?: Run;
}

export function sinkChecks(subject: SinkSubject): Checks {
  const { run, input, expected = input, failing, stalled } = subject;

  async function assertStopped(source: { cancels: number; releases: number }, t: TestContext) {
    assert.equal(source.cancels || source.releases, 1, "The source must be released exactly once");
    assertNothingHeld(subject, t);
    await subject.afterFailure?.(t);
  }

  return {
    async "takes all of its input and then holds nothing"(t) {
      const source = probe(cut(input));
      const result = await withIdleSignal((signal) => run(from(source), { signal }, t));
      assert.equal(source.releases, 1, "The source must be released exactly once");
      assertNothingHeld(subject, t);
      assertContent(result, expected);
    },

    async "gives the same for any chunk borders and batches"(t) {
      const sources = [
        typeof input === "string" ? [input] : cut(input, 1),
        probe(cut(input, 500), { pace: "sync" }),
        probe(cut(input, 7), { pace: "slow" }),
      ];
      for (const source of sources) assertContent(await run(from(source), {}, t), expected);
    },

    async "passes on its source's error and leaves nothing behind"(t) {
      const error = new Error("The source fails");
      const source = probe(cut(input), { after: error });
      await rejects(run(from(source), {}, t), error);
      await assertStopped(source, t);
    },

    async "refuses a used source and leaves nothing behind"(t) {
      await rejects(run(await usedSource(cut(input)), {}, t), TypeError, /read once/);
      assertNothingHeld(subject, t);
      await subject.afterFailure?.(t);
    },

    async "cancels its source unread when the signal has already aborted"(t) {
      const source = probe(cut(input));
      await assertAborts((signal) => run(from(source), { signal }, t));
      assert.equal(source.pulls, 0, "The source was read");
      await assertStopped(source, t);
    },

    async "is aborted promptly while its source is stalled"(t) {
      const source = probe(cut(input).slice(0, 1), { after: "stall" });
      await assertAborts(
        (signal) => run(from(source), { signal }, t),
        () => source.stalled,
      );
      await assertStopped(source, t);
    },

    async "is stopped by a signal further up the chain"(t) {
      const source = probe(cut(input).slice(0, 1), { after: "stall" });
      await assertAborts(
        (signal) => run(from(source, { signal }), {}, t),
        () => source.stalled,
      );
      await assertStopped(source, t);
    },

    async "lets a timer abort a long run over synchronous data"(t) {
      const source = probe(forAWhile(repeated(input)), { pace: "sync" });
      await assertAborts(
        (signal) => run(from(source), { signal }, t),
        () => setTimeout(5),
      );
      await assertStopped(source, t);
    },

    "neither changes nor keeps a caller's buffer":
      hasBytes(input) &&
      (async (t) => {
        for (const pace of ["sync", "async"] as const) {
          const source = probe(refilling(cut(input, 9)), { pace });
          assertContent(await run(from(source), {}, t), expected);
        }
      }),

    "releases its source when it fails by itself":
      failing &&
      (async (t) => {
        const source = probe(forAWhile(repeated(input)), { pace: "sync" });
        await rejects(failing.run(from(source), {}, t), failing.error);
        await assertStopped(source, t);
      }),

    "stops reading while it is stalled, and can be aborted then":
      stalled &&
      (async (t) => {
        const source = probe(forAWhile(repeated(input)), { pace: "sync" });
        const bounded = () => source.pulls <= 5000 && source.bytes <= 32 * 2 ** 20;
        async function quiet() {
          for (let before = -1; before < source.pulls && bounded(); await setTimeout(20)) {
            before = source.pulls;
          }
        }
        await assertAborts((signal) => stalled(from(source), { signal }, t), quiet);
        assert.ok(bounded(), `It read ahead by ${source.pulls} items, ${source.bytes} bytes`);
        await assertStopped(source, t);
      }),
  };
}
