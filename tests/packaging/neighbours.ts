import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { javascriptCommand, type RuntimeName } from "../../scripts/runtimes.ts";
import { assert, test } from "../support/index.ts";
import { withOtherLibraries } from "./guides.ts";
import { slow } from "./installed.ts";
import { type Project, succeed } from "./project.ts";

const PRELUDE = `
  import assert from "node:assert/strict";
  import { readdirSync } from "node:fs";
  import { from, lines } from "@headrace/core";
  import { fromNodeWritable, openWriter, read, write } from "@headrace/node";
  import { openZip } from "@headrace/node/zip";
  const text = "café\\n".repeat(100_000);
  await write("in.txt", text);
  const holdsText = async (path) => assert.ok((await read(path).text()) === text, path);
  const failing = () => from((function* () { yield "half"; throw new Error("Broken."); })());`;

const ZIP = `import { ZipReader, ZipWriter } from "@zip.js/zip.js";`;
const ITER = `import * as iter from "node:stream/iter";`;
const everywhere: RuntimeName[] = ["node", "deno", "bun"];
const withIter: RuntimeName[] = ["node26"];

const cases: Record<string, [runtimes: RuntimeName[], code: string]> = {
  "zip.js packs a flow into an openWriter": [
    everywhere,
    `${ZIP}
    const zip = new ZipWriter(await openWriter("a.zip"), { useWebWorkers: false });
    await zip.add("in.txt", read("in.txt"));
    await zip.close();
    const archive = await openZip("a.zip");
    assert.ok((await (await archive.entries().first()).read().text()) === text);
    await archive.close();

    const reader = new ZipReader(read("a.zip"), { useWebWorkers: false });
    await (await reader.getEntries())[0].getData(await openWriter("out.txt"));
    await holdsText("out.txt");`,
  ],
  "zip.js hears of a flow that fails": [
    everywhere,
    `${ZIP}
    const zip = new ZipWriter(new WritableStream(), { useWebWorkers: false });
    await assert.rejects(zip.add("a", failing().toResponse().body), /Broken/);`,
  ],
  "node:stream/iter pipes a flow into an openWriter, whole or not at all": [
    withIter,
    `${ITER}
    await iter.pipeTo(read("in.txt"), await openWriter("out.txt"));
    await holdsText("out.txt");
    const writer = await openWriter("half.txt");
    await assert.rejects(iter.pipeTo(failing(), writer), /Broken/);
    await assert.rejects(writer.close(), /Broken/);
    assert.deepEqual(readdirSync(".").sort(), ["in.txt", "out.txt"]);`,
  ],
  "a source of node:stream/iter is written and read as text": [
    withIter,
    `${ITER}
    await write("out.txt", iter.from(read("in.txt")));
    await holdsText("out.txt");
    assert.deepEqual(await from(iter.from(["a\\nb", "c"])).pipeThrough(lines()).toArray(), ["a", "bc"]);`,
  ],
  "a flow goes into a writer of node:stream/iter, and so does its failure": [
    withIter,
    `${ITER}
    const good = iter.push();
    const [, copy] = await Promise.all([read("in.txt").pipeTo(fromNodeWritable(good.writer)), iter.text(good.readable)]);
    assert.ok(copy === text);
    const bad = iter.push();
    await Promise.all([failing().pipeTo(fromNodeWritable(bad.writer)), iter.text(bad.readable)].map((side) => assert.rejects(side, /Broken/)));`,
  ],
  "a flow goes into Bun's FileSink, by the advice that pipeTo gives": [
    ["bun"],
    `await assert.rejects(read("in.txt").pipeTo(Bun.file("no.txt").writer()), /fromNodeWritable/);
    await read("in.txt").pipeTo(fromNodeWritable(Bun.file("out.txt").writer()));
    await holdsText("out.txt");
    const child = Bun.spawn(["sh", "-c", "cat > piped.txt"], { stdin: "pipe" });
    await from(text).pipeTo(fromNodeWritable(child.stdin));
    await child.exited;
    await holdsText("piped.txt");`,
  ],
  "a FileSink that drops its bytes fails the pipe": [
    ["bun"],
    `await assert.rejects(from("a").pipeTo(fromNodeWritable(Bun.file("/dev/full").writer())), { code: "ENOSPC" });
    const ended = Bun.file("out.txt").writer();
    await ended.end();
    await assert.rejects(from("a").pipeTo(fromNodeWritable(ended)), { code: "ERR_INCOMPLETE" });`,
  ],
  "Bun.write and Bun.file give and take flows": [
    ["bun"],
    `await Bun.write("a.txt", read("in.txt").toResponse());
    await write("b.txt", Bun.file("a.txt"));
    await holdsText("b.txt");
    await assert.rejects(Bun.write("c.txt", failing().toResponse()), /Broken/);`,
  ],
};

/** Other libraries' streams meet ours. */
export function testNeighbours(project: Project): void {
  const dir = withOtherLibraries(project, "neighbours");
  for (const [index, [title, [runtimes, code]]] of Object.entries(cases).entries()) {
    for (const runtime of runtimes) {
      test(
        `${title}, on ${runtime}`,
        async (t) => {
          const program = join(dir, `neighbour-${index}.js`);
          writeFileSync(program, `${PRELUDE}\n${code}\nconsole.log("done");`);
          const flags = runtimes === withIter ? ["--experimental-stream-iter"] : [];
          assert.equal(
            await succeed(t, [...javascriptCommand(runtime), ...flags, program]),
            "done\n",
          );
        },
        slow,
      );
    }
  }
}
