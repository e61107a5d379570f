import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { readExports, type Section } from "./api-exports.ts";
import { type Topic, TopicReader } from "./api-model.ts";
import { headingOf, isValue, notice, type Page, PageWriter, sorted, typesIn } from "./api-page.ts";
import { anchorOf, paragraphs, table } from "./markdown.ts";
import { root } from "./runtimes.ts";

/**
 * The Markdown pages, by file name, for what the declaration files in `folder` export through
 * `entries` (specifier to file). It formats those files in place.
 */
export function renderReference(
  folder: string,
  entries: Record<string, string>,
): Record<string, string> {
  wrapLongLines(folder);
  return readExports(folder, entries, (sections, checker) => {
    const pages = pagesOf(sections, new TopicReader(checker, folder));
    return Object.fromEntries([
      ["README.md", renderIndex(pages)],
      ...pages.map((page) => [page.file, new PageWriter(page, pages).render()]),
    ]);
  });
}

// The compiler prints a signature on one line, however long it is.
function wrapLongLines(folder: string): void {
  const formatter = { indentStyle: "space", lineWidth: 100, expand: "never" };
  const config = { files: { includes: ["**/*.d.ts"] }, formatter };
  writeFileSync(join(folder, "biome.json"), JSON.stringify(config));
  const biome = join(root, "node_modules/@biomejs/biome/bin/biome");
  execFileSync(process.execPath, [biome, "format", "--write"], { cwd: folder, stdio: "pipe" });
}

function pagesOf(sections: Section[], reader: TopicReader): Page[] {
  const exportedIds = new Set(
    sections.flatMap(({ items }) => items.map(({ symbol }) => symbol.id)),
  );
  return sections.map(({ title, items }) => {
    const exported = new Map(items.map((item) => [item.symbol.id, reader.read(item, true)]));
    const unexported = new Map<number, Topic>();
    const visit = (topic: Topic) => {
      for (const type of typesIn(topic)) {
        if (exportedIds.has(type.symbol.id) || unexported.has(type.symbol.id)) continue;
        const reached = reader.read(type, false);
        unexported.set(type.symbol.id, reached);
        visit(reached);
      }
    };
    for (const topic of exported.values()) visit(topic);
    const file = `${title.replace(/^@[^/]*\//, "").replaceAll("/", "-")}.md`;
    return { specifier: title, file, exported, unexported };
  });
}

function renderIndex(pages: Page[]): string {
  const rows = pages.map(({ specifier, file, exported }) => ({
    "Entry point": `[\`${specifier}\`](${file})`,
    Exports: sorted(exported.values())
      .filter(isValue)
      .map((topic) => `[\`${topic.name}\`](${file}#${anchorOf(headingOf(topic))})`)
      .join(", "),
  }));
  const introduction = `Every export, with its types, options and defaults. The tests run each example, and \`// =>\` shows
what it prints. To learn how to do a job, start with the [guides](../../README.md#guides).`;
  return `${paragraphs(notice, "# API reference", introduction, table(rows))}\n`;
}
