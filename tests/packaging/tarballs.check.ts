import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { installInto, packTarballs } from "../../scripts/pack.ts";
import { root } from "../../scripts/runtimes.ts";
import { packageNames } from "../../scripts/workspace.ts";
import { assert, test } from "../support/index.ts";
import { evaluateInChromium } from "./chromium.ts";
import { expected } from "./consumer/expected.ts";
import { testDenoPermissions } from "./deno-permissions.ts";
import { testGuides } from "./guides.ts";
import { testImportIsInert } from "./inert-import.ts";
import { slow, testInstalled } from "./installed.ts";
import { createProject, succeed } from "./project.ts";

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
      assert.is(
        readFileSync(join(folder, "LICENSE"), "utf8"),
        readFileSync(join(root, "LICENSE"), "utf8"),
      );
      assert.equal(readdirSync(folder).sort(), ["LICENSE", "README.md", "dist", "package.json"]);
    }
  },
  { timeout: 600_000 },
);

testInstalled(project);
testImportIsInert(project);
testDenoPermissions(project);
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
    const { code } = bundle('export { result } from "./consumer/core.ts";');
    assert.equal(await evaluateInChromium(t, code), expected);
  },
  slow,
);

test("importing only lines does not pull in CSV", () => {
  const csvModules = (name: string) =>
    bundle(`export { ${name} } from "@headrace/core";`).modules.filter((path) => /csv/i.test(path));
  assert.not.equal(csvModules("parseCsv"), []);
  assert.equal(csvModules("lines"), []);
});

function bundle(contents: string): { code: string; modules: string[] } {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: project.dir },
    absWorkingDir: project.dir,
    bundle: true,
    format: "esm",
    platform: "browser",
    metafile: true,
    write: false,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0]!.inputs);
  const modules = inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([path]) => path);
  return { code: outputFiles[0]!.text, modules };
}
