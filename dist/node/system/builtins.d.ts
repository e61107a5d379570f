export declare const asyncHooks: () => typeof import("node:async_hooks");
export declare const childProcess: () => typeof import("node:child_process");
export declare const crypto: () => typeof import("node:crypto");
export declare const net: () => typeof import("node:net");
export declare const streams: () => typeof import("node:stream");
export declare const workerThreads: () => typeof import("node:worker_threads");
export declare const zlib: () => typeof import("node:zlib");
