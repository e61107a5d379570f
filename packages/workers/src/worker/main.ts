// The entry point of every pool thread. Each import here adds to the start-up time of each thread.

import { type TaskRequest, unwrap, type Wrapped, wrap } from "../protocol/messages.ts";
import { closeFiles } from "./builtin/hash-large-file.ts";
import { builtinTasks } from "./builtin/tasks.ts";
import { runTask } from "./run-task.ts";
import { callExport } from "./user/call-export.ts";

/** All that the main thread can ask of a worker, by name. */
export const tasks = { ...builtinTasks, closeFiles, callExport };

export type TaskName = keyof typeof tasks;
export type Input<N extends TaskName> = Parameters<(typeof tasks)[N]>[0];
export type Output<N extends TaskName> = Awaited<ReturnType<(typeof tasks)[N]>>;

/** The function that piscina calls for each task. */
export default async function (request: Wrapped<TaskRequest>) {
  return wrap(await runTask(tasks, unwrap(request)));
}
