import { nextTurn } from "@headrace/core/internal";
import type { Slice } from "../../worker/tasks/hash-slice.ts";
import { ownTasks } from "../../worker/tasks/own-tasks.ts";
import { perform } from "../../worker/tasks/perform.ts";
import type { Runner } from "./runner.ts";

/** Hashes and compresses on the calling thread, for a program that may not start another. */
export function localRunner(): Runner {
  let previous: Promise<unknown> = Promise.resolve();
  // The files that are open for hashing, which the end of a real thread would close.
  const files = new Set<number>();
  return {
    run(request) {
      if (request.name === "hashSlice") files.add((request.input as Slice).file);
      if (request.name === "dropFile") files.delete(request.input as number);
      // Each task has a turn of the event loop to itself, and timers and I/O run in between.
      const reply = previous.then(nextTurn).then(() => perform(ownTasks, request));
      previous = reply;
      return reply;
    },
    async destroy() {
      await previous;
      for (const file of files) await ownTasks.dropFile(file);
    },
  };
}
