import { Buffer } from "node:buffer";
import { readdirSync, readFileSync } from "node:fs";
import process from "node:process";
import { gunzipSync } from "node:zlib";
import { from, lines } from "@headrace/core";
import { writeParts } from "@headrace/node";
import { assert, collectGarbage, runScript, test } from "../../../support/index.ts";

for (const [keys, compress] of [
  [10_000, false],
  [250, true],
] as const) {
  test(
    `${keys} keys are written with 64 descriptors${compress ? ", compressed" : ""}`,
    async (t) => {
      // Each key's first line is on disk before its last one comes.
      const width = 5_000_000 / keys;
      const script = `
        import { execFileSync } from "node:child_process";
        import { pid } from "node:process";
        import { writeParts } from "@headrace/node";
        // The limit comes after the imports, since loading the sources takes more.
        execFileSync("${t.needs("prlimit")}", ["--nofile=64", "--pid=" + pid]);
        function* items() {
          for (let i = 0; i < 3 * ${keys}; i++) yield String(i).padEnd(${width});
        }
        await writeParts("{key}", items(), {
          key: (_, index) => index % ${keys},
          hash: "sha256",
          compress: ${compress} ? "gzip" : undefined,
        });`;
      const { code, stderr } = await runScript(t, script);
      assert.equal(code, 0, stderr);
      assert.equal(readdirSync(t.dir).length, keys);
      for (let key = 0; key < keys; key++) {
        const bytes = readFileSync(t.path(`${key}`));
        const expected = [0, 1, 2].map((round) => `${key + round * keys}`.padEnd(width)).join("");
        assert.equal((compress ? gunzipSync(bytes) : bytes).toString(), expected);
      }
    },
    { timeout: 120_000 },
  );
}

test("a key or a record does not keep the chunk that it was cut from", async (t) => {
  async function memoryInUse() {
    await collectGarbage();
    return process.memoryUsage().heapUsed;
  }
  let growth = 0;
  async function* chunks() {
    const before = await memoryInUse();
    for (let index = 0; index < 600; index++) {
      yield Buffer.from(`a customer with a long name, ${index}\n${"x".repeat(60_000)}\n`);
    }
    growth = (await memoryInUse()) - before;
  }
  const names = from(chunks())
    .pipeThrough(lines())
    .filter((line) => line.startsWith("a"));
  assert.equal((await writeParts(t.path("{key}"), names, { key: (line) => line })).length, 600);
  assert.ok(growth < 12e6, `The heap grew by ${growth} bytes, of 36 MB that were read`);
});
