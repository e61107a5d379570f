import { getEventListeners } from "node:events";
import { readdirSync, readlinkSync } from "node:fs";
import { tick } from "./gate.ts";

/**
 * How many descriptors this process holds on `path` or on anything under it, deleted files
 * included. The runtime opens descriptors of its own at any time, so a total would not be steady.
 */
export function openDescriptors(path: string): number {
  return readdirSync("/proc/self/fd")
    .map(targetOf)
    .filter((target) => target === path || target.startsWith(`${path}/`)).length;
}

function targetOf(descriptor: string): string {
  try {
    return readlinkSync(`/proc/self/fd/${descriptor}`).replace(/ \(deleted\)$/, "");
  } catch {
    // The descriptor that listed the folder is closed by now.
    return "";
  }
}

/** How many abort listeners a signal has. */
export function listenerCount(signal: AbortSignal): number {
  return getEventListeners(signal, "abort").length;
}

/** Collects garbage, over several turns because a `WeakRef` holds on until its turn ends. */
export async function collectGarbage(): Promise<void> {
  const { Bun, gc } = globalThis as { Bun?: { gc(now: boolean): void }; gc?: () => void };
  for (let round = 0; round < 3; round++) {
    await tick();
    if (Bun) Bun.gc(true);
    else gc!();
  }
}
