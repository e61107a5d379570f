import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { binaryOf } from "../../scripts/runtimes.ts";
import { assert, test } from "../support/index.ts";
import { slow } from "./installed.ts";
import { type Project, succeed } from "./project.ts";

const program = `
import { append, copy, copyTree, openLog, read, write, writeAt, writeParts } from "@headrace/node";
import { createTar, extractTar } from "@headrace/node/tar";

await write("data/a", "first", { mode: 0o666 });
await write("data/a", "second", { durable: false });
await write("data/in-place", "text", { atomic: false, mode: 0o666 });
openLog("data/log", { mode: 0o666 }).close();
await writeAt("data/huge", 2 ** 27, "a");
await copy("data/huge", "data/copy");
const entries = [10, 3_000_000].map((size) => ({
  name: "size-" + size, data: new Uint8Array(size), mode: 0o777, modified: new Date(86_400_000),
}));
await extractTar(createTar(entries), "data/tar");
// The working folder may not be read, which calls that take a stream must not mind.
await write("data/more/new/streamed", read("data/a"));
await append("data/more/new/streamed", read("data/a"));
await writeParts("data/more/new/{part}", ["one", "two"], { maxItems: 1 });
await copyTree("data/more/new", "data/more/copied");
console.log(await write("data/a", "third").then(() => "synced", (error) => error.code + " " + error.path));
`;

// Prints, for each call that needs a sync, whether it used up its source and what became of the file.
const syncingProgram = `
import { readFileSync, writeFileSync } from "node:fs";
import { append, forEachResumable, openPartial, write, writeAt, writeResumable } from "@headrace/node";

const calls = [
  (source) => write("data/a", source),
  (source) => write("data/a", source, { atomic: false }),
  (source) => writeAt("data/a", 0, source, { durable: true }),
  (source) => append("data/a", source, { durable: true }),
  (source) => write("data/new/folder/a", source, { durable: true }),
  (source) => writeResumable("data/a", source, (text) => text, { id: "job", durable: false }),
  (source) => forEachResumable(source, () => {}, { id: "job", checkpoint: "data/checkpoint" }),
  () => openPartial("data/a", { size: 1 }),
];
for (const call of calls) {
  writeFileSync("data/a", "old");
  let state = "unfinished";
  const source = (function* () {
    for (let n = 0; n < 2000; n++) yield "new".repeat(5000);
    state = "finished";
  })();
  const code = await call(source).then(() => "synced", (error) => error.code);
  console.log(code, state, readFileSync("data/a", "utf8"));
}

const partial = await openPartial("data/partial", { size: 2 });
await partial.writeAt(0, "a");
// The state is saved after a second, which fails and must not fail the commit.
await new Promise((resolve) => setTimeout(resolve, 1500));
await partial.writeAt(1, "b");
await partial.commit();
`;

/** Node's permission model refuses most calls on a descriptor, whatever has been granted. */
export function testNodePermissions({ dir }: Project): void {
  function run(t, runtime: "node24" | "node26", text: string): Promise<string> {
    const script = join(dir, `permission-${runtime}.js`);
    const data = t.path("data");
    writeFileSync(script, text);
    mkdirSync(data);
    const reading = [dir, data].map((folder) => `--allow-fs-read=${folder}`);
    const flags = ["--permission", ...reading, `--allow-fs-write=${data}`];
    return succeed(t, [binaryOf(runtime), ...flags, script]);
  }

  test(
    "a sync that --permission on node26 forbids is refused before the work is done",
    async (t) => {
      const printed = await run(t, "node26", syncingProgram);
      assert.equal(printed, "ERR_UNSUPPORTED unfinished old\n".repeat(8));
      assert.deepEqual(readdirSync(t.path("data")).sort(), ["a", "partial"]);
      assert.equal(readFileSync(t.path("data/partial"), "utf8"), "ab");
    },
    slow,
  );

  for (const runtime of ["node24", "node26"] as const) {
    test(
      `files are written, with their modes and times, under --permission on ${runtime}`,
      async (t) => {
        const data = t.path("data");
        const printed = await run(t, runtime, program);

        const canSync = runtime === "node24";
        assert.equal(printed, canSync ? "synced\n" : "ERR_UNSUPPORTED data/a\n");
        assert.equal(readFileSync(join(data, "a"), "utf8"), canSync ? "third" : "second");
        const statOf = (name: string) => statSync(join(data, name));
        for (const name of ["a", "in-place", "log"]) assert.equal(statOf(name).mode & 0o777, 0o666);
        for (const name of ["tar/size-10", "tar/size-3000000"]) {
          assert.deepEqual([statOf(name).mode & 0o777, statOf(name).mtimeMs], [0o777, 86_400_000]);
        }
        assert.equal(statOf("copy").size, 2 ** 27 + 1);
        const copied = (name: string) => readFileSync(join(data, "more/copied", name), "utf8");
        assert.deepEqual(["00000", "00001", "streamed"].map(copied), [
          "one",
          "two",
          "secondsecond",
        ]);
        assert.deepEqual(readdirSync(data).sort(), [
          "a",
          "copy",
          "huge",
          "in-place",
          "log",
          "more",
          "tar",
        ]);
      },
      slow,
    );
  }
}
