import { spawnSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildAllInOne } from "../../scripts/all-in-one.ts";
import { installInto } from "../../scripts/package-manager.ts";
import { root } from "../../scripts/runtimes.ts";
import { assert, test } from "../support/index.ts";
import { startProcess } from "../support/script.ts";
import { commitCheckout } from "./checkout.ts";
import { slow, testInstalled } from "./installed.ts";
import { createProject } from "./project.ts";

const project = createProject("headrace/");

test(
  "the checked-in dist is the build of today's sources",
  async (t) => {
    await buildAllInOne(t.path("dist"));
    const diff = spawnSync("diff", ["-rq", join(root, "dist"), t.path("dist")], {
      encoding: "utf8",
    });
    assert.equal(diff.status, 0, `${diff.stdout}Run \`pnpm dist\` and commit the result.`);
  },
  slow,
);

test(
  "npm installs the root package from git, with nothing but its build",
  (t) => {
    // The tarballs are tried with the oldest types that we support, and this with newer ones.
    installInto(project.dir, [commitCheckout(t.dir), "@types/node@24"]);
    const installed = readdirSync(join(project.dir, "node_modules/headrace"));
    assert.deepEqual(installed.sort(), ["LICENSE", "README.md", "dist", "package.json"]);
  },
  { timeout: 600_000 },
);

testInstalled(project);

test(
  "a flow that meets a second copy of Headrace works, with one warning",
  async (t) => {
    const other = pathToFileURL(join(root, "dist/core/index.js"));
    writeFileSync(
      join(project.dir, "twice.js"),
      `import { from } from "headrace/core";
      import * as other from "${other}";
      await from(from(new Response("a").body)).text();
      console.error("one copy");
      console.log(await from(other.from("a")).text(), await from("b").pipeThrough(other.lines()).first());`,
    );
    const { stdout, stderr } = await startProcess(t, ["node", "twice.js"], { cwd: project.dir })
      .exited;
    assert.equal(stdout, "a b\n");
    assert.match(stderr, /^one copy\nHeadrace is loaded twice.*\n$/);
  },
  slow,
);
