// One run of a resumable job, for both `forEachResumable` and `writeResumable`. The two differ only
// in their `JobStore`.
import type { Source } from "@headrace/core";
import {
  after,
  type Callback,
  eachResult,
  type Feed,
  Meter,
  relay,
  toFeed,
} from "@headrace/core/internal";
import { joinSignals } from "../../io/join-signals.ts";
import { cannotResume } from "./checkpoint.ts";
import { Checkpointer } from "./checkpointer.ts";
import type { JobResult, ResumeSettings } from "./options.ts";
import type { JobSubject } from "./subject.ts";

/** The files of a job, under their lock. */
export interface JobStore<R> {
  /** The checkpoint's path, for errors. */
  readonly name: string;
  readonly subject: JobSubject;
  /** How many items earlier runs have done. */
  readonly resumedItems: number;
  /** Whether an earlier run has done every item, so that the source need not be read. */
  readonly isComplete: boolean;
  /** Takes the result of the next item. A promise that it returns holds back further calls. */
  add(result: unknown): Promise<void> | undefined;
  /** Makes the items so far outlast a kill or a power cut. */
  save(): Promise<void>;
  /** Publishes the work of a job whose items are all done. */
  commit(): Promise<R>;
  removeCheckpoint(): Promise<void>;
  /** Closes the files and frees the lock. Never rejects. */
  release(): Promise<void>;
}

/**
 * Runs a job to its end. `open` gets the controller that stops the run, so that a store can end it
 * with a failure that comes while the source is stalled, and the files that the source is known to read.
 */
export async function runJob<T, R>(
  source: Source<T>,
  fn: Callback<T, unknown>,
  settings: ResumeSettings<T>,
  open: (stop: AbortController, origins: string[]) => Promise<JobStore<R>>,
): Promise<R & JobResult> {
  const feed = toFeed(source, "source") as Feed<T>;
  // In read(path, { signal }), that signal must also end the work before and after the items.
  const { controller, signal, stopListening } = joinSignals([settings.signal, ...feed.signals]);
  let store: JobStore<R> | undefined;
  try {
    signal.throwIfAborted();
    store = await open(controller, feed.origins);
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
  fn: Callback<T, unknown>,
  { concurrency, onError, onProgress }: ResumeSettings<T>,
  store: JobStore<R>,
  stop: AbortController,
): Promise<R & JobResult> {
  const { resumedItems, subject } = store;
  let items = resumedItems;
  async function save(): Promise<void> {
    subject.confirmInputs();
    await store.save();
  }
  // A job that cannot record its work must stop, or a kill would repeat all that it does from then.
  const checkpointer = new Checkpointer(save, (error) => stop.abort(error));
  // The meter counts items here, where it otherwise counts bytes.
  const meter =
    onProgress &&
    new Meter(({ bytesPerSecond: itemsPerSecond, done }) =>
      onProgress({ items, resumedItems, itemsPerSecond, done }),
    );

  function onResults(results: unknown[]): void | Promise<void> {
    const before = items;
    let writing: Promise<void> | undefined;
    try {
      for (let i = 0; i < results.length; i++, items++) writing = store.add(results[i]) ?? writing;
    } finally {
      checkpointer.count(items - before);
    }
    meter?.add(results.length);
    // A save includes the block that is being written, so waiting for the save is enough.
    return checkpointer.saveIfOverdue() ?? writing;
  }

  try {
    const rest = skipDone(feed, store, () => meter?.start());
    const settings = { concurrency, firstIndex: resumedItems, onError, signal: stop.signal };
    await (store.isComplete ? feed.close() : eachResult(rest, fn, settings, onResults));
    await checkpointer.stop();
    stop.signal.throwIfAborted();
    if (!store.isComplete) subject.confirmInputs();
    const result = await store.commit();
    // The checkpoint goes last, so that a job which rejects always leaves one to go on from.
    meter?.finish();
    await store.removeCheckpoint();
    return { ...result, items, resumedItems };
  } catch (error) {
    await checkpointer.stopAndSave();
    throw error;
  }
}

/** The items after those that earlier runs have done. `onSkipped` hears when those are passed. */
function skipDone<T>(feed: Feed<T>, store: JobStore<unknown>, onSkipped: () => void): Feed<T> {
  const { resumedItems, name, subject } = store;
  let seen = 0;

  function skip(batch: T[] | null): T[] | null {
    if (!batch) {
      if (seen >= resumedItems) return null;
      throw cannotResume(name, `${resumedItems} items are done, but the source ends after ${seen}`);
    }
    if (seen === 0) subject.checkFirstItem(batch[0]);
    const left = resumedItems - seen;
    seen += batch.length;
    if (seen >= resumedItems) onSkipped();
    return left > 0 ? batch.slice(left) : batch;
  }

  const isPast = () => seen > resumedItems;
  return relay(feed, { pull: () => (isPast() ? feed.pull() : after(feed.pull(), skip)) });
}
