import { writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { type Node, SyntaxKind } from "typescript/ast";
import { API, type Checker, SymbolFlags, type Symbol as TypeSymbol } from "typescript/sync";
import { childrenOf, missingDocs, missingMemberDocs } from "./api-docs.ts";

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
  const configPath = join(folder, "tsconfig.json");
  const compilerOptions = { module: "preserve", types: [] };
  writeFileSync(configPath, JSON.stringify({ compilerOptions, files: Object.values(entries) }));
  const api = new API({ cwd: folder });
  try {
    const { program, checker } = api
      .createSnapshot({ openProjects: [configPath] })
      .getProjects()[0]!;
    const sections = Object.entries(entries).map(
      ([title, file]): { title: string; items: Item[] } => {
        const source = program.getSourceFile(join(folder, file));
        if (!source) throw new Error(`${title} has no declarations at ${file}.`);
        const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(source)!);
        return {
          title,
          items: exported.map((symbol) => ({
            ...itemOf(symbol.name, target(symbol, checker), folder),
            typeOnly: isTypeOnly(symbol),
          })),
        };
      },
    );
    const exported = sections.flatMap(({ items }) => items);
    const reached = reachedFrom(exported, checker, folder);
    sections.push({ title: "Reached from the above, but not exported", items: reached });
    const text = sections.flatMap(({ title, items }) => [
      `// ===== ${title}`,
      ...printSorted(items),
    ]);
    const undocumented = [
      ...exported.flatMap(missingDocs),
      ...[...exported, ...reached].flatMap(missingMemberDocs),
    ];
    return {
      report: `${[heading, ...text].join("\n\n")}\n`,
      undocumented: [...new Set(undocumented)],
    };
  } finally {
    api.close();
  }
}

interface Item {
  name: string;
  symbol: TypeSymbol;
  /** The statements that declare it under the folder: several for overloads, none if foreign. */
  nodes: Node[];
  file: string;
  /** Exported with `type`, so that a class or constant is not there when the program runs. */
  typeOnly?: boolean;
}

const statements = new Set([
  SyntaxKind.ClassDeclaration,
  SyntaxKind.FunctionDeclaration,
  SyntaxKind.InterfaceDeclaration,
  SyntaxKind.ModuleDeclaration,
  SyntaxKind.TypeAliasDeclaration,
  SyntaxKind.VariableStatement,
]);

function itemOf(name: string, symbol: TypeSymbol, folder: string): Item {
  const own = symbol.declarations.filter(({ path }) =>
    path.toLowerCase().startsWith(folder.toLowerCase()),
  );
  const nodes = own
    .map((handle): Node => handle.resolve()!)
    .map((node) => (node.kind === SyntaxKind.VariableDeclaration ? node.parent.parent : node))
    .filter((node) => statements.has(node.kind));
  const file = relative(folder, nodes[0]?.getSourceFile().fileName ?? folder).replace(
    /\.d\.ts$/,
    "",
  );
  return { name, symbol, nodes, file };
}

function target(symbol: TypeSymbol, checker: Checker): TypeSymbol {
  return symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

function isTypeOnly(exported: TypeSymbol): boolean {
  const node: Node | undefined = exported.declarations[0]?.resolve();
  if (node?.kind !== SyntaxKind.ExportSpecifier) return false;
  return (
    node.getText().startsWith("type ") || node.parent.parent.getText().startsWith("export type ")
  );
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

function identifiersIn(node: Node): Node[] {
  if (node.kind === SyntaxKind.Identifier) return [node];
  const isHidden = node.kind === SyntaxKind.Constructor && node.getText().startsWith("protected ");
  return isHidden ? [] : childrenOf(node).flatMap(identifiersIn);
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
