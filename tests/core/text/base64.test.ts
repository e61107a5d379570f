import { Buffer } from "node:buffer";
import { decodeBase64, encodeBase64 } from "@headrace/core";
import { asText, cutAt, failsAfter, gives, outcome, utf8, utf16 } from "../../support/cuts.ts";
import { assert, fc, property, rejects, test, throws } from "../../support/index.ts";

const decoded = (items) => Buffer.concat(items).toString("latin1");

test("any bytes, cut anywhere, go to base64 and back", () =>
  property(
    [fc.uint8Array({ maxLength: 200, size: "max" }), fc.array(fc.nat()), fc.boolean()],
    async (bytes, places, url) => {
      const options = url ? { alphabet: "base64url", omitPadding: true } : {};
      const text = asText((await outcome(cutAt(bytes, places), encodeBase64(options))).items);
      assert.equal(text, Buffer.from(bytes).toString(url ? "base64url" : "base64"));
      const { items, error } = await outcome(cutAt(text, places), decodeBase64());
      assert.deepEqual([decoded(items), error], [decoded([bytes]), undefined]);
    },
  ));

test("encodeBase64 takes text as UTF-8", async () => {
  await gives("é😀", encodeBase64, "w6nwn5iA", asText);
  await gives("\ud83d", encodeBase64, "77+9", asText);
  await gives("", encodeBase64, "", asText);
});

test("decodeBase64 reads wrapped, unpadded and joined text, however it was saved", async () => {
  const text = "\uFEFFaGVs\r\n bG8=\nIQ=\n=\tPz8";
  for (const input of [text, utf8(text), utf16(text)])
    await gives(input, decodeBase64, "hello!??", decoded);
});

test("a character that is not base64 is ERR_PARSE, after the bytes before it", async () => {
  const stops = (text, good) => failsAfter(text, decodeBase64, good, decoded);
  await rejects(stops("aGVs\r\nbG8h\n*", "hello!"), "ERR_PARSE", { line: 3, offset: 11 }, /"\*"/);
  await rejects(stops("aGVsé", "hel"), "ERR_PARSE", { offset: 4 });
  await rejects(stops("aGVs=", "hel"), "ERR_PARSE", { offset: 4 });
  await rejects(stops("aGU==", "he"), "ERR_PARSE", { offset: 4 });
  await rejects(stops("aGVsb=", "hel"), "ERR_PARSE", { offset: 5 });
  await rejects(stops("aGVsb", "hel"), "ERR_PARSE", /cut short/);
});

test("bad base64 options are refused at the call", () => {
  throws(() => encodeBase64({ alphabet: "hex" }), TypeError, /alphabet/);
  throws(() => encodeBase64({ omitPadding: 1 }), TypeError, /omitPadding/);
});
