// @ts-types="./feed.d.ts"
import { Feed } from "./feed.js";
// @ts-types="./producer.d.ts"
import type { Producer } from "./producer.js";
/** A pass-through feed, with its input's items and traits. `overrides` changes what differs. */
export declare function relay<T>(input: Feed<T>, overrides?: Partial<Producer<T>>): Feed<T>;
/** The same items, from a chain that stops when `signal` aborts. */
export declare function withSignal<T>(feed: Feed<T>, signal: AbortSignal | undefined): Feed<T>;
