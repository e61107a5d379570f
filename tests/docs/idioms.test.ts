// The right-hand cells of docs/from-node-streams.md, type-checked and run as one block.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import * as core from "@headrace/core";
import * as node from "@headrace/node";
import { root } from "../../scripts/runtimes.ts";
import { assert, test } from "../support/index.ts";
import fixture from "./fixtures/from-node-streams.ts";
import { blockTests } from "./test-blocks.ts";

const document = "docs/from-node-streams.md";
const page = readFileSync(join(root, document), "utf8");
// The first table, above the first section, has terms and no code.
const rows = page
  .slice(page.indexOf("\n## "))
  .split("\n")
  .filter((line) => line.startsWith("|") && !/\| (Headrace|---) \|$/.test(line));
const idioms = rows.map((row) => /^\|[^|]*\| `([^`]+)`/.exec(row)?.[1]);

const scope =
  "flow, readable, writable, transform, response, signal, nextPage, save, saveAll, report";
const bodyOf = (idiom) => (/^(const|for|try|using) /.test(idiom) ? idiom : `return ${idiom}`);
const code = [
  'import process from "node:process";',
  'import { Readable, Writable } from "node:stream";',
  `import { ${Object.keys(core).filter((name) => !(name in node))} } from "@headrace/core";`,
  `import { ${Object.keys(node)} } from "@headrace/node";`,
  ...idioms.map(
    // The inner braces let a cell declare a name of the scope anew.
    (idiom) =>
      `await tryIdiom(${JSON.stringify(idiom)}, async ({ ${scope} }) => {{ ${bodyOf(idiom)} }});`,
  ),
  'console.log("\\nall ran"); // => all ran',
].join("\n");

test("each row for people from node:stream has code on its right", () => {
  assert.ok(rows.length > 40);
  assert.deepEqual(
    rows.filter((_, index) => !idioms[index]),
    [],
  );
});

const path = fileURLToPath(new URL("idiom-scope.ts", import.meta.url));
const [body] = blockTests(
  [{ document, line: 0, code, fileName: undefined }],
  [{ ...fixture, path, standIns: ["tryIdiom"] }],
).values();
test("the code for people from node:stream compiles and runs", body, { timeout: 45_000 });
