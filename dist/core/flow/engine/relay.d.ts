// @ts-types="./feed.d.ts"
import { Feed } from "./feed.js";
// @ts-types="./producer.d.ts"
import type { Producer } from "./producer.js";
/** A feed that hands on its input's own items, and so shares its traits unless it says otherwise. */
export declare function relay<T>(input: Feed<T>, own?: Partial<Producer<T>>): Feed<T>;
/** The same items, from a chain that stops when `signal` aborts. */
export declare function watched<T>(feed: Feed<T>, signal: AbortSignal | undefined): Feed<T>;
