// @ts-types="../engine/feed.d.ts"
import { Feed } from "../engine/feed.js";
/** Text and bytes as bytes alone. The strings of one batch become one chunk, and none is empty. */
export declare function toBytes(input: Feed<unknown>): Feed<Uint8Array>;
