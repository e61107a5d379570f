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
 * The `path` that is returned is relative if the caller's was.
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

/** A number from `first` on whose name is free just now. Among n files it takes about 2 log n calls. */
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
  // The name at `taken + step` is free, and stays so while the distance halves.
  for (step /= 2; step >= 1; step /= 2) if (!isFree(taken + step)) taken += step;
  return taken + 1;
}

/** `a.tar.gz` becomes `a_1.tar.gz`. A name that would get too long is shortened first. */
function withNumber(path: string, number: number): string {
  if (number === 0) return path;
  const name = basename(path);
  const extension = /(?<=.)(\.tar)?\.[^.]{1,16}$/s.exec(name)?.[0] ?? "";
  const stem = [...name.slice(0, name.length - extension.length)];
  const ending = `_${number}${extension}`;
  while (Buffer.byteLength(stem.join("") + ending) > MAX_NAME_BYTES) stem.pop();
  return path.slice(0, -name.length) + stem.join("") + ending;
}
