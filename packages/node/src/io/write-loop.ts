import { writeSync } from "node:fs";
import type { Descriptor } from "./descriptor.ts";
import { whenReady, writeLimit } from "./pipes.ts";

// A full disk shows first as a short count, so both loops keep writing until the error itself comes.
// Linux takes under 2 GiB in one call, and Node refuses to pass on more.
const MOST = 2 ** 30;

/** Writes every byte at `position`, or with `null` where the descriptor stands. */
export async function writeAll(
  handle: Descriptor,
  bytes: Uint8Array,
  position: number | null,
  signal?: AbortSignal,
): Promise<void> {
  for (let done = 0; done < bytes.length; ) {
    const length = Math.min(bytes.length - done, writeLimit(handle) ?? MOST);
    const at = position === null ? null : position + done;
    done += (await whenReady(() => handle.write(bytes, done, length, at), signal)).bytesWritten;
  }
}

/** The same without giving way, for exit hooks, logs, and callers who never await. */
export function writeAllSync(
  fd: number,
  bytes: Uint8Array,
  position: number | null,
  onWritten?: (count: number) => void,
): void {
  for (let done = 0; done < bytes.length; ) {
    const length = Math.min(bytes.length - done, MOST);
    const count = writeSync(fd, bytes, done, length, position === null ? null : position + done);
    onWritten?.(count);
    done += count;
  }
}
