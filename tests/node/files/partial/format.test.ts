// The fixtures are state files of released formats. They never change: a new version adds its own.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { partNames } from "../../../../packages/node/src/files/partial/part-names.ts";
import {
  formatState,
  parseState,
} from "../../../../packages/node/src/files/partial/state-format.ts";
import { storedId } from "../../../../packages/node/src/files/partial/stored-record.ts";
import { assert, test, throws } from "../../../support/index.ts";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}.state`, import.meta.url), "utf8");
const sha256 = (text) => createHash("sha256").update(text).digest("hex");
const signed = (fields) => JSON.stringify({ ...fields, checksum: sha256(JSON.stringify(fields)) });
const sound = { version: 1, id: "a", size: 10, ranges: [[0, 5]] };

const states = {
  "v1-partial": {
    id: storedId("upload-7"),
    size: 11,
    ranges: [
      [0, 2],
      [6, 11],
    ],
    validators: { etag: undefined, lastModified: undefined },
  },
  "v1-download": {
    id: storedId("https://example.com/greeting.txt?lang=en"),
    size: undefined,
    ranges: [[0, 6]],
    validators: { etag: '"v1"', lastModified: "Mon, 01 Jan 2024 00:00:00 GMT" },
  },
};
for (const [name, state] of Object.entries(states)) {
  test(`reads ${name}, and writes it byte for byte`, () => {
    assert.deepEqual(parseState(fixture(name), name), state);
    assert.equal(formatState(state), fixture(name));
  });
}

test("no cut and no changed character gives another state", () => {
  const text = fixture("v1-download").trim();
  for (let at = 0; at < text.length; at++) {
    const changed = text.slice(0, at) + (text[at] === "2" ? "3" : "2") + text.slice(at + 1);
    assert.equal(parseState(changed, "x"), undefined, changed);
    assert.equal(parseState(text.slice(0, at), "x"), undefined);
  }
  for (const text of ["null", "[]", "7", '"text"']) assert.equal(parseState(text, "x"), undefined);
});

test("fields that make no sense count as damage, whatever the checksum", () => {
  const ranges = ["7", "[7]", "[[0,11]]", "[[3,3]]", "[[-1,3]]", "[[0,1.5]]", "[[4,6],[0,2]]"];
  const faults = [{ version: 0 }, { version: "1" }, { id: 7 }, { size: -1 }, { etag: 7 }];
  for (const fault of [...faults, ...ranges.map((text) => ({ ranges: JSON.parse(text) }))]) {
    assert.equal(parseState(signed({ ...sound, ...fault }), "x"), undefined, JSON.stringify(fault));
  }
});

test("an unknown field is passed over, and a later version is refused", () => {
  assert.deepEqual(parseState(signed({ ...sound, later: true }), "x").ranges, [[0, 5]]);
  throws(() => parseState(signed({ version: 2 }), "x"), "ERR_UNSUPPORTED", { path: "x" });
});

test("names the files after their target, and shortens a long name", () => {
  assert.deepEqual(Object.values(partNames("/a/b.iso")), [
    "/a/b.iso.part",
    "/a/b.iso.part.json",
    "/a/b.iso.part.json.tmp",
    "/a/.b.iso.part.headrace-lock",
  ]);
  assert.equal(partNames("/a/b.iso", 2).state, "/a/b.iso.part2.json");
  assert.equal(partNames("x".repeat(180)).part, `${"x".repeat(180)}.part`);
  const long = "😀".repeat(63);
  assert.equal(partNames(long).part, `${"😀".repeat(40)}-${sha256(long).slice(0, 16)}.part`);
  for (const name of [long, "x".repeat(180)]) {
    assert.notEqual(partNames(name, 9998).lock, partNames(name, 9999).lock);
  }
});
