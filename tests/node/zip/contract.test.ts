import { Buffer } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import { extractZip, openZip } from "@headrace/node/zip";
import { buildZip, noise, saveZip } from "../../support/build-zip.ts";
import { sinkContract, sourceContract } from "../../support/contract.ts";
import { assert, fc, openDescriptors, property, test } from "../../support/index.ts";

const LONG = new Uint8Array(noise(700_000));

async function entriesOf(t, entries, options) {
  const zip = await openZip(saveZip(t, entries), options);
  t.defer(() => zip.close());
  return zip.entries();
}

const contentOf = (entry) => async (t, options) => {
  const entries = await entriesOf(t, [{ name: "a", ...entry }], options);
  return (await entries.first()).read();
};

sourceContract("the entries of an archive", {
  open: (t, options) => entriesOf(t, [{ name: "a" }, { name: "b/" }, { name: "b/c" }], options),
  view: (entries) => entries.map(({ name }) => name),
  expected: ["a", "b/", "b/c"],
  takesSignal: true,
});

for (const [kind, method, data] of [
  ["a small", 8, LONG.subarray(0, 100)],
  ["a stored", 0, LONG],
  ["a deflated", 8, LONG],
] as const) {
  sourceContract(`${kind} entry's content`, {
    open: contentOf({ method, data }),
    expected: data,
    takesSignal: true,
    failing: {
      open: contentOf({ method, data, size: data.length + 1 }),
      good: data,
      error: "ERR_INTEGRITY",
    },
  });
}

const ARCHIVE = new Uint8Array(buildZip([{ name: "a/b", data: "the content" }]));

sinkContract("openZip", {
  async run(flow, options) {
    const zip = await openZip(flow, options);
    return (await zip.entries().first()).read().text().finally(zip.close);
  },
  input: ARCHIVE,
  expected: "the content",
  failing: { run: (flow) => openZip(flow, { maxArchiveBytes: 500 }), error: "ERR_LIMIT" },
});

sinkContract("extractZip", {
  async run(flow, options, t) {
    const [{ path }] = await extractZip(flow, t.path("out"), options);
    return readFileSync(path, "utf8");
  },
  input: ARCHIVE,
  expected: "the content",
  held: (t) => openDescriptors(t.dir),
  afterFailure: (t) => assert.ok(!existsSync(t.path("out"))),
});

test("a changed byte anywhere gives the right content or an error of ours", () => {
  const data = "some text, some text, some text";
  const whole = buildZip(
    [
      { name: "a", data },
      { name: "b", data, method: 0 },
    ],
    { zip64: true },
  );
  const change = [fc.nat(whole.length - 1), fc.integer({ min: 1, max: 255 })];
  return property(change, async (at, mask) => {
    const bytes = Buffer.from(whole);
    bytes[at] ^= mask;
    const texts = await openZip(bytes)
      .then((zip) =>
        zip
          .entries()
          .filter(({ type }) => type !== "directory")
          .map((entry) => entry.read().text())
          .toArray()
          .finally(zip.close),
      )
      .catch((error) => (error.name === "HeadraceError" ? [] : Promise.reject(error)));
    for (const text of texts) assert.equal(text, data);
  });
});
