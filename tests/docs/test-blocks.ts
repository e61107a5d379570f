import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { transpileWorkspace } from "../../scripts/transpile.ts";
import { runtime, type TestContext } from "../support/index.ts";
import type { Block } from "./blocks.ts";
import { findTypeErrors } from "./check-types.ts";
import { type LoadedFixture, settingOf } from "./load-fixtures.ts";
import { type Program, runBlock } from "./run-block.ts";

/**
 * Gives a test body for each of `blocks`, or none where the block is for another runtime. Types
 * are the same everywhere, so they are checked on Node alone.
 */
export function blockTests(
  blocks: Block[],
  fixtures: LoadedFixture[],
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
    const runsHere = program.setting.runtimes?.includes(runtime) ?? true;
    if (!runsHere && runtime !== "node") continue;
    tests.set(block, async (t) => {
      if (runtime === "node") {
        typeErrors ??= findTypeErrors(programs, t.dir);
        const errors = typeErrors.get(program)!;
        if (errors.length > 0) throw new Error(errors.join("\n"));
      }
      const modules = programs.filter(
        ({ document, fileName }) => fileName && document === block.document,
      );
      if (runsHere) await runBlock(t, program, modules, join(compiledWorkspace(), "tests"));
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
