import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { root } from "../../scripts/runtimes.ts";

// Bundled CommonJS dependencies still ask for Node's own modules.
const BANNER =
  'const require = globalThis.process.getBuiltinModule("module").createRequire(import.meta.url);';

/** Makes one JavaScript file in `dir`, which starts several times faster than the sources do. */
export function bundle(entry: string, dir: string, moreFlags: string[] = []): string {
  const script = join(dir, "bundle.mjs");
  const flags = [
    "--bundle",
    "--platform=node",
    "--format=esm",
    "--log-level=error",
    "--conditions=headrace-source",
    ...moreFlags,
  ];
  execFileSync(
    join(root, "tests/node_modules/.bin/esbuild"),
    [entry, ...flags, `--banner:js=${BANNER}`, `--outfile=${script}`],
    { cwd: root },
  );
  return script;
}
