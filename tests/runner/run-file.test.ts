import { writeFileSync } from "node:fs";
import process from "node:process";
import { assert, runScript, runtime, test } from "../support/index.ts";
import { reportCoverage } from "./coverage.ts";
import { runFile } from "./run-file.ts";

const support = new URL("../support/index.ts", import.meta.url).href;

const cases: Record<string, [source: string, expected: RegExp[], env?: Record<string, string>]> = {
  "a failed assertion, and goes on": [
    `test("a", () => assert.equal(1, 2)); test("b", () => {});`,
    [/^failed a: .*Expected values/, /^passed b/],
  ],
  "a thrown value that is no error": [`test("a", () => Promise.reject());`, [/^failed a: Thrown/]],
  "a test that waits for ever, and still cleans up": [
    `test("a", (t) => { t.defer(() => { throw new Error("cleaned"); }); return gate(); }, { timeout: 20 });`,
    [/^failed a: .*timed out after 20 ms.*cleaned/s],
  ],
  "a test that spins": [`test("a", () => { for (;;); }, { timeout: 20 });`, [/^failed a: .*hung/]],
  "an unhandled rejection": [
    `test("a", async () => { Promise.reject(new Error("lost")); await tick(3); });`,
    [/^failed An unhandled rejection .*: a: .*lost/, /^passed a/],
  ],
  "a process that does not exit": [
    `test("a", () => { setInterval(() => {}, 1000); });`,
    [/^passed a/, /^failed .*did not exit by itself/],
  ],
  "a suite that ends early": [
    `test("a", () => process.exit(0)); test("b", () => {});`,
    [/^failed a: .*ended early/],
  ],
  "a file that cannot be loaded": [
    `throw new Error("broken");`,
    [/^failed .*broken/, /^failed .*ended early/],
  ],
  "a missing tool as skipped": [
    `test("a", (t) => t.needs("no-such-tool"));`,
    [/^skipped a: no-such-tool/],
    { CI: "" },
  ],
  "a missing tool as failed in CI": [
    `test("a", (t) => t.needs("no-such-tool"));`,
    [/^failed a: .*no-such-tool/],
    { CI: "true" },
  ],
};

for (const [title, [source, expected, env]] of Object.entries(cases)) {
  test(`the runner reports ${title}`, async (t) => {
    const file = t.path("sample.mts");
    writeFileSync(file, `import { assert, gate, test, tick } from "${support}";\n${source}`);
    const { results } = await runFile(file, runtime, {
      binary: process.execPath,
      env: { ...env, HEADRACE_TEST_GREP: "", NODE_V8_COVERAGE: "" },
      // Short only where the kill is what is tested: a loaded machine may be slow to exit.
      grace: /spins|does not exit/.test(title) ? 500 : undefined,
    });
    const lines = results.map(({ outcome, title, detail }) => `${outcome} ${title}: ${detail}`);
    assert.equal(lines.length, expected.length, lines.join("\n"));
    for (const [index, line] of lines.entries()) assert.match(line, expected[index]!, line);
  });
}

test("a run that finds no test fails, and ends with its totals", async (t) => {
  const { code, stdout } = await runScript(t, new URL("../run.ts", import.meta.url), {
    args: ["no-such-file"],
  });
  assert.equal(code, 1);
  assert.match(stdout, /\n0 passed, 1 failed\n$/);
});

if (runtime === "node") {
  test(
    "source that no test has loaded counts against the coverage threshold",
    (t) => {
      writeFileSync(t.path("coverage.json"), '{ "result": [] }');
      assert.equal(reportCoverage(t.dir, false), true);
      assert.equal(reportCoverage(t.dir, true), false);
    },
    { timeout: 60_000 },
  );
}
