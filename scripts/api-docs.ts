import { type Node, SyntaxKind } from "typescript/ast";

/** The statements that declare one name, and the module that they are in. */
interface Declared {
  name: string;
  nodes: Node[];
  file: string;
}

/** What an export lacks: a doc comment, or for a function an example. */
export function missingDocs({ name, nodes, file }: Declared): string[] {
  const docs = nodes.map(docsOf).join("");
  if (!docs) return [`${file}: ${name} has no doc comment.`];
  const needsExample = nodes[0]?.kind === SyntaxKind.FunctionDeclaration;
  return needsExample && !/@example[\s\S]*```ts/.test(docs)
    ? [`${file}: ${name} has no @example.`]
    : [];
}

/** The members that lack a comment, at any depth. One for all of a name's overloads is enough. */
export function missingMemberDocs({ name, nodes, file }: Declared): string[] {
  const members = nodes.flatMap((node) => membersOf(node, name));
  const documented = new Set(members.filter(({ node }) => docsOf(node)).map(({ path }) => path));
  return members
    .filter(({ path }) => !documented.has(path))
    .map(({ path }) => `${file}: ${path} has no doc comment.`);
}

const memberKinds = new Set([
  SyntaxKind.GetAccessor,
  SyntaxKind.MethodDeclaration,
  SyntaxKind.MethodSignature,
  SyntaxKind.PropertyDeclaration,
  SyntaxKind.PropertySignature,
]);

// The object types in these repeat or test for members that are declared elsewhere.
const passedOver = new Set([SyntaxKind.ConditionalType, SyntaxKind.Parameter]);

function membersOf(node: Node, path: string): { node: Node; path: string }[] {
  if (passedOver.has(node.kind)) return [];
  if (!memberKinds.has(node.kind)) return childrenOf(node).flatMap((part) => membersOf(part, path));
  if (/^(#private|private |protected )/.test(node.getText())) return [];
  const own = `${path}.${(node as Node & { name: Node }).name.getText()}`;
  return [{ node, path: own }, ...childrenOf(node).flatMap((part) => membersOf(part, own))];
}

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  node.forEachChild((child) => void children.push(child));
  return children;
}

export function docsOf(node: Node): string {
  const leading = node.getFullText().slice(0, node.getLeadingTriviaWidth());
  return /\/\*\*[\s\S]*\*\//.exec(leading)?.[0] ?? "";
}
