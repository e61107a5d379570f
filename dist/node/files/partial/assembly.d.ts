import type { Validators } from "../../../core/internal/protocols.js";
// @ts-types="../../io/digest.d.ts"
import type { Integrity } from "../../io/digest.js";
// @ts-types="../../io/target.d.ts"
import { type Target } from "../../io/target.js";
// @ts-types="../../io/write-options.d.ts"
import type { WriteSettings, Written } from "../../io/write-options.js";
// @ts-types="./range-set.d.ts"
import { type ByteRange } from "./range-set.js";
export interface Content {
    /** Bytes that were left under another id are not used. */
    id: string;
    /** Nor are those of another size. A download learns its size later, and takes any. */
    size?: number | undefined;
    /** Whether to use what an earlier opener left, and to keep a state for a later one. */
    resume: boolean;
    lane?: number | undefined;
}
/**
 * The one partial file, under both `openPartial` and `download`. Its calls take effect one at a
 * time, in the order they were made. It ends with {@link close} or {@link discard}, also once committed.
 */
export declare class Assembly {
    #private;
    size: number | undefined;
    validators: Validators;
    static open(target: Target, settings: WriteSettings, content: Content): Promise<Assembly>;
    private constructor();
    get path(): string;
    /** How many bytes are there. */
    get bytes(): number;
    /** While the size is unknown, the last gap ends at `Infinity`. */
    missing(): ByteRange[];
    /** Resolves with the number of bytes that were not there before. */
    write(position: number, bytes: Uint8Array): Promise<number>;
    save(): Promise<void>;
    /** Forgets everything, the size included. */
    clear(): Promise<void>;
    /** If this fails, the bytes are still there. `integrity` takes the place of the settings' own. */
    commit(signal: AbortSignal, integrity?: Integrity): Promise<Written>;
    /** Keeps the bytes for later, if there are any. */
    close(): Promise<void>;
    discard(): Promise<void>;
}
