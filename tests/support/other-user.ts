import { chownSync } from "node:fs";
import process from "node:process";
import type { TestContext } from "./test.ts";

const NOBODY = 65_534;

/** Script source that makes a process, with its imports loaded, another user for good. */
export const BECOME_USER = `
  globalThis.process.setgid(${NOBODY});
  globalThis.process.setuid(${NOBODY});`;

/** Gives files to that user. Only root can, so for anyone else the test is skipped. */
export function giveToUser(t: TestContext, ...paths: string[]): void {
  if (process.getuid?.() !== 0) t.skip("it takes root to be two users");
  for (const path of paths) chownSync(path, NOBODY, NOBODY);
}
