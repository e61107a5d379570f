import { Buffer } from "node:buffer";
import { type HashPool, HeadraceError } from "@headrace/core";
import { badType, check, createHasher, type Hasher } from "@headrace/core/internal";
import { crypto } from "../system/builtins.ts";

/** The `integrity` option, parsed: the digest that the data must have. */
export interface Integrity {
  algorithm: string;
  hex: string;
}

export interface DigestSettings {
  /** The algorithm that the `hash` option names. */
  algorithm?: string | undefined;
  integrity?: Integrity | undefined;
  pool?: HashPool | undefined;
}

export function isHashed({ algorithm, integrity }: DigestSettings): boolean {
  return Boolean(algorithm || integrity);
}

/**
 * Hashes a write's bytes for its `hash` and `integrity` options. If both name the same algorithm,
 * the bytes are hashed only once.
 */
export class Digest {
  readonly #settings: DigestSettings;
  readonly #hashers = new Map<string | undefined, Hasher>();

  /** Returns `undefined` if neither option was given, so that there is nothing to hash. */
  static start(settings: DigestSettings): Digest | undefined {
    return isHashed(settings) ? new Digest(settings) : undefined;
  }

  private constructor(settings: DigestSettings) {
    const { algorithm, integrity, pool } = settings;
    this.#settings = settings;
    for (const name of new Set([algorithm, integrity?.algorithm])) {
      if (name) this.#hashers.set(name, pool ? pool[createHasher](name) : localHasher(name));
    }
  }

  /** `bytes` may be reused once this has returned or resolved. Calls must not overlap. */
  update(bytes: Uint8Array): void | Promise<void> {
    const pending = [...this.#hashers.values()].flatMap((hasher) => hasher.update(bytes) ?? []);
    if (pending.length > 0) return Promise.all(pending).then(() => {});
  }

  /** Checks `integrity`, and returns the digest that `hash` asked for. It releases the hashers. */
  async finish(path: string): Promise<string | undefined> {
    const { algorithm, integrity } = this.#settings;
    const digests = new Map<string | undefined, string>();
    try {
      for (const [name, hasher] of this.#hashers) digests.set(name, await hasher.digest());
    } finally {
      await this.dispose();
    }
    const actual = digests.get(integrity?.algorithm);
    if (integrity && actual !== integrity.hex) throw mismatch(path, integrity, actual!);
    return digests.get(algorithm);
  }

  async dispose(): Promise<void> {
    await Promise.all([...this.#hashers.values()].map((hasher) => hasher.dispose()));
  }
}

function localHasher(algorithm: string): Hasher {
  const hash = crypto().createHash(algorithm);
  return {
    update: (bytes) => void hash.update(bytes),
    digest: async () => hash.digest("hex"),
    dispose: async () => {},
  };
}

function mismatch(path: string, { algorithm, hex }: Integrity, actual: string): HeadraceError {
  return new HeadraceError(
    "ERR_INTEGRITY",
    `The data for ${path} has the ${algorithm} ${actual}, not ${hex}, so it was not saved. ` +
      "It is damaged, or the integrity belongs to another version.",
    { path, expected: hex, actual },
  );
}

export function checkAlgorithm(name: string, value: unknown): string {
  const algorithm = commonName(check.string(name, value));
  if (digestSize(algorithm) > 0) return algorithm;
  throw badType(name, 'a hash algorithm that this runtime has, such as "sha256"', value);
}

/** Parses `"sha256-<base64>"` or `"sha256:<hex>"`. The separator says which encoding follows. */
export function parseIntegrity(value: unknown): Integrity {
  const text = check.string("integrity", value).trim();
  const [, name = "", separator, digest = ""] =
    /^(.+)([:-])([A-Za-z0-9+/]+={0,2})$/.exec(text) ?? [];
  const algorithm = commonName(name);
  const hex =
    separator === ":" ? digest.toLowerCase() : Buffer.from(digest, "base64").toString("hex");
  if (/^[0-9a-f]+$/.test(hex) && hex.length === digestSize(algorithm) * 2)
    return { algorithm, hex };
  throw badType("integrity", 'a whole digest, as "sha256-<base64>" or "sha256:<hex>"', value);
}

/** The size of an algorithm's digest in bytes, or 0 if this runtime lacks the algorithm. */
function digestSize(algorithm: string): number {
  try {
    return crypto().createHash(algorithm).digest().length;
  } catch {
    return 0;
  }
}

/** Returns the name that every runtime knows: Web Crypto's `SHA-256` becomes `sha256`. */
function commonName(algorithm: string): string {
  return algorithm.toLowerCase().replace(/^sha-/, "sha");
}
