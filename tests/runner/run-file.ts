import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { type RuntimeName, root, typescriptCommand } from "../../scripts/runtimes.ts";
import { type Result, readEvents, type TestEvent } from "./events.ts";

export interface FileOptions {
  /** The runtime's executable, if not the usual one. */
  binary?: string;
  env?: Record<string, string>;
  /** Milliseconds that a process gets to exit, or to report a test that has timed out. */
  grace?: number;
  signal?: AbortSignal;
}

const entry = fileURLToPath(new URL("entry.ts", import.meta.url));
const loadTimeout = 120_000;

/** Runs a test file, or several, in a new process. Whatever goes wrong comes back as a failed result. */
export async function runFile(
  file: string | string[],
  runtime: RuntimeName,
  { binary, env, grace = 10_000, signal }: FileOptions = {},
): Promise<{ results: Result[]; output: string }> {
  const folder = mkdtempSync(join(tmpdir(), "headrace-"));
  const eventsPath = join(folder, "events");
  const outputPath = join(folder, "output");
  writeFileSync(eventsPath, "");
  const output = openSync(outputPath, "a");
  const [program, ...flags] = typescriptCommand(runtime, binary);
  const child = spawn(program!, [...flags, entry, file].flat(), {
    cwd: join(root, "tests"),
    env: { ...process.env, ...env, NO_COLOR: "1", HEADRACE_TEST_EVENTS: eventsPath },
    stdio: ["ignore", output, output],
    // A process group of its own, so that what a failed test started can be ended with it.
    detached: true,
  });
  const kill = () => killGroup(child.pid);
  signal?.addEventListener("abort", kill);

  let hung = false;
  let seen = 0;
  let deadline = Date.now() + loadTimeout;
  const watchdog = setInterval(() => {
    const events = readEvents(eventsPath);
    if (events.length > seen) {
      seen = events.length;
      deadline = Date.now() + grace + 2 * (unfinishedTest(events)?.timeout ?? 0);
    } else if (Date.now() > deadline) {
      hung = true;
      kill();
    }
  }, 250);

  try {
    const [code, killedBy] = await once(child, "exit");
    const results = judge(readEvents(eventsPath), hung, killedBy ?? code);
    return { results, output: readFileSync(outputPath, "utf8") };
  } finally {
    clearInterval(watchdog);
    signal?.removeEventListener("abort", kill);
    kill();
    closeSync(output);
    rmSync(folder, { recursive: true });
  }
}

function judge(events: TestEvent[], hung: boolean, status: number | string): Result[] {
  const results: Result[] = events.filter((event) => event.type === "end");
  const fail = (title: string, detail: string) =>
    results.push({ title, outcome: "failed", detail });
  if (!events.some((event) => event.type === "done")) {
    const title = unfinishedTest(events)?.title ?? wholeFile;
    fail(title, hung ? "The process hung and was killed." : `The process ended early (${status}).`);
  } else if (hung) {
    fail(wholeFile, "The process did not exit by itself: a timer, socket or worker is left.");
  } else if (status !== 0 && !results.some((result) => result.outcome === "failed")) {
    fail(wholeFile, `The process ended with ${status} after its tests.`);
  }
  return results;
}

const wholeFile = "the file as a whole";

function unfinishedTest(events: TestEvent[]) {
  const index = events.findLastIndex((event) => event.type === "start");
  const start = events[index];
  if (start?.type !== "start") return undefined;
  const ended = events.slice(index).some((e) => e.type === "end" && e.title === start.title);
  return ended ? undefined : start;
}

function killGroup(pid: number | undefined): void {
  try {
    if (pid) process.kill(-pid, "SIGKILL");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ESRCH") throw error;
  }
}
