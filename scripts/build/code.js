// A start pays for every file that it loads, so each package ships as a few bundled ones.
import { dirname, join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { entryPoints, readManifest, resolveFrom, root, SOURCE_CONDITION } from "./layout.js";

/** @typedef {import("rolldown").BuildOptions} BuildOptions */

const ARCHIVE = /[\\/]src[\\/]archive[\\/][^\\/]+$/;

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
    plugins: [standIns],
  };
  /** @satisfies {BuildOptions["output"]} */
  const output = {
    dir: dist,
    chunkFileNames: "[name].js",
    comments: { jsdoc: false },
    minifyInternalExports: false,
    // Less text is quicker to parse. Lines and the names of functions stay, for stack traces.
    minify: {
      compress: true,
      mangle: { toplevel: false },
      codegen: { removeWhitespace: false, asciiOnly: true },
    },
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
  const input = Object.fromEntries(entries.map(({ module }) => [module, `src/${module}.ts`]));
  if (name === "core") input["internal/index"] = "src/internal/bundle.ts";
  await build({
    ...common,
    input,
    external: (id) => isBuiltin(id) || libraries.some((one) => `${id}/`.startsWith(`${one}/`)),
    transform: { define },
    plugins: [standIns, plainBuiltins],
    output: {
      ...output,
      // Only the tar and ZIP entries need archive/, so the main entry must not load it with the rest.
      codeSplitting: {
        groups: [
          { name: "shared", minShareCount: 2, test: (id) => !ARCHIVE.test(id) },
          { name: "archive", minShareCount: 2 },
        ],
      },
      // A start pays for each specifier that it resolves, and this one has all of core.
      paths: (id) => (id.startsWith("@headrace/core") ? "@headrace/core/internal" : id),
    },
  });
}

/** @param {string} id */
function isBuiltin(id) {
  return id.startsWith("node:") && !(id in STAND_INS);
}

/**
 * What the build has in the place of two built-in modules. An import reads every property of a
 * module, which makes Node set up stdin, stdout and stderr for the first, and load `parseArgs` and
 * more for the second.
 * @type {Record<string, string>}
 */
const STAND_INS = {
  "node:process": "export default globalThis.process;",
  "node:util":
    'export const promisify = (fn) => process.getBuiltinModule("node:util").promisify(fn);',
};

/** @type {import("rolldown").Plugin} */
const standIns = {
  name: "stand-ins",
  resolveId: (id) => (id in STAND_INS ? `\0${id}` : null),
  load: (id) => (id.startsWith("\0") ? STAND_INS[id.slice(1)] : null),
};

const BUILTIN_IMPORT =
  /^import (?:([\w$]+),? )?(?:(\{[^}]*\}) )?(?:from )?("node:(?!path")[^"]+");$/gm;

/**
 * Takes built-in modules from `process.getBuiltinModule`. An import of one reads its every property,
 * which for `node:fs` loads all of Node's streams. Each import stays one line, as the maps expect.
 * `node:path` is left, so that a bundler for browsers still refuses the package with a clear error.
 * @type {import("rolldown").Plugin}
 */
const plainBuiltins = {
  name: "plain-builtins",
  renderChunk: (code) => ({
    map: null,
    code: code.replace(BUILTIN_IMPORT, (_line, whole, names, id) =>
      [whole, names?.replaceAll(" as ", ": ")]
        .filter(Boolean)
        .map((binding) => `const ${binding} = globalThis.process.getBuiltinModule(${id});`)
        .join(" "),
    ),
  }),
};
