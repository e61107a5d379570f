import { Buffer } from "node:buffer";
import { lstatSync } from "node:fs";
import { basename } from "node:path";
import { codeOf } from "../system/system-error.ts";
import type { Target } from "./target.ts";

const LONGEST_NAME = 255;

/**
 * Calls `claim`, which must fail with `EEXIST` on a name that is taken, until it gets one. Without
 * `numbered` there is one try. Returns the name in the form that the caller gave it.
 */
export async function claimName<T>(
  target: Target,
  numbered: boolean,
  claim: (real: string) => Promise<T>,
): Promise<{ path: string; claimed: T }> {
  for (let number = 0; ; number = nextFree(target.real, number + 1)) {
    try {
      const claimed = await claim(withNumber(target.real, number));
      return { path: withNumber(target.path, number), claimed };
    } catch (error) {
      if (!numbered || codeOf(error) !== "EEXIST") throw error;
    }
  }
}

// Up to this number each one is looked at, so that a gap among a few files is filled.
const LOOKED_AT = 32;

/** A number from `first` on whose name is free just now. Among n files it takes about 2 log n looks. */
function nextFree(path: string, first: number): number {
  // Synchronous, since a look costs a few microseconds, and a trip to a file thread ten times that.
  const isFree = (number: number) =>
    !lstatSync(withNumber(path, number), { throwIfNoEntry: false });
  let taken = first - 1;
  let step = 1;
  while (!isFree(taken + step)) {
    taken += step;
    if (taken >= LOOKED_AT) step *= 2;
  }
  // The name at `taken + step` is free, and stays so while the distance halves.
  for (step /= 2; step >= 1; step /= 2) if (!isFree(taken + step)) taken += step;
  return taken + 1;
}

function withNumber(path: string, number: number): string {
  if (number === 0) return path;
  const name = basename(path);
  const extension = /(?<=.)(\.tar)?\.[^.]{1,16}$/s.exec(name)?.[0] ?? "";
  const stem = [...name.slice(0, name.length - extension.length)];
  const ending = `_${number}${extension}`;
  while (Buffer.byteLength(stem.join("") + ending) > LONGEST_NAME) stem.pop();
  return path.slice(0, -name.length) + stem.join("") + ending;
}
