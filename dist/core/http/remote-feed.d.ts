// @ts-types="../flow/engine/feed.d.ts"
import type { Feed } from "../flow/engine/feed.js";
// @ts-types="./fetch-options.d.ts"
import type { FetchSettings } from "./fetch-options.js";
// @ts-types="./remote.d.ts"
import { type Remote } from "./remote.js";
/**
 * The whole of a resource, in order. Where it cannot be resumed, `rewind` is asked to throw away
 * the bytes so far, and tells whether it could.
 */
export declare function remoteFeed(remote: Remote, settings: FetchSettings, rewind?: () => boolean): Feed<Uint8Array>;
