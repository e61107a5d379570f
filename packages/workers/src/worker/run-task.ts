import { serializeError } from "../protocol/errors.ts";
import type { TaskRequest, TaskResponse } from "../protocol/messages.ts";

/**
 * Runs the task that a request names. What the task throws becomes part of the response, so a
 * rejection on the main thread always means that the thread itself has failed.
 */
export async function runTask(
  tasks: Record<string, (input: never) => unknown>,
  { name, input }: TaskRequest,
): Promise<TaskResponse> {
  try {
    return { output: await tasks[name]!(input as never) };
  } catch (error) {
    return { error: serializeError(error) };
  }
}
