import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import process from "node:process";
import { buildSync } from "esbuild";
import { findFiles } from "../../scripts/find-files.ts";
import { root } from "../../scripts/runtimes.ts";
import { assert, type TestContext } from "../support/index.ts";
import { startProcess } from "../support/script.ts";

/** A user's project outside the checkout. */
export interface Project {
  dir: string;
  /** What the specifiers start with: `@headrace/` or `headrace/`. */
  scope: string;
}

/** Makes a project that holds the examples and the sample consumer, and lasts as long as this process. */
export function createProject(scope: string, subfolder = ""): Project {
  const top = mkdtempSync(join(tmpdir(), "headrace-user-"));
  process.on("exit", () => rmSync(top, { recursive: true }));
  const dir = join(top, subfolder);
  for (const folder of ["examples", "tests/packaging/consumer"]) {
    for (const path of [".ts", ".js"].flatMap((suffix) => findFiles(join(root, folder), suffix))) {
      const copy = join(dir, relative(dirname(join(root, folder)), path));
      mkdirSync(dirname(copy), { recursive: true });
      writeFileSync(copy, readFileSync(path, "utf8").replaceAll('"@headrace/', `"${scope}`));
    }
  }
  return { dir, scope };
}

/** Turns one of the project's programs into JavaScript that imports the installed packages. */
export function compile({ dir }: Project, program: string): string {
  const outfile = join(dir, program.replace(/\.ts$/, ".js"));
  buildSync({
    entryPoints: [join(dir, program)],
    outfile,
    bundle: true,
    packages: "external",
    format: "esm",
    platform: "node",
    target: "node20",
  });
  return outfile;
}

/** Runs a command that must succeed, and gives what it printed. */
export async function succeed(t: TestContext, command: string[], cwd = t.dir): Promise<string> {
  const { child, exited } = startProcess(t, command, { cwd });
  child.stdin.end();
  const { code, stdout, stderr } = await exited;
  assert.equal(code, 0, `${command.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}
