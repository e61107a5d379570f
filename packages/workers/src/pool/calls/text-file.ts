import { stat } from "node:fs/promises";
import type { LinesOptions } from "@headrace/core";
import { Decoder, each, MAX_LENGTH } from "@headrace/core/internal";
import { fileFeed, withPath } from "@headrace/node/internal";
import type { TextFile } from "../../worker/user/read-lines.ts";

// The decoder looks at this many bytes for signs of another encoding.
const SNIFF_BYTES = 4096;

/**
 * Decides whether `pool.mapLines` can give each thread its own byte ranges of a file. It returns
 * what the threads need to read them, or `undefined` if the file must be read from start to end.
 */
export async function splittableFile(
  path: string,
  options: LinesOptions,
): Promise<TextFile | undefined> {
  const stats = await stat(path).catch((error) => Promise.reject(withPath(error, path)));
  // Besides small files, this leaves out those in /proc and /sys, whose sizes are made up.
  if (!stats.isFile() || stats.size <= SNIFF_BYTES) return undefined;
  // The start of the file is decoded only to learn its encoding. The text is thrown away.
  const decoder = new Decoder(options);
  await each(fileFeed(path, { end: SNIFF_BYTES }), undefined, (bytes) => {
    if (!decoder.failed) decoder.push(bytes);
  });
  const { encoding, bom, failed } = decoder;
  const { lossy, keepEnds, fallbackEncoding, maxLength = MAX_LENGTH } = options;
  // In these two cases, what a byte means can depend on bytes in earlier lines, so no thread can
  // start in the middle. A file is `undecided` if it may yet switch to the fallback encoding.
  const undecided = fallbackEncoding !== undefined && !bom && encoding === "utf-8";
  const stateful = encoding === "iso-2022-jp" || (lossy && encoding !== "utf-8");
  if (failed || undecided || stateful) return undefined;
  return { path, size: stats.size, inode: stats.ino, encoding, lossy, keepEnds, maxLength };
}
