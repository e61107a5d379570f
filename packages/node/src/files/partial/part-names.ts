import { Buffer } from "node:buffer";
import { createHash } from "node:crypto";
import { basename } from "node:path";

/** The files beside a target while it is put together. Their names are part of the stored format. */
export interface PartNames {
  part: string;
  state: string;
  /** The next state, until it is whole. */
  nextState: string;
  lock: string;
}

// With the longest ending below, and a lane's number, this fits the 255 bytes of a name.
const LONGEST_STEM = 230;
const DIGEST_LENGTH = 16;

/** Downloads that each take the next free name work side by side, in lanes above 0. */
export function partNames(real: string, lane = 0): PartNames {
  const name = basename(real);
  const part = `${real.slice(0, -name.length)}${shorten(name)}.part${lane || ""}`;
  return { part, state: `${part}.json`, nextState: `${part}.json.tmp`, lock: `${part}.lock` };
}

function shorten(name: string): string {
  if (Buffer.byteLength(name) <= LONGEST_STEM) return name;
  const digest = createHash("sha256").update(name).digest("hex").slice(0, DIGEST_LENGTH);
  return `${[...name].slice(0, 50).join("")}-${digest}`;
}
