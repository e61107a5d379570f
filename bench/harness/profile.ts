import { readFileSync } from "node:fs";
import type { Profiler } from "node:inspector";
import { basename } from "node:path";
import { findFiles } from "../../scripts/find-files.ts";

/** Prints the functions with the most time of their own, for each thread's profile in `folder`. */
export function printProfiles(folder: string): void {
  for (const path of findFiles(folder, ".cpuprofile")) {
    const { nodes, samples = [] }: Profiler.Profile = JSON.parse(readFileSync(path, "utf8"));
    const names = new Map(
      nodes.map(({ id, callFrame }) => [
        id,
        `${callFrame.functionName || "(anonymous)"} ${basename(callFrame.url)}`,
      ]),
    );
    const hits = new Map<string | undefined, number>();
    for (const id of samples) hits.set(names.get(id), (hits.get(names.get(id)) ?? 0) + 1);
    console.log(`\n${basename(path)}`);
    for (const [name, count] of [...hits].sort((a, b) => b[1] - a[1]).slice(0, 15)) {
      console.log(`${((100 * count) / samples.length).toFixed(1).padStart(6)}%  ${name}`);
    }
  }
}
