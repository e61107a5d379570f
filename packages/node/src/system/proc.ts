// What Linux's `/proc` tells about processes and open files. Each function returns nothing where
// there is no `/proc`, or where the process has gone, so every caller needs a fallback.
import { readdirSync, readFileSync, readlinkSync } from "node:fs";
import { mayAccess, mayInspectSystem } from "./runtime.ts";

/**
 * A process's start time, which tells it from a later process that reuses its id, and whether it
 * has ended but not been reaped (a zombie).
 */
export function processStatus(
  pid: number,
): { start: string | undefined; ended: boolean } | undefined {
  const stat = ifPossible(() => readFileSync(`/proc/${pid}/stat`, "utf8"));
  // The fields follow the program's name, which is in parentheses and may itself contain spaces and
  // parentheses. Of the fields after the name, index 0 is the state and index 19 the start time.
  const fields = stat?.slice(stat.lastIndexOf(")") + 2).split(" ");
  return fields && { start: fields[19], ended: fields[0] === "Z" };
}

/** The ids of the processes that any thread of process `pid` has started. */
export function childrenOf(pid: number): number[] {
  const threads = ifPossible(() => readdirSync(`/proc/${pid}/task`)) ?? [];
  return threads.flatMap((thread) => {
    const list = ifPossible(() => readFileSync(`/proc/${pid}/task/${thread}/children`, "utf8"));
    return list?.match(/\d+/g)?.map(Number) ?? [];
  });
}

/**
 * The path that an open file has now. For a file that has been removed, this is its last path
 * followed by ` (deleted)`.
 */
export function pathOfDescriptor(fd: number): string | undefined {
  return mayInspectSystem() ? ifPossible(() => readlinkSync(`/proc/self/fd/${fd}`)) : undefined;
}

/**
 * A descriptor's file offset. For a descriptor in append mode, that is where its own last write
 * ended.
 */
export function positionOfDescriptor(fd: number): number | undefined {
  if (!mayInspectSystem()) return;
  const info = ifPossible(() => readFileSync(`/proc/self/fdinfo/${fd}`, "utf8"));
  const position = info?.match(/^pos:\s*(\d+)/);
  return position ? Number(position[1]) : undefined;
}

/** Runs a step whose failure does not matter to the caller, and returns nothing if it throws. */
export function ifPossible<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}

/**
 * {@link ifPossible} for a step that reads `path`. It is skipped without the runtime's permission.
 */
export function ifReadable<T>(path: string, step: () => T): T | undefined {
  return mayAccess("read", path) ? ifPossible(step) : undefined;
}
