import { writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { buildSync } from "esbuild";
import { binaryOf, javascriptCommand } from "../../scripts/runtimes.ts";
import { assert, type TestContext, test } from "../support/index.ts";
import { type Project, succeed } from "./project.ts";

const slow = { timeout: 240_000 };
const program = "consumer/run-jobs.js";

/** Each bundle runs in the test's own folder, with no `node_modules` beside it or above it. */
export function testBundles({ dir }: Project): void {
  function esbuild(t: TestContext, format: "esm" | "cjs", minify = false): string {
    const outfile = t.path(format === "esm" ? "app.mjs" : "app.cjs");
    const options = { bundle: true, platform: "node", format, minify, outfile } as const;
    const { warnings } = buildSync({ entryPoints: [join(dir, program)], ...options });
    assert.deepEqual(warnings, []);
    // A file of the program's own must not be mistaken for the pool's.
    writeFileSync(t.path("worker.js"), "throw new Error('The wrong worker.js');");
    return outfile;
  }

  const runsAll = async (t: TestContext, command: string[]) =>
    assert.match(await succeed(t, command), /all done\n$/);

  for (const runtime of ["node", "node26", "deno", "bun"] as const) {
    for (const format of ["esm", "cjs"] as const) {
      test(
        `the jobs run on ${runtime} from an esbuild bundle in ${format}`,
        (t) => runsAll(t, [...javascriptCommand(runtime), esbuild(t, format)]),
        slow,
      );
    }
  }

  test(
    "the jobs run from a minified bundle",
    (t) => runsAll(t, [process.execPath, esbuild(t, "esm", true)]),
    slow,
  );

  test(
    "hashing and gzip run on the calling thread where Node allows no other",
    async (t) => {
      const flags = ["--permission", "--allow-fs-read=*", "--allow-fs-write=*"];
      const job = "hashing and gzip on the pool";
      await runsAll(t, [binaryOf("node26"), ...flags, esbuild(t, "esm"), job]);
    },
    slow,
  );

  test(
    "hashing and gzip run on the calling thread where a bundle's threads fail to start",
    async (t) => {
      const failInThreads = `if (!require("node:worker_threads").isMainThread) throw new Error("No.");`;
      writeFileSync(t.path("fail.cjs"), failInThreads);
      const job = "hashing and gzip on the pool";
      await runsAll(t, [process.execPath, "--require=./fail.cjs", esbuild(t, "esm"), job]);
    },
    slow,
  );

  test(
    "the jobs run on Deno when it says that it is a compiled program",
    async (t) => {
      writeFileSync(
        t.path("app.js"),
        `Object.defineProperty(Deno, "build", { value: { ...Deno.build, standalone: true } });
        await import(${JSON.stringify(join(dir, program))});`,
      );
      await runsAll(t, [...javascriptCommand("deno"), "app.js"]);
    },
    slow,
  );

  test(
    "the jobs run from bun build --compile",
    async (t) => {
      const outfile = `--outfile=${t.path("app")}`;
      await succeed(t, [binaryOf("bun"), "build", "--compile", program, outfile], dir);
      await runsAll(t, [t.path("app")]);
    },
    slow,
  );

  test(
    "the jobs run from deno compile",
    async (t) => {
      // Otherwise Deno would download that program, which no package registry has.
      if (!process.env.DENORT_BIN) t.skip("DENORT_BIN does not name Deno's runtime for compiling");
      const flags = [
        "-A",
        "--no-lock",
        "--no-check",
        "--node-modules-dir=manual",
        `--output=${t.path("app")}`,
      ];
      await succeed(t, [binaryOf("deno"), "compile", ...flags, program], dir);
      await runsAll(t, [t.path("app")]);
    },
    slow,
  );
}
