// Finds the next free name for `exists: "number"`: a.jpg, then a_1.jpg, a_2.jpg and so on.
import { Buffer } from "node:buffer";
import { lstatSync } from "node:fs";
import { basename } from "node:path";
import { codeOf } from "../../system/system-error.ts";
import type { Target } from "./target.ts";

const MAX_NAME_BYTES = 255;

/**
 * Calls `claim` with one name after another until it succeeds. `claim` must create the name
 * atomically, and fail with `EEXIST` if it is taken. Without `numbered` there is only one try.
 * Returns what `claim` returned, and the path as the caller gave it with the number added.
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

// Numbers up to this one are tried one by one, which fills a gap among a few files. Then the step
// doubles.
const MAX_LINEAR_SEARCH = 32;

/**
 * Finds a number, `first` or higher, whose name is free just now. It steps forward to a free name
 * and then bisects, so among n files it takes about 2 log n calls of `lstat`.
 */
function nextFree(path: string, first: number): number {
  // Synchronous, since an `lstat` costs a few microseconds, and a trip to the thread pool ten times
  // that.
  const isFree = (number: number) =>
    !lstatSync(withNumber(path, number), { throwIfNoEntry: false });
  let taken = first - 1;
  let step = 1;
  while (!isFree(taken + step)) {
    taken += step;
    if (taken >= MAX_LINEAR_SEARCH) step *= 2;
  }
  // This is a binary search between `taken`, whose name is in use, and `taken + step`, whose name
  // is free.
  for (step /= 2; step >= 1; step /= 2) if (!isFree(taken + step)) taken += step;
  return taken + 1;
}

/**
 * Puts a number in a path's last name: `a.tar.gz` becomes `a_1.tar.gz`, and 0 adds nothing. A name
 * that would get too long is shortened first.
 */
export function withNumber(path: string, number: number): string {
  if (number === 0) return path;
  const name = basename(path);
  const extension = /(?<=.)(\.tar)?\.[^.]{1,16}$/s.exec(name)?.[0] ?? "";
  const stem = [...name.slice(0, name.length - extension.length)];
  const ending = `_${number}${extension}`;
  while (Buffer.byteLength(stem.join("") + ending) > MAX_NAME_BYTES) stem.pop();
  return path.slice(0, -name.length) + stem.join("") + ending;
}
