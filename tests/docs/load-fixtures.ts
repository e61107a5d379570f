import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { transformSync } from "esbuild";
import { findFiles } from "../../scripts/find-files.ts";
import { root } from "../../scripts/runtimes.ts";
import type { Block } from "./blocks.ts";
import type { BlockSettings, Files, Fixture } from "./fixture.ts";

export interface LoadedFixture extends Fixture {
  path: string;
  standIns: string[];
}

/** What a block gets from all the fixtures that cover its document. */
export interface Setting extends BlockSettings {
  files: Files;
  remote: NonNullable<Fixture["remote"]>;
  server: Fixture["server"];
  /** The block's code, followed by imports of the stand-ins that it uses. */
  program: string;
}

/** Loads every fixture. One that cannot be loaded is an error in the list, and stops no other. */
export function loadFixtures(): Promise<(LoadedFixture | Error)[]> {
  const paths = findFiles(join(root, "tests/docs/fixtures"), ".ts");
  return Promise.all(
    paths.map(async (path) => {
      try {
        const { default: fixture, ...standIns } = await import(pathToFileURL(path).href);
        return { ...fixture, covers: [...fixture.covers], path, standIns: Object.keys(standIns) };
      } catch (cause) {
        return new Error(`${path} cannot be loaded.`, { cause });
      }
    }),
  );
}

export function covers(fixture: Fixture, block: Block): boolean {
  return fixture.covers.some((prefix) => block.document.startsWith(prefix));
}

export function settingOf(block: Block, fixtures: LoadedFixture[]): Setting {
  // Where fixtures disagree, the one that names the document most exactly comes last and wins.
  const exactness = (fixture: Fixture) =>
    Math.max(
      ...fixture.covers.map((prefix) => (block.document.startsWith(prefix) ? prefix.length : 0)),
    );
  const own = fixtures
    .filter((fixture) => covers(fixture, block))
    .sort((a, b) => exactness(a) - exactness(b));
  const settings = own
    .flatMap((fixture) => Object.entries(fixture.blocks ?? {}))
    .flatMap(([text, entry]) => (block.code.includes(text) ? entry : []));
  return {
    ...Object.assign({}, ...settings),
    files: Object.assign({}, ...[...own, ...settings].map(({ files }) => files)),
    remote: Object.assign({}, ...own.map(({ remote }) => remote)),
    server: own.findLast(({ server }) => server)?.server,
    async check(ended) {
      for (const { check } of settings) await check?.(ended);
    },
    // Imports are hoisted, so at the end they leave the block's line numbers as they are.
    program: `${block.code}\n${standInImports(block.code, own)}\nexport {};\n`,
  };
}

function standInImports(code: string, fixtures: LoadedFixture[]): string {
  const paths = new Map(
    fixtures.flatMap(({ standIns, path }) => standIns.map((name) => [name, path])),
  );
  // esbuild's `define` replaces only the names that the code does not declare itself.
  const define = Object.fromEntries([...paths.keys()].map((name) => [name, `$free$${name}$`]));
  const marked = transformSync(code, {
    loader: "ts",
    format: "esm",
    define,
    logLevel: "silent",
  }).code;
  return [...paths]
    .filter(([name]) => marked.includes(define[name]!))
    .map(([name, path]) => `import { ${name} } from ${JSON.stringify(path)};`)
    .join("\n");
}
