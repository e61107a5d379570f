import { type Feed } from "../../../core/internal/index.js";
export interface ReadAhead {
    /** The same bytes from the first, and then the same end or error. */
    feed: Feed<unknown>;
    /** All of them are in memory, and the source is closed. */
    whole: boolean;
}
/**
 * Reads the start of a source before a file is opened for it.
 *
 * It waits for the source's first byte, so that one that fails or stalls before that opens no
 * file. It then takes up to `limit` bytes for as long as they come quickly, which for most sources
 * is all that they have. The caller closes the feed if this rejects.
 */
export declare function readAhead(input: Feed<unknown>, limit?: number): Promise<ReadAhead>;
