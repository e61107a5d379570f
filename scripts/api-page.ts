import type { Item } from "./api-exports.ts";
import type { Code, Property, Topic } from "./api-model.ts";
import { anchorOf, paragraphs, table } from "./markdown.ts";

export const notice =
  "<!-- Written by `pnpm api --update`. To change it, edit the doc comments. -->";

/** The page of one entry point. Its maps go from a symbol's id to what is said of that symbol. */
export interface Page {
  specifier: string;
  file: string;
  exported: Map<number, Topic>;
  /** The types that its signatures name, and that no entry point exports. */
  unexported: Map<number, Topic>;
}

/** Lays out one page, with links to the others. */
export class PageWriter {
  readonly #page: Page;
  /** Where to look for a link's target: this page first. */
  readonly #pages: Page[];

  constructor(page: Page, pages: Page[]) {
    this.#page = page;
    this.#pages = [page, ...pages];
  }

  render(): string {
    const { specifier, exported, unexported } = this.#page;
    const all = sorted(exported.values());
    const values = all.filter(isValue);
    const types = all.filter((topic) => !isValue(topic));
    const everyValue = this.#pages.flatMap((page) => [...page.exported.values()]).filter(isValue);
    const users = new Map(types.map((type) => [type, mainUserOf(type, values, everyValue)]));
    const typesOf = (user?: Topic) => types.filter((type) => users.get(type) === user);
    const optionsFirst = (a: Topic, b: Topic) => Number(isOptions(b)) - Number(isOptions(a));
    const group = (title: string, topics: Topic[], note = "") =>
      topics.length > 0 ? [`## ${title}`, note, ...topics.map((one) => this.#topic(one, 3))] : [];
    const text = paragraphs(
      notice,
      `# ${specifier}`,
      "A part of the [API reference](README.md).",
      this.#contents(values, headingOf, "Export"),
      values.flatMap((value) => [
        this.#topic(value, 2),
        ...typesOf(value)
          .sort(optionsFirst)
          .map((type) => this.#topic(type, 3)),
      ]),
      group("Other types", typesOf(undefined)),
      group(
        "Types that are not exported",
        sorted(unexported.values()),
        "The signatures above use these names, which cannot be imported and may change.",
      ),
    );
    return `${text}\n`;
  }

  #contents(topics: Topic[], heading: (topic: Topic) => string, column: string): string {
    return table(
      topics.map((topic) => ({
        [column]: `[\`${topic.name}\`](#${anchorOf(heading(topic))})`,
        Summary: this.#prose(/^[\s\S]*?\.(?=\s|$)/.exec(topic.description)?.[0] ?? ""),
      })),
    );
  }

  #topic(topic: Topic, level: number, owner?: Topic): string {
    const { description, signatures, typeParameters, bases, properties, methods, examples } = topic;
    const types = new Set(signatures.flatMap(({ types }) => types.map((one) => this.#link(one))));
    const heading = (method: Topic) => methodHeading(topic, method);

    return paragraphs(
      `${"#".repeat(level)} ${owner ? methodHeading(owner, topic) : headingOf(topic)}`,
      this.#prose(description, owner ?? topic),
      codeBlock(signatures),
      types.size > 0 ? `Types: ${[...types].join(", ")}` : "",
      typeParameters.length > 0 ? `Type parameters: \`${typeParameters.join("`, `")}\`` : "",
      bases.length > 0 ? `Extends ${bases.map((base) => this.#inline(base)).join(" and ")}.` : "",
      table(properties.map((property) => this.#row(property, topic))),
      examples.flatMap((example) => ["Example:", example]),
      methods.length > 3 ? this.#contents(methods, heading, "Method") : "",
      methods.map((method) => this.#topic(method, level + 1, topic)),
    );
  }

  #row(property: Property, owner: Topic): Record<string, string> {
    return {
      Name: `\`${property.name}${property.optional ? "?" : ""}\``,
      Type: this.#inline(property.type),
      Default: this.#prose(property.default, owner),
      Description: this.#prose(property.description, owner),
    };
  }

  /** A code span cannot hold a link, but an HTML `code` element can. */
  #inline({ text, types }: Code): string {
    if (types.length === 0) return `\`${text}\``;
    const linked = text.replace(/\w+|[<>[\]*&]/g, (token) => {
      const type = types.find(({ name }) => name === token);
      if (type) return `[${token}](${this.#urlOf(type)})`;
      return /\w/.test(token) ? token : `\\${token}`;
    });
    return `<code>${linked}</code>`;
  }

  /** Links `{@link name}`, and the name of a type in backticks. */
  #prose(text: string, owner?: Topic): string {
    return text.replace(/\{@link\s+([\w.]+)\}|`([^`]*)`/g, (_, link?: string, span?: string) => {
      const name = link ?? span!;
      const url = (link || /^[A-Z]/.test(name)) && this.#urlOfName(name, owner);
      return url ? `[\`${name}\`](${url})` : `\`${name}\``;
    });
  }

  #link(type: Item): string {
    return `[\`${type.name}\`](${this.#urlOf(type)})`;
  }

  #urlOf({ symbol: { id } }: Item): string {
    const page = this.#pages.find(({ exported }) => exported.has(id)) ?? this.#page;
    return this.#url(page, headingOf(page.exported.get(id) ?? page.unexported.get(id)!));
  }

