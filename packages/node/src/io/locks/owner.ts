// Temp files and lock tickets carry a tag for the process that made them, so that another process
// can tell whether they are still in use or were left by one that was killed.
import { readFileSync, readlinkSync } from "node:fs";
import { hostname } from "node:os";
import process from "node:process";
import { crypto } from "../../system/builtins.ts";
import { ifPossible, processStatus } from "../../system/proc.ts";
import { mayInspectSystem } from "../../system/runtime.ts";
import { codeOf } from "../../system/system-error.ts";

const TAG = /^([0-9a-f]{12})-([1-9]\d*)-(\d+)$/;
let ownTag: string | undefined;

/**
 * The tag of this process: `SCOPE-PID-START`. The scope is a digest of the machine, boot and
 * container in which the pid is valid. The start time tells a process from a later one with the
 * same pid, and is 0 if it is not known. Where Deno forbids finding these out, the scope is random,
 * so that no other process matches it.
 */
export function ownerTag(): string {
  ownTag ??= mayInspectSystem()
    ? `${pidScope()}-${process.pid}-${processStatus(process.pid)?.start ?? 0}`
    : `${crypto().randomBytes(6).toString("hex")}-${process.pid}-0`;
  return ownTag;
}

/** Whether the process behind a tag still runs. It is `unknown` for one on another machine, say. */
export function ownerState(tag: string): "alive" | "dead" | "unknown" {
  if (tag === ownerTag()) return "alive";
  const [, scope, pid, start] = TAG.exec(tag) ?? [];
  // A pid from another scope, or a tag that cannot be parsed, says nothing about processes here.
  if (!ownerTag().startsWith(`${scope}-`)) return "unknown";
  try {
    // Signal 0 sends nothing, and only tests whether the process exists.
    process.kill(Number(pid), 0);
  } catch (error) {
    if (codeOf(error) === "ESRCH") return "dead";
  }
  const found = processStatus(Number(pid));
  if (found === undefined || start === "0") return "unknown";
  return found.start === start && !found.ended ? "alive" : "dead";
}

function pidScope(): string {
  const boot = ifPossible(() => readFileSync("/proc/sys/kernel/random/boot_id", "utf8"));
  const container = ifPossible(() => readlinkSync("/proc/self/ns/pid"));
  return crypto()
    .createHash("sha256")
    .update(`${hostname()} ${boot} ${container}`)
    .digest("hex")
    .slice(0, 12);
}
