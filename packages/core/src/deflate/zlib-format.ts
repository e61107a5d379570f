import { adler32 } from "./checksums.ts";
import type { CompressedInput } from "./compressed-input.ts";
import type { DeflateEngine } from "./engine.ts";

/**
 * The content of data in the zlib format (RFC 1950), which is what HTTP calls `deflate`. Some
 * servers leave out that format's header and checksum, so bare deflate data passes too.
 */
export async function* readZlib(
  input: CompressedInput,
  engine: DeflateEngine,
): AsyncGenerator<Uint8Array[], void> {
  const header = await input.take(2);
  const isBare = !isZlibHeader(header);
  if (isBare) input.unread(header);
  let checksum = 1;
  for await (const batch of engine.inflate(input, 0)) {
    if (!isBare) for (const chunk of batch) checksum = adler32(chunk, checksum);
    yield batch;
  }
  if (!isBare && new DataView((await input.take(4)).buffer).getUint32(0) !== checksum) {
    throw input.errors.damaged(0, new Error("wrong checksum"));
  }
  await input.expectEnd();
}

/** A header names method 8 (deflate) with a window of up to 32 KiB, and is a multiple of 31. */
function isZlibHeader([method = 0, flags = 0]: Uint8Array): boolean {
  return (method & 0x8f) === 8 && (method * 256 + flags) % 31 === 0;
}
