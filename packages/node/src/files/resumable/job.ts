// One run of a resumable job, for both `forEachResumable` and `writeResumable`. The two differ only
// in their `JobStore`.
import type { Source } from "@headrace/core";
import { after, eachResult, type Feed, Meter, relay, toFeed } from "@headrace/core/internal";
import { joinSignals } from "../../io/join-signals.ts";
import { cannotResume } from "./checkpoint.ts";
import { Checkpointer } from "./checkpointer.ts";
import type { JobResult, ResumeSettings } from "./options.ts";

/** The slow work of a job. It may be async, and gets the item's index in the whole source. */
export type JobCallback<T, R> = (item: T, index: number, signal: AbortSignal) => R | PromiseLike<R>;

/** The files of a job, under their lock. */
export interface JobStore<R> {
  /** The checkpoint's path, for errors. */
  readonly name: string;
  /** How many items earlier runs have done. */
  readonly resumedItems: number;
  /** Whether an earlier run has done every item, so that the source need not be read. */
  readonly isComplete: boolean;
  /** Takes the result of the next item. A promise that it returns holds back further calls. */
  add(result: unknown): void | Promise<void>;
  /** Makes the items so far outlast a kill or a power cut. */
  save(): Promise<void>;
  /** Ends a job whose items are all done, and removes the checkpoint. */
  finish(): Promise<R>;
  /** Closes the files and frees the lock. Never rejects. */
  release(): Promise<void>;
}

/**
 * Runs a job to its end. `open` gets the controller that stops the run, so that a store can end it
 * with a failure that comes while the source is stalled.
 */
export async function runJob<T, R>(
  source: Source<T>,
  fn: JobCallback<T, unknown>,
  settings: ResumeSettings<T>,
  open: (stop: AbortController) => Promise<JobStore<R>>,
): Promise<R & JobResult> {
  const feed = toFeed(source, "source") as Feed<T>;
  // In read(path, { signal }), that signal must also end the work before and after the items.
  const { controller, signal, stopListening } = joinSignals([settings.signal, ...feed.signals]);
  let store: JobStore<R> | undefined;
  try {
    signal.throwIfAborted();
    store = await open(controller);
    return await runItems(feed, fn, settings, store, controller);
  } catch (error) {
    await feed.abort(error);
    throw error;
  } finally {
    stopListening();
    await store?.release();
  }
}

async function runItems<T, R>(
  feed: Feed<T>,
  fn: JobCallback<T, unknown>,
  { concurrency, onError, onProgress }: ResumeSettings<T>,
  store: JobStore<R>,
  stop: AbortController,
): Promise<R & JobResult> {
  const { resumedItems } = store;
  let items = resumedItems;
  // A job that cannot record its work must stop, or a kill would repeat all that it does from then.
  const checkpointer = new Checkpointer(
    () => store.save(),
    (error) => stop.abort(error),
  );
  // The meter counts items here, where it otherwise counts bytes.
  const meter =
    onProgress &&
    new Meter(({ bytesPerSecond: itemsPerSecond, done }) =>
      onProgress({ items, resumedItems, itemsPerSecond, done }),
    );

  function onResult(result: unknown): void | Promise<void> {
    const writing = store.add(result);
    items++;
    // A save includes the block that is being written, so waiting for the save is enough.
    const saving = checkpointer.itemDone();
    meter?.add(1);
    return saving ?? writing;
  }

  try {
    const rest = skipDone(feed, store, () => meter?.start());
    const settings = { concurrency, firstIndex: resumedItems, onError, signal: stop.signal };
    await (store.isComplete ? feed.close() : eachResult(rest, fn, settings, onResult));
    await checkpointer.stop();
    stop.signal.throwIfAborted();
  } catch (error) {
    await checkpointer.stopAndSave();
    throw error;
  }
  const result = await store.finish();
  meter?.finish();
  return { ...result, items, resumedItems };
}

/** The items after those that earlier runs have done. `onSkipped` hears when those are passed. */
function skipDone<T>(feed: Feed<T>, store: JobStore<unknown>, onSkipped: () => void): Feed<T> {
  const { resumedItems, name } = store;
  let left = resumedItems;

  function skip(batch: T[] | null): T[] | null {
    if (!batch) {
      const found = resumedItems - left;
      throw cannotResume(
        name,
        `${resumedItems} items are done, but the source ends after ${found}`,
      );
    }
    const rest = batch.slice(left);
    left -= batch.length - rest.length;
    if (left === 0) onSkipped();
    return rest;
  }

  if (left === 0) onSkipped();
  return relay(feed, { pull: (want) => (left > 0 ? after(feed.pull(), skip) : feed.pull(want)) });
}
