import { assert, runScript, test } from "../../support/index.ts";

const half = {
  bytes: 1_500_000,
  total: 3e6,
  fraction: 0.5,
  bytesPerSecond: 400,
  etaSeconds: 3750,
  done: false,
};
const done = { ...half, bytes: 3e6, fraction: 1, etaSeconds: 0, done: true };
const unknown = { bytes: 999_999, bytesPerSecond: 2e9, done: false };

async function draw(t, label, reports, columns?) {
  const { stdout, stderr } = await runScript(
    t,
    `import { progressBar } from "@headrace/node";
    const columns = ${columns};
    if (columns) for (const [name, value] of [["isTTY", true], ["columns", columns]]) Object.defineProperty(process.stderr, name, { value });
    ${JSON.stringify(reports)}.forEach(progressBar(${JSON.stringify(label)}));`,
    { env: { TERM: "xterm" } },
  );
  assert.equal(stdout, "");
  return stderr;
}

test("without a terminal it prints few plain lines, and the label stays text", async (t) => {
  assert.equal(
    await draw(t, "a\x1b[2J\nb", [half, half, half, done]),
    "a [2J b  50%  1.5 MB of 3.0 MB  400 B/s  1:02:30 left\na [2J b  100%  3.0 MB  400 B/s  done\n",
  );
});

test("on a terminal it draws over one line, with a bar where the total is known", async (t) => {
  assert.deepEqual(
    (await draw(t, "Copy", [unknown, { ...half, etaSeconds: 61 }, done], 100)).split("\r"),
    [
      "",
      "Copy  1.0 MB  2.0 GB/s\x1b[K",
      `Copy  ${"█".repeat(12)}${"░".repeat(12)}  50%  1.5 MB of 3.0 MB  400 B/s  1:01 left\x1b[K`,
      `Copy  ${"█".repeat(24)}  100%  3.0 MB  400 B/s  done\x1b[K\n`,
    ],
  );
});

test("on a narrow terminal the line never wraps", async (t) => {
  const line = await draw(t, "漢".repeat(30), [done], 40);
  assert.equal(line, `\r${"漢".repeat(5)}  100%  3.0 MB  400 B/s  done\x1b[K\n`);
});
