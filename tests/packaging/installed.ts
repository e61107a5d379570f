import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { publicEntryPoints } from "../../scripts/build/layout.js";
import { binaryOf, javascriptCommand } from "../../scripts/runtimes.ts";
import { tsc } from "../../scripts/typescript.ts";
import { test as addTest, assert, contains } from "../support/index.ts";
import { startProcess } from "../support/script.ts";
import { expected } from "./consumer/expected.ts";
import { compile, type Project, succeed } from "./project.ts";

export const slow = { timeout: 120_000 };

/** What must hold for a user, however the packages were installed. */
export function testInstalled(project: Project, how = ""): void {
  const test: typeof addTest = (title, ...rest) => addTest(title + how, ...rest);

  for (const runtime of ["node", "deno", "bun"] as const) {
    const command = javascriptCommand(runtime);

    test(
      `the main job runs on ${runtime}`,
      async (t) => {
        const lines = Array.from({ length: 200_000 }, (_, index) => `line ${index} of the café\n`);
        const kept = lines.filter((line) => /7 of/.test(line)).join("");
        writeFileSync(t.path("in.txt"), lines.join(""));
        const main = compile(project, "examples/main.ts");
        const stdout = await succeed(t, [...command, main, "in.txt", "out.txt", "--match", "7 of"]);
        assert.ok(readFileSync(t.path("out.txt"), "utf8") === kept, "the destination differs");
        contains(stdout, createHash("sha256").update(kept).digest("hex"));
      },
      slow,
    );

    test(
      `all entry points work together on ${runtime}`,
      async (t) => {
        assert.equal(await succeed(t, [...command, compile(project, "consumer/all.ts")]), "done\n");
        const core = JSON.stringify(compile(project, "consumer/core.ts"));
        writeFileSync(
          t.path("print.mjs"),
          `import { result } from ${core}; console.log(JSON.stringify(result));`,
        );
        assert.deepEqual(JSON.parse(await succeed(t, [...command, "print.mjs"])), expected);
      },
      slow,
    );
  }

  test(
    "require() gives what import gives, and the pool finds its worker",
    async (t) => {
      const specifiers = publicEntryPoints().map(({ specifier }) =>
        specifier.replace("@headrace/", project.scope),
      );
      const program = join(project.dir, "require.cjs");
      writeFileSync(
        program,
        `
      const assert = require("node:assert/strict");
      const required = ${JSON.stringify(specifiers)}.map((name) => [name, require(name)]);
      (async () => {
        for (const [name, exports] of required) assert.deepEqual({ ...exports }, { ...(await import(name)) });
        console.log(await require("${project.scope}workers").pool.hashFile(__filename));
      })();`,
      );
      const digest = createHash("sha256").update(readFileSync(program)).digest("hex");
      assert.equal(await succeed(t, [...javascriptCommand("node"), program]), `${digest}\n`);
    },
    slow,
  );

  // The declarations are the same in every install, so the slow, oldest compiler reads them once.
  const compilers = [
    "node_modules/typescript",
    ...(how ? [] : ["tests/node_modules/typescript-5.7"]),
  ];
  const everything = ["consumer/core.ts", "consumer/all.ts"];
  const consumers = {
    "only @types/node": { lib: ["es2022"], types: ["node"], files: everything },
    "@types/node and the DOM library": {
      lib: ["es2022", "dom"],
      types: ["node"],
      files: everything,
    },
    "only the DOM library, for core": {
      lib: ["es2022", "dom"],
      types: [],
      files: ["consumer/core.ts"],
    },
  };
  for (const [title, { files, ...options }] of Object.entries(consumers)) {
    test(
      `the types work with ${title}`,
      () => {
        const strictness = { strict: true, exactOptionalPropertyTypes: true, skipLibCheck: false };
        const compilerOptions = {
          ...options,
          ...strictness,
          target: "es2022",
          module: "nodenext",
          noEmit: true,
        };
        writeFileSync(
          join(project.dir, "consumer.json"),
          JSON.stringify({ compilerOptions, files }),
        );
        for (const compiler of compilers) {
          const { ok, output } = tsc(["--project", "consumer.json"], project.dir, compiler);
          assert.ok(ok, `${compiler}: ${output}`);
        }
      },
      slow,
    );
  }

  test(
    "the types work under deno check",
    async (t) => {
      const check = [
        binaryOf("deno"),
        "check",
        "--node-modules-dir=manual",
        "--no-lock",
        ...everything,
      ];
      await succeed(t, check, project.dir);
      // With --all, Deno checks our declarations too, and finds faults in @types/node that are not ours.
      const { stderr } = await startProcess(t, [...check, "--all"], { cwd: project.dir }).exited;
      const ours = stderr
        .split(/^(?=TS\d+ )/m)
        .filter((error) => /at file:\S*\/@?headrace\//.test(error));
      assert.equal(ours.length, 0, ours.join(""));
    },
    slow,
  );
}
