import { readFileSync } from "node:fs";
import process from "node:process";
import { javascriptCommand } from "../../../scripts/runtimes.ts";
import { bundle } from "../../crash/bundle.ts";
import { assert, runtime, test } from "../../support/index.ts";
import { startProcess } from "../../support/script.ts";
import { makeTree } from "../../support/tree.ts";

const KINDS = { write: /^p?write/, sync: /^f(data)?sync/, rename: /^rename/, link: /^link/ };

/** Each case's system calls on files in `dir`, as `kind name`. A call counts when it starts. */
function callsByCase(trace, dir) {
  const cases = {};
  let calls = [];
  for (const line of trace.split("\n")) {
    const [, name, args] = /^\d+ +(\w+)\((.*)/.exec(line) ?? [];
    const title = /"case (.+?)\\n"/.exec(line)?.[1];
    if (title) cases[title] = calls = [];
    const kind = Object.keys(KINDS).find((key) => KINDS[key].test(name));
    const file = args
      ?.split(dir)
      .at(-1)
      .match(/^\/?([^">]*)/)[1];
    if (!kind || !args.includes(dir) || file.includes(".headrace-lock")) continue;
    calls.push(`${kind} ${file.replace(/\.headrace-.*\.tmp/, "TEMP") || "."}`);
  }
  return cases;
}

test(
  "each kind of write reaches the disk in the order that its durability needs",
  async (t) => {
    const strace = t.needs("strace");
    const dir = makeTree(t.path("work"), { old: "1", source: "2" });
    const script = bundle("tests/crash/traced.ts", t.dir);
    const calls =
      "write,writev,pwrite64,pwritev,fsync,fdatasync,?rename,renameat,renameat2,?link,linkat";
    const tracing = [
      strace,
      "-f",
      "--seccomp-bpf",
      "-y",
      "-s",
      "200",
      "-o",
      t.path("trace"),
      "-e",
      `trace=${calls}`,
    ];
    const command = [...tracing, ...javascriptCommand(runtime, process.execPath), script];
    // Calls that go through io_uring would not show.
    const env = { ...process.env, UV_USE_IO_URING: "0" };
    const { code, stderr } = await startProcess(t, command, { cwd: dir, env }).exited;
    assert.equal(code, 0, stderr);
    const replacing = ["write TEMP", "sync TEMP", "rename old", "sync ."];
    const saving = (name, folder) => [
      `write ${name}.headrace-next`,
      `sync ${name}.headrace-next`,
      `rename ${name}`,
      `sync ${folder}`,
    ];
    assert.deepEqual(callsByCase(readFileSync(t.path("trace"), "utf8"), dir), {
      write: replacing,
      copy: replacing,
      updateJson: replacing,
      updateLines: replacing,
      "not durable": ["write TEMP", "rename old"],
      "new file": ["write TEMP", "rename new"],
      "new folders": [
        "sync a",
        "sync .",
        "write a/b/TEMP",
        "sync a/b/TEMP",
        "rename a/b/c",
        "sync a/b",
      ],
      "updateJson in new folders": [
        "sync x",
        "sync .",
        "write x/y/TEMP",
        "sync x/y/TEMP",
        "rename x/y/z",
        "sync x/y",
      ],
      "free name": ["write TEMP", "sync TEMP", "link free", "sync ."],
      "1,000 appends": ["write old"],
      "1,000 durable appends": ["write added", "sync added", "sync ."],
      log: ["write log", "write log"],
      "durable log": ["sync logs", "sync .", "write logs/log", "sync logs/log"],
      // The last sync of each job is for the removal of its checkpoint.
      forEachResumable: ["sync .", ...saving("jobs/count", "jobs"), "sync jobs"],
      writeResumable: [
        ...["write job.part", "sync .", "sync job.part", ...saving("job.part.checkpoint", ".")],
        ...["write job.part", "sync job.part", ...saving("job.part.checkpoint", ".")],
        ...["sync job.part", "rename job", "sync .", "sync ."],
      ],
    });
  },
  { timeout: 60_000 },
);
