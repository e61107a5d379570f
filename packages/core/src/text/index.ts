export type { DecodeOptions } from "../encoding/decoder.ts";
export { decode } from "./decode.ts";
export { decodeBase64 } from "./decode-base64.ts";
export { encode } from "./encode.ts";
export { type EncodeBase64Options, encodeBase64 } from "./encode-base64.ts";
export { type JoinLinesOptions, joinLines } from "./join-lines.ts";
export { type LinesOptions, lines } from "./lines.ts";
export { type ReplaceOptions, replace } from "./replace.ts";
