// Builds one package. This folder is plain JavaScript and uses only the package's own development
// dependencies, because it also runs in a user's workspace, where nothing else of ours is installed.
import { rmSync } from "node:fs";
import { bundleCode } from "./code.js";
import { emitDeclarations } from "./declarations.js";

/**
 * Makes what is published: a few JavaScript files with their source maps, and the declarations.
 * @param {string} name
 * @param {(name: string) => string} distOf Where each package's build goes. Those that this one
 *   imports must be there already.
 */
export async function buildPackage(name, distOf) {
  rmSync(distOf(name), { recursive: true, force: true });
  await bundleCode(name, distOf(name));
  emitDeclarations(name, distOf);
}
