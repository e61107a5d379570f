import { Feed, fetchTransport, ignore, type Transport } from "@headrace/core/internal";
import { isDeno } from "../../io/runtime.ts";
import { nodeTransport } from "./node-transport.ts";

const DISPATCHERS = ["undici.globalDispatcher.1", "undici.globalDispatcher.2"];
const BLOCK = 512 * 1024;

/**
 * A transport that takes less time and memory than the runtime's plain fetch, where there is one.
 * Its chunks are valid until the next pull.
 */
export function fastTransport(): Transport | undefined {
  if (isDeno) return fetchTransport(undefined, intoOneBuffer);
  return isUntouchedNodeFetch() ? nodeTransport : undefined;
}

/** A replacement, such as a mock, or a dispatcher such as a proxy, shows that someone relies on it. */
function isUntouchedNodeFetch(): boolean {
  const plain = DISPATCHERS.every((key) => {
    const dispatcher: object | undefined = Reflect.get(globalThis, Symbol.for(key));
    return dispatcher === undefined || dispatcher.constructor.name === "Agent";
  });
  return plain && String(globalThis.fetch).includes("internal/deps/undici");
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
