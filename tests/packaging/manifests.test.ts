import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/runtimes.ts";
import { packageNames, publicEntryPoints, readManifest } from "../../scripts/workspace.ts";
import { assert, test } from "../support/index.ts";

const all = readManifest(".");
const packages = packageNames.map((name) => readManifest(`packages/${name}`));

test("the packages share one version", () => {
  for (const { name, version } of packages) assert.is(version, all.version, name);
});

test("the root package depends on just what the packages do", () => {
  const foreign = packages
    .flatMap(({ dependencies = {} }) => Object.entries(dependencies))
    .filter(([name]) => !name.startsWith("@headrace/"));
  assert.equal(all.dependencies, Object.fromEntries(foreign));
});

test("the root package offers every public entry point, and no other", () => {
  const expected = publicEntryPoints().map(({ specifier, name, module }) => [
    specifier.replace("@headrace", "."),
    `./dist/${name}/${module}.js`,
  ]);
  assert.equal(all.exports, Object.fromEntries(expected));
});

test("each package publishes the entry points that the workspace resolves", () => {
  for (const { exports, publishConfig } of packages) {
    const built = JSON.stringify(exports)
      .replaceAll("./src/", "./dist/")
      .replaceAll('.ts"', '.js"');
    assert.equal(publishConfig?.exports, JSON.parse(built));
  }
});

test("the lockfile names no registry", () => {
  const lockfile = readFileSync(join(root, "pnpm-lock.yaml"), "utf8");
  assert.equal(lockfile.match(/^(?! *deprecated:).*https?:\/\/.*/gm), null);
});

test("each package depends only on those before it, and core on nothing", () => {
  for (const [index, { name, dependencies = {} }] of packages.entries()) {
    assert.equal(
      Object.keys(dependencies).filter((dependency) => dependency.startsWith("@headrace/")),
      packages.slice(0, index).map((earlier) => earlier.name),
      name,
    );
  }
  assert.is(packages[0]!.dependencies, undefined);
});
