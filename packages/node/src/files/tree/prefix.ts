import { join, sep } from "node:path";

const PARENT = /(^|[/\\])\.\.([/\\]|$)/;

/** What comes before the names in a folder. `..` is left to the system, since it may follow a symlink. */
export function prefixOf(folder: string): string {
  if (PARENT.test(folder)) return folder.endsWith(sep) ? folder : folder + sep;
  return join(folder, sep).replace(/^\.[/\\]$/, "");
}
