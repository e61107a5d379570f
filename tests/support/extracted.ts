import { lstatSync, readdirSync, readFileSync, readlinkSync, statSync } from "node:fs";
import { join } from "node:path";
import { extractZip } from "@headrace/node/zip";
import { noise, saveZip } from "./build-zip.ts";
import { assert, openDescriptors, rejects } from "./index.ts";

export const extract = (t, entries, options?) =>
  extractZip(saveZip(t, entries), t.path("out"), options);
export const modeOf = (path) => statSync(path).mode & 0o7777;

/** All that is in a folder, in the form that `makeTree` takes. */
export function tree(dir, prefix = "") {
  const found = {};
  for (const name of readdirSync(dir)) {
    const path = join(dir, name);
    const stats = lstatSync(path);
    if (stats.isDirectory())
      Object.assign(found, { [`${prefix}${name}/`]: "" }, tree(path, `${prefix}${name}/`));
    else
      found[prefix + name] = stats.isFile()
        ? readFileSync(path, "utf8")
        : `-> ${readlinkSync(path)}`;
  }
  return found;
}

/** Expects a failure that changes nothing, in the folder or beside it, and holds nothing. */
export async function refuses(t, entries, options, ...error) {
  const source = saveZip(t, entries);
  const before = tree(t.dir);
  await rejects(extractZip(source, t.path("out"), options), ...error);
  assert.deepEqual(tree(t.dir), before);
  assert.equal(openDescriptors(t.dir), 0);
}

export const LONG = noise(400_000).toString("hex");
