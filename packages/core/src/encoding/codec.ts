/** The text of some bytes. If they hold an invalid sequence, the text stops before it. */
export type Decoded = { text: string; invalidAt?: number | undefined };

/**
 * Decodes one stream of bytes in one encoding. `Decoder` picks the codec, after it has removed the
 * byte-order mark. `invalidAt` counts from the first byte that the codec was ever given.
 */
export interface Codec {
  readonly encoding: string;
  /** `last` says that no more bytes follow, so a character that is cut off is invalid. */
  decode(bytes: Uint8Array, last: boolean): Decoded;
}
