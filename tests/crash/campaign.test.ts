import { appendFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import process from "node:process";
import { javascriptCommand } from "../../scripts/runtimes.ts";
import { assert, rejects, runtime, test } from "../support/index.ts";
import { runCampaign } from "./campaign.ts";
import { contents } from "./files/contents.ts";
import { FilesScene, JOBS } from "./files/scene.ts";
import { JobsScene } from "./jobs/scene.ts";
import { killedImport } from "./postgres/killed-import.ts";

const command = javascriptCommand(runtime, process.execPath);
const slow = { timeout: 180_000 };

test(
  "kill -9 during writes of files loses nothing, and the next run clears up",
  async (t) => {
    const scene = await FilesScene.create(t.dir, t.defer);
    await runCampaign(scene, { kills: 10, seed: "suite", command });
    for (const job of JOBS) assert.ok(scene.tally[job] > 0, `${job} never finished`);
  },
  slow,
);

test(
  "long jobs survive a kill after each step of a checkpoint and of a commit",
  async (t) => {
    const scene = await JobsScene.create(t.dir);
    const kills = scene.steps.length + 1;
    await runCampaign(scene, { kills, seed: "suite", command, randomOneIn: Infinity });
    assert.deepEqual(
      scene.steps.filter((step) => !scene.tally[`kills after ${step}`]),
      [],
    );
    assert.ok(scene.tally["files that were resumed"] > 0);
  },
  slow,
);

test(
  "an import into PostgreSQL that is killed twice ends with every row once",
  async (t) => {
    const { dir, defer } = t;
    const { starts } = await killedImport({
      dir,
      defer,
      rows: 60_000,
      kills: 2,
      commands: [command],
    });
    assert.equal(starts.length, 3);
  },
  slow,
);

test(
  "the campaign notices each kind of damage",
  async (t) => {
    const note = (dir, text) => writeFileSync(t.path(dir, "notes"), text);
    const out = (dir, name) => t.path(dir, "out", name);
    const toFiles = {
      "write left neither": (dir) => appendFileSync(out(dir, "write"), "x"),
      "copy left neither": (dir) => note(dir, "copy 1\n"),
      "the log lost": (dir) => note(dir, "openLog 1\n"),
      "the log holds wrong": (dir) => writeFileSync(out(dir, "openLog"), "x"),
      "download left": (dir) =>
        writeFileSync(out(dir, "download"), contents.download(0).subarray(1)),
    };
    const toJobs = {
      "missed an item": (dir) => note(dir, "item 1 0\nforEachResumable 1 240\n"),
      "claims item 0": (dir) =>
        writeFileSync(out(dir, "forEachResumable/job.checkpoint"), '{"items":1}'),
      "wrong hash": (dir) => note(dir, "writeResumable 1 abc 0\n"),
      "left a file": (dir) => appendFileSync(out(dir, "writeResumable/result"), "x"),
      "left a part": (dir) => appendFileSync(out(dir, "writeParts/0-00001"), "x"),
      "lost or added": (dir) => rmSync(out(dir, "writeParts/0-00001")),
    };
    for (const [damages, kind] of [
      [toFiles, FilesScene],
      [toJobs, JobsScene],
    ]) {
      for (const [message, damage] of Object.entries(damages)) {
        const scene = await kind.create(t.path(message), t.defer);
        scene.plan(0);
        note(message, "");
        writeFileSync(out(message, "openLog"), "");
        mkdirSync(out(message, "forEachResumable"));
        damage(message);
        await rejects(async () => scene.inspect(), new RegExp(message));
      }
    }
  },
  slow,
);
