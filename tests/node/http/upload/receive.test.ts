import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import { createHash, randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { basename } from "node:path";
import { setTimeout } from "node:timers/promises";
import { concat, from, rechunk } from "@headrace/core";
import { receive } from "@headrace/node";
import { probe, sinkContract } from "../../../support/contract.ts";
import { FORM_TYPE, filePart, formBody, formRequest, postOf } from "../../../support/forms.ts";
import { rawClient, requestHead } from "../../../support/http-client.ts";
import {
  assert,
  fc,
  gate,
  openDescriptors,
  property,
  rejects,
  runScript,
  serve,
  test,
  until,
} from "../../../support/index.ts";

const BIG = randomBytes(2_000_000);

function contents(t) {
  const files = fs.readdirSync(t.dir, { recursive: true }).sort();
  return Object.fromEntries(
    files
      .filter((name) => fs.statSync(t.path(name)).isFile())
      .map((name) => [name, fs.readFileSync(t.path(name), "utf8")]),
  );
}

async function refused(t, request, options, ...expected) {
  const before = contents(t);
  await rejects(receive(request, t.dir, options), ...expected);
  assert.deepEqual(contents(t), before);
  assert.equal(openDescriptors(t.dir), 0);
}

async function savedAs(t, filename) {
  const { files } = await receive(formRequest(filePart(filename)), t.dir);
  assert.equal(files[0].path, t.path(basename(files[0].path)));
  fs.rmSync(files[0].path);
  return basename(files[0].path);
}

const [OPENING, CLOSING] = formBody([filePart("a.bin", "|")])
  .toString()
  .split("|");

async function upload(flow, options, t) {
  const { body } = concat(OPENING, flow, CLOSING).toResponse();
  // Whatever breaks a request's body is reported as the cause of an incomplete upload.
  const { files } = await receive(postOf(body), t.dir, options).catch((error) => {
    throw error.code === "ERR_INCOMPLETE" ? error.cause : error;
  });
  return new Uint8Array(fs.readFileSync(files[0].path));
}

sinkContract("receive", {
  input: new Uint8Array(BIG.subarray(0, 300_000)),
  run: upload,
  held: (t) => openDescriptors(t.dir),
  afterFailure: (t) => assert.deepEqual(fs.readdirSync(t.dir), []),
  failing: { run: (flow, _options, t) => upload(flow, { maxFileBytes: 9 }, t), error: "ERR_LIMIT" },
  stalled: (flow, options, t) =>
    upload(flow, { ...options, name: (_file, signal) => setTimeout(60_000, "", { signal }) }, t),
});

test("receive saves a FormData's files and returns its fields", async (t) => {
  const form = new FormData();
  form.append("tag", "é");
  form.append("photo", new File([BIG], "résumé-漢.png", { type: "image/png" }));
  form.append("tag", "");
  form.append('a"b', "c");
  form.append("blank", new File([], "empty.txt"));
  const request = new Request("http://localhost/", { method: "POST", body: form });
  const { fields, files } = await receive(request, t.path("new"), { hash: "sha256", mode: 0o600 });
  assert.deepEqual([fields.getAll("tag"), fields.get('a"b')], [["é", ""], "c"]);
  assert.deepEqual(files[0], {
    path: t.path("new/résumé-漢.png"),
    bytes: BIG.length,
    hash: createHash("sha256").update(BIG).digest("hex"),
    field: "photo",
    filename: "résumé-漢.png",
    type: "image/png",
  });
  assert.ok(fs.readFileSync(files[0].path).equals(BIG));
  assert.equal(fs.statSync(files[0].path).mode & 0o777, 0o600);
  assert.deepEqual([files[1].filename, files[1].bytes], ["empty.txt", 0]);
  assert.deepEqual(fs.readdirSync(t.path("new")).sort(), ["empty.txt", "résumé-漢.png"]);
});

test("chunk borders never change a form, whatever looks like a boundary in it", async (t) => {
  const piece = fc.constantFrom("\r", "\n", "\r\n", "-", "\r\n--", "\r\n--cut-her", "é", "x");
  const text = fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(""));
  const parts = fc.array(fc.record({ isFile: fc.boolean(), data: text }), { maxLength: 5 });
  const sizes = fc.array(fc.integer({ min: 1, max: 90 }), { minLength: 1, maxLength: 6 });
  await property(
    [parts, sizes],
    async (parts, sizes) => {
      const body = formBody(
        parts.map(({ isFile, data }) => (isFile ? filePart("f", data) : { name: "v", data })),
      );
      const chunks = [];
      for (let at = 0; at < body.length; at += chunks.at(-1).length) {
        chunks.push(body.subarray(at, at + sizes[chunks.length % sizes.length]));
      }
      const { fields, files } = await receive(postOf(from(chunks)), t.dir);
      const dataOf = (isFile) =>
        parts.filter((part) => part.isFile === isFile).map(({ data }) => data);
      assert.deepEqual(fields.getAll("v"), dataOf(false));
      assert.deepEqual(
        files.map(({ path }) => fs.readFileSync(path, "utf8")),
        dataOf(true),
      );
      for (const { path } of files) fs.rmSync(path);
    },
    { numRuns: 150 },
  );
});

