import { type PackedError, packError } from "./pack-error.ts";

export type Request = { name: string; input: unknown };
export type Reply = { output: unknown } | { error: PackedError };

/** Never rejects, so a runner's rejection always means that the thread itself has failed. */
export async function perform(
  tasks: Record<string, (input: never) => unknown>,
  { name, input }: Request,
): Promise<Reply> {
  try {
    return { output: await tasks[name]!(input as never) };
  } catch (error) {
    return { error: packError(error) };
  }
}
