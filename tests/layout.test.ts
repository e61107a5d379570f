// The rules of docs/architecture.md about which source may import which.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import * as internal from "@headrace/core/internal";
import { packageNames, root } from "../scripts/build/layout.js";
import { findFiles } from "../scripts/find-files.ts";
import { assert, test } from "./support/index.ts";

// Imports of types count too, since a reader has to follow them.
const imports = packageNames.flatMap((name) =>
  findFiles(join(root, "packages", name, "src"), ".ts").flatMap((file) =>
    Array.from(readFileSync(file, "utf8").matchAll(/(?:from |import\()"([^"]+)"/g))
      .filter(([, specifier]) => specifier.startsWith("."))
      .map(([, specifier]) => [
        relative(root, file),
        relative(root, join(dirname(file), specifier)),
      ]),
  ),
);

/**
 * The arrow that an import draws between two parts of the innermost folder that holds both files.
 * A part is a subfolder with all that is in it, or the folder's own files together. At the top of a
 * package each file is a part by itself, since entry points and foundations both lie there.
 */
function arrowOf(importer, imported) {
  const [from, to] = [importer.split(sep), imported.split(sep)];
  const depth = from.findIndex((name, index) => name !== to[index]);
  const partOf = (path) =>
    depth === path.length - 1 && path[depth - 1] !== "src"
      ? `${path.slice(0, depth).join("/")}/*.ts`
      : path.slice(0, depth + 1).join("/");
  return [partOf(from), partOf(to)];
}

/** The imports whose arrows lie on a cycle. */
function cyclicImports(all) {
  const arrows = all.map(([importer, imported]) => arrowOf(importer, imported));
  const leadsTo = (start, goal) => {
    const reached = new Set([start]);
    for (const part of reached) for (const [from, to] of arrows) if (from === part) reached.add(to);
    return reached.has(goal);
  };
  return all.filter((_, index) => {
    const [from, to] = arrows[index];
    return from !== to && leadsTo(to, from);
  });
}

test("every arrow between folders runs one way", () => {
  assert.ok(imports.length > 500);
  assert.deepEqual(
    cyclicImports(imports).map((files) => files.join(" imports ")),
    [],
  );
});

test("a cycle is found between folders, even where no two files form one", () => {
  const cycle = [
    [join("src", "a", "one.ts"), join("src", "b", "deep", "one.ts")],
    [join("src", "b", "two.ts"), join("src", "a", "two.ts")],
  ];
  const harmless = [join("src", "b", "two.ts"), join("src", "b", "deep", "one.ts")];
  assert.deepEqual(cyclicImports([...cycle, harmless]), cycle);
});

test("core shares with the other packages just what docs/internals.md describes", () => {
  const page = readFileSync(join(root, "docs/internals.md"), "utf8").split("## Other entries")[0];
  const useColumn = Array.from(page.matchAll(/^\|[^|]*\|([^|]*)\|/gm), ([, cell]) => cell).join();
  const described = Array.from(useColumn.matchAll(/`(\w+)`/g), ([, name]) => name);
  assert.deepEqual(Object.keys(internal).sort(), described.sort());
});

test("the files that docs/architecture.md points to exist", () => {
  const page = readFileSync(join(root, "docs/architecture.md"), "utf8");
  const paths = Array.from(page.matchAll(/`((?:core|node)\/src\/[^`]+)`/g), ([, path]) => path);
  assert.ok(paths.length > 10);
  assert.deepEqual(
    paths.filter((path) => !existsSync(join(root, "packages", path))),
    [],
  );
});