test("a damaged form is taken or refused, and never hangs or leaves a file", async (t) => {
  const whole = formBody([filePart("a"), { name: "v", data: "1" }, filePart("b", "")]).toString();
  const junk = fc.constantFrom(
    "",
    "\r\n",
    "\r\n\r\n",
    "--",
    "\r\n--cut-here",
    "\r\n--cut-here--",
    '"',
    ";",
    ":",
    "\0",
    "*=x''%",
  );
  const edits = fc.array(fc.tuple(fc.nat(whole.length), fc.nat(60), junk), { maxLength: 3 });
  async function check(edits, size) {
    const text = edits.reduce(
      (text, [at, length, added]) => text.slice(0, at) + added + text.slice(at + length),
      whole,
    );
    const request = postOf(from(Buffer.from(text)).pipeThrough(rechunk(size)));
    const { files } = await receive(request, t.dir).catch((error) => {
      assert.equal(error.code, "ERR_PARSE");
      return { files: [] };
    });
    for (const { path } of files) fs.rmSync(path);
    assert.deepEqual(fs.readdirSync(t.dir), []);
  }
  await property([edits, fc.integer({ min: 1, max: 400 })], check, { numRuns: 300 });
});

function withPart(head, data: string | Uint8Array = "lost") {
  const part = [`--cut-here\r\n${head}\r\n\r\n`, data, "\r\n"].map((piece) => Buffer.from(piece));
  return Buffer.concat([...part, formBody([filePart("a")])]);
}

test("a part that the parser would skip or leave encoded fails the form", async (t) => {
  const named = 'Content-Disposition: form-data; name="f"';
  for (const [body, message] of [
    [withPart("Content-Type: image/png"), /Content-Disposition/],
    [withPart('Content-Disposition: attachment; filename="b"'), /Content-Disposition/],
    [withPart(`${named}; filename="b\nc"`), /Content-Disposition/],
    [withPart(`${named}; filename*=UTF-8''b%0Ac`), /Content-Disposition/],
    [withPart(`X: ${"x".repeat(9000)}\r\n${named}; filename="b"`), /Content-Disposition/],
    [formBody([filePart("b", "one half\r\n--cut-here and the other")]), /boundary/],
    [withPart(`${named}; filename="b"\r\nContent-Transfer-Encoding: BASE64`), /base64/],
    [withPart(`${named}\r\nContent-Transfer-Encoding: quoted-printable`), /quoted-printable/],
    [withPart(`${named}\r\nContent-Type: multipart/mixed; boundary=inner`), /multipart\/mixed/],
  ]) {
    for (const size of [7, 100_000]) {
      const request = postOf(from(body).pipeThrough(rechunk(size)));
      await refused(t, request, {}, "ERR_PARSE", { status: 400 }, message);
    }
  }
});

