// node mirror.js FOLDER
// Bundles each package into FOLDER/packages/NAME/dist, without declarations.
import { rmSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { bundleCode } from "./code.js";
import { packageNames } from "./layout.js";

for (const name of packageNames) {
  const dist = join(String(process.argv[2]), "packages", name, "dist");
  rmSync(dist, { recursive: true, force: true });
  await bundleCode(name, dist);
}
