import { readFileSync } from "node:fs";
import { join } from "node:path";
import {
  packageNames,
  publicEntryPoints,
  readManifest,
  SOURCE_CONDITION,
} from "../../scripts/build/layout.js";
import { root } from "../../scripts/runtimes.ts";
import { assert, lacks, test } from "../support/index.ts";

const all = readManifest(".");
const packages = packageNames.map((name) => readManifest(`packages/${name}`));

test("the packages share one version", () => {
  for (const { name, version } of packages) assert.equal(version, all.version, name);
});

test("the root package depends on just what the packages do", () => {
  const foreign = packages
    .flatMap(({ dependencies = {} }) => Object.entries(dependencies))
    .filter(([name]) => !name.startsWith("@headrace/"));
  assert.deepEqual(all.dependencies, Object.fromEntries(foreign));
});

test("the root package offers every public entry point, and no other", () => {
  const expected = publicEntryPoints().map(({ specifier, name, module }) => [
    specifier.replace("@headrace", "."),
    `./dist/${name}/${module}.js`,
  ]);
  assert.deepEqual(all.exports, Object.fromEntries(expected));
});

test("each package publishes the entry points that the workspace resolves", () => {
  for (const { exports, publishConfig } of packages) {
    const built = Object.entries(exports).flatMap(([subpath, target]) => {
      if (typeof target === "string") return [[subpath, target]];
      if (!target.default) return [];
      assert.equal(target.default, target[SOURCE_CONDITION].replace(/src(.*)ts$/, "dist$1js"));
      return [[subpath, target.default]];
    });
    assert.deepEqual(publishConfig?.exports, Object.fromEntries(built));
  }
});

test("the root package has no script that would make an install from git fetch our tools", () => {
  const triggers = /^(build|prepare|prepack|prepublish|publish|(pre|post)?install)$/;
  assert.deepEqual(
    Object.keys(all.scripts).filter((name) => triggers.test(name)),
    [],
  );
});

test("the lockfile names no registry", () => {
  const lockfile = readFileSync(join(root, "pnpm-lock.yaml"), "utf8");
  assert.deepEqual(lockfile.match(/^(?! *deprecated:).*https?:\/\/.*/gm), null);
});

test("each package has those before it as peers, so that no second copy is installed", () => {
  for (const [index, { name, dependencies = {}, peerDependencies = {} }] of packages.entries()) {
    lacks(Object.keys(dependencies).join(), "@headrace/");
    assert.deepEqual(
      Object.keys(peerDependencies),
      packages.slice(0, index).map((earlier) => earlier.name),
      name,
    );
  }
  assert.equal(packages[0]!.dependencies, undefined);
});
