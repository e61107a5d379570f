// Prints the value that `updateJson` saves. It walks the new value and the parsed file side by
// side, and reuses the file's spelling and white space for each part that is still there.
import { HeadraceError } from "@headrace/core";
import { describe, kindOf } from "@headrace/core/internal";
import {
  type Container,
  indentAfter,
  type JsonNode,
  type JsonSource,
  type Member,
} from "./parser.ts";
import { preciseNumbersOf } from "./precise-numbers.ts";
import { isMultiline, type JsonStyle, styleOf } from "./style.ts";

/** Writes `value` as `source` wrote it wherever the two agree, and in the same style elsewhere. */
export function printJson(value: unknown, source: JsonSource): string {
  const { before, root, after } = source;
  const slot = { node: root, indent: indentAfter(before, before), inline: false, isSameItem: true };
  const text = new Printer(source).print(value, "", slot);
  if (text === undefined) throw new TypeError(`JSON cannot hold ${describe(value)}.`);
  return before + text + after;
}

/** The place in the output that a value is printed into. */
interface Slot {
  /** What the file has there. */
  node: JsonNode | undefined;
  indent: string;
  /** Whether the enclosing object or array has all its members on one line. */
  inline: boolean;
  /**
   * Whether `node` is known to be the origin of the value. After an array's items were added,
   * removed or reordered, `node` may be another item that merely has the same index or value.
   */
  isSameItem: boolean;
}

/** An item or field to print, and the member of the file whose spelling it reuses. */
interface Entry {
  key: string;
  value: unknown;
  member: Member | undefined;
}

class Printer {
  readonly #containers: Map<unknown, Container>;
  readonly #style: JsonStyle;
  readonly #preciseNumbers: Map<number, string | null>;
  /** The containers that are being printed, to detect a cycle. */
  readonly #parents = new Set<object>();
  /** The path to the current value, for error messages. */
  readonly #keys: string[] = [];

  constructor(source: JsonSource) {
    this.#containers = source.containers;
    this.#style = styleOf(source);
    this.#preciseNumbers = preciseNumbersOf(source.fractions);
  }

  /** Returns `undefined` for what `JSON.stringify` leaves out. `key` is passed to any `toJSON`. */
  print(given: unknown, key: string, slot: Slot): string | undefined {
    const value = toJsonValue(given, key);
    if (typeof value === "object" && value !== null) return this.#container(value, slot);
    const { node, isSameItem } = slot;
    const precise = typeof value === "number" ? this.#preciseNumbers.get(value) : undefined;
    const isUnchanged = node && "text" in node && Object.is(node.value, value);
    // `precise` is `null` if different numbers in the file parse to this value. The spelling of
    // `node` is then right only if the value is known to come from that node.
    if (isUnchanged && (isSameItem || precise !== null)) return node.text;
    if (precise === null) {
      const message = `The file has several numbers that JavaScript reads as ${value}, and ${this.#where()} could be any of them. Move the objects that hold them without copying those, or edit the file with updateLines().`;
      throw new HeadraceError("ERR_UNSUPPORTED", message);
    }
    if (precise !== undefined || typeof value === "bigint") return precise ?? String(value);
    if (typeof value === "number" && !Number.isFinite(value)) throw this.#unsupported(value);
    return JSON.stringify(value);
  }

