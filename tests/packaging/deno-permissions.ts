import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { binaryOf } from "../../scripts/runtimes.ts";
import { buildZip } from "../support/build-zip.ts";
import { contains, serve, type TestContext, test } from "../support/index.ts";
import { startProcess } from "../support/script.ts";
import { slow } from "./installed.ts";
import type { Project } from "./project.ts";

const reading = "--allow-read=data";
const writing = `${reading} --allow-write=data`;
const network = "--allow-net=127.0.0.1";

// The table of docs/runtimes.md: what each job is granted, and what it does.
const jobs: Record<string, [flags: string, code: string]> = {
  "flows and stages": [
    "",
    `await core.from("a").pipeThrough(node.gzip()).pipeThrough(node.gunzip())
      .pipeThrough(core.progress(node.progressBar())).pipeThrough(core.lines()).toArray();`,
  ],
  reading: [
    reading,
    `await node.read("data/in/a.txt").text();
    await node.walk("data", { glob: "**/*.txt" }).toArray();
    await node.follow("data/in/a.txt", { from: "start" }).first();
    await (await node.fileResponse(new Request(url), "in/a.txt", { root: "data" })).text();
    await (await zip.openZip("data/a.zip")).close();`,
  ],
  writing: [
    writing,
    `await node.write("data/new/a", "a");
    await node.write("data/new/a", core.from("b"), { hash: "sha256" });
    await node.append("data/new/a", "c");
    await node.updateLines("data/new/a", (line) => line);
    await node.copyTree("data/in", "data/out");
    node.openLog("data/log").write("a");
    await (await node.openPartial("data/part", { size: 0 })).commit();
    await (await node.spool("a", { dir: "data" })).dispose();
    await zip.extractZip("data/a.zip", "data/zip");
    const body = new FormData();
    body.set("file", new File(["a"], "a.txt"));
    await node.receive(new Request(url, { method: "POST", body }), "data/uploads");`,
  ],
  "a copy on a thread": [
    writing,
    `await node.writeAt("data/huge", 2 ** 27, "a");
    await node.copy("data/huge", "data/copy");`,
  ],
  "the temp folder": [
    "--allow-read=data,tmp --allow-write=tmp --allow-env=TMPDIR,TMP,TEMP",
    `await (await node.spool("a")).dispose();
    await (await zip.openZip(node.read("data/a.zip"))).close();`,
  ],
  fetching: [network, "await core.fetchStream(url).text();"],
  downloading: [`${writing} ${network}`, `await node.download(url, "data/a");`],
  "locks that know their holder": [
    "--allow-read --allow-write=data --allow-run --allow-sys",
    `await node.updateLines("data/in/a.txt", (line) => line);`,
  ],
  commands: ["--allow-run=echo --allow-env", `await node.commandOutput("echo").text();`],
  "the pool": [
    `${reading} --allow-env`,
    `await pool.hashFile("data/in/a.txt");
    await pool.hashTree("data/in");
    await core.from("a").pipeThrough(pool.gzip()).bytes();
    await pool.run(new URL("data/same.js", import.meta.url), 1);`,
  ],
};

/** Each job runs on Deno with just the permissions that the guide gives it, and asks for no more. */
export function testDenoPermissions(project: Project): void {
  for (const [index, [title, [flags, code]]] of Object.entries(jobs).entries()) {
    test(
      `Deno asks for nothing more for ${title}`,
      async (t) => {
        const shown = await runInTerminal(t, join(project.dir, `job-${index}`), flags, code);
        contains(shown, "job done");
      },
      slow,
    );
  }

  test(
    "a prompt from Deno is noticed, even if its refusal would be caught",
    async (t) => {
      const code = `await node.read("data/in/a.txt").text().catch(() => {});`;
      contains(await runInTerminal(t, join(project.dir, "job"), "", code), "Deno requests");
    },
    slow,
  );
}

/** Gives what a terminal shows up to the job's end or first prompt. Deno prompts only in a terminal. */
async function runInTerminal(t: TestContext, dir: string, flags: string, code: string) {
  const { url } = await serve(t, (_, response) => response.end("a"));
  for (const folder of ["data/in", "tmp"]) mkdirSync(join(dir, folder), { recursive: true });
  const files = {
    "data/in/a.txt": "a\n",
    "data/a.zip": buildZip([{ name: "a.txt", data: "a" }]),
    "data/same.js": "export default (value) => value;",
    "job.js": `
      import * as core from "@headrace/core";
      import * as node from "@headrace/node";
      import * as zip from "@headrace/node/zip";
      import { pool } from "@headrace/workers";
      const url = "${url}";
      ${code}
      console.log("job", "done");`,
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(dir, name), content);
  const line = `exec "$DENO" run --node-modules-dir=manual --no-lock ${flags} job.js`;
  const env = { ...process.env, DENO: binaryOf("deno"), TMPDIR: join(dir, "tmp") };
  const terminal = startProcess(t, [t.needs("script"), "-qc", line, "/dev/null"], {
    cwd: dir,
    env,
  });
  return await terminal.printed(/job done|Deno requests.*\r?\n/);
}
