import { execFileSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { root, SOURCE_CONDITION } from "./build/layout.js";
import { findTool, MissingProgram } from "./find-tool.ts";

export { root };

// Each Deno that is started from here would otherwise ask its makers' server for a newer version.
process.env.DENO_NO_UPDATE_CHECK = "1";

/** `node` is the Node that runs this script; `node24` and `node26` come from conda-forge on first use. */
export const runtimeNames = ["node", "node24", "node26", "deno", "bun"] as const;
export type RuntimeName = (typeof runtimeNames)[number];

/** Checks the values of a `--runtime` option, which may be repeated or hold a list. */
export function parseRuntimes(
  values: string[] | undefined,
  fallback: RuntimeName[],
): RuntimeName[] {
  if (!values) return fallback;
  return values
    .flatMap((value) => value.split(","))
    .map((value) => {
      const name = runtimeNames.find((known) => known === value);
      if (name) return name;
      throw new RangeError(`Unknown runtime "${value}". Choose from ${runtimeNames.join(", ")}.`);
    });
}

/** The command line that runs JavaScript on a runtime, up to the script's path. */
export function javascriptCommand(name: RuntimeName, binary = binaryOf(name)): string[] {
  // Without these flags, Deno and Bun would fetch a missing package from the registry.
  if (name === "deno") return [binary, "run", "-A", "--node-modules-dir=manual", "--no-lock"];
  return name === "bun" ? [binary, "--no-install"] : [binary];
}

/** The same for the workspace's TypeScript, with the garbage collector exposed. */
export function typescriptCommand(name: RuntimeName, binary = binaryOf(name)): string[] {
  const command = [...javascriptCommand(name, binary), `--conditions=${SOURCE_CONDITION}`];
  if (name === "deno") return [...command, "--v8-flags=--expose-gc"];
  if (name === "bun") return command;
  const register = new URL("register.js", import.meta.url).href;
  return [...command, "--expose-gc", "--enable-source-maps", "--import", register];
}

/** The runtime's own executable: the launchers in `.bin` would put a process in between. */
export function binaryOf(name: RuntimeName): string {
  if (name === "node") return process.execPath;
  if (name === "node24" || name === "node26") return installNode(name.slice("node".length));
  const path = name === "deno" ? "deno/deno" : "bun/bin/bun.exe";
  return realpathSync(join(root, "tests/node_modules", path));
}

function installNode(version: string): string {
  const prefix = join(tmpdir(), `headrace-node${version}`);
  const binary = join(prefix, "bin/node");
  if (existsSync(binary)) return binary;
  const micromamba = findTool("micromamba");
  if (!micromamba) throw new MissingProgram(`Node ${version} needs micromamba to be installed`);
  const channel = ["--override-channels", "--channel", "conda-forge"];
  const args = ["create", "--yes", "--prefix", prefix, ...channel, `nodejs=${version}`];
  execFileSync(micromamba, args, { stdio: "pipe" });
  return binary;
}
