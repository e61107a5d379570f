import { Buffer } from "node:buffer";
import { basename } from "node:path";
import { lockPathOf } from "../../io/locks/lock.ts";
import { crypto } from "../../system/builtins.ts";

/**
 * The paths that `download` and `openPartial` use beside a file until it is complete. Later
 * releases must find them to resume, so the names are part of the stored format.
 */
export interface PartNames {
  /** `NAME.part`, which holds the bytes. */
  part: string;
  /** `NAME.part.json`, which lists the ranges that are written. */
  state: string;
  /** The temp file in which a new state is written before it is renamed. */
  nextState: string;
  lock: string;
}

// A longer file name is shortened. `lockPathOf` cuts names at 200 bytes, so without this limit two
// part files with long, similar names would share a lock.
const MAX_STEM_BYTES = 180;
// A shortened name is the first KEPT_CHARACTERS of the name, and DIGEST_LENGTH digits of its hash.
const KEPT_CHARACTERS = 40;
const DIGEST_LENGTH = 16;

/**
 * `real` is the destination, past any symlink. A `number` above 0 gives `NAME.part1` and so on, for
 * downloads to one path that run at once under `exists: "number"`.
 */
export function partNames(real: string, number = 0): PartNames {
  const name = basename(real);
  const part = `${real.slice(0, -name.length)}${shorten(name)}.part${number || ""}`;
  return { part, state: `${part}.json`, nextState: `${part}.json.tmp`, lock: lockPathOf(part) };
}

/** The names for `writeResumable`, whose state is its checkpoint. It shares the part's lock. */
export function checkpointNames(real: string): PartNames {
  const names = partNames(real);
  const state = `${names.part}.checkpoint`;
  return { ...names, state, nextState: `${state}.headrace-next` };
}

function shorten(name: string): string {
  if (Buffer.byteLength(name) <= MAX_STEM_BYTES) return name;
  const digest = crypto().createHash("sha256").update(name).digest("hex").slice(0, DIGEST_LENGTH);
  return `${[...name].slice(0, KEPT_CHARACTERS).join("")}-${digest}`;
}
