import { Feed, Meter, Notifier, Semaphore, TimeSlice, after, asBytes, badType, batchesOf, check, checkChunk, clearBatch, consume, createHasher, deferred, defineStage, describe, each, flowOf, generate, ignore, is, joinBytes, kindOf, nextTurn, onAbort, relay, settled, sleep, toBytes, toFeed, tooManyBytes, unlessAborted } from "../core/internal/index.js";
import { HeadraceError, from } from "../core/index.js";
import { constants, hostname, tmpdir } from "node:os";
import { ChunkQueue, CompressedInput, DamageRecovery, readGzip } from "../core/internal/protocols.js";
import fs, { chmod, link, lstat, lutimes, mkdir, open, readdir, realpath, rename as rename$1, rmdir, stat, statfs, symlink, unlink, utimes } from "node:fs/promises";
import { Buffer, isUtf8 } from "node:buffer";
import fs$1, { closeSync, constants as constants$1, existsSync, fchmodSync, fstatSync, fsync, ftruncateSync, futimesSync, lstatSync, openSync, read as read$1, readFileSync, readdirSync, readlinkSync, realpathSync, unlinkSync, write, writeSync } from "node:fs";
import { basename, dirname, isAbsolute, join, normalize, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { clearInterval as clearInterval$1, clearTimeout as clearTimeout$1, setInterval as setInterval$1, setTimeout as setTimeout$1 } from "node:timers";
import { promisify } from "node:util";
// \0process
var _process_default = globalThis.process;
// src/system/builtins.ts
const asyncHooks = () => load("node:async_hooks");
const childProcess = () => load("node:child_process");
const crypto = () => load("node:crypto");
const net = () => load("node:net");
const streams = () => load("node:stream");
const zlib = () => load("node:zlib");
const loaded = {};
function load(name) {
	loaded[name] ??= _process_default.getBuiltinModule(name);
	return loaded[name];
}
// src/system/system-error.ts
function codeOf(error) {
	const { code, message } = error ?? {};
	if (typeof code === "string") return code;
	const errno = Number(/\(os error (\d+)\)/.exec(String(message))?.[1]);
	return Object.entries(constants.errno).find(([, value]) => value === errno)?.[0];
}
function withPath(error, path) {
	const code = codeOf(error);
	if (!is.error(error) || code === void 0 || !(code in constants.errno)) return error;
	const original = error;
	if (original.path === path && original.dest === void 0) return error;
	const pathIndex = original.path === void 0 ? -1 : original.message.indexOf(` '${original.path}'`);
	const description = pathIndex < 0 ? original.message : original.message.slice(0, pathIndex);
	const message = `${description.startsWith(code) ? description : `${code}: ${description}`} '${path}'`;
	const stack = original.stack?.replace(original.message, () => message);
	if (original.dest !== void 0) original.dest = void 0;
	return Object.assign(error, {
		code,
		path,
		message,
		stack
	});
}
function systemError(code, path) {
	const reason = code === "EEXIST" ? "file already exists" : "illegal operation on a directory";
	const fields = {
		code,
		errno: -constants.errno[code],
		syscall: "open",
		path
	};
	return Object.assign(/* @__PURE__ */ new Error(`${code}: ${reason}, open '${path}'`), fields);
}
function tolerate(...codes) {
	return (error) => {
		if (!codes.includes(codeOf(error) ?? "")) throw error;
	};
}
// src/system/runtime.ts
const { Deno, Bun } = globalThis;
const isDeno = Deno !== void 0;
const isBun = Bun !== void 0;
function mayInspectSystem() {
	return [
		"read",
		"run",
		"sys"
	].every((name) => isGranted({ name }));
}
function mayAccess(name, path) {
	try {
		return isGranted({
			name,
			path
		});
	} catch {
		return false;
	}
}
function envIfAllowed(variable) {
	return isGranted({
		name: "env",
		variable
	}) ? _process_default.env[variable] : void 0;
}
function mayUseTempFolder() {
	return [
		"TMPDIR",
		"TMP",
		"TEMP"
	].every((variable) => isGranted({
		name: "env",
		variable
	})) && mayAccess("read", tmpdir()) && mayAccess("write", tmpdir());
}
function isGranted(permission) {
	return Deno === void 0 || Deno.permissions.querySync(permission).state === "granted";
}
// src/compression/zstd/frame-header.ts
const FRAME_MAGIC = [
	40,
	181,
	47,
	253
];
const SKIPPABLE_MAGIC = [
	42,
	77,
	24
];
const MAX_WINDOW$1 = 0x8000000;
const MIN_WINDOW_LOG = 10;
const SINGLE_SEGMENT = 32;
const RESERVED = 8;
const CHECKSUM = 4;
async function readFrameHeader(input) {
	const { offset } = input;
	if (await readMagic(input)) return skipFrame(input);
	const descriptor = await readNumber(input, 1);
	if (descriptor & RESERVED) throw input.errors.damaged(offset, /* @__PURE__ */ new Error("a reserved bit is set in a frame header"));
	const isSingleSegment = (descriptor & SINGLE_SEGMENT) !== 0;
	const windowField = isSingleSegment ? void 0 : await readNumber(input, 1);
	const dictionary = await readNumber(input, [
		0,
		1,
		2,
		4
	][descriptor & 3]);
	const contentSize = await readContentSize(input, descriptor >> 6, isSingleSegment);
	if (dictionary !== 0) throw needsDictionary(dictionary, offset);
	const window = windowField === void 0 ? contentSize : windowSize(windowField);
	if (window > MAX_WINDOW$1) throw windowTooLarge(window, offset);
	return {
		contentSize,
		hasChecksum: (descriptor & CHECKSUM) !== 0,
		withoutSize: Uint8Array.of(...FRAME_MAGIC, descriptor & CHECKSUM, windowField ?? windowFieldFor(window))
	};
}
async function readMagic(input) {
	const { offset } = input;
	const first = await readNumber(input, 1);
	const isSkippable = first >> 4 === 5;
	if (!isSkippable && first !== FRAME_MAGIC[0]) throw notZstd(offset);
	for (const expected of isSkippable ? SKIPPABLE_MAGIC : FRAME_MAGIC.slice(1)) if (await readNumber(input, 1) !== expected) throw notZstd(offset);
	return isSkippable;
}
async function skipFrame(input) {
	for (let left = await readNumber(input, 4); left > 0;) {
		await input.expectMore();
		const count = Math.min(left, input.rest.length);
		input.skip(count);
		left -= count;
	}
}
async function readContentSize(input, flag, isSingleSegment) {
	if (flag === 0 && !isSingleSegment) return void 0;
	const size = await readNumber(input, 2 ** flag);
	return flag === 1 ? size + 256 : size;
}
async function readNumber(input, length) {
	return littleEndian(await input.take(length));
}
function littleEndian(bytes) {
	return bytes.reduceRight((value, byte) => value * 256 + byte, 0);
}
function windowSize(field) {
	return 2 ** (MIN_WINDOW_LOG + (field >> 3)) * (1 + (field & 7) / 8);
}
function windowFieldFor(size) {
	let field = 0;
	while (windowSize(field) < size) field++;
	return field;
}
function notZstd(offset) {
	const message = offset === 0 ? "The data is not zstd. Without a format, decompress() tells it by the first bytes." : `The zstd data is followed by something else at byte ${offset}. Cut that off, or get a fresh copy.`;
	return new HeadraceError("ERR_PARSE", message, { offset });
}
function needsDictionary(id, offset) {
	return new HeadraceError("ERR_UNSUPPORTED", `The zstd frame at byte ${offset} needs the dictionary with the ID ${id}. Pipe the data through command("zstd", ["-d", "-D", dictionaryPath]).`, { offset });
}
function windowTooLarge(window, offset) {
	return new HeadraceError("ERR_LIMIT", `The zstd frame at byte ${offset} asks for a window of ${window} bytes of memory, and the limit is ${MAX_WINDOW$1}. If you trust the data, pipe it through command("zstd", ["-d", "--long=31"]).`, {
		limit: MAX_WINDOW$1,
		offset
	});
}
// src/compression/format.ts
function checkFormat(name, value) {
	return check.choice(name, value, [
		"gzip",
		"zstd",
		"brotli"
	]);
}
const ANY = [0, 255];
const BZIP2_START = [
	66,
	90,
	104,
	[49, 57]
];
const ZIP = "The data is a ZIP archive. Read it with openZip or extractZip from \"@headrace/node/zip\".";
const useProgram = (name) => `The data is ${name}, which decompress cannot read. Pipe it through command("${name}", ["-d"]).`;
const SIGNATURES = [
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
];
const MAX_PATTERN_LENGTH = Math.max(...SIGNATURES.map(({ pattern }) => pattern.length));
async function detectFormat(input) {
	const pulled = [];
	const head = [];
	let candidates = SIGNATURES;
	let found;
	while (!found && candidates.length > 0) {
		if (pulled.length > 0) pulled.push(new Uint8Array(pulled.pop()));
		const chunk = (await input.pull(1e400, 1))?.[0];
		if (!chunk) break;
		if (chunk.length > 0) pulled.push(chunk);
		head.push(...chunk.subarray(0, MAX_PATTERN_LENGTH));
		candidates = candidates.filter(({ pattern }) => mayMatch(head, pattern));
		found = candidates.find(({ pattern }) => pattern.length <= head.length);
	}
	if (found?.refusal) throw new HeadraceError("ERR_UNSUPPORTED", found.refusal);
	const bytes = new Feed({ pull: () => pulled.length > 0 ? pulled.splice(0) : input.pull() });
	return {
		format: found?.format,
		bytes
	};
}
function mayMatch(head, pattern) {
	return pattern.slice(0, head.length).every((allowed, at) => {
		const [min, max] = typeof allowed === "number" ? [allowed, allowed] : allowed;
		return head[at] >= min && head[at] <= max;
	});
}
// src/compression/zstd/runtime-zstd.ts
function hasZstd() {
	return "createZstdDecompress" in zlib();
}
function zstd() {
	return zlib();
}
function zstdUnsupported(flag) {
	return new HeadraceError("ERR_UNSUPPORTED", `This runtime (Node ${_process_default.versions.node}) has no zstd. Use Node 22.15 or later, or pipe the data through command("zstd", ["${flag}"]).`);
}
// src/compression/decoders/background-decoder.ts
const OUTPUT_CHUNK = 262144;
var BackgroundDecoder = class {
	outputBytes = 0;
	skipUntil = 0;
	onOutput;
	#stream;
	#output = new ChunkQueue(() => this.#stream.resume());
	#progress = new Notifier();
	#closed;
	#error;
	constructor(stream) {
		this.#stream = stream;
		this.#closed = new Promise((resolve) => stream.once("close", resolve));
		stream.on("data", (chunk) => this.#receive(chunk));
		stream.on("error", (error) => this.#fail(error));
	}
	async write(bytes) {
		const before = this.#stream.bytesWritten;
		let isWritten = false;
		if (this.#error) return this.#error;
		this.#stream.write(bytes, (error) => {
			isWritten = !error;
			this.#progress.notify();
		});
		while (!this.#error && (!isWritten || this.#stream.readableLength > 0)) await this.#progress.wait(void 0);
		return this.#error ?? this.#stream.bytesWritten - before;
	}
	async *run(writeAll) {
		const output = this.#output;
		writeAll().then(output.end, output.fail);
		try {
			for (let batch = await output.pull(); batch; batch = await output.pull()) if (batch.length > 0) yield batch;
		} finally {
			await this.close();
		}
	}
	async close() {
		this.#output.end();
		this.#fail(/* @__PURE__ */ new Error("The decoder was closed."));
		this.#stream.destroy();
		await this.#closed;
	}
	#receive(chunk) {
		this.#progress.notify();
		if (this.#error) return;
		const skipped = Math.max(0, this.skipUntil - this.outputBytes);
		this.outputBytes += chunk.length;
		if (skipped >= chunk.length) {
			this.#stream.pause();
			nextTurn().then(() => this.#stream.resume());
			return;
		}
		const kept = skipped > 0 ? chunk.subarray(skipped) : chunk;
		this.onOutput?.(kept);
		this.#output.push(kept);
		if (this.#output.bytes >= 262144) this.#stream.pause();
	}
	#fail(error) {
		this.#error ??= error;
		this.#progress.notify();
	}
};
// src/compression/decoders/decode-with.ts
const MAX_INPUT_WRITE = 262144;
async function* decodeWith(stream, input, recovery) {
	const { offset } = input;
	const decoder = new BackgroundDecoder(stream);
	decoder.onOutput = (chunk) => recovery?.addOutput(chunk);
	let damage;
	yield* decoder.run(async () => {
		while (await input.hasMore()) {
			const piece = input.rest.subarray(0, recovery?.maxWrite ?? 262144);
			recovery?.addInput(piece);
			const used = await decoder.write(piece);
			if (typeof used !== "number") {
				damage = used;
				return;
			}
			input.skip(used);
			if (used < piece.length) return;
			await recovery?.checkpoint();
		}
		decoder.skipUntil = 1e400;
		if (await decoder.write(/* @__PURE__ */ new Uint8Array(1)) !== 0) throw input.errors.cutOff(input.offset);
	});
	if (!damage) return;
	if (recovery) yield* recovery.lostOutput();
	throw input.errors.damaged(offset, damage);
}
// src/compression/brotli/brotli-recovery.ts
const MAX_BACKLOG = 8388608;
const PIECE_OVERHEAD = 256;
function createBrotliDecoder() {
	return zlib().createBrotliDecompress({ chunkSize: OUTPUT_CHUNK });
}
var BrotliRecovery = class {
	maxWrite = 32768;
	#backlog = [];
	#backlogBytes = 0;
	#deliveredBytes = 0;
	#spare;
	#catchingUp;
	#isClosed = false;
	addInput(piece) {
		this.#backlog.push(new Uint8Array(piece));
		this.#backlogBytes += piece.length + PIECE_OVERHEAD;
	}
	addOutput(chunk) {
		this.#deliveredBytes += chunk.length;
	}
	async checkpoint() {
		await this.#catchingUp;
		this.#catchingUp = this.#replayDownTo(MAX_BACKLOG);
	}
	async *lostOutput() {
		await this.#catchingUp;
		const failed = this.#backlog.pop();
		await this.#replayDownTo(failed.length + PIECE_OVERHEAD);
		if (this.#isClosed) return;
		const spare = this.#ensureSpare();
		spare.skipUntil = this.#deliveredBytes;
		yield* spare.run(async () => {
			for (let at = 0; at < failed.length; at++) if (await spare.write(failed.subarray(at, at + 1)) !== 1) return;
		});
	}
	async close() {
		this.#isClosed = true;
		await this.#spare?.close();
	}
	async #replayDownTo(backlogBytes) {
		while (this.#backlogBytes > backlogBytes && !this.#isClosed) {
			const piece = this.#backlog.shift();
			this.#backlogBytes -= piece.length + PIECE_OVERHEAD;
			await this.#ensureSpare().write(piece);
		}
	}
	#ensureSpare() {
		if (!this.#spare) {
			this.#spare = new BackgroundDecoder(createBrotliDecoder());
			this.#spare.skipUntil = 1e400;
		}
		return this.#spare;
	}
};
// src/compression/brotli/read-brotli.ts
const MAX_WINDOW = 16777216;
const LARGE_WINDOW_MARK = 17;
async function* readBrotli(input, signal) {
	await input.expectMore();
	if (input.rest[0] === LARGE_WINDOW_MARK) throw new HeadraceError("ERR_LIMIT", `The Brotli data asks for a window of more than ${MAX_WINDOW} bytes of memory. If you trust it, pipe it through command("brotli", ["-d"]).`, {
		limit: MAX_WINDOW,
		offset: 0
	});
	const recovery = new BrotliRecovery();
	signal.addEventListener("abort", () => void recovery.close());
	try {
		yield* decodeWith(createBrotliDecoder(), input, recovery);
	} finally {
		await recovery.close();
	}
	await input.expectEnd();
}
// src/compression/inflate/inflate.ts
const zlibEngine = {
	crc32: (bytes, before) => zlib().crc32(bytes, before),
	inflate: (input, previousSize) => previousSize <= MAX_SYNC_BYTES && inflateSmall(input) || inflate(input)
};
function inflateFeed(compressed, errors) {
	const input = new CompressedInput(compressed.borrow(), errors);
	return generate(() => inflate(input), { owned: true }, [compressed]);
}
function inflate(input) {
	return decodeWith(zlib().createInflateRaw({ chunkSize: OUTPUT_CHUNK }), input, new DamageRecovery(MAX_INPUT_WRITE));
}
const MAX_SYNC_BYTES = 65536;
function inflateSmall(input) {
	try {
		const head = input.rest.subarray(0, MAX_SYNC_BYTES);
		const { buffer, engine } = zlib().inflateRawSync(head, {
			info: true,
			maxOutputLength: MAX_SYNC_BYTES
		});
		if (engine.bytesWritten === 0) return;
		input.skip(engine.bytesWritten);
		return buffer.length > 0 ? [[new Uint8Array(buffer)]] : [];
	} catch {
		return;
	}
}
// src/compression/zstd/read-zstd.ts
const BLOCK_HEADER_SIZE = 3;
const RLE_BLOCK = 1;
const CHECKSUM_SIZE = 4;
async function* readZstd(input) {
	if (!hasZstd()) throw zstdUnsupported("-d");
	const decoder = new BackgroundDecoder(zstd().createZstdDecompress({ chunkSize: OUTPUT_CHUNK }));
	yield* decoder.run(async () => {
		do {
			const { offset } = input;
			const header = await readFrameHeader(input);
			if (header) await decodeFrame(input, decoder, header, offset);
		} while (await input.hasMore());
	});
}
async function decodeFrame(input, decoder, { contentSize, hasChecksum, withoutSize }, offset) {
	const outputBefore = decoder.outputBytes;
	const started = await decoder.write(withoutSize);
	if (typeof started !== "number") throw input.errors.damaged(offset, started);
	for (let isLast = false; !isLast;) isLast = await decodeBlock(input, decoder);
	if (hasChecksum) await checkChecksum(input, decoder);
	const actual = decoder.outputBytes - outputBefore;
	if (contentSize === void 0 || contentSize === actual) return;
	throw new HeadraceError("ERR_INTEGRITY", `The zstd data is damaged: the frame at byte ${offset} holds ${actual} bytes, but its header says ${contentSize}. Get a fresh copy.`, {
		expected: contentSize,
		actual,
		offset
	});
}
async function decodeBlock(input, decoder) {
	const { offset } = input;
	if (input.rest.length < BLOCK_HEADER_SIZE) input.unread(await input.take(BLOCK_HEADER_SIZE));
	const header = littleEndian(input.rest.subarray(0, BLOCK_HEADER_SIZE));
	const type = header >> 1 & 3;
	const end = offset + BLOCK_HEADER_SIZE + (type === RLE_BLOCK ? 1 : header >> 3);
	while (input.offset < end) {
		await input.expectMore();
		const piece = input.rest.subarray(0, end - input.offset);
		const used = await decoder.write(piece);
		if (typeof used !== "number") throw input.errors.damaged(offset, used);
		input.skip(piece.length);
	}
	return (header & 1) === 1;
}
async function checkChecksum(input, decoder) {
	const { offset } = input;
	const checksum = await input.take(CHECKSUM_SIZE);
	const used = await decoder.write(checksum);
	if (typeof used === "number") return;
	const expected = littleEndian(checksum).toString(16).padStart(8, "0");
	throw new HeadraceError("ERR_INTEGRITY", `The zstd data is damaged: its content does not match the checksum ${expected} at byte ${offset}. Get a fresh copy.`, {
		expected,
		offset,
		cause: used
	});
}
// src/compression/decompress.ts
function decompress(options = {}) {
	check.supported("decompress", options, ["signal", "maxBytes"]);
	const format = options.format === void 0 ? void 0 : checkFormat("format", options.format);
	const maxBytes = check.limit("maxBytes", options.maxBytes ?? 1e400);
	return defineStage((input) => decompressFeed(toBytes(input), {
		format,
		maxBytes
	}), options);
}
const READERS = {
	gzip: (input) => readGzip(input, zlibEngine),
	zstd: readZstd,
	brotli: readBrotli
};
function decompressFeed(input, { format, maxBytes = 1e400 } = {}) {
	input.borrow();
	async function* run(signal) {
		let bytes = input;
		if (!format) ({format, bytes} = await detectFormat(input));
		yield* limit(format ? READERS[format](new CompressedInput(bytes, format === "brotli" ? "Brotli" : format), signal) : batchesOf(bytes), maxBytes);
	}
	return generate(run, { get owned() {
		return format !== void 0;
	} }, [input]);
}
async function* limit(batches, maxBytes) {
	let room = maxBytes;
	for await (const batch of batches) {
		for (const [index, chunk] of batch.entries()) {
			if (chunk.length > room) {
				yield batch.slice(0, index).concat(room > 0 ? [chunk.subarray(0, room)] : []);
				throw tooManyBytes("The decompressed data", maxBytes);
			}
			room -= chunk.length;
		}
		yield batch;
	}
}
// src/io/handles/descriptor-limit.ts
const descriptorLimit = /* @__PURE__ */ new Semaphore(16);
// src/io/paths/path.ts
function checkPath(name, value) {
	const text = is.url(value) && value.protocol === "file:" ? value.href : value;
	if (typeof text !== "string" || text === "") throw badType(name, "a path or a file: URL", value);
	const path = text.startsWith("file://") ? fileURLToPath(text) : text;
	const scheme = /^[a-z][a-z\d+.-]+:(?=\/\/)/i.exec(path)?.[0];
	if (scheme) throw new TypeError(`${name} must be a path or a file: URL, but it starts with "${scheme}//".`);
	if (path.includes("\0")) throw badType(name, "a path without NUL characters", value);
	return path;
}
const UP_TO_LAST_PARENT = /^(.*\/\.\.)(\/.*|)$/s;
function absolutePath(path) {
	if (_process_default.platform === "win32") return resolve(path);
	const whole = isAbsolute(path) ? path : `${workingFolder()}/${path}`;
	const [, head, tail] = whole.includes("..") && UP_TO_LAST_PARENT.exec(whole) || [];
	if (head === void 0) return normalizeWithoutEndSlash(whole);
	const folder = mayAccess("read", head) ? usableName(() => realpathSync.native(head)) : void 0;
	return folder === void 0 ? whole : normalizeWithoutEndSlash(folder + tail);
}
function normalizeWithoutEndSlash(path) {
	return normalize(path).replace(/(?<=.)\/$/s, "");
}
function workingFolder() {
	return usableName(() => isDeno ? _process_default.cwd() : realpathSync.native(".")) ?? ".";
}
function watchWorkingFolder(path) {
	if (isAbsolute(path)) return void 0;
	const folder = workingFolder();
	return () => mayAccess("read", folder) && !existsSync(folder);
}
function usableName(ask) {
	try {
		const name = ask();
		return !mayBeGarbled(name) && (!mayAccess("read", name) || existsSync(name)) ? name : void 0;
	} catch {
		return;
	}
}
const PARENT = /(^|[/\\])\.\.([/\\]|$)/;
function prefixOf(folder) {
	if (PARENT.test(folder)) return folder.endsWith(sep) ? folder : folder + sep;
	return join(folder, sep).replace(/^\.[/\\]$/, "");
}
function pathIn(folder, name) {
	return PARENT.test(folder) ? prefixOf(folder) + join(".", name) : join(folder, name);
}
async function realPathToBe(path) {
	try {
		const real = textOf(await realpath(path, "buffer"));
		if (real !== void 0) return real;
	} catch (error) {
		if (codeOf(error) === "ENOENT" && dirname(path) !== path) return join(await realPathToBe(dirname(path)), basename(path));
		if (!isNotUtf8Error(error)) throw withPath(error, path);
	}
	throw notUtf8(path, `${path} leads into a folder whose name`, "Rename that folder.");
}
function isSameFile(a, b) {
	return a.dev === b.dev && a.ino === b.ino;
}
function fileId({ dev, ino }) {
	return `${dev}:${ino}`;
}
function mayBeGarbled(name) {
	return name.includes("�");
}
function textOf(name) {
	if (typeof name === "string") return name;
	const text = name.toString();
	return Buffer.from(text).equals(name) ? text : void 0;
}
function isNotUtf8Error(error) {
	return isDeno && is.error(error) && error.message.includes("not valid UTF-8");
}
function notUtf8(path, subject, advice) {
	return new HeadraceError("ERR_ENCODING", `${subject} is not valid UTF-8. ${advice}`, { path });
}
// src/io/locks/turns.ts
const MIN_WRITE_WAIT_MS = 5e3;
const queues = /* @__PURE__ */ new Map();
let finishedTurns = 0;
async function inTurn(path, signal, work, update) {
	const key = absolutePath(path);
	const { promise: finished, resolve: finish } = deferred();
	const previous = queues.get(key)?.last;
	const queue = queues.get(key) ?? {
		last: finished,
		updates: 0
	};
	const isBehindUpdate = queue.updates > 0;
	queues.set(key, queue);
	queue.last = finished;
	if (update) queue.updates++;
	const leave = () => {
		if (update) queue.updates--;
		if (queue.last === finished) queues.delete(key);
		finish();
	};
	try {
		if (isBehindUpdate) await waitBehindUpdates(previous, queue, {
			path,
			signal,
			update
		});
		else if (previous) await unlessAborted(previous, signal);
	} catch (error) {
		previous.then(leave);
		throw error;
	}
	if (update) update.startedAt = performance.now();
	queue.running = update;
	try {
		return await work();
	} finally {
		queue.running = void 0;
		finishedTurns++;
		leave();
	}
}
function inUpdateTurn(path, signal, lockTimeout, work) {
	const update = { lockTimeout };
	const onLocked = () => {
		update.lockedAt = performance.now();
	};
	return inTurn(path, signal, () => work(onLocked), update);
}
function lastTurn(path) {
	return queues.get(absolutePath(path))?.last;
}
function countFinishedTurns() {
	return finishedTurns;
}
function waitBehindUpdates(previous, queue, waiter) {
	const { path, signal, update } = waiter;
	const interval = Math.min(update?.lockTimeout ?? 1e400, MIN_WRITE_WAIT_MS);
	const joinedAt = performance.now();
	let timer;
	const bounded = new Promise((resolve, reject) => {
		const checkDeadline = () => {
			const { running } = queue;
			const since = (update ? running?.startedAt : running?.lockedAt) ?? 1e400;
			const timeout = update?.lockTimeout ?? Math.max(running?.lockTimeout ?? 0, MIN_WRITE_WAIT_MS);
			const left = Math.max(since, joinedAt) + timeout - performance.now();
			if (left <= 0) reject(timedOut(path, timeout));
			else timer = setTimeout(checkDeadline, Math.min(left, interval));
		};
		timer = setTimeout(checkDeadline, interval);
		previous.then(resolve);
	});
	return unlessAborted(bounded, signal).finally(() => clearTimeout(timer));
}
function timedOut(path, timeout) {
	const message = `${path} was still being updated after ${timeout} ms. Raise the update's lockTimeout, and never wait for a write to a file inside that file's own update.`;
	return new HeadraceError("ERR_LOCKED", message, { path });
}
// src/io/handles/descriptor.ts
const STANDARD_STREAMS = {
	"/dev/stdin": 0,
	"/dev/stdout": 1,
	"/dev/stderr": 2
};
function ownDescriptor(path, stats, candidates) {
	const named = STANDARD_STREAMS[path] ?? Number(/^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(path)?.[1]);
	return Number.isInteger(named) ? named : candidates.find((fd) => isOpenAs(fd, stats));
}
function isOpenAs(fd, stats) {
	try {
		return isSameFile(fstatSync(fd), stats);
	} catch {
		return false;
	}
}
function borrowDescriptor(fd, signal) {
	const stream = [
		"stdin",
		"stdout",
		"stderr"
	][fd];
	if (stream) _process_default[stream];
	const transfer = (call, args) => unlessAborted(new Promise((resolve, reject) => {
		call(fd, ...args, (error, count) => error ? reject(error) : resolve(count));
	}), signal);
	return {
		fd,
		read: async (...args) => ({ bytesRead: await transfer(read$1, args) }),
		write: async (...args) => ({ bytesWritten: await transfer(write, args) }),
		stat: async () => fstatSync(fd),
		close: async () => {}
	};
}
// src/io/handles/pipes.ts
const { O_NONBLOCK, O_RDONLY: O_RDONLY$1, O_RDWR: O_RDWR$1, O_WRONLY: O_WRONLY$2 } = constants$1;
const EAGER_TRIES = 8;
const MAX_PAUSE_MS$1 = 20;
function isSequential(stats) {
	return stats !== void 0 && (stats.isFIFO() || stats.isCharacterDevice() || stats.isSocket());
}
async function whenReady(attempt, signal, retryCode = "EAGAIN") {
	for (let tries = 1;; tries++) {
		try {
			return await attempt();
		} catch (error) {
			if (codeOf(error) !== retryCode) throw error;
		}
		await pauseAfter(tries, signal);
	}
}
function pauseAfter(tries, signal) {
	if (tries <= EAGER_TRIES) return nextTurn();
	return sleep(Math.min(tries - EAGER_TRIES, MAX_PAUSE_MS$1), signal);
}
const PIPE_BUF = _process_default.platform === "linux" ? 4096 : 512;
const limitedHandles = /* @__PURE__ */ new WeakSet();
function writeLimit(handle) {
	return limitedHandles.has(handle) ? PIPE_BUF : void 0;
}
async function openSequentialForWriting(path, stats, signal) {
	const handle = await (stats.isFIFO() ? whenReady(() => open(path, O_WRONLY$2 | O_NONBLOCK), signal, "ENXIO") : open(path, isDeno ? O_WRONLY$2 : O_WRONLY$2 | O_NONBLOCK)).catch(orBorrow(path, stats, [1, 2], signal));
	if (isDeno && !stats.isCharacterDevice()) limitedHandles.add(handle);
	return handle;
}
const MAX_BLOCKING_OPENS = 1;
let blockingOpens = 0;
async function openSequentialForReading(path, stats, signal) {
	const isNamed = stats.isFIFO() && ownDescriptor(path, stats, []) === void 0;
	const awaitsWriter = isNamed && blockingOpens >= MAX_BLOCKING_OPENS;
	const blockingHandle = isNamed && !awaitsWriter ? await openWhenWriterComes(path, signal) : void 0;
	try {
		signal.throwIfAborted();
		return {
			handle: await open(path, O_RDONLY$1 | O_NONBLOCK).catch(orBorrow(path, stats, [0], signal)),
			awaitsWriter
		};
	} finally {
		await blockingHandle?.close();
	}
}
function orBorrow(path, stats, candidates, signal) {
	return (error) => {
		const fd = codeOf(error) === "ENXIO" || codeOf(error) === "EACCES" ? ownDescriptor(path, stats, candidates) : void 0;
		if (fd === void 0) throw error;
		return borrowDescriptor(fd, signal);
	};
}
async function openWhenWriterComes(path, signal) {
	let ownWriter;
	const stopListening = onAbort(signal, () => {
		try {
			ownWriter = openSync(path, O_RDWR$1 | O_NONBLOCK);
		} catch {}
	});
	blockingOpens++;
	try {
		return await open(path, O_RDONLY$1);
	} finally {
		blockingOpens--;
		stopListening();
		if (ownWriter !== void 0) closeSync(ownWriter);
	}
}
// src/io/read/readers.ts
const readers = /* @__PURE__ */ new Set();
const guarded = /* @__PURE__ */ new Set();
let withinSource;
function addReader(stats) {
	const reader = {
		stats,
		old: (withinSource?.getStore()?.find((one) => guarded.has(one) && isSameFile(one.stats, stats)))?.retain()
	};
	readers.add(reader);
	return reader;
}
function removeReader(reader) {
	readers.delete(reader);
	return reader.old?.release();
}
function readersOf(stats) {
	return [...readers].filter((reader) => isSameFile(stats, reader.stats));
}
async function readsFrom(feed, stats) {
	for (const origin of new Set(feed.origins)) {
		const other = await stat(origin).catch(ignore);
		if (other && isSameFile(stats, other)) return true;
	}
	return false;
}
function readingOld(feed, old) {
	withinSource ??= new (asyncHooks()).AsyncLocalStorage();
	const storage = withinSource;
	const files = [...storage.getStore() ?? [], old];
	guarded.add(old);
	function stop() {
		if (guarded.delete(old) && guarded.size === 0) storage.disable();
	}
	const pull = (want) => guarded.has(old) ? storage.run(files, () => feed.pull(want)) : feed.pull(want);
	return {
		feed: relay(feed, {
			pull,
			release: stop
		}),
		stop
	};
}
// src/io/read/read-loop.ts
const NEW_BUFFER_SIZE = 65536;
const REUSED_BUFFER_SIZE = 1048576;
function fileFeed(path, options = {}) {
	return new FileReader(path, options).feed;
}
function handleFeed(handle, options) {
	return new FileReader(options.path, options, handle).feed;
}
var FileReader = class {
	feed = new Feed(this);
	origin;
	signal;
	size;
	#stop = new AbortController();
	#chunkSize;
	#reused = [];
	#position;
	#end;
	#handle;
	#stats;
	#reader;
	#awaitsWriter = false;
	#nextChunk;
	#takenFromPipe = 0;
	#reads = 0;
	constructor(path, options, handle) {
		this.origin = path;
		this.signal = options.signal;
		this.#chunkSize = options.chunkSize;
		this.#position = options.start ?? 0;
		this.#end = options.end ?? 1e400;
		this.#handle = handle;
		if (handle && this.#end < 1e400) this.size = this.#end - this.#position;
	}
	get owned() {
		return !this.feed.borrowed;
	}
	async pull() {
		try {
			this.#handle ??= await this.#open();
			if (isSequential(this.#stats)) return await this.#readPipe(this.#handle);
			const chunk = await (this.#nextChunk ?? this.#read(this.#handle));
			if (chunk === null || this.feed.stopped) return null;
			this.#nextChunk = this.#read(this.#handle);
			this.#nextChunk.catch(ignore);
			return [chunk];
		} catch (error) {
			throw this.feed.stopped ? error : withPath(error, this.origin);
		}
	}
	interrupt(reason) {
		this.#stop.abort(reason);
	}
	async release() {
		if (this.#nextChunk) await settled(this.#nextChunk);
		const reader = this.#reader;
		if (reader) await this.#handle.close().finally(() => removeReader(reader));
	}
	async #open() {
		const path = this.origin;
		const found = await stat(path);
		if (found.isDirectory()) throw systemError("EISDIR", path);
		const { handle, awaitsWriter } = isSequential(found) ? await openSequentialForReading(path, found, this.#stop.signal) : {
			handle: await open(path, "r"),
			awaitsWriter: false
		};
		this.#handle = handle;
		this.#awaitsWriter = awaitsWriter;
		this.#reader = addReader(found);
		this.#stats = isSequential(found) ? found : this.#reader.old?.stats ?? await handle.stat();
		if (this.#stats.isFile() && this.#stats.size > 0) {
			this.#end = Math.min(this.#end, this.#stats.size);
			this.size = Math.max(this.#end - this.#position, 0);
		}
		return handle;
	}
	async #read(handle, retryBuffer) {
		if (this.#position >= this.#end) return null;
		const buffer = retryBuffer ?? this.#nextBuffer(this.#end - this.#position);
		const old = this.#reader?.old;
		const { bytesRead } = old ? { bytesRead: await old.read(handle, buffer, this.#position) } : await handle.read(buffer, 0, buffer.length, this.#position);
		if (old !== this.#reader?.old) return this.#read(handle, buffer);
		this.#position += bytesRead;
		if (bytesRead > 0) return this.#filledPart(buffer, 0, bytesRead);
		if (this.size === void 0) return null;
		if (this.#stats?.blocks === 0 && (await handle.stat()).size === this.#stats.size) return null;
		throw shrank(this.origin, this.#end, this.#position);
	}
	async #readPipe(handle) {
		if (this.#takenFromPipe >= this.#end) return null;
		const buffer = this.#nextBuffer(this.#end - this.#takenFromPipe);
		const bytesRead = await this.#poll(handle, buffer);
		const skipped = Math.max(this.#position - this.#takenFromPipe, 0);
		this.#takenFromPipe += bytesRead;
		if (bytesRead === 0) return null;
		return skipped < bytesRead ? [this.#filledPart(buffer, skipped, bytesRead)] : [];
	}
	async #poll(handle, buffer) {
		const { signal } = this.#stop;
		const attempt = () => handle.read(buffer, 0, buffer.length, null).catch((error) => {
			this.#awaitsWriter = false;
			throw error;
		});
		for (let tries = 1;; tries++) {
			const { bytesRead } = await whenReady(attempt, signal);
			if (bytesRead > 0) this.#awaitsWriter = false;
			if (!this.#awaitsWriter) return bytesRead;
			await pauseAfter(tries, signal);
		}
	}
	#nextBuffer(left) {
		if (!this.feed.borrowed) return allocate(Math.min(this.#chunkSize ?? NEW_BUFFER_SIZE, left));
		const size = Math.min(this.#chunkSize ?? REUSED_BUFFER_SIZE, left);
		const turn = this.#reads++ % 2;
		this.#reused[turn] ??= allocate(size);
		return this.#reused[turn].subarray(0, size);
	}
	#filledPart(buffer, start, end) {
		if (end - start === buffer.length) return buffer;
		return this.feed.borrowed ? buffer.subarray(start, end) : buffer.slice(start, end);
	}
};
function allocate(size) {
	const { buffer, byteOffset } = Buffer.allocUnsafeSlow(size);
	return new Uint8Array(buffer, byteOffset, size);
}
function shrank(path, expected, actual) {
	return new HeadraceError("ERR_SOURCE_CHANGED", `${path} was cut short while it was being read: it ended at byte ${actual}, not ${expected}. Read it again, or use follow() for a file that changes.`, {
		path,
		expected,
		actual
	});
}
// src/io/digest.ts
var Digest = class Digest {
	#settings;
	#hashers = /* @__PURE__ */ new Map();
	static start(settings) {
		return settings.algorithm || settings.integrity ? new Digest(settings) : void 0;
	}
	constructor(settings) {
		const { algorithm, integrity, pool } = settings;
		this.#settings = settings;
		for (const name of /* @__PURE__ */ new Set([algorithm, integrity?.algorithm])) if (name) this.#hashers.set(name, pool ? pool[createHasher](name) : localHasher(name));
	}
	update(bytes) {
		const pending = [...this.#hashers.values()].flatMap((hasher) => hasher.update(bytes) ?? []);
		if (pending.length > 0) return Promise.all(pending).then(() => {});
	}
	async finish(path) {
		const { algorithm, integrity } = this.#settings;
		const digests = /* @__PURE__ */ new Map();
		try {
			for (const [name, hasher] of this.#hashers) digests.set(name, await hasher.digest());
		} finally {
			await this.dispose();
		}
		const actual = digests.get(integrity?.algorithm);
		if (integrity && actual !== integrity.hex) throw mismatch(path, integrity, actual);
		return digests.get(algorithm);
	}
	async dispose() {
		await Promise.all([...this.#hashers.values()].map((hasher) => hasher.dispose()));
	}
};
function localHasher(algorithm) {
	const hash = crypto().createHash(algorithm);
	return {
		update: (bytes) => void hash.update(bytes),
		digest: async () => hash.digest("hex"),
		dispose: async () => {}
	};
}
function mismatch(path, { algorithm, hex }, actual) {
	return new HeadraceError("ERR_INTEGRITY", `The data for ${path} has the ${algorithm} ${actual}, not ${hex}, so it was not saved. It is damaged, or the integrity belongs to another version.`, {
		path,
		expected: hex,
		actual
	});
}
function checkAlgorithm(name, value) {
	const algorithm = commonName(check.string(name, value));
	if (digestSize(algorithm) > 0) return algorithm;
	throw badType(name, "a hash algorithm that this runtime has, such as \"sha256\"", value);
}
function parseIntegrity(value) {
	const text = check.string("integrity", value).trim();
	const [, name = "", separator, digest = ""] = /^(.+)([:-])([A-Za-z0-9+/]+={0,2})$/.exec(text) ?? [];
	const algorithm = commonName(name);
	const hex = separator === ":" ? digest.toLowerCase() : Buffer.from(digest, "base64").toString("hex");
	if (/^[0-9a-f]+$/.test(hex) && hex.length === digestSize(algorithm) * 2) return {
		algorithm,
		hex
	};
	throw badType("integrity", "a whole digest, as \"sha256-<base64>\" or \"sha256:<hex>\"", value);
}
function digestSize(algorithm) {
	try {
		return crypto().createHash(algorithm).digest().length;
	} catch {
		return 0;
	}
}
function commonName(algorithm) {
	return algorithm.toLowerCase().replace(/^sha-/, "sha");
}
// src/io/write-options.ts
function checkWriteOptions(options) {
	const signal = check.signal(options);
	const { exists = "replace", atomic = true, maxBytes = 1e400 } = options;
	const { durable, hash, integrity, pool, mode, onProgress } = options;
	if (pool !== void 0 && typeof pool?.[createHasher] !== "function") throw badType("pool", "a pool from @headrace/workers", pool);
	if (mode !== void 0 && check.integer("mode", mode) > 4095) throw new RangeError(`mode must be 0o7777 or less, but it is 0o${mode.toString(8)}.`);
	return {
		exists: check.choice("exists", exists, [
			"replace",
			"fail",
			"number"
		]),
		atomic: check.boolean("atomic", atomic),
		durable: durable === void 0 ? void 0 : check.boolean("durable", durable),
		algorithm: hash === void 0 ? void 0 : checkAlgorithm("hash", hash),
		integrity: integrity === void 0 ? void 0 : parseIntegrity(integrity),
		pool,
		mode,
		maxBytes: check.limit("maxBytes", maxBytes),
		onProgress: onProgress === void 0 ? void 0 : check.function("onProgress", onProgress),
		signal
	};
}
function refuseFsOptions(options) {
	const { flag, flags = flag, start, encoding } = options;
	if (flags !== void 0 || start !== void 0) throw new TypeError(`${flag !== void 0 ? "flag" : flags !== void 0 ? "flags" : "start"} is not an option. Use append(), writeAt() or exists: "fail".`);
	if (encoding !== void 0 && !/^utf-?8$/i.test(String(encoding))) throw new TypeError("encoding is not an option. Text is written as UTF-8, so pass bytes.");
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
function checkWriteCall(call, options) {
	const settings = checkWriteOptions(options);
	refuseFsOptions(options);
	check.supported(call, options, [
		...WRITE_OPTIONS,
		"start",
		"encoding"
	]);
	return settings;
}
// src/io/read/read-ahead.ts
const MAX_READ_AHEAD = 262144;
const MAX_TICKS = 8;
const TICK_MS = 3;
const TOO_SLOW = Symbol("too slow");
async function readAhead(input, limit = MAX_READ_AHEAD) {
	const chunks = [];
	const tooSlow = deferred();
	let timer;
	let next;
	let whole = false;
	try {
		for (let size = 0, ticks = 0;;) {
			next = input.pull();
			if (size > 0) timer ??= setInterval$1(() => ++ticks >= MAX_TICKS && tooSlow.resolve(TOO_SLOW), TICK_MS);
			const batch = await (timer && is.promise(next) ? Promise.race([next, tooSlow.promise]) : next);
			whole = batch === null;
			if (batch === null || batch === TOO_SLOW) break;
			if (size === 0 && !batch.some((item) => checkChunk(item).length > 0)) continue;
			if (!batch.every(isChunk)) break;
			size = batch.reduce((sum, chunk) => sum + chunk.length, size);
			if (Math.max(size, input.size ?? 0) > Math.min(limit, MAX_READ_AHEAD)) break;
			for (const chunk of batch) if (chunk.length > 0) chunks.push(input.keep(chunk));
		}
	} catch (error) {
		if (chunks.length === 0) throw error;
	} finally {
		clearInterval$1(timer);
	}
	if (is.promise(next)) next.catch(ignore);
	const ahead = [chunks, next ?? null];
	const pull = (want) => ahead.length > 0 ? ahead.shift() : input.pull(want);
	return {
		feed: relay(input, { pull }),
		whole
	};
}
function isChunk(item) {
	return typeof item === "string" || is.bytes(item);
}
// src/io/paths/folders.ts
async function withParents(path, durable, create) {
	try {
		return await create();
	} catch (error) {
		if (codeOf(error) !== "ENOENT") throw error;
	}
	await makeFolders(dirname(path), durable);
	return create();
}
const pendingDurableMkdirs = /* @__PURE__ */ new Set();
async function makeFolders(folder, durable) {
	const work = makeEach(missingFolders(folder), durable);
	if (durable) pendingDurableMkdirs.add(work);
	await work.finally(() => pendingDurableMkdirs.delete(work));
}
async function makeEach(missing, durable) {
	for (const folder of missing.toReversed()) {
		const recursive = !mayAccess("read", dirname(folder));
		await mkdir(folder, { recursive }).catch(tolerate("EEXIST"));
	}
	if (durable) for (const folder of missing) await sync(dirname(folder));
}
function missingFolders(folder) {
	const missing = [];
	for (let path = folder; path !== dirname(path); path = dirname(path)) {
		if (!mayAccess("read", path) || existsSync(path)) break;
		missing.push(path);
	}
	return missing;
}
async function syncFolder(folder) {
	if (pendingDurableMkdirs.size > 0) await Promise.allSettled(pendingDurableMkdirs);
	await sync(folder);
}
async function sync(folder) {
	const ignoreUnsupported = tolerate("EISDIR", "EPERM", "EACCES", "EINVAL", "ENOTSUP", "EBADF");
	const handle = await open(folder, "r").catch(ignoreUnsupported);
	try {
		await handle?.sync().catch(ignoreUnsupported);
	} finally {
		await handle?.close();
	}
}
// src/io/paths/free-name.ts
const MAX_NAME_BYTES = 255;
async function claimName(target, numbered, claim) {
	for (let number = 0;; number = nextFree(target.real, number + 1)) try {
		const claimed = await claim(withNumber(target.real, number));
		return {
			path: withNumber(target.path, number),
			claimed
		};
	} catch (error) {
		if (!numbered || codeOf(error) !== "EEXIST") throw error;
	}
}
const MAX_LINEAR_SEARCH = 32;
function nextFree(path, first) {
	const isFree = (number) => !lstatSync(withNumber(path, number), { throwIfNoEntry: false });
	let taken = first - 1;
	let step = 1;
	while (!isFree(taken + step)) {
		taken += step;
		if (taken >= MAX_LINEAR_SEARCH) step *= 2;
	}
	for (step /= 2; step >= 1; step /= 2) if (!isFree(taken + step)) taken += step;
	return taken + 1;
}
function withNumber(path, number) {
	if (number === 0) return path;
	const name = basename(path);
	const extension = /(?<=.)(\.tar)?\.[^.]{1,16}$/s.exec(name)?.[0] ?? "";
	const stem = [...name.slice(0, name.length - extension.length)];
	const ending = `_${number}${extension}`;
	while (Buffer.byteLength(stem.join("") + ending) > MAX_NAME_BYTES) stem.pop();
	return path.slice(0, -name.length) + stem.join("") + ending;
}
// src/io/commit/commit.ts
const NO_HARD_LINKS = [
	"EPERM",
	"ENOTSUP",
	"EOPNOTSUPP",
	"ENOSYS"
];
function unlessUnsupported(error) {
	tolerate("EPERM", "ENOTSUP", "ENOSYS")(error);
}
function isDurable(target, settings) {
	return settings.durable ?? target.stats !== void 0;
}
async function seal(handle, target, settings, tempStats) {
	const old = target.stats;
	try {
		const mode = old ? await takeOwner(handle, tempStats, old, settings) : settings.mode;
		if (mode !== void 0) await handle.chmod(mode).catch(unlessUnsupported);
		if (isDurable(target, settings)) await handle.sync();
		await handle.close();
	} catch (error) {
		throw withPath(error, target.path);
	}
}
async function takeOwner(handle, tempStats, old, { mode, modeGroup }) {
	try {
		if (tempStats?.uid !== old.uid || tempStats.gid !== old.gid) await handle.chown(old.uid, old.gid);
		return mode ?? old.mode & 4095;
	} catch {
		const { uid, gid } = await handle.stat();
		const hasGroup = gid === old.gid || await handle.chown(uid, old.gid).then(() => true, ignore);
		const inherited = mode ?? old.mode & 1023;
		return hasGroup || mode !== void 0 && (modeGroup ?? gid) === gid ? inherited : forAnotherGroup(inherited);
	}
}
function forAnotherGroup(mode) {
	const shared = mode >> 3 & mode & 7;
	return mode & -64 | shared << 3 | shared;
}
async function publish(tempPath, target, settings) {
	const { exists, signal } = settings;
	const move = exists === "replace" ? rename : renameIfFree;
	signal?.throwIfAborted();
	try {
		const { path } = await claimName(target, exists === "number", (to) => move(tempPath, to, signal));
		if (isDurable(target, settings)) await syncFolder(dirname(target.real));
		return path;
	} catch (error) {
		throw error === signal?.reason ? error : withPath(error, target.path);
	}
}
const RETRYABLE_CODES = [
	"EPERM",
	"EBUSY",
	"EACCES"
];
const RETRY_FOR_MS = 3e3;
async function rename(from, to, signal) {
	const deadline = performance.now() + RETRY_FOR_MS;
	for (let pause = 5;; pause = Math.min(pause * 2, 200)) {
		try {
			return await fs.rename(from, to);
		} catch (error) {
			if (!RETRYABLE_CODES.includes(codeOf(error) ?? "") || performance.now() > deadline) throw error;
		}
		await sleep(pause, signal);
	}
}
async function renameIfFree(from, to, signal) {
	try {
		await fs.link(from, to);
	} catch (error) {
		tolerate(...NO_HARD_LINKS)(error);
		await (await fs.open(to, "wx", 384)).close();
		return rename(from, to, signal).catch(async (failure) => {
			await fs.unlink(to).catch(ignore);
			throw failure;
		});
	}
	await fs.unlink(from).catch(ignore);
}
// src/system/proc.ts
function processStatus(pid) {
	const stat = ifPossible(() => readFileSync(`/proc/${pid}/stat`, "utf8"));
	const fields = stat?.slice(stat.lastIndexOf(")") + 2).split(" ");
	return fields && {
		start: fields[19],
		ended: fields[0] === "Z"
	};
}
function childrenOf(pid) {
	return (ifPossible(() => readdirSync(`/proc/${pid}/task`)) ?? []).flatMap((thread) => {
		return ifPossible(() => readFileSync(`/proc/${pid}/task/${thread}/children`, "utf8"))?.match(/\d+/g)?.map(Number) ?? [];
	});
}
function pathOfDescriptor(fd) {
	return mayInspectSystem() ? ifPossible(() => readlinkSync(`/proc/self/fd/${fd}`)) : void 0;
}
function positionOfDescriptor(fd) {
	if (!mayInspectSystem()) return;
	const position = ifPossible(() => readFileSync(`/proc/self/fdinfo/${fd}`, "utf8"))?.match(/^pos:\s*(\d+)/);
	return position ? Number(position[1]) : void 0;
}
function ifPossible(step) {
	try {
		return step();
	} catch {
		return;
	}
}
function ifReadable(path, step) {
	return mayAccess("read", path) ? ifPossible(step) : void 0;
}
// src/system/at-exit.ts
const callbacks = /* @__PURE__ */ new Set();
function atExit(callback) {
	if (callbacks.size === 0) listen("on");
	callbacks.add(callback);
	return () => {
		if (callbacks.delete(callback) && callbacks.size === 0) listen("off");
	};
}
function listen(method) {
	_process_default[method]("exit", runCallbacks);
	if (isDeno) _process_default[method]("uncaughtExceptionMonitor", runIfFatal);
}
function runIfFatal() {
	if (_process_default.listenerCount("uncaughtException") === 0) runCallbacks();
}
function runCallbacks() {
	for (const callback of callbacks) ifPossible(callback);
}
// src/io/locks/owner.ts
const TAG = /^([0-9a-f]{12})-([1-9]\d*)-(\d+)$/;
let ownTag;
function ownerTag() {
	ownTag ??= mayInspectSystem() ? `${pidScope()}-${_process_default.pid}-${processStatus(_process_default.pid)?.start ?? 0}` : `${crypto().randomBytes(6).toString("hex")}-${_process_default.pid}-0`;
	return ownTag;
}
function ownerState(tag) {
	if (tag === ownerTag()) return "alive";
	const [, scope, pid, start] = TAG.exec(tag) ?? [];
	if (!ownerTag().startsWith(`${scope}-`)) return "unknown";
	try {
		_process_default.kill(Number(pid), 0);
	} catch (error) {
		if (codeOf(error) === "ESRCH") return "dead";
	}
	const found = processStatus(Number(pid));
	if (found === void 0 || start === "0") return "unknown";
	return found.start === start && !found.ended ? "alive" : "dead";
}
function pidScope() {
	const boot = ifPossible(() => readFileSync("/proc/sys/kernel/random/boot_id", "utf8"));
	const container = ifPossible(() => readlinkSync("/proc/self/ns/pid"));
	return crypto().createHash("sha256").update(`${hostname()} ${boot} ${container}`).digest("hex").slice(0, 12);
}
// src/io/commit/temp-file.ts
const NAME = /^\.headrace-(.+)-[0-9a-f]{12}\.tmp$/;
const pendingPaths = /* @__PURE__ */ new Set();
let forgetExit = ignore;
function removePending() {
	for (const path of pendingPaths) ifPossible(() => unlinkSync(path));
}
var TempFile = class TempFile {
	path;
	static async create(folder, mode, durable) {
		await sweep(folder);
		const temp = new TempFile(folder);
		try {
			return {
				temp,
				handle: await withParents(temp.path, durable, () => open(temp.path, "wx+", mode))
			};
		} catch (error) {
			temp.forget();
			throw error;
		}
	}
	constructor(folder) {
		this.path = `${folder}${sep}.headrace-${ownerTag()}-${crypto().randomBytes(6).toString("hex")}.tmp`;
		if (pendingPaths.size === 0) forgetExit = atExit(removePending);
		pendingPaths.add(this.path);
	}
	forget() {
		if (pendingPaths.delete(this.path) && pendingPaths.size === 0) forgetExit();
	}
	async remove() {
		await unlink(this.path).catch(ignore);
		this.forget();
	}
};
function isTempName(name) {
	return NAME.test(name);
}
const FIRST_INTERVAL_MS = 250;
const MAX_INTERVAL_MS = 6e5;
const MAX_FOLDERS = 1e4;
const STALE_AFTER_MS$1 = 864e5;
const sweeps = /* @__PURE__ */ new Map();
async function sweep(folder) {
	const now = performance.now();
	const last = sweeps.get(folder);
	if (last && now - last.at < last.interval) return;
	if (sweeps.size >= MAX_FOLDERS) sweeps.clear();
	const interval = last ? Math.min(last.interval * 4, MAX_INTERVAL_MS) : FIRST_INTERVAL_MS;
	sweeps.set(folder, {
		at: now,
		interval
	});
	for (const name of await readdir(folder).catch(() => [])) {
		const owner = NAME.exec(name)?.[1];
		if (owner) await removeIfStale(`${folder}${sep}${name}`, owner).catch(ignore);
	}
}
async function removeIfStale(path, owner) {
	const state = ownerState(owner);
	if (state === "alive") return;
	if (state === "dead" || Math.abs(Date.now() - (await lstat(path)).mtimeMs) > STALE_AFTER_MS$1) await unlink(path);
}
// src/io/write/atomic.ts
async function openAtomic(target, settings) {
	const finalMode = settings.mode ?? target.stats?.mode;
	const mode = finalMode === void 0 ? 438 : finalMode & (target.stats?.mode ?? 511) & 384;
	const { temp, handle } = await TempFile.create(dirname(target.real), mode, settings.durable);
	let currentTarget = target;
	return {
		path: target.path,
		handle,
		temp,
		start: 0,
		inPlace: false,
		sequential: false,
		isDurable: () => isDurable(currentTarget, settings),
		async seal() {
			if (settings.exists !== "replace") return seal(handle, target, settings);
			const [stats, tempStats] = await Promise.all([lstat(target.real).catch(tolerate("ENOENT")), target.stats && handle.stat()]);
			if (stats?.isDirectory()) throw systemError("EISDIR", target.path);
			if (stats?.isFile()) currentTarget = {
				...target,
				stats
			};
			await seal(handle, currentTarget, settings, tempStats);
		},
		async commit() {
			const path = await publish(temp.path, currentTarget, settings);
			temp.forget();
			return path;
		},
		discard: () => temp.remove()
	};
}
// src/io/write/block-writer.ts
const BLOCK_SIZE$1 = 1048576;
const MAX_JOINED_TEXT = 16384;
const MIN_DIRECT_SIZE = 262144;
const SMALL_BLOCK = 65536;
const FLUSH_DELAY_MS = 25;
const EMPTY = Buffer.alloc(0);
var BlockWriter = class {
	queue;
	size;
	#maxBytes;
	#spareBuffers = [];
	#cursor;
	#text = "";
	#block = EMPTY;
	#blockPosition = 0;
	#filled = 0;
	#timer;
	constructor(queue, maxBytes) {
		this.queue = queue;
		this.#maxBytes = maxBytes;
		this.#cursor = this.size = queue.destination.start;
	}
	write(chunk) {
		if (this.queue.failure) throw this.queue.failure.error;
		if (this.#timer === void 0) this.#scheduleFlush();
		if (typeof chunk === "string") {
			this.#text += chunk;
			return this.#text.length < MAX_JOINED_TEXT ? void 0 : this.#putText(false);
		}
		if (chunk.length === 0) return;
		this.#putText(true);
		this.#cursor += chunk.length;
		return this.#putBytes(this.#cursor - chunk.length, chunk);
	}
	writeAt(position, chunk) {
		const cursor = this.seek(position);
		try {
			return this.write(typeof chunk === "string" ? Buffer.from(chunk) : chunk);
		} finally {
			this.#cursor = cursor;
		}
	}
	seek(position) {
		this.#putText(true);
		const cursor = this.#cursor;
		this.#cursor = position;
		return cursor;
	}
	truncate(size) {
		this.#cursor = Math.min(this.seek(0), size);
		this.#queueBlock();
		this.#checkLimit(size);
		this.size = size;
		return this.queue.add({
			bytes: EMPTY,
			position: size,
			size,
			weight: SMALL_BLOCK
		});
	}
	async flush(last = false) {
		this.#cancelFlush();
		this.#putText(last);
		this.#queueBlock();
		await this.queue.flush();
	}
	stop(reason) {
		this.#cancelFlush();
		return this.queue.fail(reason);
	}
	#putText(all) {
		const joined = this.#text;
		if (joined === "") return;
		const halfPair = !all && (joined.charCodeAt(joined.length - 1) & 64512) === 55296;
		const end = joined.length - (halfPair ? 1 : 0);
		const text = end === joined.length ? joined : joined.slice(0, end);
		this.#text = joined.slice(end);
		const position = this.#cursor;
		if (text.length >= MIN_DIRECT_SIZE) {
			const bytes = Buffer.from(text);
			this.#cursor += bytes.length;
			return this.#putBytes(position, bytes);
		}
		this.#makeRoom(position, text.length * 3);
		const count = this.#block.write(text, this.#filled);
		this.#cursor += count;
		return this.#addedToBlock(count);
	}
	#putBytes(position, bytes) {
		if (bytes.length < MIN_DIRECT_SIZE) {
			this.#makeRoom(position, bytes.length);
			this.#block.set(bytes, this.#filled);
			return this.#addedToBlock(bytes.length);
		}
		this.#queueBlock();
		this.#extendTo(position + bytes.length);
		return this.queue.add({
			bytes,
			position,
			size: this.size,
			weight: bytes.length
		});
	}
	#addedToBlock(count) {
		if (count > 0) this.#extendTo(this.#blockPosition + this.#filled + count);
		this.#filled += count;
		return this.queue.backpressure;
	}
	#makeRoom(position, count) {
		const full = this.#filled + count > BLOCK_SIZE$1;
		if (full || position !== this.#blockPosition + this.#filled) this.#queueBlock();
		if (this.#filled === 0) this.#blockPosition = position;
		const needed = this.#filled + count;
		if (needed <= this.#block.length) return;
		const size = full || needed > SMALL_BLOCK ? BLOCK_SIZE$1 : Math.max(needed, this.#block.length * 4);
		const larger = size === BLOCK_SIZE$1 && this.#spareBuffers.pop() || Buffer.allocUnsafe(size);
		this.#block.copy(larger, 0, 0, this.#filled);
		this.#block = larger;
	}
	#queueBlock() {
		if (this.#filled === 0) return;
		const block = this.#block;
		const bytes = block.subarray(0, this.#filled);
		const place = {
			position: this.#blockPosition,
			size: this.size
		};
		this.#filled = 0;
		if (bytes.length <= SMALL_BLOCK) {
			this.queue.add({
				...place,
				bytes: Buffer.from(bytes),
				weight: SMALL_BLOCK
			});
			return;
		}
		this.#block = EMPTY;
		const recycle = () => block.length === BLOCK_SIZE$1 && this.#spareBuffers.push(block);
		this.queue.add({
			...place,
			bytes,
			weight: block.length,
			recycle
		});
	}
	#extendTo(end) {
		this.#checkLimit(end);
		if (end > this.size) this.size = end;
	}
	#checkLimit(end) {
		const { start, path } = this.queue.destination;
		try {
			checkSize(end - start, this.#maxBytes, path);
		} catch (error) {
			this.stop(error);
			throw error;
		}
	}
	#scheduleFlush() {
		this.#timer = setTimeout$1(() => this.flush().catch(ignore), FLUSH_DELAY_MS).unref();
	}
	#cancelFlush() {
		clearTimeout$1(this.#timer);
		this.#timer = void 0;
	}
};
function checkSize(size, maxBytes, path) {
	if (size > maxBytes) throw tooManyBytes(`The data for ${path}`, maxBytes);
}
// src/io/handles/write-loop.ts
const MAX_WRITE_SIZE = 2 ** 30;
async function writeAll(handle, bytes, position, signal) {
	for (let done = 0; done < bytes.length;) {
		const length = Math.min(bytes.length - done, writeLimit(handle) ?? MAX_WRITE_SIZE);
		const at = position === null ? null : position + done;
		done += (await whenReady(() => handle.write(bytes, done, length, at), signal)).bytesWritten;
	}
}
function writeAllSync(fd, bytes, position, onWritten) {
	for (let done = 0; done < bytes.length;) {
		const length = Math.min(bytes.length - done, MAX_WRITE_SIZE);
		const count = writeSync(fd, bytes, done, length, position === null ? null : position + done);
		onWritten?.(count);
		done += count;
	}
}
// src/io/read/old-content.ts
const BLOCK_SIZE = 1048576;
const SHARE_OF_FREE_SPACE = .25;
var OldContent = class {
	stats;
	#target;
	#start;
	#mayFeedWrite;
	#end;
	#firstBlock = /* @__PURE__ */ new Uint8Array();
	#overflow;
	#file;
	#saving;
	#done = false;
	#failure;
	#users = 1;
	constructor(target, stats, start, mayFeedWrite = true) {
		this.#mayFeedWrite = mayFeedWrite;
		this.stats = stats;
		this.#target = target;
		this.#start = this.#end = start;
	}
	save(end, signal) {
		if (this.#done || end <= this.#end) return;
		this.#saving ??= this.#saveUpTo(end, signal).finally(() => {
			this.#saving = void 0;
		});
		return this.#saving.then(() => this.save(end, signal));
	}
	async read(file, buffer, position) {
		const { bytesRead } = await file.read(buffer, 0, buffer.length, position);
		if (this.#failure && position + buffer.length > this.#end) throw this.#notSaved("so it is lost");
		const from = Math.max(position, this.#start);
		const to = Math.min(position + buffer.length, this.#end);
		if (from >= to || from > position + bytesRead) return bytesRead;
		await this.#readSaved(buffer.subarray(from - position, to - position), from - this.#start);
		return Math.max(bytesRead, to - position);
	}
	retain() {
		this.#users++;
		return this;
	}
	async release() {
		if (--this.#users > 0) return;
		this.#done = true;
		await this.#saving?.catch(ignore);
		await Promise.allSettled([this.#file?.close(), this.#overflow?.handle.close()]);
		await this.#overflow?.temp.remove();
	}
	async #saveUpTo(end, signal) {
		try {
			this.#file ??= await open(this.#target.real, "r");
			const { size } = await this.#file.stat();
			const block = Buffer.allocUnsafe(Math.min(BLOCK_SIZE, Math.max(size - this.#end, 0)));
			while (this.#end < end && !this.#done) {
				signal?.throwIfAborted();
				const { bytesRead } = await this.#file.read(block, 0, block.length, this.#end);
				if (bytesRead > 0) await this.#store(block.subarray(0, bytesRead), Math.min(end, size));
				this.#end += bytesRead;
				this.#done ||= bytesRead === 0 || this.#end >= size;
			}
		} catch (error) {
			signal?.throwIfAborted();
			if (this.#mayFeedWrite && this.#users > 1) throw this.#notSaved("so the write was stopped", error);
			this.#failure = { error };
			this.#done = true;
		}
	}
	async #store(bytes, finalEnd) {
		const offset = this.#end - this.#start;
		if (offset === 0) {
			this.#firstBlock = new Uint8Array(bytes);
			return;
		}
		if (!this.#overflow) {
			if (!mayUseTempFolder()) throw new Error("There is no permission to use the temp folder.");
			const room = await usableSpaceIn(tmpdir());
			this.#overflow = {
				...await TempFile.create(tmpdir(), 384),
				room
			};
		}
		if (finalEnd - this.#start > this.#overflow.room) throw new Error("The temp folder has too little room.");
		await writeAll(this.#overflow.handle, bytes, offset - this.#firstBlock.length);
	}
	async #readSaved(part, offset) {
		const inMemory = this.#firstBlock.subarray(offset, offset + part.length);
		part.set(inMemory);
		for (let done = inMemory.length; done < part.length;) {
			const at = offset + done - this.#firstBlock.length;
			const { bytesRead } = await this.#overflow.handle.read(part, done, part.length - done, at);
			if (bytesRead === 0) throw this.#notSaved("so it is lost");
			done += bytesRead;
		}
	}
	#notSaved(outcome, cause = this.#failure?.error) {
		const { path } = this.#target;
		return new HeadraceError("ERR_SOURCE_CHANGED", `${path} is read while it is written in place. Its old content could not be kept in the temp folder, ${outcome}. Use an atomic write, or set TMPDIR to a folder with four times the file's size free.`, {
			path,
			cause
		});
	}
};
async function usableSpaceIn(folder) {
	if (!mayInspectSystem()) return 1e400;
	const { bavail, bsize } = await statfs(folder);
	return bavail * bsize * SHARE_OF_FREE_SPACE;
}
// src/io/write/in-place.ts
const { O_APPEND, O_CREAT: O_CREAT$1, O_EXCL, O_RDWR, O_TRUNC: O_TRUNC$1, O_WRONLY: O_WRONLY$1 } = constants$1;
async function openInPlace(target, settings, options) {
	const { real, stats } = target;
	const { signal } = settings;
	if (isSequential(stats)) {
		if (typeof options.position === "number") throw noPositions(target.path);
		return streamDestination(target, await openSequentialForWriting(real, stats, signal), false);
	}
	const durable = options.position === void 0 ? isDurable(target, settings) : settings.durable === true;
	const fd = redirectedOutput(target, options);
	if (fd !== void 0) return streamDestination(target, borrowDescriptor(fd, signal), durable);
	return openFile(target, settings, durable, options);
}
function noPositions(path) {
	return /* @__PURE__ */ new TypeError(`${path} is a pipe or a device, so it can only be written in order.`);
}
function redirectedOutput({ real, stats, special }, { position, callerDriven }) {
	if (!special || !stats?.isFile() || typeof position === "number") return void 0;
	if (callerDriven && stats.size === 0) return void 0;
	const fd = ownDescriptor(real, stats, [1, 2]);
	return fd === 1 || fd === 2 ? fd : void 0;
}
function streamDestination({ path }, handle, durable) {
	return {
		path,
		handle,
		start: 0,
		inPlace: true,
		sequential: true,
		async seal() {
			if (durable) await promisify(fsync)(handle.fd).catch(tolerate("EINVAL"));
			await handle.close();
		},
		commit: async () => path,
		async discard() {}
	};
}
async function openFile(target, settings, durable, options) {
	const { real, stats } = target;
	const { exists, mode } = settings;
	const { position, old } = options;
	const replaces = position === void 0 && stats?.isFile() === true;
	const flags = (settings.algorithm && position === void 0 ? O_RDWR : O_WRONLY$1) | (position === "end" ? O_APPEND : position === void 0 && !stats ? O_TRUNC$1 : 0) | O_CREAT$1 | (exists === "replace" ? 0 : O_EXCL);
	const { path, claimed: handle } = await claimName(target, exists === "number", (name) => withParents(name, durable, () => open(name, flags, mode ?? 438)));
	const setMode = async () => {
		if (mode !== void 0 && !target.special) await handle.chmod(mode);
	};
	if (stats) await setMode().catch((error) => handle.close().then(() => Promise.reject(error)));
	const ensureEmptied = replaces ? truncateOnce(handle, target, stats, options) : void 0;
	return {
		path: target.path,
		handle,
		start: typeof position === "number" ? position : 0,
		inPlace: true,
		sequential: position === "end",
		beforeChange: ensureEmptied ? (_end, signal) => ensureEmptied(signal) : old?.save.bind(old),
		async seal() {
			await ensureEmptied?.(settings.signal);
			await setMode();
			if (durable) await handle.sync().catch(tolerate("EINVAL"));
			await handle.close();
		},
		async commit() {
			if (durable && !stats) await syncFolder(dirname(real));
			return path;
		},
		async discard() {}
	};
}
function truncateOnce(handle, target, stats, { old, callerDriven }) {
	let isEmptied = false;
	return (signal) => {
		if (isEmptied) return;
		const saving = after(old?.save(1e400, signal), () => saveForReaders(target, stats, callerDriven === true, signal));
		return after(saving, () => {
			signal?.throwIfAborted();
			try {
				ftruncateSync(handle.fd, 0);
				isEmptied = true;
			} catch (error) {
				throw withPath(error, target.path);
			}
		});
	};
}
function saveForReaders(target, stats, mayBeSource, signal) {
	const readers = readersOf(stats).filter(({ old }) => !old);
	if (readers.length === 0) return;
	const old = new OldContent(target, stats, 0, mayBeSource);
	for (const reader of readers) reader.old = old.retain();
	return Promise.resolve(old.save(1e400, signal)).finally(() => old.release());
}
// src/io/write/write-queue.ts
const PIECE_SIZE = 4194304;
const MAX_WAITING_BYTES = 8388608;
var WriteQueue = class {
	failure;
	onFailure;
	isHashedInOrder = true;
	destination;
	#digest;
	#meter;
	#stop = new AbortController();
	#timeSlice = new TimeSlice();
	#waiting = [];
	#waitingBytes = 0;
	#inFlight;
	#repair;
	#sizeAfterRepair;
	#hashedUpTo;
	#preparing = void 0;
	#running;
	constructor(destination, digest, meter) {
		this.destination = destination;
		this.#digest = digest;
		this.#meter = meter;
		this.#hashedUpTo = destination.start;
	}
	add(block) {
		const mayOvertake = !this.destination.sequential && !this.#preparing;
		if (this.#waitingBytes >= MAX_WAITING_BYTES && mayOvertake) this.#overtake();
		if (this.failure) throw this.failure.error;
		const entry = Object.assign(block, deferred());
		entry.promise.catch(ignore);
		this.#waiting.push(entry);
		this.#waitingBytes += entry.weight;
		this.#running ??= this.#run();
		return entry.promise;
	}
	get backpressure() {
		return this.#waiting.length > 0 ? this.#inFlight?.promise : void 0;
	}
	async flush() {
		await Promise.all([this.#inFlight?.promise, this.#waiting.at(-1)?.promise]);
		if (this.failure) throw this.failure.error;
	}
	async fail(error) {
		if (!this.failure) {
			this.failure = { error };
			this.#stop.abort(error);
			for (const entry of this.#waiting.splice(0)) entry.reject(error);
			this.onFailure?.(error);
		}
		await this.#running;
	}
	async #run() {
		for (let entry = this.#dequeue(); entry; entry = this.#dequeue()) {
			this.#inFlight = entry;
			try {
				this.#preparing = this.#prepare(entry);
				if (this.#preparing) await this.#preparing;
				this.#preparing = void 0;
				await this.#write(entry);
				this.#repairOverlap(entry);
				entry.recycle?.();
				entry.resolve();
			} catch (error) {
				this.fail(error);
				entry.reject(this.failure.error);
			}
		}
		this.#inFlight = void 0;
		this.#running = void 0;
	}
	#dequeue() {
		const entry = this.#waiting.shift();
		this.#waitingBytes -= entry?.weight ?? 0;
		return entry;
	}
	#prepare({ bytes, position }) {
		const end = bytes.length === 0 ? 1e400 : position + bytes.length;
		return this.destination.beforeChange?.(end, this.#stop.signal);
	}
	async #write({ bytes, position, size }) {
		const { handle, path, sequential } = this.destination;
		const { signal } = this.#stop;
		if (this.#hashedUpTo !== position) this.isHashedInOrder = false;
		this.#hashedUpTo = position + bytes.length;
		if (bytes.length === 0) return this.#changeSync((fd) => ftruncateSync(fd, size));
		for (let at = 0; at < bytes.length; at += PIECE_SIZE) {
			const piece = bytes.length > PIECE_SIZE ? bytes.subarray(at, at + PIECE_SIZE) : bytes;
			const writing = writeAll(handle, piece, sequential ? null : position + at, signal);
			writing.catch(ignore);
			try {
				if (this.isHashedInOrder) await this.#digest?.update(piece);
			} finally {
				await writing.catch((error) => Promise.reject(signal.aborted ? error : withPath(error, path)));
			}
			if (this.#timeSlice.due()) await nextTurn();
			signal.throwIfAborted();
			this.#meter?.add(piece.length);
		}
	}
	#overtake() {
		this.isHashedInOrder = false;
		try {
			while (this.#waiting.length > 0) {
				const { bytes, position, size } = this.#waiting[0];
				if (this.#prepare(this.#waiting[0])?.catch(ignore)) return;
				this.#changeSync((fd) => bytes.length > 0 ? writeAllSync(fd, bytes, position) : ftruncateSync(fd, size));
				this.#noteOverlap(this.#waiting[0], this.#inFlight);
				const entry = this.#dequeue();
				entry.recycle?.();
				entry.resolve();
				this.#meter?.add(bytes.length);
			}
		} catch (error) {
			this.fail(error);
		}
	}
	#noteOverlap(later, inFlight) {
		const resizes = later.bytes.length === 0;
		const from = Math.max(later.position - inFlight.position, 0);
		const laterEnd = resizes ? 1e400 : later.position + later.bytes.length;
		const to = Math.min(laterEnd - inFlight.position, inFlight.bytes.length);
		if (resizes || this.#sizeAfterRepair !== void 0) this.#sizeAfterRepair = later.size;
		if (from >= to) return;
		this.#repair ??= new Uint8Array(inFlight.bytes);
		const shift = inFlight.position - later.position;
		if (resizes) this.#repair.fill(0, from);
		else this.#repair.set(later.bytes.subarray(from + shift, to + shift), from);
	}
	#repairOverlap(inFlight) {
		const repair = this.#repair;
		const size = this.#sizeAfterRepair;
		this.#repair = this.#sizeAfterRepair = void 0;
		if (repair) this.#changeSync((fd) => writeAllSync(fd, repair, inFlight.position));
		if (size !== void 0) this.#changeSync((fd) => ftruncateSync(fd, size));
	}
	#changeSync(change) {
		try {
			change(this.destination.handle.fd);
		} catch (error) {
			throw withPath(error, this.destination.path);
		}
	}
};
// src/io/write/output.ts
function isInPlace(target, settings, position) {
	return position !== void 0 || !settings.atomic || target.special;
}
function openDestination(target, settings, options) {
	return (isInPlace(target, settings, options.position) ? openInPlace : openAtomic)(target, settings, options);
}
var Output = class Output {
	destination;
	writer;
	meter;
	#settings;
	#digest;
	#hash;
	#sealing;
	#aborting;
	static async open(path, settings, open) {
		const { signal } = settings;
		signal?.throwIfAborted();
		const digest = Digest.start(settings);
		try {
			return new Output(await open(), settings, digest);
		} catch (error) {
			await digest?.dispose();
			throw signal?.aborted ? signal.reason : withPath(error, path);
		}
	}
	constructor(destination, settings, digest) {
		this.destination = destination;
		this.meter = settings.onProgress && new Meter(settings.onProgress);
		this.meter?.start();
		const queue = new WriteQueue(destination, digest, this.meter);
		this.writer = new BlockWriter(queue, settings.maxBytes);
		this.#settings = settings;
		this.#digest = digest;
	}
	seal() {
		this.#sealing ??= this.#seal();
		return this.#sealing;
	}
	async commit() {
		await this.seal();
		return this.finish(await this.destination.commit());
	}
	finish(path) {
		const written = {
			path,
			bytes: this.writer.size - this.destination.start
		};
		if (this.#hash !== void 0) written.hash = this.#hash;
		this.meter?.seek(written.bytes);
		this.meter?.finish();
		return written;
	}
	abort(reason) {
		this.#aborting ??= this.#abort(reason);
		return this.#aborting;
	}
	async #seal() {
		const { destination, writer } = this;
		await writer.flush(true);
		if (this.#digest && !writer.queue.isHashedInOrder) await this.#hashFromDisk();
		this.#hash = await this.#digest?.finish(destination.path);
		await destination.seal().catch((error) => Promise.reject(withPath(error, destination.path)));
	}
	async #hashFromDisk() {
		await this.#digest?.dispose();
		const digest = Digest.start(this.#settings);
		this.#digest = digest;
		const { handle, path, start } = this.destination;
		const content = handleFeed(handle, {
			path,
			start,
			end: this.writer.size
		});
		await each(content.borrow(), this.#settings.signal, (bytes) => {
			if (this.#aborting) throw this.writer.queue.failure.error;
			return digest.update(bytes);
		});
	}
	async #abort(reason) {
		this.writer.queue.onFailure = void 0;
		const cause = reason ?? new DOMException("The write was aborted.", "AbortError");
		const stopped = this.writer.stop(cause);
		await Promise.all([
			stopped,
			this.#digest?.dispose(),
			this.#sealing?.catch(ignore)
		]);
		await this.#digest?.dispose();
		await this.destination.handle.close().catch(ignore);
		await this.destination.discard();
	}
};
// src/io/write/save-feed.ts
async function saveFeed(feed, settings, { path, size, open, finish }) {
	const { signal } = settings;
	let output;
	try {
		output = await Output.open(path, settings, open);
		if (output.meter) output.meter.total = size;
		await writeChunks(feed, output, settings);
		return await finish(output);
	} catch (error) {
		const cause = signal?.aborted ? signal.reason : error;
		await Promise.all([feed.abort(cause), output?.abort(cause)]);
		throw error;
	}
}
function writeChunks(feed, { writer, meter, destination }, { maxBytes, signal }) {
	return consume(feed.borrow(), signal, async (stop) => {
		writer.queue.onFailure = (error) => feed.onAborted?.(error);
		const flush = () => unlessAborted(writer.flush(true), stop);
		try {
			for (let batch = await feed.pull(); batch; batch = await feed.pull()) {
				checkSize(feed.size ?? 0, maxBytes, destination.path);
				if (meter) meter.total ??= feed.size;
				for (let i = 0; i < batch.length; i++) {
					const waiting = writer.write(checkChunk(batch[i]));
					if (waiting) await unlessAborted(waiting, stop);
				}
				clearBatch(batch);
			}
		} catch (error) {
			if (destination.inPlace && !stop.aborted) await flush().catch(ignore);
			throw error;
		}
		await flush();
	});
}
// src/io/commit/place-link.ts
async function placeLink(text, target, settings) {
	const { exists } = settings;
	try {
		return (await claimName(target, exists === "number", (name) => symlink(text, name))).path;
	} catch (error) {
		if (exists !== "replace" || codeOf(error) !== "EEXIST") throw withPath(error, target.path);
	}
	const temp = new TempFile(dirname(target.real));
	try {
		await symlink(text, temp.path).catch((error) => Promise.reject(withPath(error, target.path)));
		return await publish(temp.path, target, settings);
	} finally {
		await temp.remove();
	}
}
// src/io/write/staging.ts
function stageFile(target, feed, settings, modified) {
	const { path, real } = target;
	return saveFeed(feed, settings, {
		path,
		open: () => openAtomic(target, settings),
		async finish(output) {
			const { handle, temp, isDurable } = output.destination;
			if (modified) await handle.utimes(modified, modified).catch(unlessUnsupported);
			await output.seal();
			return {
				temp,
				real,
				durable: isDurable(),
				written: output.finish(path)
			};
		}
	});
}
var Staging = class Staging {
	#settings;
	#temps = /* @__PURE__ */ new Set();
	#undoSteps = [];
	static async run(settings, work) {
		const staging = new Staging(settings);
		try {
			return await work(staging);
		} catch (error) {
			for (const step of staging.#undoSteps.reverse()) await (typeof step === "string" ? unlink(step) : step()).catch(ignore);
			throw error;
		} finally {
			for (const temp of staging.#temps) await temp.remove();
		}
	}
	constructor(settings) {
		this.#settings = settings;
	}
	async add(...file) {
		const staged = await stageFile(...file);
		this.#temps.add(staged.temp);
		return staged;
	}
	async commit(files, links = []) {
		const { exists, signal, durable } = this.#settings;
		const unsynced = {
			exists,
			signal,
			durable: false
		};
		const foldersToSync = /* @__PURE__ */ new Set();
		for (const file of files) {
			const { temp, real, written } = file;
			const target = {
				path: written.path,
				real,
				stats: void 0,
				special: false
			};
			written.path = await this.#place(target, () => publish(temp.path, target, unsynced));
			this.#temps.delete(temp);
			temp.forget();
			if (file.durable) foldersToSync.add(dirname(real));
		}
		for (const { target, text, modified } of links) {
			const path = await this.#place(target, () => placeLink(text, target, unsynced));
			await lutimes(this.#realPathOf(path, target), modified, modified).catch(ignore);
			if (durable ?? target.stats) foldersToSync.add(dirname(target.real));
		}
		for (const folder of foldersToSync) await syncFolder(folder);
		return files.map(({ written }) => written);
	}
	#place(target, move) {
		const { exists, signal } = this.#settings;
		return inTurn(target.path, signal, async () => {
			signal?.throwIfAborted();
			const restore = exists === "replace" ? await this.#backUp(target) : void 0;
			const path = await move();
			this.#undoSteps.push(restore ?? this.#realPathOf(path, target));
			return path;
		});
	}
	async #backUp({ path, real }) {
		try {
			if (!lstatSync(real, { throwIfNoEntry: false })) return void 0;
			const backup = new TempFile(dirname(real));
			this.#temps.add(backup);
			await link(real, backup.path).catch(tolerate(...NO_HARD_LINKS, "EMLINK"));
			return () => rename$1(backup.path, real);
		} catch (error) {
			throw withPath(error, path);
		}
	}
	#realPathOf(path, { real }) {
		return this.#settings.exists === "number" ? dirname(real) + sep + basename(path) : real;
	}
};
// src/files/read.ts
const MAX_CHUNK_SIZE = 2 ** 30;
function read(path, options = {}) {
	const file = checkPath("path", path);
	const signal = check.signal(options);
	check.supported("read", options, [
		"signal",
		"start",
		"end",
		"encoding"
	]);
	refuseEncoding(options);
	const { start = 0, end = 1e400, chunkSize } = options;
	check.limit("end", end, check.integer("start", start));
	if (chunkSize !== void 0) check.integer("chunkSize", chunkSize, 1);
	return flowOf(fileFeed(file, {
		start,
		end,
		chunkSize: chunkSize && Math.min(chunkSize, MAX_CHUNK_SIZE),
		signal
	}));
}
function refuseEncoding({ encoding }) {
	if (encoding === void 0 || encoding === null || /^utf-?8$/i.test(String(encoding))) return;
	throw new TypeError("encoding is not an option of read, which gives bytes. Pass it to what decodes them, such as lines() or parseCsv().");
}
// src/files/spool.ts
async function spool(data, options = {}) {
	const settings = checkWriteCall("spool", options);
	check.absent("spool", options, [
		"exists",
		"atomic",
		"durable"
	]);
	const dir = options.dir === void 0 ? void 0 : checkPath("dir", options.dir);
	const { signal, maxBytes } = settings;
	const input = toFeed(data, "data").borrow();
	const stopListening = onAbort(signal, (reason) => void input.abort(reason));
	try {
		const { feed, whole } = await readAhead(input, maxBytes);
		const save = () => spoolFeed(feed, settings, { dir });
		return await (whole ? descriptorLimit.run(save, signal) : save());
	} catch (error) {
		await input.abort(error);
		throw error;
	} finally {
		stopListening();
	}
}
async function spoolFeed(feed, settings, { dir = tmpdir(), name = dir } = {}) {
	const { temp, written } = await stageFile({
		path: name,
		real: `${absolutePath(dir)}/spool`,
		stats: void 0,
		special: false
	}, feed, {
		...settings,
		exists: "fail",
		mode: settings.mode ?? 384
	});
	const dispose = () => temp.remove();
	return {
		...written,
		path: temp.path,
		read: (options) => read(temp.path, options),
		dispose,
		[Symbol.asyncDispose]: dispose
	};
}
// src/io/locks/lock-folder.ts
const STALE_AFTER_MS = 2e4;
const HEARTBEAT_MS = 2e3;
const SUFFIX = ".headrace-lock";
const { O_CREAT, O_DIRECTORY = 0, O_NOFOLLOW = 0, O_RDONLY, O_TRUNC, O_WRONLY } = fs$1.constants;
function lockPathOf(file) {
	const name = [...basename(file)];
	while (Buffer.byteLength(name.join("")) > 200) name.pop();
	return `${dirname(file)}${sep}.${name.join("")}${SUFFIX}`;
}
function isLockName(name) {
	return name.startsWith(".") && name.endsWith(SUFFIX);
}
const TICKET_NAME = /^(waits|holds|commits|appends)-[0-9a-f]{12}-(.+)$/;
function ticketsIn(folder) {
	return fs$1.readdirSync(folder).flatMap((name) => {
		const [, kind, rest] = TICKET_NAME.exec(name) ?? [];
		const [owner, ...details] = rest?.split("+") ?? [];
		return owner ? [{
			path: folder + sep + name,
			kind,
			owner,
			details
		}] : [];
	});
}
function isAlive({ owner, path }, now = Date.now) {
	const state = ownerState(owner);
	if (state !== "unknown") return state === "alive";
	const touched = fs$1.statSync(path, { throwIfNoEntry: false })?.mtimeMs;
	return touched !== void 0 && Math.abs(now() - touched) < 2e4;
}
var Ticket = class {
	#folder;
	#id = `${crypto().randomBytes(6).toString("hex")}-${ownerTag()}`;
	#cancelExitHook = atExit(() => this.remove());
	#path = "";
	#heartbeat;
	constructor(folder) {
		this.#folder = folder;
	}
	place(kind, details = []) {
		makeFolder(this.#folder);
		this.#path = [this.#pathOf(kind), ...details].join("+");
		fs$1.closeSync(fs$1.openSync(this.#path, O_WRONLY | O_CREAT | O_TRUNC | O_NOFOLLOW));
	}
	changeTo(kind) {
		fs$1.renameSync(this.#path, this.#pathOf(kind));
		this.#path = this.#pathOf(kind);
	}
	keepAlive() {
		this.#heartbeat = setInterval(() => ifPossible(() => this.#touch()), HEARTBEAT_MS).unref();
	}
	isPlaced() {
		return fs$1.existsSync(this.#path);
	}
	otherKinds() {
		const kinds = /* @__PURE__ */ new Set();
		const now = () => fs$1.statSync(this.#path).mtimeMs;
		for (const ticket of ticketsIn(this.#folder)) {
			if (ticket.path === this.#path) continue;
			if (isAlive(ticket, now)) kinds.add(ticket.kind);
			else ifPossible(() => fs$1.unlinkSync(ticket.path));
		}
		return kinds;
	}
	remove() {
		clearInterval(this.#heartbeat);
		this.#cancelExitHook();
		if (this.#path) ifPossible(() => fs$1.unlinkSync(this.#path));
		ifPossible(() => fs$1.rmdirSync(this.#folder));
	}
	#pathOf(kind) {
		return `${this.#folder}${sep}${kind}-${this.#id}`;
	}
	#touch() {
		const fd = fs$1.openSync(this.#path, O_WRONLY | O_NOFOLLOW);
		ifPossible(() => fs$1.writeSync(fd, "."));
		fs$1.closeSync(fd);
	}
};
function makeFolder(folder) {
	try {
		fs$1.mkdirSync(folder);
	} catch (error) {
		tolerate("EEXIST")(error);
		return;
	}
	ifPossible(() => {
		const { uid, gid, mode } = fs$1.statSync(dirname(folder));
		const fd = fs$1.openSync(folder, O_RDONLY | O_DIRECTORY | O_NOFOLLOW);
		ifPossible(() => fs$1.fchownSync(fd, -1, gid));
		ifPossible(() => fs$1.fchownSync(fd, uid, gid));
		ifPossible(() => fs$1.fchmodSync(fd, mode & 1535 | (mode & 73) << 2 | 448));
		fs$1.closeSync(fd);
	});
}
function evictIfDead(folder) {
	const removeIfEmpty = () => {
		fs$1.rmdirSync(folder);
		return true;
	};
	if (ifPossible(removeIfEmpty)) return true;
	try {
		const { ino } = fs$1.lstatSync(folder);
		const tickets = ticketsIn(folder);
		if (tickets.length === 0 || tickets.some((ticket) => isAlive(ticket))) return false;
		fs$1.renameSync(folder, `${dirname(folder)}${sep}.stale-${ino}${SUFFIX}`);
		return true;
	} catch (error) {
		tolerate("ENOENT", "ENOTEMPTY", "EEXIST", "EACCES", "EPERM")(error);
		return codeOf(error) === "ENOENT";
	}
}
// src/io/locks/lock.ts
const MAX_PAUSE_MS = 16;
const COLLISION_GRACE_MS = 2e3;
async function acquireLock(lockPath, options) {
	const { timeout, signal, path, durable } = options;
	signal?.throwIfAborted();
	const ticket = new Ticket(lockPath);
	const deadline = performance.now() + timeout;
	try {
		if (!existsSync(dirname(lockPath))) await makeFolders(dirname(lockPath), durable);
		for (let letsOthersFirst = timeout > 0;; letsOthersFirst = false) {
			const outcome = tryAcquire(ticket, lockPath, letsOthersFirst);
			if (outcome === "acquired") break;
			const limit = outcome === "busy" ? deadline : deadline + COLLISION_GRACE_MS;
			if (outcome !== "yielded" && performance.now() >= limit) throw lockedError(lockPath, options);
			await sleep(outcome === "yielded" ? MAX_PAUSE_MS : Math.random() * MAX_PAUSE_MS, signal);
		}
	} catch (error) {
		ticket.remove();
		throw error === signal?.reason ? error : withPath(error, path);
	}
	ticket.keepAlive();
	return {
		confirm() {
			if (ticket.isPlaced()) return;
			const message = `The lock on ${path} was removed or taken over while this process held it, so nothing was written. Try again.`;
			throw new HeadraceError("ERR_LOCKED", message, { path });
		},
		release: async () => ticket.remove()
	};
}
function tryAcquire(ticket, folder, letsOthersFirst) {
	try {
		ticket.place("waits");
		const others = ticket.otherKinds();
		if (others.has("holds")) return "busy";
		if (letsOthersFirst && others.has("waits")) return "yielded";
		ticket.changeTo("holds");
		if (!ticket.otherKinds().has("holds")) return "acquired";
		ticket.changeTo("waits");
		return "collided";
	} catch (error) {
		if (error.syscall === "mkdir") throw error;
		if (codeOf(error) === "ENOENT") return "collided";
		if (codeOf(error) === "EACCES") return evictIfDead(folder) ? "collided" : "busy";
		throw error;
	}
}
function lockedError(lockPath, { path, timeout }) {
	const waited = timeout > 0 ? `was still in use after ${timeout} ms` : "is in use";
	return new HeadraceError("ERR_LOCKED", `${path} ${waited}: another call or process holds its lock, ${lockPath}. ${timeout > 0 ? "Try again later, or raise lockTimeout" : "Wait for it to finish"}. A lock frees itself when its process ends, or ${STALE_AFTER_MS / 1e3} seconds later if that ran on another machine or in another container.`, { path });
}
// src/io/write/shared-progress.ts
function reportTo(meter) {
	let counted = 0;
	return ({ bytes }) => {
		meter.add(bytes - counted);
		counted = bytes;
	};
}
// src/io/paths/containment.ts
function segmentsOf(path) {
	return path.split(/[/\\]/).filter((segment) => segment !== "" && segment !== ".");
}
function mayEscape(name) {
	const unsafe = _process_default.platform === "win32" ? /[\0:]|^[. ]+$/ : /\0|^\.\.$/;
	return segmentsOf(name).some((segment) => unsafe.test(segment));
}
function pathBelow(folder, path) {
	const below = relative(folder, path);
	return below.split(sep, 1)[0] === ".." || isAbsolute(below) ? void 0 : below;
}
// src/files/tree/path-filter.ts
const MATCH_OPTIONS = {
	dot: true,
	posix: true,
	windows: false,
	flags: "s"
};
var PathFilter = class {
	#patterns;
	#wanted;
	#ignored;
	#scopes;
	constructor({ glob, ignore }) {
		const globs = checkPatterns("glob", glob);
		const ignored = checkPatterns("ignore", ignore);
		const negated = ignored.find(isNegated);
		if (negated !== void 0) throw new TypeError(`ignore cannot take back a match, as ${describe(negated)} would. Say what to keep with glob.`);
		const wanted = globs.filter((pattern) => !isNegated(pattern));
		ignored.push(...globs.filter(isNegated).map((pattern) => pattern.slice(1)));
		const everything = wanted.length === 0 && (glob === void 0 || globs.length > 0);
		this.#patterns = {
			wanted: everything ? void 0 : wanted,
			ignored: ignored.length === 0 ? void 0 : ignored
		};
		this.#scopes = wanted.map(scopeOf);
	}
	async compile() {
		const { wanted, ignored } = this.#patterns;
		if (!wanted && !ignored) return;
		const { default: picomatch } = await import("picomatch");
		this.#wanted = wanted && picomatch(wanted, MATCH_OPTIONS);
		this.#ignored = ignored && picomatch(ignored, MATCH_OPTIONS);
	}
	ignores(relativePath, isFolder) {
		return this.#ignored !== void 0 && matches(this.#ignored, relativePath, isFolder);
	}
	wants(relativePath, isFolder) {
		return this.#wanted === void 0 || matches(this.#wanted, relativePath, isFolder);
	}
	reaches(relativePath) {
		if (this.#wanted === void 0) return true;
		const names = relativePath.split("/");
		return this.#scopes.some(({ base, depth }) => names.length <= depth && base.every((name, i) => i >= names.length || name === names[i]));
	}
};
function matches(matcher, relativePath, isFolder) {
	return matcher(relativePath) || isFolder && matcher(`${relativePath}/`);
}
function scopeOf(pattern) {
	if (/[(|]/.test(pattern)) return {
		base: [],
		depth: 1e400
	};
	const folders = pattern.replace(/^(\.\/)+/, "").split("/").slice(0, -1);
	const wildcardIndex = folders.findIndex((name) => !/^[\p{L}\p{N} ._-]+$/u.test(name));
	return {
		base: wildcardIndex === -1 ? folders : folders.slice(0, wildcardIndex),
		depth: pattern.includes("**") ? 1e400 : folders.length
	};
}
function isNegated(pattern) {
	return pattern.startsWith("!") && !pattern.startsWith("!(");
}
function checkPatterns(name, value) {
	if (value === void 0) return [];
	return (Array.isArray(value) ? value : [value]).map((pattern) => {
		if (typeof pattern !== "string" || pattern === "" || pattern === "!") throw badType(name, "a glob pattern or an array of them", pattern);
		if (/^!?(\/|\.\.(\/|$))/.test(pattern)) throw badType(name, "relative to the folder, and inside it", pattern);
		return pattern;
	});
}
// src/files/tree/walk.ts
function walk(dir, options = {}) {
	const feed = walkFeed(checkPath("dir", dir), options);
	check.supported("walk", options, [
		"signal",
		"glob",
		"ignore"
	]);
	return flowOf(feed);
}
function walkFeed(dir, options) {
	return new Feed(new Walker(dir, options));
}
const MAX_BATCH = 1024;
var Walker = class {
	signal;
	#filter;
	#directories;
	#followSymlinks;
	#controller = new AbortController();
	#stack;
	constructor(dir, options) {
		this.signal = check.signal(options);
		const { directories = false, followSymlinks = false } = options;
		this.#filter = new PathFilter(options);
		this.#directories = check.boolean("directories", directories);
		this.#followSymlinks = check.boolean("followSymlinks", followSymlinks);
		this.#stack = [{
			path: dir,
			prefix: ""
		}];
	}
	pull(_want, out) {
		for (let step = 0; step < MAX_BATCH; step++) {
			const folder = this.#stack.at(-1);
			if (!folder) return null;
			if (!folder.children) return out.length > 0 ? out : this.#read(folder).then(() => out);
			const child = folder.children.pop();
			if (child) this.#visit(child, out);
			else this.#stack.pop();
		}
		return out;
	}
	interrupt(reason) {
		this.#controller.abort(reason);
	}
	#visit(entry, out) {
		const { path, relativePath, type } = entry;
		if (this.#filter.ignores(relativePath, type === "directory")) return;
		if (this.#yields(entry)) out.push(entry);
		if (this.#enters(entry)) this.#stack.push({
			path,
			prefix: `${relativePath}/`
		});
	}
	#yields({ relativePath, type }) {
		const isFolder = type === "directory";
		return (this.#directories || !isFolder) && this.#filter.wants(relativePath, isFolder);
	}
	#enters({ relativePath, type }) {
		return type === "directory" && this.#filter.reaches(relativePath);
	}
	async #read(folder) {
		const { signal } = this.#controller;
		if (folder.prefix === "") await this.#filter.compile();
		const start = prefixOf(folder.path);
		const children = [];
		const dirents = (await this.#list(folder)).sort((a, b) => byCodePoint(b.name, a.name));
		const duplicates = duplicateNames(dirents);
		for (const dirent of dirents) {
			const { name } = dirent;
			if (isTempName(name) || isLockName(name)) continue;
			const child = {
				path: start + name,
				relativePath: folder.prefix + name,
				type: typeOf$1(dirent)
			};
			if (mayBeGarbled(name)) await this.#checkName(child, duplicates.has(name));
			if (this.#followSymlinks && child.type === "symlink") await this.#follow(child);
			if (signal.aborted) break;
			children.push(child);
		}
		folder.children = children;
	}
	async #list(folder) {
		const { path } = folder;
		try {
			if (this.#followSymlinks) {
				const stats = await stat(path);
				if (this.#isOnStack(stats)) return [];
				folder.id = fileId(stats);
			}
			return await descriptorLimit.run(() => readdir(path, { withFileTypes: true }), this.#controller.signal);
		} catch (error) {
			if (folder.prefix !== "" && GONE.has(codeOf(error))) return [];
			throw withPath(error, path);
		}
	}
	async #follow(link) {
		try {
			const stats = await stat(link.path);
			if (!this.#isOnStack(stats)) link.type = typeOf$1(stats);
		} catch (error) {
			if (!(GONE.has(codeOf(error)) || codeOf(error) === "ELOOP") && !this.#filter.ignores(link.relativePath, true)) throw withPath(error, link.path);
		}
	}
	async #checkName(entry, isDuplicate) {
		const { path, relativePath, type } = entry;
		if (this.#filter.ignores(relativePath, type === "directory")) return;
		if (!this.#yields(entry) && !this.#enters(entry)) return;
		if (!isDuplicate && await lstat(path).catch(ignore)) return;
		throw notUtf8(path, `The name of ${path}`, "Rename it, or leave it out with ignore.");
	}
	#isOnStack(stats) {
		const id = fileId(stats);
		return this.#stack.some((folder) => folder.id === id);
	}
};
function duplicateNames(dirents) {
	const repeated = dirents.filter(({ name }, index) => name === dirents[index + 1]?.name);
	return new Set(repeated.map(({ name }) => name));
}
const GONE = /* @__PURE__ */ new Set(["ENOENT", "ENOTDIR"]);
function typeOf$1(entry) {
	if (entry.isFile()) return "file";
	if (entry.isDirectory()) return "directory";
	return entry.isSymbolicLink() ? "symlink" : "other";
}
function byCodePoint(a, b) {
	const shared = Math.min(a.length, b.length);
	for (let i = 0; i < shared; i++) if (a.charCodeAt(i) !== b.charCodeAt(i)) return a.codePointAt(i) - b.codePointAt(i);
	return a.length - b.length;
}
// src/archive/errors.ts
function entryError(code, name, problem, details = {}) {
	return new HeadraceError(code, `The entry ${describe(name)} ${problem}`, {
		...details,
		path: name
	});
}
function unsafePath(name, problem) {
	return entryError("ERR_UNSAFE_PATH", name, `${problem}. Do not trust this archive.`);
}
const DAMAGED = "The archive is damaged: get a fresh copy.";
// src/archive/disk-reader.ts
const SMALL_CONTENT = 262144;
const SLOW_MS$1 = 2;
const OPEN_FLAGS = fs$1.constants.O_RDONLY | (fs$1.constants.O_NONBLOCK ?? 0);
const direct = () => ({
	open: fs$1.openSync,
	fstat: fs$1.fstatSync,
	read: fs$1.readSync,
	close: fs$1.closeSync,
	stat: fs$1.statSync,
	lstat: fs$1.lstatSync,
	readlink: fs$1.readlinkSync
});
const pooled = () => ({
	open: promisify(fs$1.open),
	fstat: promisify(fs$1.fstat),
	read: (...args) => new Promise((resolve, reject) => {
		fs$1.read(...args, (error, count) => error ? reject(error) : resolve(count));
	}),
	close: promisify(fs$1.close),
	stat: fs$1.promises.stat,
	lstat: fs$1.promises.lstat,
	readlink: fs$1.promises.readlink
});
var DiskReader = class {
	#direct = direct();
	#pooled = pooled();
	#isQuick = false;
	async read(path, type) {
		const calls = this.#isQuick ? this.#direct : this.#pooled;
		const start = performance.now();
		try {
			if (type === "file") return await readFile(calls, path);
			if (type === "symlink") return await readLink(calls, path);
			const stats = await calls.stat(path);
			if (!stats.isDirectory()) throw changedType(path, "folder");
			return {
				stats,
				bytes: /* @__PURE__ */ new Uint8Array(0)
			};
		} catch (error) {
			throw withPath(error, path);
		} finally {
			this.#isQuick = performance.now() - start < SLOW_MS$1;
		}
	}
};
async function readFile(calls, path) {
	const fd = await calls.open(path, OPEN_FLAGS);
	try {
		const stats = await calls.fstat(fd);
		if (!stats.isFile()) throw changedType(path, "file");
		if (stats.size > 262144) return {
			stats,
			bytes: void 0
		};
		const buffer = new Uint8Array(stats.size + 1);
		let filled = 0;
		let count;
		do {
			count = await calls.read(fd, buffer, filled, buffer.length - filled, filled);
			filled += count;
		} while (count > 0 && filled < stats.size);
		return {
			stats,
			bytes: buffer.subarray(0, filled)
		};
	} finally {
		await calls.close(fd);
	}
}
async function readLink(calls, path) {
	const stats = await calls.lstat(path);
	if (!stats.isSymbolicLink()) throw changedType(path, "symlink");
	const bytes = await calls.readlink(path, { encoding: "buffer" });
	if (!isUtf8(bytes)) throw notUtf8(path, `The target of ${path}`, "Leave the link out with ignore.");
	return {
		stats,
		bytes: new Uint8Array(bytes)
	};
}
function changedType(path, type) {
	return entryError("ERR_SOURCE_CHANGED", path, `is no longer a ${type}. Try again once nothing writes to its folder.`);
}
// src/archive/entry-name.ts
const MAX_PATH_LENGTH = 4096;
const ABSOLUTE = /^(?:[/\\]|[a-z]:[/\\])/i;
function normalizeName(stored) {
	const name = segmentsOf(stored).join("/");
	if (isUnsafe(stored, name)) throw unsafeName(stored);
	return name;
}
function normalizeUnixName(stored, link) {
	const name = systemSegmentsOf(stored).join("/");
	if (!isUnsafe(stored, name)) return name;
	throw link === void 0 ? unsafeName(stored) : unsafeLink(link, "hard link", stored);
}
function isUnsafe(stored, normalized) {
	return ABSOLUTE.test(stored) && normalized !== "" || mayEscape(normalized);
}
function systemSegmentsOf(path) {
	if (sep !== "/") return segmentsOf(path);
	return path.split("/").filter((segment) => segment !== "" && segment !== ".");
}
function parentOf(name) {
	return name.slice(0, Math.max(name.lastIndexOf("/"), 0));
}
function linkSegments(name, target, depth) {
	const staysInside = (segments) => {
		const ups = segments.lastIndexOf("..") + 1;
		const fits = (segment, index) => index < ups ? segment === ".." : !mayEscape(segment);
		return ups <= depth && segments.every(fits);
	};
	const segments = systemSegmentsOf(target);
	if (target !== "" && !ABSOLUTE.test(target) && staysInside(segments) && staysInside(segmentsOf(target))) return segments;
	throw unsafeLink(name, "symlink", target);
}
function unsafeName(stored) {
	return unsafePath(stored, "has a name that could lead outside the folder");
}
function unsafeLink(name, kind, target) {
	return unsafePath(name, `is a ${kind} to ${describe(target)}, which could lead outside the folder`);
}
// src/archive/new-entry.ts
const MODE_BITS = 4095;
const TYPES = [
	"file",
	"directory",
	"symlink"
];
var EntryChecker = class {
	#taken = /* @__PURE__ */ new Map();
	check(entry) {
		if (typeof entry !== "object" || entry === null) throw badType("An entry", "an object such as { name, data }, or one from walk()", entry);
		const given = entry;
		const { data, size, target, modified, mode } = given;
		const name = check.string("An entry's name", given.name ?? given.relativePath);
		const field = (key) => `The ${key} of the entry ${describe(name)}`;
		const type = typeOf(entry, name);
		if (type !== "symlink" && target !== void 0) throw badType(field("type"), "\"symlink\", since it has a target", type);
		const normalized = checkName(name);
		this.#reserve(normalized, type);
		const keepsBackslash = given.name === void 0 && name.includes("\\");
		const isOnDisk = given.path !== void 0 && data === void 0;
		return {
			name: (keepsBackslash ? name : normalized) + (type === "directory" ? "/" : ""),
			type,
			path: isOnDisk ? check.string(field("path"), given.path) : void 0,
			size: size === void 0 ? size : check.integer(field("size"), size),
			target: target === void 0 ? target : check.string(field("target"), target),
			modifiedAt: modified === void 0 ? modified : checkTime(field("modified"), modified),
			mode: mode === void 0 ? mode : check.integer(field("mode"), mode) & MODE_BITS
		};
	}
	#reserve(name, type) {
		const earlier = this.#taken.get(name);
		if (earlier === "implied" && type !== "directory") throw nameClash(name, `a folder and a ${type}`);
		if (earlier && earlier !== "implied") throw nameClash(name, "two entries");
		this.#taken.set(name, type);
		for (let folder = parentOf(name); folder !== ""; folder = parentOf(folder)) {
			const found = this.#taken.get(folder);
			if (found === "directory" || found === "implied") return;
			if (found) throw nameClash(folder, `a folder and a ${found}`);
			this.#taken.set(folder, "implied");
		}
	}
};
function typeOf(entry, name) {
	if (entry.type === "other") throw entryError("ERR_UNSUPPORTED", name, "is a socket, a named pipe or a device. Leave it out with filter.");
	if (entry.type !== void 0) return check.choice(`The type of the entry ${describe(name)}`, entry.type, TYPES);
	if (entry.target !== void 0) return "symlink";
	return name.endsWith("/") ? "directory" : "file";
}
function checkName(name) {
	if (name.length >= 4096) throw entryError("ERR_LIMIT", name, `has a name of ${MAX_PATH_LENGTH} characters or more. Give it a shorter one.`, { limit: MAX_PATH_LENGTH });
	if (/\p{Surrogate}/u.test(name)) throw entryError("ERR_ENCODING", name, "has half a character in its name. Mend the name with toWellFormed().");
	try {
		if (segmentsOf(name).length > 0) return normalizeName(name);
	} catch {}
	throw entryError("ERR_UNSAFE_PATH", name, "needs a name inside the archive: a relative path without \"..\", such as \"a/b.txt\".");
}
function checkTime(field, date) {
	if (kindOf(date) === "Date" && !Number.isNaN(date.getTime())) return date.getTime();
	throw badType(field, "a valid Date", date);
}
function nameClash(name, owners) {
	return /* @__PURE__ */ new TypeError(`The name ${describe(name)} is given to ${owners} in the archive. Rename one, or leave it out.`);
}
// src/archive/pack.ts
function pack(entries, format) {
	if (typeof entries === "string") throw badType("entries", "a list or a stream of entries, such as walk(dir)", entries);
	return flowOf(new Packer(entries, format).feed);
}
const DEFAULT_MODES = {
	file: 420,
	directory: 493,
	symlink: 511
};
var Packer = class {
	feed;
	#input;
	#format;
	#checker = new EntryChecker();
	#disk = new DiskReader();
	#waiting = /* @__PURE__ */ new Map();
	#releases = [];
	constructor(entries, format) {
		this.#input = toFeed(entries, "entries");
		this.#format = format;
		this.feed = generate((signal) => this.#write(signal), { owned: true }, [this.#input]);
		if (Array.isArray(entries) || entries instanceof Set) for (const entry of entries) this.#claimEarly(entry?.data);
	}
	#claimEarly(data) {
		if (!isSource(data)) return;
		try {
			if (!this.#waiting.has(data)) this.#waiting.set(data, this.feed.adopt(toFeed(data)));
		} catch {}
	}
	async *#write(signal) {
		const entries = this.#openEach(signal);
		try {
			yield* this.#format.write(entries);
		} finally {
			await entries.return();
		}
	}
	async *#openEach(signal) {
		const now = Date.now();
		for (let batch = await this.#input.pull(1); batch; batch = await this.#input.pull(1)) try {
			yield await this.#open(batch[0], now, signal);
		} finally {
			while (this.#releases.length > 0) await this.#releases.pop()();
		}
	}
	async #open(given, now, signal) {
		const data = given?.data;
		const claimed = isSource(data) ? this.#claim(data) : void 0;
		const entry = this.#checker.check(given);
		const { name, type, path, target } = entry;
		let { modifiedAt, mode } = entry;
		let opened;
		if (path !== void 0 && target === void 0) {
			const { stats, bytes } = await this.#disk.read(path, type);
			modifiedAt ??= Math.floor(stats.mtimeMs);
			mode ??= stats.mode & MODE_BITS;
			const size = type === "file" ? stats.size : void 0;
			opened = bytes ? whole(name, bytes, size) : await this.#openLarge(name, path, stats.size);
		} else if (target !== void 0) opened = whole(name, new TextEncoder().encode(target), void 0);
		else {
			const source = typeof data === "function" ? data() : data === void 0 ? "" : data;
			const bytes = smallBytes(source);
			const feed = () => claimed ?? this.#claim(source, `The data of the entry ${describe(name)}`);
			opened = bytes ? whole(name, bytes, entry.size) : await this.#openData(entry, toBytes(feed()), signal);
		}
		checkContent(entry, opened.content);
		return {
			name,
			type,
			modifiedAt: modifiedAt ?? now,
			mode: mode ?? DEFAULT_MODES[type],
			...opened
		};
	}
	#claim(data, label = "An entry's data") {
		const feed = this.#waiting.get(data) ?? toFeed(data, label);
		this.#waiting.delete(data);
		return this.#adopt(feed);
	}
	#adopt(feed) {
		this.#releases.push(() => feed.abort(void 0).then(() => this.feed.removeInput(feed)));
		return this.feed.adopt(feed);
	}
	async #openLarge(name, path, size) {
		const handle = await open(path, "r");
		this.#releases.push(() => handle.close());
		return {
			size,
			content: sizeChecked(name, [], this.#adopt(handleFeed(handle, {
				path,
				chunkSize: SMALL_CONTENT
			})), size)
		};
	}
	async #openData(entry, data, signal) {
		const { name, type } = entry;
		const feed = this.#adopt(data);
		const head = [];
		for (let length = 0; length <= SMALL_CONTENT;) {
			const batch = await feed.pull();
			if (!batch) return whole(name, joinBytes(head), entry.size);
			for (const chunk of batch) {
				head.push(feed.keep(chunk));
				length += chunk.length;
			}
		}
		const size = entry.size ?? feed.size;
		const content = sizeChecked(name, head, feed, size);
		if (size !== void 0 || !this.#format.needsSize || type !== "file") return {
			size,
			content
		};
		const saved = await spoolFeed(content, checkWriteOptions({
			signal,
			durable: false
		}));
		this.#releases.push(saved.dispose);
		const again = this.#adopt(fileFeed(saved.path, { chunkSize: SMALL_CONTENT }));
		return {
			size: saved.bytes,
			content: again
		};
	}
};
function isSource(data) {
	return typeof data === "object" && data !== null && !asBytes(data);
}
function smallBytes(data) {
	if (typeof data === "string") return data.length * 3 <= 262144 ? new TextEncoder().encode(data) : void 0;
	const bytes = asBytes(data);
	return bytes && bytes.length <= 262144 ? new Uint8Array(bytes) : void 0;
}
function whole(name, content, expected) {
	const size = content.length;
	if (expected !== void 0 && size !== expected) throw wrongSize(name, expected, size);
	return {
		size,
		content
	};
}
function sizeChecked(name, head, rest, size) {
	let length = 0;
	function count(batch) {
		for (const chunk of batch) length += chunk.length;
		if (size !== void 0 && length > size) throw wrongSize(name, size, length);
		return batch;
	}
	async function* batches() {
		yield count(head.splice(0));
		for await (const batch of batchesOf(rest)) yield count(batch.map((chunk) => rest.keep(chunk)));
		if (size !== void 0 && length < size) throw wrongSize(name, size, length);
	}
	return generate(batches, { owned: true });
}
function checkContent({ name, type }, content) {
	if (type === "file") return;
	const bytes = content instanceof Uint8Array ? content : void 0;
	if (type === "directory") {
		if (bytes?.length === 0) return;
		throw new TypeError(`The entry ${describe(name)} is a folder, so it cannot have data.`);
	}
	if (bytes && bytes.length > 0 && bytes.length <= 4096 && !bytes.includes(0)) return;
	throw new TypeError(`The entry ${describe(name)} is a symlink, so it needs a target: a path of 1 to ${MAX_PATH_LENGTH} bytes.`);
}
function wrongSize(name, expected, actual) {
	return entryError("ERR_SOURCE_CHANGED", name, `is ${actual > expected ? "longer" : "shorter"} than the ${expected} bytes that were expected. Try again once nothing writes to it, or correct its size.`, {
		expected,
		actual
	});
}
// src/archive/limits.ts
function checkLimits(options) {
	const { maxBytes = 64 * 2 ** 30, maxEntries = 25e4 } = options;
	return {
		maxBytes: check.limit("maxBytes", maxBytes),
		maxEntries: check.limit("maxEntries", maxEntries)
	};
}
function checkUnpackedSize(bytes, { maxBytes }) {
	if (bytes > maxBytes) throw tooManyBytes("The archive's content", maxBytes);
}
// src/archive/small-file.ts
const SLOW_MS = 2;
const PAUSE_FACTOR = 20;
var SmallFileWriter = class {
	#previousMs = 0;
	#pausedUntil = 0;
	get isDiskQuick() {
		return performance.now() >= this.#pausedUntil;
	}
	write(path, bytes, mode, modified) {
		const start = performance.now();
		const fd = openSync(path, "wx", mode ?? 438);
		try {
			writeAllSync(fd, bytes, 0);
			ifSupported(() => futimesSync(fd, modified, modified));
			if (mode !== void 0) ifSupported(() => fchmodSync(fd, mode));
		} finally {
			closeSync(fd);
		}
		const end = performance.now();
		if (Math.min(end - start, this.#previousMs) > SLOW_MS) this.#pausedUntil = end + PAUSE_FACTOR * (end - start + this.#previousMs);
		this.#previousMs = end - start;
	}
};
function ifSupported(change) {
	try {
		change();
	} catch (error) {
		unlessUnsupported(error);
	}
}
// src/archive/entry-stager.ts
const CANNOT_LINK = [
	...NO_HARD_LINKS,
	"EMLINK",
	"EXDEV"
];
var EntryStager = class {
	#extraction;
	#files = /* @__PURE__ */ new Map();
	#symlinks = /* @__PURE__ */ new Map();
	#smallFiles = new SmallFileWriter();
	#swept = /* @__PURE__ */ new Set();
	#stagedBytes = 0;
	constructor(extraction) {
		this.#extraction = extraction;
	}
	async add(header, content, signal) {
		const { name, type, target } = header;
		if (type === "file") await this.#addFile(header, content, signal);
		else if (type === "directory") await this.#extraction.folder.subfolder(parentOf(name));
		else if (type === "symlink") await this.#addSymlink(header, target ?? await flowOf(toFeed(content)).text());
	}
	async addHardLinks() {
		const { manifest, settings } = this.#extraction;
		for (const [header, original] of manifest.originals) {
			settings.signal?.throwIfAborted();
			if (!manifest.entries.has(header)) continue;
			const symlink = this.#symlinks.get(original);
			if (symlink) await this.#addSymlink(header, symlink.text);
			else await this.#addHardLink(header, original);
		}
	}
	async commit() {
		const { manifest, staging } = this.#extraction;
		const files = [];
		const symlinks = [];
		for (const header of manifest.entries) {
			const file = this.#files.get(header);
			if (file) files.push(file);
			else symlinks.push(this.#symlinks.get(header));
		}
		const written = await staging.commit(files, symlinks);
		for (const header of manifest.entries) this.#files.delete(header);
		return written;
	}
	async removeLeftovers() {
		for (const { temp } of this.#files.values()) await temp.remove();
	}
	async #addFile(header, content, signal) {
		const { staging, folder, meter, settings } = this.#extraction;
		const modified = new Date(header.modifiedAt);
		const target = await folder.targetOf(header.name, settings.exists);
		this.#stagedBytes += header.size;
		if (content instanceof Uint8Array && this.#canWriteDirectly(target)) {
			const { path, real } = target;
			const temp = new TempFile(dirname(real));
			try {
				this.#smallFiles.write(temp.path, content, header.mode, modified);
			} catch (error) {
				await temp.remove();
				throw withPath(error, path);
			}
			const written = {
				path,
				bytes: content.length
			};
			this.#files.set(header, {
				temp,
				real,
				durable: false,
				written
			});
			meter?.add(content.length);
		} else {
			const feed = content instanceof Uint8Array ? toFeed(content) : content;
			this.#swept.add(dirname(target.real));
			const onProgress = meter && reportTo(meter);
			const forFile = {
				...settings,
				mode: header.mode,
				signal,
				onProgress
			};
			this.#files.set(header, await staging.add(target, feed, forFile, modified));
		}
	}
	#canWriteDirectly({ real, stats }) {
		const { folder, settings } = this.#extraction;
		if (stats || settings.durable || settings.algorithm) return false;
		const parent = dirname(real);
		return (folder.isNew(parent) || this.#swept.has(parent)) && this.#smallFiles.isDiskQuick;
	}
	async #addSymlink(header, text) {
		const { folder, settings } = this.#extraction;
		await folder.checkLink(header.name, text);
		const target = await folder.targetOf(header.name, settings.exists);
		this.#symlinks.set(header, {
			target,
			text,
			modified: new Date(header.modifiedAt)
		});
	}
	async #addHardLink(header, original) {
		const { folder, settings } = this.#extraction;
		const file = this.#files.get(original);
		const target = await folder.targetOf(header.name, settings.exists);
		const temp = new TempFile(dirname(target.real));
		try {
			await fs.link(file.temp.path, temp.path);
		} catch (error) {
			temp.forget();
			if (!CANNOT_LINK.includes(codeOf(error) ?? "")) throw withPath(error, target.path);
			checkUnpackedSize(this.#stagedBytes + original.size, settings);
			const copy = {
				...original,
				name: header.name
			};
			await this.#addFile(copy, fileFeed(file.temp.path), settings.signal);
			this.#files.set(header, this.#files.get(copy)).delete(copy);
			return;
		}
		const durable = isDurable(target, settings);
		const written = {
			...file.written,
			path: target.path
		};
		this.#files.set(header, {
			temp,
			real: target.real,
			durable,
			written
		});
		if (durable && !file.durable) await syncFolder(temp.path);
	}
};
// src/archive/manifest.ts
var Manifest = class {
	folders = /* @__PURE__ */ new Map();
	entries = /* @__PURE__ */ new Set();
	originals = /* @__PURE__ */ new Map();
	#settings;
	#latestByName = /* @__PURE__ */ new Map();
	constructor(settings) {
		this.#settings = settings;
	}
	add(header) {
		const { name, type } = header;
		const { maxEntries } = this.#settings;
		if (name.length > 4096) throw entryError("ERR_LIMIT", name, `has a name of over ${MAX_PATH_LENGTH} characters. Leave it out with filter.`, { limit: MAX_PATH_LENGTH });
		for (let up = parentOf(name); up !== "" && !this.folders.has(up); up = parentOf(up)) {
			this.folders.set(up, void 0);
			this.#checkFolderClash(up);
		}
		if (type === "directory") this.folders.set(parentOf(name), header);
		else this.#addFileOrLink(header);
		if (this.folders.size + this.#latestByName.size > maxEntries) throw tooManyEntries(maxEntries);
	}
	#addFileOrLink(header) {
		const { name } = header;
		const { exists } = this.#settings;
		const earlier = this.#latestByName.get(name);
		if (header.type === "hardlink") this.originals.set(header, this.#originalOf(header));
		if (earlier && exists === "fail") throw systemError("EEXIST", name);
		if (earlier && exists === "replace") {
			if (name.includes("�")) throw undecodable(name);
			this.entries.delete(earlier);
		}
		this.entries.add(header);
		this.#latestByName.set(name, header);
		if (this.folders.has(name)) this.#checkFolderClash(name);
	}
	#originalOf({ name, target }) {
		const named = this.#latestByName.get(target);
		if (named) return this.originals.get(named) ?? named;
		throw entryError("ERR_UNSAFE_PATH", name, `is a hard link to ${describe(target)}, which is not among the files extracted before it. With filter, keep both or leave both out.`);
	}
	#checkFolderClash(name) {
		const header = this.#latestByName.get(name);
		const type = header && (this.originals.get(header) ?? header).type;
		if (type === "symlink") throw unsafePath(name, "is a symlink that other entries lead through");
		if (type !== "file" || this.#settings.exists === "number") return;
		throw entryError("ERR_PARSE", name, "is a file, and the archive also has a folder of that name. Leave one of them out with filter, or pass { exists: \"number\" } to give the file another name.");
	}
};
function undecodable(name) {
	return entryError("ERR_ENCODING", name, "has a name that could not be decoded, and would replace another that reads the same. Pass the encoding of the names, or { exists: \"number\" } to keep both.");
}
function tooManyEntries(limit) {
	return new HeadraceError("ERR_LIMIT", `With the folders that they lie in, the archive's entries are more than the limit of ${limit}. Raise maxEntries to allow it.`, { limit });
}
// src/archive/output-folder.ts
const MAX_NAME_LENGTH = 255;
var OutputFolder = class {
	#dir;
	#headers;
	#subfolders = /* @__PURE__ */ new Map();
	#made = /* @__PURE__ */ new Map();
	#prefix;
	#root = "";
	constructor(dir, headers) {
		this.#dir = dir;
		this.#prefix = prefixOf(dir);
		this.#headers = headers;
	}
	async open() {
		for (const path of missingFolders(this.#dir).reverse()) this.#made.set(path, void 0);
		await makeFolders(this.#dir, false);
		this.#root = await realPathToBe(this.#dir);
		if (!(await stat(this.#root)).isDirectory()) throw systemError("EEXIST", this.#dir);
	}
	async subfolder(name) {
		if (name === "") return this.#root;
		if (!this.#subfolders.has(name)) this.#subfolders.set(name, this.#makeSubfolder(name));
		return this.#subfolders.get(name);
	}
	isNew(real) {
		return this.#made.has(real);
	}
	async targetOf(name, exists) {
		const path = this.#pathOf(name);
		const real = await this.#realPathOf(name);
		const found = exists === "number" || this.isNew(dirname(real)) ? void 0 : lookUp(real, path);
		if (found && exists === "fail") throw systemError("EEXIST", path);
		if (found?.isDirectory()) throw systemError("EISDIR", path);
		if (found?.isSymbolicLink()) await this.#resolveInside(name, real);
		return {
			path,
			real,
			stats: found?.isFile() ? found : void 0,
			special: false
		};
	}
	async checkLink(name, text) {
		let path = await this.subfolder(parentOf(name));
		const depth = pathBelow(this.#root, path).split(sep).filter(Boolean).length;
		for (const segment of linkSegments(name, text, depth)) {
			if (segment.length > MAX_NAME_LENGTH) return;
			path = await this.#resolveInside(name, join(path, segment));
			if (path === void 0) return;
		}
	}
	async sync() {
		const parents = new Set([...this.#made.keys()].map((path) => dirname(path)));
		for (const parent of parents) await syncFolder(parent);
	}
	async setTimesAndModes() {
		for (const [path, name] of [...this.#made].reverse()) {
			const header = name && this.#headers.get(name);
			if (!header) continue;
			const modified = new Date(header.modifiedAt);
			await utimes(path, modified, modified).catch(unlessUnsupported);
			if (header.mode !== void 0) await chmod(path, header.mode).catch(unlessUnsupported);
		}
	}
	async undo() {
		for (const [path] of [...this.#made].reverse()) await rmdir(path).catch(ignore);
	}
	async #makeSubfolder(name) {
		await void 0;
		const path = await this.#realPathOf(name);
		try {
			await mkdir(path, { mode: (this.#headers.get(name)?.mode ?? 511) | 448 });
			this.#made.set(path, name);
			return path;
		} catch (error) {
			const real = codeOf(error) === "EEXIST" ? await this.#resolveInside(name, path) : void 0;
			if (real !== void 0 && (await stat(real)).isDirectory()) return real;
			throw withPath(error, this.#pathOf(name));
		}
	}
	#pathOf(name) {
		return this.#prefix + (sep === "/" ? name : name.replaceAll("/", sep));
	}
	async #realPathOf(name) {
		const parent = await this.subfolder(parentOf(name));
		return (parent.endsWith(sep) ? parent : parent + sep) + basename(name);
	}
	async #resolveInside(name, path) {
		const real = await realpath(path).catch(tolerate("ENOENT", "ENOTDIR", "ELOOP"));
		if (real === void 0 || pathBelow(this.#root, real) !== void 0) return real;
		throw entryError("ERR_UNSAFE_PATH", name, `${`leads outside the folder, through the symlink ${JSON.stringify(path)}.`} Extract to a folder without that link.`);
	}
};
function lookUp(real, path) {
	try {
		return lstatSync(real, { throwIfNoEntry: false });
	} catch (error) {
		throw withPath(error, path);
	}
}
// src/archive/extract.ts
const CONCURRENCY = 8;
async function extract({ headers, contentOf }, dir, settings) {
	const { durable, signal } = settings;
	const manifest = new Manifest(settings);
	const listed = Array.isArray(headers) ? await checkAll(headers, manifest, settings) : void 0;
	const meter = settings.onProgress && new Meter(settings.onProgress, { total: listed?.size });
	const folder = new OutputFolder(dir, manifest.folders);
	try {
		meter?.start();
		const written = await Staging.run(settings, async (staging) => {
			const stager = new EntryStager({
				staging,
				folder,
				manifest,
				meter,
				settings
			});
			try {
				await folder.open();
				if (listed) await stageListed(listed.headers, contentOf, stager, signal);
				else await stageStreamed(from(headers), contentOf, stager, manifest, settings);
				await stager.addHardLinks();
				if (durable) await folder.sync();
				return await stager.commit();
			} finally {
				await stager.removeLeftovers();
			}
		});
		await folder.setTimesAndModes();
		meter?.finish();
		return written;
	} catch (error) {
		await folder.undo();
		throw error;
	}
}
async function stageListed(headers, contentOf, stager, signal) {
	const controller = new AbortController();
	const stopListening = onAbort(signal, (reason) => controller.abort(reason));
	async function stage(header) {
		try {
			await stager.add(header, await take(header, contentOf), controller.signal);
		} catch (error) {
			controller.abort(error);
			throw error;
		}
	}
	await from(headers).forEach(stage, {
		concurrency: CONCURRENCY,
		signal
	}).finally(stopListening);
}
async function stageStreamed(headers, contentOf, stager, manifest, settings) {
	const { signal } = settings;
	let size = 0;
	await headers.map(async (header) => {
		manifest.add(header);
		if (header.type === "file") size += header.size;
		checkUnpackedSize(size, settings);
		const content = await take(header, contentOf);
		return content instanceof Feed ? stager.add(header, content, signal) : {
			header,
			content
		};
	}).forEach(async (small) => small && stager.add(small.header, small.content, signal), {
		concurrency: CONCURRENCY,
		signal
	});
}
async function take(header, contentOf) {
	const { name, type, size } = header;
	if (type === "directory" || type === "hardlink") return /* @__PURE__ */ new Uint8Array(0);
	if (type === "symlink" && size > 4096) throw unsafePath(name, "is too long for a symlink");
	const feed = contentOf(header);
	if (size > 262144) return feed;
	const bytes = Buffer.allocUnsafe(size);
	let filled = 0;
	feed.borrow();
	for (let batch = await feed.pull(); batch; batch = await feed.pull()) for (const chunk of batch) {
		bytes.set(chunk, filled);
		filled += chunk.length;
	}
	return bytes.subarray(0, filled);
}
async function checkAll(all, manifest, settings) {
	const timeSlice = new TimeSlice();
	for (const header of all) {
		manifest.add(header);
		if (timeSlice.due()) await nextTurn();
		settings.signal?.throwIfAborted();
	}
	const headers = all.filter((one) => one.type === "directory" || manifest.entries.has(one));
	const size = headers.reduce((sum, { type, size }) => sum + (type === "file" ? size : 0), 0);
	checkUnpackedSize(size, settings);
	return {
		headers,
		size
	};
}
// src/archive/entry.ts
function entryOf(header, read) {
	const { name, type, size, modifiedAt, mode = type === "directory" ? 493 : 420 } = header;
	return {
		name,
		type,
		size,
		modified: new Date(modifiedAt),
		mode,
		read
	};
}
export { DAMAGED, Digest, OUTPUT_CHUNK, OldContent, Output, PathFilter, SMALL_CONTENT, Staging, Ticket, WRITE_OPTIONS, _process_default, absolutePath, acquireLock, atExit, checkAlgorithm, checkFormat, checkLimits, checkPath, checkSize, checkUnpackedSize, checkWriteCall, checkWriteOptions, childProcess, childrenOf, codeOf, countFinishedTurns, crypto, decodeWith, decompress, decompressFeed, descriptorLimit, entryError, entryOf, envIfAllowed, extract, fileFeed, fileId, handleFeed, hasZstd, ifPossible, ifReadable, inTurn, inUpdateTurn, inflateFeed, isAlive, isBun, isDeno, isInPlace, isNotUtf8Error, isSameFile, isSequential, isTempName, lastTurn, lockPathOf, makeFolders, mayAccess, mayEscape, mayInspectSystem, mayUseTempFolder, missingFolders, net, noPositions, normalizeName, normalizeUnixName, notUtf8, openDestination, pack, parseIntegrity, pathBelow, pathIn, pathOfDescriptor, placeLink, positionOfDescriptor, prefixOf, processStatus, publish, read, readAhead, readersOf, readingOld, readsFrom, realPathToBe, refuseFsOptions, reportTo, saveFeed, seal, segmentsOf, spool, spoolFeed, streams, syncFolder, systemError, textOf, ticketsIn, tolerate, unlessUnsupported, unsafePath, walk, walkFeed, watchWorkingFolder, withParents, withPath, writeAll, writeAllSync, zlib, zlibEngine, zstd, zstdUnsupported };

//# sourceMappingURL=shared.js.map