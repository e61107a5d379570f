// Takes the place of `node:fs/promises` in a victim's bundle. It names each step that changes a file,
// as in "writeResumable: rename checkpoint", and kills the process just after the step that the
// campaign aims at. A kill at a random moment seldom falls between two steps of a commit.
const fs = process.getBuiltinModule("node:fs/promises");
const { fstatSync, writeSync } = process.getBuiltinModule("node:fs");
const { basename, dirname } = process.getBuiltinModule("node:path");

const { aim } = JSON.parse(process.argv.at(-1));
let left = aim?.occurrence;
/** The latest step in each folder, which tells one sync of that folder from another. */
const latest = new Map();

const ROLES = [
  [/\.headrace-next$|\.json\.tmp$/, "next state"],
  [/\.checkpoint$|\.part\.json$/, "state"],
  [/\.part$/, "part"],
  [/^\.headrace-.*\.tmp$/, "temp"],
];

function reached(folder, step) {
  if (`${basename(folder)}: ${step}` !== aim?.step || --left > 0) return;
  writeSync(1, "hit\n");
  process.kill(process.pid, "SIGKILL");
}

function changed(action, path) {
  const role = ROLES.find(([pattern]) => pattern.test(basename(path)))?.[1] ?? "file";
  latest.set(dirname(path), `${action} ${role}`);
  reached(dirname(path), `${action} ${role}`);
}

/** `fn`, which calls `after` with its arguments once it has succeeded. */
const followedBy =
  (fn, after) =>
  async (...args) => {
    const result = await fn(...args);
    after(...args);
    return result;
  };

async function open(path, flags, mode) {
  const handle = await fs.open(path, flags, mode);
  if (flags.startsWith("w")) changed("create", path);
  const isFolder = fstatSync(handle.fd).isDirectory();
  for (const action of ["write", "datasync", "sync"]) {
    handle[action] = followedBy(handle[action].bind(handle), () =>
      isFolder ? reached(path, `sync folder after ${latest.get(path)}`) : changed(action, path),
    );
  }
  return handle;
}

module.exports = { ...fs, open };
for (const action of ["rename", "link", "unlink"]) {
  module.exports[action] = followedBy(fs[action], (path) => changed(action, path));
}
