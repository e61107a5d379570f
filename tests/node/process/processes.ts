import { readdirSync, readFileSync } from "node:fs";
import process from "node:process";
import { command, commandOutput } from "@headrace/node";

export const shell = (script, options?) => commandOutput("sh", ["-c", script], options);
export const shellStage = (script, options?) => command("sh", ["-c", script], options);

export function* blocks(count = Infinity) {
  for (let n = 0; n < count; n++) yield new Uint8Array(64 * 1024).fill(n);
}

/** A process's name, state and parent, or `undefined` if it is gone. */
function statusOf(pid) {
  try {
    const [, name, state, parent] = /\((.*)\) (\S) (\d+)/.exec(
      readFileSync(`/proc/${pid}/stat`, "utf8"),
    );
    return { name, state, parent: Number(parent) };
  } catch {
    return undefined;
  }
}

export const isGone = (pid) => (statusOf(Number(pid))?.state ?? "Z") === "Z";

/** How many children this process has, unreaped ones too. The TypeScript loader has one of its own. */
export const children = () =>
  readdirSync("/proc")
    .filter((entry) => Number(entry) > 0)
    .map(statusOf)
    .filter((status) => status?.parent === process.pid && status.name !== "esbuild").length;