test("a part with no file name is a file unless its type is text", async (t) => {
  const part = (type, data) => ({ name: type, type, data });
  const texts = ["text/html", "application/json", "application/ld+json", "application/xml"];
  const request = formRequest(
    part("image/png", BIG.subarray(0, 500)),
    ...texts.map((type) => part(type, "é")),
  );
  const { fields, files } = await receive(request, t.dir);
  assert.deepEqual(
    [...fields],
    texts.map((type) => [type, "é"]),
  );
  assert.deepEqual([files.length, files[0].path], [1, t.path("upload")]);
  assert.ok(fs.readFileSync(files[0].path).equals(BIG.subarray(0, 500)));
});

test("small files do not pile up in memory behind a slow one", async (t) => {
  const parts = Array.from({ length: 40 }, (_, n) => filePart(`f${n}`, BIG.subarray(0, 50_000)));
  const body = formBody(parts);
  let taken = 0;
  const chunks = from(body)
    .pipeThrough(rechunk(10_000))
    .map(async (chunk) => {
      taken += chunk.length;
      return chunk;
    });
  let takenMeanwhile: number;
  async function name({ safeName }) {
    takenMeanwhile ??= await setTimeout(200).then(() => taken);
    return safeName;
  }
  assert.equal((await receive(postOf(chunks), t.dir, { name })).files.length, 40);
  assert.ok(takenMeanwhile < 200_000, `${takenMeanwhile} bytes were taken in`);
});

test("a preamble and a long epilogue are passed over", async (t) => {
  const chunks = ["Hello\r\n", Buffer.concat([formBody([filePart("a")]), BIG]), BIG];
  await receive(postOf(from(chunks).toResponse().body), t.dir);
  assert.deepEqual(contents(t), { a: "data" });
});

test("a file input that was left empty saves nothing, and is not asked for a name", async (t) => {
  const name = () => assert.fail();
  assert.deepEqual((await receive(formRequest(filePart("", "")), t.dir, { name })).files, []);
  assert.deepEqual(contents(t), {});
});

test("a client's file name becomes an ordinary name in the folder", async (t) => {
  for (const [filename, expected] of [
    ["résumé-漢.txt", "résumé-漢.txt"],
    ["../../x", "x"],
    ["/etc/x", "x"],
    ["C:\\Users\\me\\a b.txt", "a b.txt"],
    ["..", "upload"],
    ["", "upload"],
    [" . . ", "upload"],
    ["%2e%2e%2fx", "%2e%2e%2fx"],
    ["a%22b%0D%0A\0<c>:*?|.txt", "a_b____c_____.txt"],
    ["photo\u202egnp.exe", "photo_gnp.exe"],
    [".htaccess", "_.htaccess"],
    ["NUL.txt", "_NUL.txt"],
    ["console.txt. ", "console.txt"],
    [`${"漢".repeat(200)}.jpeg`, `${"漢".repeat(78)}.jpeg`],
    [`a.${"b".repeat(300)}`, `a.${"b".repeat(238)}`],
  ]) {
    assert.equal(await savedAs(t, filename), expected);
  }
});

test("an upload never replaces a file by default, even side by side with others", async (t) => {
  fs.writeFileSync(t.path("a.jpg"), "old");
  await receive(formRequest(filePart("a.jpg", "1"), filePart("a.jpg", "2")), t.dir);
  assert.deepEqual(contents(t), { "a.jpg": "old", "a_1.jpg": "1", "a_2.jpg": "2" });
  const texts = ["3", "4", "5", "6", "7", "8"];
  await Promise.all(texts.map((text) => receive(formRequest(filePart("a.jpg", text)), t.dir)));
  assert.deepEqual(Object.values(contents(t)).sort(), ["1", "2", ...texts, "old"]);
});

