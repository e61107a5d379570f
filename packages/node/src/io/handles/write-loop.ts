// Hands bytes to the system, which may take fewer than it is given. A full disk shows first as such
// a short count, so these loops keep writing until all is written or the error itself comes.
import { writeSync } from "node:fs";
import type { Descriptor } from "./descriptor.ts";
import { whenReady, writeLimit } from "./pipes.ts";

// Linux takes under 2 GiB in one call, and Node refuses to pass on more.
const MAX_WRITE_SIZE = 2 ** 30;

/** Writes every byte at `position`, or at the descriptor's own offset if `position` is `null`. */
export async function writeAll(
  handle: Descriptor,
  bytes: Uint8Array,
  position: number | null,
  signal?: AbortSignal,
): Promise<void> {
  for (let done = 0; done < bytes.length; ) {
    const length = Math.min(bytes.length - done, writeLimit(handle) ?? MAX_WRITE_SIZE);
    const at = position === null ? null : position + done;
    done += (await whenReady(() => handle.write(bytes, done, length, at), signal)).bytesWritten;
  }
}

/** `writeAll` for chunks that follow each other in a regular file. It usually takes one system call. */
export async function writeAllOf(
  handle: Descriptor,
  chunks: Uint8Array[],
  position: number,
): Promise<void> {
  const written = position + ((await handle.writev?.(chunks, position))?.bytesWritten ?? 0);
  let start = position;
  for (const chunk of chunks) {
    const done = Math.max(written - start, 0);
    if (done < chunk.length) await writeAll(handle, chunk.subarray(done), start + done);
    start += chunk.length;
  }
}

/**
 * The synchronous `writeAll`, for logs and for an `openWriter` whose caller never awaits.
 * `onWritten` gets the byte count of each system call.
 */
export function writeAllSync(
  fd: number,
  bytes: Uint8Array,
  position: number | null,
  onWritten?: (count: number) => void,
): void {
  for (let done = 0; done < bytes.length; ) {
    const length = Math.min(bytes.length - done, MAX_WRITE_SIZE);
    const count = writeSync(fd, bytes, done, length, position === null ? null : position + done);
    onWritten?.(count);
    done += count;
  }
}
