import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { packageNames } from "../../scripts/build/layout.js";
import { findFiles } from "../../scripts/find-files.ts";
import { root } from "../../scripts/runtimes.ts";

export interface Block {
  /** The page or source file, from the root of the checkout. */
  document: string;
  /** The line of the opening fence. */
  line: number;
  code: string;
  /** The name in a first line such as `// resize.ts`, under which the page's blocks find this one. */
  fileName: string | undefined;
}

/** Every TypeScript block of the READMEs, the guides and the packages' doc comments. */
export function findBlocks(): Block[] {
  const reference = join(root, "docs/reference");
  const paths = [
    join(root, "README.md"),
    // The reference repeats the doc comments' examples, which are found below.
    ...findFiles(join(root, "docs"), ".md").filter((path) => dirname(path) !== reference),
    ...packageNames.flatMap((name) => [
      join(root, "packages", name, "README.md"),
      ...findFiles(join(root, "packages", name, "src"), ".ts"),
    ]),
  ];
  return paths
    .filter((path) => existsSync(path))
    .flatMap((path) => parseBlocks(relative(root, path), readFileSync(path, "utf8")));
}

export function parseBlocks(document: string, text: string): Block[] {
  const markdown = document.endsWith(".ts") ? text.replace(/^[ \t]*\* ?/gm, "") : text;
  const fences = markdown.matchAll(/^ *```(?:ts|typescript)\b.*\n([\s\S]*?)^ *```/gm);
  return Array.from(fences, ({ 1: code = "", index }) => ({
    document,
    line: markdown.slice(0, index).split("\n").length,
    code,
    fileName: /^ *\/\/ ([\w-]+\.[jt]s)\b/.exec(code)?.[1],
  }));
}

export function titleOf({ document, line }: Block): string {
  return `${document}:${line}`;
}
