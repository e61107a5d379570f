import { appendFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import { javascriptCommand } from "../../scripts/runtimes.ts";
import { assert, rejects, runtime, test } from "../support/index.ts";
import { runCampaign } from "./campaign.ts";
import { contents } from "./contents.ts";
import { JOBS, Scene } from "./scene.ts";

test(
  "kill -9 at random moments loses nothing, and the next run clears up",
  async (t) => {
    const command = javascriptCommand(runtime, process.execPath);
    const tally = await runCampaign({ dir: t.dir, kills: 10, seed: "suite", command });
    for (const job of JOBS) assert.ok(tally[job] > 0, `${job} never finished`);
  },
  { timeout: 120_000 },
);

test("the campaign notices each kind of damage", async (t) => {
  const note = (dir, text) => writeFileSync(t.path(dir, "notes"), text);
  const out = (dir, name) => t.path(dir, "out", name);
  const damages = {
    "write left neither": (dir) => appendFileSync(out(dir, "write"), "x"),
    "copy left neither": (dir) => note(dir, "copy 1\n"),
    "the log lost": (dir) => note(dir, "openLog 1\n"),
    "the log holds wrong": (dir) => writeFileSync(out(dir, "openLog"), "x"),
    "download left": (dir) => writeFileSync(out(dir, "download"), contents.download(0).subarray(1)),
  };
  for (const [message, damage] of Object.entries(damages)) {
    const scene = new Scene(t.path(message), {});
    note(message, "");
    writeFileSync(out(message, "openLog"), "");
    damage(message);
    await rejects(scene.inspect([contents.download(0)]), new RegExp(message));
  }
});
