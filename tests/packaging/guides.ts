import { mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { readManifest } from "../../scripts/build/layout.js";
import { binaryOf, root } from "../../scripts/runtimes.ts";
import { findBlocks, titleOf } from "../docs/blocks.ts";
import { loadFixtures } from "../docs/load-fixtures.ts";
import { blockTests } from "../docs/test-blocks.ts";
import { test } from "../support/index.ts";
import type { Project } from "./project.ts";

/** Runs the code of the READMEs and the guides on the installed packages, on every runtime. */
export async function testGuides(project: Project): Promise<void> {
  const blocks = findBlocks().filter(({ document }) => document.endsWith(".md"));
  const fixtures = (await loadFixtures()).map((fixture) => {
    if (fixture instanceof Error) throw fixture;
    return fixture;
  });
  const folder = withOtherLibraries(project, "guides");
  for (const runtime of ["node", "deno", "bun"] as const) {
    const target = { runtime, binary: binaryOf(runtime), folder: () => folder, checksTypes: false };
    for (const [block, body] of blockTests(blocks, fixtures, target)) {
      test(`${titleOf(block)} runs from the tarballs on ${runtime}`, body, { timeout: 45_000 });
    }
  }
}

/** A subfolder in which programs find Express and the like, but our packages cannot lean on them. */
export function withOtherLibraries({ dir }: Project, subfolder: string): string {
  const folder = join(dir, subfolder);
  for (const name of Object.keys(readManifest("tests").devDependencies ?? {})) {
    const link = join(folder, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(join(root, "tests/node_modules", name)), link);
  }
  return folder;
}
