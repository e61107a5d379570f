import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { dirname, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { javascriptCommand } from "../../scripts/runtimes.ts";
import { serve, type TestContext, until } from "../support/index.ts";
import { startProcess } from "../support/script.ts";
import type { Block } from "./blocks.ts";
import { exampleServer } from "./example-server.ts";
import { checkOutput } from "./expected-output.ts";
import type { BlockFolder, Content, Files } from "./fixture.ts";
import type { Setting } from "./load-fixtures.ts";

export interface Program extends Block {
  setting: Setting;
}

/** Where and on what blocks run. */
export interface Target {
  runtime: "node" | "deno" | "bun";
  binary: string;
  /** Gives a folder from which the packages can be imported. */
  folder(): string;
  checksTypes: boolean;
}

/** Runs a block in a fresh folder. `modules` are the named blocks of its page. */
export async function runBlock(
  t: TestContext,
  block: Program,
  modules: Program[],
  target: Target,
): Promise<void> {
  const { files, remote, server, args = [], input, drive, check } = block.setting;
  const home = mkdtempSync(join(target.folder(), "block-"));
  const dir = join(home, "work");
  const folder: BlockFolder = {
    dir,
    path: (name) => join(dir, name),
    read: (name) => readFileSync(join(dir, name), "utf8"),
  };
  const contents = await seed(dir, files);
  const example = await server?.(t);
  const { url } = example ?? (await serve(t, exampleServer({ ...contents, ...remote })));
  const port = await freePort();
  const localise = (code: string) =>
    modules.reduce(
      (text, { fileName }) => text.replaceAll(fileName!, asJavaScript(fileName!)),
      toLoopback(code, url, port),
    );
  for (const { fileName, setting } of modules) {
    const code = compile(localise(setting.program), home);
    // A block may name its module from its own file, or from the working folder.
    for (const place of [home, dir]) writeFileSync(join(place, asJavaScript(fileName!)), code);
  }
  const main = join(home, "block.js");
  writeFileSync(
    main,
    compile(`import ${JSON.stringify(prelude)};${localise(block.setting.program)}`, home),
  );

  const command = [...javascriptCommand(target.runtime, target.binary), main, ...args];
  const env = { ...process.env, ...example?.env, NODE_V8_COVERAGE: "", TMPDIR: home };
  const script = startProcess(t, command, { cwd: dir, env });
  const { child } = script;
  const hasEnded = () => child.exitCode !== null || child.signalCode !== null;
  if (!drive || input !== undefined) child.stdin.end(input);
  async function listening(): Promise<string> {
    await until(() => hasEnded() || isListening(port));
    if (hasEnded())
      throw new Error(`The block ended before it listened:\n${(await script.exited).stderr}`);
    return `http://127.0.0.1:${port}`;
  }
  if (drive) {
    try {
      await drive({ ...folder, ...script, listening });
    } catch (cause) {
      child.kill("SIGKILL");
      throw new Error(`Driving the block failed.\n${(await script.exited).stderr}`, { cause });
    }
    child.kill("SIGKILL");
  }
  const { code, signal, stdout, stderr } = await script.exited;
  if (code !== 0 && !(drive && signal))
    throw new Error(`The block ended with ${code ?? signal}:\n${stdout}${stderr}`);
  checkOutput(block.code, stdout);
  await check?.({ ...folder, stdout, stderr, origin: url });
}

const prelude = fileURLToPath(new URL("prelude.js", import.meta.url));

function toLoopback(code: string, exampleOrigin: string, port: number): string {
  const local = code
    .replace(
      /(?<=listen\(|connect\(|port: |port = |localhost:|127\.0\.0\.1:)3000\b/gi,
      String(port),
    )
    .replace(/(?<=\b(?:Deno|Bun)\.serve\(\s*\{)/g, ' hostname: "127.0.0.1",')
    .replace(/(?<=\bDeno\.serve\()(?!\s*\{)/g, `{ hostname: "127.0.0.1", port: ${port} }, `)
    .replaceAll("//localhost", "//127.0.0.1")
    .replace(/https?:\/\/([\w-]+\.)*example\.com\b/g, exampleOrigin);
  const host = /["'`]https?:\/\/(?!127\.0\.0\.1\b)([\w.-]+)/.exec(local)?.[1];
  if (host) throw new Error(`A block may not reach ${host}. Use example.com.`);
  return local;
}

function compile(contents: string, resolveDir: string): string {
  const { outputFiles } = buildSync({
    stdin: { contents, loader: "ts", resolveDir },
    bundle: true,
    packages: "external",
    format: "esm",
    platform: "node",
    target: "node20",
    write: false,
    logLevel: "silent",
  });
  return outputFiles[0]!.text;
}

function asJavaScript(fileName: string): string {
  return fileName.replace(/\.ts$/, ".js");
}

async function seed(dir: string, files: Files): Promise<Record<string, Content>> {
  const contents: Record<string, Content> = {};
  mkdirSync(dir);
  for (const [name, file] of Object.entries(files)) {
    contents[name] = typeof file === "function" ? await file() : file;
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), contents[name]);
  }
  return contents;
}

async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

// Connecting to find out would be a visit, which a block that saves its first client would keep.
function isListening(port: number): boolean {
  const address = `0100007F:${port.toString(16).toUpperCase().padStart(4, "0")}`;
  return readFileSync("/proc/net/tcp", "utf8").includes(`${address} 00000000:0000 0A`);
}
