import type { IncomingMessage, ServerResponse } from "node:http";
import type { Script } from "../support/script.ts";
import type { TestContext } from "../support/test.ts";

/** What the code blocks of some documents need. A fixture's named exports are their stand-ins. */
export interface Fixture {
  /** Paths from the root of the checkout, or their beginnings: `docs/csv.md`, `packages/node/src/zip/`. */
  covers: string[];
  /** Put in each block's folder, and served as `https://example.com/NAME`. */
  files?: Files;
  /** Served as `https://example.com/NAME` only. A function handles the request itself. */
  remote?: Record<
    string,
    Content | ((request: IncomingMessage, response: ServerResponse) => unknown)
  >;
  /** Starts a server that takes the place of example.com. `env` is added to the block's environment. */
  server?(t: TestContext): Promise<{ url: string; env?: Record<string, string> }>;
  /** Settings for single blocks, each under a piece of text that the block contains. */
  blocks?: Record<string, BlockSettings>;
}

export type Content = string | Uint8Array;
export type Files = Record<string, Content | (() => Content | Promise<Content>)>;

export interface BlockSettings {
  /** More files, or other contents, for this block. */
  files?: Files;
  /** The block's command line arguments and standard input. */
  args?: string[];
  input?: Content;
  /** For a block that uses one runtime's own API. */
  runtimes?: ("node" | "deno" | "bun")[];
  /** Runs beside a block that does not end by itself, which is stopped afterwards. */
  drive?(block: RunningBlock): unknown;
  /** Runs after the block has ended. `origin` is the server that stood in for example.com. */
  check?(block: BlockFolder & { stdout: string; stderr: string; origin: string }): unknown;
}

export interface BlockFolder {
  dir: string;
  path(name: string): string;
  /** A file of the block's folder, as text. */
  read(name: string): string;
}

export interface RunningBlock extends BlockFolder, Pick<Script, "printed" | "child"> {
  /** Waits until the block listens, and gives its origin, such as `http://127.0.0.1:40123`. */
  listening(): Promise<string>;
}
