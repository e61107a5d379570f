import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { constants, crc32, deflateRawSync, gzipSync } from "node:zlib";
import { from } from "@headrace/core";
import { gunzip } from "@headrace/node";
import { stageContract } from "../../support/contract.ts";
import { cutAt, failsAfter, gives, inPieces, outcome, thenStall } from "../../support/cuts.ts";
import { assert, fc, property, rejects, test, throws } from "../../support/index.ts";

const TEXT = "Příliš žluťoučký kůň 🐎\n".repeat(50);
const noise = (length) => createHash("shake128", { outputLength: length }).update("seed").digest();
/** Too much for the main thread, and more than one piece of output. */
const LARGE = Buffer.from(noise(350_000).toString("hex"));

const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const asText = (chunks) => Buffer.concat(chunks).toString();
const unpack = async (chunks, options?) =>
  Buffer.concat(await from(chunks).pipeThrough(gunzip(options)).toArray());

function littleEndian(value, length) {
  const bytes = Buffer.alloc(length);
  bytes.writeUIntLE(value, 0, length);
  return bytes;
}

/** A member with the optional header fields that `flags` asks for, laid out as in RFC 1952. */
function member(text, flags) {
  const header = join(
    [0x1f, 0x8b, 8, flags, 1, 2, 3, 4, 0, 3],
    flags & 4 ? [6, 0, 0x42, 0x43, 2, 0, 0, 0] : [],
    flags & 8 ? "a.txt\0" : [],
    flags & 16 ? "hi\0" : [],
  );
  return join(
    header,
    flags & 2 ? littleEndian(crc32(header) & 0xffff, 2) : [],
    deflateRawSync(text),
    littleEndian(crc32(text), 4),
    littleEndian(text.length, 4),
  );
}

function flipped(bytes, at, mask = 1) {
  const copy = Buffer.from(bytes);
  copy[at < 0 ? copy.length + at : at] ^= mask;
  return copy;
}

for (const [kind, content] of Object.entries({ small: TEXT, large: LARGE })) {
  stageContract(`gunzip (${kind} members)`, {
    make: () => gunzip(),
    input: gzipSync(content),
    expected: content,
    bad: { input: join(gzipSync(content), "junk"), good: content, error: "ERR_PARSE" },
  });
}

test("gunzip reads what the gzip program makes, with the name in its header", async (t) => {
  writeFileSync(t.path("große.txt"), LARGE);
  assert.deepEqual(await unpack(execFileSync(t.needs("gzip"), ["-c", t.path("große.txt")])), LARGE);
});

test("gunzip skips every mix of optional header fields", async () => {
  for (let flags = 0; flags < 32; flags++)
    assert.equal(`${await unpack(member("abc", flags))}`, "abc");
  await gives(member("abc", 31), gunzip, "abc", asText);
});

test("gunzip reads joined members, also empty ones", async () => {
  await gives(join(gzipSync("ab"), gzipSync(""), member("cd", 10)), gunzip, "abcd", asText);
});

test("gunzip passes zero padding, between members and after the last", async () => {
  const padded = join(gzipSync("ab"), [0, 0, 0], gzipSync("cd"), Buffer.alloc(9));
  await gives(padded, gunzip, "abcd", asText);
  assert.deepEqual(await unpack(join(gzipSync(LARGE), Buffer.alloc(300_000))), LARGE);
});

test("gunzip fails on other trailing bytes, after all of the data", async () => {
  const whole = gzipSync("abc");
  for (const [trailing, skipped] of [
    ["x", 0],
    ["\x1fx", 0],
    ["\0\0junk", 2],
  ]) {
    await rejects(failsAfter(join(whole, trailing), gunzip, "abc", asText), {
      code: "ERR_PARSE",
      offset: whole.length + skipped,
      message: /followed by other data/,
    });
  }
});

test("gunzip fails wherever the data is cut off", async () => {
  const first = member("abcabcabc", 31);
  const whole = join(first, gzipSync("def"));
  for (let length = 0; length < whole.length; length++) {
    if (length === first.length) continue;
    await rejects(unpack([whole.subarray(0, length)]), { code: "ERR_INCOMPLETE", offset: length });
  }
});

test("gunzip gives all that can be had of a file that is cut off", async () => {
  const flushed = gzipSync(LARGE, { finishFlush: constants.Z_SYNC_FLUSH });
  for (const size of [5000, flushed.length]) {
    const { items, error } = await outcome(inPieces(flushed, size), gunzip());
    assert.equal(error.code, "ERR_INCOMPLETE");
    assert.ok(Buffer.concat(items).equals(LARGE));
  }
});

