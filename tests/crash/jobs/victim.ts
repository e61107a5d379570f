// Keeps the three long jobs going in the current folder until it is killed. It notes in `notes`,
// with plain system calls, each item that it does and each round that it has been told is done.
import { existsSync, openSync, rmSync, writeSync } from "node:fs";
import process from "node:process";
import { setTimeout } from "node:timers/promises";
import { needsFreeName, OUTPUT, work } from "./work.ts";

const { rounds, lastRun } = JSON.parse(process.argv.at(-1)!);
const notes = openSync("notes", "w");
const note = (...words: unknown[]) => writeSync(notes, `${words.join(" ")}\n`);

// The jobs' clock runs 50 times as fast, so that a short life sees several checkpoints.
const { setInterval } = globalThis;
globalThis.setInterval = ((tick, milliseconds) => setInterval(tick, milliseconds / 50)) as never;

const jobs = {
  async forEachResumable(round: number) {
    const { items } = await work.forEachResumable("out", round, (index) =>
      note("item", round, index),
    );
    return items;
  },
  async writeResumable(round: number) {
    const isNew = !existsSync(`out/${OUTPUT}.part.checkpoint`);
    if (isNew && needsFreeName(round)) rmSync(`out/${OUTPUT}`, { force: true });
    const { hash, resumedItems } = await work.writeResumable("out", round);
    return `${hash} ${resumedItems}`;
  },
  async writeParts(round: number) {
    // It is far quicker than the others, and would take the processor from them.
    await setTimeout(10);
    return (await work.writeParts("out", round)).length;
  },
};

writeSync(1, "started\n");
await Promise.all(
  Object.entries(jobs).map(async ([name, run]) => {
    let round = rounds[name];
    // The time limit ends a victim whose campaign has died.
    do note(name, round, await run(round++));
    while (!lastRun && performance.now() < 60_000);
  }),
);
