import type { RuntimeName } from "../../scripts/runtimes.ts";

/** One job, done by Headrace and by its peers. `Input` and every result must survive JSON. */
export interface Row<Input = unknown> {
  /** The job in a few words, for the table. */
  work: string;
  /** Runs once, in the harness: makes inputs and starts servers. */
  setup(context: SetupContext): Input | Promise<Input>;
  headrace: Prepare<Input>;
  peers: Record<string, Peer<Input>>;
  /**
   * Runs untimed in the harness after a contender's first run, and gives the value on which all
   * must agree, such as the hash of an output file. Defaults to the result itself.
   */
  outcome?(run: Run<Input>): unknown;
  /** More figures to print beside a contender's time, such as the size of its output. */
  figures?(run: Run<Input>): Record<string, number> | Promise<Record<string, number>>;
  /** Also reports how busy the event loop was, and its 99th percentile delay. */
  eventLoop?: boolean;
  /** How many worker threads Headrace uses, each of which raises the memory allowance. */
  threads?: number;
}

export interface SetupContext {
  /** What to multiply the size of the input by. */
  scale: number;
  /** A folder that lasts as long as the row. */
  dir: string;
  defer(cleanUp: () => unknown): void;
  /** The path of a system tool. Without it the row is skipped. */
  needs(tool: string): string;
}

/**
 * Runs untimed in a fresh process, and returns the function to time. It imports its own library,
 * so that no contender's memory holds another's code. `dir` is empty at each run.
 */
export type Prepare<Input> = (input: Input, dir: string) => Promise<() => unknown>;

export type Peer<Input> = {
  /** The least ratio, the peer's time over ours, that is accepted on Node 20. */
  floor?: number;
  aim?: number;
  /** Fewer runs, for a very slow peer. */
  maxRuns?: number;
  /** The runtimes on which it runs. Elsewhere its cell is empty. Defaults to all. */
  runtimes?: RuntimeName[];
} & (
  | {
      prepare: Prepare<Input>;
      /** More flags for its process, such as one that turns on an experimental module. */
      flags?: string[];
    }
  /** A system tool and its arguments. Its result is what it prints; a missing one is skipped. */
  | { command(input: Input, dir: string): string[] }
);

export interface Run<Input> {
  /** `headrace` or the peer's name. */
  name: string;
  result: unknown;
  input: Input;
  dir: string;
}

/** Lets TypeScript infer a row's input from its `setup`. */
export function defineRow<Input>(row: Row<Input>): Row<Input> {
  return row;
}
