import { basename, dirname, isAbsolute, join } from "node:path";
import { HeadraceError } from "@headrace/core";
import { badType, describe } from "@headrace/core/internal";
import { mayEscape, pathBelow } from "../../io/paths/containment.ts";
import { pathIn, realPathToBe } from "../../io/paths/path.ts";
import { findTarget, type Target } from "../../io/paths/target.ts";
import type { WriteSettings } from "../../io/write-options.ts";

/**
 * Finds where to save an uploaded file. `name` is what the `name` option of `receive` returned.
 * Throws unless it leads to a regular file, new or existing, that is inside `folder` even after
 * symlinks are followed.
 */
export async function uploadTarget(
  folder: string,
  name: unknown,
  exists: WriteSettings["exists"],
): Promise<Target> {
  if (typeof name !== "string") throw badType("The result of name", "a string or null", name);
  const namesFolder = /(^|[/\\])\.?$/.test(name);
  if (namesFolder || isAbsolute(name) || mayEscape(name)) throw unsafe(name);
  const target = await findTarget(pathIn(folder, name), exists);
  const [root, parent] = await Promise.all([
    realPathToBe(folder),
    realPathToBe(dirname(target.real)),
  ]);
  if (target.special || !pathBelow(root, join(parent, basename(target.real)))) throw unsafe(name);
  return target;
}

function unsafe(name: string): HeadraceError {
  return new HeadraceError(
    "ERR_UNSAFE_PATH",
    `${describe(name)} does not name a file inside the upload folder. Build names from safeName.`,
    { path: name, status: 400 },
  );
}
