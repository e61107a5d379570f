import { writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { type Node, SyntaxKind } from "typescript/ast";
import { API, type Checker, SymbolFlags, type Symbol as TypeSymbol } from "typescript/sync";
import { childrenOf } from "./api-docs.ts";

/** The exports of one entry point, whose specifier is the title. */
export interface Section {
  title: string;
  items: Item[];
}

/**
 * Has the compiler read the declaration files in `folder`, and gives `use` what they export through
 * `entries` (specifier to file). The nodes and symbols are valid only until `use` returns.
 */
export function readExports<T>(
  folder: string,
  entries: Record<string, string>,
  use: (sections: Section[], checker: Checker) => T,
): T {
  const configPath = join(folder, "tsconfig.json");
  const compilerOptions = { module: "preserve", types: [] };
  writeFileSync(configPath, JSON.stringify({ compilerOptions, files: Object.values(entries) }));
  const api = new API({ cwd: folder });
  try {
    const { program, checker } = api
      .createSnapshot({ openProjects: [configPath] })
      .getProjects()[0]!;
    const sections = Object.entries(entries).map(([title, file]) => {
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
    });
    return use(sections, checker);
  } finally {
    api.close();
  }
}

export interface Item {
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

export function itemOf(name: string, symbol: TypeSymbol, folder: string): Item {
  const nodes = declarationsOf(symbol, folder)
    .map((node) => (node.kind === SyntaxKind.VariableDeclaration ? node.parent.parent : node))
    .filter((node) => statements.has(node.kind));
  const file = relative(folder, nodes[0]?.getSourceFile().fileName ?? folder).replace(
    /\.d\.ts$/,
    "",
  );
  return { name, symbol, nodes, file };
}

export function target(symbol: TypeSymbol, checker: Checker): TypeSymbol {
  return symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

function isTypeOnly(exported: TypeSymbol): boolean {
  const node: Node | undefined = exported.declarations[0]?.resolve();
  if (node?.kind !== SyntaxKind.ExportSpecifier) return false;
  return (
    node.getText().startsWith("type ") || node.parent.parent.getText().startsWith("export type ")
  );
}

/** Where a symbol is declared under the folder, and so not by the runtime or another library. */
export function declarationsOf(symbol: TypeSymbol, folder: string): Node[] {
  return symbol.declarations
    .filter(({ path }) => path.toLowerCase().startsWith(folder.toLowerCase()))
    .map((handle): Node => handle.resolve()!);
}

export function identifiersIn(node: Node): Node[] {
  if (node.kind === SyntaxKind.Identifier) return [node];
  const isHidden = node.kind === SyntaxKind.Constructor && node.getText().startsWith("protected ");
  return isHidden ? [] : childrenOf(node).flatMap(identifiersIn);
}
