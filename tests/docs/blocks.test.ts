import { assert, test } from "../support/index.ts";
import { isSelected } from "../support/test.ts";
import { findBlocks, titleOf } from "./blocks.ts";
import { covers, type LoadedFixture, loadFixtures } from "./load-fixtures.ts";
import { blockTests } from "./test-blocks.ts";

const blocks = findBlocks();
const loaded = await loadFixtures();
const fixtures = loaded.filter((fixture): fixture is LoadedFixture => !(fixture instanceof Error));

// Whole pages are kept, because a block may need a module from further down its page.
const pages = new Set(
  blocks.filter((block) => isSelected(titleOf(block))).map(({ document }) => document),
);
const selected = blocks.filter(({ document }) => pages.has(document));
for (const [block, body] of blockTests(selected, fixtures)) {
  test(titleOf(block), body, { timeout: 45_000 });
}

test("every fixture loads, and each of its block settings meets a block", () => {
  for (const fixture of loaded) if (fixture instanceof Error) throw fixture;
  const unused = fixtures.flatMap((fixture) =>
    Object.keys(fixture.blocks ?? {})
      .filter(
        (text) => !blocks.some((block) => covers(fixture, block) && block.code.includes(text)),
      )
      .map((text) => `${fixture.path}: ${text}`),
  );
  assert.deepEqual(unused, []);
});
