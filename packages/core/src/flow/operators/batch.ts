import { Notifier } from "../../async/notifier.ts";
import { is } from "../../checks/kinds.ts";
import { Cursor } from "../engine/cursor.ts";
import { Feed } from "../engine/feed.ts";
import type { Pulled } from "../engine/producer.ts";

/**
 * Implements `Flow.batch`. Its arrays are called groups here, to tell them from the batches of a
 * pull. A group that is not full goes out `maxWait` milliseconds after its first item came.
 */
export function batch<T>(input: Feed<T>, size: number, maxWait: number): Feed<T[]> {
  const cursor = new Cursor(input);
  const notifier = new Notifier();
  let group: T[] = [];
  let groupStartedAt = 0;
  // When the input's latest batch came.
  let arrivedAt = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  // Whether the current group has waited for `maxWait`.
  let overdue = false;
  let reading = false;
  // Set once the input has ended or failed.
  let ending: { failed: boolean; error?: unknown } | undefined;

  function pull(want: number, out: T[][]): Pulled<T[]> {
    if (!cursor.ready && !reading && !ending && !overdue) read(want * size - group.length);
    while (cursor.ready && out.length < want) {
      if (group.length === 0) groupStartedAt = arrivedAt;
      group.push(input.keepItem(cursor.next()));
      if (group.length === size) out.push(takeGroup());
    }
    if (group.length > 0 && (overdue || ending)) out.push(takeGroup());
    if (ending?.failed) throw ending.error;
    if (ending) return null;
    if (out.length > 0) return out;
    // The timer runs only while the consumer waits. So it keeps no idle process alive, and items
    // that are ready still fill the group of a consumer that comes back late.
    if (group.length > 0 && maxWait !== Infinity) timer ??= startTimer();
    return reading ? notifier.wait(out) : out;
  }

  // Pulls the input into the cursor. If `maxWait` sends a group out meanwhile, the pull goes on in
  // the background, and its items join the next group.
  function read(want: number): void {
    const pulled = cursor.advance<never>(want, () => {
      if (maxWait !== Infinity) arrivedAt = performance.now();
      return [];
    });
    // A feed reports its end and its errors only through a promise.
    if (!is.promise(pulled)) return;
    reading = true;
    const arrived = (outcome: typeof ending) => {
      reading = false;
      ending = outcome;
      notifier.notify();
    };
    pulled.then(
      (more) => arrived(more ? undefined : { failed: false }),
      (error: unknown) => arrived({ failed: true, error }),
    );
  }

  function startTimer() {
    const expire = () => {
      overdue = true;
      notifier.notify();
    };
    return setTimeout(expire, Math.max(0, groupStartedAt + maxWait - performance.now()));
  }

  function takeGroup(): T[] {
    const taken = group;
    group = [];
    clearTimeout(timer);
    timer = undefined;
    overdue = false;
    return taken;
  }

  const release = () => clearTimeout(timer);
  return new Feed({ pull, interrupt: notifier.notify, release }, [input]);
}
