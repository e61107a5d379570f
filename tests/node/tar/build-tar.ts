// Builds archives block by block, with none of the library's code, so that they can be wrong.
import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import process from "node:process";
import { extractTar, readTar } from "@headrace/node/tar";
import { tree } from "../../support/extracted.ts";
import { assert, openDescriptors, rejects } from "../../support/index.ts";

export const END = Buffer.alloc(1024);

/** A number becomes octal. Text and bytes go in as they are, and so does each `raw[offset]`. */
export function header({ name, type = "0", size = 0, mode = 0o644, mtime = 1e9, ...rest }) {
  const { target = "", magic = "ustar\x0000", raw = {} } = rest;
  const block = Buffer.alloc(512);
  const fields = { 0: name, 100: mode, 124: size, 136: mtime, 156: type, 157: target, 257: magic };
  for (const [at, value] of Object.entries({ ...fields, 148: " ".repeat(8), ...raw })) {
    const text =
      typeof value === "number" ? value.toString(8).padStart(at < 124 ? 7 : 11, "0") : value;
    block.set(Buffer.from(text), Number(at));
  }
  block.write(
    `${block
      .reduce((sum, byte) => sum + byte)
      .toString(8)
      .padStart(6, "0")}\0`,
    148,
  );
  return block;
}

export function entry({ data = "", ...fields }) {
  const bytes = Buffer.from(data);
  const padding = Buffer.alloc(-bytes.length & 511);
  return Buffer.concat([header({ size: bytes.length, ...fields }), bytes, padding]);
}

export const buildTar = (entries) => Buffer.concat([...entries.map(entry), END]);
export const file = (name, data = "") => ({ name, data });
export const symlink = (name, target) => ({ name, type: "2", target });
export const hardlink = (name, target) => ({ name, type: "1", target });

export function pax(records, type = "x") {
  const lines = Object.entries(records).map(([key, value]) => {
    const rest = ` ${key}=${value}\n`;
    let length = 0;
    while (Buffer.byteLength(length + rest) !== length) length++;
    return length + rest;
  });
  return { name: "pax", type, data: lines.join("") };
}

/** What `readTar` finds, in the form that `makeTree` takes. A hard link is `=> target`. */
export async function contents(source, options?) {
  const found = {};
  for await (const { name, type, target, read } of readTar(source, options)) {
    const arrow = { symlink: "->", hardlink: "=>" }[type];
    found[name] = arrow ? `${arrow} ${target}` : await read().text();
  }
  return found;
}

/** Expects a failure that changes nothing, in the folder or beside it, and holds nothing. */
export async function refuses(t, source, options, ...error) {
  const before = tree(t.dir);
  const bytes = Array.isArray(source) ? buildTar(source) : source;
  await rejects(extractTar(bytes, t.path("out"), options), ...error);
  assert.deepEqual(tree(t.dir), before);
  assert.equal(openDescriptors(t.dir), 0);
}

/** Runs a program in the test's folder, and returns what it prints. */
export function run(t, program, ...args) {
  const env = { ...process.env, LC_ALL: "C.UTF-8", TZ: "UTC" };
  return execFileSync(t.needs(program), args, { cwd: t.dir, env, encoding: "utf8", stdio: "pipe" });
}
