import { readFileSync, readlinkSync } from "node:fs";
import { hostname } from "node:os";
import process from "node:process";
import { crypto } from "../system/builtins.ts";
import { ifPossible, inspect } from "../system/proc.ts";
import { mayInspectSystem } from "../system/runtime.ts";
import { codeOf } from "../system/system-error.ts";

const TAG = /^([0-9a-f]{12})-([1-9]\d*)-(\d+)$/;
let own: string | undefined;

/**
 * Names this process in the temp files and locks that it makes: `SPACE-PID-START`. The space is the
 * machine, boot and container in which the id means something. The start time tells a process from
 * a later one with the same id.
 */
export function ownerTag(): string {
  own ??= mayInspectSystem()
    ? `${space()}-${process.pid}-${inspect(process.pid)?.start ?? 0}`
    : `${crypto().randomBytes(6).toString("hex")}-${process.pid}-0`;
  return own;
}

/** Says `alive` or `dead` only where that is certain. */
export function ownerState(tag: string): "alive" | "dead" | "unknown" {
  if (tag === ownerTag()) return "alive";
  const [, tagSpace, pid, start] = TAG.exec(tag) ?? [];
  if (!ownerTag().startsWith(`${tagSpace}-`)) return "unknown";
  try {
    process.kill(Number(pid), 0);
  } catch (error) {
    if (codeOf(error) === "ESRCH") return "dead";
  }
  const found = inspect(Number(pid));
  if (found === undefined || start === "0") return "unknown";
  return found.start === start && !found.ended ? "alive" : "dead";
}

function space(): string {
  const boot = ifPossible(() => readFileSync("/proc/sys/kernel/random/boot_id", "utf8"));
  const container = ifPossible(() => readlinkSync("/proc/self/ns/pid"));
  return crypto()
    .createHash("sha256")
    .update(`${hostname()} ${boot} ${container}`)
    .digest("hex")
    .slice(0, 12);
}
