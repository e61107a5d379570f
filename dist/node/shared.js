import { Feed, Meter, Notifier, Semaphore, TimeSlice, after, badType, batchesOf, check, checkChunk, clearBatch, consume, createHasher, deferred, defineStage, describe, each, flowOf, generate, ignore, is, isHighSurrogate, nextTurn, onAbort, relay, settled, sleep, toBytes, toFeed, tooManyBytes, unlessAborted, HeadraceError, ChunkQueue, CompressedInput, DamageRecovery, readGzip } from "../core/internal/index.js";
const { constants, hostname, tmpdir } = globalThis.process.getBuiltinModule("node:os");
import { basename, dirname, isAbsolute, join, normalize, relative, resolve, sep } from "node:path";
const fs = globalThis.process.getBuiltinModule("node:fs/promises"), { chmod, lchown, link, lstat, lutimes, mkdir, open, readdir, realpath, rename: rename$1, stat, statfs, symlink, unlink } = globalThis.process.getBuiltinModule("node:fs/promises"), { Buffer } = globalThis.process.getBuiltinModule("node:buffer"), fs$1 = globalThis.process.getBuiltinModule("node:fs"), { chmodSync, closeSync, constants: constants$1, existsSync, fchmodSync, fstatSync, fsync, ftruncateSync, futimesSync, lstatSync, lutimesSync, openSync, read: read$1, readFileSync, readdirSync, readlinkSync, realpathSync, renameSync, unlinkSync, write, writeSync } = globalThis.process.getBuiltinModule("node:fs"), { fileURLToPath } = globalThis.process.getBuiltinModule("node:url"), { clearInterval: clearInterval$1, clearTimeout: clearTimeout$1, setInterval: setInterval$1, setTimeout: setTimeout$1 } = globalThis.process.getBuiltinModule("node:timers");
// \0node:process
var _node_process_default = globalThis.process;
// src/system/builtins.ts
const asyncHooks = () => load("node:async_hooks"), childProcess = () => load("node:child_process"), crypto = () => load("node:crypto"), net = () => load("node:net"), streams = () => load("node:stream"), workerThreads = () => load("node:worker_threads"), zlib = () => load("node:zlib"), loaded = {};
function load(e) {
	return loaded[e] ??= _node_process_default.getBuiltinModule(e), loaded[e];
}
// src/system/system-error.ts
function codeOf(e) {
	let { code: t, message: n } = e ?? {};
	if (typeof t == "string") return t;
	let r = Number(/\(os error (\d+)\)/.exec(String(n))?.[1]);
	return Object.entries(constants.errno).find(([, e]) => e === r)?.[0];
}
function withPath(e, t) {
	let n = codeOf(e);
	if (isRefusedSync(e)) return function(e, t) {
		return new HeadraceError("ERR_UNSUPPORTED", `${e} must be synced to the disk, which this Node's --permission does not allow. Run without that flag, or pass durable: false to a call that can do without the sync.`, {
			path: e,
			cause: t
		});
	}(t, e);
	if (!is.error(e) || n === void 0 || !(n in constants.errno)) return e;
	let r = e;
	if (r.path === t && r.dest === void 0) return e;
	let i = r.path === void 0 ? -1 : r.message.indexOf(` '${r.path}'`), a = i < 0 ? r.message : r.message.slice(0, i), o = `${a.startsWith(n) ? a : `${n}: ${a}`} '${t}'`, s = r.stack?.replace(r.message, () => o);
	return r.dest !== void 0 && (r.dest = void 0), Object.assign(e, {
		code: n,
		path: t,
		message: o,
		stack: s
	});
}
function isRefusedSync(e) {
	return codeOf(e) === "ERR_ACCESS_DENIED" && /^f(data)?sync /.test(e.message);
}
function systemError(e, t) {
	let n = e === "EEXIST" ? "file already exists" : "illegal operation on a directory", r = {
		code: e,
		errno: -constants.errno[e],
		syscall: "open",
		path: t
	};
	return Object.assign(/* @__PURE__ */ Error(`${e}: ${n}, open '${t}'`), r);
}
function tolerate(...e) {
	return (t) => {
		if (!e.includes(codeOf(t) ?? "")) throw t;
	};
}
// src/system/runtime.ts
const { Deno, Bun } = globalThis, nodePermission = _node_process_default.permission, isDeno = Deno !== void 0, isBun = Bun !== void 0;
function mayInspectSystem() {
	return [
		"read",
		"run",
		"sys"
	].every((e) => isGranted({ name: e }));
}
function mayAccess(e, t) {
	try {
		return isGranted({
			name: e,
			path: t
		}) && (nodePermission?.has(`fs.${e}`, resolve(t)) ?? !0);
	} catch {
		return !1;
	}
}
function envIfAllowed(e) {
	return isGranted({
		name: "env",
		variable: e
	}) ? _node_process_default.env[e] : void 0;
}
function mayUseTempFolder() {
	return [
		"TMPDIR",
		"TMP",
		"TEMP"
	].every((e) => isGranted({
		name: "env",
		variable: e
	})) && mayAccess("read", tmpdir()) && mayAccess("write", tmpdir());
}
function isGranted(e) {
	return Deno === void 0 || Deno.permissions.querySync(e).state === "granted";
}
// src/compression/zstd/frame-header.ts
const FRAME_MAGIC = [
	40,
	181,
	47,
	253
], SKIPPABLE_MAGIC = [
	42,
	77,
	24
], MAX_WINDOW$1 = 0x8000000;
async function readFrameHeader(e) {
	let { offset: t } = e;
	if (await readMagic(e)) return skipFrame(e);
	let n = await readNumber(e, 1);
	if (n & 8) throw e.errors.damaged(t, /* @__PURE__ */ Error("a reserved bit is set in a frame header"));
	let r = !!(n & 32), i = r ? void 0 : await readNumber(e, 1), a = await readNumber(e, [
		0,
		1,
		2,
		4
	][n & 3]), o = await readContentSize(e, n >> 6, r);
	if (a !== 0) throw function(e, t) {
		return new HeadraceError("ERR_UNSUPPORTED", `The zstd frame at byte ${t} needs the dictionary with the ID ${e}. Pipe the data through command("zstd", ["-d", "-D", dictionaryPath]).`, { offset: t });
	}(a, t);
	let s = i === void 0 ? o : windowSize(i);
	if (s > MAX_WINDOW$1) throw function(e, t) {
		return new HeadraceError("ERR_LIMIT", `The zstd frame at byte ${t} asks for a window of ${e} bytes of memory, and the limit is ${MAX_WINDOW$1}. If you trust the data, pipe it through command("zstd", ["-d", "--long=31"]).`, {
			limit: MAX_WINDOW$1,
			offset: t
		});
	}(s, t);
	return {
		contentSize: o,
		hasChecksum: !!(n & 4),
		withoutSize: Uint8Array.of(...FRAME_MAGIC, n & 4, i ?? windowFieldFor(s))
	};
}
async function readMagic(e) {
	let { offset: t } = e, n = await readNumber(e, 1), r = n >> 4 == 5;
	if (!r && n !== FRAME_MAGIC[0]) throw notZstd(t);
	for (let n of r ? SKIPPABLE_MAGIC : FRAME_MAGIC.slice(1)) if (await readNumber(e, 1) !== n) throw notZstd(t);
	return r;
}
async function skipFrame(e) {
	for (let t = await readNumber(e, 4); t > 0;) {
		await e.expectMore();
		let n = Math.min(t, e.rest.length);
		e.skip(n), t -= n;
	}
}
async function readContentSize(e, t, n) {
	if (t === 0 && !n) return;
	let r = await readNumber(e, 2 ** t);
	return t === 1 ? r + 256 : r;
}
async function readNumber(e, t) {
	return littleEndian(await e.take(t));
}
function littleEndian(e) {
	return e.reduceRight((e, t) => e * 256 + t, 0);
}
function windowSize(e) {
	return 2 ** (10 + (e >> 3)) * (1 + (e & 7) / 8);
}
function windowFieldFor(e) {
	let t = 0;
	for (; windowSize(t) < e;) t++;
	return t;
}
function notZstd(e) {
	let t = e === 0 ? "The data is not zstd. Without a format, decompress() tells it by the first bytes." : `The zstd data is followed by something else at byte ${e}. Cut that off, or get a fresh copy.`;
	return new HeadraceError("ERR_PARSE", t, { offset: e });
}
// src/compression/format.ts
function checkFormat(e, t) {
	return check.choice(e, t, [
		"gzip",
		"zstd",
		"brotli"
	]);
}
const ANY = [0, 255], BZIP2_START = [
	66,
	90,
	104,
	[49, 57]
], ZIP = "The data is a ZIP archive. Read it with openZip or extractZip from \"@headrace/node/zip\".", useProgram = (e) => `The data is ${e}, which decompress cannot read. Pipe it through command("${e}", ["-d"]).`, SIGNATURES = [
	{
		pattern: [
			31,
			139,
			8
		],
		format: "gzip"
	},
	{
		pattern: FRAME_MAGIC,
		format: "zstd"
	},
	{
		pattern: [[80, 95], ...SKIPPABLE_MAGIC],
		format: "zstd"
	},
	{
		pattern: [
			253,
			55,
			122,
			88,
			90,
			0
		],
		refusal: useProgram("xz")
	},
	{
		pattern: [
			...BZIP2_START,
			49,
			65,
			89,
			38,
			83,
			89,
			ANY,
			ANY,
			ANY,
			ANY,
			[0, 6]
		],
		refusal: useProgram("bzip2")
	},
	{
		pattern: [
			...BZIP2_START,
			23,
			114,
			69,
			56,
			80,
			144
		],
		refusal: useProgram("bzip2")
	},
	{
		pattern: [
			80,
			75,
			3,
			4
		],
		refusal: ZIP
	},
	{
		pattern: [
			80,
			75,
			5,
			6
		],
		refusal: ZIP
	},
	{
		pattern: [
			80,
			75,
			7,
			8
		],
		refusal: ZIP
	}
], MAX_PATTERN_LENGTH = Math.max(...SIGNATURES.map(({ pattern: e }) => e.length));
async function detectFormat(e) {
	let t = [], n = [], r = SIGNATURES, i;
	for (; !i && r.length > 0;) {
		t.length > 0 && t.push(new Uint8Array(t.pop()));
		let a = (await e.pull(1e400, 1))?.[0];
		if (!a) break;
		a.length > 0 && t.push(a), n.push(...a.subarray(0, MAX_PATTERN_LENGTH)), r = r.filter(({ pattern: e }) => mayMatch(n, e)), i = r.find(({ pattern: e }) => e.length <= n.length);
	}
	if (i?.refusal) throw new HeadraceError("ERR_UNSUPPORTED", i.refusal);
	let a = new Feed({ pull: () => t.length > 0 ? t.splice(0) : e.pull() });
	return {
		format: i?.format,
		bytes: a
	};
}
function mayMatch(e, t) {
	return t.slice(0, e.length).every((t, n) => {
		let [r, i] = typeof t == "number" ? [t, t] : t;
		return e[n] >= r && e[n] <= i;
	});
}
// src/compression/zstd/runtime-zstd.ts
function hasZstd() {
	return "createZstdDecompress" in zlib();
}
function zstd() {
	return zlib();
}
function zstdUnsupported(e) {
	return new HeadraceError("ERR_UNSUPPORTED", `This runtime (Node ${_node_process_default.versions.node}) has no zstd. Use Node 22.15 or later, or pipe the data through command("zstd", ["${e}"]).`);
}
// src/compression/decoders/background-decoder.ts
const OUTPUT_CHUNK = 262144;
var BackgroundDecoder = class {
	outputBytes = 0;
	skipUntil = 0;
	onOutput;
	#e;
	#t = new ChunkQueue(() => this.#e.resume());
	#n = new Notifier();
	#r;
	#i;
	constructor(e) {
		this.#e = e, this.#r = new Promise((t) => e.once("close", t)), e.on("data", (e) => this.#a(e)), e.on("error", (e) => this.#o(e));
	}
	async write(e) {
		let t = this.#e.bytesWritten, n = !1;
		if (this.#i) return this.#i;
		for (this.#e.write(e, (e) => {
			n = !e, this.#n.notify();
		}); !this.#i && (!n || this.#e.readableLength > 0);) await this.#n.wait(void 0);
		return this.#i ?? this.#e.bytesWritten - t;
	}
	async *run(e) {
		let t = this.#t;
		e().then(t.end, t.fail);
		try {
			for (let e = await t.pull(); e; e = await t.pull()) e.length > 0 && (yield e);
		} finally {
			await this.close();
		}
	}
	async close() {
		this.#t.end(), this.#o(/* @__PURE__ */ Error("The decoder was closed.")), this.#e.destroy(), await this.#r;
	}
	#a(e) {
		if (this.#n.notify(), this.#i) return;
		let t = Math.max(0, this.skipUntil - this.outputBytes);
		if (this.outputBytes += e.length, t >= e.length) {
			this.#e.pause(), nextTurn().then(() => this.#e.resume());
			return;
		}
		let n = t > 0 ? e.subarray(t) : e;
		this.onOutput?.(n), this.#t.push(n), this.#t.bytes >= 262144 && this.#e.pause();
	}
	#o(e) {
		this.#i ??= e, this.#n.notify();
	}
};
async function* decodeWith(e, t, n) {
	let { offset: r } = t, i = new BackgroundDecoder(e);
	i.onOutput = (e) => n?.addOutput(e);
	let a;
	if (yield* i.run(async () => {
		for (; await t.hasMore();) {
			let e = t.rest.subarray(0, n?.maxWrite ?? 262144);
			n?.addInput(e);
			let r = await i.write(e);
			if (typeof r != "number") {
				a = r;
				return;
			}
			if (t.skip(r), r < e.length) return;
			await n?.checkpoint();
		}
		if (i.skipUntil = 1e400, await i.write(/* @__PURE__ */ new Uint8Array(1)) !== 0) throw t.errors.cutOff(t.offset);
	}), a) throw n && (yield* n.lostOutput()), t.errors.damaged(r, a);
}
function createBrotliDecoder() {
	return zlib().createBrotliDecompress({ chunkSize: OUTPUT_CHUNK });
}
var BrotliRecovery = class {
	maxWrite = 32768;
	#e = [];
	#t = 0;
	#n = 0;
	#r;
	#i;
	#a = !1;
	addInput(e) {
		this.#e.push(new Uint8Array(e)), this.#t += e.length + 256;
	}
	addOutput(e) {
		this.#n += e.length;
	}
	async checkpoint() {
		await this.#i, this.#i = this.#o(8388608);
	}
	async *lostOutput() {
		await this.#i;
		let e = this.#e.pop();
		if (await this.#o(e.length + 256), this.#a) return;
		let t = this.#s();
		t.skipUntil = this.#n, yield* t.run(async () => {
			for (let n = 0; n < e.length; n++) if (await t.write(e.subarray(n, n + 1)) !== 1) return;
		});
	}
	async close() {
		this.#a = !0, await this.#r?.close();
	}
	async #o(e) {
		for (; this.#t > e && !this.#a;) {
			let e = this.#e.shift();
			this.#t -= e.length + 256, await this.#s().write(e);
		}
	}
	#s() {
		return this.#r || (this.#r = new BackgroundDecoder(createBrotliDecoder()), this.#r.skipUntil = 1e400), this.#r;
	}
};
// src/compression/brotli/read-brotli.ts
const MAX_WINDOW = 16777216, GZIP_CHUNKS = {
	input: 1048576,
	output: 524288
}, ENTRY_CHUNKS = {
	input: 262144,
	output: 262144
}, zlibEngine = {
	crc32: (e, t) => zlib().crc32(e, t),
	inflate: (e, t) => t <= MAX_SYNC_BYTES && function(e) {
		try {
			let t = e.rest.subarray(0, MAX_SYNC_BYTES), { buffer: n, engine: r } = zlib().inflateRawSync(t, {
				info: !0,
				maxOutputLength: MAX_SYNC_BYTES
			});
			return r.bytesWritten === 0 ? void 0 : (e.skip(r.bytesWritten), n.length > 0 ? [[new Uint8Array(n)]] : []);
		} catch {}
	}(e) || inflate(e, GZIP_CHUNKS)
};
function inflateFeed(e, t) {
	let n = new CompressedInput(e.borrow(), t);
	return generate(() => inflate(n, ENTRY_CHUNKS), { owned: !0 }, [e]);
}
function inflate(e, t) {
	return decodeWith(zlib().createInflateRaw({ chunkSize: t.output }), e, new DamageRecovery(t.input));
}
const MAX_SYNC_BYTES = 65536;
async function decodeFrame(e, t, { contentSize: n, hasChecksum: r, withoutSize: i }, a) {
	let o = t.outputBytes, s = await t.write(i);
	if (typeof s != "number") throw e.errors.damaged(a, s);
	for (let n = !1; !n;) n = await decodeBlock(e, t);
	r && await checkChecksum(e, t);
	let c = t.outputBytes - o;
	if (n !== void 0 && n !== c) throw new HeadraceError("ERR_INTEGRITY", `The zstd data is damaged: the frame at byte ${a} holds ${c} bytes, but its header says ${n}. Get a fresh copy.`, {
		expected: n,
		actual: c,
		offset: a
	});
}
async function decodeBlock(e, t) {
	let { offset: n } = e;
	e.rest.length < 3 && e.unread(await e.take(3));
	let r = littleEndian(e.rest.subarray(0, 3)), i = r >> 1 & 3, a = n + 3 + (i === 1 ? 1 : r >> 3);
	for (; e.offset < a;) {
		await e.expectMore();
		let r = e.rest.subarray(0, a - e.offset), i = await t.write(r);
		if (typeof i != "number") throw e.errors.damaged(n, i);
		e.skip(r.length);
	}
	return (r & 1) == 1;
}
async function checkChecksum(e, t) {
	let { offset: n } = e, r = await e.take(4), i = await t.write(r);
	if (typeof i == "number") return;
	let a = littleEndian(r).toString(16).padStart(8, "0");
	throw new HeadraceError("ERR_INTEGRITY", `The zstd data is damaged: its content does not match the checksum ${a} at byte ${n}. Get a fresh copy.`, {
		expected: a,
		offset: n,
		cause: i
	});
}
// src/compression/decompress.ts
function decompress(e = {}) {
	check.supported("decompress", e, ["signal", "maxBytes"]);
	let t = e.format === void 0 ? void 0 : checkFormat("format", e.format), n = check.limit("maxBytes", e.maxBytes ?? 1e400);
	return defineStage((e) => decompressFeed(toBytes(e), {
		format: t,
		maxBytes: n
	}), e);
}
const READERS = {
	gzip: (e) => readGzip(e, zlibEngine),
	zstd: async function* (e) {
		if (!hasZstd()) throw zstdUnsupported("-d");
		let t = new BackgroundDecoder(zstd().createZstdDecompress({ chunkSize: OUTPUT_CHUNK }));
		yield* t.run(async () => {
			do {
				let { offset: n } = e, r = await readFrameHeader(e);
				r && await decodeFrame(e, t, r, n);
			} while (await e.hasMore());
		});
	},
	brotli: async function* (e, t) {
		if (await e.expectMore(), e.rest[0] === 17) throw new HeadraceError("ERR_LIMIT", `The Brotli data asks for a window of more than ${MAX_WINDOW} bytes of memory. If you trust it, pipe it through command("brotli", ["-d"]).`, {
			limit: MAX_WINDOW,
			offset: 0
		});
		let n = new BrotliRecovery();
		t.addEventListener("abort", () => void n.close());
		try {
			yield* decodeWith(createBrotliDecoder(), e, n);
		} finally {
			await n.close();
		}
		await e.expectEnd();
	}
};
function decompressFeed(e, { format: t, maxBytes: n = 1e400 } = {}) {
	return e.borrow(), generate(async function* (r) {
		let i = e;
		t || ({format: t, bytes: i} = await detectFormat(e)), yield* limit(t ? READERS[t](new CompressedInput(i, t === "brotli" ? "Brotli" : t), r) : batchesOf(i), n);
	}, { get owned() {
		return t !== void 0;
	} }, [e]);
}
async function* limit(e, t) {
	let n = t;
	for await (let r of e) {
		for (let [e, i] of r.entries()) {
			if (i.length > n) throw yield r.slice(0, e).concat(n > 0 ? [i.subarray(0, n)] : []), tooManyBytes("The decompressed data", t);
			n -= i.length;
		}
		yield r;
	}
}
// src/io/digest.ts
function isHashed({ algorithm: e, integrity: t }) {
	return !!(e || t);
}
var Digest = class e {
	#e;
	#t = /* @__PURE__ */ new Map();
	static start(t) {
		return isHashed(t) ? new e(t) : void 0;
	}
	constructor(e) {
		let { algorithm: t, integrity: n, pool: r } = e;
		this.#e = e;
		for (let e of /* @__PURE__ */ new Set([t, n?.algorithm])) e && this.#t.set(e, r ? r[createHasher](e) : localHasher(e));
	}
	update(e) {
		let t = [...this.#t.values()].flatMap((t) => t.update(e) ?? []);
		if (t.length > 0) return Promise.all(t).then(() => {});
	}
	async finish(e) {
		let { algorithm: t, integrity: n } = this.#e, r = /* @__PURE__ */ new Map();
		try {
			for (let [e, t] of this.#t) r.set(e, await t.digest());
		} finally {
			await this.dispose();
		}
		let i = r.get(n?.algorithm);
		if (n && i !== n.hex) throw mismatch(e, n, i);
		return r.get(t);
	}
	async dispose() {
		await Promise.all([...this.#t.values()].map((e) => e.dispose()));
	}
};
function localHasher(e) {
	let t = crypto().createHash(e);
	return {
		update: (e) => void t.update(e),
		digest: async () => t.digest("hex"),
		dispose: async () => {}
	};
}
function mismatch(e, { algorithm: t, hex: n }, r) {
	return new HeadraceError("ERR_INTEGRITY", `The data for ${e} has the ${t} ${r}, not ${n}, so it was not saved. It is damaged, or the integrity belongs to another version.`, {
		path: e,
		expected: n,
		actual: r
	});
}
function checkAlgorithm(e, t) {
	let n = commonName(check.string(e, t));
	if (digestSize(n) > 0) return n;
	throw badType(e, "a hash algorithm that this runtime has, such as \"sha256\"", t);
}
function parseIntegrity(e) {
	let t = check.string("integrity", e).trim(), [, n = "", r, i = ""] = /^(.+)([:-])([A-Za-z0-9+/]+={0,2})$/.exec(t) ?? [], a = commonName(n), o = r === ":" ? i.toLowerCase() : Buffer.from(i, "base64").toString("hex");
	if (/^[0-9a-f]+$/.test(o) && o.length === digestSize(a) * 2) return {
		algorithm: a,
		hex: o
	};
	throw badType("integrity", "a whole digest, as \"sha256-<base64>\" or \"sha256:<hex>\"", e);
}
function digestSize(e) {
	try {
		return crypto().createHash(e).digest().length;
	} catch {
		return 0;
	}
}
function commonName(e) {
	return e.toLowerCase().replace(/^sha-/, "sha");
}
// src/io/handles/descriptor-limit.ts
const descriptorLimit = /* @__PURE__ */ new Semaphore(16);
// src/io/paths/path.ts
function checkPath(e, t) {
	let n = is.url(t) ? t.href : t;
	if (typeof n != "string" || n === "") throw badType(e, "a path or a file: URL", t);
	let r = n.startsWith("file://") ? fileURLToPath(n) : n, i = is.url(t) && r === n ? t.protocol : /^[a-z][a-z\d+.-]+:\/\//i.exec(r)?.[0];
	if (i) {
		let t = /^https?:/i.test(i) ? " To read from the web, use fetchStream(url)." : "";
		throw TypeError(`${e} must be a path or a file: URL, but it starts with "${i}".${t}`);
	}
	if (r.includes("\0")) throw badType(e, "a path without NUL characters", t);
	return r;
}
const UP_TO_LAST_PARENT = /^(.*\/\.\.)(\/.*|)$/s;
function absolutePath(e) {
	if (_node_process_default.platform === "win32") return resolve(e);
	let t = isAbsolute(e) ? e : `${workingFolder()}/${e}`, [, n, r] = t.includes("..") && UP_TO_LAST_PARENT.exec(t) || [];
	if (n === void 0) return normalizeWithoutEndSlash(t);
	let i = mayAccess("read", n) ? usableName(() => realpathSync.native(n)) : void 0;
	return i === void 0 ? t : normalizeWithoutEndSlash(i + r);
}
function normalizeWithoutEndSlash(e) {
	return normalize(e).replace(/(?<=.)\/$/s, "");
}
function workingFolder() {
	return usableName(() => isDeno ? _node_process_default.cwd() : realpathSync.native(".")) ?? ".";
}
function watchWorkingFolder(e) {
	if (isAbsolute(e)) return;
	let t = workingFolder();
	return () => mayAccess("read", t) && !existsSync(t);
}
function usableName(e) {
	try {
		let t = e();
		return !mayBeGarbled(t) && (!mayAccess("read", t) || existsSync(t)) ? t : void 0;
	} catch {}
}
const PARENT = /(^|[/\\])\.\.([/\\]|$)/;
function prefixOf(e) {
	return PARENT.test(e) ? e.endsWith(sep) ? e : e + sep : join(e, sep).replace(/^\.[/\\]$/, "");
}
function pathIn(e, t) {
	return PARENT.test(e) ? prefixOf(e) + join(".", t) : join(e, t);
}
async function realPathToBe(e) {
	try {
		let t = textOf(await realpath(e, "buffer"));
		if (t !== void 0) return t;
	} catch (t) {
		if (codeOf(t) === "ENOENT" && dirname(e) !== e) return join(await realPathToBe(dirname(e)), basename(e));
		if (!isNotUtf8Error(t)) throw withPath(t, e);
	}
	throw notUtf8(e, `${e} leads into a folder whose name`, "Rename that folder.");
}
function isSameFile(e, t) {
	return e.dev === t.dev && e.ino === t.ino;
}
function fileId({ dev: e, ino: t }) {
	return `${e}:${t}`;
}
function mayBeGarbled(e) {
	return e.includes("\uFFFD");
}
function textOf(e) {
	if (typeof e == "string") return e;
	let t = e.toString();
	return Buffer.from(t).equals(e) ? t : void 0;
}
function isNotUtf8Error(e) {
	return isDeno && is.error(e) && e.message.includes("not valid UTF-8");
}
function notUtf8(e, t, n) {
	return new HeadraceError("ERR_ENCODING", `${t} is not valid UTF-8. ${n}`, { path: e });
}
// src/io/locks/turns.ts
const MIN_WRITE_WAIT_MS = 5e3;
let queues = /* @__PURE__ */ new Map(), finishedTurns = 0;
async function inTurn(e, t, n, r) {
	let i = absolutePath(e), { promise: a, resolve: o } = deferred(), s = queues.get(i)?.last, c = queues.get(i) ?? {
		last: a,
		updates: 0
	}, l = c.updates > 0;
	queues.set(i, c), c.last = a, r && c.updates++;
	let u = () => {
		r && c.updates--, c.last === a && function(e) {
			queues.size === 1 ? queues = /* @__PURE__ */ new Map() : queues.delete(e);
		}(i), o();
	};
	try {
		l ? await waitBehindUpdates(s, c, {
			path: e,
			signal: t,
			update: r
		}) : s && await unlessAborted(s, t);
	} catch (e) {
		throw s.then(u), e;
	}
	r && (r.startedAt = performance.now()), c.running = r;
	try {
		return await n();
	} finally {
		c.running = void 0, finishedTurns++, u();
	}
}
function inUpdateTurn(e, t, n, r) {
	let i = { lockTimeout: n }, a = () => {
		i.lockedAt = performance.now();
	};
	return inTurn(e, t, () => r(a), i);
}
function lastTurn(e) {
	return queues.get(absolutePath(e))?.last;
}
function countFinishedTurns() {
	return finishedTurns;
}
function waitBehindUpdates(e, t, n) {
	let { path: r, signal: i, update: a } = n, o = Math.min(a?.lockTimeout ?? 1e400, MIN_WRITE_WAIT_MS), s = performance.now(), c, l = new Promise((n, i) => {
		let l = () => {
			let { running: e } = t, n = (a ? e?.startedAt : e?.lockedAt) ?? 1e400, u = a?.lockTimeout ?? Math.max(e?.lockTimeout ?? 0, MIN_WRITE_WAIT_MS), d = Math.max(n, s) + u - performance.now();
			d <= 0 ? i(function(e, t) {
				let n = `${e} was still being updated after ${t} ms. Raise the update's lockTimeout, and never wait for a write to a file inside that file's own update.`;
				return new HeadraceError("ERR_LOCKED", n, { path: e });
			}(r, u)) : c = setTimeout(l, Math.min(d, o));
		};
		c = setTimeout(l, o), e.then(n);
	});
	return unlessAborted(l, i).finally(() => clearTimeout(c));
}
// src/io/handles/dropped.ts
const registry = /* @__PURE__ */ new FinalizationRegistry((e) => {
	e.close().catch(ignore);
});
function closeIfDropped(e, t) {
	registry.register(e, t, t);
}
function disown(e) {
	registry.unregister(e);
}
function closeOwned(e) {
	return disown(e), e.close();
}
// src/io/handles/descriptor.ts
const STANDARD_STREAMS = {
	"/dev/stdin": 0,
	"/dev/stdout": 1,
	"/dev/stderr": 2
};
function ownDescriptor(e, t, n) {
	let r = STANDARD_STREAMS[e] ?? Number(/^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(e)?.[1]);
	return Number.isInteger(r) ? r : n.find((e) => function(e, t) {
		try {
			return isSameFile(fstatSync(e), t);
		} catch {
			return !1;
		}
	}(e, t));
}
function borrowDescriptor(e, t) {
	let n = [
		"stdin",
		"stdout",
		"stderr"
	][e];
	n && _node_process_default[n];
	let r = (n, r) => unlessAborted(new Promise((t, i) => {
		n(e, ...r, (e, n) => e ? i(e) : t(n));
	}), t);
	return {
		fd: e,
		read: async (...e) => ({ bytesRead: await r(read$1, e) }),
		write: async (...e) => ({ bytesWritten: await r(write, e) }),
		stat: async () => fstatSync(e),
		close: async () => {}
	};
}
// src/io/handles/pipes.ts
const { O_NONBLOCK, O_RDONLY: O_RDONLY$1, O_RDWR: O_RDWR$1, O_WRONLY: O_WRONLY$2 } = constants$1;
function isSequential(e) {
	return e !== void 0 && (e.isFIFO() || e.isCharacterDevice() || e.isSocket());
}
async function whenReady(e, t, n = "EAGAIN") {
	for (let r = 1;; r++) {
		try {
			return await e();
		} catch (e) {
			if (codeOf(e) !== n) throw e;
		}
		await pauseAfter(r, t);
	}
}
function pauseAfter(e, t) {
	return e <= 8 ? nextTurn() : sleep(Math.min(e - 8, 20), t);
}
const PIPE_BUF = _node_process_default.platform === "linux" ? 4096 : 512, limitedHandles = /* @__PURE__ */ new WeakSet();
function writeLimit(e) {
	return limitedHandles.has(e) ? PIPE_BUF : void 0;
}
async function openSequentialForWriting(e, t, n) {
	let r = await (t.isFIFO() ? whenReady(() => open(e, O_WRONLY$2 | O_NONBLOCK), n, "ENXIO") : open(e, isDeno ? O_WRONLY$2 : O_WRONLY$2 | O_NONBLOCK)).catch(orBorrow(e, t, [1, 2], n));
	return isDeno && !t.isCharacterDevice() && limitedHandles.add(r), r;
}
let blockingOpens = 0;
async function openSequentialForReading(e, t, n) {
	let r = t.isFIFO() && ownDescriptor(e, t, []) === void 0, i = r && blockingOpens >= 1, a = r && !i ? await openWhenWriterComes(e, n) : void 0;
	try {
		return n.throwIfAborted(), {
			handle: await open(e, O_RDONLY$1 | O_NONBLOCK).catch(orBorrow(e, t, [0], n)),
			awaitsWriter: i
		};
	} finally {
		await a?.close();
	}
}
function orBorrow(e, t, n, r) {
	return (i) => {
		let a = codeOf(i) === "ENXIO" || codeOf(i) === "EACCES" ? ownDescriptor(e, t, n) : void 0;
		if (a === void 0) throw i;
		return borrowDescriptor(a, r);
	};
}
async function openWhenWriterComes(e, t) {
	let n, r = onAbort(t, () => {
		try {
			n = openSync(e, O_RDWR$1 | O_NONBLOCK);
		} catch {}
	});
	blockingOpens++;
	try {
		return await open(e, O_RDONLY$1);
	} finally {
		blockingOpens--, r(), n !== void 0 && closeSync(n);
	}
}
// src/io/read/readers.ts
const readers = /* @__PURE__ */ new Set(), guarded = /* @__PURE__ */ new Set();
let withinSource;
function addReader(e) {
	let t = {
		stats: e,
		old: (withinSource?.getStore()?.find((t) => guarded.has(t) && isSameFile(t.stats, e)))?.retain()
	};
	return readers.add(t), t;
}
function removeReader(e) {
	return readers.delete(e), e.old?.release();
}
function readersOf(e) {
	return [...readers].filter((t) => isSameFile(e, t.stats));
}
async function readsFrom(e, t) {
	for (let n of new Set(e.origins)) {
		let e = await stat(n).catch(ignore);
		if (e && isSameFile(t, e)) return !0;
	}
	return !1;
}
function readingOld(e, t) {
	withinSource ??= new (asyncHooks()).AsyncLocalStorage();
	let n = withinSource, r = [...n.getStore() ?? [], t];
	guarded.add(t);
	function i() {
		guarded.delete(t) && guarded.size === 0 && n.disable();
	}
	return {
		feed: relay(e, {
			pull: (i) => guarded.has(t) ? n.run(r, () => e.pull(i)) : e.pull(i),
			release: i
		}),
		stop: i
	};
}
var OpenFile = class {
	reader;
	#e;
	constructor(e, t) {
		this.#e = e, this.reader = addReader(t);
	}
	close() {
		return this.#e.close().finally(() => removeReader(this.reader));
	}
};
function fileFeed(e, t = {}) {
	return new FileReader(e, t).feed;
}
function handleFeed(e, t) {
	return new FileReader(t.path, t, e).feed;
}
var FileReader = class {
	feed = new Feed(this);
	origin;
	signal;
	size;
	#e = new AbortController();
	#t;
	#n;
	#r = [];
	#i;
	#a;
	#o;
	#s;
	#c;
	#l = !1;
	#u;
	#d = 0;
	#f = 0;
	constructor(e, t, n) {
		this.origin = e, this.signal = t.signal, this.#t = t.chunkSize, this.#n = t.shortcut, this.#i = t.start ?? 0, this.#a = t.end ?? 1e400, this.#o = n, n && this.#a < 1e400 && (this.size = this.#a - this.#i);
	}
	get owned() {
		return !this.feed.borrowed;
	}
	async pull() {
		try {
			if (this.#o ??= await this.#p(), isSequential(this.#s)) return await this.#h(this.#o);
			let e = await (this.#u ?? this.#m(this.#o));
			return e === null || this.feed.stopped ? null : (this.#u = this.#m(this.#o), this.#u.catch(ignore), [e]);
		} catch (e) {
			throw this.feed.stopped ? e : withPath(e, this.origin);
		}
	}
	interrupt(e) {
		this.#e.abort(e);
	}
	async release() {
		this.#u && await settled(this.#u), this.#c && await closeOwned(this.#c);
	}
	async #p() {
		let e = this.origin, t = await stat(e);
		if (t.isDirectory()) throw systemError("EISDIR", e);
		let { handle: n, awaitsWriter: r } = isSequential(t) ? await openSequentialForReading(e, t, this.#e.signal) : {
			handle: await open(e, "r"),
			awaitsWriter: !1
		};
		this.#o = n, this.#l = r, this.#c = new OpenFile(n, t), closeIfDropped(this, this.#c);
		let { reader: i } = this.#c;
		if (this.#s = isSequential(t) ? t : i.old?.stats ?? await n.stat(), this.#s.isFile() && this.#s.size > 0 && (this.#a = Math.min(this.#a, this.#s.size), this.size = Math.max(this.#a - this.#i, 0)), this.#n) {
			let e = () => this.feed.stopped || i.old !== void 0;
			this.#i = await this.#n({
				stats: this.#s,
				mustStop: e
			});
		}
		return n;
	}
	async #m(e, t) {
		if (this.#i >= this.#a) return null;
		let n = t ?? this.#_(this.#a - this.#i), r = this.#c?.reader.old, { bytesRead: i } = r ? { bytesRead: await r.read(e, n, this.#i) } : await e.read(n, 0, n.length, this.#i);
		if (r !== this.#c?.reader.old) return this.#m(e, n);
		if (this.#i += i, i > 0) return this.#v(n, 0, i);
		if (this.size === void 0 || this.#s?.blocks === 0 && (await e.stat()).size === this.#s.size) return null;
		throw shrank(this.origin, this.#a, this.#i);
	}
	async #h(e) {
		if (this.#d >= this.#a) return null;
		let t = this.#_(this.#a - this.#d), n = await this.#g(e, t), r = Math.max(this.#i - this.#d, 0);
		return this.#d += n, n === 0 ? null : r < n ? [this.#v(t, r, n)] : [];
	}
	async #g(e, t) {
		let { signal: n } = this.#e, r = () => e.read(t, 0, t.length, null).catch((e) => {
			throw this.#l = !1, e;
		});
		for (let e = 1;; e++) {
			let { bytesRead: t } = await whenReady(r, n);
			if (t > 0 && (this.#l = !1), !this.#l) return t;
			await pauseAfter(e, n);
		}
	}
	#_(e) {
		let t = typeof this.#t == "function" ? this.#t() : this.#t;
		if (!this.feed.borrowed) return allocate(Math.min(t ?? 65536, e));
		let n = Math.min(t ?? 1048576, e), r = this.#f++ % 2;
		return (this.#r[r]?.length ?? 0) < n && (this.#r[r] = allocate(n)), this.#r[r].subarray(0, n);
	}
	#v(e, t, n) {
		return n - t === e.length ? e : this.feed.borrowed ? e.subarray(t, n) : e.slice(t, n);
	}
};
function allocate(e) {
	let { buffer: t, byteOffset: n } = Buffer.allocUnsafeSlow(e);
	return new Uint8Array(t, n, e);
}
function shrank(e, t, n) {
	return new HeadraceError("ERR_SOURCE_CHANGED", `${e} was cut short while it was being read: it ended at byte ${n}, not ${t}. Read it again, or use follow() for a file that changes.`, {
		path: e,
		expected: t,
		actual: n
	});
}
// src/io/handles/attributes.ts
const unlessDenied = tolerate("ERR_ACCESS_DENIED");
function setMode({ handle: e, path: t }, n) {
	return e.chmod(n).catch((e) => unlessDenied(e) ?? chmod(t, n));
}
function setOwner({ handle: e, path: t }, n, r) {
	return e.chown(n, r).catch((e) => unlessDenied(e) ?? lchown(t, n, r));
}
function setTimes({ handle: e, path: t }, n) {
	return e.utimes(n, n).catch((e) => unlessDenied(e) ?? lutimes(t, n, n));
}
function setModeSync(e, t, n) {
	try {
		fchmodSync(e, n);
	} catch (e) {
		unlessDenied(e), chmodSync(t, n);
	}
}
function setTimesSync(e, t, n) {
	try {
		futimesSync(e, n, n);
	} catch (e) {
		unlessDenied(e), lutimesSync(t, n, n);
	}
}
// src/io/paths/folders.ts
async function withParents(e, t, n) {
	try {
		return await n();
	} catch (e) {
		if (codeOf(e) !== "ENOENT") throw e;
	}
	return await makeFolders(dirname(e), t), n();
}
const pendingDurableMkdirs = /* @__PURE__ */ new Set();
async function makeFolders(e, t) {
	let n = makeEach(missingFolders(e), t);
	t && pendingDurableMkdirs.add(n), await n.finally(() => pendingDurableMkdirs.delete(n));
}
async function makeEach(e, t) {
	for (let t of e.toReversed()) {
		let e = !mayAccess("read", dirname(t));
		await mkdir(t, { recursive: e }).catch(tolerate("EEXIST"));
	}
	if (t) for (let t of e) await sync(dirname(t));
}
function missingFolders(e) {
	let t = [];
	for (let n = e; n !== dirname(n) && mayAccess("read", n) && !existsSync(n); n = dirname(n)) t.push(n);
	return t;
}
async function syncFolder(e) {
	pendingDurableMkdirs.size > 0 && await Promise.allSettled(pendingDurableMkdirs), await sync(e);
}
async function sync(e) {
	let t = tolerate("EISDIR", "EPERM", "EACCES", "EINVAL", "ENOTSUP", "EBADF"), n = await open(e, "r").catch(t);
	try {
		await n?.sync().catch(t);
	} finally {
		await n?.close();
	}
}
async function claimName(e, t, n) {
	for (let r = 0;; r = nextFree(e.real, r + 1)) try {
		let t = await n(withNumber(e.real, r));
		return {
			path: withNumber(e.path, r),
			claimed: t
		};
	} catch (e) {
		if (!t || codeOf(e) !== "EEXIST") throw e;
	}
}
function nextFree(e, t) {
	let n = (t) => !lstatSync(withNumber(e, t), { throwIfNoEntry: !1 }), r = t - 1, i = 1;
	for (; !n(r + i);) (r += i) >= 32 && (i *= 2);
	for (i /= 2; i >= 1; i /= 2) n(r + i) || (r += i);
	return r + 1;
}
function withNumber(e, t) {
	if (t === 0) return e;
	let n = basename(e), r = /(?<=.)(\.tar)?\.[^.]{1,16}$/s.exec(n)?.[0] ?? "", i = [...n.slice(0, n.length - r.length)], a = `_${t}${r}`;
	for (; Buffer.byteLength(i.join("") + a) > 255;) i.pop();
	return e.slice(0, -n.length) + i.join("") + a;
}
// src/io/commit/commit.ts
const NO_HARD_LINKS = [
	"EPERM",
	"ENOTSUP",
	"EOPNOTSUPP",
	"ENOSYS"
];
function unlessUnsupported(e) {
	tolerate("EPERM", "ENOTSUP", "ENOSYS")(e);
}
function isDurable(e, t) {
	return t.durable ?? e.stats !== void 0;
}
async function seal(e, t, n, r) {
	let { handle: i } = e, a = t.stats;
	try {
		let o = a ? await takeOwner(e, r, a, n) : n.mode;
		o !== void 0 && await setMode(e, o).catch(unlessUnsupported), isDurable(t, n) && await i.sync(), await i.close();
	} catch (e) {
		throw withPath(e, t.path);
	}
}
async function takeOwner(e, t, n, { mode: r, modeGroup: i }) {
	try {
		return (t?.uid !== n.uid || t.gid !== n.gid) && await setOwner(e, n.uid, n.gid), r ?? n.mode & 4095;
	} catch {
		let { uid: t, gid: a } = await e.handle.stat(), o = a === n.gid || await setOwner(e, t, n.gid).then(() => !0, ignore), s = r ?? n.mode & 1023;
		return o || r !== void 0 && (i ?? a) === a ? s : forAnotherGroup(s);
	}
}
function forAnotherGroup(e) {
	let t = e >> 3 & e & 7;
	return e & -64 | t << 3 | t;
}
async function publish(e, t, n) {
	let { exists: r, signal: i } = n, a = r === "replace" ? rename : renameIfFree;
	i?.throwIfAborted();
	try {
		let { path: o } = await claimName(t, r === "number", (t) => a(e, t, i));
		return isDurable(t, n) && await syncFolder(dirname(t.real)), o;
	} catch (e) {
		throw e === i?.reason ? e : withPath(e, t.path);
	}
}
const RETRYABLE_CODES = [
	"EPERM",
	"EBUSY",
	"EACCES"
];
async function rename(e, t, n) {
	let r = performance.now() + 3e3;
	for (let i = 5;; i = Math.min(i * 2, 200)) {
		try {
			return await fs.rename(e, t);
		} catch (e) {
			if (!RETRYABLE_CODES.includes(codeOf(e) ?? "") || performance.now() > r) throw e;
		}
		await sleep(i, n);
	}
}
async function renameIfFree(e, t, n) {
	try {
		await fs.link(e, t);
	} catch (r) {
		return tolerate(...NO_HARD_LINKS)(r), await (await fs.open(t, "wx", 384)).close(), rename(e, t, n).catch(async (e) => {
			throw await fs.unlink(t).catch(ignore), e;
		});
	}
	await fs.unlink(e).catch(ignore);
}
// src/io/commit/sync-permission.ts
let maySync = nodePermission === void 0;
async function checkMaySync({ real: e, path: t }) {
	if (!maySync) try {
		await syncFolder(dirname(missingFolders(dirname(e)).at(-1) ?? e)), maySync = !0;
	} catch (e) {
		if (isRefusedSync(e)) throw withPath(e, t);
	}
}
// src/system/proc.ts
function processStatus(e) {
	let t = ifPossible(() => readFileSync(`/proc/${e}/stat`, "utf8")), n = t?.slice(t.lastIndexOf(")") + 2).split(" ");
	return n && {
		start: n[19],
		ended: n[0] === "Z"
	};
}
function childrenOf(e) {
	return (ifPossible(() => readdirSync(`/proc/${e}/task`)) ?? []).flatMap((t) => ifPossible(() => readFileSync(`/proc/${e}/task/${t}/children`, "utf8"))?.match(/\d+/g)?.map(Number) ?? []);
}
function pathOfDescriptor(e) {
	return mayInspectSystem() ? ifPossible(() => readlinkSync(`/proc/self/fd/${e}`)) : void 0;
}
function positionOfDescriptor(e) {
	if (!mayInspectSystem()) return;
	let t = ifPossible(() => readFileSync(`/proc/self/fdinfo/${e}`, "utf8"))?.match(/^pos:\s*(\d+)/);
	return t ? Number(t[1]) : void 0;
}
function ifPossible(e) {
	try {
		return e();
	} catch {}
}
function ifReadable(e, t) {
	return mayAccess("read", e) ? ifPossible(t) : void 0;
}
// src/system/at-exit.ts
const callbacks = /* @__PURE__ */ new Set();
function atExit(e) {
	return callbacks.size === 0 && listen("on"), callbacks.add(e), () => {
		callbacks.delete(e) && callbacks.size === 0 && listen("off");
	};
}
function listen(e) {
	_node_process_default[e]("exit", runCallbacks), isDeno && _node_process_default[e]("uncaughtExceptionMonitor", runIfFatal);
}
function runIfFatal() {
	_node_process_default.listenerCount("uncaughtException") === 0 && runCallbacks();
}
function runCallbacks() {
	for (let e of callbacks) ifPossible(e);
}
// src/io/locks/owner.ts
const TAG = /^([0-9a-f]{12})-([1-9]\d*)-(\d+)$/;
let ownTag;
function ownerTag() {
	return ownTag ??= mayInspectSystem() ? `${function() {
		let e = ifPossible(() => readFileSync("/proc/sys/kernel/random/boot_id", "utf8")), t = ifPossible(() => readlinkSync("/proc/self/ns/pid"));
		return crypto().createHash("sha256").update(`${hostname()} ${e} ${t}`).digest("hex").slice(0, 12);
	}()}-${_node_process_default.pid}-${processStatus(_node_process_default.pid)?.start ?? 0}` : `${crypto().randomBytes(6).toString("hex")}-${_node_process_default.pid}-0`;
}
function ownerState(e) {
	if (e === ownerTag()) return "alive";
	let [, t, n, r] = TAG.exec(e) ?? [];
	if (!ownerTag().startsWith(`${t}-`)) return "unknown";
	try {
		_node_process_default.kill(Number(n), 0);
	} catch (e) {
		if (codeOf(e) === "ESRCH") return "dead";
	}
	let i = processStatus(Number(n));
	return i === void 0 || r === "0" ? "unknown" : i.start === r && !i.ended ? "alive" : "dead";
}
// src/io/commit/temp-file.ts
const NAME = /^\.headrace-(.+)-[0-9a-f]{12}\.tmp$/, REOPEN = constants$1.O_WRONLY | (constants$1.O_NOFOLLOW ?? 0), pending = /* @__PURE__ */ new Set();
let forgetExit = ignore;
function removePending() {
	for (let { path: e } of pending) ifPossible(() => unlinkSync(e));
}
var TempFile = class e {
	folder;
	#e = crypto().randomUUID().slice(-12);
	static async create(t, n, r) {
		await sweep(t);
		let i = new e(t);
		try {
			return {
				temp: i,
				handle: await withParents(i.path, r, () => open(i.path, "wx+", n))
			};
		} catch (e) {
			throw i.forget(), e;
		}
	}
	constructor(e) {
		this.folder = e, pending.size === 0 && (forgetExit = atExit(removePending)), pending.add(this);
	}
	get path() {
		return `${this.folder}${sep}.headrace-${ownerTag()}-${this.#e}.tmp`;
	}
	reopen() {
		return open(this.path, REOPEN);
	}
	reopenSync() {
		return openSync(this.path, REOPEN);
	}
	forget() {
		pending.delete(this) && pending.size === 0 && forgetExit();
	}
	async remove() {
		await unlink(this.path).catch(ignore), this.forget();
	}
};
function isTempName(e) {
	return NAME.test(e);
}
const sweeps = /* @__PURE__ */ new Map();
async function sweep(e) {
	let t = performance.now(), n = sweeps.get(e);
	if (n && t - n.at < n.interval) return;
	sweeps.size >= 1e4 && sweeps.clear();
	let r = n ? Math.min(n.interval * 4, 6e5) : 250;
	sweeps.set(e, {
		at: t,
		interval: r
	}), await removeStaleTemps(e, await readdir(e).catch(() => []));
}
async function removeStaleTemps(e, t) {
	for (let n of t) {
		let t = NAME.exec(n)?.[1];
		t && await removeIfStale(`${e}${sep}${n}`, t).catch(ignore);
	}
}
async function removeIfStale(e, t) {
	let n = ownerState(t);
	n !== "alive" && (n === "dead" || Math.abs(Date.now() - (await lstat(e)).mtimeMs) > 864e5) && await unlink(e);
}
// src/io/write/atomic.ts
function isAtomic(e) {
	return "temp" in e;
}
async function openAtomic(e, t) {
	isDurable(e, t) && await checkMaySync(e);
	let n = tempMode(e, t), { temp: r, handle: i } = await TempFile.create(dirname(e.real), n, t.durable);
	return atomicDestination(e, t, r, i);
}
function tempMode({ stats: e }, t) {
	let n = t.mode ?? e?.mode;
	return n === void 0 ? 438 : n & (e?.mode ?? 511) & 384;
}
function atomicDestination(e, t, n, r) {
	let i = e;
	return {
		path: e.path,
		handle: r,
		temp: n,
		start: 0,
		inPlace: !1,
		sequential: !1,
		isDurable: () => isDurable(i, t),
		async seal() {
			let a = {
				handle: r,
				path: n.path
			};
			if (t.exists !== "replace") return seal(a, e, t);
			let [o, s] = await Promise.all([lstat(e.real).catch(tolerate("ENOENT")), e.stats && r.stat()]);
			if (o?.isDirectory()) throw systemError("EISDIR", e.path);
			o?.isFile() && (i = {
				...e,
				stats: o
			}), await seal(a, i, t, s);
		},
		async commit() {
			let e = await publish(n.path, i, t);
			return n.forget(), e;
		},
		discard: () => n.remove()
	};
}
// src/io/write-options.ts
function checkWriteOptions(e) {
	let t = check.signal(e), { exists: n = "replace", atomic: r = !0, maxBytes: i = 1e400 } = e, { durable: a, hash: o, integrity: s, pool: c, mode: l, onProgress: u } = e;
	if (c !== void 0 && typeof c?.[createHasher] != "function") throw badType("pool", "a pool from @headrace/workers", c);
	if (l !== void 0 && check.integer("mode", l) > 4095) throw RangeError(`mode must be 0o7777 or less, but it is 0o${l.toString(8)}.`);
	return {
		exists: check.choice("exists", n, [
			"replace",
			"fail",
			"number"
		]),
		atomic: check.boolean("atomic", r),
		durable: a === void 0 ? void 0 : check.boolean("durable", a),
		algorithm: o === void 0 ? void 0 : checkAlgorithm("hash", o),
		integrity: s === void 0 ? void 0 : parseIntegrity(s),
		pool: c,
		mode: l,
		maxBytes: check.limit("maxBytes", i),
		onProgress: u === void 0 ? void 0 : check.function("onProgress", u),
		signal: t
	};
}
function refuseFsOptions(e) {
	let { flag: t, flags: n = t, start: r, encoding: i } = e;
	if (n !== void 0 || r !== void 0) throw TypeError(`${t === void 0 ? n === void 0 ? "start" : "flags" : "flag"} is not an option. Use append(), writeAt() or exists: "fail".`);
	if (i !== void 0 && !/^utf-?8$/i.test(String(i))) throw TypeError("encoding is not an option. Text is written as UTF-8, so pass bytes.");
}
const WRITE_OPTIONS = [
	"signal",
	"onProgress",
	"maxBytes",
	"hash",
	"integrity",
	"exists",
	"atomic",
	"durable",
	"mode"
];
function checkWriteCall(e, t) {
	let n = checkWriteOptions(t);
	return refuseFsOptions(t), check.supported(e, t, [
		...WRITE_OPTIONS,
		"start",
		"encoding"
	]), n;
}
// src/io/read/read-ahead.ts
const MAX_READ_AHEAD = 262144, TOO_SLOW = Symbol("too slow");
async function readAhead(e, t = MAX_READ_AHEAD) {
	let n = [], r = deferred(), i, a, o = !1;
	try {
		for (let s = 0, c = 0;;) {
			a = e.pull(), s > 0 && (i ??= setInterval$1(() => ++c >= 8 && r.resolve(TOO_SLOW), 3));
			let l = await (i && is.promise(a) ? Promise.race([a, r.promise]) : a);
			if (o = l === null, l === null || l === TOO_SLOW) break;
			if (s !== 0 || l.some((e) => checkChunk(e).length > 0)) {
				if (!l.every(isChunk) || (s = l.reduce((e, t) => e + t.length, s), Math.max(s, e.size ?? 0) > Math.min(t, MAX_READ_AHEAD))) break;
				for (let t of l) t.length > 0 && n.push(e.keep(t));
			}
		}
	} catch (e) {
		if (n.length === 0) throw e;
	} finally {
		clearInterval$1(i);
	}
	is.promise(a) && a.catch(ignore);
	let s = [n, a ?? null];
	return {
		feed: relay(e, { pull: (t) => s.length > 0 ? s.shift() : e.pull(t) }),
		whole: o
	};
}
function isChunk(e) {
	return typeof e == "string" || is.bytes(e);
}
// src/io/handles/write-loop.ts
const MAX_WRITE_SIZE = 2 ** 30;
async function writeAll(e, t, n, r) {
	for (let i = 0; i < t.length;) {
		let a = Math.min(t.length - i, writeLimit(e) ?? MAX_WRITE_SIZE), o = n === null ? null : n + i;
		i += (await whenReady(() => e.write(t, i, a, o), r)).bytesWritten;
	}
}
async function writeAllOf(e, t, n) {
	let r = n + ((await e.writev?.(t, n))?.bytesWritten ?? 0), i = n;
	for (let n of t) {
		let t = Math.max(r - i, 0);
		t < n.length && await writeAll(e, n.subarray(t), i + t), i += n.length;
	}
}
function writeAllSync(e, t, n, r) {
	for (let i = 0; i < t.length;) {
		let a = Math.min(t.length - i, MAX_WRITE_SIZE), o = writeSync(e, t, i, a, n === null ? null : n + i);
		r?.(o), i += o;
	}
}
// src/io/write/write-queue.ts
const PIECE_SIZE = 4194304;
var WriteQueue = class {
	failure;
	onFailure;
	isHashedInOrder = !0;
	destination;
	#e;
	#t;
	#n = new AbortController();
	#r = new TimeSlice();
	#i = [];
	#a = 0;
	#o;
	#s;
	#c;
	#l;
	#u = void 0;
	#d;
	constructor(e, t, n) {
		this.destination = e, this.#e = t, this.#t = n, this.#l = e.start;
	}
	add(e) {
		let t = !this.destination.sequential && !this.#u;
		if (this.#a >= 8388608 && t && this.#_(), this.failure) throw this.failure.error;
		let n = Object.assign(e, deferred());
		return n.promise.catch(ignore), this.#i.push(n), this.#a += n.weight, this.#d ??= this.#f(), n.promise;
	}
	get backpressure() {
		return this.#i.length > 0 ? this.#o?.promise : void 0;
	}
	async flush() {
		if (await Promise.all([this.#o?.promise, this.#i.at(-1)?.promise]), this.failure) throw this.failure.error;
	}
	async fail(e) {
		if (!this.failure) {
			this.failure = { error: e }, this.#n.abort(e);
			for (let t of this.#i.splice(0)) t.reject(e);
			this.onFailure?.(e);
		}
		await this.#d;
	}
	async #f() {
		for (let e = this.#p(); e; e = this.#p()) {
			this.#o = e;
			try {
				this.#u = this.#m(e), this.#u && await this.#u, this.#u = void 0, await this.#h(e), this.#y(e), e.recycle?.(), e.resolve();
			} catch (t) {
				this.fail(t), e.reject(this.failure.error);
			}
		}
		this.#o = void 0, this.#d = void 0;
	}
	#p() {
		let e = this.#i.shift();
		return this.#a -= e?.weight ?? 0, e;
	}
	#m({ bytes: e, position: t }) {
		let n = e.length === 0 ? 1e400 : t + e.length;
		return this.destination.beforeChange?.(n, this.#n.signal);
	}
	async #h({ bytes: e, following: t, position: n, size: r }) {
		let { handle: i, sequential: a } = this.destination;
		if (this.#l !== n && (this.isHashedInOrder = !1), this.#l = n, e.length === 0) return this.#b((e) => ftruncateSync(e, r));
		if (t) {
			let r = [e, ...t];
			return this.#g(writeAllOf(i, r, n), r);
		}
		for (let t = 0; t < e.length; t += PIECE_SIZE) {
			let r = e.length > 4194304 ? e.subarray(t, t + PIECE_SIZE) : e, o = writeAll(i, r, a ? null : n + t, this.#n.signal);
			await this.#g(o, [r]);
		}
	}
	async #g(e, t) {
		let { signal: n } = this.#n;
		e.catch(ignore);
		let r = this.#l;
		try {
			for (let e of t) this.#l += e.length, this.#e && this.isHashedInOrder && await this.#e.update(e);
		} finally {
			await e.catch((e) => Promise.reject(n.aborted ? e : withPath(e, this.destination.path)));
		}
		this.#r.due() && await nextTurn(), n.throwIfAborted(), this.#t?.add(this.#l - r);
	}
	#_() {
		this.isHashedInOrder = !1;
		try {
			for (; this.#i.length > 0;) {
				let { bytes: e, position: t, size: n } = this.#i[0], r = this.#m(this.#i[0]);
				if (r) return void r.catch(ignore);
				this.#b((r) => e.length > 0 ? writeAllSync(r, e, t) : ftruncateSync(r, n)), this.#v(this.#i[0], this.#o);
				let i = this.#p();
				i.recycle?.(), i.resolve(), this.#t?.add(e.length);
			}
		} catch (e) {
			this.fail(e);
		}
	}
	#v(e, t) {
		let n = e.bytes.length === 0, r = Math.max(e.position - t.position, 0), i = n ? 1e400 : e.position + e.bytes.length, a = Math.min(i - t.position, t.bytes.length);
		if ((n || this.#c !== void 0) && (this.#c = e.size), r >= a) return;
		this.#s ??= new Uint8Array(t.bytes);
		let o = t.position - e.position;
		n ? this.#s.fill(0, r) : this.#s.set(e.bytes.subarray(r + o, a + o), r);
	}
	#y(e) {
		let t = this.#s, n = this.#c;
		this.#s = this.#c = void 0, t && this.#b((n) => writeAllSync(n, t, e.position)), n !== void 0 && this.#b((e) => ftruncateSync(e, n));
	}
	#b(e) {
		try {
			e(this.destination.handle.fd);
		} catch (e) {
			throw withPath(e, this.destination.path);
		}
	}
};
// src/io/write/block-writer.ts
const BLOCK_SIZE$1 = 1048576, MIN_DIRECT_SIZE = 262144, SMALL_BLOCK = 65536, EMPTY = Buffer.alloc(0);
var BlockWriter = class {
	queue;
	size;
	#e;
	#t = [];
	#n;
	#r = "";
	#i = EMPTY;
	#a = 0;
	#o = 0;
	#s;
	constructor(e, t) {
		this.queue = e, this.#e = t, this.#n = this.size = e.destination.start;
	}
	write(e) {
		if (this.queue.failure) throw this.queue.failure.error;
		if (this.#s === void 0 && this.#h(), typeof e == "string") return this.#r += e, this.#r.length < 16384 ? void 0 : this.#c(!1);
		if (e.length !== 0) return this.#c(!0), this.#n += e.length, this.#l(this.#n - e.length, e);
	}
	writeTogether(e) {
		if (isDeno || e.length < 2 || this.queue.destination.inPlace || !e.every(hasBytes)) return;
		let t = e.reduce((e, { length: t }) => e + t, 0);
		if (t < Math.max(MIN_DIRECT_SIZE, e.length * 16384) || t > 4194304) return;
		this.#c(!0), this.#f();
		let n = this.#n;
		this.#n += t, this.#p(this.#n);
		let [r, ...i] = e;
		return this.queue.add({
			bytes: r,
			following: i,
			position: n,
			size: this.size,
			weight: t
		});
	}
	writeAt(e, t) {
		let n = this.seek(e);
		try {
			return this.write(typeof t == "string" ? Buffer.from(t) : t);
		} finally {
			this.#n = n;
		}
	}
	seek(e) {
		this.#c(!0);
		let t = this.#n;
		return this.#n = e, t;
	}
	skip(e) {
		this.#n = this.size = e;
	}
	truncate(e) {
		return this.#n = Math.min(this.seek(0), e), this.#f(), this.#m(e), this.size = e, this.queue.add({
			bytes: EMPTY,
			position: e,
			size: e,
			weight: SMALL_BLOCK
		});
	}
	async flush(e = !1) {
		this.#g(), this.#c(e), this.#f(), await this.queue.flush();
	}
	stop(e) {
		return this.#g(), this.queue.fail(e);
	}
	#c(e) {
		let t = this.#r;
		if (t === "") return;
		let n = !e && isHighSurrogate(t.charCodeAt(t.length - 1)), r = t.length - +!!n, i = r === t.length ? t : t.slice(0, r);
		this.#r = t.slice(r);
		let a = this.#n;
		if (i.length >= MIN_DIRECT_SIZE) {
			let e = Buffer.from(i);
			return this.#n += e.length, this.#l(a, e);
		}
		this.#d(a, i.length * 3);
		let o = this.#i.write(i, this.#o);
		return this.#n += o, this.#u(o);
	}
	#l(e, t) {
		return t.length < MIN_DIRECT_SIZE ? (this.#d(e, t.length), this.#i.set(t, this.#o), this.#u(t.length)) : (this.#f(), this.#p(e + t.length), this.queue.add({
			bytes: t,
			position: e,
			size: this.size,
			weight: t.length
		}));
	}
	#u(e) {
		return e > 0 && this.#p(this.#a + this.#o + e), this.#o += e, this.queue.backpressure;
	}
	#d(e, t) {
		let n = this.#o + t > BLOCK_SIZE$1;
		(n || e !== this.#a + this.#o) && this.#f(), this.#o === 0 && (this.#a = e);
		let r = this.#o + t;
		if (r <= this.#i.length) return;
		let i = n || r > SMALL_BLOCK ? BLOCK_SIZE$1 : Math.max(r, this.#i.length * 4), a = i === BLOCK_SIZE$1 && this.#t.pop() || Buffer.allocUnsafe(i);
		this.#i.copy(a, 0, 0, this.#o), this.#i = a;
	}
	#f() {
		if (this.#o === 0) return;
		let e = this.#i, t = e.subarray(0, this.#o), n = {
			position: this.#a,
			size: this.size
		};
		if (this.#o = 0, t.length <= SMALL_BLOCK) {
			this.queue.add({
				...n,
				bytes: Buffer.from(t),
				weight: SMALL_BLOCK
			});
			return;
		}
		this.#i = EMPTY;
		let r = () => e.length === BLOCK_SIZE$1 && this.#t.push(e);
		this.queue.add({
			...n,
			bytes: t,
			weight: e.length,
			recycle: r
		});
	}
	#p(e) {
		this.#m(e), e > this.size && (this.size = e);
	}
	#m(e) {
		let { start: t, path: n } = this.queue.destination;
		try {
			checkSize(e - t, this.#e, n);
		} catch (e) {
			throw this.stop(e), e;
		}
	}
	#h() {
		this.#s = setTimeout$1(() => this.flush().catch(ignore), 25).unref();
	}
	#g() {
		clearTimeout$1(this.#s), this.#s = void 0;
	}
};
function hasBytes(e) {
	return is.bytes(e) && e.length > 0;
}
function checkSize(e, t, n) {
	if (e > t) throw tooManyBytes(`The data for ${n}`, t);
}
// \0node:util
const promisify = (e) => process.getBuiltinModule("node:util").promisify(e);
var OldContent = class {
	stats;
	#e;
	#t;
	#n;
	#r;
	#i = /* @__PURE__ */ new Uint8Array();
	#a;
	#o;
	#s;
	#c = !1;
	#l;
	#u = 1;
	constructor(e, t, n, r = !0) {
		this.#n = r, this.stats = t, this.#e = e, this.#t = this.#r = n;
	}
	save(e, t) {
		if (!(this.#c || e <= this.#r)) return this.#s ??= this.#d(e, t).finally(() => {
			this.#s = void 0;
		}), this.#s.then(() => this.save(e, t));
	}
	async read(e, t, n) {
		let { bytesRead: r } = await e.read(t, 0, t.length, n);
		if (this.#l && n + t.length > this.#r) throw this.#m("so it is lost");
		let i = Math.max(n, this.#t), a = Math.min(n + t.length, this.#r);
		return i >= a || i > n + r ? r : (await this.#p(t.subarray(i - n, a - n), i - this.#t), Math.max(r, a - n));
	}
	retain() {
		return this.#u++, this;
	}
	async release() {
		--this.#u > 0 || (this.#c = !0, await this.#s?.catch(ignore), await Promise.allSettled([this.#o?.close(), this.#a?.handle.close()]), await this.#a?.temp.remove());
	}
	async #d(e, t) {
		try {
			this.#o ??= await open(this.#e.real, "r");
			let { size: n } = await this.#o.stat(), r = Buffer.allocUnsafe(Math.min(1048576, Math.max(n - this.#r, 0)));
			for (; this.#r < e && !this.#c;) {
				t?.throwIfAborted();
				let { bytesRead: i } = await this.#o.read(r, 0, r.length, this.#r);
				i > 0 && await this.#f(r.subarray(0, i), Math.min(e, n)), this.#r += i, this.#c ||= i === 0 || this.#r >= n;
			}
		} catch (e) {
			if (t?.throwIfAborted(), this.#n && this.#u > 1) throw this.#m("so the write was stopped", e);
			this.#l = { error: e }, this.#c = !0;
		}
	}
	async #f(e, t) {
		let n = this.#r - this.#t;
		if (n === 0) this.#i = new Uint8Array(e);
		else {
			if (!this.#a) {
				if (!mayUseTempFolder()) throw Error("There is no permission to use the temp folder.");
				let e = await usableSpaceIn(tmpdir());
				this.#a = {
					...await TempFile.create(tmpdir(), 384),
					room: e
				};
			}
			if (t - this.#t > this.#a.room) throw Error("The temp folder has too little room.");
			await writeAll(this.#a.handle, e, n - this.#i.length);
		}
	}
	async #p(e, t) {
		let n = this.#i.subarray(t, t + e.length);
		e.set(n);
		for (let r = n.length; r < e.length;) {
			let n = t + r - this.#i.length, { bytesRead: i } = await this.#a.handle.read(e, r, e.length - r, n);
			if (i === 0) throw this.#m("so it is lost");
			r += i;
		}
	}
	#m(e, t = this.#l?.error) {
		let { path: n } = this.#e;
		return new HeadraceError("ERR_SOURCE_CHANGED", `${n} is read while it is written in place. Its old content could not be kept in the temp folder, ${e}. Use an atomic write, or set TMPDIR to a folder with four times the file's size free.`, {
			path: n,
			cause: t
		});
	}
};
async function usableSpaceIn(e) {
	if (!mayInspectSystem()) return 1e400;
	let { bavail: t, bsize: n } = await statfs(e);
	return t * n * .25;
}
// src/io/write/in-place.ts
const { O_APPEND, O_CREAT: O_CREAT$1, O_EXCL, O_RDWR, O_TRUNC: O_TRUNC$1, O_WRONLY: O_WRONLY$1 } = constants$1;
async function openInPlace(e, t, n) {
	let { real: r, stats: i } = e, { signal: a } = t;
	if (isSequential(i)) {
		if (typeof n.position == "number") throw noPositions(e.path);
		return streamDestination(e, await openSequentialForWriting(r, i, a), !1);
	}
	let o = n.position === void 0 ? isDurable(e, t) : t.durable === !0;
	o && await checkMaySync(e);
	let s = redirectedOutput(e, n);
	return s === void 0 ? openFile(e, t, o, n) : streamDestination(e, borrowDescriptor(s, a), o);
}
function noPositions(e) {
	return /* @__PURE__ */ TypeError(`${e} is a pipe or a device, so it can only be written in order.`);
}
function redirectedOutput({ real: e, stats: t, special: n }, { position: r, callerDriven: i }) {
	if (!n || !t?.isFile() || typeof r == "number" || i && t.size === 0) return;
	let a = ownDescriptor(e, t, [1, 2]);
	return a === 1 || a === 2 ? a : void 0;
}
function streamDestination({ path: e }, t, n) {
	return {
		path: e,
		handle: t,
		start: 0,
		inPlace: !0,
		sequential: !0,
		async seal() {
			n && await promisify(fsync)(t.fd).catch(tolerate("EINVAL")), await t.close();
		},
		commit: async () => e,
		async discard() {}
	};
}
async function openFile(e, t, n, r) {
	let { real: i, stats: a } = e, { exists: o, mode: s } = t, { position: c, old: l } = r, u = c === void 0 && a?.isFile() === !0, d = (t.algorithm && c === void 0 ? O_RDWR : O_WRONLY$1) | (c === "end" ? O_APPEND : c === void 0 && !a ? O_TRUNC$1 : 0) | O_CREAT$1 | (o === "replace" ? 0 : O_EXCL), { path: f, claimed: p } = await claimName(e, o === "number", (e) => withParents(e, n, () => open(e, d, s ?? 438))), m = async () => {
		s !== void 0 && !e.special && await setMode({
			handle: p,
			path: f
		}, s);
	};
	a && await m().catch((e) => p.close().then(() => Promise.reject(e)));
	let h = u ? truncateOnce(p, e, a, r) : void 0;
	return {
		path: e.path,
		handle: p,
		start: typeof c == "number" ? c : 0,
		inPlace: !0,
		sequential: c === "end",
		beforeChange: h ? (e, t) => h(t) : l?.save.bind(l),
		async seal() {
			await h?.(t.signal), await m(), n && await p.sync().catch(tolerate("EINVAL")), await p.close();
		},
		async commit() {
			return n && !a && await syncFolder(dirname(i)), f;
		},
		async discard() {}
	};
}
function truncateOnce(e, t, n, { old: r, callerDriven: i }) {
	let a = !1;
	return (o) => {
		if (a) return;
		let s = after(r?.save(1e400, o), () => saveForReaders(t, n, i === !0, o));
		return after(s, () => {
			o?.throwIfAborted();
			try {
				ftruncateSync(e.fd, 0), a = !0;
			} catch (e) {
				throw withPath(e, t.path);
			}
		});
	};
}
function saveForReaders(e, t, n, r) {
	let i = readersOf(t).filter(({ old: e }) => !e);
	if (i.length === 0) return;
	let a = new OldContent(e, t, 0, n);
	for (let e of i) e.old = a.retain();
	return Promise.resolve(a.save(1e400, r)).finally(() => a.release());
}
// src/io/write/output.ts
function isInPlace(e, t, n) {
	return n !== void 0 || !t.atomic || e.special;
}
function openDestination(e, t, n) {
	return (isInPlace(e, t, n.position) ? openInPlace : openAtomic)(e, t, n);
}
var Output = class e {
	destination;
	writer;
	meter;
	#e;
	#t;
	#n;
	#r;
	#i;
	static async open(t, n, r) {
		let { signal: i } = n;
		i?.throwIfAborted();
		let a = Digest.start(n);
		try {
			return new e(await r(), n, a);
		} catch (e) {
			throw await a?.dispose(), i?.aborted ? i.reason : withPath(e, t);
		}
	}
	constructor(e, t, n) {
		this.destination = e, this.meter = t.onProgress && new Meter(t.onProgress), this.meter?.start();
		let r = new WriteQueue(e, n, this.meter);
		this.writer = new BlockWriter(r, t.maxBytes), this.#e = t, this.#t = n;
	}
	seal() {
		return this.#r ??= this.#a(), this.#r;
	}
	async commit() {
		return await this.seal(), this.finish(await this.destination.commit());
	}
	finish(e) {
		let t = {
			path: e,
			bytes: this.writer.size - this.destination.start
		};
		return this.#n !== void 0 && (t.hash = this.#n), this.meter?.seek(t.bytes), this.meter?.finish(), t;
	}
	abort(e) {
		return this.#i ??= this.#s(e), this.#i;
	}
	async #a() {
		let { destination: e, writer: t } = this;
		await t.flush(!0), this.#t && !t.queue.isHashedInOrder && await this.#o(), this.#n = await this.#t?.finish(e.path), await e.seal().catch((t) => {
			throw t === this.#e.signal?.reason ? t : withPath(t, e.path);
		});
	}
	async #o() {
		await this.#t?.dispose();
		let e = Digest.start(this.#e);
		this.#t = e;
		let { handle: t, path: n, start: r } = this.destination, i = handleFeed(t, {
			path: n,
			start: r,
			end: this.writer.size
		});
		await each(i.borrow(), this.#e.signal, (t) => {
			if (this.#i) throw this.writer.queue.failure.error;
			return e.update(t);
		});
	}
	async #s(e) {
		this.writer.queue.onFailure = void 0;
		let t = e ?? new DOMException("The write was aborted.", "AbortError"), n = this.writer.stop(t);
		await Promise.all([
			n,
			this.#t?.dispose(),
			this.#r?.catch(ignore)
		]), await this.#t?.dispose(), await this.destination.handle.close().catch(ignore), await this.destination.discard();
	}
};
// src/io/write/save-feed.ts
async function saveFeed(e, t, { path: n, size: r, open: i, onOpen: a, finish: o }) {
	let { signal: s } = t, c;
	try {
		return (c = await Output.open(n, t, i)).meter && (c.meter.total = r), a?.(c), await writeChunks(e, c, t), await o(c);
	} catch (t) {
		let n = s?.aborted ? s.reason : t;
		throw await Promise.all([e.abort(n), c?.abort(n)]), t;
	}
}
function writeChunks(e, { writer: t, meter: n, destination: r }, { maxBytes: i, signal: a }) {
	return consume(e.borrow(), a, async (a) => {
		t.queue.onFailure = (t) => e.onAborted?.(t);
		let o = () => unlessAborted(t.flush(!0), a);
		try {
			for (let o = await e.pull(); o; o = await e.pull()) {
				checkSize(e.size ?? 0, i, r.path), n && (n.total ??= e.size);
				let s = t.writeTogether(o);
				if (s) await unlessAborted(s, a);
				else for (let e = 0; e < o.length; e++) {
					let n = t.write(checkChunk(o[e]));
					n && await unlessAborted(n, a);
				}
				clearBatch(o);
			}
		} catch (e) {
			throw r.inPlace && !a.aborted && await o().catch(ignore), e;
		}
		await o();
	});
}
// src/io/commit/place-link.ts
async function placeLink(e, t, n) {
	let { exists: r } = n;
	try {
		return (await claimName(t, r === "number", (t) => symlink(e, t))).path;
	} catch (e) {
		if (r !== "replace" || codeOf(e) !== "EEXIST") throw withPath(e, t.path);
	}
	let i = new TempFile(dirname(t.real));
	try {
		return await symlink(e, i.path).catch((e) => Promise.reject(withPath(e, t.path))), await publish(i.path, t, n);
	} finally {
		await i.remove();
	}
}
var DiskSpeed = class {
	#e = 0;
	#t = 0;
	get isQuick() {
		return performance.now() >= this.#t;
	}
	record(e) {
		let t = performance.now();
		Math.min(t - e, this.#e) > 2 && (this.#t = t + 20 * (t - e + this.#e)), this.#e = t - e;
	}
}, UnfinishedFile = class {
	#e;
	#t;
	#n;
	#r;
	#i;
	#a;
	#o;
	#s = 0;
	constructor(e, t, n, r, i) {
		this.#e = e, this.#t = t, this.#n = n, this.#r = r, this.#i = i, this.#a = Digest.start(t);
	}
	async append(e) {
		if (!this.#o || e.length > 131072 || !this.#i.isQuick) return this.#c(e, (e) => e.close());
		await this.#a?.update(e);
		let t = performance.now();
		try {
			let t = this.#o.reopenSync();
			try {
				writeAllSync(t, e, this.#s);
			} finally {
				closeSync(t);
			}
		} catch (e) {
			throw withPath(e, this.#e.path);
		}
		this.#i.record(t), this.#s += e.length;
	}
	finish(e) {
		return this.#c(e, async (e, t) => {
			let { path: n, real: r } = this.#e, i = {
				path: n,
				bytes: this.#s
			}, a = await this.#a?.finish(n);
			a !== void 0 && (i.hash = a);
			let o = atomicDestination(this.#e, this.#t, t, e);
			return await o.seal(), {
				temp: t,
				real: r,
				durable: o.isDurable(),
				written: i
			};
		});
	}
	read() {
		return fileFeed(this.#o.path);
	}
	async discard() {
		this.#o && this.#r.delete(this.#o) && await this.#o.remove();
	}
	async #c(e, t) {
		let { signal: n } = this.#t, r;
		try {
			let i = await this.#l();
			return r = i, e instanceof Feed ? await each(e.borrow(), n, (e) => this.#u(i, e)) : await this.#u(i, e), await t(i, this.#o);
		} catch (t) {
			throw e instanceof Feed && await e.abort(t), await r?.close().catch(ignore), t === n?.reason ? t : withPath(t, this.#e.path);
		}
	}
	async #l() {
		if (this.#o) return this.#o.reopen();
		let e = tempMode(this.#e, this.#t) | 384, { temp: t, handle: n } = await TempFile.create(this.#n, e, this.#t.durable);
		return this.#r.add(t), this.#o = t, n;
	}
	async #u(e, t) {
		await this.#a?.update(t), await writeAll(e, t, this.#s, this.#t.signal), this.#s += t.length;
	}
};
function stageFile(e, t, n, r) {
	let { path: i, real: a } = e;
	return saveFeed(t, n, {
		path: i,
		open: () => openAtomic(e, n),
		async finish(e) {
			let { handle: t, temp: n, isDurable: o } = e.destination;
			return r && await setTimes({
				handle: t,
				path: n.path
			}, r).catch(unlessUnsupported), await e.seal(), {
				temp: n,
				real: a,
				durable: o(),
				written: e.finish(i)
			};
		}
	});
}
var Staging = class e {
	#e;
	#t = /* @__PURE__ */ new Set();
	#n = [];
	#r = new DiskSpeed();
	static async run(t, n) {
		let r = new e(t);
		try {
			return await n(r);
		} catch (e) {
			for (let e of r.#n.reverse()) await (typeof e == "function" ? e() : unlink(r.#s(e))).catch(ignore);
			throw e;
		} finally {
			for (let e of r.#t) await e.remove();
		}
	}
	constructor(e) {
		this.#e = e;
	}
	async add(...e) {
		let t = await stageFile(...e);
		return this.#t.add(t.temp), t;
	}
	begin(e, t, n) {
		return new UnfinishedFile(e, t, n, this.#t, this.#r);
	}
	async commit(e, t = []) {
		let { exists: n, signal: r, durable: i } = this.#e, a = {
			exists: n,
			signal: r,
			durable: !1
		}, o = /* @__PURE__ */ new Set(), s = n === "replace" && e.length >= 100, c = new TimeSlice();
		for (let t of e) {
			let { temp: e, real: n, written: r } = t, i = {
				path: r.path,
				real: n,
				stats: void 0,
				special: !1
			};
			await this.#a(t, i, () => s && this.#i(e.path, n) ? i.path : publish(e.path, i, a)), this.#t.delete(e), e.forget(), c.due() && await nextTurn(), t.durable && o.add(dirname(n));
		}
		for (let { target: e, text: n, modified: r } of t) {
			let t = {
				real: e.real,
				written: { path: e.path }
			};
			await this.#a(t, e, () => placeLink(n, e, a)), await lutimes(this.#s(t), r, r).catch(ignore), (i ?? e.stats) && o.add(dirname(e.real));
		}
		for (let e of o) await syncFolder(e);
		return e.map(({ written: e }) => e);
	}
	#i(e, t) {
		if (!this.#r.isQuick) return !1;
		let n = performance.now();
		try {
			renameSync(e, t);
		} catch {
			return !1;
		}
		return this.#r.record(n), !0;
	}
	#a(e, t, n) {
		let { exists: r, signal: i } = this.#e;
		return inTurn(t.path, i, async () => {
			i?.throwIfAborted();
			let a = r === "replace" ? await this.#o(t) : void 0;
			e.written.path = await n(), this.#n.push(a ?? e);
		});
	}
	async #o({ path: e, real: t }) {
		try {
			if (!lstatSync(t, { throwIfNoEntry: !1 })) return;
			let e = new TempFile(dirname(t));
			return this.#t.add(e), await link(t, e.path).catch(tolerate(...NO_HARD_LINKS, "EMLINK")), () => rename$1(e.path, t);
		} catch (t) {
			throw withPath(t, e);
		}
	}
	#s({ real: e, written: t }) {
		return this.#e.exists === "number" ? dirname(e) + sep + basename(t.path) : e;
	}
};
// src/files/read.ts
const MAX_CHUNK_SIZE = 2 ** 30;
function read(e, t = {}) {
	let n = checkPath("path", e), r = check.signal(t);
	check.supported("read", t, [
		"signal",
		"start",
		"end",
		"encoding"
	]), refuseEncoding(t);
	let { start: i = 0, end: a = 1e400, chunkSize: o } = t;
	return check.limit("end", a, check.integer("start", i)), o !== void 0 && check.integer("chunkSize", o, 1), flowOf(fileFeed(n, {
		start: i,
		end: a,
		chunkSize: o && Math.min(o, MAX_CHUNK_SIZE),
		signal: r
	}));
}
function refuseEncoding({ encoding: e }) {
	if (!(e == null || /^utf-?8$/i.test(String(e)))) throw TypeError("encoding is not an option of read, which gives bytes. Pass it to what decodes them, such as lines() or parseCsv().");
}
// src/files/spool.ts
async function spool(e, t = {}) {
	let n = checkWriteCall("spool", t);
	check.absent("spool", t, [
		"exists",
		"atomic",
		"durable"
	]);
	let r = t.dir === void 0 ? void 0 : checkPath("dir", t.dir), { signal: i, maxBytes: a } = n, o = toFeed(e, "data").borrow(), s = onAbort(i, (e) => void o.abort(e));
	try {
		let { feed: e, whole: t } = await readAhead(o, a), s = () => spoolFeed(e, n, { dir: r });
		return await (t ? descriptorLimit.run(s, i) : s());
	} catch (e) {
		throw await o.abort(e), e;
	} finally {
		s();
	}
}
async function spoolFeed(e, t, { dir: n = tmpdir(), name: r = n } = {}) {
	let { temp: i, written: a } = await stageFile({
		path: r,
		real: `${absolutePath(n)}/spool`,
		stats: void 0,
		special: !1
	}, e, {
		...t,
		exists: "fail",
		mode: t.mode ?? 384
	}), o = () => i.remove();
	return {
		...a,
		path: i.path,
		read: (e) => read(i.path, e),
		dispose: o,
		[Symbol.asyncDispose]: o
	};
}
const SUFFIX = ".headrace-lock", { O_CREAT, O_DIRECTORY = 0, O_NOFOLLOW = 0, O_RDONLY, O_TRUNC, O_WRONLY } = fs$1.constants;
function lockPathOf(e) {
	let t = [...basename(e)];
	for (; Buffer.byteLength(t.join("")) > 200;) t.pop();
	return `${dirname(e)}${sep}.${t.join("")}${SUFFIX}`;
}
function isLockName(e) {
	return e.startsWith(".") && e.endsWith(SUFFIX);
}
const TICKET_NAME = /^(waits|holds|commits|appends)-[0-9a-f]{12}-(.+)$/;
function ticketsIn(e) {
	return fs$1.readdirSync(e).flatMap((t) => {
		let [, n, r] = TICKET_NAME.exec(t) ?? [], [i, ...a] = r?.split("+") ?? [];
		return i ? [{
			path: e + sep + t,
			kind: n,
			owner: i,
			details: a
		}] : [];
	});
}
function isAlive({ owner: e, path: t }, n = Date.now) {
	let r = ownerState(e);
	if (r !== "unknown") return r === "alive";
	let i = fs$1.statSync(t, { throwIfNoEntry: !1 })?.mtimeMs;
	return i !== void 0 && Math.abs(n() - i) < 2e4;
}
var Ticket = class {
	#e;
	#t = `${crypto().randomBytes(6).toString("hex")}-${ownerTag()}`;
	#n = atExit(() => this.remove());
	#r = "";
	#i;
	constructor(e) {
		this.#e = e;
	}
	place(e, t = []) {
		makeFolder(this.#e), this.#r = [this.#a(e), ...t].join("+"), fs$1.closeSync(fs$1.openSync(this.#r, O_WRONLY | O_CREAT | O_TRUNC | O_NOFOLLOW));
	}
	changeTo(e) {
		fs$1.renameSync(this.#r, this.#a(e)), this.#r = this.#a(e);
	}
	keepAlive() {
		this.#i = setInterval(() => ifPossible(() => this.#o()), 2e3).unref();
	}
	isPlaced() {
		return fs$1.existsSync(this.#r);
	}
	otherKinds() {
		let e = /* @__PURE__ */ new Set(), t = () => fs$1.statSync(this.#r).mtimeMs;
		for (let n of ticketsIn(this.#e)) n.path !== this.#r && (isAlive(n, t) ? e.add(n.kind) : ifPossible(() => fs$1.unlinkSync(n.path)));
		return e;
	}
	remove() {
		clearInterval(this.#i), this.#n(), this.#r && ifPossible(() => fs$1.unlinkSync(this.#r)), ifPossible(() => fs$1.rmdirSync(this.#e));
	}
	#a(e) {
		return `${this.#e}${sep}${e}-${this.#t}`;
	}
	#o() {
		let e = fs$1.openSync(this.#r, O_WRONLY | O_NOFOLLOW);
		ifPossible(() => fs$1.writeSync(e, ".")), fs$1.closeSync(e);
	}
};
function makeFolder(e) {
	try {
		fs$1.mkdirSync(e);
	} catch (e) {
		tolerate("EEXIST")(e);
		return;
	}
	ifPossible(() => {
		let { uid: t, gid: n, mode: r } = fs$1.statSync(dirname(e)), i = fs$1.openSync(e, O_RDONLY | O_DIRECTORY | O_NOFOLLOW);
		ifPossible(() => fs$1.fchownSync(i, -1, n)), ifPossible(() => fs$1.fchownSync(i, t, n)), ifPossible(() => fs$1.fchmodSync(i, r & 1535 | (r & 73) << 2 | 448)), fs$1.closeSync(i);
	});
}
function evictIfDead(e) {
	if (ifPossible(() => (fs$1.rmdirSync(e), !0))) return !0;
	try {
		let { ino: t } = fs$1.lstatSync(e), n = ticketsIn(e);
		return n.length === 0 || n.some((e) => isAlive(e)) ? !1 : (fs$1.renameSync(e, `${dirname(e)}${sep}.stale-${t}${SUFFIX}`), !0);
	} catch (e) {
		return tolerate("ENOENT", "ENOTEMPTY", "EEXIST", "EACCES", "EPERM")(e), codeOf(e) === "ENOENT";
	}
}
async function acquireLock(e, t) {
	let { timeout: n, signal: r, path: i, durable: a } = t;
	r?.throwIfAborted();
	let o = new Ticket(e), s = performance.now() + n;
	try {
		existsSync(dirname(e)) || await makeFolders(dirname(e), a);
		for (let i = n > 0;; i = !1) {
			let n = tryAcquire(o, e, i);
			if (n === "acquired") break;
			let a = n === "busy" ? s : s + 2e3;
			if (n !== "yielded" && performance.now() >= a) throw lockedError(e, t);
			await sleep(n === "yielded" ? 16 : Math.random() * 16, r);
		}
	} catch (e) {
		throw o.remove(), e === r?.reason ? e : withPath(e, i);
	}
	return o.keepAlive(), {
		confirm() {
			if (o.isPlaced()) return;
			let e = `The lock on ${i} was removed or taken over while this process held it, so nothing was written. Try again.`;
			throw new HeadraceError("ERR_LOCKED", e, { path: i });
		},
		release: async () => o.remove()
	};
}
function tryAcquire(e, t, n) {
	try {
		e.place("waits");
		let t = e.otherKinds();
		return t.has("holds") ? "busy" : n && t.has("waits") ? "yielded" : (e.changeTo("holds"), e.otherKinds().has("holds") ? (e.changeTo("waits"), "collided") : "acquired");
	} catch (e) {
		if (e.syscall === "mkdir") throw e;
		if (codeOf(e) === "ENOENT") return "collided";
		if (codeOf(e) === "EACCES") return evictIfDead(t) ? "collided" : "busy";
		throw e;
	}
}
function lockedError(e, { path: t, timeout: n }) {
	let r = n > 0 ? `was still in use after ${n} ms` : "is in use";
	return new HeadraceError("ERR_LOCKED", `${t} ${r}: another call or process holds its lock, ${e}. ${n > 0 ? "Try again later, or raise lockTimeout" : "Wait for it to finish"}. A lock frees itself when its process ends, or 20 seconds later if that ran on another machine or in another container.`, { path: t });
}
// src/io/paths/containment.ts
function segmentsOf(e) {
	return e.split(/[/\\]/).filter((e) => e !== "" && e !== ".");
}
function mayEscape(e) {
	let t = _node_process_default.platform === "win32" ? /[\0:]|^[. ]+$/ : /\0|^\.\.$/;
	return segmentsOf(e).some((e) => t.test(e));
}
function pathBelow(e, t) {
	let n = relative(e, t);
	return n.split(sep, 1)[0] === ".." || isAbsolute(n) ? void 0 : n;
}
// src/io/write/shared-progress.ts
function reportTo(e) {
	let t = 0;
	return ({ bytes: n }) => {
		e.add(n - t), t = n;
	};
}
// src/files/tree/path-filter.ts
const MATCH_OPTIONS = {
	dot: !0,
	posix: !0,
	windows: !1,
	flags: "s"
};
var PathFilter = class {
	#e;
	#t;
	#n;
	#r;
	constructor({ glob: e, ignore: t }) {
		let n = checkPatterns("glob", e), r = checkPatterns("ignore", t), i = r.find(isNegated);
		if (i !== void 0) throw TypeError(`ignore cannot take back a match, as ${describe(i)} would. Say what to keep with glob.`);
		let a = n.filter((e) => !isNegated(e));
		r.push(...n.filter(isNegated).map((e) => e.slice(1)));
		let o = a.length === 0 && (e === void 0 || n.length > 0);
		this.#e = {
			wanted: o ? void 0 : a,
			ignored: r.length === 0 ? void 0 : r
		}, this.#r = a.map(scopeOf);
	}
	async compile() {
		let { wanted: e, ignored: t } = this.#e;
		if (!e && !t) return;
		let { default: n } = await import("picomatch");
		this.#t = e && n(e, MATCH_OPTIONS), this.#n = t && n(t, MATCH_OPTIONS);
	}
	ignores(e, t) {
		return this.#n !== void 0 && matches(this.#n, e, t);
	}
	wants(e, t) {
		return this.#t === void 0 || matches(this.#t, e, t);
	}
	reaches(e) {
		if (this.#t === void 0) return !0;
		let t = e.split("/");
		return this.#r.some(({ base: e, depth: n }) => t.length <= n && e.every((e, n) => n >= t.length || e === t[n]));
	}
};
function matches(e, t, n) {
	return e(t) || n && e(`${t}/`);
}
function scopeOf(e) {
	if (/[(|]/.test(e)) return {
		base: [],
		depth: 1e400
	};
	let t = e.replace(/^(\.\/)+/, "").split("/").slice(0, -1), n = t.findIndex((e) => !/^[\p{L}\p{N} ._-]+$/u.test(e));
	return {
		base: n === -1 ? t : t.slice(0, n),
		depth: e.includes("**") ? 1e400 : t.length
	};
}
function isNegated(e) {
	return e.startsWith("!") && !e.startsWith("!(");
}
function checkPatterns(e, t) {
	return t === void 0 ? [] : (Array.isArray(t) ? t : [t]).map((t) => {
		if (typeof t != "string" || t === "" || t === "!") throw badType(e, "a glob pattern or an array of them", t);
		if (/^!?(\/|\.\.(\/|$))/.test(t)) throw badType(e, "relative to the folder, and inside it", t);
		return t;
	});
}
// src/files/tree/walk.ts
function walk(e, t = {}) {
	let n = walkFeed(checkPath("dir", e), t);
	return check.supported("walk", t, [
		"signal",
		"glob",
		"ignore"
	]), flowOf(n);
}
function walkFeed(e, t) {
	return new Feed(new Walker(e, t));
}
var Walker = class {
	signal;
	#e;
	#t;
	#n;
	#r = new AbortController();
	#i;
	constructor(e, t) {
		this.signal = check.signal(t);
		let { directories: n = !1, followSymlinks: r = !1 } = t;
		this.#e = new PathFilter(t), this.#t = check.boolean("directories", n), this.#n = check.boolean("followSymlinks", r), this.#i = [{
			path: e,
			prefix: ""
		}];
	}
	pull(e, t) {
		for (let e = 0; e < 1024; e++) {
			let e = this.#i.at(-1);
			if (!e) return null;
			if (!e.children) return t.length > 0 ? t : this.#c(e).then(() => t);
			let n = e.children.pop();
			n ? this.#a(n, t) : this.#i.pop();
		}
		return t;
	}
	interrupt(e) {
		this.#r.abort(e);
	}
	#a(e, t) {
		let { path: n, relativePath: r, type: i } = e;
		this.#e.ignores(r, i === "directory") || (this.#o(e) && t.push(e), this.#s(e) && this.#i.push({
			path: n,
			prefix: `${r}/`
		}));
	}
	#o({ relativePath: e, type: t }) {
		let n = t === "directory";
		return (this.#t || !n) && this.#e.wants(e, n);
	}
	#s({ relativePath: e, type: t }) {
		return t === "directory" && this.#e.reaches(e);
	}
	async #c(e) {
		let { signal: t } = this.#r;
		e.prefix === "" && await this.#e.compile();
		let n = prefixOf(e.path), r = [], i = (await this.#l(e)).sort((e, t) => byCodePoint(t.name, e.name)), a = duplicateNames(i);
		for (let o of i) {
			let { name: i } = o;
			if (isTempName(i) || isLockName(i)) continue;
			let s = {
				path: n + i,
				relativePath: e.prefix + i,
				type: typeOf(o)
			};
			if (mayBeGarbled(i) && await this.#d(s, a.has(i)), this.#n && s.type === "symlink" && await this.#u(s), t.aborted) break;
			r.push(s);
		}
		e.children = r;
	}
	async #l(e) {
		let { path: t } = e;
		try {
			if (this.#n) {
				let n = await stat(t);
				if (this.#f(n)) return [];
				e.id = fileId(n);
			}
			return await descriptorLimit.run(() => readdir(t, { withFileTypes: !0 }), this.#r.signal);
		} catch (n) {
			if (e.prefix !== "" && GONE.has(codeOf(n))) return [];
			throw withPath(n, t);
		}
	}
	async #u(e) {
		try {
			let t = await stat(e.path);
			this.#f(t) || (e.type = typeOf(t));
		} catch (t) {
			if (!(GONE.has(codeOf(t)) || codeOf(t) === "ELOOP") && !this.#e.ignores(e.relativePath, !0)) throw withPath(t, e.path);
		}
	}
	async #d(e, t) {
		let { path: n, relativePath: r, type: i } = e;
		if (!this.#e.ignores(r, i === "directory") && (this.#o(e) || this.#s(e)) && (t || !await lstat(n).catch(ignore))) throw notUtf8(n, `The name of ${n}`, "Rename it, or leave it out with ignore.");
	}
	#f(e) {
		let t = fileId(e);
		return this.#i.some((e) => e.id === t);
	}
};
function duplicateNames(e) {
	let t = e.filter(({ name: t }, n) => t === e[n + 1]?.name);
	return new Set(t.map(({ name: e }) => e));
}
const GONE = /* @__PURE__ */ new Set(["ENOENT", "ENOTDIR"]);
function typeOf(e) {
	return e.isFile() ? "file" : e.isDirectory() ? "directory" : e.isSymbolicLink() ? "symlink" : "other";
}
function byCodePoint(e, t) {
	let n = Math.min(e.length, t.length);
	for (let r = 0; r < n; r++) if (e.charCodeAt(r) !== t.charCodeAt(r)) return e.codePointAt(r) - t.codePointAt(r);
	return e.length - t.length;
}
export { Digest, DiskSpeed, NO_HARD_LINKS, OUTPUT_CHUNK, OldContent, Output, PathFilter, Staging, TempFile, Ticket, WRITE_OPTIONS, _node_process_default, absolutePath, acquireLock, atExit, checkAlgorithm, checkFormat, checkMaySync, checkPath, checkSize, checkWriteCall, checkWriteOptions, childProcess, childrenOf, closeIfDropped, closeOwned, codeOf, countFinishedTurns, crypto, decodeWith, decompress, decompressFeed, descriptorLimit, disown, envIfAllowed, fileFeed, fileId, handleFeed, hasZstd, ifPossible, ifReadable, inTurn, inUpdateTurn, inflateFeed, isAlive, isAtomic, isBun, isDeno, isDurable, isHashed, isInPlace, isLockName, isNotUtf8Error, isRefusedSync, isSameFile, isSequential, isTempName, lastTurn, lockPathOf, makeFolders, mayAccess, mayEscape, mayInspectSystem, mayUseTempFolder, missingFolders, net, noPositions, notUtf8, openDestination, parseIntegrity, pathBelow, pathIn, pathOfDescriptor, placeLink, positionOfDescriptor, prefixOf, processStatus, promisify, publish, read, readAhead, readersOf, readingOld, readsFrom, realPathToBe, refuseFsOptions, removeStaleTemps, reportTo, saveFeed, seal, segmentsOf, setModeSync, setTimesSync, spool, spoolFeed, streams, syncFolder, systemError, textOf, ticketsIn, tolerate, unlessUnsupported, walk, walkFeed, watchWorkingFolder, withNumber, withParents, withPath, workerThreads, writeAll, writeAllSync, zlib, zlibEngine, zstd, zstdUnsupported };

//# sourceMappingURL=shared.js.map