import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { binaryOf } from "../../scripts/runtimes.ts";
import { assert, test } from "../support/index.ts";
import { slow } from "./installed.ts";
import { type Project, succeed } from "./project.ts";

const program = `
import { copy, openLog, write, writeAt } from "@headrace/node";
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
console.log(await write("data/a", "third").then(() => "synced", (error) => error.code + " " + error.path));
`;

/** Node's permission model refuses most calls on a descriptor, whatever has been granted. */
export function testNodePermissions({ dir }: Project): void {
  for (const runtime of ["node24", "node26"] as const) {
    test(
      `files are written, with their modes and times, under --permission on ${runtime}`,
      async (t) => {
        const script = join(dir, `permission-${runtime}.js`);
        const data = t.path("data");
        writeFileSync(script, program);
        mkdirSync(data);
        const reading = [dir, data].map((folder) => `--allow-fs-read=${folder}`);
        const flags = ["--permission", ...reading, `--allow-fs-write=${data}`];
        const printed = await succeed(t, [binaryOf(runtime), ...flags, script]);

        const canSync = runtime === "node24";
        assert.equal(printed, canSync ? "synced\n" : "ERR_UNSUPPORTED data/a\n");
        assert.equal(readFileSync(join(data, "a"), "utf8"), canSync ? "third" : "second");
        const statOf = (name: string) => statSync(join(data, name));
        for (const name of ["a", "in-place", "log"]) assert.equal(statOf(name).mode & 0o777, 0o666);
        for (const name of ["tar/size-10", "tar/size-3000000"]) {
          assert.deepEqual([statOf(name).mode & 0o777, statOf(name).mtimeMs], [0o777, 86_400_000]);
        }
        assert.equal(statOf("copy").size, 2 ** 27 + 1);
        assert.deepEqual(readdirSync(data).sort(), ["a", "copy", "huge", "in-place", "log", "tar"]);
      },
      slow,
    );
  }
}
