import { globSync } from "tinyglobby";

/** The sorted paths under `folder` that end in `suffix`. */
export function findFiles(folder: string, suffix: string): string[] {
  const options = { cwd: folder, absolute: true, ignore: "**/node_modules/**" };
  return globSync(`**/*${suffix}`, options).sort();
}
