// The `prepare` script of each package. pnpm runs it at every install of a workspace that has the
// package, ours or a user's, and before packing.
import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import process from "node:process";
import { readManifest, resolveFrom, root } from "./layout.js";
import { buildPackage } from "./package.js";

const name = basename(process.cwd());
const distOf = (/** @type {string} */ one) => join(root, "packages", one, "dist");

// pnpm links the peers by itself. As devDependencies they would be removed by --prod.
for (const peer of Object.keys(readManifest(`packages/${name}`).peerDependencies ?? {})) {
  try {
    resolveFrom(name, `${peer}/package.json`);
  } catch (cause) {
    throw new Error(
      `@headrace/${name} cannot find its peer ${peer}. Set autoInstallPeers to true, or add "${peer}": "workspace:*" to the dependencies of the workspace's root.`,
      { cause },
    );
  }
}

if (existsSync("node_modules/rolldown")) await buildPackage(name, distOf);
// An install with --prod removes the build tools, and keeps what they have built.
else if (!existsSync(join(distOf(name), "index.d.ts"))) {
  throw new Error(
    `@headrace/${name} needs its devDependencies to build. Run pnpm install once without --prod.`,
  );
}
