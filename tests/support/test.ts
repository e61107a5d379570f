import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import pTimeout from "p-timeout";
import { suite } from "uvu";
import { findTool, MissingProgram } from "../../scripts/find-tool.ts";
import { describeError, report } from "../runner/events.ts";

export interface TestContext {
  /** An empty folder of this test's own, removed when the test ends. */
  readonly dir: string;
  /** A path inside `dir`. */
  path(...parts: string[]): string;
  /** Runs `cleanUp` when the test ends, however it ends. The last one deferred runs first. */
  defer(cleanUp: () => unknown): void;
  /** Ends the test as skipped, for what this runtime or system cannot do. */
  skip(reason: string): never;
  /** The path of a system tool. Without it the test is skipped, or fails when `CI` is set. */
  needs(tool: string): string;
}

type Body = (t: TestContext) => unknown;

class Skip extends Error {}

const USUAL_TIMEOUT = 20_000;

/** `pnpm test --quick` skips each test that has a longer time limit or starts a script. */
export const isQuickRun = process.env.HEADRACE_TEST_QUICK === "1";

export const skipAsSlow: Body = (t) => t.skip("too slow for a quick run");

/** CI installs every program that the tests need, so there a missing one is a failure. */
function isSkip(error: unknown): error is Error {
  return error instanceof Skip || (error instanceof MissingProgram && !process.env.CI);
}

/** The tests of the file being run. The runner starts them once the file has loaded. */
export const tests = suite();

/** Adds a test, which fails by name after `timeout` milliseconds. */
export function test(title: string, body: Body, { timeout = USUAL_TIMEOUT } = {}): void {
  if (!isSelected(title)) return;
  tests(title, async () => {
    report({ type: "start", title, timeout });
    const errors = await runBody(
      isQuickRun && timeout > USUAL_TIMEOUT ? skipAsSlow : body,
      timeout,
    );
    const failures = errors.filter((error) => !isSkip(error));
    if (failures.length > 0) {
      const detail = failures.map(describeError).join("\n");
      report({ type: "end", title, outcome: "failed", detail });
      return;
    }
    const [skip] = errors;
    if (isSkip(skip)) report({ type: "end", title, outcome: "skipped", detail: skip.message });
    else report({ type: "end", title, outcome: "passed" });
  });
}

/** Whether a test of this title runs, given the runner's `--grep`. */
export function isSelected(title: string): boolean {
  return new RegExp(process.env.HEADRACE_TEST_GREP ?? "", "i").test(title);
}

async function runBody(body: Body, timeout: number): Promise<unknown[]> {
  const cleanUps: (() => unknown)[] = [];
  const errors: unknown[] = [];
  const attempt = (what: string, step: () => unknown) =>
    withDeadline(what, step, timeout).catch((error) => errors.push(error));
  let dir: string | undefined;
  const context: TestContext = {
    get dir() {
      dir ??= realpathSync(mkdtempSync(join(tmpdir(), "t-")));
      return dir;
    },
    path: (...parts) => join(context.dir, ...parts),
    defer: (cleanUp) => void cleanUps.push(cleanUp),
    skip(reason) {
      throw new Skip(reason);
    },
    needs(tool) {
      const path = findTool(tool);
      if (path) return path;
      throw new MissingProgram(`${tool} is not installed`);
    },
  };
  await attempt("The test", () => body(context));
  for (let step = cleanUps.pop(); step; step = cleanUps.pop()) await attempt("A clean-up", step);
  await attempt("A clean-up", () => dir && rmSync(dir, { recursive: true, force: true }));
  return errors;
}

// Taken now, because some tests replace the global timers.
const customTimers = { setTimeout, clearTimeout };

async function withDeadline(what: string, step: () => unknown, milliseconds: number) {
  const message = `${what} timed out after ${milliseconds} ms.`;
  await pTimeout(Promise.resolve(step()), { milliseconds, message, customTimers });
}
