import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { openPartial } from "@headrace/node";
import { count, type Scene, type Tally } from "../campaign.ts";
import { contents, PARTIAL, SOURCES } from "./contents.ts";
import { startOrigin } from "./origin.ts";

const REPLACED = ["write", "copy", "updateJson"] as const;
export const JOBS = [...REPLACED, "openLog", "openPartial", "download"] as const;

const KILLS_PER_DOWNLOAD = 5;

/** The scene of the calls that write one file. */
export class FilesScene implements Scene {
  readonly victim = "tests/crash/files/victim.ts";
  readonly longestLife = 250;
  readonly steps = [
    ...["write temp", "sync temp", "rename temp"],
    ...["datasync part", "write next state", "sync next state", "rename next state"],
    ...["rename part", "unlink state"],
  ].map((step) => `out: ${step}`);
  readonly tally: Tally = {};
  readonly dir: string;
  readonly #versions = { write: 0, copy: 0, updateJson: 0 };
  readonly #finished = new Set<string>();
  /** The versions that have been on offer for download. */
  readonly #downloads: Buffer[] = [];
  #url = "";

  static async create(dir: string, defer: (cleanUp: () => unknown) => void): Promise<FilesScene> {
    const scene = new FilesScene(dir);
    const { url, close } = await startOrigin(scene.#downloads);
    defer(close);
    scene.#url = url;
    return scene;
  }

  private constructor(dir: string) {
    this.dir = dir;
    mkdirSync(this.#path(""), { recursive: true });
    for (const job of REPLACED) writeFileSync(this.#path(job), contents[job](0));
    for (let i = 0; i < SOURCES; i++) writeFileSync(join(dir, `source-${i}`), contents.copy(i));
  }

  plan(run: number) {
    if (run % KILLS_PER_DOWNLOAD === 0) this.#downloads.push(contents.download(run));
    const first = { write: this.#versions.write + 1, copy: this.#versions.copy + 1 };
    return { url: this.#url, first };
  }

  async inspect(): Promise<void> {
    const done = this.#readNotes();
    if (this.#litter().length > 0) count(this, "kills that left temp files, parts or locks");
    for (const job of REPLACED) this.#checkReplaced(job, done.get(job) ?? this.#versions[job]);
    this.#checkLog(done.get("openLog") ?? 0);
    this.#checkWhole("openPartial", [contents.partial()]);
    this.#checkWhole("download", this.#downloads);
    await this.#checkClaims();
  }

  checkTidy(): void {
    assert.deepEqual(this.#litter(), []);
  }

  #readNotes(): Map<string, number> {
    const done = new Map<string, number>();
    for (const line of readFileSync(join(this.dir, "notes"), "utf8").split("\n").slice(0, -1)) {
      const [job, value] = line.split(" ");
      done.set(job, Number(value));
      this.#finished.add(job);
      count(this, job);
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
    if (gaps[0]?.end - gaps[0]?.start !== PARTIAL.size) count(this, "partial files with claims");
    for (const { start, end } of gaps) await file.writeAt(start, whole.subarray(start, end));
    await file.commit();
    assert.ok(readFileSync(copy).equals(whole), "the partial file claimed bytes that it lacked");
    rmSync(copy);
  }

  #litter(): string[] {
    return readdirSync(this.#path("")).filter((name) => !JOBS.includes(name as never));
  }

  #path(name: string): string {
    return join(this.dir, "out", name);
  }
}
