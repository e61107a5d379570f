// The worker's half of pool/hash/stream-hasher.ts: it holds a stream's hash between blocks.
import { createHash, type Hash } from "node:crypto";
import { workerError } from "../../protocol/errors.ts";

export interface HashBlock {
  /** Identifies the stream that the block belongs to. */
  stream: number;
  bytes: Uint8Array;
  /** Only a stream's first block has this, and it starts a new hash. */
  algorithm: string | undefined;
  last: boolean;
}

const streams = new Map<number, Hash>();

/** Adds a block to the hash of a stream, and after the last block returns the digest. */
export function hashBlock({ stream, bytes, algorithm, last }: HashBlock): string | undefined {
  if (algorithm !== undefined) streams.set(stream, createHash(algorithm));
  const hash = streams.get(stream);
  if (!hash) throw lostHash();
  hash.update(bytes);
  if (!last) return undefined;
  streams.delete(stream);
  return hash.digest("hex");
}

/** Forgets the hash of a stream that was abandoned before its last block. */
export function dropHash(stream: number): void {
  streams.delete(stream);
}

/** The error for a block or slice that reaches a new thread, which never saw the earlier ones. */
export function lostHash(): Error {
  return workerError("The thread that held this hash has stopped. Hash the data again.");
}
