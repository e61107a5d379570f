import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { root } from "../../scripts/runtimes.ts";
import { tsc } from "../../scripts/typescript.ts";
import type { Program } from "./run-block.ts";

// Just enough of the two runtimes' own APIs for a guide to show a server on them.
const runtimeGlobals = `
type Handler = (request: Request) => Response | Promise<Response>;
declare const Deno: { serve(handler: Handler): unknown; serve(options: { port: number }, handler: Handler): unknown };
declare const Bun: { serve(options: { port: number; fetch: Handler }): unknown };
`;

const compilerOptions = {
  target: "es2022",
  module: "nodenext",
  customConditions: ["headrace-source"],
  lib: ["es2023", "esnext.disposable"],
  types: ["node"],
  strict: true,
  skipLibCheck: true,
  allowImportingTsExtensions: true,
  noEmit: true,
};

/** Type-checks all blocks in one run of the compiler, in the empty folder `dir`. */
export function findTypeErrors(blocks: Program[], dir: string): Map<Program, string[]> {
  const pathOf = ({ document, line, fileName }: Program) =>
    `blocks/${document.replaceAll("/", "-")}/${fileName?.replace(/\.js$/, ".ts") ?? `${line}.ts`}`;
  const files = {
    ...Object.fromEntries(blocks.map((block) => [pathOf(block), block.setting.program])),
    "globals.d.ts": runtimeGlobals,
    // After a syntax error anywhere, the compiler looks at no types. This error shows that it did.
    "canary.ts": "export const canary: string = 1;",
    "package.json": '{ "type": "module" }',
    "tsconfig.json": JSON.stringify({ compilerOptions }),
  };
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), content);
  }
  symlinkSync(join(root, "tests/node_modules"), join(dir, "node_modules"));

  const { output } = tsc([], dir);
  if (!output.includes("canary.ts")) throw new Error(`The compiler checked no types:\n${output}`);
  const diagnostics = output.split(/\n(?=\S)/);
  return new Map(
    blocks.map((block) => [
      block,
      diagnostics
        .filter((text) => text.startsWith(`${pathOf(block)}(`))
        .map((text) =>
          text.replace(
            /^[^(]*\((\d+),\d+\)/,
            (_, line) => `${block.document}:${block.line + Number(line)}`,
          ),
        ),
    ]),
  );
}
