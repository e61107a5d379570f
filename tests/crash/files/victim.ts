// Keeps every kind of write going in the current folder until it is killed. It notes in `notes`,
// with plain system calls, what it has been told is done.
import { openSync, writeSync } from "node:fs";
import process from "node:process";
import { setImmediate } from "node:timers/promises";
import { copy, download, openLog, openPartial, updateJson, write } from "@headrace/node";
import { randomFrom } from "../random.ts";
import { contents, PARTIAL, SOURCES } from "./contents.ts";

const { seed, url, first, lastRun } = JSON.parse(process.argv.at(-1)!);
const random = randomFrom(seed);
const notes = openSync("notes", "w");
const note = (...words: unknown[]) => writeSync(notes, `${words.join(" ")}\n`);
const log = openLog("out/openLog");
const whole = contents.partial();

function* inPieces(bytes: Uint8Array) {
  for (let at = 0; at < bytes.length; at += 40_000) yield bytes.subarray(at, at + 40_000);
}

const steps = {
  async write(step: number) {
    const version = first.write + step;
    const bytes = contents.write(version);
    await write("out/write", step % 2 ? bytes : inPieces(bytes), { durable: random() < 0.3 });
    note("write", version);
  },

  async copy(step: number) {
    const version = first.copy + step;
    await copy(`source-${version % SOURCES}`, "out/copy", { durable: random() < 0.3 });
    note("copy", version);
  },

  async updateJson() {
    let version = 0;
    const count = (value) => {
      version = ++value.version;
    };
    // The killed run before this one may have held the lock, and must not be waited for.
    await updateJson("out/updateJson", count, { durable: random() < 0.3, lockTimeout: 0 });
    note("updateJson", version);
  },

  async openLog(step: number) {
    log.write(contents.record(step));
    note("openLog", step + 1);
    await setImmediate();
  },

  async openPartial() {
    const file = await openPartial("out/openPartial", PARTIAL);
    for (let left = lastRun ? Infinity : 8; left > 0 && file.missing().length > 0; left--) {
      const gaps = file.missing();
      const gap = gaps[Math.floor(random() * gaps.length)];
      const start = gap.start + 4099 * Math.floor((random() * (gap.end - gap.start)) / 4099);
      await file.writeAt(start, whole.subarray(start, start + 4 * 4099));
    }
    if (file.missing().length > 0) return file.close();
    await file.commit();
    note("openPartial", 1);
  },

  async download(step: number) {
    // Giving up part of the way saves the state, so that kills also hit downloads that resume.
    const signal = lastRun ? undefined : AbortSignal.timeout(10 + Math.floor(random() * 200));
    try {
      await download(url, "out/download", { signal, connections: 1 + (step % 3) });
      note("download", 1);
    } catch (error) {
      if (error !== signal?.reason) throw error;
    }
  },
};

writeSync(1, "started\n");
await Promise.all(
  Object.values(steps).map(async (run) => {
    // The limit ends a victim whose campaign has died.
    for (let step = 0; step === 0 || (!lastRun && performance.now() < 60_000); step++) {
      await run(step);
    }
  }),
);
log.close();
