import { Buffer } from "node:buffer";
import { horspoolSearch } from "../../../../packages/node/src/http/upload/multipart/delimiter-search.ts";
import { assert, fc, property, test } from "../../../support/index.ts";

const textOf = (pieces, minLength) =>
  fc.array(fc.constantFrom(...pieces), { minLength }).map((parts) => parts.join(""));

test("the search for a delimiter finds what indexOf finds, among near misses too", () =>
  property(
    [textOf(["a", "-", "é"], 1), fc.array(fc.nat(12)), fc.nat(20)],
    (boundary, cuts, from) => {
      const delimiter = Buffer.from(`\r\n--${boundary}`, "latin1");
      const bytes = Buffer.concat(cuts.map((length) => delimiter.subarray(0, length)));
      assert.equal(horspoolSearch(delimiter)(bytes, from), bytes.indexOf(delimiter, from));
    },
  ));
