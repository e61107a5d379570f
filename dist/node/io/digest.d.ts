import { type HashPool } from "../../core/index.js";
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
export declare function isHashed({ algorithm, integrity }: DigestSettings): boolean;
/**
 * Hashes a write's bytes for its `hash` and `integrity` options. If both name the same algorithm,
 * the bytes are hashed only once.
 */
export declare class Digest {
    #private;
    /** Returns `undefined` if neither option was given, so that there is nothing to hash. */
    static start(settings: DigestSettings): Digest | undefined;
    private constructor();
    /** `bytes` may be reused once this has returned or resolved. Calls must not overlap. */
    update(bytes: Uint8Array): void | Promise<void>;
    /** Checks `integrity`, and returns the digest that `hash` asked for. It releases the hashers. */
    finish(path: string): Promise<string | undefined>;
    dispose(): Promise<void>;
}
export declare function checkAlgorithm(name: string, value: unknown): string;
/** Parses `"sha256-<base64>"` or `"sha256:<hex>"`. The separator says which encoding follows. */
export declare function parseIntegrity(value: unknown): Integrity;
