// What core's HTTP client runs on in this package: `node:zlib` to decode, and the best way that
// each runtime has to make requests.
import process from "node:process";
import { Feed, ignore } from "@headrace/core/internal";
import type { CompressedInput, Platform } from "@headrace/core/internal/protocols";
import { decodeWith, OUTPUT_CHUNK } from "../../../compression/decoders/decode-with.ts";
import { zlibEngine } from "../../../compression/inflate/inflate.ts";
import { zlib } from "../../../system/builtins.ts";
import { isBun, isDeno } from "../../../system/runtime.ts";
import { nodeTransport } from "./node-transport.ts";

const READ_BUFFER_SIZE = 512 * 1024;

/**
 * On Node, `node:http` is faster than `fetch` and sees more cut-off bodies. On Deno and Bun we stay
 * with `fetch`. `reusesBuffers` is for a consumer that is done with each chunk by its next pull.
 */
export function nodePlatform({ reusesBuffers }: { reusesBuffers: boolean }): Platform {
  // A mock that wraps `fetch` in a Proxy must not be bypassed. Core takes such a mock for the
  // built-in `fetch`, because only `node:util` can detect a Proxy.
  const usesHttp =
    !isDeno && !isBun && !process.getBuiltinModule("node:util").types.isProxy(globalThis.fetch);
  return {
    decoders: { deflate: zlibEngine, brotli },
    transport: usesHttp ? nodeTransport : undefined,
    readBody: reusesBuffers && isDeno ? readIntoOneBuffer : undefined,
  };
}

async function* brotli(input: CompressedInput): AsyncGenerator<Uint8Array[], void> {
  yield* decodeWith(zlib().createBrotliDecompress({ chunkSize: OUTPUT_CHUNK }), input);
  await input.expectEnd();
}

/** Reads every chunk into the same buffer, which spares Deno an allocation for each. */
function readIntoOneBuffer(body: ReadableStream<Uint8Array>): Feed<Uint8Array> | undefined {
  let reader: ReadableStreamBYOBReader;
  try {
    reader = body.getReader({ mode: "byob" });
  } catch {
    // A decoded body, or a mock's, is no byte stream.
    return undefined;
  }
  let buffer = new ArrayBuffer(READ_BUFFER_SIZE);
  let cancelled: Promise<void> | undefined;
  return new Feed<Uint8Array>({
    async pull() {
      const { done, value } = await reader.read(new Uint8Array(buffer));
      if (done) return null;
      // The read has detached `buffer`, and returned the same memory as a new ArrayBuffer.
      buffer = value.buffer;
      return [value];
    },
    interrupt(reason) {
      cancelled = reader.cancel(reason).catch(ignore);
    },
    release: () => cancelled,
  });
}
