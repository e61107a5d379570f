import assert from "node:assert/strict";
import type { Buffer } from "node:buffer";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { count, type Scene, type Tally } from "../campaign.ts";
import { CHECKPOINT, ITEMS, needsFreeName, OUTPUT, VARIANTS, work } from "./work.ts";

const SAVE = ["create", "write", "sync", "rename", "sync folder after rename"].map(
  (action) => `${action} next state`,
);
const REMOVAL = ["unlink state", "sync folder after unlink state"];
const STEPS = {
  forEachResumable: [...SAVE, ...REMOVAL],
  writeResumable: [
    ...["create part", "write part", "datasync part", ...SAVE],
    ...["sync part", "rename part", "sync folder after rename part"],
    ...["link part", "unlink part", "sync folder after unlink part", ...REMOVAL],
  ],
  // "link file" keeps a backup of an old part, and "unlink temp" removes one.
  writeParts: [
    "write temp",
    "sync temp",
    "link file",
    "rename temp",
    "sync folder after rename temp",
    "unlink temp",
  ],
};

/** What undisturbed runs have written for one variant. */
type Expected = { output: Buffer; parts: Map<string, Buffer> };

/** The scene of `forEachResumable`, `writeResumable` and `writeParts`. */
export class JobsScene implements Scene {
  readonly victim = "tests/crash/jobs/victim.ts";
  readonly longestLife = 80;
  readonly steps = Object.entries(STEPS).flatMap(([job, steps]) =>
    steps.map((step) => `${job}: ${step}`),
  );
  readonly tally: Tally = {};
  readonly dir: string;
  readonly #expected: Expected[] = [];
  /** The round that each job is in. Round 0 is done without a kill, to have old files in place. */
  readonly #rounds = { forEachResumable: 1, writeResumable: 1, writeParts: 1 };
  /** The items of the current round of `forEachResumable` that have had their effect. */
  readonly #done = new Set<number>();
  /** How many of them the checkpoint claimed after the last kill. */
  #claimed = 0;

  static async create(dir: string): Promise<JobsScene> {
    const scene = new JobsScene(dir);
    // Variant 0 comes last, since that is what round 0 leaves.
    for (let variant = VARIANTS - 1; variant >= 0; variant--) {
      const folder = join(dir, variant === 0 ? "out" : `undisturbed-${variant}`);
      const { path } = await work.writeResumable(folder, variant);
      await work.writeParts(folder, variant);
      scene.#expected[variant] = { output: readFileSync(path), parts: partsIn(folder) };
    }
    return scene;
  }

  private constructor(dir: string) {
    this.dir = dir;
  }

  plan() {
    return { rounds: this.#rounds };
  }

  inspect(): void {
    for (const line of readFileSync(join(this.dir, "notes"), "utf8").split("\n").slice(0, -1)) {
      const [kind, round, ...rest] = line.split(" ");
      if (kind === "item") this.#itemDone(Number(rest[0]));
      else this.#roundDone(kind, Number(round), rest);
    }
    this.#checkClaim();
    this.#checkOutput();
    this.#checkParts(1);
  }

  checkTidy(): void {
    const names = (job) => readdirSync(this.#path(job)).sort();
    assert.deepEqual(names("forEachResumable"), []);
    assert.deepEqual(names("writeResumable"), ["result"]);
    assert.deepEqual(names("writeParts"), [...this.#expected[0].parts.keys()].sort());
    this.#checkParts(0);
  }

  #itemDone(index: number): void {
    assert.ok(index >= this.#claimed, `item ${index} was done again, though the checkpoint had it`);
    if (this.#done.has(index)) count(this, "items done again");
    this.#done.add(index);
  }

  #roundDone(job: string, round: number, [result, resumedItems]: string[]): void {
    if (job === "forEachResumable") {
      assert.equal(this.#done.size, ITEMS, "forEachResumable missed an item");
      this.#done.clear();
      this.#claimed = 0;
    } else if (job === "writeResumable") {
      const hash = createHash("sha256").update(this.#of(round).output).digest("hex");
      assert.equal(result, hash, "writeResumable gave a wrong hash");
      if (Number(resumedItems) > 0) count(this, "files that were resumed");
    }
    this.#rounds[job] = round + 1;
    count(this, `rounds of ${job}`);
  }

  #checkClaim(): void {
    const path = this.#path(CHECKPOINT);
    this.#claimed = existsSync(path) ? JSON.parse(readFileSync(path, "utf8")).items : 0;
    for (let index = 0; index < this.#claimed; index++) {
      assert.ok(this.#done.has(index), `the checkpoint claims item ${index}, which is not done`);
    }
    if (this.#claimed > 0) count(this, "kills that left a checkpoint of forEachResumable");
  }

  /** The file is that of the last round that was done, or of the next, which may have committed. */
  #checkOutput(): void {
    const round = this.#rounds.writeResumable;
    if (needsFreeName(round) && !existsSync(this.#path(OUTPUT))) return;
    const actual = readFileSync(this.#path(OUTPUT));
    const isWhole = [round - 1, round].some((one) => this.#of(one).output.equals(actual));
    assert.ok(isWhole, "writeResumable left a file that no undisturbed run writes");
  }

  /** Each part is that of the last round that was done, or of one up to `ahead` rounds later. */
  #checkParts(ahead: 0 | 1): void {
    const last = this.#rounds.writeParts - 1;
    const actual = partsIn(this.#path(""));
    assert.equal(actual.size, this.#of(last).parts.size, "writeParts lost or added a part");
    for (const [name, bytes] of actual) {
      const isWhole = [last, last + ahead].some((one) =>
        this.#of(one).parts.get(name)?.equals(bytes),
      );
      assert.ok(isWhole, `writeParts left a part that no undisturbed run writes: ${name}`);
    }
  }

  #of(round: number): Expected {
    return this.#expected[round % VARIANTS];
  }

  #path(name: string): string {
    return join(this.dir, "out", name);
  }
}

function partsIn(dir: string): Map<string, Buffer> {
  const folder = join(dir, "writeParts");
  const names = readdirSync(folder).filter((name) => !name.startsWith("."));
  return new Map(names.map((name) => [name, readFileSync(join(folder, name))]));
}
