// pnpm dist
// Rebuilds the checked-in `dist`, which is what an install from git gets.
import { join } from "node:path";
import { buildAllInOne } from "./all-in-one.ts";
import { root } from "./build/layout.js";

await buildAllInOne(join(root, "dist"));
