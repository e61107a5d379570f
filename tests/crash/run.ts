// The long crash campaign:
// pnpm test:crash [files] [jobs] [postgres] [--kills 1000] [--seed 1] [--runtime node,deno,bun]
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { parseArgs } from "node:util";
import { javascriptCommand, parseRuntimes } from "../../scripts/runtimes.ts";
import { runCampaign, type Tally } from "./campaign.ts";
import { FilesScene } from "./files/scene.ts";
import { JobsScene } from "./jobs/scene.ts";
import { killedImport } from "./postgres/killed-import.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    kills: { type: "string", default: "1000" },
    seed: { type: "string", default: "1" },
    runtime: { type: "string", multiple: true },
  },
});
const total = Number(values.kills);
if (!Number.isSafeInteger(total) || total < 1) throw new RangeError("--kills must be 1 or more.");
const runtimes = parseRuntimes(values.runtime, ["node", "deno", "bun"]);
const cleanUps: (() => unknown)[] = [];
const defer = (cleanUp: () => unknown) => void cleanUps.unshift(cleanUp);

const campaigns = {
  files: () => killOnEachRuntime((dir) => FilesScene.create(dir, defer)),
  jobs: () => killOnEachRuntime(JobsScene.create),
  postgres: () =>
    inScratch(async (dir) => {
      const commands = runtimes.map((runtime) => javascriptCommand(runtime));
      const { starts, batchesSent } = await killedImport({
        dir,
        defer,
        rows: 1e6,
        kills: 20,
        commands,
      });
      console.log(`The table equals the file. ${batchesSent} batches were sent for its 1000.`);
      console.log(`The runs began at these batches: ${starts.join(", ")}.`);
    }),
};

try {
  for (const name of positionals.length > 0 ? positionals : Object.keys(campaigns)) {
    if (!(name in campaigns))
      throw new RangeError(`Choose from ${Object.keys(campaigns).join(", ")}.`);
    console.log(`\n${name}`);
    await campaigns[name]();
  }
} finally {
  for (const cleanUp of cleanUps) await cleanUp();
}

async function killOnEachRuntime(createScene) {
  const table: Record<string, Tally> = {};
  const runs = runtimes.map((runtime, index) =>
    inScratch(async (dir) => {
      const scene = await createScene(dir);
      const kills = Math.ceil((total - index) / runtimes.length);
      const seed = `${values.seed} ${runtime}`;
      await runCampaign(scene, { kills, seed, command: javascriptCommand(runtime) });
      console.log(`${runtime}: ${kills} kills, nothing lost.`);
      // Every step gets a row, so that one which no kill has reached shows.
      const rows = [
        ...scene.steps.map((step) => `kills after ${step}`),
        ...Object.keys(scene.tally),
      ];
      for (const row of rows) table[row] = { ...table[row], [runtime]: scene.tally[row] ?? 0 };
    }),
  );
  await Promise.all(runs);
  console.table(table);
}

/** Runs `work` in a new folder, which is kept if it fails. */
async function inScratch(work: (dir: string) => Promise<void>): Promise<void> {
  const dir = mkdtempSync(join(tmpdir(), "crash-"));
  try {
    await work(dir);
    rmSync(dir, { recursive: true });
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  }
}