  #container(value: object, slot: Slot): string {
    if (["Map", "Set", "Promise"].includes(kindOf(value))) throw this.#unsupported(value);
    if (this.#parents.has(value)) {
      throw new TypeError(`JSON cannot hold ${this.#where()}, because it contains itself.`);
    }
    const isArray = Array.isArray(value);
    // The template is the container in the file whose layout is reused. An object from the file is
    // its own template, wherever the callback moved it. A new object uses the one that it replaces.
    const own = this.#containers.get(value);
    const template = own ?? containerLike(slot.node, isArray);
    const entries = isArray ? itemsOf(value, template) : fieldsOf(value, template);
    const isSameItem =
      (own !== undefined || slot.isSameItem) && (!isArray || hasSameOrder(entries, template));
    this.#parents.add(value);
    const body = this.#body(entries, isArray, template, { ...slot, isSameItem });
    this.#parents.delete(value);
    return isArray ? `[${body}]` : `{${body}}`;
  }

  /** Prints what goes between a container's brackets. */
  #body(entries: Entry[], isArray: boolean, template: Container | undefined, slot: Slot): string {
    const { first, between, closing, reindent } = this.#spacing(template, slot);
    const inline = !/[\r\n]/.test(between);
    let body = "";
    // The white space between the previous member and its comma. It is missing before the first.
    let trailing: string | undefined;
    for (const { key, value, member } of entries) {
      // What came before the file's first member followed a bracket, and may not suit a comma.
      const keepsLeading = member !== undefined && member !== template?.members[0];
      const leading =
        trailing === undefined ? first : keepsLeading ? reindent(member.leading) : between;
      const indent = indentAfter(leading, slot.indent);
      this.#keys.push(key);
      const text = this.print(value, key, { ...slot, node: member?.node, indent, inline });
      this.#keys.pop();
      if (text === undefined && !isArray) continue;
      const head = isArray ? "" : (member?.head ?? `${JSON.stringify(key)}:${this.#style.space}`);
      body += `${trailing === undefined ? "" : `${trailing},`}${leading}${head}${text ?? "null"}`;
      trailing = reindent(member?.trailing ?? "");
    }
    if (trailing !== undefined) return body + closing;
    return template?.members.length === 0 ? reindent(template.closing) : "";
  }

  /** The white space before the first member, before any other, and after the last. */
  #spacing(template: Container | undefined, { indent, inline }: Slot) {
    const { eol, step, space } = this.#style;
    // A container that was moved to another depth has each of its lines indented to match.
    const reindent = (gap: string) =>
      !template || template.indent === indent || !/[\r\n]/.test(gap)
        ? gap
        : gap.replace(/[ \t]*$/, (old) => indent + old.slice(template.indent.length));
    if (template?.members[0]) {
      const { leading } = template.members.at(-1)!;
      const within = template.members.length > 1 ? leading : space;
      const between = isMultiline(template) ? reindent(eol + indentAfter(leading, "")) : within;
      const first = reindent(template.members[0].leading);
      return { first, between, closing: reindent(template.closing), reindent };
    }
    if (step === undefined || inline) return { first: "", between: space, closing: "", reindent };
    const leading = eol + indent + step;
    return { first: leading, between: leading, closing: eol + indent, reindent };
  }

  #unsupported(value: unknown): TypeError {
    return new TypeError(`JSON cannot hold ${this.#where()}, which is ${describe(value)}.`);
  }

  #where(): string {
    return this.#keys.length === 0 ? "the value" : `the value at ${this.#keys.join(".")}`;
  }
}

/** What `JSON.stringify` would see in a value. */
function toJsonValue(value: unknown, key: string): unknown {
  if (typeof value !== "object" || value === null) return value;
  if ("toJSON" in value && typeof value.toJSON === "function") return value.toJSON(key);
  const isBoxed = ["Number", "String", "Boolean"].includes(kindOf(value));
  return isBoxed ? value.valueOf() : value;
}

function containerLike(node: JsonNode | undefined, isArray: boolean): Container | undefined {
  return node && "members" in node && Array.isArray(node.value) === isArray ? node : undefined;
}

/**
 * Pairs each item with its member in the file: by index, or by value if the item has moved. So
 * `1.0` is still spelled `1.0` after an earlier item is removed.
 */
function itemsOf(items: unknown[], template: Container | undefined): Entry[] {
  const members = template?.members ?? [];
  let byValue: Map<unknown, Member> | undefined;
  return Array.from(items, (value, index) => {
    let member = members[index];
    if (!Object.is(member?.node.value, value)) {
      byValue ??= new Map(members.map((old) => [old.node.value, old]));
      member = byValue.get(value) ?? member;
    }
    return { key: String(index), value, member };
  });
}

function hasSameOrder(entries: Entry[], template: Container | undefined): boolean {
  const members = template?.members;
  return entries.length === members?.length && entries.every((it, i) => it.member === members[i]);
}

const INDEX = /^(0|[1-9]\d*)$/;

/** Pairs each field with the member of the file that has its key. */
function fieldsOf(object: object, template: Container | undefined): Entry[] {
  const members = template?.members ?? [];
  const byKey = new Map(members.map((member) => [member.key, member]));
  const entries = Object.entries(object).map(([key, value]) => {
    return { key, value, member: byKey.get(key) };
  });
  if (byKey.size === members.length && !entries.some(({ key }) => INDEX.test(key))) return entries;
  // A JavaScript object moves keys like "404" to the front, and holds a repeated key only once.
  // So in these cases the order comes from the file, and new fields go last.
  const present = new Map(entries.map(({ key, value }) => [key, value]));
  const old = members
    .filter(({ key }) => present.get(key) !== undefined)
    .map((member) => {
      const { key, node } = member;
      // Of a repeated key, only the last member takes the new value. Earlier ones keep their own.
      return { key, value: byKey.get(key) === member ? present.get(key) : node.value, member };
    });
  return [...old, ...entries.filter(({ member }) => member === undefined)];
}
