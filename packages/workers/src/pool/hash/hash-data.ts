import type { AbortOptions } from "@headrace/core";
import { consume, type Feed, type Meter, toBytes } from "@headrace/core/internal";
import type { PoolResources } from "../threads/resources.ts";
import { StreamHasher } from "./stream-hasher.ts";

/** Options of `pool.hash`. */
export interface HashOptions extends AbortOptions {
  /** Any name that `crypto.createHash` knows. Default `"sha256"`. */
  algorithm?: string | undefined;
}

/** The checked options of one hashing call, and the pool that it runs on. */
export interface HashSettings {
  resources: PoolResources;
  algorithm: string;
  signal: AbortSignal | undefined;
  /** Counts the bytes that were hashed, for `onProgress`. */
  meter?: Meter | undefined;
}

/** Implements `pool.hash`: consumes a feed of text or bytes, and returns its hex digest. */
export function hashFeed(input: Feed<unknown>, settings: HashSettings): Promise<string> {
  const { resources, algorithm, signal, meter } = settings;
  const hasher = new StreamHasher(resources, algorithm);
  const feed = toBytes(input).borrow();
  return consume(feed, signal, async () => {
    try {
      for (let batch = await feed.pull(); batch; batch = await feed.pull()) {
        for (const bytes of batch) {
          for (let at = 0; at < bytes.length && !feed.stopped; at += ABORT_CHECK_BYTES) {
            const backpressure = hasher.update(bytes.subarray(at, at + ABORT_CHECK_BYTES));
            if (backpressure) await backpressure;
          }
          meter?.add(bytes.length);
        }
      }
      return await hasher.digest();
    } finally {
      await hasher.dispose();
    }
  });
}

// A large chunk is hashed in parts of this size, with a check for an abort before each.
const ABORT_CHECK_BYTES = 4 * 1024 * 1024;
