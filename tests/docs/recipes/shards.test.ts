// The last section of docs/object-storage.md, with a process and a folder for each machine.
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../../../scripts/runtimes.ts";
import { assert, startScript, test, until } from "../../support/index.ts";
import { recipe } from "../../support/recipe.ts";
import { getObject, putObject, s3Environment, startS3 } from "../../support/s3.ts";

const ORDERS = Array.from({ length: 600 }, (_, id) => id);
/** Six shards of 100 make the first machine's share the orders from 0 and from 300. */
const STALL_AT = 350;

const guide = (text) => recipe("docs/object-storage.md", text);

/** Saves the guide's programs, and gives a function that starts one in a machine's folder. */
function install(t, url) {
  const lookUpCustomer = `
    async function lookUpCustomer({ id }) {
      if (id === process.env.STALL_AT) await new Promise(() => setInterval(() => {}, 1000));
      console.log(String(id));
      return { id, customer: "c" + id };
    }`;
  const programs = {
    "package.json": '{ "type": "module" }',
    "s3.ts": guide("// s3.ts").replace("https://s3.example.com", url),
    "shop.ts": guide("// shop.ts"),
    "split.ts": guide("writeParts(").replace("100_000", "100"),
    "work.ts": guide("writeResumable(") + lookUpCustomer,
  };
  assert.ok(programs["s3.ts"].includes(`endpoint: "${url}"`));
  for (const [name, code] of Object.entries(programs)) writeFileSync(t.path(name), code);
  symlinkSync(join(root, "tests/node_modules"), t.path("node_modules"));
  return (program, machine, env = {}) => {
    const cwd = t.path(String(machine));
    mkdirSync(cwd, { recursive: true });
    const options = { cwd, args: [String(machine), "3"], env: { ...s3Environment, ...env } };
    return startScript(t, pathToFileURL(t.path(program)), options);
  };
}

/** The orders that a run looked up. */
async function lookedUp({ exited }) {
  const { code, stdout, stderr } = await exited;
  assert.equal(code, 0, stderr);
  return stdout.split("\n").filter(Boolean).map(Number);
}

function savedItems(checkpoint) {
  try {
    return Number(/"items": ?(\d+)/.exec(readFileSync(checkpoint, "utf8"))?.[1]);
  } catch (error) {
    if (error.code !== "ENOENT") throw error;
    return 0;
  }
}

test(
  "three machines share a job, and one that is killed goes on where it was",
  async (t) => {
    const { url } = await startS3(t);
    const start = install(t, url);
    mkdirSync(t.path("0"));
    writeFileSync(t.path("0/orders.csv"), `id\n${ORDERS.join("\n")}\n`);
    await lookedUp(start("split.ts", 0));

    const doomed = start("work.ts", 0, { STALL_AT: String(STALL_AT) });
    const others = [1, 2].map((machine) => start("work.ts", machine));
    await doomed.printed(`\n${STALL_AT - 1}\n`);
    await until(() => savedItems(t.path("0/results/00003.csv.part.checkpoint")) === 50);
    doomed.child.kill("SIGKILL");
    await doomed.exited;
    for (const [index, other] of others.entries()) {
      const share = ORDERS.filter((id) => Math.floor(id / 100) % 3 === index + 1);
      assert.deepEqual(await lookedUp(other), share);
    }

    const shard = await getObject(url, "shards/00003.csv");
    await putObject(url, "shards/00003.csv", String(shard).replace("300", "999"));
    assert.match((await start("work.ts", 0).exited).stderr, /ERR_SOURCE_CHANGED/);
    await putObject(url, "shards/00003.csv", shard);

    assert.deepEqual(await lookedUp(start("work.ts", 0)), ORDERS.slice(STALL_AT, 400));
    for (let part = 0; part < 6; part++) {
      const rows = ORDERS.slice(part * 100, part * 100 + 100).map((id) => `${id},c${id}\n`);
      const result = await getObject(url, `results/0000${part}.csv`);
      assert.equal(String(result), `id,customer\n${rows.join("")}`);
    }
  },
  { timeout: 120_000 },
);