test("exists: replace replaces, keeps the mode and leaves no copy", async (t) => {
  fs.writeFileSync(t.path("a"), "old", { mode: 0o640 });
  await receive(formRequest(filePart("a", "new"), filePart("b")), t.dir, { exists: "replace" });
  assert.deepEqual(contents(t), { a: "new", b: "data" });
  assert.equal(fs.statSync(t.path("a")).mode & 0o777, 0o640);
});

test("name picks a file's place or skips it, and sees the fields before it", async (t) => {
  const seen = [];
  const request = formRequest(
    { name: "user", data: "ann" },
    filePart("a?.exe", BIG),
    filePart("b?.txt"),
  );
  const { files } = await receive(request, t.dir, {
    async name({ fields, ...file }) {
      seen.push(file);
      return file.filename.endsWith(".exe") ? null : `${fields.get("user")}/${file.safeName}`;
    },
  });
  const type = "application/octet-stream";
  assert.deepEqual(seen[1], { field: "file", filename: "b?.txt", safeName: "b_.txt", type });
  assert.deepEqual([files.length, contents(t)], [1, { "ann/b_.txt": "data" }]);
});

test("a name that fails, is no string or leads outside the folder leaves nothing", async (t) => {
  const second = (choose) => ({ name: ({ filename }) => (filename === "a" ? "a" : choose()) });
  const request = () => formRequest(filePart("a"), filePart("b"));
  const error = new Error("No such user");
  await refused(
    t,
    request(),
    second(() => Promise.reject(error)),
    error,
  );
  await refused(
    t,
    request(),
    second(() => undefined),
    TypeError,
    /name.*null/,
  );
  for (const name of ["../x", "a/../../x", t.path("x"), "", ".", "x/", "x\0"]) {
    await refused(
      t,
      request(),
      second(() => name),
      "ERR_UNSAFE_PATH",
      { status: 400 },
    );
  }
});

test("no link or device in the folder takes an upload out of it", async (t) => {
  fs.mkdirSync(t.path("in/folder"), { recursive: true });
  fs.writeFileSync(t.path("outside"), "old");
  fs.symlinkSync("../outside", t.path("in/link"));
  fs.symlinkSync("../absent", t.path("in/dangling"));
  fs.symlinkSync("..", t.path("in/up"));
  execFileSync("mkfifo", [t.path("in/fifo")]);
  const save = (name, exists?) =>
    receive(formRequest(filePart("a")), t.path("in"), { name: () => name, exists });
  for (const name of ["link", "dangling", "fifo", "up/x", "up/new/x"]) {
    await rejects(save(name, "replace"), "ERR_UNSAFE_PATH");
  }
  await rejects(save("up/x"), "ERR_UNSAFE_PATH");
  for (const name of ["link", "dangling", "fifo", "folder"]) {
    assert.equal((await save(name)).files[0].path, t.path(`in/${name}_1`));
  }
  assert.deepEqual(fs.readdirSync(t.dir).sort(), ["in", "outside"]);
  assert.equal(fs.readFileSync(t.path("outside"), "utf8"), "old");
});

test("each limit takes a form that meets it, and refuses one byte or part more", async (t) => {
  const parts = [
    { name: "ab", data: "é" },
    filePart("a"),
    { name: "c", data: "d" },
    filePart("b", "12345"),
  ];
  const limits = {
    maxFileBytes: 5,
    maxFiles: 2,
    maxFields: 2,
    maxFieldBytes: 6,
    maxBytes: formBody(parts).length,
  };
  for (const [option, limit] of Object.entries(limits)) {
    const expected = [
      "ERR_LIMIT",
      { status: 413, limit: limit - 1 },
      new RegExp(`Raise ${option} `),
    ];
    await refused(t, formRequest(...parts), { [option]: limit - 1 }, ...expected);
  }
  assert.equal((await receive(formRequest(...parts), t.dir, limits)).files.length, 2);
});

