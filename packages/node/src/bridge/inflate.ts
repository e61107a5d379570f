import type { InflateRaw } from "node:zlib";
import { HeadraceError } from "@headrace/core";
import { settled, toFeed } from "@headrace/core/internal";
import { zlib } from "../io/builtins.ts";
import type { GzipReader } from "./gzip-reader.ts";

// Every piece of output is a trip to the thread pool, so the pieces are large.
const CHUNK = 256 * 1024;

/** Inflates one member's data off the main thread, and leaves `reader` just past it. */
export async function* inflate(reader: GzipReader): AsyncGenerator<Uint8Array, void> {
  const { offset } = reader;
  const inflater = zlib().createInflateRaw({ chunkSize: CHUNK });
  const output = toFeed<Uint8Array>(inflater);
  const read = () =>
    Promise.resolve(output.pull()).catch((cause: Error) => Promise.reject(damaged(offset, cause)));
  // In the background, so that zlib works while the consumer does, and a quiet source holds no
  // output back. If the input fails, the output so far comes first.
  const feeding = feed(reader, inflater);
  feeding.catch(() => inflater.push(null));
  try {
    for (let batch = await read(); batch; batch = await read()) yield* batch;
    await feeding;
  } finally {
    inflater.destroy();
    await settled(output.close());
  }
}

async function feed(reader: GzipReader, inflater: InflateRaw): Promise<void> {
  do {
    await reader.need();
    const before = inflater.bytesWritten;
    await new Promise((resolve) => inflater.write(reader.rest, resolve));
    reader.skip(inflater.bytesWritten - before);
    // zlib leaves input unused only when it has reached the end of the member.
  } while (reader.rest.length === 0 && !inflater.destroyed);
}

/** The most output that is worth making on the main thread. */
export const SMALL = 64 * 1024;

/**
 * Inflates a member at once, if it is small and all there. Appended logs and BGZF files have
 * thousands of such members, and a stream for each would cost more than the work does.
 */
export function inflateSmall(reader: GzipReader): Uint8Array[] | undefined {
  try {
    const input = reader.rest.subarray(0, SMALL);
    const result: unknown = zlib().inflateRawSync(input, { info: true, maxOutputLength: SMALL });
    const { buffer, engine } = result as { buffer: Uint8Array; engine: InflateRaw };
    if (engine.bytesWritten === 0) return;
    reader.skip(engine.bytesWritten);
    // A copy, since a few bytes would keep all of zlib's buffer alive.
    return buffer.length > 0 ? [new Uint8Array(buffer)] : [];
  } catch {
    // It is larger, or damaged: the stream finds out which.
    return;
  }
}

function damaged(offset: number, cause: Error): HeadraceError {
  return new HeadraceError(
    "ERR_PARSE",
    `The gzip data is damaged somewhere after byte ${offset} (${cause.message}). Get a fresh copy.`,
    { offset, cause },
  );
}
