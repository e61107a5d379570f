// @ts-types="../../flow/engine/feed.d.ts"
import type { Feed } from "../../flow/engine/feed.js";
// @ts-types="../../pace/meter.d.ts"
import type { Meter } from "../../pace/meter.js";
// @ts-types="./remote-resource.d.ts"
import type { RemoteResource } from "./remote-resource.js";
interface Consumer {
    meter?: Meter | undefined;
    /**
     * Called when the content cannot be resumed. Returns true if the consumer has discarded the bytes
     * so far, so that the read can start again from the first byte.
     */
    rewind?(): boolean;
}
/** All of a resource's bytes, in order and each once. It retries and resumes by itself. */
export declare function resourceFeed(resource: RemoteResource, consumer?: Consumer): Feed<Uint8Array>;
export {};
