import { Buffer } from "node:buffer";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { from, HeadraceError } from "@headrace/core";
import { command, decompress, read, write } from "@headrace/node";
import { extractZip } from "@headrace/node/zip";
import { stageContract } from "../../support/contract.ts";
import { bytesOf, cutAt, failsAfter, gives, inPieces, thenStall } from "../../support/cuts.ts";
import { assert, fc, property, rejects, runScript, test, throws } from "../../support/index.ts";
import {
  attempt,
  FORMATS,
  flipped,
  hasZstd,
  join,
  joined,
  LARGE,
  noise,
  pack,
  run,
  startsWith,
  TEXT,
  unpack,
} from "./samples.ts";

stageContract("decompress (plain)", { make: () => decompress(), input: LARGE, expected: LARGE });

for (const format of FORMATS) {
  const small = await pack(format, TEXT);
  const large = await pack(format, LARGE);
  const make = () => decompress({ format });

  stageContract(`decompress (${format})`, {
    make: format === "brotli" ? make : () => decompress(),
    input: large,
    expected: LARGE,
    bad: { input: join(large, "junk"), good: LARGE, error: "ERR_PARSE" },
    // Brotli streams cannot be joined. This is one that never ends, of uncompressed 64 KiB blocks.
    ...(format === "brotli" && {
      *endless() {
        yield Uint8Array.of(0x0c);
        for (;;) yield join([0xf8, 0xff, 0x0f], LARGE.subarray(0, 65536));
      },
    }),
  });

  test(`decompress reads what the ${format} program makes`, async (t) => {
    for (const content of [Buffer.alloc(0), TEXT, LARGE, noise(600_000), Buffer.alloc(2 ** 20)]) {
      writeFileSync(t.path("content"), content);
      for (const level of ["-1", "-9"]) {
        const data = run(t, format, [level, "-c", t.path("content")]);
        assert.ok((await unpack(data, { format })).equals(content));
      }
    }
  });

  test(`decompress reads ${format} wherever its chunks end`, () =>
    gives(small, make, TEXT, joined));

  test(`decompress reports ${format} that is cut off at any byte`, async () => {
    for (let offset = 0; offset < small.length; offset++) {
      const cut = small.subarray(0, offset);
      const { output, error } = await attempt([cut], { format });
      assert.deepEqual([error?.code, error?.offset], ["ERR_INCOMPLETE", offset]);
      assert.ok(startsWith(TEXT, output));
      assert.deepEqual((await attempt(inPieces(cut, 1), { format })).output, output);
    }
  });

  test(`decompress gives the good ${format} data before a cut, and write commits none`, async (t) => {
    const cut = large.subarray(0, -1000);
    const { output } = await attempt([cut], { format });
    assert.ok(output.length > 600_000 && startsWith(LARGE, output), `${output.length}`);
    await rejects(write(t.path("out"), from(cut).pipeThrough(make())), "ERR_INCOMPLETE");
    assert.ok(!existsSync(t.path("out")));
  });

  test(`decompress reports bytes after ${format} data, once the content is out`, async () => {
    for (const junk of ["x", "trailing junk"]) {
      await rejects(failsAfter(join(small, junk), make, TEXT, joined), "ERR_PARSE", {
        offset: small.length,
      });
    }
  });

  test(`decompress refuses text that is said to be ${format}`, () =>
    rejects(unpack("This is plain text, and not compressed.", { format }), "ERR_PARSE"));

  test(`decompress gives exactly maxBytes of ${format} data`, async () => {
    assert.ok((await unpack(large, { format, maxBytes: LARGE.length })).equals(LARGE));
    for (const maxBytes of [0, 2 ** 18, LARGE.length - 1]) {
      const { output, error } = await attempt([large], { format, maxBytes });
      assert.deepEqual([error.code, error.limit], ["ERR_LIMIT", maxBytes]);
      assert.ok(output.equals(LARGE.subarray(0, maxBytes)));
    }
  });

  test(`decompress holds no ${format} output back from a quiet source, and can be aborted`, async () => {
    const controller = new AbortController();
    const reason = new Error("Stop");
    let size = 0;
    const done = from(thenStall(small))
      .pipeThrough(decompress({ format, signal: controller.signal }))
      .forEach((chunk) => {
        size += chunk.length;
        if (size === TEXT.length) controller.abort(reason);
      });
    await rejects(done, reason);
  });

  test(`decompress holds memory flat on a ${format} bomb with a slow consumer`, async (t) => {
    const zeros = Buffer.alloc(2 ** 20);
    const bomb = await pack(format, Array(400).fill(zeros), { level: 2 });
    writeFileSync(t.path("bomb"), bomb);
    const { stdout, stderr } = await runScript(
      t,
      `import process from "node:process";
      import { setTimeout } from "node:timers/promises";
      import { decompress, read } from "@headrace/node";
      const before = process.memoryUsage.rss();
      let size = 0;
      let peak = 0;
      await read("bomb").pipeThrough(decompress({ format: "${format}" })).forEach(async (chunk) => {
        if (size === 0) await setTimeout(500);
        size += chunk.length;
        peak = Math.max(peak, process.memoryUsage.rss() - before);
      });
      console.log(JSON.stringify({ size, peak }));`,
    );
    assert.equal(stderr, "");
    const { size, peak } = JSON.parse(stdout);
    assert.equal(size, 400 * 2 ** 20);
    assert.ok(peak < size / 2, `${peak}`);
  });

  test(`decompress gives damaged ${format} one outcome, however it is cut`, async () => {
    const content = join(
      TEXT,
      LARGE.subarray(0, 400),
      Buffer.alloc(600_000),
      LARGE.subarray(0, 200),
    );
    const data = await pack(format, content);
    const place = fc.oneof(fc.nat(16), fc.nat(data.length - 1));
    const damage = fc.array(fc.tuple(place, fc.integer({ min: 1, max: 255 })), { maxLength: 3 });
    await property([damage, fc.array(fc.nat(), { maxLength: 6 })], async (changes, places) => {
      const damaged = changes.reduce((bytes, [at, mask]) => flipped(bytes, at, mask), data);
      const options = { format, maxBytes: 50_000_000 };
      const whole = await attempt([damaged], options);
      const cut = await attempt(cutAt(damaged, places), options);
      if (whole.error) assert.ok(whole.error instanceof HeadraceError, whole.error);
      // Brotli has no checksum, so damage can pass unseen.
      else if (format !== "brotli") assert.ok(whole.output.equals(content));
      assert.deepEqual(
        [cut.error?.code, cut.error?.offset],
        [whole.error?.code, whole.error?.offset],
      );
      assert.ok(cut.output.equals(whole.output), `${cut.output.length}, ${whole.output.length}`);
    });
  });

  if (format !== "brotli") {
    test(`decompress tells ${format} by its first bytes, wherever chunks end`, () =>
      gives(small, () => decompress(), TEXT, joined));
  }
}

