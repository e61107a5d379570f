import type { Chunk, Stage } from "@headrace/core";
import {
  badType,
  defineStage,
  Feed,
  is,
  type Pulled,
  settled,
  toFeed,
} from "@headrace/core/internal";
import { NodeWriter } from "./node-writer.ts";

/**
 * A Node transform or socket as a stage, with backpressure both ways. Its writable side is ended
 * when the input ends. If the flow fails or stops early, it is destroyed. For a stream in object
 * mode, name the types of its items: `fromNodeDuplex<Uint8Array, Row>(parser)`.
 *
 * @example
 * ```ts
 * import { createHash } from "node:crypto";
 * import { from } from "@headrace/core";
 * import { fromNodeDuplex } from "@headrace/node";
 *
 * const digest = await from("some text").pipeThrough(fromNodeDuplex(createHash("sha256"))).bytes();
 * console.log(digest.length); // => 32
 * ```
 */
export function fromNodeDuplex<I = Chunk, O = Uint8Array>(
  duplex: NodeJS.ReadWriteStream,
): Stage<I, O> {
  return defineStage(joinDuplex(duplex));
}

/**
 * Starts listening for a duplex's errors at once, and returns a function that sends a feed through
 * it. `fromNodeDuplex` and the gzip stage are built on this.
 */
export function joinDuplex<O>(duplex: NodeJS.ReadWriteStream): (input: Feed<unknown>) => Feed<O> {
  if (typeof duplex?.read !== "function") {
    throw badType("duplex", "a Node stream that can be read and written to", duplex);
  }
  const writer = new NodeWriter("duplex", duplex);
  const output = toFeed<O>(duplex, "duplex");
  return (input) => duplexFeed(input, writer, output);
}

/** Writes `input` to the duplex in the background, while the consumer pulls its `output`. */
function duplexFeed<O>(input: Feed<unknown>, writer: NodeWriter, output: Feed<O>): Feed<O> {
  let sending: Promise<void> | undefined;
  let failure: { error: unknown } | undefined;

  async function send(): Promise<void> {
    writer.onFailure = (error) => void input.abort(error);
    try {
      await writer.writeAll(input);
      await writer.end();
    } catch (error) {
      // Ending the duplex would make truncated input look complete, so `release` destroys it
      // instead. The flush first lets the duplex process the items from before the error, so that
      // their results can still be read.
      await settled(writer.flush());
      failure = { error };
      await writer.release();
    }
  }

  // The output can end while input is still being written, as on a half-open socket.
  async function finish(): Promise<null> {
    await sending;
    if (failure) throw failure.error;
    return null;
  }

  function pull(want: number): Pulled<O> {
    sending ??= send();
    const pulled = output.pull(want);
    if (!is.promise(pulled)) return pulled;
    return pulled.then(
      (batch) => batch ?? finish(),
      // When `send` has destroyed the duplex, its error is the cause and the output's only a
      // result.
      (error: unknown) => Promise.reject(failure ? failure.error : error),
    );
  }

  return new Feed<O>(
    {
      owned: true,
      pull,
      interrupt(reason) {
        writer.interrupt(reason);
        // This must come before `output` is released, which would close a socket cleanly, as if all
        // the input had been sent.
        void writer.release();
      },
      release: () => Promise.all([sending, writer.release()]),
    },
    [input, output],
  );
}
