import { after } from "../../async/promises.ts";
import { checkChunk } from "../../encoding/chunk.ts";
import { Encoder } from "../../encoding/encoder.ts";
import type { Feed } from "../engine/feed.ts";
import { preferBytes } from "../engine/prefer-bytes.ts";
import { clearBatch } from "../engine/producer.ts";
import { relay } from "../engine/relay.ts";

/** Encodes strings as UTF-8. The strings of one batch become one chunk, and none is empty. */
export function toBytes(input: Feed<unknown>): Feed<Uint8Array> {
  preferBytes(input);
  const encoder = new Encoder();

  function encode(batch: unknown[] | null, out: unknown[]): unknown[] | null {
    const add = (bytes: Uint8Array) => bytes.length > 0 && out.push(bytes);
    if (batch === null) {
      add(encoder.end());
      return null;
    }
    let text = "";
    for (const item of batch) {
      if (typeof item === "string") {
        text += item;
        continue;
      }
      if (text !== "") add(encoder.push(text));
      text = "";
      add(encoder.push(checkChunk(item)));
    }
    if (text !== "") add(encoder.push(text));
    clearBatch(batch);
    return out;
  }

  return relay(input, {
    onlyBytes: true,
    pull: (want, out) => after(input.pull(want), (batch) => encode(batch, out)),
  }) as Feed<Uint8Array>;
}
