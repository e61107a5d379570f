import type { AbortOptions } from "@headrace/core";
import { consume, type Feed, type Hasher, toBytes } from "@headrace/core/internal";

/** Options of `pool.hash`. */
export interface HashOptions extends AbortOptions {
  /** Any name that `crypto.createHash` knows. Default `"sha256"`. */
  algorithm?: string | undefined;
}

/** Consumes a feed of text or bytes, and gives its hex digest. */
export function hashFeed(
  input: Feed<unknown>,
  hasher: Hasher,
  signal: AbortSignal | undefined,
  onBytes?: (count: number) => void,
): Promise<string> {
  const feed = toBytes(input).borrow();
  return consume(feed, signal, async () => {
    try {
      for (let batch = await feed.pull(); batch; batch = await feed.pull()) {
        for (const bytes of batch) {
          for (let at = 0; at < bytes.length && !feed.stopped; at += STRIDE) {
            const behind = hasher.update(bytes.subarray(at, at + STRIDE));
            if (behind) await behind;
          }
          onBytes?.(bytes.length);
        }
      }
      return await hasher.digest();
    } finally {
      await hasher.dispose();
    }
  });
}

// An abort is noticed this often within one large chunk.
const STRIDE = 4 * 1024 * 1024;
