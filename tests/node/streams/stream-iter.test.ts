import { readFileSync } from "node:fs";
import process from "node:process";
import { PassThrough } from "node:stream";
import { from, lines, progress, throttle } from "@headrace/core";
import { fromNodeWritable, gunzip, gzip, write } from "@headrace/node";
import { assert, rejects, runScript, test } from "../../support/index.ts";

const utf8 = (text) => new TextEncoder().encode(text);

/** Yields arrays of byte arrays, as the sources of `node:stream/iter` do, and refills one. */
function* arrays(reused = utf8("a")) {
  yield [reused];
  reused[0] = 0x62;
  yield [reused, utf8("\n"), utf8("c")];
  yield [];
}

test("arrays of byte arrays are taken wherever bytes or text are wanted", async (t) => {
  const readers = [
    (flow) => flow.text(),
    async (flow) => new TextDecoder().decode(await flow.bytes()),
    async (flow) => (await flow.pipeThrough(lines()).toArray()).join("\n"),
    (flow) => flow.toResponse().text(),
    (flow) => flow.pipeThrough(gzip()).pipeThrough(gunzip()).text(),
    (flow) => flow.pipeThrough(progress(() => {})).text(),
    (flow) => flow.pipeThrough(throttle({ bytesPerSecond: 1e9 })).text(),
    (flow) => write(t.path("a"), flow).then(({ path }) => readFileSync(path, "utf8")),
    async (flow, stream = new PassThrough()) => {
      await flow.pipeTo(fromNodeWritable(stream));
      return from(stream).text();
    },
  ];
  for (const read of readers) assert.equal(await read(from(arrays())), "ab\nc", String(read));
});

test("an array of strings is a record, and is not joined", async () => {
  await rejects(from([["a", "b"]]).text(), TypeError, /formatCsv/);
});

test("a source of node:stream/iter is written and split into lines", async (t) => {
  const flag = "--experimental-stream-iter";
  if (!process.allowedNodeEnvironmentFlags.has(flag)) t.skip("There is no node:stream/iter");
  const { stdout, stderr } = await runScript(
    t,
    `import * as iter from "node:stream/iter";
    import { from, lines } from "@headrace/core";
    import { read, write } from "@headrace/node";
    await write("a", iter.from(["one\\n", "two\\n"]));
    console.log((await from(iter.pull(read("a"))).pipeThrough(lines()).toArray()).join());`,
    { env: { NODE_OPTIONS: flag } },
  );
  assert.equal(stdout, "one,two\n", stderr);
});
