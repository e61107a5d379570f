import {
  type ChildProcessWithoutNullStreams,
  type SpawnOptionsWithoutStdio,
  spawn,
} from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { root, typescriptCommand } from "../../scripts/runtimes.ts";
import { runtime } from "./runtime.ts";
import { isQuickRun, skipAsSlow, type TestContext } from "./test.ts";

export interface ScriptOptions {
  args?: string[];
  /** Defaults to the test's folder. */
  cwd?: string;
  /** Added to this process's environment. */
  env?: Record<string, string>;
  /** The arguments of bash's `ulimit`, such as `-n 64`, or `-f 8` for files of 8 KiB at most. */
  ulimit?: string;
  /** A command that gets the script's command line as its last arguments, such as `setpriv`. */
  launcher?: string[];
}

export interface ScriptResult {
  code: number | null;
  signal: NodeJS.Signals | null;
  stdout: string;
  stderr: string;
}

export interface Script {
  child: ChildProcessWithoutNullStreams;
  /** Resolves once the script has printed this to stdout, with all that it has printed. */
  printed(expected: string | RegExp): Promise<string>;
  exited: Promise<ScriptResult>;
}

/** Runs a script to its end. See `startScript`. */
export function runScript(
  t: TestContext,
  script: string | URL,
  { input, ...options }: ScriptOptions & { input?: string | Uint8Array } = {},
): Promise<ScriptResult> {
  const { child, exited } = startScript(t, script, options);
  child.stdin.end(input);
  return exited;
}

/**
 * Starts a file (a URL) or TypeScript source (a string) in a child process of the current runtime.
 * It can import what the tests can, and is killed if it outlives the test.
 */
export function startScript(
  t: TestContext,
  script: string | URL,
  options: ScriptOptions = {},
): Script {
  if (isQuickRun) skipAsSlow(t);
  const { args = [], cwd = t.dir, ulimit, launcher = [] } = options;
  const path = typeof script === "string" ? saveSource(t, script) : fileURLToPath(script);
  const command = [...launcher, ...typescriptCommand(runtime, process.execPath), path, ...args];
  const env = { ...process.env, ...options.env };
  if (ulimit) {
    // With SIGXFSZ ignored, a write past the size limit fails as it does on a full disk.
    command.unshift("bash", "-c", `trap '' XFSZ; ulimit ${ulimit} && exec "$@"`, "bash");
    if (ulimit.includes("f")) Object.assign(env, withoutCaches);
  }
  return startProcess(t, command, { cwd, env });
}

/** Starts any program, which is killed if it outlives the test. */
export function startProcess(
  t: TestContext,
  command: string[],
  options: SpawnOptionsWithoutStdio,
): Script {
  const child = spawn(command[0]!, command.slice(1), options);
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  // A script may end without reading its input.
  child.stdin.on("error", () => {});
  let ended = false;
  const exited = new Promise<ScriptResult>((resolve, reject) => {
    child.on("error", reject).on("close", (code, signal) => {
      ended = true;
      resolve({ code, signal, ...output });
    });
  });
  t.defer(() => {
    if (!ended) child.kill("SIGKILL");
    return exited;
  });
  async function printed(expected: string | RegExp): Promise<string> {
    const seen = () =>
      typeof expected === "string"
        ? output.stdout.includes(expected)
        : expected.test(output.stdout);
    while (!seen() && !ended) await Promise.race([once(child.stdout, "data"), exited]);
    if (seen()) return output.stdout;
    throw new Error(
      `The script ended before printing ${expected}:\n${output.stdout}${output.stderr}`,
    );
  }
  return { child, printed, exited };
}

// A limit on file size would leave cut-off cache and coverage files for other processes to read.
const withoutCaches = {
  NODE_V8_COVERAGE: "",
  TSX_DISABLE_CACHE: "1",
  BUN_RUNTIME_TRANSPILER_CACHE_PATH: "0",
  DENO_DIR: "/dev/null/deno",
};

/** Saves a script outside the test's folder, which tests list to see that nothing was left behind. */
function saveSource(t: TestContext, source: string): string {
  const folder = mkdtempSync(join(tmpdir(), "script-"));
  t.defer(() => rmSync(folder, { recursive: true }));
  symlinkSync(join(root, "tests/node_modules"), join(folder, "node_modules"));
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  writeFileSync(join(folder, "script.ts"), source);
  return join(folder, "script.ts");
}
