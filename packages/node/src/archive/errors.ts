import { type ErrorCode, HeadraceError } from "@headrace/core";
import { describe } from "@headrace/core/internal";

/** An error about one entry. `problem` completes a sentence that begins with "The entry NAME". */
export function entryError(
  code: ErrorCode,
  name: string,
  problem: string,
  details: ConstructorParameters<typeof HeadraceError>[2] = {},
): HeadraceError {
  return new HeadraceError(code, `The entry ${describe(name)} ${problem}`, {
    ...details,
    path: name,
  });
}

export function unsafePath(name: string, problem: string): HeadraceError {
  return entryError("ERR_UNSAFE_PATH", name, `${problem}. Do not trust this archive.`);
}

/** The advice that ends the message for any damage. */
export const DAMAGED = "The archive is damaged: get a fresh copy.";
