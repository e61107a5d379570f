// The program that runs one contender once. It imports little, because its memory is measured.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { monitorEventLoopDelay, performance } from "node:perf_hooks";
import process from "node:process";
import type { Sample } from "./results.ts";
import type { Row } from "./row.ts";

export interface Job {
  rowUrl: string;
  name: string;
  input: unknown;
  dir: string;
  reportPath: string;
}

const job: Job = JSON.parse(readFileSync(process.argv[2]!, "utf8"));
const row: Row = (await import(job.rowUrl)).default;
const peer = row.peers[job.name];
const prepare = peer && "prepare" in peer ? peer.prepare : row.headrace;
const work = await prepare(job.input, job.dir);

const stopWatching = row.eventLoop ? watchEventLoop() : undefined;
const started = performance.now();
const result = await work();
const seconds = (performance.now() - started) / 1000;
const sample: Sample = { seconds, peakBytes: peakBytes(), ...stopWatching?.() };
writeFileSync(job.reportPath, JSON.stringify({ sample, result }));
// A peer may leave a socket or a timer behind.
process.exit();

function watchEventLoop(): (() => Partial<Sample>) | undefined {
  // Deno and Bun do not count idle time as Node does.
  if ("Deno" in globalThis || "Bun" in globalThis) return undefined;
  const delay = monitorEventLoopDelay({ resolution: 1 });
  delay.enable();
  const before = performance.eventLoopUtilization();
  return () => ({
    loopBusy: performance.eventLoopUtilization(before).utilization,
    // A loop that never turned has no samples: it was held up for the whole run.
    loopDelayMs: delay.count > 0 ? delay.percentile(99) / 1e6 : seconds * 1000,
  });
}

function peakBytes(): number {
  // On Linux, maxRSS starts from the size of the parent that forked this process.
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS) * 1024;
}
