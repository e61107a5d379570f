// Decodes the names of entries (APPNOTE, appendix D).
import { type Buffer, isAscii, isUtf8 } from "node:buffer";
import { crc32 } from "node:zlib";

export type NameDecoder = (bytes: Buffer) => string;

// The IBM PC's code page, which TextDecoder lacks. It has pictures in place of control characters.
const CP437_BELOW_SPACE = "\0☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";
const DELETE = 0x7f;
const CP437_FROM_DELETE =
  "⌂ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ" +
  "áíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀" +
  "αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

/** The decoder for names that are not marked as UTF-8. Many programs write UTF-8 without the mark. */
export function unmarkedNameDecoder(encoding: string | undefined): NameDecoder {
  if (encoding === undefined) {
    return (bytes) => (!isAscii(bytes) && isUtf8(bytes) ? bytes.toString() : decodeCp437(bytes));
  }
  if (encoding.toLowerCase() === "cp437") return decodeCp437;
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  return (bytes) => decoder.decode(bytes);
}

function decodeCp437(bytes: Buffer): string {
  return bytes.toString("latin1").replace(/[^ -~]/g, (character) => {
    const byte = character.charCodeAt(0);
    return byte < DELETE ? CP437_BELOW_SPACE[byte]! : CP437_FROM_DELETE[byte - DELETE]!;
  });
}

/**
 * The name in a Unicode path field (APPNOTE 4.6.9). The field has the CRC of the ordinary name,
 * which no longer matches if a program that does not know the field has renamed the entry.
 */
export function unicodePath(field: Buffer | undefined, name: Buffer): string | undefined {
  const isCurrent =
    field && field.length >= 5 && field[0] === 1 && field.readUInt32LE(1) === crc32(name);
  return isCurrent ? field.toString("utf8", 5) : undefined;
}