test("the default limits are finite", async (t) => {
  const many = (part) => formRequest(...Array(1001).fill(part));
  await refused(t, many(filePart("a")), {}, "ERR_LIMIT", /maxFiles/);
  await refused(t, many({ name: "a", data: "" }), {}, "ERR_LIMIT", /maxFields/);
  const long = formRequest({ name: "a", data: Buffer.alloc(2 ** 24 + 1, "a") });
  await refused(t, long, {}, "ERR_LIMIT", /maxFieldBytes/);
  const unread = probe([formBody([])]);
  const huge = postOf(from(unread), { "content-length": String(2 ** 40) });
  await refused(t, huge, {}, "ERR_LIMIT", /maxBytes/);
});

test("a client that sends everything before it reads gets the 413, and keeps its connection", async (t) => {
  const { port } = await serve(t, (request, response) => {
    receive(request, t.dir, { maxFileBytes: 10 }).then(
      () => response.end("saved"),
      ({ status }) => response.writeHead(status).end(),
    );
  });
  const { socket, received } = await rawClient(t, port);
  async function post(data) {
    const body = formBody([filePart("a", data)]);
    socket.write(
      requestHead("POST /", { "content-type": FORM_TYPE, "content-length": body.length }),
    );
    await new Promise((resolve) => socket.write(body, resolve));
  }
  await post(Buffer.alloc(30_000_000));
  await until(() => received().startsWith("HTTP/1.1 413"));
  await post("small");
  await until(() => received().includes("saved"));
  assert.deepEqual(contents(t), { a: "small" });
});

test("no file appears before the form is whole, and one cut anywhere leaves nothing", async (t) => {
  fs.writeFileSync(t.path("a"), "old");
  const body = formBody([filePart("a", "new"), { name: "v", data: "1" }, filePart("b")]);
  for (let end = 0; end < body.length - 2; end += 3) {
    const request = postOf(body.subarray(0, end));
    await refused(t, request, { exists: "replace" }, "ERR_PARSE", { status: 400 });
  }
  const end = gate();
  const received = receive(postOf(concat(body.subarray(0, -4), end)), t.dir);
  await until(() => fs.readdirSync(t.dir).length === 3);
  assert.deepEqual(
    fs.readdirSync(t.dir).filter((name) => !name.startsWith(".")),
    ["a"],
  );
  end.open(body.subarray(-4));
  assert.equal((await received).files.length, 2);
});

test("a last file that cannot take its name undoes the others", async (t) => {
  fs.writeFileSync(t.path("a"), "old");
  const { ino } = fs.statSync(t.path("a"));
  await refused(t, formRequest(filePart("b"), filePart("a")), { exists: "fail" }, "EEXIST");
  await refused(t, formRequest(filePart("b"), filePart("b")), { exists: "fail" }, "EEXIST");

  const body = formBody(["a", "b", "a", "c"].map((name) => filePart(name)));
  async function* blockedLate() {
    yield body.subarray(0, -4);
    await until(() => fs.readdirSync(t.dir).length === 5);
    fs.mkdirSync(t.path("c"));
    yield body.subarray(-4);
  }
  await refused(t, postOf(from(blockedLate())), { exists: "replace" }, "EISDIR");
  assert.equal(fs.statSync(t.path("a")).ino, ino);
});

test("a file that fails its integrity leaves nothing", async (t) => {
  const integrity = `sha256:${createHash("sha256").update("data").digest("hex")}`;
  await refused(
    t,
    formRequest(filePart("a"), filePart("b", "other")),
    { integrity },
    "ERR_INTEGRITY",
  );
});

