import { extname } from "node:path";
import { byteLength } from "@headrace/core/internal";

// File systems allow 255, and a name that is taken gets a number.
const LONGEST_NAME = 240;
const LONGEST_EXTENSION = 16;

// Control characters, those that reverse how a name reads, and those that Windows forbids.
const UNSAFE = /[\p{Cc}\p{Bidi_Control}<>:"/\\|?*]/gu;
const HIDDEN_OR_DEVICE = /^(?:\.|(?:con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]) *(?:\.|$))/i;

/** A client's file name as one that is an ordinary, visible file on every system. */
export function safeName(filename: string): string {
  const name = trim(shorten(trim(filename.replace(UNSAFE, "_")))) || "upload";
  return HIDDEN_OR_DEVICE.test(name) ? `_${name}` : name;
}

/** Windows drops dots and spaces from the end of a name, which would make it another name. */
function trim(name: string): string {
  let end = name.length;
  while (name[end - 1] === "." || name[end - 1] === " ") end--;
  return name.slice(0, end).trimStart();
}

function shorten(name: string): string {
  if (byteLength(name) <= LONGEST_NAME) return name;
  const extension = extname(name).length <= LONGEST_EXTENSION ? extname(name) : "";
  const room = new Uint8Array(LONGEST_NAME - byteLength(extension));
  return name.slice(0, new TextEncoder().encodeInto(name, room).read) + extension;
}