  #urlOfName(name: string, owner: Topic | undefined): string | undefined {
    if (name === owner?.name) return undefined;
    const method = owner?.methods.find((one) => one.name === name);
    if (owner && method) return this.#url(this.#page, methodHeading(owner, method));
    for (const page of this.#pages) {
      const topic = [...page.exported.values()].find((one) => one.name === name);
      if (topic) return this.#url(page, headingOf(topic));
    }
    return undefined;
  }

  #url(page: Page, heading: string): string {
    return `${page === this.#page ? "" : page.file}#${anchorOf(heading)}`;
  }
}

function codeBlock(signatures: Code[]): string {
  if (signatures.length === 0) return "";
  const block = `\`\`\`ts\n${signatures.map(({ text }) => text).join("\n\n")}\n\`\`\``;
  const summary = `<details><summary>${signatures.length} overloads</summary>`;
  return signatures.length > 3 ? paragraphs(summary, block, "</details>") : block;
}

/**
 * The function among `values` that a type is shown under: the one that it is named for, or the only
 * one of `everyValue` that uses it.
 */
function mainUserOf(type: Topic, values: Topic[], everyValue: Topic[]): Topic | undefined {
  const uses = (value: Topic) => typesIn(value).some(({ name }) => name === type.name);
  const isOnlyUser = (value: Topic) =>
    everyValue.filter(uses).every(({ name }) => name === value.name);
  const isNamesake = ({ name }: Topic) =>
    `${name}options`.toLowerCase() === type.name.toLowerCase();
  return values
    .filter((value) => value.kind === "function" && uses(value))
    .find((value) => isNamesake(value) || isOnlyUser(value));
}

export function typesIn({ signatures, bases, properties, methods }: Topic): Item[] {
  const code = [...signatures, ...bases, ...properties.map(({ type }) => type)];
  return [...code.flatMap(({ types }) => types), ...methods.flatMap(typesIn)];
}

// The word in front keeps the anchors of `Progress` and `progress` apart.
export function headingOf({ kind, name }: Topic): string {
  return kind === "function" ? `${name}()` : kind === "constant" ? name : `${kind} ${name}`;
}

function methodHeading(owner: Topic, { name }: Topic): string {
  if (name === "constructor") return `new ${owner.name}()`;
  // Unescaped, `[Symbol.dispose]()` would be a link.
  return name.startsWith("[")
    ? `${owner.name}${name.replace(/[[\]]/g, "\\$&")}()`
    : `${owner.name}.${name}()`;
}

/** In the order of the alphabet, with classes and constants first. */
export function sorted(topics: Iterable<Topic>): Topic[] {
  const key = ({ kind, name }: Topic) => `${kind} ${name.toLowerCase()}`;
  return [...topics].sort((a, b) => (key(a) < key(b) ? -1 : 1));
}

export const isValue = ({ kind }: Topic) => kind !== "type";
const isOptions = ({ name }: Topic) => name.endsWith("Options");