test("a full disk leaves nothing, and nor does an exit mid-form", async (t) => {
  const script = (options) => `
    import process from "node:process";
    import { receive } from "@headrace/node";
    import { filePart, formRequest } from "${new URL("../../../support/forms.ts", import.meta.url)}";
    const request = formRequest(filePart("a"), filePart("b", new Uint8Array(99_999)));
    await receive(request, ".", ${options}).catch(() => console.log("refused"));`;
  assert.equal((await runScript(t, script("{}"), { ulimit: "-f 8" })).stdout, "refused\n");
  const exit = '{ name: ({ filename }) => filename === "a" ? "a" : process.exit(7) }';
  assert.equal((await runScript(t, script(exit))).code, 7);
  assert.deepEqual(fs.readdirSync(t.dir), []);
});

test("a form of many files needs few descriptors", async (t) => {
  let most = 0;
  function name({ safeName }) {
    most = Math.max(most, openDescriptors(t.dir));
    return safeName;
  }
  const parts = Array.from({ length: 50 }, (_, index) => filePart(`f${index}`));
  assert.equal((await receive(formRequest(...parts), t.dir, { name })).files.length, 50);
  assert.equal(most, 0);
});

test("a slow name or disk is no timeout", async (t) => {
  const body = formBody([filePart("a", BIG)]);
  const request = postOf(from([body.subarray(0, 1e6), body.subarray(1e6)]));
  const options = { idleTimeout: 100, name: () => setTimeout(300, "a") };
  assert.equal((await receive(request, t.dir, options)).files[0].bytes, BIG.length);
});

test("progress covers the request, and is done once the files are in place", async (t) => {
  const body = formBody([filePart("a"), filePart("b")]);
  const request = () => postOf(body, { "content-length": String(body.length) });
  const error = new Error("The callback fails");
  function failAtEnd({ done }) {
    if (done) throw error;
  }
  await refused(t, request(), { onProgress: failAtEnd }, error);
  const ends = [];
  await receive(request(), t.dir, {
    onProgress: ({ bytes, total, done }) => done && ends.push([bytes, total, contents(t)]),
  });
  assert.deepEqual(ends, [[body.length, body.length, { a: "data", b: "data" }]]);
});

test("what is no multipart form is refused with the way out", async (t) => {
  const body = formBody([filePart("a")]);
  const unsupported = ["ERR_UNSUPPORTED", { status: 415 }];
  await refused(
    t,
    postOf("{}", { "content-type": "application/json" }),
    {},
    ...unsupported,
    /write\(/,
  );
  const plain = postOf("still here", { "content-type": "text/plain" });
  await refused(t, plain, {}, ...unsupported);
  assert.equal(await plain.text(), "still here");
  await refused(t, new Request("http://localhost/"), {}, ...unsupported);
  await refused(t, postOf(body, { "content-encoding": "gzip" }), {}, ...unsupported, /gzip/);
  for (const type of ["multipart/form-data", "multipart/form-data; boundary=other"]) {
    await refused(t, postOf(body, { "content-type": type }), {}, "ERR_PARSE", /Content-Type/);
  }
});

test("receive refuses bad arguments by name, with the request unread", async (t) => {
  const request = formRequest(filePart("a"));
  await rejects(receive("a", t.dir), TypeError, /^request/);
  await rejects(receive(request, 5), TypeError, /^dir/);
  const bad = {
    maxBytes: -1,
    maxFileBytes: "1",
    maxFiles: 1.5,
    maxFields: Number.NaN,
    maxFieldBytes: -1,
  };
  const more = {
    idleTimeout: -1,
    name: "a.txt",
    exists: "skip",
    atomic: false,
    onProgress: 1,
    encoding: "latin1",
  };
  for (const [name, value] of Object.entries({ ...bad, ...more })) {
    await rejects(receive(request, t.dir, { [name]: value }), new RegExp(`^${name} `));
  }
  await receive(request, t.dir);
  await rejects(receive(request, t.dir), TypeError, /consumed/);
});
