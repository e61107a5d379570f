import assert from "node:assert/strict";
import type { Buffer } from "node:buffer";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout } from "node:timers/promises";
import { bundle } from "./bundle.ts";
import { contents, randomFrom } from "./contents.ts";
import { Scene, type Tally } from "./scene.ts";

export interface Campaign {
  /** An empty folder to work in. */
  dir: string;
  kills: number;
  /** Fixes the delays and what the victims do. Where a kill lands also depends on the scheduler. */
  seed: string;
  /** The command line of the victims' runtime, up to the script. */
  command: string[];
}

const LONGEST_LIFE = 250;
const KILLS_PER_DOWNLOAD = 5;

/** Kills one victim after another, and throws at the first file that a crash must not leave. */
export async function runCampaign({ dir, kills, seed, command }: Campaign): Promise<Tally> {
  const tally: Tally = {};
  const scene = new Scene(dir, tally);
  const script = bundle("tests/crash/victim.ts", dir);
  const random = randomFrom(seed);
  const downloads: Buffer[] = [];
  const server = createServer((request, response) => offer(downloads, request, response));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/file`;
  try {
    for (let run = 0; run <= kills; run++) {
      if (run % KILLS_PER_DOWNLOAD === 0) downloads.push(contents.download(run));
      const lastRun = run === kills;
      const plan = JSON.stringify({ seed: `${seed} ${run}`, url, first: scene.first, lastRun });
      try {
        await runVictim([...command, script, plan], dir, lastRun ? null : random() * LONGEST_LIFE);
        await scene.inspect(downloads);
        if (lastRun) scene.checkTidy();
      } catch (cause) {
        throw new Error(`Run ${run} of seed "${seed}" in ${dir}: ${cause.message}`, { cause });
      }
    }
    return tally;
  } finally {
    server.close();
    server.closeAllConnections();
  }
}

async function runVictim([file, ...args]: string[], cwd: string, life: number | null) {
  const child = spawn(file, args, { cwd, stdio: ["ignore", "pipe", "pipe"] });
  let stderr = "";
  child.stderr.on("data", (text) => {
    stderr += text;
  });
  child.stdout.once("data", async () => {
    if (life === null) return;
    await setTimeout(life);
    child.kill("SIGKILL");
  });
  const [code, signal] = await once(child, "close");
  assert.ok(life === null ? code === 0 : signal === "SIGKILL", `the victim failed: ${stderr}`);
}

/** Serves the latest version with ranges, slowly enough for kills to land in the middle. */
async function offer(versions: Buffer[], request: IncomingMessage, response: ServerResponse) {
  const body = versions.at(-1)!;
  const etag = `"${versions.length}"`;
  const current = (request.headers["if-range"] ?? etag) === etag;
  const range = current ? /^bytes=(\d+)-(\d*)$/.exec(request.headers.range ?? "") : null;
  const start = Number(range?.[1] ?? 0);
  const end = Math.min(range?.[2] ? Number(range[2]) + 1 : Infinity, body.length);
  if (start >= end) {
    return response.writeHead(416, { etag, "content-range": `bytes */${body.length}` }).end();
  }
  if (range) response.setHeader("content-range", `bytes ${start}-${end - 1}/${body.length}`);
  response.writeHead(range ? 206 : 200, {
    etag,
    "accept-ranges": "bytes",
    "content-length": end - start,
  });
  for (let at = start; at < end && !response.destroyed; at += 50_000) {
    response.write(body.subarray(at, Math.min(at + 50_000, end)));
    await setTimeout(4);
  }
  response.end();
}
