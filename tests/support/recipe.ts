import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/runtimes.ts";
import { parseBlocks } from "../docs/blocks.ts";

/** The code of the one block of a guide that contains `text`, to test it beyond a single run. */
export function recipe(guide: string, text: string): string {
  const blocks = parseBlocks(guide, readFileSync(join(root, guide), "utf8"));
  const found = blocks.filter(({ code }) => code.includes(text));
  assert.equal(found.length, 1, `${guide} must have one block with ${text}`);
  return found[0]!.code;
}
