import type { Data } from "@headrace/core";
import { check } from "@headrace/core/internal";
import { checkPath, type PathLike } from "../io/paths/path.ts";
import { checkWriteCall, type WriteOptions, type Written } from "../io/write-options.ts";
import { writeData } from "./write.ts";

/**
 * Options of `writeAt`. `durable` is `false` by default, and `hash` and `integrity` are of the new
 * bytes.
 */
export type WriteAtOptions = Omit<WriteOptions, "exists" | "atomic">;

/**
 * Overwrites bytes from `position` on, in place, and keeps all others. A missing file is created,
 * and a gap after the old end reads as zeros.
 *
 * @example
 * ```ts
 * import { read, write, writeAt } from "@headrace/node";
 *
 * await write("greeting.txt", "Hello, world!");
 * await writeAt("greeting.txt", 7, "there");
 * console.log(await read("greeting.txt").text()); // => Hello, there!
 * ```
 */
export async function writeAt(
  path: PathLike,
  position: number,
  data: Data | PromiseLike<Data>,
  options: WriteAtOptions = {},
): Promise<Written> {
  const file = checkPath("path", path);
  check.integer("position", position);
  const settings = checkWriteCall("writeAt", options);
  check.absent("writeAt", options, ["exists", "atomic"]);
  return writeData(file, data, settings, { position });
}
