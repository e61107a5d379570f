// A start pays for every file that it loads, so each package ships as a few bundled ones.
import { dirname, join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import {
  BUILT_AS,
  entryPoints,
  readManifest,
  resolveFrom,
  root,
  SOURCE_CONDITION,
} from "./layout.js";

/** @typedef {import("rolldown").BuildOptions} BuildOptions */

/**
 * @param {string} name
 * @param {string} dist
 */
export async function bundleCode(name, dist) {
  /** @type {typeof import("rolldown")} */
  const { build } = await import(pathToFileURL(resolveFrom(name, "rolldown")).href);
  const folder = join(root, "packages", name);
  const { dependencies, peerDependencies } = readManifest(`packages/${name}`);
  const libraries = Object.keys({ ...dependencies, ...peerDependencies });

  /** @satisfies {BuildOptions} */
  const common = {
    cwd: folder,
    tsconfig: join(folder, "tsconfig.json"),
    platform: "neutral",
    resolve: { conditionNames: [SOURCE_CONDITION] },
    external: isBuiltin,
    plugins: [globalProcess],
  };
  /** @satisfies {BuildOptions["output"]} */
  const output = {
    dir: dist,
    chunkFileNames: "[name].js",
    comments: { jsdoc: false },
    minifyInternalExports: false,
    // Less text is quicker to parse. Lines and the names of functions stay, for stack traces.
    minify: { compress: true, mangle: { toplevel: false }, codegen: { removeWhitespace: false } },
    sourcemap: true,
    // The same wherever the build is put. The maps hold the sources, so nothing need be at that path.
    sourcemapPathTransform: (source, map) =>
      `headrace/${relative(root, join(dirname(map), source))}`.replaceAll("\\", "/"),
  };

  /** @type {Record<string, string>} */
  const define = {};
  if (name === "workers") {
    // A thread loads one file, which has a copy of the little that it needs from core.
    const whole = { codeSplitting: false };
    await build({
      ...common,
      input: "src/worker/main.ts",
      output: { ...output, ...whole, entryFileNames: "worker.js" },
    });
    const script = await build({
      ...common,
      input: "src/worker/embedded-main.ts",
      write: false,
      // Runtimes differ in whether the text that a thread is given has a `require`.
      output: { ...whole, format: "cjs", minify: true, keepNames: true },
    });
    const code = `((require) => {${script.output[0].code}\n})((id) => process.getBuiltinModule(id));`;
    define.EMBEDDED_WORKER = JSON.stringify(code);
  }

  const entries = entryPoints().filter((entry) => entry.name === name);
  await build({
    ...common,
    input: Object.fromEntries(entries.map(({ module }) => [module, `src/${module}.ts`])),
    external: (id) => isBuiltin(id) || libraries.some((one) => `${id}/`.startsWith(`${one}/`)),
    transform: { define },
    output: {
      ...output,
      codeSplitting: { groups: [{ name: "shared", minShareCount: 2 }] },
      paths: BUILT_AS,
    },
  });
}

/** @param {string} id */
function isBuiltin(id) {
  return id.startsWith("node:") && id !== "node:process";
}

/**
 * Puts the global in the place of `node:process`. Importing that module reads every property, and
 * so makes Node set up stdin, stdout and stderr.
 * @type {import("rolldown").Plugin}
 */
const globalProcess = {
  name: "global-process",
  resolveId: (id) => (id === "node:process" ? "\0process" : null),
  load: (id) => (id === "\0process" ? "export default globalThis.process;" : null),
};
