import { extname } from "node:path";
import { byteLength } from "@headrace/core/internal";

// File systems allow 255 bytes. The rest is room for the number that is added to a name that is
// taken.
const MAX_NAME_BYTES = 240;
// A name that has to be shortened keeps its extension, unless the extension is longer than this.
const MAX_EXTENSION_LENGTH = 16;

// Control characters, those that reverse how a name reads, and those that Windows forbids.
const UNSAFE = /[\p{Cc}\p{Bidi_Control}<>:"/\\|?*]/gu;
// A name that starts with a dot, or that Windows takes for a device, such as `nul` or `con.txt`.
const HIDDEN_OR_DEVICE = /^(?:\.|(?:con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]) *(?:\.|$))/i;

/** Turns a client's file name into one that names an ordinary, visible file on every system. */
export function safeName(filename: string): string {
  // The second `trim` is needed because shortening may leave a dot or a space at the end.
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
  if (byteLength(name) <= MAX_NAME_BYTES) return name;
  const extension = extname(name).length <= MAX_EXTENSION_LENGTH ? extname(name) : "";
  const room = new Uint8Array(MAX_NAME_BYTES - byteLength(extension));
  // `encodeInto` writes only whole characters, and `read` tells how much of `name` fitted.
  return name.slice(0, new TextEncoder().encodeInto(name, room).read) + extension;
}
