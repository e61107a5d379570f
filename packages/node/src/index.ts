export {};
export { fromNodeDuplex } from "./bridge/duplex.ts";
export { type GunzipOptions, gunzip } from "./bridge/gunzip.ts";
export { type GzipOptions, gzip } from "./bridge/gzip.ts";
export { fromNodeWritable } from "./bridge/writable.ts";
export { send } from "./http/send.ts";
