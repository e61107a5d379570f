import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { openPartial } from "@headrace/node";
import { contents, PARTIAL, SOURCES } from "./contents.ts";

const REPLACED = ["write", "copy", "updateJson"] as const;
export const JOBS = [...REPLACED, "openLog", "openPartial", "download"] as const;

/** How often each job was told that it had finished, and what the kills left lying about. */
export type Tally = Record<string, number>;

/** A folder that one victim after another works in, each finding what the last one left. */
export class Scene {
  readonly dir: string;
  readonly #tally: Tally;
  readonly #versions = { write: 0, copy: 0, updateJson: 0 };
  readonly #finished = new Set<string>();

  constructor(dir: string, tally: Tally) {
    this.dir = dir;
    this.#tally = tally;
    mkdirSync(this.#path(""), { recursive: true });
    for (const job of REPLACED) writeFileSync(this.#path(job), contents[job](0));
    for (let i = 0; i < SOURCES; i++) writeFileSync(join(dir, `source-${i}`), contents.copy(i));
  }

  /** The versions that the next victim writes first. */
  get first() {
    return { write: this.#versions.write + 1, copy: this.#versions.copy + 1 };
  }

  /** Throws unless the files are as a crash may leave them. `downloads` were on offer so far. */
  async inspect(downloads: Buffer[]): Promise<void> {
    const done = this.#readNotes();
    if (this.#litter().length > 0) this.#count("kills that left temp files, parts or locks");
    for (const job of REPLACED) this.#checkReplaced(job, done.get(job) ?? this.#versions[job]);
    this.#checkLog(done.get("openLog") ?? 0);
    this.#checkWhole("openPartial", [contents.partial()]);
    this.#checkWhole("download", downloads);
    await this.#checkClaims();
  }

  /** After a run that was not killed, all that the kills left has been cleared away. */
  checkTidy(): void {
    assert.deepEqual(this.#litter(), []);
  }

  #readNotes(): Map<string, number> {
    const done = new Map<string, number>();
    for (const line of readFileSync(join(this.dir, "notes"), "utf8").split("\n").slice(0, -1)) {
      const [job, value] = line.split(" ");
      done.set(job, Number(value));
      this.#finished.add(job);
      this.#count(job);
    }
    return done;
  }

  #checkReplaced(job: (typeof REPLACED)[number], done: number): void {
    const actual = readFileSync(this.#path(job));
    const version = [done, done + 1].find((version) => actual.equals(contents[job](version)));
    assert.ok(version !== undefined, `${job} left neither version ${done} nor the next`);
    this.#versions[job] = version;
  }

  #checkLog(done: number): void {
    const actual = readFileSync(this.#path("openLog"));
    const records = Array.from({ length: done + 1 }, (_, index) => contents.record(index));
    const most = Buffer.from(records.join(""));
    const least = most.length - Buffer.byteLength(records[done]);
    assert.ok(actual.length >= least, `the log lost some of ${done} acknowledged records`);
    assert.ok(actual.equals(most.subarray(0, actual.length)), "the log holds wrong bytes");
    writeFileSync(this.#path("openLog"), "");
  }

  #checkWhole(job: string, versions: Buffer[]): void {
    if (!this.#finished.has(job) && !existsSync(this.#path(job))) return;
    const actual = readFileSync(this.#path(job));
    assert.ok(
      versions.some((version) => version.equals(actual)),
      `${job} left a file that is no whole version`,
    );
  }

  // On a copy, so that the next victim finds the files just as the kill left them.
  async #checkClaims(): Promise<void> {
    const copy = join(this.dir, "claims");
    for (const suffix of [".part", ".part.json"]) {
      const original = this.#path(`openPartial${suffix}`);
      if (existsSync(original)) writeFileSync(copy + suffix, readFileSync(original));
    }
    const file = await openPartial(copy, PARTIAL);
    const whole = contents.partial();
    const gaps = file.missing();
    if (gaps[0]?.end - gaps[0]?.start !== PARTIAL.size) this.#count("partial files with claims");
    for (const { start, end } of gaps) await file.writeAt(start, whole.subarray(start, end));
    await file.commit();
    assert.ok(readFileSync(copy).equals(whole), "the partial file claimed bytes that it lacked");
    rmSync(copy);
  }

  #litter(): string[] {
    return readdirSync(this.#path("")).filter((name) => !JOBS.includes(name as never));
  }

  #count(what: string): void {
    this.#tally[what] = (this.#tally[what] ?? 0) + 1;
  }

  #path(name: string): string {
    return join(this.dir, "out", name);
  }
}
