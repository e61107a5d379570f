import { Buffer } from "node:buffer";
import { writeFileSync } from "node:fs";
import { from } from "@headrace/core";
import { command, decompress } from "@headrace/node";
import { failsAfter, gives, inPieces } from "../../support/cuts.ts";
import { assert, rejects } from "../../support/index.ts";
import {
  attempt,
  flipped,
  join,
  joined,
  LARGE,
  pack,
  run,
  TEXT,
  zstdTest as test,
  unpack,
} from "./samples.ts";

const MAGIC = [0x28, 0xb5, 0x2f, 0xfd];
const [RAW, RLE, COMPRESSED, RESERVED] = [0, 1, 2, 3];

function block(type, content, { last = true, size = content.length } = {}) {
  const header = Buffer.alloc(3);
  header.writeUIntLE((size << 3) | (type << 1) | Number(last), 0, 3);
  return join(header, content);
}

const skippable = (text, kind = 0) =>
  join([0x50 + kind, 0x2a, 0x4d, 0x18, text.length, 0, 0, 0], text);
const asText = (chunks) => `${joined(chunks)}`;
const make = () => decompress();

test("decompress joins zstd frames, and skips skippable ones anywhere", async () => {
  const data = join(
    skippable("first"),
    await pack("zstd", "one "),
    await pack("zstd", []),
    skippable("", 15),
    join(MAGIC, [0x20, 3], block(RLE, "x", { size: 3 })),
    await pack("zstd", " two"),
    skippable("last", 7),
  );
  await gives(data, make, "one xxx two", asText);
  await gives(skippable("alone"), make, "", asText);
});

test("decompress reports a cut in a later zstd frame, or in a skippable one", async () => {
  const frame = await pack("zstd", "one");
  for (const next of [frame, skippable("note")]) {
    for (let length = 1; length < next.length; length++) {
      const { output, error } = await attempt([frame, next.subarray(0, length)]);
      assert.deepEqual([`${output}`.slice(0, 3), error?.code], ["one", "ERR_INCOMPLETE"]);
    }
  }
});

test("decompress refuses zeros after zstd data, as the zstd program does", async () => {
  await rejects(unpack([await pack("zstd", TEXT), Buffer.alloc(512)]), "ERR_PARSE");
});

test("decompress reports a wrong zstd checksum after all of the content", async () => {
  for (const content of [TEXT, LARGE]) {
    const data = flipped(await pack("zstd", content), -1);
    const offset = data.length - 4;
    const expected = data.readUInt32LE(offset).toString(16).padStart(8, "0");
    const { output, error } = await attempt([data]);
    assert.deepEqual(
      [error.code, error.offset, error.expected],
      ["ERR_INTEGRITY", offset, expected],
    );
    assert.ok(output.equals(content));
  }
});

test("decompress reports a wrong zstd size, also before an empty last block", async () => {
  const endings = [block(RAW, "hi"), join(block(RAW, "hi", { last: false }), block(RAW, ""))];
  for (const blocks of endings) {
    for (const expected of [1, 3]) {
      const failed = failsAfter(join(MAGIC, [0x20, expected], blocks), make, "hi", asText);
      await rejects(failed, "ERR_INTEGRITY", { expected, actual: 2 });
    }
  }
});

test("decompress reads each form of a zstd frame's size", async () => {
  const fields = [
    [0x60, 44, 0],
    [0xa0, 44, 1, 0, 0],
    [0xe0, 44, 1, 0, 0, 0, 0, 0, 0],
    [0x41, 0, 0, 44, 0],
  ];
  for (const header of fields) {
    await gives(join(MAGIC, header, block(RLE, "x", { size: 300 })), make, "x".repeat(300), asText);
  }
});

test("decompress gives every zstd block before a damaged one", async () => {
  const good = join(
    MAGIC,
    [0, 0x38],
    ...Array(5).fill(block(RLE, "x", { last: false, size: 1e5 })),
  );
  const damaged = [
    block(COMPRESSED, Buffer.alloc(20, 0xff)),
    block(RESERVED, "abc"),
    block(RLE, "x", { size: 2 ** 17 + 1 }),
  ];
  for (const bad of damaged) {
    for (const chunks of [[join(good, bad)], inPieces(join(good, bad), 1)]) {
      const { output, error } = await attempt(chunks);
      assert.deepEqual(
        [output.length, error?.code, error?.offset],
        [5e5, "ERR_PARSE", good.length],
      );
    }
  }
});

test("decompress refuses a zstd header with its reserved bit set", () =>
  rejects(unpack(join(MAGIC, [0x28, 2], block(RAW, "hi"))), "ERR_PARSE", /reserved/));

test("decompress refuses a zstd window over 128 MiB, and names a command that reads it", async (t) => {
  const data = run(t, "zstd", ["--long=28"], TEXT);
  await rejects(unpack(data), "ERR_LIMIT", { limit: 2 ** 27 }, /"zstd", \["-d", "--long=31"\]/);
  const content = from(data).pipeThrough(command("zstd", ["-d", "--long=31"]));
  assert.equal(await content.text(), `${TEXT}`);
  // A single segment's window is the size that it declares.
  await rejects(unpack(join(MAGIC, [0xe0], Buffer.alloc(8, 0xff))), "ERR_LIMIT");
});

test("decompress refuses zstd that needs a dictionary, and names a command that reads it", async (t) => {
  const [samples, dictionary] = [t.path("samples"), t.path("dictionary")];
  writeFileSync(samples, LARGE.subarray(0, 50_000));
  run(t, "zstd", [
    "--train-fastcover=k=50,d=8",
    "-B500",
    "--maxdict=2000",
    samples,
    "-o",
    dictionary,
  ]);
  const data = run(t, "zstd", ["-D", dictionary], TEXT);
  await rejects(unpack(data), "ERR_UNSUPPORTED", /"zstd", \["-d", "-D", dictionaryPath\]/);
  const content = from(data).pipeThrough(command("zstd", ["-d", "-D", dictionary]));
  assert.equal(await content.text(), `${TEXT}`);
});

test("decompress reads zstd in each of the ways that its programs write it", async (t) => {
  const content = join(...Array(8).fill(LARGE));
  writeFileSync(t.path("content"), content);
  const ways = [
    ["zstd", "--long"],
    ["zstd", "-T2", "-B1M"],
    ["zstd", "--rsyncable", "--no-check"],
    ["zstd", "--fast=5"],
    ["zstd", "--target-compressed-block-size=2000"],
    ["pzstd", "-1", "-p", "2"],
  ];
  for (const [program, ...args] of ways) {
    // From a file the frame declares its size, and from a pipe it does not.
    const outputs = [
      run(t, program, [...args, "-c", t.path("content")]),
      run(t, program, [...args, "-c"], content),
    ];
    for (const data of outputs) assert.ok((await unpack(data)).equals(content), args.join(" "));
  }
});
