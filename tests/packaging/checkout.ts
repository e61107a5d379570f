import { execFileSync } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/runtimes.ts";

const git = (cwd: string, ...args: string[]) =>
  execFileSync("git", args, { cwd, encoding: "utf8", stdio: "pipe" });

/** Copies what a clone would hold if every change were committed, so that those are checked too. */
export function copyCheckout(folder: string): void {
  const listed = git(root, "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const path of listed.split("\0")) {
    if (path && existsSync(join(root, path))) cpSync(join(root, path), join(folder, path));
  }
}

/** The same as a repository of its own. Gives the URL to install it by. */
export function commitCheckout(folder: string): string {
  copyCheckout(folder);
  git(folder, "init");
  git(folder, "add", ".");
  git(folder, "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-m", "Test");
  return `git+file://${folder}`;
}
