/** Copies a typed array of which only the bytes matter, and returns anything else as it is. */
export declare function copyBytes<T>(item: T): T;
/**
 * Like `copyBytes`, for an item that the user's code will see. A typed array is not copied if the
 * copy would lose something: its shared memory, its subclass, or fields that were put on it, as in
 * `chunk.id = 7`.
 */
export declare function copyItem<T>(item: T): T;
