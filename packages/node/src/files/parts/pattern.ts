import { sep } from "node:path";
import { HeadraceError } from "@headrace/core";
import { byteLength } from "@headrace/core/internal";
import { mayEscape } from "../../io/paths/containment.ts";
import type { WritePartsOptions } from "./options.ts";

const PLACEHOLDERS = /\{key\}|\{part\}/g;
const SEPARATOR = sep === "/" ? /\// : /[/\\]/;
const PART_DIGITS = 5;
// File systems allow 255 bytes in a name. The rest is room for a part number to get more digits.
const MAX_NAME_BYTES = 250;

/**
 * The paths of the parts. In `out/{key}/part-{part}.csv`, the `prefix` is `out/`, and the rest gives
 * each part its *name*, such as `DE/part-00000.csv`.
 */
export class Pattern {
  /** The pattern as the caller gave it. */
  readonly text: string;
  /** The folders before the first placeholder, with a separator at the end. It may be empty. */
  readonly prefix: string;
  /** The folders and the file name after the prefix. */
  readonly segments: string[];
  /** The most bytes that a key can take in a name. */
  readonly maxKeyBytes: number;

  constructor(text: string, options: WritePartsOptions<never>) {
    checkPlaceholders(text, options);
    const all = text.split(SEPARATOR);
    const rest = all.slice(all.findIndex((segment) => segment.search(PLACEHOLDERS) >= 0));
    const name = rest.join(sep);
    const unknown = /\{(?!key\}|part\})\w*\}/.exec(name)?.[0];
    if (unknown) throw badPattern(text, `has ${unknown}, but only {key} and {part} are filled in`);
    if (/^\.{0,2}$/.test(rest.at(-1)!)) throw badPattern(text, "must end in a file name");
    if (mayEscape(name)) throw badPattern(text, "must not leave its folder after a placeholder");
    this.text = text;
    this.prefix = text.slice(0, -name.length);
    this.segments = rest.filter((segment) => segment !== "" && segment !== ".");
    this.maxKeyBytes = Math.min(...this.segments.map(roomForKey));
  }

  /** The name of a part. `key` must have been made safe by `KeyNames`. */
  nameOf(key: string, part: number): string {
    // The key "a" with part 100000 would get the name of the key "a1" with part 00000.
    if (part === 10 ** PART_DIGITS && /\{key\}\d*\{part\}|\{part\}\d*\{key\}/.test(this.text)) {
      const message = `The pattern ${this.text} cannot tell more than ${part} parts of a key from those of other keys. Put "-" between {key} and {part}.`;
      throw new HeadraceError("ERR_LIMIT", message, { limit: part });
    }
    return fill(this.segments.join(sep), key, part);
  }

  /** The folder and file names that `key` would be a piece of. */
  segmentsWith(key: string): string[] {
    return this.segments.filter((one) => one.includes("{key}")).map((one) => fill(one, key, 0));
  }

  /** For each segment, a test of whether some key and some part number could give a name. */
  matchers(): RegExp[] {
    return this.segments.map((segment) => {
      const source = segment.replace(/\{key\}|\{part\}|[$()*+.?[\\\]^{|}]/g, (found) => {
        // A sign at the start of a key is encoded, so `.DS_Store` and `_SUCCESS` are no keys.
        if (found === "{key}") return "[\\p{L}\\p{N}%~].*";
        return found === "{part}" ? `\\d{${PART_DIGITS},}` : `\\${found}`;
      });
      return new RegExp(`^${source}$`, "su");
    });
  }
}

function fill(text: string, key: string, part: number): string {
  const number = String(part).padStart(PART_DIGITS, "0");
  return text.replace(PLACEHOLDERS, (found) => (found === "{key}" ? key : number));
}

function roomForKey(segment: string): number {
  const keys = segment.split("{key}").length - 1;
  if (keys === 0) return Infinity;
  return Math.floor((MAX_NAME_BYTES - byteLength(fill(segment, "", 0))) / keys);
}

function checkPlaceholders(text: string, options: WritePartsOptions<never>): void {
  const { key, maxItems, maxPartBytes } = options;
  if (!key && text.includes("{key}")) {
    throw badPattern(text, "has {key}, but there is no key option. Pass one, or remove {key}");
  }
  if (key && !text.includes("{key}")) {
    throw badPattern(text, "needs {key}, or all keys would get the same file");
  }
  if ([maxItems, maxPartBytes].some(Number.isFinite) && !text.includes("{part}")) {
    throw badPattern(text, "needs {part}, or all parts would get the same file");
  }
  if (text.search(PLACEHOLDERS) < 0) {
    const advice = "Use {key} with key, or {part} with maxItems or maxPartBytes";
    throw badPattern(text, `has no placeholder. ${advice}`);
  }
}

function badPattern(text: string, problem: string): TypeError {
  return new TypeError(`The pattern ${text} ${problem}.`);
}
