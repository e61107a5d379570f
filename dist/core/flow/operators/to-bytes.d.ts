// @ts-types="../engine/feed.d.ts"
import type { Feed } from "../engine/feed.js";
/** Encodes strings as UTF-8. The strings of one batch become one chunk, and none is empty. */
export declare function toBytes(input: Feed<unknown>): Feed<Uint8Array>;
