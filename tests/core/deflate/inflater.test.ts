import { Buffer } from "node:buffer";
import { constants, crc32, deflateRawSync, deflateSync, inflateRawSync } from "node:zlib";
import { adler32, crc32 as ownCrc32 } from "../../../packages/core/src/deflate/checksums.ts";
import { Inflater } from "../../../packages/core/src/deflate/inflater.ts";
import { cutAt } from "../../support/cuts.ts";
import { assert, fc, property, test } from "../../support/index.ts";
import { noise, sha256 } from "../../support/origin.ts";

function inflate(chunks) {
  const inflater = new Inflater();
  const output = [];
  let pause = "needs input";
  for (const chunk of chunks) {
    if (pause !== "needs input") break;
    inflater.write(chunk);
    do {
      pause = inflater.run();
      output.push(inflater.take().slice());
    } while (pause === "has output");
  }
  return { pause, digest: sha256(Buffer.concat(output)) };
}

/** Runs, repeats at any distance, and bytes so uneven in number that some get the longest codes. */
const contents = (longest) =>
  fc.array(fc.tuple(fc.nat(3), fc.nat(longest), fc.nat(3)), { maxLength: 8 }).map((parts) =>
    Buffer.concat(
      parts.map(([kind, size, seed]) => {
        if (kind === 0) return Buffer.alloc(size, seed);
        if (kind === 1) return noise(size, seed);
        if (kind === 2) return Buffer.alloc(size, noise(1 + ((size * 7) % 30_000), seed));
        return Uint8Array.from(new Uint32Array(noise(size * 4, seed).buffer), Math.clz32);
      }),
    ),
  );
const settings = fc.record({ level: fc.nat(9), strategy: fc.nat(4) });
const places = fc.array(fc.nat());

test("the inflater restores what zlib made, wherever the input is split", () =>
  property(
    [contents(90_000), settings, places],
    (content, options, at) => {
      const outcome = inflate(cutAt(deflateRawSync(content, options), at));
      assert.deepEqual(outcome, { pause: "ended", digest: sha256(content) });
    },
    { numRuns: 60 },
  ));

test("the inflater agrees with zlib on data that is changed or cut off", () =>
  property(
    [contents(300), settings, fc.nat(), fc.nat(255), fc.nat(40), places],
    (content, options, place, mask, cut, at) => {
      const whole = deflateRawSync(content, options);
      whole[place % Math.min(whole.length, place % 2 ? 60 : Infinity)] ^= mask;
      const data = whole.subarray(0, Math.max(whole.length - cut * (place % 3), 1));
      const { pause, digest } = inflate(cutAt(data, at));
      let expected: Uint8Array;
      try {
        expected = inflateRawSync(data, { finishFlush: constants.Z_SYNC_FLUSH });
      } catch {
        // zlib may see that a header is bad before all of it is there.
        return assert.equal(inflate([data, Buffer.alloc(600)]).pause, "damaged");
      }
      assert.equal(digest, sha256(expected));
      if (pause === "damaged") assert.throws(() => inflateRawSync(data));
    },
    { numRuns: 1500 },
  ));

test("the checksums are those of zlib, also when continued", () => {
  for (const bytes of [noise(10_000), new Uint8Array(70_000).fill(255)]) {
    const [head, rest] = cutAt(bytes, [333]);
    assert.equal(ownCrc32(rest, ownCrc32(head, 0)), crc32(bytes));
    assert.equal(adler32(rest, adler32(head, 1)), deflateSync(bytes).subarray(-4).readUInt32BE());
  }
});
