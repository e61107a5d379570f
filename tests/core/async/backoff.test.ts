import { backoffDelay } from "../../../packages/core/src/async/backoff.ts";
import { assert, test } from "../../support/index.ts";

test("the wait is between half and all of a ceiling that doubles up to a maximum", () => {
  for (const [attempt, ceiling] of [
    [1, 100],
    [2, 200],
    [4, 800],
    [5, 1000],
    [5000, 1000],
  ]) {
    const waits = Array.from({ length: 100 }, () => backoffDelay(attempt, 100, 1000));
    assert.ok(waits.every((wait) => wait >= ceiling / 2 && wait <= ceiling));
    assert.ok(new Set(waits).size > 1);
  }
});

test("a first delay of zero stays zero, however many attempts there are", () => {
  assert.equal(backoffDelay(5000, 0), 0);
});
