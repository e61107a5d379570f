import { flowOf, relay } from "@headrace/core/internal";
import { type FetchSettings, type Remote, remoteFeed } from "@headrace/core/internal/protocols";
import { writeData } from "../../files/write.ts";
import type { WriteSettings, Written } from "../../io/write-options.ts";

/** One stream straight into its target, for a pipe, a device or `atomic: false`. */
export async function downloadInPlace(
  remote: Remote,
  path: string,
  fetching: FetchSettings,
  writing: WriteSettings,
): Promise<Written> {
  const input = remoteFeed(remote, { ...fetching, meter: undefined });
  // Opening the target empties it, which a request that fails must not do.
  const early = [await input.pull()];
  const feed = relay(input, { owned: false, pull: () => early.pop() ?? input.pull() });
  return writeData(path, flowOf(feed), writing);
}
