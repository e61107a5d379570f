import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { packageNames } from "../../scripts/build/layout.js";
import { ownPnpm } from "../../scripts/package-manager.ts";
import { javascriptCommand } from "../../scripts/runtimes.ts";
import { assert, test } from "../support/index.ts";
import { copyCheckout } from "./checkout.ts";
import { testInstalled } from "./installed.ts";
import { createProject, succeed } from "./project.ts";

interface Layout {
  /** These are folders in the workspace, whose own is `.`. */
  clone: string;
  app: string;
  specifier(packageFolder: string): string;
}

const layouts: Record<string, Layout> = {
  "workspace:* in the user's workspace": {
    clone: "vendor/headrace",
    app: "apps/main",
    specifier: () => "workspace:*",
  },
  "link: in the user's workspace": {
    clone: "vendor/headrace",
    app: "apps/main",
    specifier: (folder) => `link:${folder}`,
  },
  "the user's app in our workspace": {
    clone: ".",
    app: "apps/main",
    specifier: () => "workspace:*",
  },
};

for (const [title, { clone, app, specifier }] of Object.entries(layouts)) {
  const project = createProject("@headrace/", app);
  const workspace = dirname(dirname(project.dir));

  test(
    `pnpm install is the whole set-up, with ${title}`,
    async (t) => {
      mkdirSync(join(workspace, clone), { recursive: true });
      copyCheckout(join(workspace, clone));
      if (clone !== ".") {
        writeFileSync(join(workspace, "package.json"), '{ "private": true }');
        const packages = `packages:\n  - apps/*\n  - ${clone}/packages/*\n`;
        writeFileSync(join(workspace, "pnpm-workspace.yaml"), packages);
      }
      const dependencies = Object.fromEntries(
        packageNames.map((name) => [
          `@headrace/${name}`,
          specifier(relative(project.dir, join(workspace, clone, "packages", name))),
        ]),
      );
      const devDependencies = { "@types/node": "^20" };
      const manifest = { name: "app", type: "module", dependencies, devDependencies };
      writeFileSync(join(project.dir, "package.json"), JSON.stringify(manifest));
      // Where CI is set, pnpm would otherwise refuse to add the app to our lockfile.
      await succeed(t, [...ownPnpm(), "install", "--no-frozen-lockfile"], workspace);
      // Each package has built itself, without the tools at the root of the clone.
      assert.equal(existsSync(join(workspace, clone, "node_modules")), clone === ".");
    },
    { timeout: 600_000 },
  );

  testInstalled(project, `, with ${title}`);

  test(
    `the app still runs after pnpm install --prod, with ${title}`,
    async (t) => {
      await succeed(t, [...ownPnpm(), "install", "--prod"], workspace);
      for (const runtime of ["node", "deno", "bun"] as const) {
        const command = [...javascriptCommand(runtime), join(project.dir, "consumer/run-jobs.js")];
        assert.match(await succeed(t, command), /all done\n$/);
      }
    },
    { timeout: 600_000 },
  );
}
