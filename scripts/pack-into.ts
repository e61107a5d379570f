// pnpm pack-into FOLDER
// Packs the packages and installs the tarballs in a folder, to try them as a user would.
import { join, resolve } from "node:path";
import process from "node:process";
import { installInto, packTarballs } from "./pack.ts";

const [folder] = process.argv.slice(2);
if (!folder) throw new Error("Name the folder to install into: pnpm pack-into FOLDER");

const project = resolve(process.env.INIT_CWD ?? "", folder);
installInto(project, packTarballs(join(project, "tarballs")));
console.log(`Installed @headrace/core, @headrace/node and @headrace/workers in ${project}.`);
