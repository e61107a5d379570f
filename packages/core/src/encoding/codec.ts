/** The text of some bytes. `bad` is the offset of the first invalid sequence, at which the text then stops. */
export type Decoded = { text: string; bad?: number };

/** Decodes one stream of bytes whose byte-order mark is gone. Offsets count from the first byte it was given. */
export interface Codec {
  readonly encoding: string;
  decode(bytes: Uint8Array, last: boolean): Decoded;
}
