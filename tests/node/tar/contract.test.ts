import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { concat, from } from "@headrace/core";
import { walk } from "@headrace/node";
import { createTar, extractTar, readTar } from "@headrace/node/tar";
import { probe, sinkContract, sourceContract } from "../../support/contract.ts";
import { LONG } from "../../support/extracted.ts";
import { assert, openDescriptors } from "../../support/index.ts";
import { makeTree } from "../../support/tree.ts";
import { buildTar, contents, END, entry, file } from "./build-tar.ts";

const ARCHIVE = buildTar([file("a", LONG), file("b")]);
const held = (t) => openDescriptors(t.dir);
const stallsAfter = (length) => probe([ARCHIVE.subarray(0, length)], { after: "stall" });

function saved(t, bytes) {
  writeFileSync(t.path("a.tar"), bytes);
  return t.path("a.tar");
}

for (const [kind, bytes] of [
  ["plain", ARCHIVE],
  ["gzip", gzipSync(ARCHIVE, { level: 1 })],
]) {
  sourceContract(`readTar of a ${kind} file`, {
    open: (t, options) => readTar(saved(t, bytes), options),
    view: (entries) => entries.map(({ name }) => name),
    expected: ["a", "b"],
    takesSignal: true,
    held,
    stalled: () => readTar(stallsAfter(600)),
    failing: {
      open: (t) => readTar(saved(t, bytes.subarray(0, 200_000))),
      good: ["a"],
      error: "ERR_INCOMPLETE",
    },
  });
}

async function firstContent(t, source, options?) {
  const entries = readTar(source, options).values();
  t.defer(() => entries.return());
  return (await entries.next()).value.read();
}

sourceContract("a tar entry's content", {
  open: (t) => firstContent(t, saved(t, ARCHIVE)),
  expected: LONG,
  stalled: (t) => firstContent(t, stallsAfter(600)),
  failing: {
    open: (t) => firstContent(t, ARCHIVE.subarray(0, 600)),
    good: LONG.slice(0, 88),
    error: "ERR_INCOMPLETE",
  },
});

const fixed = { name: "a", modified: new Date(0) };

sourceContract("createTar", {
  open: (t) => createTar(walk(makeTree(t.dir, { a: LONG, b: "small" }))),
  view: async (chunks) => Object.values(await contents(from(chunks))),
  expected: [LONG, "small"],
  held,
  stalled: () => createTar([{ name: "a", data: probe([LONG], { after: "stall" }) }]),
});

sinkContract("createTar, as the consumer of an entry's data,", {
  async run(data, options) {
    return (await contents(await createTar([{ ...fixed, data }]).bytes(options))).a;
  },
  input: LONG,
  failing: {
    run: (data) => createTar([{ ...fixed, data, size: 1 }]).bytes(),
    error: "ERR_SOURCE_CHANGED",
  },
});

// The end marker is added here, so that the input is still an archive when it is repeated.
const extract = (flow, t, options) => extractTar(concat(flow, END), t.path("out"), options);

for (const [kind, data] of [
  ["small", "the content"],
  ["large", LONG],
]) {
  sinkContract(`extractTar of a ${kind} file`, {
    run: async (flow, options, t) =>
      readFileSync((await extract(flow, t, options))[0].path, "utf8"),
    input: new Uint8Array(entry(file("a/b", data))),
    expected: data,
    held,
    afterFailure: (t) => assert.ok(!existsSync(t.path("out"))),
    failing: {
      run: (flow, _, t) => extract(flow, t, { maxBytes: 2 * data.length }),
      error: "ERR_LIMIT",
    },
  });
}
