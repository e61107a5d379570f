/** For data that is wanted as bytes. Copies a typed array, and returns anything else as it is. */
export declare function copyBytes<T>(item: T): T;
/**
 * For an item on its way to a caller. A typed array that is more than its bytes stays as it is:
 * a view of shared memory, one of a subclass, and one with fields of its own.
 */
export declare function copyItem<T>(item: T): T;
