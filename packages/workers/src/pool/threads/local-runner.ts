import { nextTurn } from "@headrace/core/internal";
import type { Slice } from "../../worker/builtin/hash-large-file.ts";
import { builtinTasks } from "../../worker/builtin/tasks.ts";
import { runTask } from "../../worker/run-task.ts";
import type { Runner } from "./runner.ts";

/** Hashes and compresses on the calling thread, for a program that cannot start worker threads. */
export function localRunner(): Runner {
  let previous: Promise<unknown> = Promise.resolve();
  // The files that are open for hashing, which `destroy` must close.
  const files = new Set<number>();
  return {
    run(request) {
      if (request.name === "hashSlice") files.add((request.input as Slice).file);
      if (request.name === "closeFile") files.delete(request.input as number);
      // Each task has a turn of the event loop to itself, and timers and I/O run in between.
      const response = previous.then(nextTurn).then(() => runTask(builtinTasks, request));
      previous = response;
      return response;
    },
    async destroy() {
      await previous;
      for (const file of files) await builtinTasks.closeFile(file);
    },
  };
}
