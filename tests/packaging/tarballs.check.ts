import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { packageNames } from "../../scripts/build/layout.js";
import { packTarballs } from "../../scripts/pack.ts";
import { installInto } from "../../scripts/package-manager.ts";
import { root } from "../../scripts/runtimes.ts";
import { assert, test } from "../support/index.ts";
import { testBundles } from "./bundles.ts";
import { evaluateInChromium } from "./chromium.ts";
import { expected } from "./consumer/expected.ts";
import { testDenoPermissions } from "./deno-permissions.ts";
import { testGuides } from "./guides.ts";
import { testImportIsInert } from "./inert-import.ts";
import { slow, testInstalled } from "./installed.ts";
import { testNeighbours } from "./neighbours.ts";
import { testNodePermissions } from "./node-permissions.ts";
import { createProject, succeed } from "./project.ts";
import { testUnderTestRunners } from "./test-runners.ts";

const project = createProject("@headrace/");
const tool = (name: string) => join(root, "tests/node_modules/.bin", name);
let tarballs: string[] = [];

test(
  "npm installs the tarballs, each with its build, its README and the licence",
  () => {
    tarballs = packTarballs(join(project.dir, "tarballs"));
    installInto(project.dir, [...tarballs, "@types/node@20"]);
    for (const name of packageNames) {
      const folder = join(project.dir, "node_modules/@headrace", name);
      assert.equal(
        readFileSync(join(folder, "LICENSE"), "utf8"),
        readFileSync(join(root, "LICENSE"), "utf8"),
      );
      assert.deepEqual(readdirSync(folder).sort(), [
        "LICENSE",
        "README.md",
        "dist",
        "package.json",
      ]);
    }
  },
  { timeout: 600_000 },
);

testInstalled(project);
testImportIsInert(project);
testDenoPermissions(project);
testNodePermissions(project);
testNeighbours(project);
testBundles(project);
testUnderTestRunners(project);
await testGuides(project);

for (const [index, name] of packageNames.entries()) {
  test(
    `publint passes @headrace/${name}`,
    (t) => succeed(t, [tool("publint"), "run", tarballs[index]!, "--strict"]),
    slow,
  );

  // The profile leaves out resolvers older than `exports` and than `require()` of ES modules.
  test(
    `arethetypeswrong passes @headrace/${name}`,
    (t) =>
      succeed(t, [
        tool("attw"),
        tarballs[index]!,
        "--profile",
        "esm-only",
        "--no-definitely-typed",
      ]),
    slow,
  );
}

test(
  "core, bundled alone, runs in Chromium",
  async (t) => {
    const code = bundle('export { result } from "./consumer/core.ts";', "browser");
    assert.deepEqual(await evaluateInChromium(t, code), expected);
  },
  slow,
);

test("a bundle holds only the features that it imports", () => {
  const marks = {
    parseCsv: "CsvParser",
    fetchStream: "redirects more than",
    write: "BlockWriter",
    receive: "maxFieldBytes",
    fileResponse: "application/vnd",
    walk: "picomatch",
    command: "ERR_COMMAND",
  };
  const featuresIn = (name: string) => {
    const entry = ["lines", "parseCsv", "fetchStream"].includes(name) ? "core" : "node";
    const code = bundle(`export { ${name} } from "@headrace/${entry}";`, "node");
    return Object.keys(marks).filter((feature) => code.includes(marks[feature]));
  };
  assert.deepEqual(featuresIn("lines"), []);
  assert.deepEqual(featuresIn("read"), []);
  for (const name of Object.keys(marks)) {
    assert.deepEqual(featuresIn(name), name === "receive" ? ["write", name] : [name], name);
  }
});

function bundle(contents: string, platform: "browser" | "node"): string {
  const stdin = { contents, resolveDir: project.dir };
  return buildSync({ stdin, bundle: true, format: "esm", platform, write: false }).outputFiles[0]!
    .text;
}
