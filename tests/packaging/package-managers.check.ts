import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import process from "node:process";
import { installInto, packageManagerOf } from "../../scripts/package-manager.ts";
import { binaryOf, javascriptCommand } from "../../scripts/runtimes.ts";
import { assert, runScript, type TestContext, test } from "../support/index.ts";
import { commitCheckout } from "./checkout.ts";
import { createProject, type Project, succeed } from "./project.ts";

const slow = { timeout: 300_000 };
const lockfiles = { npm: "package-lock.json", pnpm: "pnpm-lock.yaml", bun: "bun.lock" } as const;
const managers = ["npm", "pnpm", "bun"] as const;

/** Puts Bun where a user has it: on the PATH. */
function withBun(t: TestContext): void {
  const { PATH } = process.env;
  mkdirSync(t.path("bin"));
  symlinkSync(binaryOf("bun"), t.path("bin/bun"));
  process.env.PATH = t.path("bin") + delimiter + PATH;
  t.defer(() => Object.assign(process.env, { PATH }));
}

async function runsEverywhere(t: TestContext, { dir }: Project): Promise<void> {
  for (const runtime of ["node", "deno", "bun"] as const) {
    const command = [...javascriptCommand(runtime), join(dir, "consumer/run-jobs.js")];
    assert.match(await succeed(t, command), /all done\n$/);
  }
}

/** The real folders in a project's node_modules whose paths end in `name`. */
function copiesOf(name: string, { dir }: Project): string[] {
  const args = ["node_modules", "-type", "d", "-path", `*node_modules/${name}`];
  return execFileSync("find", args, { cwd: dir, encoding: "utf8" }).split("\n").slice(0, -1);
}

for (const manager of managers) {
  test(
    `pack-into installs one copy of each package in a project of ${manager}, also a second time`,
    async (t) => {
      withBun(t);
      const project = createProject("@headrace/");
      installInto(project.dir, ["@types/node@20"], manager);
      const script = new URL("../../scripts/pack-into.ts", import.meta.url);
      for (const _time of ["first", "second"]) {
        const { code, stdout, stderr } = await runScript(t, script, { args: [project.dir] });
        assert.equal(code, 0, stdout + stderr);
      }
      const locks = readdirSync(project.dir).filter((name) => name.includes("lock"));
      assert.deepEqual(locks, [lockfiles[manager]]);
      assert.equal(copiesOf("@headrace/core", project).length, 1);
      await runsEverywhere(t, project);
    },
    slow,
  );

  test(
    `${manager} installs from git, with no script to approve and none of our tools`,
    async (t) => {
      withBun(t);
      const project = createProject("headrace/");
      installInto(project.dir, [commitCheckout(t.path("repository"))], manager);
      assert.equal(copiesOf("piscina", project).length, 1);
      for (const tool of ["typescript", "rolldown", "tsx"])
        assert.deepEqual(copiesOf(tool, project), []);
      assert.ok(!existsSync(join(project.dir, "node_modules/headrace/tests/node_modules")));
      await runsEverywhere(t, project);
    },
    slow,
  );
}

test("a project's package manager is the one that it, or its workspace, shows", (t) => {
  const managerWith = (name: string, files: Record<string, string>) => {
    mkdirSync(t.path(name, "apps/a"), { recursive: true });
    for (const [file, text] of Object.entries(files)) writeFileSync(t.path(name, file), text);
    return packageManagerOf(t.path(name, "apps/a"));
  };
  assert.equal(managerWith("none", {}), "npm");
  assert.equal(
    managerWith("named", { "apps/a/package.json": '{"packageManager":"bun@1.5.0"}' }),
    "bun",
  );
  assert.equal(
    managerWith("moved", { "apps/a/package-lock.json": "", "apps/a/pnpm-lock.yaml": "" }),
    "pnpm",
  );
  assert.equal(managerWith("pnpm", { "pnpm-workspace.yaml": "" }), "pnpm");
  assert.equal(
    managerWith("yarn", { "package.json": '{"workspaces":["apps/*"]}', "yarn.lock": "" }),
    "yarn",
  );
  assert.equal(managerWith("unrelated", { "package.json": "{}", "bun.lock": "" }), "npm");
});
