import { HeadraceError } from "@headrace/core";
import { describe, kindOf } from "@headrace/core/internal";
import {
  type Container,
  indentAfter,
  type JsonNode,
  type JsonSource,
  type Member,
} from "./json-source.ts";
import { isSpread, type JsonStyle, styleOf } from "./json-style.ts";
import { longNumbersOf } from "./long-numbers.ts";

/** Writes `value` as `source` wrote it wherever the two agree, and in the same style elsewhere. */
export function printJson(value: unknown, source: JsonSource): string {
  const { before, root, after } = source;
  const place = { node: root, indent: indentAfter(before, before), inline: false, sure: true };
  const text = new Printer(source).print(value, "", place);
  if (text === undefined) throw new TypeError(`JSON cannot hold ${describe(value)}.`);
  return before + text + after;
}

/** Where a value goes. */
interface Place {
  /** What the file has there. */
  node: JsonNode | undefined;
  indent: string;
  /** Its parent keeps its members on one line. */
  inline: boolean;
  /** `node` is the same item, not just one at the same index of an array that has changed. */
  sure: boolean;
}

/** A member to be, and the one in the file that it takes after. */
interface Entry {
  key: string;
  value: unknown;
  member: Member | undefined;
}

class Printer {
  readonly #containers: Map<unknown, Container>;
  readonly #style: JsonStyle;
  readonly #longNumbers: Map<number, string | null>;
  readonly #parents = new Set<object>();
  readonly #keys: string[] = [];

  constructor(source: JsonSource) {
    this.#containers = source.containers;
    this.#style = styleOf(source);
    this.#longNumbers = longNumbersOf(source.fractions);
  }

  /** Returns `undefined` for what `JSON.stringify` leaves out. */
  print(given: unknown, key: string, place: Place): string | undefined {
    const value = plain(given, key);
    if (typeof value === "object" && value !== null) return this.#container(value, place);
    const { node, sure } = place;
    const long = typeof value === "number" ? this.#longNumbers.get(value) : undefined;
    if (node && "text" in node && Object.is(node.value, value) && (sure || long !== null)) {
      return node.text;
    }
    if (long === null) {
      throw new HeadraceError(
        "ERR_UNSUPPORTED",
        `The file has several numbers that JavaScript reads as ${value}, and ${this.#where()} could be any of them. Move the objects that hold them without copying those, or edit the file with updateLines().`,
      );
    }
    if (long !== undefined || typeof value === "bigint") return long ?? String(value);
    if (typeof value === "number" && !Number.isFinite(value)) throw this.#unfit(value);
    return JSON.stringify(value);
  }

  #container(value: object, place: Place): string {
    if (["Map", "Set", "Promise"].includes(kindOf(value))) {
      throw this.#unfit(value);
    }
    if (this.#parents.has(value)) {
      throw new TypeError(`JSON cannot hold ${this.#where()}, because it contains itself.`);
    }
    const isArray = Array.isArray(value);
    const own = this.#containers.get(value);
    const model = own ?? containerLike(place.node, isArray);
    const entries = isArray ? itemsOf(value, model) : fieldsOf(value, model);
    const sure = (own !== undefined || place.sure) && (!isArray || isInStep(entries, model));
    this.#parents.add(value);
    const body = this.#body(entries, isArray, model, { ...place, sure });
    this.#parents.delete(value);
    return isArray ? `[${body}]` : `{${body}}`;
  }

  #body(entries: Entry[], isArray: boolean, model: Container | undefined, place: Place): string {
    const { first, usual, closing, shift } = this.#spacing(model, place);
    let body = "";
    let trail: string | undefined;
    for (const { key, value, member } of entries) {
      const keepsLead = member !== undefined && member !== model?.members[0];
      const lead = trail === undefined ? first : keepsLead ? shift(member.lead) : usual;
      const indent = indentAfter(lead, place.indent);
      const inline = !/[\r\n]/.test(usual);
      this.#keys.push(key);
      const text = this.print(value, key, { node: member?.node, indent, inline, sure: place.sure });
      this.#keys.pop();
      if (text === undefined && !isArray) continue;
      const head = isArray ? "" : (member?.head ?? `${JSON.stringify(key)}:${this.#style.space}`);
      body += `${trail === undefined ? "" : `${trail},`}${lead}${head}${text ?? "null"}`;
      trail = shift(member?.trail ?? "");
    }
    if (trail !== undefined) return body + closing;
    return model?.members.length === 0 ? shift(model.closing) : "";
  }

  /** The white space before the first member, before any other, and after the last. */
  #spacing(model: Container | undefined, { indent, inline }: Place) {
    const { eol, step, space } = this.#style;
    // A container that moved to another depth takes its lines along.
    const shift = (gap: string) =>
      !model || model.indent === indent || !/[\r\n]/.test(gap)
        ? gap
        : gap.replace(/[ \t]*$/, (old) => indent + old.slice(model.indent.length));
    if (model?.members[0]) {
      const { lead } = model.members.at(-1)!;
      const within = model.members.length > 1 ? lead : space;
      const usual = isSpread(model) ? shift(eol + indentAfter(lead, "")) : within;
      return { first: shift(model.members[0].lead), usual, closing: shift(model.closing), shift };
    }
    if (step === undefined || inline) return { first: "", usual: space, closing: "", shift };
    const lead = eol + indent + step;
    return { first: lead, usual: lead, closing: eol + indent, shift };
  }

  #unfit(value: unknown): TypeError {
    return new TypeError(`JSON cannot hold ${this.#where()}, which is ${describe(value)}.`);
  }

  #where(): string {
    return this.#keys.length === 0 ? "the value" : `the value at ${this.#keys.join(".")}`;
  }
}

/** What `JSON.stringify` would see in a value. */
function plain(value: unknown, key: string): unknown {
  if (typeof value !== "object" || value === null) return value;
  if ("toJSON" in value && typeof value.toJSON === "function") return value.toJSON(key);
  const isBoxed = ["Number", "String", "Boolean"].includes(kindOf(value));
  return isBoxed ? value.valueOf() : value;
}

function containerLike(node: JsonNode | undefined, isArray: boolean): Container | undefined {
  return node && "members" in node && Array.isArray(node.value) === isArray ? node : undefined;
}

/** Pairs each item with where it was, so that `1.0` is still `1.0` after the one before it goes. */
function itemsOf(items: unknown[], model: Container | undefined): Entry[] {
  const members = model?.members ?? [];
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

function isInStep(entries: Entry[], model: Container | undefined): boolean {
  const members = model?.members;
  return entries.length === members?.length && entries.every((it, i) => it.member === members[i]);
}

const INDEX = /^(0|[1-9]\d*)$/;

function fieldsOf(object: object, model: Container | undefined): Entry[] {
  const members = model?.members ?? [];
  const byKey = new Map(members.map((member) => [member.key, member]));
  const entries = Object.entries(object).map(([key, value]) => {
    return { key, value, member: byKey.get(key) };
  });
  if (byKey.size === members.length && !entries.some(({ key }) => INDEX.test(key))) return entries;
  // An object sorts keys like "404" and holds a repeated key once, so here the file's order counts.
  const present = new Map(entries.map(({ key, value }) => [key, value]));
  const old = members
    .filter(({ key }) => present.get(key) !== undefined)
    .map((member) => {
      const { key, node } = member;
      return { key, value: byKey.get(key) === member ? present.get(key) : node.value, member };
    });
  return [...old, ...entries.filter(({ member }) => member === undefined)];
}
