// The first half of `pnpm start`. The example reports its peak memory, to which a TypeScript loader
// in each of its threads would add more than the job itself takes.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { findFiles } from "./find-files.ts";
import { root } from "./runtimes.ts";
import { transpileWorkspace } from "./transpile.ts";

const target = join(root, "node_modules/.cache/headrace");
mkdirSync(target, { recursive: true });
transpileWorkspace(target, "examples", findFiles(join(root, "examples"), ".ts"));
