// What every thread of a pool runs. Each import here adds to the start-up time of each thread.

import { callExport } from "./tasks/call-export.ts";
import { type Envelope, unwrap, wrap } from "./tasks/envelope.ts";
import { dropFiles } from "./tasks/hash-slice.ts";
import { ownTasks } from "./tasks/own-tasks.ts";
import { perform, type Reply, type Request } from "./tasks/perform.ts";

export const tasks = { ...ownTasks, dropFiles, callExport };

export type TaskName = keyof typeof tasks;
export type Input<N extends TaskName> = Parameters<(typeof tasks)[N]>[0];
export type Output<N extends TaskName> = Awaited<ReturnType<(typeof tasks)[N]>>;

/** The function that piscina calls for each task. */
export default async function (request: Envelope<Request>): Promise<Envelope<Reply>> {
  return wrap(await perform(tasks, unwrap(request)));
}
