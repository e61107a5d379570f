import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { packageNames, root } from "../../scripts/build/layout.js";
import { findFiles } from "../../scripts/find-files.ts";
import { anchorOf } from "../../scripts/markdown.ts";
import { assert, test } from "../support/index.ts";

function proseOf(path) {
  return readFileSync(path, "utf8").replace(/^ *(`{3,}).*\n[\s\S]*?^ *\1$/gm, "");
}

function headingAnchors(path) {
  return Array.from(proseOf(path).matchAll(/^#+ (.*)/gm), ([, heading]) => anchorOf(heading));
}

/** GitHub numbers a repeated heading: `errors`, `errors-1`. */
function anchorsOf(path) {
  return headingAnchors(path).map((anchor, index, all) => {
    const earlier = all.slice(0, index).filter((other) => other === anchor).length;
    return earlier > 0 ? `${anchor}-${earlier}` : anchor;
  });
}

/** The relative links of some pages that lead to no file, or to no heading in it. */
function brokenLinks(pages) {
  const anchors = new Map();
  const hasAnchor = (path, anchor) => {
    if (!anchors.has(path)) anchors.set(path, anchorsOf(path));
    return anchors.get(path).includes(anchor);
  };
  return pages.flatMap((page) => {
    const prose = proseOf(page).replace(/`[^`\n]*`/g, "");
    return Array.from(prose.matchAll(/(?<!\\)\]\((?!\w+:)([^)\s]*)\)/g), ([, link]) => link)
      .filter((link) => {
        const [file, anchor] = link.split("#");
        const path = file ? join(dirname(page), file) : page;
        return !link || !existsSync(path) || (anchor !== undefined && !hasAnchor(path, anchor));
      })
      .map((link) => `${relative(root, page)}: (${link})`);
  });
}

test("every relative link and anchor in the manual resolves", () => {
  const pages = [
    join(root, "README.md"),
    join(root, "CONTRIBUTING.md"),
    ...findFiles(join(root, "docs"), ".md"),
    ...packageNames.map((name) => join(root, "packages", name, "README.md")),
  ];
  assert.deepEqual(brokenLinks(pages), []);
});

test("no two headings of a reference page share an anchor", () => {
  const pages = findFiles(join(root, "docs/reference"), ".md");
  assert.ok(pages.length > 0);
  for (const page of pages) assert.deepEqual(anchorsOf(page), headingAnchors(page));
});

test("a link to a missing file or heading is found, and code is passed over", (t) => {
  writeFileSync(t.path("b.md"), "# Deno's `flags`, again\n## Twice\n## Twice\n```\n# code\n```\n");
  const good = "[a](b.md#denos-flags-again) [b](b.md#twice-1) [c](https://example.com) `d[0](e)`";
  writeFileSync(t.path("a.md"), `${good} [f](c.md) [\`g\`](b.md#code) [h](#twice) [i]()`);
  assert.deepEqual(
    brokenLinks([t.path("a.md")]).map((text) => text.split(": ")[1]),
    ["(c.md)", "(b.md#code)", "(#twice)", "()"],
  );
});
