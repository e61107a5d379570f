// @ts-types="../encoding/decoder.d.ts"
export type { DecodeOptions } from "../encoding/decoder.js";
// @ts-types="./decode.d.ts"
export { decode } from "./decode.js";
// @ts-types="./decode-base64.d.ts"
export { decodeBase64 } from "./decode-base64.js";
// @ts-types="./encode.d.ts"
export { encode } from "./encode.js";
// @ts-types="./encode-base64.d.ts"
export { type EncodeBase64Options, encodeBase64 } from "./encode-base64.js";
// @ts-types="./join-lines.d.ts"
export { type JoinLinesOptions, joinLines } from "./join-lines.js";
// @ts-types="./lines.d.ts"
export { type LinesOptions, lines } from "./lines.js";
// @ts-types="./replace.d.ts"
export { type ReplaceOptions, replace } from "./replace.js";
