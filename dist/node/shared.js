import { Clock, Feed, MOST_ITEMS, Meter, Notifier, Semaphore, after, badType, check, checkChunk, consume, createHasher, deferred, describe, discard, each, flowOf, generate, ignore, is, isHighSurrogate, joinBytes, nextTurn, onAbort, relay, settled, sleep, toFeed, tooManyBytes, unlessAborted } from "../core/internal/index.js";
import { ChunkQueue, CompressedInput, Inflater, WINDOW } from "../core/internal/protocols.js";
import { Buffer } from "node:buffer";
import { HeadraceError } from "../core/index.js";
import { constants, hostname, tmpdir } from "node:os";
import fs, { lstat, mkdir, open, readdir, readlink, realpath, stat, statfs, symlink, unlink } from "node:fs/promises";
import { closeSync, constants as constants$1, existsSync, fchmodSync, fchownSync, fstatSync, fsync, ftruncateSync, lstatSync, mkdirSync, openSync, read as read$1, readFileSync, readdirSync, readlinkSync, realpathSync, renameSync, rmdirSync, statSync, unlinkSync, write, writeSync } from "node:fs";
import { basename, dirname, isAbsolute, join, normalize, resolve, sep } from "node:path";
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
// src/compression/inflate/find-place.ts
const WORK_PER_TURN = 131072;
const MOST_WORK = 1e8;
async function* findPlace(inflater, bytes, checkpoints, fromStart) {
	let work = 0;
	let nextPause = WORK_PER_TURN;
	function* fits(first) {
		for (let index = first; index < checkpoints.length; index++) {
			const { input, output } = checkpoints[index];
			const previous = index > first ? checkpoints[index - 1] : void 0;
			if (previous) inflater.write(bytes.subarray(previous.input, input));
			let size = 0;
			for (let pause = "has output"; pause === "has output";) {
				const before = inflater.position;
				pause = inflater.run();
				const { length } = inflater.take();
				size += length;
				const read = pause === "needs input" ? input - (previous?.input ?? 0) : 0;
				work += 1 + length + Math.max(inflater.position - before >> 3, read);
				if (work >= nextPause) yield;
				if (pause === "damaged" || pause === "ended") return false;
			}
			if (previous && size !== output - previous.output) return false;
		}
		return true;
	}
	let bit = 0;
	for (let first = 0; first < (fromStart ? 1 : checkpoints.length - 1); first++) {
		const head = bytes.subarray(0, checkpoints[first].input);
		for (const end = fromStart ? 1 : head.length * 8; bit < end && work < MOST_WORK; bit++) {
			inflater.seek(head, bit);
			const trial = fits(first);
			let step = trial.next();
			for (; !step.done; step = trial.next()) {
				nextPause = work + WORK_PER_TURN;
				await nextTurn();
				yield [];
			}
			if (step.value) return true;
		}
	}
	return false;
}
// src/compression/inflate/tail.ts
var Tail = class {
	total = 0;
	#capacity;
	#ring = /* @__PURE__ */ new Uint8Array(0);
	constructor(capacity) {
		this.#capacity = capacity;
	}
	get start() {
		return Math.max(this.total - this.#capacity, 0);
	}
	add(bytes) {
		const capacity = this.#capacity;
		const kept = bytes.length > capacity ? bytes.subarray(-capacity) : bytes;
		this.total += bytes.length;
		this.#grow(this.total);
		const at = (this.total - kept.length) % capacity;
		this.#ring.set(kept.subarray(0, capacity - at), at);
		if (at + kept.length > capacity) this.#ring.set(kept.subarray(capacity - at));
	}
	copyTo(other) {
		other.total = this.total;
		other.#grow(this.#ring.length);
		other.#ring.set(this.#ring);
	}
	bytes() {
		if (this.start === 0) return this.#ring.subarray(0, this.total);
		const at = this.total % this.#capacity;
		return joinBytes([this.#ring.subarray(at), this.#ring.subarray(0, at)]);
	}
	#grow(needed) {
		if (this.#ring.length >= Math.min(needed, this.#capacity)) return;
		const ring = Buffer.allocUnsafeSlow(Math.min(needed * 4, this.#capacity));
		ring.set(this.#ring);
		this.#ring = ring;
	}
};
// src/compression/inflate/zlib-stream.ts
const OUTPUT_CHUNK = 262144;
const INPUT_PIECE = 262144;
async function* decodeWith(decoder, input, recorder) {
	const { offset } = input;
	const output = new ChunkQueue(() => decoder.resume());
	const closed = new Promise((resolve) => decoder.once("close", resolve));
	const emitted = new Notifier();
	let pastEnd = false;
	let damage;
	decoder.on("data", (chunk) => {
		emitted.notify();
		if (pastEnd || output.isClosed) return;
		recorder?.addOutput(chunk);
		output.push(chunk);
		if (output.bytes >= 262144) decoder.pause();
	});
	decoder.on("error", (error) => {
		if (pastEnd) return output.fail(input.errors.cutOff(input.offset));
		damage = error;
		output.end();
	});
	async function write(bytes) {
		const before = decoder.bytesWritten;
		await new Promise((resolve) => decoder.write(bytes, (error) => error || resolve()));
		while (decoder.readableLength > 0) await emitted.wait(void 0);
		return decoder.bytesWritten - before;
	}
	async function writeAll() {
		while (await input.hasMore()) {
			const piece = input.rest.subarray(0, INPUT_PIECE);
			recorder?.addInput(piece);
			const used = await write(piece);
			if (output.isClosed) return;
			input.skip(used);
			if (used < piece.length) return;
			recorder?.checkpoint();
		}
		pastEnd = true;
		decoder.resume();
		if (await write(/* @__PURE__ */ new Uint8Array(1)) > 0) throw input.errors.cutOff(input.offset);
	}
	writeAll().then(output.end, output.fail);
	try {
		for (let batch = await output.pull(); batch; batch = await output.pull()) if (batch.length > 0) yield batch;
	} finally {
		output.end();
		decoder.destroy();
		await closed;
	}
	if (!damage) return;
	if (recorder) yield* recorder.lostOutput();
	throw input.errors.damaged(offset, damage);
}
const SPACING = 16384;
const KEPT_INPUT = 1081344;
var Recovery = class {
	#input = new Tail(KEPT_INPUT);
	#output = new Tail(WINDOW);
	#window = new Tail(WINDOW);
	#earlier = [];
	#latest = {
		input: 0,
		output: 0
	};
	addInput(bytes) {
		this.#input.add(bytes);
	}
	addOutput(bytes) {
		this.#output.add(bytes);
	}
	checkpoint() {
		const earlier = this.#earlier;
		const input = this.#input.total;
		if (this.#latest.input - (earlier.at(-1)?.input ?? 0) >= SPACING) earlier.push(this.#latest);
		while (earlier[0] && earlier[0].input < this.#input.start) earlier.shift();
		this.#latest = {
			input,
			output: this.#output.total
		};
		this.#output.copyTo(this.#window);
	}
	async *lostOutput() {
		const { start } = this.#input;
		const kept = this.#input.bytes();
		const latest = this.#latest;
		const checkpoints = [...this.#earlier.filter(({ input }) => input <= latest.input - SPACING), latest].filter(({ input }) => input >= start).map(({ input, output }) => ({
			input: input - start,
			output
		}));
		const inflater = new Inflater();
		if (!(yield* findPlace(inflater, kept, checkpoints, start === 0))) return;
		inflater.setWindow(this.#window.bytes());
		inflater.write(kept.subarray(latest.input - start));
		let delivered = this.#output.total - latest.output;
		for (let pause = "has output"; pause === "has output"; await nextTurn()) {
			pause = inflater.run();
			const output = inflater.take();
			yield output.length > delivered ? [output.slice(delivered)] : [];
			delivered = Math.max(delivered - output.length, 0);
		}
	}
};
// src/compression/inflate/inflate.ts
const zlibEngine = {
	crc32: (bytes, before) => zlib().crc32(bytes, before),
	inflate: (input, lastSize) => lastSize <= SMALL$2 && inflateSmall(input) || inflate(input)
};
function inflateFeed(compressed, errors) {
	const input = new CompressedInput(compressed.borrow(), errors);
	return generate(() => inflate(input), { owned: true }, [compressed]);
}
function inflate(input) {
	return decodeWith(zlib().createInflateRaw({ chunkSize: OUTPUT_CHUNK }), input, new Recovery());
}
const SMALL$2 = 65536;
function inflateSmall(input) {
	try {
		const head = input.rest.subarray(0, SMALL$2);
		const { buffer, engine } = zlib().inflateRawSync(head, {
			info: true,
			maxOutputLength: SMALL$2
		});
		if (engine.bytesWritten === 0) return;
		input.skip(engine.bytesWritten);
		return buffer.length > 0 ? [[new Uint8Array(buffer)]] : [];
	} catch {
		return;
	}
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
// src/io/descriptor-limit.ts
const descriptorLimit = /* @__PURE__ */ new Semaphore(16);
// src/system/system-error.ts
function codeOf(error) {
	const { code, message } = error ?? {};
	if (typeof code === "string") return code;
	const errno = Number(/\(os error (\d+)\)/.exec(String(message))?.[1]);
	return Object.entries(constants.errno).find(([, value]) => value === errno)?.[0];
}
function naming(error, path) {
	const code = codeOf(error);
	if (!is.error(error) || code === void 0 || !(code in constants.errno)) return error;
	const known = error;
	if (known.path === path && known.dest === void 0) return error;
	const quoted = known.path === void 0 ? -1 : known.message.indexOf(` '${known.path}'`);
	const what = quoted < 0 ? known.message : known.message.slice(0, quoted);
	const message = `${what.startsWith(code) ? what : `${code}: ${what}`} '${path}'`;
	const stack = known.stack?.replace(known.message, () => message);
	if (known.dest !== void 0) known.dest = void 0;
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
// src/io/path.ts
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
	if (head === void 0) return tidy(whole);
	const folder = mayAccess("read", head) ? usableName(() => realpathSync.native(head)) : void 0;
	return folder === void 0 ? whole : tidy(folder + tail);
}
function tidy(path) {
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
		if (!isNotUtf8Error(error)) throw naming(error, path);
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
// src/io/descriptor.ts
const STANDARD = {
	"/dev/stdin": 0,
	"/dev/stdout": 1,
	"/dev/stderr": 2
};
function ownDescriptor(path, stats, likely) {
	const named = STANDARD[path] ?? Number(/^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(path)?.[1]);
	return Number.isInteger(named) ? named : likely.find((fd) => isOpenAs(fd, stats));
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
	const transfer = (call, range) => unlessAborted(new Promise((resolve, reject) => {
		call(fd, ...range, (error, count) => error ? reject(error) : resolve(count));
	}), signal);
	return {
		fd,
		read: async (...range) => ({ bytesRead: await transfer(read$1, range) }),
		write: async (...range) => ({ bytesWritten: await transfer(write, range) }),
		stat: async () => fstatSync(fd),
		close: async () => {}
	};
}
// src/io/pipes.ts
const { O_NONBLOCK, O_RDONLY: O_RDONLY$1, O_RDWR: O_RDWR$1, O_WRONLY: O_WRONLY$2 } = constants$1;
const EAGER_TRIES = 8;
const LONGEST_PAUSE$2 = 20;
function isSequential(stats) {
	return stats !== void 0 && (stats.isFIFO() || stats.isCharacterDevice() || stats.isSocket());
}
async function whenReady(attempt, signal, notYet = "EAGAIN") {
	for (let tries = 1;; tries++) {
		try {
			return await attempt();
		} catch (error) {
			if (codeOf(error) !== notYet) throw error;
		}
		await pauseAfter(tries, signal);
	}
}
function pauseAfter(tries, signal) {
	if (tries <= EAGER_TRIES) return nextTurn();
	return sleep(Math.min(tries - EAGER_TRIES, LONGEST_PAUSE$2), signal);
}
const WHOLE_OR_NOTHING = _process_default.platform === "linux" ? 4096 : 512;
const narrow = /* @__PURE__ */ new WeakSet();
function writeLimit(handle) {
	return narrow.has(handle) ? WHOLE_OR_NOTHING : void 0;
}
async function openSequentialForWriting(path, stats, signal) {
	const handle = await (stats.isFIFO() ? whenReady(() => open(path, O_WRONLY$2 | O_NONBLOCK), signal, "ENXIO") : open(path, isDeno ? O_WRONLY$2 : O_WRONLY$2 | O_NONBLOCK)).catch(orBorrow(path, stats, [1, 2], signal));
	if (isDeno && !stats.isCharacterDevice()) narrow.add(handle);
	return handle;
}
const MOST_BLOCKED = 1;
let blocked = 0;
async function openSequentialForReading(path, stats, signal) {
	const isNamed = stats.isFIFO() && ownDescriptor(path, stats, []) === void 0;
	const awaitsWriter = isNamed && blocked >= MOST_BLOCKED;
	const waited = isNamed && !awaitsWriter ? await openOnceWritten(path, signal) : void 0;
	try {
		signal.throwIfAborted();
		return {
			handle: await open(path, O_RDONLY$1 | O_NONBLOCK).catch(orBorrow(path, stats, [0], signal)),
			awaitsWriter
		};
	} finally {
		await waited?.close();
	}
}
function orBorrow(path, stats, likely, signal) {
	return (error) => {
		const fd = codeOf(error) === "ENXIO" || codeOf(error) === "EACCES" ? ownDescriptor(path, stats, likely) : void 0;
		if (fd === void 0) throw error;
		return borrowDescriptor(fd, signal);
	};
}
async function openOnceWritten(path, signal) {
	let standIn;
	const stopListening = onAbort(signal, () => {
		try {
			standIn = openSync(path, O_RDWR$1 | O_NONBLOCK);
		} catch {}
	});
	blocked++;
	try {
		return await open(path, O_RDONLY$1);
	} finally {
		blocked--;
		stopListening();
		if (standIn !== void 0) closeSync(standIn);
	}
}
// src/io/readers.ts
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
// src/io/read-loop.ts
const FRESH_CHUNK = 65536;
const REUSED_CHUNK = 1048576;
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
	#ahead;
	#passed = 0;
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
		return !this.feed.lent;
	}
	async pull() {
		try {
			this.#handle ??= await this.#open();
			if (isSequential(this.#stats)) return await this.#readNext(this.#handle);
			const chunk = await (this.#ahead ?? this.#read(this.#handle));
			if (chunk === null || this.feed.stopped) return null;
			this.#ahead = this.#read(this.#handle);
			this.#ahead.catch(ignore);
			return [chunk];
		} catch (error) {
			throw this.feed.stopped ? error : naming(error, this.origin);
		}
	}
	interrupt(reason) {
		this.#stop.abort(reason);
	}
	async release() {
		if (this.#ahead) await settled(this.#ahead);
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
	async #read(handle, again) {
		if (this.#position >= this.#end) return null;
		const buffer = again ?? this.#buffer(this.#end - this.#position);
		const old = this.#reader?.old;
		const { bytesRead } = old ? { bytesRead: await old.read(handle, buffer, this.#position) } : await handle.read(buffer, 0, buffer.length, this.#position);
		if (old !== this.#reader?.old) return this.#read(handle, buffer);
		this.#position += bytesRead;
		if (bytesRead > 0) return this.#part(buffer, 0, bytesRead);
		if (this.size === void 0) return null;
		if (this.#stats?.blocks === 0 && (await handle.stat()).size === this.#stats.size) return null;
		throw shrank(this.origin, this.#end, this.#position);
	}
	async #readNext(handle) {
		if (this.#passed >= this.#end) return null;
		const buffer = this.#buffer(this.#end - this.#passed);
		const bytesRead = await this.#poll(handle, buffer);
		const skipped = Math.max(this.#position - this.#passed, 0);
		this.#passed += bytesRead;
		if (bytesRead === 0) return null;
		return skipped < bytesRead ? [this.#part(buffer, skipped, bytesRead)] : [];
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
	#buffer(left) {
		if (!this.feed.lent) return allocate(Math.min(this.#chunkSize ?? FRESH_CHUNK, left));
		const size = Math.min(this.#chunkSize ?? REUSED_CHUNK, left);
		const turn = this.#reads++ % 2;
		this.#reused[turn] ??= allocate(size);
		return this.#reused[turn].subarray(0, size);
	}
	#part(buffer, start, end) {
		if (end - start === buffer.length) return buffer;
		return this.feed.lent ? buffer.subarray(start, end) : buffer.slice(start, end);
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
// src/io/turns.ts
const lines = /* @__PURE__ */ new Map();
const SHORTEST_WAIT = 5e3;
function inTurn(path, signal, work) {
	return takeTurn(path, signal, () => work(), void 0);
}
function inUpdateTurn(path, signal, lockTimeout, work) {
	async function run(line) {
		const update = {
			lockTimeout,
			hasTurnSince: performance.now()
		};
		line.update = update;
		try {
			return await work(() => {
				update.hasLockSince = performance.now();
			});
		} finally {
			line.update = void 0;
		}
	}
	return takeTurn(path, signal, run, lockTimeout);
}
function lastInLine(path) {
	return lines.get(absolutePath(path))?.last;
}
async function takeTurn(path, signal, work, lockTimeout) {
	const key = absolutePath(path);
	const { promise: over, resolve: end } = deferred();
	const before = lines.get(key)?.last;
	const line = lines.get(key) ?? {
		last: over,
		updates: 0,
		update: void 0
	};
	const isBehindUpdate = line.updates > 0;
	lines.set(key, line);
	line.last = over;
	if (lockTimeout !== void 0) line.updates++;
	const leave = () => {
		if (lockTimeout !== void 0) line.updates--;
		if (line.last === over) lines.delete(key);
		end();
	};
	try {
		if (isBehindUpdate) await waitBehindUpdates(before, line, {
			path,
			signal,
			lockTimeout
		});
		else if (before) await unlessAborted(before, signal);
	} catch (error) {
		before.then(leave);
		throw error;
	}
	try {
		return await work(line);
	} finally {
		leave();
	}
}
function waitBehindUpdates(before, line, waiter) {
	const { path, signal, lockTimeout } = waiter;
	const usualPause = Math.min(lockTimeout ?? 1e400, SHORTEST_WAIT);
	const joined = performance.now();
	let timer;
	const bounded = new Promise((proceed, reject) => {
		const look = () => {
			const { update } = line;
			const since = lockTimeout === void 0 ? update?.hasLockSince : update?.hasTurnSince;
			const timeout = lockTimeout ?? Math.max(update?.lockTimeout ?? 0, SHORTEST_WAIT);
			const left = since === void 0 ? usualPause : Math.max(since, joined) + timeout - performance.now();
			if (left <= 0 && since !== void 0) reject(heldUp(path, timeout));
			else timer = setTimeout(look, Math.min(left, usualPause));
		};
		timer = setTimeout(look, usualPause);
		before.then(proceed);
	});
	return unlessAborted(bounded, signal).finally(() => clearTimeout(timer));
}
function heldUp(path, timeout) {
	return new HeadraceError("ERR_LOCKED", `${path} was still being updated after ${timeout} ms. Raise the update's lockTimeout, and never wait for a write to a file inside that file's own update.`, { path });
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
		const behind = [...this.#hashers.values()].flatMap((hasher) => hasher.update(bytes) ?? []);
		if (behind.length > 0) return Promise.all(behind).then(() => {});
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
const SUPPORTED = [
	...WRITE_OPTIONS,
	"start",
	"encoding"
];
function refuseOtherOptions(call, options) {
	refuseFsOptions(options);
	check.supported(call, options, SUPPORTED);
}
// src/io/write-loop.ts
const MOST = 2 ** 30;
async function writeAll(handle, bytes, position, signal) {
	for (let done = 0; done < bytes.length;) {
		const length = Math.min(bytes.length - done, writeLimit(handle) ?? MOST);
		const at = position === null ? null : position + done;
		done += (await whenReady(() => handle.write(bytes, done, length, at), signal)).bytesWritten;
	}
}
function writeAllSync(fd, bytes, position, onWritten) {
	for (let done = 0; done < bytes.length;) {
		const length = Math.min(bytes.length - done, MOST);
		const count = writeSync(fd, bytes, done, length, position === null ? null : position + done);
		onWritten?.(count);
		done += count;
	}
}
// src/io/write-queue.ts
const PIECE = 4194304;
const MOST_WAITING = 8388608;
var WriteQueue = class {
	failure;
	digested = true;
	#to;
	#stop = new AbortController();
	#clock = new Clock();
	#waiting = [];
	#weight = 0;
	#flight;
	#repair;
	#sizeAfterRepair;
	#digestedTo;
	#preparing = void 0;
	#running;
	constructor(destination) {
		this.#to = destination;
		this.#digestedTo = destination.start;
	}
	add(block) {
		const mayOvertake = !this.#to.sequential && !this.#preparing;
		if (this.#weight >= MOST_WAITING && mayOvertake) this.#overtake();
		if (this.failure) throw this.failure.error;
		const entry = Object.assign(block, deferred());
		entry.promise.catch(ignore);
		this.#waiting.push(entry);
		this.#weight += entry.weight;
		this.#running ??= this.#run();
		return entry.promise;
	}
	get backlog() {
		return this.#waiting.length > 0 ? this.#flight?.promise : void 0;
	}
	async flush() {
		await Promise.all([this.#flight?.promise, this.#waiting.at(-1)?.promise]);
		if (this.failure) throw this.failure.error;
	}
	async fail(error) {
		if (!this.failure) {
			this.failure = { error };
			this.#stop.abort(error);
			for (const entry of this.#waiting.splice(0)) entry.reject(error);
			this.#to.onFailure?.(error);
		}
		await this.#running;
	}
	async #run() {
		for (let entry = this.#next(); entry; entry = this.#next()) {
			this.#flight = entry;
			try {
				this.#preparing = this.#prepare(entry);
				if (this.#preparing) await this.#preparing;
				this.#preparing = void 0;
				await this.#fly(entry);
				this.#mend(entry);
				entry.recycle?.();
				entry.resolve();
			} catch (error) {
				this.fail(error);
				entry.reject(this.failure.error);
			}
		}
		this.#flight = void 0;
		this.#running = void 0;
	}
	#next() {
		const entry = this.#waiting.shift();
		this.#weight -= entry?.weight ?? 0;
		return entry;
	}
	#prepare({ bytes, position }) {
		const end = bytes.length === 0 ? 1e400 : position + bytes.length;
		return this.#to.beforeChange?.(end, this.#stop.signal);
	}
	async #fly({ bytes, position, size }) {
		const { handle, path, sequential, digest } = this.#to;
		const { signal } = this.#stop;
		if (this.#digestedTo !== position) this.digested = false;
		this.#digestedTo = position + bytes.length;
		if (bytes.length === 0) return this.#now((fd) => ftruncateSync(fd, size));
		for (let at = 0; at < bytes.length; at += PIECE) {
			const piece = bytes.length > PIECE ? bytes.subarray(at, at + PIECE) : bytes;
			const writing = writeAll(handle, piece, sequential ? null : position + at, signal);
			writing.catch(ignore);
			try {
				if (this.digested) await digest?.update(piece);
			} finally {
				await writing.catch((error) => Promise.reject(signal.aborted ? error : naming(error, path)));
			}
			if (this.#clock.due()) await nextTurn();
			signal.throwIfAborted();
			this.#to.onWritten?.(piece.length);
		}
	}
	#overtake() {
		this.digested = false;
		try {
			while (this.#waiting.length > 0) {
				const { bytes, position, size } = this.#waiting[0];
				if (this.#prepare(this.#waiting[0])?.catch(ignore)) return;
				this.#now((fd) => bytes.length > 0 ? writeAllSync(fd, bytes, position) : ftruncateSync(fd, size));
				this.#noteOverlap(this.#waiting[0], this.#flight);
				const entry = this.#next();
				entry.recycle?.();
				entry.resolve();
				this.#to.onWritten?.(bytes.length);
			}
		} catch (error) {
			this.fail(error);
		}
	}
	#noteOverlap(later, flight) {
		const resizes = later.bytes.length === 0;
		const from = Math.max(later.position - flight.position, 0);
		const laterEnd = resizes ? 1e400 : later.position + later.bytes.length;
		const to = Math.min(laterEnd - flight.position, flight.bytes.length);
		if (resizes || this.#sizeAfterRepair !== void 0) this.#sizeAfterRepair = later.size;
		if (from >= to) return;
		this.#repair ??= new Uint8Array(flight.bytes);
		const shift = flight.position - later.position;
		if (resizes) this.#repair.fill(0, from);
		else this.#repair.set(later.bytes.subarray(from + shift, to + shift), from);
	}
	#mend(flight) {
		const repair = this.#repair;
		const size = this.#sizeAfterRepair;
		this.#repair = this.#sizeAfterRepair = void 0;
		if (repair) this.#now((fd) => writeAllSync(fd, repair, flight.position));
		if (size !== void 0) this.#now((fd) => ftruncateSync(fd, size));
	}
	#now(change) {
		try {
			change(this.#to.handle.fd);
		} catch (error) {
			throw naming(error, this.#to.path);
		}
	}
};
// src/io/block-writer.ts
const BLOCK$1 = 1048576;
const TEXT = 16384;
const DIRECT = 262144;
const SMALL$1 = 65536;
const LINGER = 25;
const NOTHING = Buffer.alloc(0);
var BlockWriter = class {
	queue;
	size;
	#path;
	#start;
	#maxBytes;
	#spare = [];
	#cursor;
	#text = "";
	#block = NOTHING;
	#blockAt = 0;
	#filled = 0;
	#timer;
	constructor(destination, maxBytes = 1e400) {
		this.queue = new WriteQueue(destination);
		this.#path = destination.path;
		this.#maxBytes = maxBytes;
		this.#start = this.#cursor = this.size = destination.start;
	}
	write(chunk) {
		if (this.queue.failure) throw this.queue.failure.error;
		if (this.#timer === void 0) this.#linger();
		if (typeof chunk === "string") {
			this.#text += chunk;
			return this.#text.length < TEXT ? void 0 : this.#putText(false);
		}
		if (chunk.length === 0) return;
		this.#putText(true);
		this.#cursor += chunk.length;
		return this.#put(this.#cursor - chunk.length, chunk);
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
		this.#send();
		this.#allow(size);
		this.size = size;
		return this.queue.add({
			bytes: NOTHING,
			position: size,
			size,
			weight: SMALL$1
		});
	}
	async flush(last = false) {
		this.#stopLingering();
		this.#putText(last);
		this.#send();
		await this.queue.flush();
		if (last && this.#filled === 0) {
			this.#block = NOTHING;
			this.#spare.length = 0;
		}
	}
	stop(reason) {
		this.#stopLingering();
		return this.queue.fail(reason);
	}
	#putText(all) {
		const joined = this.#text;
		if (joined === "") return;
		const halfPair = !all && isHighSurrogate(joined.charCodeAt(joined.length - 1));
		const end = joined.length - (halfPair ? 1 : 0);
		const text = end === joined.length ? joined : joined.slice(0, end);
		this.#text = joined.slice(end);
		const position = this.#cursor;
		if (text.length >= DIRECT) {
			const bytes = Buffer.from(text);
			this.#cursor += bytes.length;
			return this.#put(position, bytes);
		}
		this.#makeRoom(position, text.length * 3);
		const count = this.#block.write(text, this.#filled);
		this.#cursor += count;
		return this.#gathered(count);
	}
	#put(position, bytes) {
		if (bytes.length < DIRECT) {
			this.#makeRoom(position, bytes.length);
			this.#block.set(bytes, this.#filled);
			return this.#gathered(bytes.length);
		}
		this.#send();
		this.#reach(position + bytes.length);
		return this.queue.add({
			bytes,
			position,
			size: this.size,
			weight: bytes.length
		});
	}
	#gathered(count) {
		if (count > 0) this.#reach(this.#blockAt + this.#filled + count);
		this.#filled += count;
		return this.queue.backlog;
	}
	#makeRoom(position, count) {
		const full = this.#filled + count > BLOCK$1;
		if (full || position !== this.#blockAt + this.#filled) this.#send();
		if (this.#filled === 0) this.#blockAt = position;
		const needed = this.#filled + count;
		if (needed <= this.#block.length) return;
		const size = full || needed > SMALL$1 ? BLOCK$1 : Math.max(needed, this.#block.length * 4);
		const larger = size === BLOCK$1 && this.#spare.pop() || Buffer.allocUnsafe(size);
		this.#block.copy(larger, 0, 0, this.#filled);
		this.#block = larger;
	}
	#send() {
		if (this.#filled === 0) return;
		const block = this.#block;
		const bytes = block.subarray(0, this.#filled);
		const place = {
			position: this.#blockAt,
			size: this.size
		};
		this.#filled = 0;
		if (bytes.length <= SMALL$1) {
			this.queue.add({
				...place,
				bytes: Buffer.from(bytes),
				weight: SMALL$1
			});
			return;
		}
		this.#block = NOTHING;
		const recycle = () => block.length === BLOCK$1 && this.#spare.push(block);
		this.queue.add({
			...place,
			bytes,
			weight: block.length,
			recycle
		});
	}
	#reach(end) {
		this.#allow(end);
		if (end > this.size) this.size = end;
	}
	#allow(end) {
		try {
			checkSize(end - this.#start, this.#maxBytes, this.#path);
		} catch (error) {
			this.stop(error);
			throw error;
		}
	}
	#linger() {
		this.#timer = setTimeout$1(() => this.flush().catch(ignore), LINGER).unref();
	}
	#stopLingering() {
		clearTimeout$1(this.#timer);
		this.#timer = void 0;
	}
};
function checkSize(size, maxBytes, path) {
	if (size > maxBytes) throw tooManyBytes(`The data for ${path}`, maxBytes);
}
// src/io/folders.ts
async function withParents(path, durable, create) {
	try {
		return await create();
	} catch (error) {
		if (codeOf(error) !== "ENOENT") throw error;
	}
	await makeFolders(dirname(path), durable);
	return create();
}
const making = /* @__PURE__ */ new Set();
async function makeFolders(folder, durable) {
	const work = makeEach(missingFolders(folder), durable);
	if (durable) making.add(work);
	await work.finally(() => making.delete(work));
}
async function makeEach(missing, durable) {
	for (const folder of missing.toReversed()) await mkdir(folder, { recursive: !mayAccess("read", dirname(folder)) }).catch(tolerate("EEXIST"));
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
	if (making.size > 0) await Promise.allSettled(making);
	await sync(folder);
}
async function sync(folder) {
	const unable = tolerate("EISDIR", "EPERM", "EACCES", "EINVAL", "ENOTSUP", "EBADF");
	const handle = await open(folder, "r").catch(unable);
	try {
		await handle?.sync().catch(unable);
	} finally {
		await handle?.close();
	}
}
// src/io/free-name.ts
const LONGEST_NAME = 255;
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
const LOOKED_AT = 32;
function nextFree(path, first) {
	const isFree = (number) => !lstatSync(withNumber(path, number), { throwIfNoEntry: false });
	let taken = first - 1;
	let step = 1;
	while (!isFree(taken + step)) {
		taken += step;
		if (taken >= LOOKED_AT) step *= 2;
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
	while (Buffer.byteLength(stem.join("") + ending) > LONGEST_NAME) stem.pop();
	return path.slice(0, -name.length) + stem.join("") + ending;
}
// src/io/commit.ts
function isDurable(target, settings) {
	return settings.durable ?? target.stats !== void 0;
}
async function seal(handle, target, settings) {
	try {
		const mode = target.stats ? await takeOwner(handle, target.stats, settings) : settings.mode;
		if (mode !== void 0) await handle.chmod(mode).catch(tolerate("EPERM", "ENOTSUP", "ENOSYS"));
		if (isDurable(target, settings)) await handle.sync();
		await handle.close();
	} catch (error) {
		throw naming(error, target.path);
	}
}
async function takeOwner(handle, old, { mode, modeGroup }) {
	try {
		await handle.chown(old.uid, old.gid);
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
		throw error === signal?.reason ? error : naming(error, target.path);
	}
}
const PASSING = [
	"EPERM",
	"EBUSY",
	"EACCES"
];
const PATIENCE = 3e3;
async function rename(from, to, signal) {
	const deadline = performance.now() + PATIENCE;
	for (let pause = 5;; pause = Math.min(pause * 2, 200)) {
		try {
			return await fs.rename(from, to);
		} catch (error) {
			if (!PASSING.includes(codeOf(error) ?? "") || performance.now() > deadline) throw error;
		}
		await sleep(pause, signal);
	}
}
async function renameIfFree(from, to, signal) {
	try {
		await fs.link(from, to);
	} catch (error) {
		tolerate("EPERM", "ENOTSUP", "EOPNOTSUPP", "ENOSYS")(error);
		await (await fs.open(to, "wx", 384)).close();
		return rename(from, to, signal).catch(async (failure) => {
			await fs.unlink(to).catch(ignore);
			throw failure;
		});
	}
	await fs.unlink(from).catch(ignore);
}
// src/system/at-exit.ts
const duties = /* @__PURE__ */ new Set();
function atExit(duty) {
	if (duties.size === 0) listen("on");
	duties.add(duty);
	return () => {
		if (duties.delete(duty) && duties.size === 0) listen("off");
	};
}
function listen(method) {
	_process_default[method]("exit", runDuties);
	if (isDeno) _process_default[method]("uncaughtExceptionMonitor", runIfFatal);
}
function runIfFatal() {
	if (_process_default.listenerCount("uncaughtException") === 0) runDuties();
}
function runDuties() {
	for (const duty of duties) try {
		duty();
	} catch {}
}
// src/system/proc.ts
function inspect(pid) {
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
function ifPossible(look) {
	try {
		return look();
	} catch {
		return;
	}
}
// src/io/owner.ts
const TAG = /^([0-9a-f]{12})-([1-9]\d*)-(\d+)$/;
let own;
function ownerTag() {
	own ??= mayInspectSystem() ? `${space()}-${_process_default.pid}-${inspect(_process_default.pid)?.start ?? 0}` : `${crypto().randomBytes(6).toString("hex")}-${_process_default.pid}-0`;
	return own;
}
function ownerState(tag) {
	if (tag === ownerTag()) return "alive";
	const [, tagSpace, pid, start] = TAG.exec(tag) ?? [];
	if (!ownerTag().startsWith(`${tagSpace}-`)) return "unknown";
	try {
		_process_default.kill(Number(pid), 0);
	} catch (error) {
		if (codeOf(error) === "ESRCH") return "dead";
	}
	const found = inspect(Number(pid));
	if (found === void 0 || start === "0") return "unknown";
	return found.start === start && !found.ended ? "alive" : "dead";
}
function space() {
	const boot = ifPossible(() => readFileSync("/proc/sys/kernel/random/boot_id", "utf8"));
	const container = ifPossible(() => readlinkSync("/proc/self/ns/pid"));
	return crypto().createHash("sha256").update(`${hostname()} ${boot} ${container}`).digest("hex").slice(0, 12);
}
// src/io/temp-file.ts
const NAME = /^\.headrace-(.+)-[0-9a-f]{12}\.tmp$/;
var TempFile = class TempFile {
	path;
	#forgetExit = atExit(() => unlinkSync(this.path));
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
	}
	forget() {
		this.#forgetExit();
	}
	async remove() {
		await unlink(this.path).catch(ignore);
		this.forget();
	}
};
function isTempName(name) {
	return NAME.test(name);
}
const FIRST_PAUSE = 250;
const LONGEST_PAUSE$1 = 6e5;
const MOST_FOLDERS = 1e4;
const STALE_AFTER$1 = 864e5;
const sweeps = /* @__PURE__ */ new Map();
async function sweep(folder) {
	const now = performance.now();
	const last = sweeps.get(folder);
	if (last && now - last.at < last.pause) return;
	if (sweeps.size >= MOST_FOLDERS) sweeps.clear();
	sweeps.set(folder, {
		at: now,
		pause: last ? Math.min(last.pause * 4, LONGEST_PAUSE$1) : FIRST_PAUSE
	});
	for (const name of await readdir(folder).catch(() => [])) {
		const owner = NAME.exec(name)?.[1];
		if (owner) await removeIfStale(`${folder}${sep}${name}`, owner).catch(ignore);
	}
}
async function removeIfStale(path, owner) {
	const state = ownerState(owner);
	if (state === "alive") return;
	if (state === "dead" || Math.abs(Date.now() - (await lstat(path)).mtimeMs) > STALE_AFTER$1) await unlink(path);
}
// src/io/old-content.ts
const BLOCK = 1048576;
const SHARE_OF_FREE_SPACE = .25;
var OldContent = class {
	stats;
	#target;
	#start;
	#end;
	#first = /* @__PURE__ */ new Uint8Array();
	#rest;
	#file;
	#saving;
	#done = false;
	#failure;
	#users = 1;
	constructor(target, stats, start) {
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
		await this.#fill(buffer.subarray(from - position, to - position), from - this.#start);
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
		await Promise.allSettled([this.#file?.close(), this.#rest?.handle.close()]);
		await this.#rest?.temp.remove();
	}
	async #saveUpTo(end, signal) {
		try {
			this.#file ??= await open(this.#target.real, "r");
			const { size } = await this.#file.stat();
			const block = Buffer.allocUnsafe(Math.min(BLOCK, Math.max(size - this.#end, 0)));
			while (this.#end < end && !this.#done) {
				signal?.throwIfAborted();
				const { bytesRead } = await this.#file.read(block, 0, block.length, this.#end);
				if (bytesRead > 0) await this.#keep(block.subarray(0, bytesRead), Math.min(end, size));
				this.#end += bytesRead;
				this.#done ||= bytesRead === 0 || this.#end >= size;
			}
		} catch (error) {
			signal?.throwIfAborted();
			if (this.#users > 1) throw this.#notSaved("so the write was stopped", error);
			this.#failure = { error };
			this.#done = true;
		}
	}
	async #keep(bytes, goal) {
		const offset = this.#end - this.#start;
		if (offset === 0) {
			this.#first = new Uint8Array(bytes);
			return;
		}
		if (!this.#rest) {
			if (!mayUseTempFolder()) throw new Error("There is no permission to use the temp folder.");
			const room = await roomIn(tmpdir());
			this.#rest = {
				...await TempFile.create(tmpdir(), 384),
				room
			};
		}
		if (goal - this.#start > this.#rest.room) throw new Error("The temp folder has too little room.");
		await writeAll(this.#rest.handle, bytes, offset - this.#first.length);
	}
	async #fill(part, offset) {
		const inMemory = this.#first.subarray(offset, offset + part.length);
		part.set(inMemory);
		for (let done = inMemory.length; done < part.length;) {
			const at = offset + done - this.#first.length;
			const { bytesRead } = await this.#rest.handle.read(part, done, part.length - done, at);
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
async function roomIn(folder) {
	if (!mayInspectSystem()) return 1e400;
	const { bavail, bsize } = await statfs(folder);
	return bavail * bsize * SHARE_OF_FREE_SPACE;
}
// src/io/in-place.ts
const { O_APPEND, O_CREAT: O_CREAT$1, O_EXCL, O_RDWR, O_TRUNC: O_TRUNC$1, O_WRONLY: O_WRONLY$1 } = constants$1;
async function atTarget(target, settings, options) {
	const { real, stats } = target;
	const { signal } = settings;
	if (isSequential(stats)) return asStream(target, await openSequentialForWriting(real, stats, signal), false);
	const durable = options.position === void 0 ? isDurable(target, settings) : settings.durable === true;
	const fd = redirectedOutput(target, options);
	if (fd !== void 0) return asStream(target, borrowDescriptor(fd, signal), durable);
	return inFile(target, settings, durable, options);
}
function redirectedOutput({ real, stats, special }, { position, callerDriven }) {
	if (!special || !stats?.isFile() || typeof position === "number") return void 0;
	if (callerDriven && stats.size === 0) return void 0;
	const fd = ownDescriptor(real, stats, [1, 2]);
	return fd === 1 || fd === 2 ? fd : void 0;
}
function asStream({ path }, handle, durable) {
	return {
		handle,
		inPlace: true,
		sequential: true,
		async seal() {
			if (durable) await promisify(fsync)(handle.fd).catch(tolerate("EINVAL"));
			await handle.close();
		},
		publish: async () => path,
		async discard() {}
	};
}
async function inFile(target, settings, durable, options) {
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
	const empty = replaces ? emptying(handle, target, stats, options) : void 0;
	return {
		handle,
		inPlace: true,
		sequential: position === "end",
		beforeChange: empty ? (_end, signal) => empty(signal) : old?.save.bind(old),
		async seal() {
			await empty?.(settings.signal);
			await setMode();
			if (durable) await handle.sync().catch(tolerate("EINVAL"));
			await handle.close();
		},
		async publish() {
			if (durable && !stats) await syncFolder(dirname(real));
			return path;
		},
		async discard() {}
	};
}
function emptying(handle, target, stats, { old, callerDriven }) {
	let isEmptied = false;
	return (signal) => {
		if (isEmptied) return;
		const saving = callerDriven ? saveForReaders(target, stats, signal) : old?.save(1e400, signal);
		return after(saving, () => {
			signal?.throwIfAborted();
			try {
				ftruncateSync(handle.fd, 0);
				isEmptied = true;
			} catch (error) {
				throw naming(error, target.path);
			}
		});
	};
}
function saveForReaders(target, stats, signal) {
	const readers = readersOf(stats).filter(({ old }) => !old);
	if (readers.length === 0) return;
	const old = new OldContent(target, stats, 0);
	for (const reader of readers) reader.old = old.retain();
	return Promise.resolve(old.save(1e400, signal)).finally(() => old.release());
}
// src/io/target.ts
const DESCRIPTORS = /^\/(dev|proc\/.+)\/fd$/;
const FOLDER_ENDING = sep === "/" ? /(^|\/)\.{0,2}$/ : /(^|[/\\])\.{0,2}$/;
async function findTarget(path, exists = "replace", inPlace = false) {
	if (FOLDER_ENDING.test(path)) throw systemError("EISDIR", path);
	const real = absolutePath(path);
	if (exists === "number") return {
		path,
		real,
		stats: void 0,
		special: false
	};
	try {
		const found = await lstat(real).catch(tolerate("ENOENT"));
		if (found && exists === "fail") throw systemError("EEXIST", path);
		const isLink = found?.isSymbolicLink();
		const stats = isLink ? await stat(real).catch(tolerate("ENOENT")) : found;
		if (stats?.isDirectory()) throw systemError("EISDIR", path);
		if (stats && !stats.isFile()) return {
			path,
			real,
			stats,
			special: true
		};
		const end = isLink ? await endOfLinks(real, inPlace, path) : real;
		return {
			path,
			real: end ?? real,
			stats,
			special: end === void 0
		};
	} catch (error) {
		throw naming(error, path);
	}
}
async function endOfLinks(start, inPlace, given) {
	for (let path = start;;) {
		const next = await linkText(path).catch(tolerate("EINVAL", "ENOENT"));
		if (next === void 0) return path;
		const folder = dirname(path);
		if (DESCRIPTORS.test(await realpath(folder).catch(() => folder))) return void 0;
		if (next === null) {
			if (inPlace) return path;
			throw notUtf8(given, `${given} is a symbolic link to a name that`, "Rename that file, or use write() with atomic: false.");
		}
		if (FOLDER_ENDING.test(next)) throw systemError("EISDIR", given);
		path = absolutePath(isAbsolute(next) ? next : folder + sep + next);
	}
}
async function linkText(path) {
	try {
		return textOf(await readlink(path, "buffer")) ?? null;
	} catch (error) {
		if (isNotUtf8Error(error)) return null;
		throw error;
	}
}
// src/io/landing.ts
async function besideTarget(found, settings) {
	let target = found;
	const finalMode = settings.mode ?? target.stats?.mode;
	const mode = finalMode === void 0 ? 438 : finalMode & (target.stats?.mode ?? 511) & 384;
	const { temp, handle } = await TempFile.create(dirname(target.real), mode, settings.durable);
	return {
		handle,
		async seal() {
			if (settings.exists === "replace") {
				const { stats, special } = await findTarget(target.real);
				if (stats && !special) target = {
					...target,
					stats
				};
			}
			await seal(handle, target, settings);
		},
		async publish() {
			const path = await publish(temp.path, target, settings);
			temp.forget();
			return path;
		},
		discard: () => temp.remove()
	};
}
async function inScratch(folder, { mode }) {
	const { temp, handle } = await TempFile.create(folder, 384);
	return {
		handle,
		async seal() {
			if (mode !== void 0) await handle.chmod(mode);
			await handle.close();
		},
		publish: async () => temp.path,
		discard: () => temp.remove()
	};
}
// src/io/one-by-one.ts
function oneByOne(items, step, from = 0) {
	for (let i = from; i < items.length; i++) {
		const waiting = step(items[i]);
		if (!waiting) continue;
		return i + 1 < items.length ? waiting.then(() => oneByOne(items, step, i + 1)) : waiting;
	}
}
// src/io/output.ts
function isInPlace(target, settings, position) {
	return asksInPlace(settings, position) || target.special;
}
function asksInPlace(settings, position) {
	return position !== void 0 || !settings.atomic;
}
var Output = class Output {
	handle;
	writer;
	sequential;
	meter;
	onFailure;
	#path;
	#settings;
	#landing;
	#start;
	#digest;
	#hash;
	#sealing;
	#aborting;
	static async open(path, settings, placement = {}) {
		const { position, scratch } = placement;
		const { signal } = settings;
		signal?.throwIfAborted();
		const target = scratch ? {
			path,
			real: scratch,
			stats: void 0,
			special: false
		} : placement.target ?? await findTarget(path, settings.exists, asksInPlace(settings, position));
		if (isSequential(target.stats) && typeof position === "number") throw noPositions(path);
		const digest = Digest.start(settings);
		try {
			const land = isInPlace(target, settings, position) ? atTarget : besideTarget;
			const landing = await (scratch ? inScratch(scratch, settings) : land(target, settings, placement));
			return new Output(target, settings, position, landing, digest);
		} catch (error) {
			await digest?.dispose();
			throw signal?.aborted ? signal.reason : naming(error, path);
		}
	}
	constructor({ path }, settings, position, landing, digest) {
		this.handle = landing.handle;
		this.sequential = landing.sequential === true;
		this.meter = settings.onProgress && new Meter(settings.onProgress);
		this.meter?.start();
		this.#path = path;
		this.#settings = settings;
		this.#landing = landing;
		this.#start = typeof position === "number" ? position : 0;
		this.#digest = digest;
		this.writer = new BlockWriter({
			handle: this.handle,
			path,
			sequential: this.sequential,
			start: this.#start,
			digest,
			beforeChange: landing.beforeChange,
			onWritten: (bytes) => this.meter?.add(bytes),
			onFailure: (error) => this.onFailure?.(error)
		}, settings.maxBytes);
	}
	get inPlace() {
		return this.#landing.inPlace === true;
	}
	pour(feed) {
		const { maxBytes, signal } = this.#settings;
		return consume(feed.borrow(), signal, async (stop) => {
			this.onFailure = (error) => feed.onCutOff?.(error);
			const flush = () => unlessAborted(this.writer.flush(true), stop);
			try {
				for (let batch = await feed.pull(); batch; batch = await feed.pull()) {
					checkSize(feed.size ?? 0, maxBytes, this.#path);
					if (this.meter) this.meter.total ??= feed.size;
					const waiting = this.write(batch);
					if (waiting) await unlessAborted(waiting, stop);
					discard(batch);
				}
			} catch (error) {
				if (this.inPlace && !stop.aborted) await flush().catch(ignore);
				throw error;
			}
			await flush();
		});
	}
	write(batch) {
		return oneByOne(batch, (item) => this.writer.write(checkChunk(item)));
	}
	seal() {
		this.#sealing ??= this.#seal();
		return this.#sealing;
	}
	async commit() {
		await this.seal();
		const written = {
			path: await this.#landing.publish(),
			bytes: this.writer.size - this.#start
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
		await this.writer.flush(true);
		if (this.#digest && !this.writer.queue.digested) await this.#readBack(this.#digest);
		this.#hash = await this.#digest?.finish(this.#path);
		await this.#landing.seal().catch((error) => Promise.reject(naming(error, this.#path)));
	}
	async #readBack(outrun) {
		await outrun.dispose();
		const digest = Digest.start(this.#settings);
		this.#digest = digest;
		const range = {
			path: this.#path,
			start: this.#start,
			end: this.writer.size
		};
		await each(handleFeed(this.handle, range).borrow(), this.#settings.signal, (bytes) => {
			if (this.#aborting) throw this.writer.queue.failure.error;
			return digest.update(bytes);
		});
	}
	async #abort(reason) {
		this.onFailure = void 0;
		const stopped = this.writer.stop(reason ?? new DOMException("The write was aborted.", "AbortError"));
		await Promise.all([
			stopped,
			this.#digest?.dispose(),
			this.#sealing?.catch(ignore)
		]);
		await this.#digest?.dispose();
		await this.handle.close().catch(ignore);
		await this.#landing.discard();
	}
};
function noPositions(path) {
	return /* @__PURE__ */ new TypeError(`${path} is a pipe or a device, so it can only be written in order.`);
}
// src/io/read-ahead.ts
const SMALL = 262144;
const TICKS = 8;
const TICK = 3;
const TOO_SLOW = Symbol("too slow");
async function readAhead(input, limit = SMALL) {
	const chunks = [];
	const tooSlow = deferred();
	let timer;
	let next;
	let whole = false;
	try {
		for (let size = 0, ticks = 0;;) {
			next = input.pull();
			if (size > 0) timer ??= setInterval$1(() => ++ticks >= TICKS && tooSlow.resolve(TOO_SLOW), TICK);
			const batch = await (timer && is.promise(next) ? Promise.race([next, tooSlow.promise]) : next);
			whole = batch === null;
			if (batch === null || batch === TOO_SLOW) break;
			if (size === 0 && !batch.some((item) => checkChunk(item).length > 0)) continue;
			if (!batch.every(isChunk)) break;
			size = batch.reduce((sum, chunk) => sum + chunk.length, size);
			if (Math.max(size, input.size ?? 0) > Math.min(limit, SMALL)) break;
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
// src/files/read.ts
const LARGEST_CHUNK = 2 ** 30;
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
	const size = chunkSize === void 0 ? void 0 : Math.min(check.integer("chunkSize", chunkSize, 1), LARGEST_CHUNK);
	return flowOf(fileFeed(file, {
		start,
		end,
		chunkSize: size,
		signal
	}));
}
function refuseEncoding({ encoding }) {
	if (encoding === void 0 || encoding === null || /^utf-?8$/i.test(String(encoding))) return;
	throw new TypeError("encoding is not an option of read, which gives bytes. Pass it to what decodes them, such as lines() or parseCsv().");
}
// src/files/spool.ts
async function spool(data, options = {}) {
	const settings = checkWriteOptions(options);
	check.absent("spool", options, [
		"exists",
		"atomic",
		"durable"
	]);
	refuseOtherOptions("spool", options);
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
	let output;
	try {
		output = await Output.open(name, settings, { scratch: absolutePath(dir) });
		await output.pour(feed);
		const written = await output.commit();
		const dispose = output.abort.bind(output, void 0);
		return {
			...written,
			read: (options) => read(written.path, options),
			dispose,
			[Symbol.asyncDispose]: dispose
		};
	} catch (error) {
		await Promise.all([feed.abort(error), output?.abort(error)]);
		throw error;
	}
}
// src/io/lock-folder.ts
const STALE_AFTER = 2e4;
const HEARTBEAT = 2e3;
const SUFFIX = ".headrace-lock";
const { O_CREAT, O_DIRECTORY = 0, O_NOFOLLOW = 0, O_RDONLY, O_TRUNC, O_WRONLY } = constants$1;
function lockPathOf(file) {
	const name = [...basename(file)];
	while (Buffer.byteLength(name.join("")) > 200) name.pop();
	return `${dirname(file)}${sep}.${name.join("")}${SUFFIX}`;
}
function isLockName(name) {
	return name.startsWith(".") && name.endsWith(SUFFIX);
}
const TICKET = /^(waits|holds|commits|appends)-[0-9a-f]{12}-(.+)$/;
function ticketsIn(folder) {
	return readdirSync(folder).flatMap((name) => {
		const [, kind, rest] = TICKET.exec(name) ?? [];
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
	const touched = statSync(path, { throwIfNoEntry: false })?.mtimeMs;
	return touched !== void 0 && Math.abs(now() - touched) < 2e4;
}
var Ticket = class {
	#folder;
	#id = `${crypto().randomBytes(6).toString("hex")}-${ownerTag()}`;
	#forgetExit = atExit(() => this.remove());
	#path = "";
	#heartbeat;
	constructor(folder) {
		this.#folder = folder;
	}
	place(kind, details = []) {
		makeFolder(this.#folder);
		this.#path = [this.#pathOf(kind), ...details].join("+");
		closeSync(openSync(this.#path, O_WRONLY | O_CREAT | O_TRUNC | O_NOFOLLOW));
	}
	changeTo(kind) {
		renameSync(this.#path, this.#pathOf(kind));
		this.#path = this.#pathOf(kind);
	}
	keepAlive() {
		this.#heartbeat = setInterval(() => attempt(() => this.#touch()), HEARTBEAT).unref();
	}
	isPlaced() {
		return existsSync(this.#path);
	}
	rivals() {
		const kinds = /* @__PURE__ */ new Set();
		const now = () => statSync(this.#path).mtimeMs;
		for (const ticket of ticketsIn(this.#folder)) {
			if (ticket.path === this.#path) continue;
			if (isAlive(ticket, now)) kinds.add(ticket.kind);
			else attempt(() => unlinkSync(ticket.path));
		}
		return kinds;
	}
	remove() {
		clearInterval(this.#heartbeat);
		this.#forgetExit();
		if (this.#path) attempt(() => unlinkSync(this.#path));
		attempt(() => rmdirSync(this.#folder));
	}
	#pathOf(kind) {
		return `${this.#folder}${sep}${kind}-${this.#id}`;
	}
	#touch() {
		const fd = openSync(this.#path, O_WRONLY | O_NOFOLLOW);
		attempt(() => writeSync(fd, "."));
		closeSync(fd);
	}
};
function makeFolder(folder) {
	try {
		mkdirSync(folder);
	} catch (error) {
		tolerate("EEXIST")(error);
		return;
	}
	attempt(() => {
		const { uid, gid, mode } = statSync(dirname(folder));
		const fd = openSync(folder, O_RDONLY | O_DIRECTORY | O_NOFOLLOW);
		attempt(() => fchownSync(fd, uid, gid)) || attempt(() => fchownSync(fd, -1, gid));
		attempt(() => fchmodSync(fd, mode & 1535 | (mode & 73) << 2 | 448));
		closeSync(fd);
	});
}
function evictIfDead(folder) {
	if (attempt(() => rmdirSync(folder))) return true;
	try {
		const { ino } = lstatSync(folder);
		const tickets = ticketsIn(folder);
		if (tickets.length === 0 || tickets.some((ticket) => isAlive(ticket))) return false;
		renameSync(folder, `${dirname(folder)}${sep}.stale-${ino}${SUFFIX}`);
		return true;
	} catch (error) {
		tolerate("ENOENT", "ENOTEMPTY", "EEXIST", "EACCES", "EPERM")(error);
		return codeOf(error) === "ENOENT";
	}
}
function attempt(step) {
	try {
		step();
		return true;
	} catch {
		return false;
	}
}
// src/io/lock.ts
const LONGEST_PAUSE = 16;
const CLASH_TIME = 2e3;
async function acquireLock(lockPath, options) {
	const { timeout, signal, path, durable } = options;
	signal?.throwIfAborted();
	const ticket = new Ticket(lockPath);
	const deadline = performance.now() + timeout;
	try {
		if (!existsSync(dirname(lockPath))) await makeFolders(dirname(lockPath), durable);
		for (let polite = timeout > 0;; polite = false) {
			const outcome = tryToHold(ticket, lockPath, polite);
			if (outcome === "held") break;
			const limit = outcome === "taken" ? deadline : deadline + CLASH_TIME;
			if (outcome !== "gave way" && performance.now() >= limit) throw locked(lockPath, options);
			await sleep(outcome === "gave way" ? LONGEST_PAUSE : Math.random() * LONGEST_PAUSE, signal);
		}
	} catch (error) {
		ticket.remove();
		throw naming(error, path);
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
function tryToHold(ticket, folder, polite) {
	try {
		ticket.place("waits");
		const rivals = ticket.rivals();
		if (rivals.has("holds")) return "taken";
		if (polite && rivals.has("waits")) return "gave way";
		ticket.changeTo("holds");
		if (!ticket.rivals().has("holds")) return "held";
		ticket.changeTo("waits");
		return "clashed";
	} catch (error) {
		if (error.syscall === "mkdir") throw error;
		if (codeOf(error) === "ENOENT") return "clashed";
		if (codeOf(error) === "EACCES") return evictIfDead(folder) ? "clashed" : "taken";
		throw error;
	}
}
function locked(lockPath, { path, timeout }) {
	const waited = timeout > 0 ? `was still in use after ${timeout} ms` : "is in use";
	return new HeadraceError("ERR_LOCKED", `${path} ${waited}: another call or process holds its lock, ${lockPath}. ${timeout > 0 ? "Try again later, or raise lockTimeout" : "Wait for it to finish"}. A lock frees itself when its process ends, or ${STALE_AFTER / 1e3} seconds later if that ran on another machine or in another container.`, { path });
}
// src/files/tree/place-link.ts
async function placeLink(text, target, settings) {
	const { exists } = settings;
	try {
		return (await claimName(target, exists === "number", (name) => symlink(text, name))).path;
	} catch (error) {
		if (exists !== "replace" || codeOf(error) !== "EEXIST") throw naming(error, target.path);
	}
	const temp = new TempFile(dirname(target.real));
	try {
		await symlink(text, temp.path).catch((error) => Promise.reject(naming(error, target.path)));
		return await publish(temp.path, target, settings);
	} finally {
		await temp.remove();
	}
}
// src/files/tree/path-filter.ts
const SYNTAX = {
	dot: true,
	posix: true,
	windows: false,
	flags: "s"
};
var PathFilter = class {
	#patterns;
	#wanted;
	#ignored;
	#reaches;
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
		this.#reaches = wanted.map(reachOf);
	}
	async compile() {
		const { wanted, ignored } = this.#patterns;
		if (!wanted && !ignored) return;
		const { default: picomatch } = await import("picomatch");
		this.#wanted = wanted && picomatch(wanted, SYNTAX);
		this.#ignored = ignored && picomatch(ignored, SYNTAX);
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
		return this.#reaches.some(({ base, depth }) => names.length <= depth && base.every((name, i) => i >= names.length || name === names[i]));
	}
};
function matches(matcher, relativePath, isFolder) {
	return matcher(relativePath) || isFolder && matcher(`${relativePath}/`);
}
function reachOf(pattern) {
	if (/[(|]/.test(pattern)) return {
		base: [],
		depth: 1e400
	};
	const folders = pattern.replace(/^(\.\/)+/, "").split("/").slice(0, -1);
	const special = folders.findIndex((name) => !/^[\p{L}\p{N} ._-]+$/u.test(name));
	return {
		base: special === -1 ? folders : folders.slice(0, special),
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
	const signal = check.signal(options);
	const walker = new Walker(dir, options);
	return new Feed({
		signal,
		pull: (_want, out) => walker.next(out),
		interrupt: (reason) => walker.stop(reason)
	});
}
var Walker = class {
	#filter;
	#directories;
	#followSymlinks;
	#controller = new AbortController();
	#open;
	constructor(dir, options) {
		const { directories = false, followSymlinks = false } = options;
		this.#filter = new PathFilter(options);
		this.#directories = check.boolean("directories", directories);
		this.#followSymlinks = check.boolean("followSymlinks", followSymlinks);
		this.#open = [{
			path: dir,
			prefix: ""
		}];
	}
	next(out) {
		for (let step = 0; step < MOST_ITEMS; step++) {
			const folder = this.#open.at(-1);
			if (!folder) return null;
			if (!folder.children) return out.length > 0 ? out : this.#read(folder).then(() => out);
			const child = folder.children.pop();
			if (child) this.#visit(child, out);
			else this.#open.pop();
		}
		return out;
	}
	stop(reason) {
		this.#controller.abort(reason);
	}
	#visit({ path, relativePath, type }, out) {
		const isFolder = type === "directory";
		if (this.#filter.ignores(relativePath, isFolder)) return;
		if ((this.#directories || !isFolder) && this.#filter.wants(relativePath, isFolder)) out.push({
			path,
			relativePath,
			type
		});
		if (isFolder && this.#filter.reaches(relativePath)) this.#open.push({
			path,
			prefix: `${relativePath}/`
		});
	}
	async #read(folder) {
		const { signal } = this.#controller;
		if (folder.prefix === "") await this.#filter.compile();
		const start = prefixOf(folder.path);
		const children = [];
		const dirents = (await this.#list(folder)).sort((a, b) => byCodePoint(b.name, a.name));
		const twins = twinsAmong(dirents);
		for (const dirent of dirents) {
			const { name } = dirent;
			if (isTempName(name) || isLockName(name)) continue;
			const child = {
				path: start + name,
				relativePath: folder.prefix + name,
				type: typeOf(dirent)
			};
			if (mayBeGarbled(name)) await this.#checkName(child, twins.has(name));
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
				if (this.#isOpen(stats)) return [];
				folder.id = fileId(stats);
			}
			return await descriptorLimit.run(() => readdir(path, { withFileTypes: true }), this.#controller.signal);
		} catch (error) {
			if (folder.prefix !== "" && GONE.has(codeOf(error))) return [];
			throw naming(error, path);
		}
	}
	async #follow(link) {
		try {
			const stats = await stat(link.path);
			if (!this.#isOpen(stats)) link.type = typeOf(stats);
		} catch (error) {
			if (!(GONE.has(codeOf(error)) || codeOf(error) === "ELOOP") && !this.#filter.ignores(link.relativePath, true)) throw naming(error, link.path);
		}
	}
	async #checkName({ path, relativePath, type }, hasTwin) {
		const isFolder = type === "directory";
		if (!((this.#directories || !isFolder) && this.#filter.wants(relativePath, isFolder) || isFolder && this.#filter.reaches(relativePath)) || this.#filter.ignores(relativePath, isFolder)) return;
		if (!hasTwin && await lstat(path).catch(ignore)) return;
		throw notUtf8(path, `The name of ${path}`, "Rename it, or leave it out with ignore.");
	}
	#isOpen(stats) {
		const id = fileId(stats);
		return this.#open.some((folder) => folder.id === id);
	}
};
function twinsAmong(dirents) {
	const repeated = dirents.filter(({ name }, index) => name === dirents[index + 1]?.name);
	return new Set(repeated.map(({ name }) => name));
}
const GONE = /* @__PURE__ */ new Set(["ENOENT", "ENOTDIR"]);
function typeOf(entry) {
	if (entry.isFile()) return "file";
	if (entry.isDirectory()) return "directory";
	return entry.isSymbolicLink() ? "symlink" : "other";
}
function byCodePoint(a, b) {
	const shared = Math.min(a.length, b.length);
	for (let i = 0; i < shared; i++) if (a.charCodeAt(i) !== b.charCodeAt(i)) return a.codePointAt(i) - b.codePointAt(i);
	return a.length - b.length;
}
export { Digest, OUTPUT_CHUNK, OldContent, Output, PathFilter, TempFile, Ticket, WRITE_OPTIONS, _process_default, absolutePath, acquireLock, asksInPlace, atExit, checkAlgorithm, checkPath, checkSize, checkWriteOptions, childProcess, childrenOf, codeOf, crypto, decodeWith, descriptorLimit, envIfAllowed, fileFeed, fileId, findTarget, handleFeed, ifPossible, inTurn, inUpdateTurn, inflateFeed, inspect, isAlive, isBun, isDeno, isDurable, isInPlace, isNotUtf8Error, isSameFile, isSequential, isTempName, lastInLine, linkText, lockPathOf, makeFolders, mayAccess, mayInspectSystem, mayUseTempFolder, missingFolders, naming, net, noPositions, notUtf8, oneByOne, parseIntegrity, pathIn, pathOfDescriptor, placeLink, positionOfDescriptor, prefixOf, publish, read, readAhead, readersOf, readingOld, readsFrom, realPathToBe, refuseFsOptions, refuseOtherOptions, seal, spool, spoolFeed, streams, syncFolder, systemError, ticketsIn, tolerate, walk, walkFeed, watchWorkingFolder, withParents, writeAll, writeAllSync, zlib, zlibEngine };

//# sourceMappingURL=shared.js.map