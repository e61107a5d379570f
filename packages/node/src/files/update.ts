import type { Data, Flow } from "@headrace/core";
import {
  checkFunction,
  checkOptions,
  type Feed,
  flowOf,
  generate,
  toFeed,
} from "@headrace/core/internal";
import { checkPath, type PathLike } from "../io/path.ts";
import { refuseFsOptions, type Written } from "../io/write-options.ts";
import { currentFeed } from "./edit/preload.ts";
import { rewrite, type UpdateOptions } from "./edit/rewrite.ts";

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
  options: UpdateOptions = {},
): Promise<Written> {
  const file = checkPath("path", path);
  checkFunction("change", change);
  refuseFsOptions(checkOptions(options));

  function next() {
    const current = currentFeed(file);
    const feed: Feed<unknown> = generate(async function* (signal) {
      // A callback that is reading is woken at once, and one that never reads leaves nothing open.
      signal.addEventListener("abort", () => void current.abort(signal.reason));
      try {
        const result = await change(flowOf(current), signal);
        const data = feed.adopt(toFeed(result, "The callback's result"));
        for (let batch = await data.pull(); batch; batch = await data.pull()) yield batch;
      } finally {
        await current.close();
      }
    });
    return feed;
  }

  return rewrite(file, options, { call: "update", next });
}
