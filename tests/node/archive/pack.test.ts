import { from } from "@headrace/core";
import { write } from "@headrace/node";
import { createTar, readTar } from "@headrace/node/tar";
import { createZip, openZip } from "@headrace/node/zip";
import { noise } from "../../support/build-zip.ts";
import { assert, rejects, test } from "../../support/index.ts";

const formats = {
  ZIP: {
    create: createZip,
    async entriesOf(t, path) {
      const zip = await openZip(path);
      t.defer(zip.close);
      return zip.entries();
    },
  },
  tar: { create: createTar, entriesOf: (_t, path) => readTar(path) },
};

const modified = new Date("2031-05-02T10:20:30Z");
const entries = [
  { name: "a/", mode: 0o750, modified },
  { name: "a/small", data: "hi", mode: 0o600, modified },
  { name: "a/large", data: noise(600_000), mode: 0o644, modified },
  { name: "link", target: "a/small", mode: 0o777, modified },
];

for (const [name, { create, entriesOf }] of Object.entries(formats)) {
  test(`a used iterator of entries does not replace a ${name} archive with an empty one`, async (t) => {
    for (const wrap of [(source) => source, from, (source) => from(source).filter(Boolean)]) {
      const iterator = entries.values();
      await write(t.path("out"), create(wrap(iterator)));
      await rejects(async () => write(t.path("out"), create(wrap(iterator))), TypeError);
    }
    assert.equal((await (await entriesOf(t, t.path("out"))).toArray()).length, entries.length);
  });

  test(`an entry whose data would be left out of a ${name} archive is refused`, async () => {
    await rejects(create([{ name: "a", content: "hi" }]).bytes(), TypeError, /content but no data/);
    await rejects(create([{ name: "a", data: "hi", target: "b" }]).bytes(), TypeError, /both/);
  });

  for (const [other, { create: repack }] of Object.entries(formats)) {
    test(`the entries of a ${name} archive go into a ${other} archive as they are`, async (t) => {
      await write(t.path("in"), create(entries));
      const repacked = await repack(await entriesOf(t, t.path("in"))).bytes();
      assert.ok(Buffer.from(repacked).equals(await repack(entries).bytes()));
    });
  }
}
