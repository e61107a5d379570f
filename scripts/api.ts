// pnpm api [--update]
// Compares the public API with its checked-in report, and looks for exports that lack their docs.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { parseArgs } from "node:util";
import { buildAllInOne } from "./all-in-one.ts";
import { describeApi } from "./api-report.ts";
import { publicEntryPoints } from "./build/layout.js";
import { root } from "./runtimes.ts";

const { values } = parseArgs({ options: { update: { type: "boolean" } } });
const reportPath = join(root, "packages/public-api.txt");
const scratch = mkdtempSync(join(tmpdir(), "headrace-api-"));
try {
  await buildAllInOne(join(scratch, "dist"));
  const { report, undocumented } = describeApi(
    join(scratch, "dist"),
    Object.fromEntries(
      publicEntryPoints().map(({ specifier, name, module }) => [
        specifier,
        `${name}/${module}.d.ts`,
      ]),
    ),
  );
  if (values.update) writeFileSync(reportPath, report);
  const diff = spawnSync("diff", ["-uN", reportPath, "-"], { input: report, encoding: "utf8" });
  const problems = [...undocumented];
  if (diff.status !== 0) {
    problems.unshift(
      diff.stdout,
      "The public API has changed. If that is meant, run `pnpm api --update`.",
    );
  }
  console.log(problems.join("\n") || "The public API is documented and matches its report.");
  process.exitCode = problems.length > 0 ? 1 : 0;
} finally {
  rmSync(scratch, { recursive: true });
}
