// The calls that are given a folder, and find names in it by themselves.
import fs from "node:fs";
import { fileResponse, receive } from "@headrace/node";
import { extractZip } from "@headrace/node/zip";
import { buildZip } from "../../../support/build-zip.ts";
import { assert, rejects, test } from "../../../support/index.ts";
import { makeTree } from "../../../support/tree.ts";

/** A path to `real/files` which, going by its text, leads to `files`. */
function throughLink(t): string {
  makeTree(t.dir, { "real/inner/a": "", "real/files/a.txt": "real", "files/a.txt": "decoy" });
  fs.symlinkSync("real/inner", t.path("link"));
  return `${t.dir}/link/../files`;
}

test("fileResponse serves from the root that link/.. leads to", async (t) => {
  const response = await fileResponse(new Request("http://127.0.0.1/"), "/a.txt", {
    root: throughLink(t),
  });
  assert.equal(await response.text(), "real");
});

test("receive saves in the folder that link/.. leads to", async (t) => {
  const body = new FormData();
  body.set("file", new File(["new"], "b.txt"));
  const request = new Request("http://127.0.0.1/", { method: "POST", body });
  const { files } = await receive(request, throughLink(t), { name: () => "b.txt" });
  assert.equal(fs.readFileSync(t.path("real/files/b.txt"), "utf8"), "new");
  assert.equal(fs.readFileSync(files[0].path, "utf8"), "new");
});

test("extractZip reports paths that lead to its files, also through link/..", async (t) => {
  const [{ path }] = await extractZip(buildZip([{ name: "a.txt", data: "new" }]), throughLink(t));
  assert.equal(fs.readFileSync(path, "utf8"), "new");
  assert.equal(fs.readFileSync(t.path("files/a.txt"), "utf8"), "decoy");
});

test("extractZip into a folder that the system will not make is an error, not a hang", async () => {
  await rejects(
    extractZip(buildZip([{ name: "a.txt", data: "a" }]), "/proc/self/no/such"),
    "ENOENT",
  );
});
