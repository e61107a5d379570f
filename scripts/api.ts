// pnpm api [--update]
// Compares the public API with its checked-in report and reference, and looks for exports that lack
// their docs.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { parseArgs } from "node:util";
import { buildAllInOne } from "./all-in-one.ts";
import { renderReference } from "./api-reference.ts";
import { describeApi } from "./api-report.ts";
import { publicEntryPoints } from "./build/layout.js";
import { root } from "./runtimes.ts";

const { values } = parseArgs({ options: { update: { type: "boolean" } } });
const scratch = mkdtempSync(join(tmpdir(), "headrace-api-"));
try {
  const dist = join(scratch, "dist");
  await buildAllInOne(dist);
  const entries = Object.fromEntries(
    publicEntryPoints().map(({ specifier, name, module }) => [specifier, `${name}/${module}.d.ts`]),
  );
  const { report, undocumented } = describeApi(dist, entries);
  writeFileSync(join(scratch, "report"), report);
  mkdirSync(join(scratch, "reference"));
  for (const [name, page] of Object.entries(renderReference(dist, entries))) {
    writeFileSync(join(scratch, "reference", name), page);
  }
  const problems = [
    ...compare(
      "packages/public-api.txt",
      join(scratch, "report"),
      "The public API has changed. If that is meant, run `pnpm api --update`.",
    ),
    ...compare(
      "docs/reference",
      join(scratch, "reference"),
      "The API reference is stale. Run `pnpm api --update`.",
    ),
    ...undocumented,
  ];
  console.log(
    problems.join("\n") || "The public API is documented, and matches its report and reference.",
  );
  process.exitCode = problems.length > 0 ? 1 : 0;
} finally {
  rmSync(scratch, { recursive: true });
}

/** How a checked-in file or folder differs from the fresh one, and then `advice`. */
function compare(checkedIn: string, fresh: string, advice: string): string[] {
  const path = join(root, checkedIn);
  if (values.update) {
    rmSync(path, { recursive: true, force: true });
    cpSync(fresh, path, { recursive: true });
  }
  const { status, stdout } = spawnSync("diff", ["-ruN", path, fresh], { encoding: "utf8" });
  return status === 0 ? [] : [stdout, advice];
}
