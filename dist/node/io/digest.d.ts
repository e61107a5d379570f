import { type HashPool } from "../../core/index.js";
export interface Integrity {
    algorithm: string;
    hex: string;
}
export interface DigestSettings {
    /** That of the `hash` option. */
    algorithm?: string | undefined;
    integrity?: Integrity | undefined;
    pool?: HashPool | undefined;
}
/** Serves the `hash` and `integrity` options, with one hasher where they agree on the algorithm. */
export declare class Digest {
    #private;
    static start(settings: DigestSettings): Digest | undefined;
    private constructor();
    /** Is done with `bytes` when it returns or resolves. Calls must not overlap. */
    update(bytes: Uint8Array): void | Promise<void>;
    /** Checks `integrity`, and returns the digest that `hash` asked for. It releases the hashers. */
    finish(path: string): Promise<string | undefined>;
    dispose(): Promise<void>;
}
export declare function checkAlgorithm(name: string, value: unknown): string;
export declare function parseIntegrity(value: unknown): Integrity;
