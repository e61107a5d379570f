import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { concat, from, lines, progress } from "@headrace/core";
import { openWriter, read, write } from "@headrace/node";
import { assert, openDescriptors, rejects, test } from "../../support/index.ts";
import { boom, range, recorder } from "./samples.ts";

const LINE = "a line of a file that takes many reads\n";

function bigFile(t) {
  writeFileSync(t.path("big.txt"), LINE.repeat(100_000));
  return t.path("big.txt");
}

const exits = {
  async break(flow) {
    for await (const line of flow) return line;
  },
  take: async (flow) => (await flow.take(1).toArray())[0],
  first: (flow) => flow.first(),
};
for (const [name, leave] of Object.entries(exits)) {
  test(`${name} closes the file before the caller goes on`, async (t) => {
    let openMeanwhile: boolean;
    const flow = read(bigFile(t))
      .pipeThrough(lines())
      .map((line) => {
        openMeanwhile ??= openDescriptors(t.dir) > 0;
        return line;
      });
    assert.equal(await leave(flow), LINE.trimEnd());
    assert.deepEqual([openMeanwhile, openDescriptors(t.dir)], [true, 0]);
  });
}

test("a generator that refills one buffer, behind concat and progress, gives the right file", async (t) => {
  const buffer = new Uint8Array(1000);
  function* refilled() {
    for (const n of range(200)) yield buffer.fill(n);
  }
  const flow = concat("start", refilled(), refilled()).pipeThrough(progress(() => {}));
  await write(t.path("out"), flow);
  const part = range(200).map((n) => Buffer.alloc(1000, n));
  assert.ok(
    readFileSync(t.path("out")).equals(Buffer.concat([Buffer.from("start"), ...part, ...part])),
  );
});

test("pipeToAll writes one file to two", async (t) => {
  const source = bigFile(t);
  await read(source).pipeToAll([await openWriter(t.path("a")), await openWriter(t.path("b"))]);
  for (const name of ["a", "b"]) assert.ok(readFileSync(t.path(name)).equals(readFileSync(source)));
  assert.equal(openDescriptors(t.dir), 0);
});

test("when one sink fails before the end, the file beside it commits nothing", async (t) => {
  const failing = recorder((text) => text === "last" && Promise.reject(boom));
  await rejects(
    from(["first", "last"]).pipeToAll([await openWriter(t.path("a")), failing.stream]),
    boom,
  );
  const writers = [await openWriter(t.path("b")), await openWriter(t.path("c"), { maxBytes: 8 })];
  await rejects(from(["first", "last"]).pipeToAll(writers), "ERR_LIMIT");
  assert.deepEqual([readdirSync(t.dir), openDescriptors(t.dir)], [[], 0]);
});

test("a native pair does not hide that a write in place would destroy its source", async (t) => {
  const path = bigFile(t);
  const flow = read(path).pipeThrough(new TransformStream());
  await Promise.allSettled([write(path, flow, { atomic: false })]);
  assert.ok(readFileSync(path, "utf8") === LINE.repeat(100_000));
});

test("progress straight after a file knows its size", async (t) => {
  const totals = new Set();
  await read(bigFile(t))
    .pipeThrough(progress(({ total }) => totals.add(total)))
    .bytes();
  assert.deepEqual([...totals], [LINE.length * 100_000]);
});