test("gunzip holds no output back while its source is quiet", async () => {
  const flushed = gzipSync("so far", { finishFlush: constants.Z_SYNC_FLUSH });
  assert.equal(asText([await from(thenStall(flushed)).pipeThrough(gunzip()).first()]), "so far");
});

test("gunzip says when the data is empty or is not gzip", async () => {
  await rejects(unpack([]), "ERR_INCOMPLETE", /is empty/);
  for (const data of ["id,name\n", "PK\x03\x04", "\0\0\0\0"]) {
    await rejects(unpack(data), { code: "ERR_PARSE", offset: 0, message: /is not gzip/ });
  }
});

test("gunzip refuses an unknown method, a reserved flag and a wrong header checksum", async () => {
  const plain = member("abc", 0);
  const headers = [flipped(plain, 2), flipped(member("abc", 2), 4)];
  for (const mask of [32, 64, 128]) headers.push(flipped(plain, 3, mask));
  for (const data of headers) await rejects(unpack(data), "ERR_PARSE", /header at byte 0/);
});

test("gunzip checks the CRC and the size of each member", async () => {
  const whole = gzipSync("123456789");
  await rejects(unpack(join(flipped(whole, -8), whole)), {
    code: "ERR_INTEGRITY",
    expected: "cbf43927",
    actual: "cbf43926",
  });
  await rejects(unpack(join(whole, flipped(whole, -4))), {
    code: "ERR_INTEGRITY",
    expected: 8,
    actual: 9,
  });
});

test("gunzip never passes a changed byte of data or trailer as good", async () => {
  const whole = gzipSync(TEXT);
  for (let at = 10; at < whole.length; at++) {
    const { items, error } = await outcome([flipped(whole, at)], gunzip());
    if (error) assert.match(error.code, /^ERR_(PARSE|INTEGRITY|INCOMPLETE)$/);
    else assert.equal(asText(items), TEXT);
  }
});

test("gunzip gives exactly maxBytes, counted over all members, and then ERR_LIMIT", async () => {
  const data = join(gzipSync("abc"), gzipSync("def"));
  await gives(data, () => gunzip({ maxBytes: 6 }), "abcdef", asText);
  const limited = failsAfter(data, () => gunzip({ maxBytes: 5 }), "abcde", asText);
  await rejects(limited, { code: "ERR_LIMIT", limit: 5 });
});

test("gunzip stops at maxBytes in data that would never end", async () => {
  const zeros = deflateRawSync(Buffer.alloc(2 ** 24), { finishFlush: constants.Z_FULL_FLUSH });
  let pulls = 0;
  function* endless() {
    yield gzipSync("").subarray(0, 10);
    for (; ; pulls++) yield zeros;
  }
  await rejects(unpack(endless(), { maxBytes: 1_000_000 }), "ERR_LIMIT");
  assert.equal(pulls, 0);
});

test("gunzip restores any members, padded and cut anywhere", () => {
  const sizes = fc.oneof(fc.nat(300), fc.integer({ min: 65_530, max: 65_540 }), fc.nat(600_000));
  const members = fc.record({ size: sizes, level: fc.nat(1), padding: fc.nat(2) });
  return property(
    [fc.array(members, { minLength: 1, maxLength: 4 }), fc.array(fc.nat(), { maxLength: 8 })],
    async (parts, places) => {
      const contents = parts.map(({ size }) => LARGE.subarray(0, size));
      const data = parts.flatMap(({ level, padding }, index) => [
        gzipSync(contents[index], { level }),
        Buffer.alloc(padding),
      ]);
      return (await unpack(cutAt(join(...data), places))).equals(join(...contents));
    },
    { numRuns: 30 },
  );
});

test("gunzip refuses a bad maxBytes by name", () => {
  for (const maxBytes of [-1, 1.5, NaN])
    throws(() => gunzip({ maxBytes }), RangeError, /^maxBytes/);
  throws(() => gunzip({ maxBytes: "1 MB" }), TypeError, /^maxBytes/);
  throws(() => gunzip(1000), TypeError, /^options/);
});

test("gunzip refuses an option that it cannot honour, and ignores a caller's own", () => {
  throws(() => gunzip({ hash: "sha256" }), TypeError, /^hash is not an option/);
  assert.ok(gunzip({ label: "mine" }).readable);
});
