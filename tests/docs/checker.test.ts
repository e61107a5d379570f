import { fileURLToPath } from "node:url";
import { assert, rejects, runtime, test } from "../support/index.ts";
import { parseBlocks } from "./blocks.ts";
import type { LoadedFixture } from "./load-fixtures.ts";
import { blockTests } from "./test-blocks.ts";

const passing = {
  "prints what its comments say": `console.log({ a: ["x", 1] }); // => { a: ["x", …] }`,
  "uses a stand-in": "console.log(double(2)); // => 4",
  "declares a stand-in's name itself": "const double = 3;\nconsole.log(double); // => 3",
  "fetches a sample file from example.com": `
    const response = await fetch("https://example.com/a.txt", { headers: { range: "bytes=1-" } });
    console.log(response.status, await response.text()); // => 206 bc`,
  "is a module": "// triple.ts\nexport default (value: number) => value * 3;",
  "loads its page's module": `
    const { default: triple } = await import(new URL("./triple.ts", import.meta.url).href);
    console.log(triple(2)); // => 6`,
  "starts a server": `
    import { createServer } from "node:http";
    createServer((_, response) => response.end("hello")).listen(3000);`,
};
const failing: Record<string, [string, RegExp]> = {
  throws: [`throw new Error("broken");`, /ended with 1/],
  "prints something else": ["console.log(1); // => 2", /Expected the line/],
  "prints in another order": [
    "console.log(1); // => 2\nconsole.log(2); // => 1",
    /Expected the line/,
  ],
  "names another host": [`console.log("https://host.invalid/");`, /may not reach host\.invalid/],
  "does not parse": ["const = 1;", /Expected identifier/],
  "fails its fixture's check": ["// checked", /abc is wrong/],
};
if (runtime === "node")
  failing["has a type error"] = ["const a: string = 1;", /page\.md:\d+.*TS2322/];

const fixture: LoadedFixture = {
  path: fileURLToPath(new URL("sample-stand-ins.ts", import.meta.url)),
  standIns: ["double"],
  covers: ["page.md"],
  files: { "a.txt": "abc" },
  blocks: {
    "createServer(": {
      async drive({ listening }) {
        assert.equal(await (await fetch(await listening())).text(), "hello");
      },
    },
    "// checked": { check: ({ read }) => assert.fail(`${read("a.txt")} is wrong`) },
  },
};
const sources = [...Object.values(passing), ...Object.values(failing).map(([code]) => code)];
const page = sources.map((code) => `\`\`\`ts\n${code}\n\`\`\`\n`).join("\n");
const bodies = [...blockTests(parseBlocks("page.md", page), [fixture]).values()];

for (const title of Object.keys(passing)) {
  test(`a block that ${title} passes`, bodies.shift()!, { timeout: 45_000 });
}
for (const [title, [, message]] of Object.entries(failing)) {
  const body = bodies.shift()!;
  test(`a block that ${title} fails`, (t) => rejects(async () => body(t), message));
}

test("a block in a doc comment is found with its line", () => {
  const source = "\n/**\n * @example\n * ```ts\n * if (a) {\n *   b();\n * }\n * ```\n */";
  assert.deepEqual(parseBlocks("a.ts", source), [
    { document: "a.ts", line: 4, code: "if (a) {\n  b();\n}\n", fileName: undefined },
  ]);
});
