/**
 * The options that ask for a protection, or that change what is read or written. A call that
 * passed over one of them would let its caller believe in something that is not there.
 */
declare const BINDING: readonly [readonly ["signal", "idleTimeout", "lockTimeout", "retries", "bytesPerSecond", "onProgress", "onError"], readonly ["maxBytes", "maxLength", "hash", "integrity", "exists", "atomic", "durable", "mode"], readonly ["start", "end", "glob", "ignore", "encoding", "fallbackEncoding", "method", "body"]];
type BindingOption = (typeof BINDING)[number][number];
/** The binding options other than those that a call honours, for {@link refuseOptions}. */
export declare function allBut(...honoured: BindingOption[]): string[];
/**
 * Refuses the options that `call` cannot honour. Any other key is left alone, since callers pass
 * objects that also hold settings of their own. On a hot path, make the list once.
 *
 * `refuseOptions("walk", options, allBut("signal", "glob", "ignore"))`
 */
export declare function refuseOptions(call: string, options: object, names: readonly string[]): void;
export {};
