import process from "node:process";
import { Feed, ignore } from "@headrace/core/internal";
import {
  type Client,
  type CompressedInput,
  type Decoders,
  type Fetch,
  fetchTransport,
  globalDispatcher,
  isBuiltInFetch,
} from "@headrace/core/internal/protocols";
import { zlibEngine } from "../../compression/inflate/inflate.ts";
import { decodeWith, OUTPUT_CHUNK } from "../../compression/inflate/zlib-stream.ts";
import { zlib } from "../../system/builtins.ts";
import { isBun, isDeno } from "../../system/runtime.ts";
import { nodeTransport } from "./node-transport.ts";

const decoders: Decoders = { deflate: zlibEngine, brotli };
const BLOCK = 512 * 1024;

/** The strictest and fastest way to make requests here, unless the program has chosen one. */
export function clientFor(ownFetch: Fetch | undefined): Client {
  const usesHttp = !ownFetch && !isDeno && !isBun && isFetchUntouched();
  return { transport: usesHttp ? nodeTransport : fetchTransport(ownFetch, decoders), decoders };
}

/** The same, for a consumer that is done with each chunk by its next pull. */
export function lendingClientFor(ownFetch: Fetch | undefined): Client {
  if (ownFetch || !isDeno) return clientFor(ownFetch);
  return { transport: fetchTransport(undefined, decoders, intoOneBuffer), decoders };
}

/** A replacement, such as a mock, or a dispatcher such as a proxy, shows that someone relies on it. */
function isFetchUntouched(): boolean {
  const dispatcher = globalDispatcher();
  if (dispatcher !== undefined && dispatcher.constructor.name !== "Agent") return false;
  return (
    isBuiltInFetch(globalThis.fetch) &&
    !process.getBuiltinModule("node:util").types.isProxy(globalThis.fetch)
  );
}

async function* brotli(input: CompressedInput): AsyncGenerator<Uint8Array[], void> {
  yield* decodeWith(zlib().createBrotliDecompress({ chunkSize: OUTPUT_CHUNK }), input);
  await input.expectEnd();
}

function intoOneBuffer(body: ReadableStream<Uint8Array>): Feed<Uint8Array> | undefined {
  let reader: ReadableStreamBYOBReader;
  try {
    reader = body.getReader({ mode: "byob" });
  } catch {
    // A decoded body, or a mock's, is no byte stream.
    return undefined;
  }
  let buffer = new ArrayBuffer(BLOCK);
  let cancelled: Promise<void> | undefined;
  return new Feed<Uint8Array>({
    async pull() {
      const { done, value } = await reader.read(new Uint8Array(buffer));
      if (done) return null;
      buffer = value.buffer;
      return [value];
    },
    interrupt(reason) {
      cancelled = reader.cancel(reason).catch(ignore);
    },
    release: () => cancelled,
  });
}
