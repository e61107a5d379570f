import { fileURLToPath } from "node:url";
import { badType, isUrl } from "@headrace/core/internal";

/** A path, or a `file:` URL. */
export type PathLike = string | URL;

/** Returns the path as a string. `import.meta.resolve` gives its `file:` URLs as strings, so those count. */
export function checkPath(name: string, value: unknown): string {
  const text = isUrl(value) && value.protocol === "file:" ? value.href : value;
  if (typeof text !== "string" || text === "") throw badType(name, "a path or a file: URL", value);
  const path = text.startsWith("file://") ? fileURLToPath(text) : text;
  // Missing folders are created, so "s3://bucket/key" would quietly become a local file.
  const scheme = /^[a-z][a-z\d+.-]+:(?=\/\/)/i.exec(path)?.[0];
  if (scheme)
    throw new TypeError(`${name} must be a path or a file: URL, but it starts with "${scheme}//".`);
  if (path.includes("\0")) throw badType(name, "a path without NUL characters", value);
  return path;
}
