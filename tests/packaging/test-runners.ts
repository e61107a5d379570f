import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { installInto } from "../../scripts/package-manager.ts";
import { binaryOf, type RuntimeName } from "../../scripts/runtimes.ts";
import { assert, test } from "../support/index.ts";
import { type Project, succeed } from "./project.ts";

interface TestRunner {
  /** Defines `test`, `fake()`, `advance(milliseconds)` and `restore()`. */
  prelude: string;
  command: string[];
  runtimes: RuntimeName[];
  /** What it prints when every test of one file has passed. */
  passed: RegExp;
}

const runners: Record<string, TestRunner> = {
  Jest: {
    prelude: `import { jest, test as it } from "@jest/globals";
      const test = (title, body) => it(title, body, 30_000);
      const { useFakeTimers: fake, advanceTimersByTime: advance, useRealTimers: restore } = jest;`,
    command: ["--experimental-vm-modules", "node_modules/jest/bin/jest.js", "--transform={}"],
    runtimes: ["node", "node26"],
    passed: /Tests: +(\d+) passed, \1 total/,
  },
  Vitest: {
    prelude: `import { test, vi } from "vitest";
      const { useFakeTimers: fake, advanceTimersByTime: advance, useRealTimers: restore } = vi;`,
    command: ["node_modules/vitest/vitest.mjs", "run", "--testTimeout=30000", "--no-color"],
    runtimes: ["node"],
    passed: /Tests +(\d+) passed \(\1\)/,
  },
  "node:test": {
    prelude: `import { mock, test } from "node:test";
      // Node 26.10's own Blob.stream() hangs if it is first used under the mock, also without Headrace.
      await new Response(new Blob(["x"]).stream()).text();
      const fake = () => mock.timers.enable();
      const advance = (milliseconds) => mock.timers.tick(milliseconds);
      const restore = () => mock.timers.reset();`,
    command: ["--test", "--test-reporter=tap", "--test-timeout=90000"],
    runtimes: ["node", "node26"],
    passed: /# tests (\d+)\n.*\n# pass \1\n/,
  },
};

const LOAD = `const { jobs } = await import("../consumer/jobs.js");
  const { from } = await import("@headrace/core");`;

// A wait that the caller asks for follows the fake clock.
const MAX_WAIT = `test("maxWait", async () => {
  const oneItem = new ReadableStream({ start: (controller) => controller.enqueue(1) });
  let group;
  void from(oneItem).batch(2, { maxWait: 3_600_000 }).first().then((first) => (group = first));
  while (!group) await stat(".").then(() => advance(3_600_000));
  strictEqual(group.join(), "1");
});`;

const clocks = {
  "real timers": LOAD,
  "timers that are faked before the import": `fake(); ${LOAD} ${MAX_WAIT}`,
  "timers that are faked after the import": `${LOAD} fake(); ${MAX_WAIT}`,
  "a fake clock that was run forward and removed": `${LOAD}
    fake();
    advance(86_400_000);
    await from(Array(1000)).forEach(() => advance(1000));
    restore();`,
};

/** Runs the consumer's jobs as tests, under each test runner and with each kind of clock. */
export function testUnderTestRunners(project: Project): void {
  test(
    "npm installs Jest and Vitest",
    () => installInto(project.dir, ["jest@30.5.2", "vitest@4.1.12"]),
    { timeout: 300_000 },
  );

  let files = 0;
  const all = Object.entries(runners).flatMap(([name, runner]) =>
    runner.runtimes.map((runtime) => ({ name, runtime, ...runner })),
  );
  for (const { name, runtime, prelude, command, passed } of all) {
    for (const [clock, setUp] of Object.entries(clocks)) {
      const file = `specs/${files++}-jobs.test.js`;
      test(
        `the jobs pass under ${name} on ${runtime} with ${clock}`,
        async (t) => {
          mkdirSync(join(project.dir, "specs"), { recursive: true });
          writeFileSync(
            join(project.dir, file),
            `import { strictEqual } from "node:assert";
            import { mkdtemp, stat } from "node:fs/promises";
            ${prelude}
            ${setUp}
            for (const [title, job] of Object.entries(jobs)) {
              test(title, async () => job(await mkdtemp(${JSON.stringify(t.path("job-"))})));
            }`,
          );
          const line = [
            "sh",
            "-c",
            'exec "$@" 2>&1',
            "sh",
            binaryOf(runtime),
            ...command,
            `./${file}`,
          ];
          const output = await succeed(t, line, project.dir);
          assert.ok(Number(passed.exec(output)?.[1]) > 10, output);
        },
        { timeout: 180_000 },
      );
    }
  }
}
