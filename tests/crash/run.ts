// The long crash campaign: pnpm test:crash [--kills 1000] [--seed 1] [--runtime node,deno,bun]
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { parseArgs } from "node:util";
import { javascriptCommand, parseRuntimes } from "../../scripts/runtimes.ts";
import { runCampaign } from "./campaign.ts";

const { values } = parseArgs({
  options: {
    kills: { type: "string", default: "1000" },
    seed: { type: "string", default: "1" },
    runtime: { type: "string", multiple: true },
  },
});
const total = Number(values.kills);
if (!Number.isSafeInteger(total) || total < 1) throw new RangeError("--kills must be 1 or more.");
const runtimes = parseRuntimes(values.runtime, ["node", "deno", "bun"]);

await Promise.all(
  runtimes.map(async (runtime, index) => {
    const kills = Math.ceil((total - index) / runtimes.length);
    const dir = mkdtempSync(join(tmpdir(), `crash-${runtime}-`));
    const seed = `${values.seed} ${runtime}`;
    try {
      const tally = await runCampaign({ dir, kills, seed, command: javascriptCommand(runtime) });
      console.log(`${runtime}: ${kills} kills, nothing lost.`, tally);
      rmSync(dir, { recursive: true });
    } catch (error) {
      console.error(`${runtime}: ${error.message}`);
      process.exitCode = 1;
    }
  }),
);
