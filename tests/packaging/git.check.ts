import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { installInto } from "../../scripts/pack.ts";
import { root } from "../../scripts/runtimes.ts";
import { assert, test } from "../support/index.ts";
import { testInstalled } from "./installed.ts";
import { createProject } from "./project.ts";

const project = createProject("headrace/");

test(
  "npm installs the root package from git, built and with nothing else",
  (t) => {
    commitWorkingTree(t.dir);
    // The tarballs are tried with the oldest types that we support, and this with newer ones.
    installInto(project.dir, [`git+file://${t.dir}`, "@types/node@24"]);
    const installed = readdirSync(join(project.dir, "node_modules/headrace"));
    assert.equal(installed.sort(), ["LICENSE", "README.md", "dist", "package.json"]);
  },
  { timeout: 600_000 },
);

testInstalled(project);

// A repository of its own, so that changes are checked before they are committed.
function commitWorkingTree(repository: string): void {
  const git = (cwd: string, ...args: string[]) =>
    execFileSync("git", args, { cwd, encoding: "utf8", stdio: "pipe" });
  const paths = git(root, "ls-files", "-z", "--cached", "--others", "--exclude-standard").split(
    "\0",
  );
  for (const path of paths) {
    if (path && existsSync(join(root, path))) cpSync(join(root, path), join(repository, path));
  }
  git(repository, "init");
  git(repository, "add", ".");
  git(
    repository,
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "-m",
    "Test",
  );
}