test("decompress passes through data that only begins like a format", async () => {
  const lookalikes = [
    ...["", "B", "BZh", "BZh9", "BZh91AY&SY", "BZh91AY&SY starts every bzip2 file\n"],
    ...["P", "PK", "PK,name\n1,Bolt\n", "PK\x03", "P*M", "P*M is a product\n", "(", "(\xb5/"],
    ...["\x1f", "\x1f\x8b", "\x1f\x8b\x00\x01", "\xfd7zXZ", "\xfd7zXZ!", "\0\0\0\0"],
  ];
  for (const text of lookalikes) {
    await gives(bytesOf(text), () => decompress(), Buffer.from(text, "latin1"), joined);
  }
});

test("decompress passes through any text, in any chunks", () =>
  property(
    [fc.constantFrom("", "BZh91AY&SY", "PK", "P*M", "("), fc.string(), fc.array(fc.nat())],
    async (start, rest, places) => `${await unpack(cutAt(start + rest, places))}` === start + rest,
  ));

test("decompress keeps the first bytes of a source that refills its buffer", async () => {
  function* refilling() {
    const buffer = new Uint8Array(1);
    for (const byte of bytesOf("BZh91 and so on")) yield buffer.fill(byte);
  }
  assert.equal(`${await unpack(refilling())}`, "BZh91 and so on");
});

test("decompress passes on a short first chunk without waiting for more", async () => {
  assert.equal((await from(thenStall("a")).pipeThrough(decompress()).first()).length, 1);
});

test("decompress gives chunks of a plain file that the caller can keep", async (t) => {
  const content = noise(5_000_000);
  writeFileSync(t.path("plain"), content);
  const chunks = await read(t.path("plain")).pipeThrough(decompress()).toArray();
  assert.ok(joined(chunks).equals(content));
});

test("decompress applies maxBytes to plain data too", async () => {
  const { output, error } = await attempt(["plain ", "text"], { maxBytes: 8 });
  assert.deepEqual([`${output}`, error.code], ["plain te", "ERR_LIMIT"]);
});

for (const program of hasZstd ? ["xz", "bzip2"] : ["xz", "bzip2", "zstd"]) {
  test(`decompress refuses ${program}, and names a command that reads it`, async (t) => {
    for (const content of [TEXT, Buffer.alloc(0)]) {
      const data = run(t, program, ["-c"], content);
      const refused = failsAfter(data, () => decompress(), []);
      const { message } = await rejects(refused, "ERR_UNSUPPORTED");
      const [name, args] = JSON.parse(`[${/command\((.*)\)/.exec(message)[1]}]`);
      assert.equal(await from(data).pipeThrough(command(name, args)).text(), `${content}`);
    }
  });
}

test("decompress refuses ZIP, and names the call that reads it", async (t) => {
  writeFileSync(t.path("a.txt"), TEXT);
  run(t, "zip", ["-j", t.path("a.zip"), t.path("a.txt")]);
  for (const data of [readFileSync(t.path("a.zip")), join("PK\x05\x06", Buffer.alloc(18))]) {
    await rejects(unpack(data), "ERR_UNSUPPORTED", /extractZip from "@headrace\/node\/zip"/);
  }
  await extractZip(t.path("a.zip"), t.path("out"));
  assert.deepEqual(readFileSync(t.path("out", "a.txt")), TEXT);
});

test("decompress refuses a bad option by name", () => {
  throws(() => decompress({ format: "br" }), TypeError, /^format must be one of/);
  throws(() => decompress({ maxBytes: -1 }), RangeError, /^maxBytes/);
  throws(() => decompress("zstd"), TypeError, /^options/);
  throws(() => decompress({ hash: "sha256" }), TypeError, /^hash is not an option/);
});
