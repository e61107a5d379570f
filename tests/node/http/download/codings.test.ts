import { brotliCompressSync, constants, deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import { assert, rejects, runtime, test } from "../../../support/index.ts";
import { noise, sha256, startOrigin } from "../../../support/origin.ts";
import { calls } from "./setup.ts";

const text = Buffer.from(Buffer.from(noise(200_000)).toString("hex"));
const brotli = (bytes) =>
  brotliCompressSync(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } });
const formats = [
  ["gzip", "gzip", gzipSync],
  ["deflate", "deflate", deflateSync],
  ["bare deflate", "deflate", deflateRawSync],
  ["Brotli", "br", brotli],
] as const;

const labelled = (t, coding, content, fault = {}) =>
  startOrigin(t, {
    content,
    misbehave: () => ({ headers: { "content-encoding": coding }, ...fault }),
  });

for (const [name, call] of Object.entries(calls)) {
  const leavesBrotliToFetch =
    name.startsWith("core") && process.versions.undici?.startsWith("6.") && runtime === "node";

  for (const [format, coding, compress] of formats) {
    test(`${name} refuses ${format} that is cut off inside a whole response`, async (t) => {
      const origin = await labelled(t, coding, compress(text));
      assert.equal(sha256(await call(t, origin, { retries: 0 })), sha256(text));
      if (coding === "br" && leavesBrotliToFetch) t.skip("Node 20's web APIs cannot see this cut");
      const small = compress(text.subarray(0, 20));
      const cuts = Array.from({ length: small.length - 1 }, (_, n) => small.subarray(0, n + 1));
      for (const content of [origin.content.subarray(0, 100_000), ...cuts]) {
        origin.content = content;
        await rejects(call(t, origin, { retries: 0 }), "ERR_INCOMPLETE");
      }
    });

    test(`${name} refuses ${format} that other bytes follow`, async (t) => {
      if (coding === "br" && leavesBrotliToFetch) t.skip("Node 20's web APIs cannot see them");
      const origin = await labelled(
        t,
        coding,
        Buffer.concat([compress(text), Buffer.from("more")]),
      );
      await rejects(call(t, origin, { retries: 0 }), "ERR_INCOMPLETE");
    });

    test(`${name} counts decoded ${format} against maxBytes`, async (t) => {
      const origin = await labelled(t, coding, compress(Buffer.alloc(5_000_000)));
      await rejects(call(t, origin, { maxBytes: 100_000 }), "ERR_LIMIT");
    });
  }

  test(`${name} refuses a coding whose checksum is wrong`, async (t) => {
    for (const [, coding, compress] of formats.slice(0, 2)) {
      const content = compress(text);
      content[content.length - 4] ^= 1;
      await rejects(call(t, await labelled(t, coding, content), { retries: 0 }), /damaged/);
    }
  });

  test(`${name} decodes every spelling of a list of codings`, async (t) => {
    const gzipped = gzipSync(text);
    const halves = [text.subarray(0, 1000), text.subarray(1000)];
    for (const [coding, content] of [
      ["gzip,aws-chunked", gzipped],
      ["aws-chunked, gzip", gzipped],
      ["identity, GZIP,", gzipped],
      ["x-gzip", gzipped],
      ["gzip, br", brotli(gzipped)],
      ["deflate\r\ncontent-encoding: gzip", gzipSync(deflateSync(text))],
      ["gzip", Buffer.concat(halves.map((half) => gzipSync(half)))],
      ["aws-chunked", text],
    ]) {
      const saved = await call(t, await labelled(t, coding, content), { retries: 0 });
      assert.equal(sha256(saved), sha256(text), `${coding}`);
    }
  });

  test(`${name} decodes what a caller's fetch has left, and nothing twice`, async (t) => {
    const options = { retries: 0, fetch: (url, init) => fetch(url, init) };
    for (const coding of ["gzip", "gzip,aws-chunked", "identity, gzip"]) {
      const origin = await labelled(t, coding, gzipSync("once"));
      assert.equal(`${await call(t, origin, options)}`, "once");
    }
  });

  test(`${name} takes an empty chunked body for empty, whatever its coding`, async (t) => {
    const origin = await labelled(t, "gzip", new Uint8Array(), { framing: "chunked" });
    assert.equal((await call(t, origin, { retries: 0 })).length, 0);
  });

  test(`${name} hands on no body that it cannot decode`, async (t) => {
    const zstd = await labelled(t, "zstd", Buffer.from("28b52ffd20021100006869", "hex"));
    await rejects(call(t, zstd, { retries: 0 }), "ERR_UNSUPPORTED", /zstd/);
    const nested = await labelled(t, Array(6).fill("gzip").join(), gzipSync(text));
    const headers = { "transfer-encoding": "gzip, chunked" };
    const transfer = await labelled(t, null, gzipSync(text), { framing: "chunked", headers });
    // Some runtimes' clients refuse these first.
    for (const origin of [nested, transfer]) {
      await rejects(call(t, origin, { retries: 0 }), { code: /^ERR_(UNSUPPORTED|NETWORK)$/ });
    }
  });
}
