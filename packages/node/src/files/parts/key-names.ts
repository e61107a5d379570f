// A key is data, and a file name is not: it can lead out of the folder, hide the file, or mean the
// same file as another name. The rules here are the same on every system, so that parts written on
// Linux can be copied to macOS or Windows.
import { Buffer } from "node:buffer";
import { byteLength } from "@headrace/core/internal";
import { crypto } from "../../system/builtins.ts";
import type { Pattern } from "./pattern.ts";

// All but letters, digits and a few signs is encoded. So is a sign at the start, where it would hide
// the file or look like an option, and a dot at the end, which Windows drops. Some letters and marks
// are invisible, and some file systems ignore those.
const UNSAFE = /[^\p{L}\p{N}\p{M}_.@-]|\p{Default_Ignorable_Code_Point}|^[^\p{L}\p{N}]|\.$/gu;
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i;
// No other key gets this name, since "em" is not a hex number.
const EMPTY_KEY = "%empty";
const DIGEST_LENGTH = 32;

/** Gives each key of one run its piece of the file names. */
export class KeyNames {
  readonly #pattern: Pattern;
  /** The names given so far, as `fold` leaves them. */
  readonly #taken = new Set<string>();

  constructor(pattern: Pattern) {
    this.#pattern = pattern;
  }

  /** The name for a key that has none yet. */
  add(key: string): string {
    let name = this.#shorten(key.replace(UNSAFE, percentEncode) || EMPTY_KEY, key);
    const isDevice = this.#pattern.segmentsWith(name).some((one) => WINDOWS_DEVICE.test(one));
    if (isDevice || this.#taken.has(fold(name))) {
      // With every character encoded, a name has no case or Unicode form to differ in.
      name = this.#shorten(key.replace(/./gsu, percentEncode), key);
    }
    this.#taken.add(fold(name));
    return name;
  }

  /** Cuts a name that is too long, and ends it with "~" and a digest of the whole key. */
  #shorten(name: string, key: string): string {
    const { maxKeyBytes } = this.#pattern;
    if (byteLength(name) <= maxKeyBytes) return name;
    // As UTF-8, all lone surrogates would be the same character.
    const digest = crypto().createHash("sha256").update(Buffer.from(key, "utf16le")).digest("hex");
    const room = new Uint8Array(Math.max(maxKeyBytes - DIGEST_LENGTH - 1, 0));
    const start = name.slice(0, new TextEncoder().encodeInto(name, room).read);
    return `${start.replace(/%.?$/, "")}~${digest.slice(0, DIGEST_LENGTH)}`;
  }
}

/** Two names fold to the same text if a file system may take them for one, by case or by form. */
function fold(name: string): string {
  // Lower case alone keeps "ς" apart from "σ", and upper case alone keeps "ẞ" apart from "ß".
  return name.normalize("NFD").toLowerCase().toUpperCase().normalize("NFD");
}

function percentEncode(character: string): string {
  const code = character.codePointAt(0)!;
  // UTF-8 has no bytes for a lone surrogate, so it gets the three that its number would have.
  const bytes =
    code >= 0xd800 && code <= 0xdfff
      ? Buffer.from([0xed, 0x80 | ((code >> 6) & 0x3f), 0x80 | (code & 0x3f)])
      : Buffer.from(character);
  return bytes.toString("hex").toUpperCase().replace(/../g, "%$&");
}
