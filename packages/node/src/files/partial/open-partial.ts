import { check, tooManyBytes } from "@headrace/core/internal";
import { checkPath, type PathLike } from "../../io/paths/path.ts";
import { findTarget } from "../../io/paths/target.ts";
import { checkWriteCall, type WriteOptions } from "../../io/write-options.ts";
import { PartialAssembler } from "./assembler.ts";
import { OpenPartialFile, type PartialFile } from "./partial-file.ts";

/** Options of `openPartial`. Its `signal` closes the file, and keeps what is written. */
export interface PartialOptions extends Omit<WriteOptions, "atomic"> {
  /** The size of the whole file, in bytes. */
  size: number;
  /**
   * Names the content, such as an upload's id or a digest. Bytes that were left under another `id`
   * or `size` are not used. Default `""`.
   */
  id?: string | undefined;
}

/**
 * Opens a file to be written in any order, or reopens it with what an earlier opener left. Until
 * `commit()` it lives in `PATH.part` and `PATH.part.json`. A second opener gets `ERR_LOCKED`.
 *
 * @example
 * ```ts
 * import { openPartial } from "@headrace/node";
 *
 * await using file = await openPartial("greeting.txt", { size: 11 });
 * await file.writeAt(6, "world");
 * console.log(file.missing()); // => [ { start: 0, end: 6 } ]
 * await file.writeAt(0, "hello ");
 * await file.commit();
 * ```
 */
export async function openPartial(path: PathLike, options: PartialOptions): Promise<PartialFile> {
  const name = checkPath("path", path);
  const settings = checkWriteCall("openPartial", options);
  check.absent("openPartial", options, ["atomic"]);
  const { signal, maxBytes } = settings;
  const size = check.integer("size", options.size);
  const id = options.id === undefined ? "" : check.string("id", options.id);
  if (size > maxBytes) throw tooManyBytes(name, maxBytes);
  signal?.throwIfAborted();
  const target = await findTarget(name, settings.exists);
  const assembler = await PartialAssembler.open(target, settings, { id, size, resume: true });
  const file = new OpenPartialFile(assembler, size, settings);
  if (signal?.aborted) await file.close();
  signal?.throwIfAborted();
  return file;
}
