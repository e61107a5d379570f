// What the reference says of a declaration, as plain data. api-page.ts lays it out.
import * as ast from "typescript/ast";
import { type Checker, SymbolFlags, type Symbol as TypeSymbol } from "typescript/sync";
import { docsOf } from "./api-docs.ts";
import { declarationsOf, type Item, identifiersIn, itemOf, target } from "./api-exports.ts";

/** An export, a type that one refers to, or a method. */
export interface Topic {
  kind: "class" | "constant" | "function" | "type";
  name: string;
  description: string;
  examples: string[];
  /** Empty for a type that its properties and methods describe. */
  signatures: Code[];
  typeParameters: string[];
  /** The types of the runtime that it extends, whose members are not listed. */
  bases: Code[];
  properties: Property[];
  methods: Topic[];
}

export interface Property {
  name: string;
  optional: boolean;
  type: Code;
  description: string;
  default: string;
}

/** Some TypeScript, with our own types that it names. */
export interface Code {
  text: string;
  types: Item[];
}

// A member whose comment starts so has to be declared, but is not for users.
const PRIVATE = "Private to Headrace.";

export class TopicReader {
  readonly #checker: Checker;
  readonly #folder: string;

  constructor(checker: Checker, folder: string) {
    this.#checker = checker;
    this.#folder = folder;
  }

