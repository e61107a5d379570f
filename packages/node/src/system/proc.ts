import { readdirSync, readFileSync, readlinkSync } from "node:fs";
import { mayInspectSystem } from "./runtime.ts";

/** When a process started, which tells it from a later one with its id, and whether it has ended. */
export function inspect(pid: number): { start: string | undefined; ended: boolean } | undefined {
  const stat = ifPossible(() => readFileSync(`/proc/${pid}/stat`, "utf8"));
  // The fields follow the program's name, which may itself hold spaces and brackets.
  const fields = stat?.slice(stat.lastIndexOf(")") + 2).split(" ");
  return fields && { start: fields[19], ended: fields[0] === "Z" };
}

/** The ids of the processes that any thread of this one has started. */
export function childrenOf(pid: number): number[] {
  const threads = ifPossible(() => readdirSync(`/proc/${pid}/task`)) ?? [];
  return threads.flatMap((thread) => {
    const list = ifPossible(() => readFileSync(`/proc/${pid}/task/${thread}/children`, "utf8"));
    return list?.match(/\d+/g)?.map(Number) ?? [];
  });
}

/** The path that an open file has now. Once it has been removed, ` (deleted)` follows its last one. */
export function pathOfDescriptor(fd: number): string | undefined {
  return mayInspectSystem() ? ifPossible(() => readlinkSync(`/proc/self/fd/${fd}`)) : undefined;
}

/** Where a descriptor stands. For one that appends, that is the end of its own last write. */
export function positionOfDescriptor(fd: number): number | undefined {
  if (!mayInspectSystem()) return;
  const position = ifPossible(() => readFileSync(`/proc/self/fdinfo/${fd}`, "utf8"))?.match(
    /^pos:\s*(\d+)/,
  );
  return position ? Number(position[1]) : undefined;
}

/** Only Linux has `/proc`, and a process may be gone at any moment. */
export function ifPossible<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}
