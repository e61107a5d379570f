import { Meter } from "../../../core/internal/index.js";
// @ts-types="../paths/target.d.ts"
import type { Target } from "../paths/target.js";
// @ts-types="../write-options.d.ts"
import type { WriteSettings, Written } from "../write-options.js";
// @ts-types="./block-writer.d.ts"
import { BlockWriter } from "./block-writer.js";
// @ts-types="./destination.d.ts"
import type { Destination } from "./destination.js";
// @ts-types="./in-place.d.ts"
import { type InPlaceOptions, type Position } from "./in-place.js";
/** Whether a write goes into the target itself: by request, or because it is a pipe or a device. */
export declare function isInPlace(target: Target, settings: WriteSettings, position?: Position): boolean;
/** Opens a temp file or the target itself, whichever the write needs. */
export declare function openDestination(target: Target, settings: WriteSettings, options: InPlaceOptions): Promise<Destination>;
/**
 * The life cycle of one file that is being written: open, then seal and commit, or abort. It
 * connects the `BlockWriter`, the `WriteQueue` and the destination, but no data passes through it.
 * Callers give their chunks straight to `writer`.
 */
export declare class Output<D extends Destination = Destination> {
    #private;
    readonly destination: D;
    readonly writer: BlockWriter;
    readonly meter: Meter | undefined;
    /**
     * Opens the destination by calling `open`. A system error from that is rewritten to name `path`.
     */
    static open<D extends Destination>(path: string, settings: WriteSettings, open: () => Promise<D>): Promise<Output<D>>;
    private constructor();
    /** Step 1: flushes, checks `integrity`, syncs and closes. A temp file is not renamed yet. */
    seal(): Promise<void>;
    /** Seals, renames the temp file (step 2), and finishes. If it rejects, the caller must `abort`. */
    commit(): Promise<Written>;
    /**
     * Step 3: sends the last progress report, and returns the result with `path` in it. `Staging`
     * calls this itself after `seal`, because it renames all its files later, together.
     */
    finish(path: string): Written;
    /** Releases everything and removes the temp file. Never rejects. */
    abort(reason?: unknown): Promise<void>;
}
