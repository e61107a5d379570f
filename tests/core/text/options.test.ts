import {
  decode,
  decodeBase64,
  encode,
  encodeBase64,
  formatCsv,
  formatJsonArray,
  formatNdjson,
  from,
  joinLines,
  lines,
  parseCsv,
  parseJsonArray,
  parseNdjson,
  replace,
} from "@headrace/core";
import { probe } from "../../support/contract.ts";
import { assert, rejects, test, throws, until } from "../../support/index.ts";

const READERS = {
  decode,
  lines,
  parseCsv,
  parseJsonArray,
  parseNdjson,
  replace: (options) => replace("a", "b", options),
};
const WRITERS = {
  decodeBase64,
  encode,
  encodeBase64,
  formatCsv,
  formatJsonArray,
  formatNdjson,
  joinLines,
};

for (const [name, make] of Object.entries(READERS)) {
  test(`${name} refuses the options of other calls, and ignores a caller's own`, () => {
    throws(() => make({ maxBytes: 1 }), TypeError, new RegExp(`^maxBytes .* ${name}`));
    throws(() => make({ signal: 1 }), TypeError, /^signal/);
    assert.ok(make({ mine: 1, maxBytes: undefined }).readable);
  });

  test(`${name} stops a stalled source when its signal aborts`, async () => {
    const controller = new AbortController();
    const source = probe(["1\n"], { after: "stall" });
    const items = from(source)
      .pipeThrough(make({ signal: controller.signal }))
      .toArray();
    await until(() => source.pulls > 1);
    const reason = new Error("Enough");
    controller.abort(reason);
    await rejects(items, reason);
    assert.equal(source.cancels, 1);
  });
}

for (const [name, make] of Object.entries(WRITERS)) {
  test(`${name} refuses an encoding other than UTF-8, and the options of other calls`, () => {
    throws(() => make({ encoding: "windows-1252" }), TypeError, /^encoding/);
    throws(() => make({ onError() {} }), TypeError, /^onError/);
    assert.ok(make({ encoding: "utf8", mine: 1 }).readable);
  });
}
