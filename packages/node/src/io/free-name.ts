import { Buffer } from "node:buffer";
import { basename } from "node:path";
import { codeOf } from "./system-error.ts";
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
  for (let number = 0; ; number++) {
    try {
      const claimed = await claim(withNumber(target.real, number));
      return { path: withNumber(target.path, number), claimed };
    } catch (error) {
      if (!numbered || codeOf(error) !== "EEXIST") throw error;
    }
  }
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
