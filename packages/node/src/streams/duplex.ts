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
 * import { createBrotliCompress, createBrotliDecompress } from "node:zlib";
 * import { from } from "@headrace/core";
 * import { fromNodeDuplex } from "@headrace/node";
 *
 * const text = await from("there and back")
 *   .pipeThrough(fromNodeDuplex(createBrotliCompress()))
 *   .pipeThrough(fromNodeDuplex(createBrotliDecompress()))
 *   .text();
 * console.log(text); // => there and back
 * ```
 */
export function fromNodeDuplex<I = Chunk, O = Uint8Array>(
  duplex: NodeJS.ReadWriteStream,
): Stage<I, O> {
  return defineStage(joinDuplex(duplex));
}

/** Takes charge of a duplex, and returns the way to send a feed through it. */
export function joinDuplex<O>(duplex: NodeJS.ReadWriteStream): (input: Feed<unknown>) => Feed<O> {
  if (typeof duplex?.read !== "function") {
    throw badType("duplex", "a Node stream that can be read and written to", duplex);
  }
  const writer = new NodeWriter("duplex", duplex);
  const output = toFeed<O>(duplex, "duplex");
  return (input) => exchange(input, writer, output);
}

function exchange<O>(input: Feed<unknown>, writer: NodeWriter, output: Feed<O>): Feed<O> {
  let sending: Promise<void> | undefined;
  let failure: { error: unknown } | undefined;

  async function send(): Promise<void> {
    writer.onFailure = (error) => void input.abort(error);
    try {
      await writer.writeAll(input);
      await writer.end();
    } catch (error) {
      // Ending the stream would pass a part off as the whole. It is destroyed, once it has worked
      // through the good items; their results stay readable.
      await settled(writer.flush());
      failure = { error };
      await writer.release();
    }
  }

  // The two sides may be independent, as those of a socket are.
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
      (error: unknown) => Promise.reject(failure ? failure.error : error),
    );
  }

  return new Feed<O>(
    {
      owned: true,
      pull,
      interrupt(reason) {
        writer.interrupt(reason);
        // Ahead of the reading side, which would close a socket as if the input were whole.
        void writer.release();
      },
      release: () => Promise.all([sending, writer.release()]),
    },
    [input, output],
  );
}
