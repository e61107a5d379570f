// These run the packages as the JavaScript that is published, with no loader of the tests' own.
import { mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { javascriptCommand, root } from "../../../scripts/runtimes.ts";
import { transpileWorkspace } from "../../../scripts/transpile.ts";
import { assert, runtime, type TestContext, test } from "../../support/index.ts";
import { startProcess } from "../../support/script.ts";
import { sha256 } from "../support.ts";

const APP = `
  import { from } from "@headrace/core";
  import { pool } from "@headrace/workers";

  async function main() {
    console.log(await pool.hash(["abc"]));
    const task = new URL("./task.js", import.meta.url);
    console.log((await from([1, 2]).pipeThrough(pool.map(task)).toArray()).join());
  }
  main().catch((error) => console.log(error.code, error.message));`;

const WORKS = `${sha256("abc")}\n2,4\n`;

let compiled: string | undefined;

function compiledWorkspace(): string {
  if (compiled) return compiled;
  const folder = mkdtempSync(join(tmpdir(), "compiled-"));
  process.once("exit", () => rmSync(folder, { recursive: true }));
  transpileWorkspace(folder, "tests");
  compiled = folder;
  return folder;
}

/** An app in a folder where the packages are installed. */
function makeApp(t: TestContext) {
  const cwd = t.path("app");
  mkdirSync(cwd);
  symlinkSync(join(compiledWorkspace(), "tests/node_modules"), join(cwd, "node_modules"));
  const save = (name, text) => writeFileSync(join(cwd, name), text);
  mkdirSync(join(cwd, "src"));
  save("package.json", '{ "type": "module" }');
  save("src/app.js", APP);
  save("src/factor.ts", "export enum Factor { Two = 2 }");
  save(
    "src/task.ts",
    'import { Factor } from "./factor.ts"; export default (n: number) => n * Factor.Two;',
  );

  async function exec(...command: string[]) {
    const { code, stdout, stderr } = await startProcess(t, command, { cwd }).exited;
    assert.equal(code, 0, stderr);
    return stdout;
  }
  const esbuild = join(root, "tests/node_modules/.bin/esbuild");
  return {
    save,
    exec,
    bundle: (...args) => exec(esbuild, ...args, "--bundle", "--platform=node", "--outdir=dist"),
    run: (...args) => exec(...javascriptCommand(runtime, process.execPath), ...args),
  };
}

const slow = { timeout: 90_000 };

test(
  "a bundle works with Headrace external and each task an entry point",
  async (t) => {
    const app = makeApp(t);
    const flags = ["--format=esm", "--external:@headrace/*"];
    await app.bundle("src/app.js", ...flags);
    assert.match(await app.run("dist/app.js"), /ERR_WORKER .*task\.js.*after bundling/);
    await app.bundle("src/app.js", "src/task.ts", ...flags);
    assert.equal(await app.run("dist/app.js"), WORKS);
  },
  slow,
);

test(
  "a bundle that holds Headrace itself runs its tasks, and lacks only a task that was left out",
  async (t) => {
    const app = makeApp(t);
    // The program's own files of this name must not be mistaken for the pool's.
    mkdirSync(t.path("app/dist"));
    for (const name of ["worker.js", "dist/worker.js"])
      app.save(name, "setInterval(() => {}, 1000);");
    await app.bundle("src/app.js", "--format=esm");
    const lacking = new RegExp(`^${sha256("abc")}\nERR_WORKER .*task\\.js.*after bundling`);
    assert.match(await app.run("dist/app.js"), lacking);
    await app.bundle("src/task.ts", "--format=esm");
    assert.equal(await app.run("dist/app.js"), WORKS);
  },
  slow,
);

test(
  "a worker file that is broken fails every task, and works once it is mended",
  async (t) => {
    const app = makeApp(t);
    const worker = join(compiledWorkspace(), "packages/workers/dist/worker.js");
    renameSync(worker, t.path("worker.js"));
    t.defer(() => renameSync(t.path("worker.js"), worker));
    writeFileSync(worker, "export default (");
    app.save(
      "broken.js",
      `import { copyFileSync } from "node:fs";
    import { pool } from "@headrace/workers";
    const task = "data:text/javascript,export default () => 'ran'";
    const all = () => [1, 2, 3].flatMap(() => [pool.hash([]).then(() => "ran"), pool.run(task)]);
    const tell = async () => console.log([...new Set(await Promise.all(all().map((call) => call.catch((error) => error.code))))].join());
    await tell();
    await tell();
    copyFileSync("../worker.js", ${JSON.stringify(worker)});
    await tell();`,
    );
    assert.equal(await app.run("broken.js"), "ERR_WORKER\nERR_WORKER\nran\n");
    writeFileSync(worker, "export default (");
    assert.match(await app.run("src/app.js"), /^ERR_WORKER A worker thread could not start/);
  },
  slow,
);

test(
  "a task may be TypeScript wherever the app is",
  async (t) => {
    const app = makeApp(t);
    app.save("src/app.ts", APP.replace("task.js", "task.ts"));
    if (runtime !== "node") return assert.equal(await app.run("src/app.ts"), WORKS);
    assert.equal(await app.run("--import", "tsx", "src/app.ts"), WORKS);
    assert.equal(await app.run("node_modules/tsx/dist/cli.mjs", "src/app.ts"), WORKS);
  },
  slow,
);

if (runtime === "node") {
  test(
    "the pool works in a program given on Node's command line",
    async (t) => {
      const app = makeApp(t);
      const program = APP.replace("./task.js", "./src/task.ts");
      assert.equal(await app.run("--import", "tsx", "--input-type=module", "-e", program), WORKS);
    },
    slow,
  );
}