  /** An alias that is not exported is shown as it is declared, which is shorter than its table. */
  read({ name, symbol, nodes, typeOnly }: Item, isExported: boolean): Topic {
    const node = nodes[0]!;
    if (ast.isFunctionDeclaration(node)) return this.#topic("function", name, nodes);
    if (ast.isVariableStatement(node)) return this.#topic("constant", name, nodes);
    const topic = this.#topic(ast.isClassDeclaration(node) ? "class" : "type", name, nodes);
    const members = this.#membersOf(symbol, node);
    if (ast.isTypeAliasDeclaration(node) && (members.length === 0 || !isExported)) return topic;
    const isMethod = ({ nodes }: Member) => methodKinds.has(nodes[0]!.kind);
    const isClass = ast.isClassDeclaration(node);
    const constructors = isClass && !typeOnly ? publicConstructors(node) : [];
    const note = isClass && typeOnly ? " Only its type is exported." : "";
    return {
      ...topic,
      description: topic.description + note,
      signatures: [],
      typeParameters: ((node as ast.InterfaceDeclaration).typeParameters ?? []).map(print),
      bases: this.#basesOf(node),
      properties: members
        .filter((member) => !isMethod(member))
        .map((one) => this.#property(one, topic)),
      methods: [
        ...(constructors.length > 0 ? [{ name: "constructor", nodes: constructors }] : []),
        ...members.filter(isMethod),
      ].map((method) => this.#topic("function", method.name, method.nodes)),
    };
  }

  #topic(kind: Topic["kind"], name: string, nodes: ast.Node[]): Topic {
    const comments = nodes.map(commentOf);
    // Of several overloads, the one with the example describes them all.
    const main = comments.find(({ examples }) => examples.length > 0) ?? comments[0]!;
    const overloads = nodes.map((node) => this.#code(node));
    const signatures = overloads.flatMap((code, index) => {
      // A repeated overload is there only to steer the compiler's inference.
      if (overloads.findIndex(({ text }) => text === code.text) < index) return [];
      const own = comments[index] === main ? "" : comments[index]!.description;
      return { ...code, text: `${own && `${own.replace(/^/gm, "// ")}\n`}${code.text}` };
    });
    return {
      kind,
      name,
      ...main,
      signatures,
      typeParameters: [],
      bases: [],
      properties: [],
      methods: [],
    };
  }

  /** Also those that it inherits, picks or intersects, so that one table shows all of the options. */
  #membersOf(symbol: TypeSymbol, node: ast.Node): Member[] {
    if (ast.isTypeAliasDeclaration(node) && !objectTypes.has(node.type.kind)) return [];
    const type = this.#checker.getDeclaredTypeOfSymbol(symbol);
    const rank = ({ name, nodes }: Member) =>
      name === "signal" && !contains(node, nodes[0]!) ? 2 : contains(node, nodes.at(-1)!) ? 0 : 1;
    return this.#checker
      .getPropertiesOfType(type)
      .map((symbol) => ({ symbol, nodes: declarationsOf(symbol, this.#folder) }))
      .filter(({ nodes }) => nodes.length > 0 && isPublic(nodes[0]!))
      .map((member) => ({ ...member, name: print((member.nodes[0] as Named).name) }))
      .sort((a, b) => rank(a) - rank(b));
  }

  #property({ name, symbol, nodes }: Member, owner: Topic): Property {
    const node = nodes.at(-1) as ast.PropertySignatureDeclaration;
    const optional = (symbol.flags & SymbolFlags.Optional) !== 0;
    const type = node.type
      ? this.#code(node.type)
      : this.#code((node as ast.Node as ast.PropertyDeclaration).initializer!);
    let text = oneLine(type.text);
    if (optional) text = text.replace(/ \| undefined$/, "").replace(/^\((\(.*)\)$/, "$1");
    const comment = splitDefault(commentOf(node).description);
    comment.default = overriddenDefault(name, owner) ?? comment.default;
    return { name, optional, type: { ...type, text }, ...comment };
  }

  #basesOf(node: ast.Node): Code[] {
    if (!ast.isClassDeclaration(node) && !ast.isInterfaceDeclaration(node)) return [];
    const bases = [...(node.heritageClauses ?? [])]
      .filter(({ token }) => token === ast.SyntaxKind.ExtendsKeyword)
      .flatMap(({ types }): ast.Node[] => [...types]);
    return bases.flatMap((base) => {
      const code = this.#code(base);
      const name = /^\w+/.exec(code.text)![0];
      if (name === "Omit" || name === "Pick") return [];
      const own = code.types.find((type) => type.name === name);
      return own ? this.#basesOf(own.nodes[0]!) : code;
    });
  }

  #code(node: ast.Node): Code {
    const symbols = this.#checker.getSymbolAtLocation(identifiersIn(node));
    const types = symbols
      .flatMap((symbol) => (symbol ? target(symbol, this.#checker) : []))
      .filter(({ flags }) => flags & SymbolFlags.Type)
      .map((symbol) => itemOf(symbol.name, symbol, this.#folder))
      .filter(({ nodes }) => nodes.length > 0 && !contains(node, nodes[0]!));
    return { text: print(node), types };
  }
}

interface Member {
  name: string;
  symbol: TypeSymbol;
  nodes: ast.Node[];
}

type Named = ast.Node & { name: ast.Node };

const methodKinds = new Set([ast.SyntaxKind.MethodDeclaration, ast.SyntaxKind.MethodSignature]);

const objectTypes = new Set([
  ast.SyntaxKind.IntersectionType,
  ast.SyntaxKind.TypeLiteral,
  ast.SyntaxKind.TypeReference,
]);

function isPublic(member: ast.Node): boolean {
  return !/^(#|private |protected )/.test(member.getText()) && !docsOf(member).includes(PRIVATE);
}

function publicConstructors({ members }: ast.ClassDeclaration): ast.Node[] {
  return members.filter((member) => ast.isConstructorDeclaration(member) && isPublic(member));
}

function contains(outer: ast.Node, inner: ast.Node): boolean {
  const isSameFile = outer.getSourceFile().fileName === inner.getSourceFile().fileName;
  return isSameFile && outer.pos <= inner.pos && inner.end <= outer.end;
}

function commentOf(node: ast.Node): { description: string; examples: string[] } {
  const comment = docsOf(node);
  // A module's or a neighbour's comment may come before the declaration's own.
  const text = comment
    .slice(comment.lastIndexOf("\n/**") + 1)
    .replace(/^\/\*\*|\*\/$/g, "")
    .replace(/^ *\* ?/gm, "");
  const [description = "", ...examples] = text.split(/^@example\b/m).map((part) => part.trim());
  return { description, examples };
}

/** Takes a sentence such as "Default: 30 seconds." out of a description. */
function splitDefault(comment: string): { description: string; default: string } {
  const text = comment.replace(/\s+/g, " ");
  const match = /(?:^|(?<=\.) )Default:? ((?:`[^`]*`|[^`])+?)\.(?= |$)/.exec(text);
  return { description: text.replace(match?.[0] ?? "", "").trim(), default: match?.[1] ?? "" };
}

/** The default that a type's own comment gives an inherited option: "`durable` defaults to `false`". */
function overriddenDefault(option: string, { description }: Topic): string | undefined {
  const statements = description
    .replace(/\s+/g, " ")
    .matchAll(/`(\w+)` (?:defaults to|is(?= `[^`]*` by default)) (`[^`]*`)/g);
  return [...statements].find(([, name]) => name === option)?.[2];
}

/** A declaration as a user would write it: without our modules' names or its indentation. */
function print(node: ast.Node): string {
  const indentation = / *$/.exec(node.getFullText().slice(0, node.getLeadingTriviaWidth()))![0];
  const text = node.getText().replace(/^(export )?(declare )?/, "");
  return (indentation.length > 1 ? text.replaceAll(`\n${indentation}`, "\n") : text)
    .replace(/import\("\.[^"]*"\)\.|\b[a-z]\w*\.(?=[A-Z])/g, "")
    .replace("[asyncDispose]", "[Symbol.asyncDispose]");
}

function oneLine(code: string): string {
  return code
    .replace(/\/\*\*[\s\S]*?\*\//g, "")
    .replace(/(?<=[(<])\n\s*|,?\n\s*(?=[)>])/g, "")
    .replace(/\s+/g, " ")
    .replace(/^\| /, "");
}
