import { type Checker, SymbolFlags } from "typescript/sync";
import { missingDocs, missingMemberDocs } from "./api-docs.ts";
import { type Item, identifiersIn, itemOf, readExports, target } from "./api-exports.ts";

const heading = `// The public API, as users' compilers see it. Written by \`pnpm api --update\`.
// A change here is a change to what every release promises.`;

/**
 * Describes what the declaration files in `folder` offer through `entries` (specifier to file):
 * every export, then every type that those reach without being exported themselves.
 */
export function describeApi(
  folder: string,
  entries: Record<string, string>,
): { report: string; undocumented: string[] } {
  return readExports(folder, entries, (sections, checker) => {
    const exported = sections.flatMap(({ items }) => items);
    const reached = reachedFrom(exported, checker, folder);
    const text = [
      ...sections,
      { title: "Reached from the above, but not exported", items: reached },
    ].flatMap(({ title, items }) => [`// ===== ${title}`, ...printSorted(items)]);
    const undocumented = [
      ...exported.flatMap(missingDocs),
      ...[...exported, ...reached].flatMap(missingMemberDocs),
    ];
    return {
      report: `${[heading, ...text].join("\n\n")}\n`,
      undocumented: [...new Set(undocumented)],
    };
  });
}

function reachedFrom(exported: Item[], checker: Checker, folder: string): Item[] {
  const items = new Map(exported.map((item) => [item.symbol.id, item]));
  const exportCount = items.size;
  for (const { nodes } of items.values()) {
    for (const found of checker.getSymbolAtLocation(nodes.flatMap(identifiersIn))) {
      const symbol = found && target(found, checker);
      if (symbol && !items.has(symbol.id))
        items.set(symbol.id, itemOf(symbol.name, symbol, folder));
    }
  }
  return [...items.values()].slice(exportCount).filter(({ nodes }) => nodes.length > 0);
}

function printSorted(items: Item[]): string[] {
  const printed = items.map(({ name, symbol, nodes, typeOnly }) => {
    const lines = nodes.map((node) => print(node.getText()));
    if (typeOnly && symbol.flags & SymbolFlags.Value) lines.push(`export type { ${name} };`);
    if (name !== symbol.name || nodes.length === 0)
      lines.push(`export { ${symbol.name} as ${name} };`);
    return `${name}\0${lines.join("\n")}`;
  });
  return printed.sort().map((text) => text.slice(text.indexOf("\0") + 1));
}

// Comments, private members, the arguments of a constructor that users cannot call, and the places
// of files can change without breaking anyone.
function print(declaration: string): string {
  return declaration
    .replace(/^ *\/\*\*[\s\S]*?\*\/\s*?\n/gm, "")
    .replace(/^ *(#private;|private (?!constructor).*)\n/gm, "")
    .replace(/^( *protected constructor)\(.*\);$/gm, "$1();")
    .replace(/\b[a-z]\w*\.(?=[A-Z])/g, "")
    .replace(/import\("\.[^"]*"\)\./g, "")
    .replace(/^(export )?(declare )?/, "");
}
