import type { Data, DecodeOptions, Flow } from "@headrace/core";
import { check, Decoder, type Feed, flowOf, generate, toFeed } from "@headrace/core/internal";
import { checkPath, type PathLike } from "../../io/paths/path.ts";
import type { Written } from "../../io/write-options.ts";
import { checkWritable } from "./encoders.ts";
import { batchEncoder, detectEncoding } from "./file-encoding.ts";
import { currentFeed } from "./preload.ts";
import { rewrite, type UpdateOptions } from "./rewrite.ts";

/**
 * Replaces a file with what `change` makes of its bytes. Updates of one file run one at a time,
 * also across processes, and after any failure the file is as it was.
 *
 * @example
 * ```ts
 * import { concat } from "@headrace/core";
 * import { read, update, write } from "@headrace/node";
 *
 * await write("greeting.txt", "world");
 * await update("greeting.txt", (current) => concat("hello ", current));
 * console.log(await read("greeting.txt").text()); // => hello world
 * ```
 */
export async function update(
  path: PathLike,
  change: (current: Flow<Uint8Array>, signal: AbortSignal) => Data | PromiseLike<Data>,
  options: UpdateOptions &
    Omit<DecodeOptions, "lossy"> & {
      /**
       * The callback returns text, which is written in the file's own encoding and with its
       * byte-order mark. For a file without a mark, name `encoding` or `fallbackEncoding`. Default:
       * `false`, so text is written as UTF-8.
       */
      keepEncoding?: boolean | undefined;
    } = {},
): Promise<Written> {
  const file = checkPath("path", path);
  check.function("change", change);
  const keepEncoding = check.boolean("keepEncoding", check.options(options).keepEncoding ?? false);
  if (keepEncoding) checkWritable(new Decoder(options).encoding);
  else refuseEncodings(options);

  function newContent() {
    const current = currentFeed(file);
    const feed: Feed<unknown> = generate(async function* (signal) {
      // An abort must wake a callback that is waiting for `current`. The `finally` below closes
      // `current` even if the callback never reads it.
      signal.addEventListener("abort", () => void current.abort(signal.reason));
      try {
        const encoding = keepEncoding
          ? await detectEncoding(feed.adopt(currentFeed(file)), options)
          : undefined;
        const encode = encoding ? batchEncoder(encoding.name, file) : (batch: unknown[]) => batch;
        if (encoding?.bom) yield encode(["\ufeff"]);
        const result = await change(flowOf(current), signal);
        const data = feed.adopt(toFeed(result, "The callback's result"));
        for (let batch = await data.pull(); batch; batch = await data.pull()) yield encode(batch);
      } finally {
        await current.close();
      }
    });
    return feed;
  }

  return rewrite(file, options, {
    call: "update",
    ownOptions: ["encoding", "fallbackEncoding"],
    newContent,
  });
}

function refuseEncodings({ encoding = "utf-8", fallbackEncoding }: DecodeOptions): void {
  if (fallbackEncoding === undefined && /^utf-?8$/i.test(encoding)) return;
  const name = fallbackEncoding === undefined ? "encoding" : "fallbackEncoding";
  throw new TypeError(`${name} is not an option of update without keepEncoding: true.`);
}
