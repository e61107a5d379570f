// The `strip` option of extraction, which takes leading folders off each name, as tar's
// `--strip-components` does. It runs before the checks, so those see the names that will be made.
import { entryError } from "./errors.ts";
import type { ExtractedHeader } from "./manifest.ts";

/** Whether this is one of the folders that are taken off, and so is not extracted itself. */
export function isStrippedFolder({ name, type }: ExtractedHeader, count: number): boolean {
  return type === "directory" && withoutFolders(name, count) === "";
}

/** A copy of the header, without the first `count` folders in its name and in a hard link's target. */
export function stripHeader<H extends ExtractedHeader>(header: H, count: number): H {
  const name = withoutFolders(header.name, count);
  // tar leaves such a file out in silence, so a wrong count would pass for an empty archive.
  if (name === "") {
    const problem = `lies in fewer folders than the ${count} that strip takes off. Lower strip, or leave it out with filter.`;
    throw entryError("ERR_UNSUPPORTED", header.name, problem);
  }
  if (header.type !== "hardlink") return { ...header, name };
  return { ...header, name, target: withoutFolders(header.target!, count) };
}

function withoutFolders(name: string, count: number): string {
  return name.split("/").slice(count).join("/");
}
