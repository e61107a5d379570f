/**
 * The options that several calls have, and that ask for a protection or change what is read or
 * written. A call that ignored one would let its caller rely on something that is not there, so
 * each call either supports it or refuses it.
 */
export declare const COMMON_OPTIONS: readonly ["signal", "idleTimeout", "lockTimeout", "retries", "bytesPerSecond", "onProgress", "onError", "maxBytes", "maxLength", "hash", "integrity", "exists", "atomic", "durable", "mode", "start", "end", "glob", "ignore", "encoding", "fallbackEncoding", "method", "body"];
export type CommonOption = (typeof COMMON_OPTIONS)[number];
