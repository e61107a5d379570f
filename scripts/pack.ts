import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { packageNames, readManifest, root } from "./build/layout.js";
import { ownPnpm } from "./package-manager.ts";

/** Packs the packages as they would be published, and gives the paths of the tarballs. */
export function packTarballs(destination: string): string[] {
  const [pnpm, ...args] = ownPnpm();
  return packageNames.map((name) => {
    const cwd = join(root, "packages", name);
    execFileSync(pnpm!, [...args, "pack", "--pack-destination", destination], {
      cwd,
      encoding: "utf8",
      stdio: "pipe",
    });
    return join(destination, `headrace-${name}-${readManifest(`packages/${name}`).version}.tgz`);
  });
}
