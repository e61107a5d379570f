import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { transpileWorkspace } from "../../scripts/transpile.ts";
import { runtime, type TestContext } from "../support/index.ts";
import type { Block } from "./blocks.ts";
import { findTypeErrors } from "./check-types.ts";
import { type LoadedFixture, settingOf } from "./load-fixtures.ts";
import { type Program, runBlock, type Target } from "./run-block.ts";

const workspace: Target = {
  runtime,
  binary: process.execPath,
  folder: () => join(compiledWorkspace(), "tests"),
  // Types are the same everywhere.
  checksTypes: runtime === "node",
};

/** Gives a test body for each of `blocks`, or none where the block is for another runtime. */
export function blockTests(
  blocks: Block[],
  fixtures: LoadedFixture[],
  target = workspace,
): Map<Block, (t: TestContext) => unknown> {
  const tests = new Map<Block, (t: TestContext) => unknown>();
  const programs: Program[] = [];
  let typeErrors: Map<Program, string[]> | undefined;
  for (const block of blocks) {
    let program: Program;
    try {
      program = { ...block, setting: settingOf(block, fixtures) };
    } catch (syntaxError) {
      tests.set(block, () => Promise.reject(syntaxError));
      continue;
    }
    programs.push(program);
    const runsHere = program.setting.runtimes?.includes(target.runtime) ?? true;
    if (!runsHere && !target.checksTypes) continue;
    tests.set(block, async (t) => {
      if (target.checksTypes) {
        typeErrors ??= findTypeErrors(programs, t.dir);
        const errors = typeErrors.get(program)!;
        if (errors.length > 0) throw new Error(errors.join("\n"));
      }
      const modules = programs.filter(
        ({ document, fileName }) => fileName && document === block.document,
      );
      if (runsHere) await runBlock(t, program, modules, target);
    });
  }
  return tests;
}

let mirror: string | undefined;

// Compiled once, the packages start several times faster than through a loader.
function compiledWorkspace(): string {
  if (mirror) return mirror;
  const folder = mkdtempSync(join(tmpdir(), "headrace-docs-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  transpileWorkspace(folder, "tests");
  mirror = folder;
  return mirror;
}
