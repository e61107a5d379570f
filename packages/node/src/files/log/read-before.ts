import { closeSync, openSync, readSync } from "node:fs";
import { ifPossible } from "../../system/proc.ts";

/**
 * The `count` bytes that end at `position` in a file, or fewer if the file starts or ends within
 * them. Returns nothing if the file cannot be read, as when it may only be written.
 */
export function readBefore(path: string, position: number, count: number): Uint8Array | undefined {
  const bytes = new Uint8Array(Math.min(position, count));
  const fd = ifPossible(() => openSync(path, "r"));
  if (fd === undefined) return;
  const length = ifPossible(() => readSync(fd, bytes, 0, bytes.length, position - bytes.length));
  closeSync(fd);
  return length === undefined ? undefined : bytes.subarray(0, length);
}
