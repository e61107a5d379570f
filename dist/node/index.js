import { Decoder, Encoder, Feed, LineSplitter, Meter, Notifier, TimeSlice, asBytes, badType, batchesOf, blocksOf, byteLength, check, checkChunk, consume, copyBytes, copyItem, deferred, defineStage, describe, each, flowOf, generate, ignore, is, joinBytes, kindOf, nextTurn, onAbort, onNextTurn, registerSink, relay, settled, sleep, toBytes, toFeed, tooManyBytes, unlessAborted, withinGrace } from "../core/internal/index.js";
import { Digest, OUTPUT_CHUNK, OldContent, Output, PathFilter, Staging, Ticket, WRITE_OPTIONS, _process_default, absolutePath, acquireLock, atExit, checkFormat, checkPath, checkSize, checkWriteCall, checkWriteOptions, childProcess, childrenOf, codeOf, countFinishedTurns, crypto, decodeWith, decompress, decompressFeed, descriptorLimit, envIfAllowed, fileFeed, fileId, handleFeed, hasZstd, ifPossible, ifReadable, inTurn, inUpdateTurn, isAlive, isBun, isDeno, isInPlace, isNotUtf8Error, isSameFile, isSequential, isTempName, lastTurn, lockPathOf, makeFolders, mayAccess, mayEscape, mayInspectSystem, mayUseTempFolder, missingFolders, net, noPositions, notUtf8, openDestination, parseIntegrity, pathBelow, pathIn, pathOfDescriptor, placeLink, positionOfDescriptor, prefixOf, processStatus, publish, read, readAhead, readersOf, readingOld, readsFrom, realPathToBe, refuseFsOptions, reportTo, saveFeed, seal, segmentsOf, spool, spoolFeed, streams, syncFolder as syncFolder$1, systemError, textOf, ticketsIn, tolerate, unlessUnsupported, walk, watchWorkingFolder, withParents, withPath, writeAll, writeAllSync, zlib, zlibEngine, zstd, zstdUnsupported } from "./shared.js";
import { HeadraceError, concat, from, throttle } from "../core/index.js";
import { chmod, lstat, mkdir, open, readFile, readdir, readlink, realpath, stat, unlink } from "node:fs/promises";
import { basename, dirname, extname, isAbsolute, join, normalize, parse, posix, relative, sep } from "node:path";
import { Buffer, isAscii, isUtf8 } from "node:buffer";
import fs$1, { closeSync, constants, existsSync, fstatSync, lstatSync, openSync, readSync, readdirSync, realpathSync, statSync, statfsSync, writeSync } from "node:fs";
import { ChunkQueue, RemoteResource, RetryableFailure, checkFetchOptions, codingsLeftByFetch, fetchStreamOn, resourceFeed } from "../core/internal/protocols.js";
import { once } from "node:events";
// src/streams/http-message.ts
function headText({ _header }) {
	return typeof _header === "string" ? _header.trimStart() : "";
}
function isHttp2(stream) {
	return "rstCode" in stream || stream.req?.httpVersionMajor === 2;
}
function outgoingHeader(message, name) {
	const value = message.getHeader?.(name)?.toString();
	if (value !== void 0 || !message.headersSent) return value;
	return headText(message).split("\r\n").find((one) => one.toLowerCase().startsWith(`${name}:`))?.slice(name.length + 1).trim();
}
function outgoingStatus(response) {
	return Number(/^HTTP\/\S+ (\d+)/.exec(headText(response))?.[1] ?? response.statusCode);
}
function isBodiless(response, status = outgoingStatus(response)) {
	return response.req?.method === "HEAD" || status === 204 || status === 304;
}
function endsWithConnection(message) {
	if (!message.req || !message.headersSent) return false;
	return !message.chunkedEncoding && outgoingHeader(message, "content-length") === void 0;
}
function mustFlushBeforeEnd(message) {
	if (!isDeno || !message.req || isHttp2(message) || Object.hasOwn(message, "write")) return false;
	return "encrypted" in message.req.socket;
}
function maxBytesWritten(message) {
	if (!message.headersSent || message._headerSent === false) return 0;
	const { socket } = message;
	return socket && !isHttp2(message) ? socket.bytesWritten - headText(message).length : 1e400;
}
var ContentLengthGuard = class ContentLengthGuard {
	#message;
	#expected;
	#maxBefore;
	#actual = 0;
	static of(message, maxBefore = maxBytesWritten(message)) {
		const expected = Number(outgoingHeader(message, "content-length"));
		if (Number.isNaN(expected) || isBodiless(message)) return void 0;
		return new ContentLengthGuard(message, expected, maxBefore);
	}
	constructor(message, expected, maxBefore) {
		this.#message = message;
		this.#expected = expected;
		this.#maxBefore = maxBefore;
	}
	get isReached() {
		return this.#actual === this.#expected;
	}
	add(bytes) {
		this.#actual += bytes;
		if (this.#actual > this.#expected) throw this.#mismatch("longer");
	}
	end() {
		if (this.isReached) return;
		if (this.#actual + this.#maxBefore < this.#expected) throw this.#mismatch("shorter");
		const { req, socket } = this.#message;
		if (req?.httpVersionMajor === 1) this.#message.once("finish", () => socket?.end());
	}
	#mismatch(how) {
		return new HeadraceError("ERR_INCOMPLETE", `The body is ${how} than its Content-Length of ${this.#expected} bytes. Correct that header, or leave it out.`, {
			expected: this.#expected,
			actual: this.#actual
		});
	}
};
// src/streams/abort-stream.ts
function abortStream(stream, reason) {
	const error = is.error(reason) ? reason : void 0;
	if (isHttp2(stream)) stream.destroy(asInternalError(reason));
	else if (stream instanceof net().Socket) {
		if (!reset(stream)) stream.destroy(error);
	} else {
		const { socket } = stream;
		if (socket && endsWithConnection(stream)) reset(socket);
		stream.destroy(error);
	}
}
function asInternalError(reason) {
	if (is.error(reason) && reason.name !== "AbortError") return reason;
	return new Error("The stream was broken off before its end.", { cause: reason });
}
function reset(socket) {
	if (socket.connecting || !socket.writable) return false;
	try {
		if (!socket.encrypted) return socket.resetAndDestroy().destroyed;
		if (socket._parent) socket._parent.resetAndDestroy();
		else socket._handle?.terminate?.();
	} catch {}
	return false;
}
// src/streams/node-writer.ts
var NodeWriter = class {
	onFailure = ignore;
	#stream;
	#isStdio;
	#callsBack;
	#encoder = new Encoder();
	#notifier = new Notifier();
	#timeSlice = new TimeSlice();
	#stopWatching;
	#mayHaveLength;
	#cachedGuard;
	#pendingWrites = 0;
	#needsDrain = false;
	#ending = false;
	#finished = false;
	#failure;
	#peerEndTimer;
	#releasing;
	constructor(name, writable) {
		const stream = checkWritable$1(name, writable);
		this.#stream = stream;
		this.#isStdio = stream === _process_default.stdout || stream === _process_default.stderr;
		this.#callsBack = this.#isStdio || stream instanceof streams().Writable || mustFlushBeforeEnd(stream);
		this.#mayHaveLength = "getHeader" in stream;
		this.#stopWatching = streams().finished(stream, { readable: false }, this.#onFinished);
		stream.on("drain", this.#onDrain);
	}
	async write(batch, owned = false) {
		const { writableObjectMode } = this.#stream;
		const { items, badItemError } = writableObjectMode ? { items: batch } : this.#encode(batch);
		for (const item of owned ? items : items.map(writableObjectMode ? copyItem : copyBytes)) {
			this.#send(item);
			if (this.#needsDrain) await this.#until(() => !this.#needsDrain);
			else if (this.#timeSlice.due()) await nextTurn();
		}
		if (!badItemError) return;
		await withinGrace(this.flush());
		throw badItemError;
	}
	async writeAll(input) {
		let writing;
		try {
			for (let batch = await input.pull(); batch; batch = await input.pull()) {
				const { owned } = input;
				await writing;
				writing = this.write(batch, owned);
				writing.catch((error) => input.abort(error));
			}
		} finally {
			await writing;
		}
	}
	flush() {
		return this.#until(() => this.#pendingWrites === 0);
	}
	async end() {
		const rest = this.#encoder.end();
		if (rest.length > 0) this.#send(rest);
		if (this.#isStdio) return this.flush();
		if (mustFlushBeforeEnd(this.#stream)) await this.flush();
		if (!this.#failure && !this.#stream.writableEnded) this.#lengthGuard()?.end();
		this.#ending = true;
		clearTimeout(this.#peerEndTimer);
		if (!this.#failure && !this.#stream.writableEnded) this.#stream.end();
		await this.#until(() => this.#finished);
	}
	interrupt(reason) {
		this.#failure ??= { error: reason };
		this.#notifier.notify();
	}
	release(error) {
		this.#releasing ??= this.#release(error);
		return this.#releasing;
	}
	async #release(error) {
		const stream = this.#stream;
		this.interrupt(error);
		clearTimeout(this.#peerEndTimer);
		stream.removeListener("drain", this.#onDrain);
		if (this.#isStdio) {
			if (this.#pendingWrites === 0) await this.#unwatchSoon();
		} else if (this.#finished) this.#stopWatching();
		else if (!stream.closed) {
			const closed = new Promise((resolve) => stream.once("close", resolve));
			abortStream(stream, error);
			await withinGrace(closed);
		}
	}
	#unwatchSoon() {
		return nextTurn().then(this.#stopWatching);
	}
	#encode(batch) {
		const chunks = [];
		let text = "";
		let badItemError;
		try {
			for (const item of batch) {
				if (typeof item === "string") {
					text += item;
					continue;
				}
				if (text !== "") chunks.push(this.#encoder.push(text));
				text = "";
				chunks.push(this.#encoder.push(checkChunk(item)));
			}
		} catch (error) {
			badItemError = error;
		}
		if (text !== "") chunks.push(this.#encoder.push(text));
		return {
			items: chunks.filter((chunk) => chunk.length > 0),
			badItemError
		};
	}
	#send(item) {
		if (this.#stream.writableEnded) this.#fail(closedEarly());
		if (this.#failure) throw this.#failure.error;
		this.#lengthGuard()?.add(item.length);
		if (this.#callsBack) this.#pendingWrites++;
		try {
			this.#needsDrain = !this.#stream.write(item, this.#callsBack ? this.#onWritten : void 0);
		} catch (error) {
			if (this.#callsBack) this.#pendingWrites--;
			throw error;
		}
	}
	#lengthGuard() {
		if (this.#mayHaveLength) this.#cachedGuard = ContentLengthGuard.of(this.#stream);
		this.#mayHaveLength = false;
		return this.#cachedGuard;
	}
	async #until(done) {
		while (!this.#failure && !done()) await this.#notifier.wait(void 0);
		if (this.#failure) throw this.#failure.error;
	}
	#fail(error) {
		if (this.#failure) return;
		const cause = DESTROYED_CODES.includes(codeOf(error) ?? "") ? this.#stream.errored ?? closedEarly(error) : error;
		this.interrupt(cause);
		this.onFailure(cause);
	}
	#onWritten = (error) => {
		if (error) this.#fail(error);
		if (--this.#pendingWrites > 0) return;
		this.#notifier.notify();
		if (this.#isStdio && this.#releasing) this.#unwatchSoon();
	};
	#onDrain = () => {
		this.#needsDrain = false;
		this.#notifier.notify();
	};
	#onFinished = (error) => {
		if (error) return void this.#fail(error);
		this.#finished = true;
		this.#onDrain();
		if (this.#ending || this.#releasing) return;
		this.#peerEndTimer = setTimeout(() => this.#fail(closedEarly()), PEER_END_GRACE);
	};
};
const PEER_END_GRACE = 250;
const DESTROYED_CODES = [
	"ERR_STREAM_PREMATURE_CLOSE",
	"ERR_STREAM_DESTROYED",
	"ECANCELED"
];
function closedEarly(cause) {
	return new HeadraceError("ERR_INCOMPLETE", "The stream was closed before everything had been written to it.", { cause });
}
function checkWritable$1(name, value) {
	const stream = value;
	const methods = [
		stream?.write,
		stream?.end,
		stream?.destroy,
		stream?.on
	];
	if (!stream || methods.some((method) => typeof method !== "function")) throw badType(name, "a Node stream that can be written to", value);
	if (stream.writableEnded) throw new TypeError(`${name} has been ended, and takes no more data.`);
	return stream;
}
// src/streams/duplex.ts
function fromNodeDuplex(duplex) {
	return defineStage(joinDuplex(duplex));
}
function joinDuplex(duplex) {
	if (typeof duplex?.read !== "function") throw badType("duplex", "a Node stream that can be read and written to", duplex);
	const writer = new NodeWriter("duplex", duplex);
	const output = toFeed(duplex, "duplex");
	return (input) => duplexFeed(input, writer, output);
}
function duplexFeed(input, writer, output) {
	let sending;
	let failure;
	async function send() {
		writer.onFailure = (error) => void input.abort(error);
		try {
			await writer.writeAll(input);
			await writer.end();
		} catch (error) {
			await settled(writer.flush());
			failure = { error };
			await writer.release();
		}
	}
	async function finish() {
		await sending;
		if (failure) throw failure.error;
		return null;
	}
	function pull(want) {
		sending ??= send();
		const pulled = output.pull(want);
		if (!is.promise(pulled)) return pulled;
		return pulled.then((batch) => batch ?? finish(), (error) => Promise.reject(failure ? failure.error : error));
	}
	return new Feed({
		owned: true,
		pull,
		interrupt(reason) {
			writer.interrupt(reason);
			writer.release();
		},
		release: () => Promise.all([sending, writer.release()])
	}, [input, output]);
}
// src/compression/compress.ts
const LEVELS = {
	gzip: {
		min: 0,
		max: 9,
		defaultLevel: 6
	},
	zstd: {
		min: 1,
		max: 22,
		defaultLevel: 3
	},
	brotli: {
		min: 0,
		max: 11,
		defaultLevel: 6
	}
};
const BLOCK = 262144;
function compress(format, options = {}) {
	const { min, max, defaultLevel } = LEVELS[checkFormat("format", format)];
	check.supported("compress", options, ["signal"]);
	const { level = defaultLevel } = options;
	if (check.integer("level", level, min) > max) throw new RangeError(`level must be from ${min} to ${max}, but it is ${level}.`);
	return defineStage((input) => compressFeed(input, format, level), options);
}
function compressFeed(input, format, level = LEVELS[format].defaultLevel) {
	if (format === "zstd" && !hasZstd()) return new Feed({ pull: () => Promise.reject(zstdUnsupported("-c")) }, [input]);
	return joinDuplex(createEncoder(format, level))(blocksOf(input, BLOCK));
}
function createEncoder(format, level) {
	if (format === "gzip") return zlib().createGzip({
		chunkSize: BLOCK,
		level
	});
	if (format === "brotli") {
		const params = { [zlib().constants.BROTLI_PARAM_QUALITY]: level };
		return zlib().createBrotliCompress({
			chunkSize: BLOCK,
			params
		});
	}
	const { ZSTD_c_compressionLevel, ZSTD_c_checksumFlag } = zstd().constants;
	const params = {
		[ZSTD_c_compressionLevel]: level,
		[ZSTD_c_checksumFlag]: 1
	};
	return zstd().createZstdCompress({
		chunkSize: BLOCK,
		params
	});
}
// src/compression/gunzip.ts
function gunzip(options = {}) {
	const maxBytes = check.limit("maxBytes", check.options(options).maxBytes ?? 1e400);
	check.supported("gunzip", options, ["signal", "maxBytes"]);
	return defineStage((input) => decompressFeed(toBytes(input), {
		format: "gzip",
		maxBytes
	}), options);
}
// src/compression/gzip.ts
function gzip(options = {}) {
	check.supported("gzip", options, ["signal"]);
	return compress("gzip", options);
}
// src/io/paths/target.ts
const DESCRIPTOR_FOLDER = /^\/(dev|proc\/.+)\/fd$/;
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
		throw withPath(error, path);
	}
}
async function endOfLinks(start, inPlace, given) {
	for (let path = start;;) {
		const next = await linkText(path).catch(tolerate("EINVAL", "ENOENT"));
		if (next === void 0) return path;
		const folder = dirname(path);
		if (DESCRIPTOR_FOLDER.test(await realpath(folder).catch(() => folder))) return void 0;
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
// src/files/safe-source.ts
async function safeSource(target, input, settings, traits) {
	const { path, stats } = target;
	const { position = 0, detached } = traits;
	const { integrity, maxBytes } = settings;
	const old = !detached && stats?.isFile() && position !== "end" && position < stats.size ? new OldContent(target, stats, position) : void 0;
	const guard = old && readingOld(input, old);
	try {
		const { feed, whole } = detached ? {
			feed: input,
			whole: true
		} : await readAhead((guard?.feed ?? input).borrow(), maxBytes);
		checkSize(traits.size ?? feed.size ?? 0, maxBytes, path);
		if (integrity || !whole && await comesFromTarget(feed, target, traits)) return await spooled(feed, path, settings);
		const mayOpenTarget = !whole && feed.size === void 0;
		if (old && mayOpenTarget) return {
			feed,
			whole,
			settings,
			old
		};
		guard?.stop();
		return {
			feed,
			whole,
			settings
		};
	} catch (error) {
		guard?.stop();
		throw error;
	}
}
async function comesFromTarget(feed, { stats }, { position, isBlob }) {
	if (!stats?.isFile()) return false;
	if (await readsFrom(feed, stats)) return true;
	if (position === "end") return false;
	if (isBlob) return (feed.size ?? 0) <= stats.size && mayUseTempFolder();
	return readersOf(stats).length > 0;
}
async function spooled(feed, name, settings) {
	const { integrity, pool, maxBytes, signal } = settings;
	const staged = await spoolFeed(feed, {
		exists: "replace",
		atomic: true,
		integrity,
		pool,
		maxBytes,
		signal
	}, { name });
	return {
		feed: relay(fileFeed(staged.path), { release: staged.dispose }),
		whole: false,
		settings: {
			...settings,
			integrity: void 0
		}
	};
}
// src/files/write.ts
async function write(path, data, options = {}) {
	return writeData(checkPath("path", path), data, checkWriteCall("write", options));
}
async function writeData(path, data, settings, { position } = {}) {
	const feed = toFeed(Array.isArray(data) ? data.slice() : data, "data");
	const inMemory = isInMemory(data);
	const needsSize = settings.onProgress || settings.maxBytes < 1e400;
	const size = inMemory && needsSize ? sizeOf(data) : void 0;
	const hasArrived = inMemory ? void 0 : arrivalOf(data);
	const { signal, stopListening } = joinSignals(settings.signal, feed.signals);
	const joined = {
		...settings,
		signal
	};
	try {
		if (!inMemory && position === void 0 && settings.atomic) return await writeFeed(path, feed, joined, { hasArrived });
		const options = {
			turn: "held",
			position,
			size,
			hasArrived,
			detached: inMemory && !is.blob(data),
			isBlob: inMemory && is.blob(data)
		};
		const work = () => writeFeed(path, feed, joined, options);
		return await inTurn(path, signal, inMemory ? () => descriptorLimit.run(work, signal) : work);
	} catch (error) {
		await feed.abort(error);
		throw error;
	} finally {
		stopListening();
	}
}
function joinSignals(own, others) {
	if (others.length === 0) return {
		signal: own,
		stopListening: ignore
	};
	const joined = new AbortController();
	const stops = [own, ...others].map((one) => onAbort(one, (reason) => joined.abort(reason)));
	function stopListening() {
		for (const stop of stops) stop();
	}
	return {
		signal: joined.signal,
		stopListening
	};
}
function isInMemory(data) {
	const isChunk = (item) => typeof item === "string" || ArrayBuffer.isView(item) || is.arrayBuffer(item);
	return Array.isArray(data) ? data.every(isChunk) : isChunk(data) || is.blob(data);
}
function arrivalOf(data) {
	let hasArrived = false;
	if (kindOf(data) === "Promise") data.then((value) => {
		hasArrived = isInMemory(value);
	}, ignore);
	return () => hasArrived;
}
function sizeOf(data) {
	if (Array.isArray(data)) return data.reduce((sum, item) => sum + sizeOf(item), 0);
	if (typeof data === "string") return byteLength(data);
	return is.blob(data) ? data.size : data.byteLength;
}
async function writeFeed(path, feed, settings, options = {}) {
	const { signal } = settings;
	const { position, size, hasArrived } = options;
	const stopListening = onAbort(signal, (reason) => void feed.abort(reason));
	let source = {
		feed,
		settings,
		whole: false
	};
	try {
		const lookUp = () => findTarget(path, settings.exists, position !== void 0 || !settings.atomic);
		const wasFolderRenamed = hasArrived && watchWorkingFolder(path);
		let target = await lookUp();
		if (isInPlace(target, settings, position)) source = await safeSource(target, feed, settings, options);
		else if (hasArrived) source = {
			...await readAhead(feed.borrow(), settings.maxBytes),
			settings
		};
		const save = async (turn = options.turn) => {
			if (wasFolderRenamed?.()) target = await lookUp();
			return saveFeed(source.feed, source.settings, {
				path,
				size,
				open: () => openDestination(target, source.settings, {
					position,
					old: source.old
				}),
				finish: (output) => commitInTurn(output, {
					...options,
					turn
				}, signal)
			});
		};
		if (isSequential(target.stats) && !hasArrived) return await descriptorLimit.withExtraPermit(save);
		if (!(hasArrived && !isSequential(target.stats) && (source.whole || hasArrived()))) return await save();
		const limited = () => descriptorLimit.run(() => save("held"), signal);
		return await (options.turn === "held" ? limited() : inTurn(path, signal, limited));
	} catch (error) {
		const cause = signal?.aborted ? signal.reason : error;
		await source.feed.abort(cause);
		throw cause;
	} finally {
		stopListening();
		if (source.old) await source.old.release();
	}
}
async function commitInTurn(output, { turn, beforeSeal, beforeCommit }, signal) {
	const { path, handle, inPlace } = output.destination;
	await beforeSeal?.(handle);
	async function commit() {
		await output.seal();
		await beforeCommit?.();
		return output.commit();
	}
	return turn === "held" || inPlace ? commit() : inTurn(path, signal, commit);
}
// src/files/copy.ts
async function copy(from, to, options = {}) {
	const settings = checkWriteOptions(options);
	refuseCpOptions("copy", options);
	check.supported("copy", options, WRITE_OPTIONS);
	return copyFile(checkPath("from", from), checkPath("to", to), settings);
}
function refuseCpOptions(call, options) {
	const given = options;
	const name = [
		"force",
		"overwrite",
		"errorOnExist"
	].find((key) => given[key] !== void 0);
	if (name) throw new TypeError(`${name} is not an option of ${call}. Use exists.`);
	check.absent(call, options, [
		"filter",
		"dereference",
		"preserveTimestamps"
	]);
}
const MAX_QUEUED_SIZE = 16777216;
function copyFile(from, to, settings) {
	const { signal } = settings;
	return inTurn(to, signal, async () => {
		signal?.throwIfAborted();
		const source = await checkSourceAndTarget(from, to, settings);
		const mode = settings.mode ?? (source.isFile() ? source.mode & 511 : void 0);
		const modeGroup = settings.mode === void 0 ? source.gid : void 0;
		const run = () => writeFeed(to, fileFeed(from), {
			...settings,
			mode,
			modeGroup
		}, { turn: "held" });
		return source.isFile() && source.size <= MAX_QUEUED_SIZE ? descriptorLimit.run(run, signal) : run();
	});
}
async function checkSourceAndTarget(from, to, { exists }) {
	const [source, target] = await Promise.all([stat(from).catch((error) => Promise.reject(withPath(error, from))), exists === "replace" ? stat(to).catch(ignore) : void 0]);
	if (source.isDirectory()) throw systemError("EISDIR", from);
	if (!target || !isSameFile(source, target)) return source;
	throw new HeadraceError("ERR_UNSUPPORTED", `${from} and ${to} are the same file. Choose another name, or pass { exists: "number" } for a duplicate.`, { path: to });
}
// src/files/edit/encoders.ts
function encoderFor(encoding, path) {
	if (encoding === "utf-8") return (text) => Buffer.from(text);
	if (encoding === "utf-16le") return (text) => Buffer.from(text, "utf16le");
	if (encoding === "utf-16be") return (text) => Buffer.from(text, "utf16le").swap16();
	return (text) => encodeByTable(text, encoding, path);
}
function checkWritable(encoding) {
	if (encoding !== "iso-2022-jp") return;
	throw new RangeError("encoding cannot be \"iso-2022-jp\", which can be read but not written. Convert the file with update() and decode().");
}
function encodeByTable(text, encoding, path) {
	const table = tableOf(encoding);
	let bytes = "";
	for (const character of text) {
		const sequence = table.get(character);
		if (sequence === void 0) {
			const message = `${describe(character)} cannot be written in ${encoding}, the encoding of ${path}. Leave it out, or convert the file to UTF-8 with update() and decode().`;
			throw new HeadraceError("ERR_ENCODING", message, { path });
		}
		bytes += sequence;
	}
	return Buffer.from(bytes, "latin1");
}
const tables = /* @__PURE__ */ new Map();
function tableOf(encoding) {
	let table = tables.get(encoding);
	if (table) return table;
	table = /* @__PURE__ */ new Map();
	const decoder = new TextDecoder(encoding);
	for (const sequence of sequencesOf(encoding)) {
		const text = decoder.decode(Uint8Array.from(sequence), { stream: true }) + decoder.decode();
		if (!text.includes("�") && !table.has(text)) table.set(text, String.fromCharCode(...sequence));
	}
	tables.set(encoding, table);
	return table;
}
const TWO_BYTE = [
	"big5",
	"euc-jp",
	"euc-kr",
	"gb18030",
	"gbk",
	"shift_jis"
];
function* sequencesOf(encoding) {
	for (let byte = 0; byte <= 255; byte++) yield [byte];
	if (!TWO_BYTE.includes(encoding)) return;
	for (let lead = 129; lead <= 254; lead++) for (let trail = 64; trail <= 254; trail++) yield [lead, trail];
}
// src/files/edit/file-encoding.ts
const NOT_ASCII = /[^\0-\x7f]/;
async function detectEncoding(input, options) {
	const decoder = new Decoder(options);
	const decisive = options.fallbackEncoding === void 0 ? /./s : NOT_ASCII;
	const decides = (chunk) => decisive.test(decoder.push(chunk)) || decoder.failed;
	for await (const chunks of batchesOf(input)) {
		if (!chunks.some(decides)) continue;
		await input.close();
		return {
			name: decoder.encoding,
			bom: decoder.bom
		};
	}
	decoder.finish();
	return {
		name: decoder.encoding,
		bom: decoder.bom
	};
}
function batchEncoder(name, path) {
	const encode = name === "utf-8" ? (text) => text : encoderFor(name, path);
	return (batch) => batch.map((item) => encode(checkText$1(item)));
}
function checkText$1(item) {
	const chunk = checkChunk(item);
	if (typeof chunk === "string") return chunk;
	throw new TypeError("With keepEncoding, the callback must return text, but it returned bytes. Pipe the file's bytes through decode() or replace().");
}
// src/files/edit/preload.ts
const MAX_PRELOAD_SIZE = 262144;
const CHUNK_SIZE$3 = 65536;
function currentFeed(path) {
	const file = fileFeed(path, { chunkSize: CHUNK_SIZE$3 });
	const stop = new AbortController();
	let loaded;
	return relay(file, {
		async pull(want) {
			loaded ??= await descriptorLimit.run(() => preload(file), stop.signal);
			return loaded.feed.pull(want);
		},
		interrupt: (reason) => stop.abort(reason)
	});
}
async function preload(feed, { maxBytes = MAX_PRELOAD_SIZE, signal } = {}) {
	const chunks = [];
	let whole = false;
	const stopListening = onAbort(signal, (reason) => void feed.abort(reason));
	try {
		for (let size = 0; !whole && size <= Math.min(maxBytes, MAX_PRELOAD_SIZE);) {
			const batch = await feed.pull();
			whole = batch === null;
			for (const item of batch ?? []) {
				const chunk = checkChunk(item);
				if (chunk.length > 0) chunks.push(feed.keep(chunk));
				size += chunk.length;
			}
		}
	} catch (error) {
		await feed.abort(error);
		throw error;
	} finally {
		stopListening();
	}
	const pull = (want) => chunks.length > 0 ? chunks.splice(0) : feed.pull(want);
	return {
		feed: relay(feed, { pull }),
		whole
	};
}
// src/files/log/update-protocol.ts
function realClock() {
	return isDeno ? performance : _process_default.getBuiltinModule("node:perf_hooks").performance;
}
function noticesIn(lockPath) {
	return (ifReadable(lockPath, () => ticketsIn(lockPath)) ?? []).flatMap((ticket) => {
		const [inode = "", length, temp = ""] = ticket.details;
		if (ticket.kind !== "commits" || !isTempName(temp)) return [];
		return [{
			ticket,
			inode,
			length: Number(length),
			tempPath: dirname(lockPath) + sep + temp
		}];
	});
}
const RECEIPT_EPOCH = Date.UTC(2100, 0);
function receiptIn({ atimeMs }) {
	return atimeMs >= RECEIPT_EPOCH ? Math.round(atimeMs - RECEIPT_EPOCH) : void 0;
}
function blockUntilWriteEnds(fd) {
	ifPossible(() => writeSync(fd, /* @__PURE__ */ new Uint8Array(0)));
}
// src/files/edit/commit-notice.ts
const RECENT_WRITE_MS = 6e4;
var CommitNotice = class {
	#realPath;
	#stats;
	#ticket;
	#postedAt = 0;
	#original;
	constructor(realPath, stats) {
		this.#realPath = realPath;
		this.#stats = stats;
	}
	async post(temp) {
		const { ino = 0, size = 0 } = this.#stats ?? {};
		const tempName = await nameOf$1(temp, dirname(this.#realPath));
		this.#ticket = new Ticket(lockPathOf(this.#realPath));
		this.#ticket.place("commits", [
			ino,
			size,
			tempName
		]);
		this.#ticket.keepAlive();
		this.#postedAt = realClock().now();
		if (this.#stats && wasRecentlyWritten(this.#stats) && _process_default.platform !== "win32") this.#original = await open(this.#realPath, "r+").catch(() => void 0);
	}
	async waitForLeases() {
		const left = this.#postedAt + 2 - realClock().now();
		if (left > 0) await sleep(Math.ceil(left) + 1);
		if (this.#original) blockUntilWriteEnds(this.#original.fd);
	}
	isStreamAppending() {
		return this.#ticket.otherKinds().has("appends");
	}
	async withdraw() {
		if (this.#original) await leaveReceipt(this.#original, this.#stats).catch(ignore);
		this.#ticket?.remove();
		await this.#original?.close().catch(ignore);
	}
};
function wasRecentlyWritten({ mtimeMs, ctimeMs }) {
	return ctimeMs <= mtimeMs && Date.now() - mtimeMs < RECENT_WRITE_MS;
}
async function leaveReceipt(original, asRead) {
	const now = await original.stat();
	if (now.nlink > 0 || !isSameFile(now, asRead)) return;
	const mtime = (Math.floor(now.mtimeMs) + .5) / 1e3;
	await original.utimes((RECEIPT_EPOCH + asRead.size) / 1e3, mtime);
}
async function nameOf$1(temp, folder) {
	const path = pathOfDescriptor(temp.fd);
	if (path) return basename(path);
	const stats = await temp.stat();
	const isTemp = (name) => {
		const other = isTempName(name) && statSync(folder + sep + name, { throwIfNoEntry: false });
		return other && isSameFile(other, stats);
	};
	return ifPossible(() => readdirSync(folder).find(isTemp)) ?? "";
}
// src/files/edit/rewrite.ts
const SHARED_OPTIONS = [
	"signal",
	"lockTimeout",
	"onProgress",
	"maxBytes",
	"hash",
	"integrity",
	"durable",
	"mode"
];
function rewrite(path, options, kind) {
	const settings = checkWriteOptions(options);
	check.supported(kind.call, options, [...SHARED_OPTIONS, ...kind.ownOptions]);
	check.absent(kind.call, options, ["flag", "flags"]);
	const timeout = check.duration("lockTimeout", options.lockTimeout ?? 3e4);
	const { signal, durable } = settings;
	const statFile = () => kind.mayBeMissing ? stat(path).catch(tolerate("ENOENT")) : stat(path);
	async function work(onLocked) {
		signal?.throwIfAborted();
		const target = await findTarget(path);
		if (target.special) throw notAFile(path);
		if (!target.stats) await statFile();
		const lock = await acquireLock(lockPathOf(target.real), {
			timeout,
			signal,
			path,
			durable
		});
		onLocked();
		try {
			const before = await statFile();
			const content = await kind.newContent(before !== void 0);
			const { feed, whole } = content instanceof Feed ? await preload(content, settings) : {
				feed: toFeed(content),
				whole: true
			};
			const save = () => replace({
				...target,
				stats: before
			}, feed, settings, lock);
			return await (whole ? descriptorLimit.run(save, signal) : save());
		} catch (error) {
			throw signal?.aborted ? signal.reason : error;
		} finally {
			await lock.release();
		}
	}
	return inUpdateTurn(path, signal, timeout, work);
}
async function replace({ path, real, stats }, feed, settings, lock) {
	const notice = new CommitNotice(real, stats);
	let isRenaming = false;
	const beforeSeal = (temp) => notice.post(temp).catch((error) => Promise.reject(withPath(error, path)));
	async function beforeCommit() {
		await notice.waitForLeases();
		if (notice.isStreamAppending()) throw beingAppendedTo(path);
		if (!isUnchanged(stats, await stat(path).catch(tolerate("ENOENT")))) throw changed$1(path);
		lock.confirm();
		isRenaming = true;
	}
	try {
		return await writeFeed(path, feed, settings, {
			turn: "held",
			beforeSeal,
			beforeCommit
		});
	} catch (error) {
		throw isRenaming && codeOf(error) === "ENOENT" ? changed$1(path) : error;
	} finally {
		await notice.withdraw();
	}
}
function isUnchanged(before, now) {
	if (!before || !now) return before === now;
	return isSameFile(before, now) && before.size === now.size && before.mtimeMs === now.mtimeMs;
}
function notAFile(path) {
	const message = `${path} is a pipe, a socket or a device, so it cannot be updated. Use read() and write().`;
	return new HeadraceError("ERR_UNSUPPORTED", message, { path });
}
function beingAppendedTo(path) {
	const message = `${path} was not updated, since a stream is being appended to it. Try again when that has ended.`;
	return new HeadraceError("ERR_SOURCE_CHANGED", message, { path });
}
function changed$1(path) {
	return new HeadraceError("ERR_SOURCE_CHANGED", `${path} was changed by something else while it was being updated. That change was kept and this one was not. Try again.`, { path });
}
// src/files/edit/update.ts
async function update(path, change, options = {}) {
	const file = checkPath("path", path);
	check.function("change", change);
	const keepEncoding = check.boolean("keepEncoding", check.options(options).keepEncoding ?? false);
	if (keepEncoding) checkWritable(new Decoder(options).encoding);
	else refuseEncodings(options);
	function newContent() {
		const current = currentFeed(file);
		const feed = generate(async function* (signal) {
			signal.addEventListener("abort", () => void current.abort(signal.reason));
			try {
				const encoding = keepEncoding ? await detectEncoding(feed.adopt(currentFeed(file)), options) : void 0;
				const encode = encoding ? batchEncoder(encoding.name, file) : (batch) => batch;
				if (encoding?.bom) yield encode(["﻿"]);
				const result = await change(flowOf(current), signal);
				const data = feed.adopt(toFeed(result, "The callback's result"));
				for (let batch = await data.pull(); batch; batch = await data.pull()) yield encode(batch);
			} finally {
				await current.close();
			}
		});
		return feed;
	}
	return rewrite(file, options, {
		call: "update",
		ownOptions: ["encoding", "fallbackEncoding"],
		newContent
	});
}
function refuseEncodings({ encoding = "utf-8", fallbackEncoding }) {
	if (fallbackEncoding === void 0 && /^utf-?8$/i.test(encoding)) return;
	throw new TypeError(`${fallbackEncoding === void 0 ? "encoding" : "fallbackEncoding"} is not an option of update without keepEncoding: true.`);
}
// src/files/edit/json/parser.ts
function parseJsonSource(text, path) {
	return new Parser(text, path).parse();
}
function indentAfter(space, indent) {
	const lineEnd = Math.max(space.lastIndexOf("\n"), space.lastIndexOf("\r"));
	return lineEnd === -1 ? indent : space.slice(lineEnd + 1);
}
const LITERAL$1 = /true|false|null|-?(?:0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y;
const MAX_DEPTH = 500;
const SPACE = /[ \t\n\r]*/y;
var Parser = class {
	#text;
	#path;
	#containers = /* @__PURE__ */ new Map();
	#fractions = [];
	#position = 0;
	#depth = 0;
	constructor(text, path) {
		this.#text = text;
		this.#path = path;
	}
	parse() {
		const before = this.#readSpace();
		const root = this.#value(indentAfter(before, before));
		const after = this.#readSpace();
		if (this.#position < this.#text.length) throw this.#unexpected("the end of the file");
		return {
			before,
			root,
			after,
			containers: this.#containers,
			fractions: this.#fractions
		};
	}
	#value(indent) {
		if (this.#accept("{")) return this.#container({}, "}", indent);
		if (this.#accept("[")) return this.#container([], "]", indent);
		if (this.#text[this.#position] === "\"") return this.#string();
		LITERAL$1.lastIndex = this.#position;
		const [text, fraction, exponent] = LITERAL$1.exec(this.#text) ?? [];
		if (text === void 0) throw this.#unexpected("a value");
		this.#position += text.length;
		const literal = {
			value: JSON.parse(text),
			text
		};
		if (fraction || exponent) this.#fractions.push(literal);
		else if (typeof literal.value === "number" && !Number.isSafeInteger(literal.value)) literal.value = BigInt(text);
		return literal;
	}
	#container(value, bracket, indent) {
		const container = {
			value,
			members: [],
			indent,
			closing: this.#readSpace()
		};
		this.#containers.set(value, container);
		if (this.#accept(bracket)) return container;
		if (++this.#depth > MAX_DEPTH) throw this.#tooDeep();
		for (let leading = container.closing;; leading = this.#readSpace()) {
			const member = this.#member(value, leading, indentAfter(leading, indent));
			container.members.push(member);
			const space = this.#readSpace();
			if (this.#accept(bracket)) {
				container.closing = space;
				this.#depth--;
				return container;
			}
			if (!this.#accept(",")) throw this.#unexpected(`"," or "${bracket}"`);
			member.trailing = space;
		}
	}
	#member(parent, leading, indent) {
		if (Array.isArray(parent)) {
			const node = this.#value(indent);
			parent.push(node.value);
			return {
				leading,
				key: "",
				head: "",
				node,
				trailing: ""
			};
		}
		const start = this.#position;
		if (this.#text[start] !== "\"") throw this.#unexpected("a key in double quotes");
		const key = this.#string().value;
		this.#readSpace();
		if (!this.#accept(":")) throw this.#unexpected("\":\"");
		this.#readSpace();
		const head = this.#text.slice(start, this.#position);
		const node = this.#value(indent);
		const field = {
			value: node.value,
			writable: true,
			enumerable: true,
			configurable: true
		};
		Object.defineProperty(parent, key, field);
		return {
			leading,
			key,
			head,
			node,
			trailing: ""
		};
	}
	#string() {
		const source = this.#text;
		let end = this.#position + 1;
		while (end < source.length && source[end] !== "\"") end += source[end] === "\\" ? 2 : 1;
		const text = source.slice(this.#position, end + 1);
		try {
			const value = JSON.parse(text);
			this.#position = end + 1;
			return {
				value,
				text
			};
		} catch {
			throw this.#invalid("a string there is not closed on its line, or holds a tab or a bad escape");
		}
	}
	#readSpace() {
		const start = this.#position;
		if (this.#text.charCodeAt(start) > 32) return "";
		SPACE.lastIndex = start;
		SPACE.test(this.#text);
		this.#position = SPACE.lastIndex;
		return this.#text.slice(start, this.#position);
	}
	#accept(character) {
		if (this.#text[this.#position] !== character) return false;
		this.#position++;
		return true;
	}
	#unexpected(expected) {
		const [found] = this.#text.slice(this.#position, this.#position + 2);
		if (found === "/") return this.#invalid("JSON has no comments");
		const instead = found === void 0 ? "the file ends" : `there is ${describe(found)}`;
		return this.#invalid(`${expected} should come next, but ${instead}`);
	}
	#tooDeep() {
		const message = `${this.#path} nests more than ${MAX_DEPTH} levels deep. Edit it with update() and JSON.parse().`;
		return new HeadraceError("ERR_LIMIT", message, {
			path: this.#path,
			limit: MAX_DEPTH
		});
	}
	#invalid(problem) {
		const lines = this.#text.slice(0, this.#position).split(/\r\n?|\n/);
		const line = lines.length;
		const column = lines[line - 1].length + 1;
		return new HeadraceError("ERR_PARSE", `${this.#path} is not valid JSON at line ${line}, column ${column}: ${problem}. It was left as it is. Repair it, or edit it as text with updateLines().`, {
			path: this.#path,
			line,
			column
		});
	}
};
// src/files/edit/json/precise-numbers.ts
function preciseNumbersOf(fractions) {
	const precise = /* @__PURE__ */ new Map();
	for (const { value, text } of fractions) {
		if (Number.isSafeInteger(value) || digitsOf(text) === digitsOf(String(value))) continue;
		precise.set(value, text);
	}
	for (const { value, text } of precise.size > 0 ? fractions : []) {
		const other = precise.get(value);
		if (other && digitsOf(other) !== digitsOf(text)) precise.set(value, null);
	}
	return precise;
}
function digitsOf(number) {
	return number.replace(/[eE].*|[-.]/g, "").replace(/^0+|0+$/g, "");
}
// src/files/edit/json/style.ts
function styleOf({ containers, after }) {
	const nonEmpty = [...containers.values()].filter(({ members }) => members.length > 0);
	const multiline = nonEmpty.find(isMultiline);
	const leading = multiline?.members.at(-1)?.leading;
	const eol = /\r\n?|\n/.exec(leading ?? after)?.[0] ?? "\n";
	const space = (nonEmpty.find(({ value }) => !Array.isArray(value))?.members[0]?.head ?? (multiline ? " " : nonEmpty[0]?.members[1]?.leading ?? (nonEmpty[0] ? "" : " "))).endsWith(" ") ? " " : "";
	if (multiline) return {
		eol,
		space,
		step: indentAfter(leading, "").slice(multiline.indent.length)
	};
	return {
		eol,
		space,
		step: nonEmpty.length === 0 ? "  " : void 0
	};
}
function isMultiline({ members }) {
	return /[\r\n]/.test(members.at(-1)?.leading ?? "");
}
// src/files/edit/json/printer.ts
function printJson(value, source) {
	const { before, root, after } = source;
	const slot = {
		node: root,
		indent: indentAfter(before, before),
		inline: false,
		isSameItem: true
	};
	const text = new Printer(source).print(value, "", slot);
	if (text === void 0) throw new TypeError(`JSON cannot hold ${describe(value)}.`);
	return before + text + after;
}
var Printer = class {
	#containers;
	#style;
	#preciseNumbers;
	#parents = /* @__PURE__ */ new Set();
	#keys = [];
	constructor(source) {
		this.#containers = source.containers;
		this.#style = styleOf(source);
		this.#preciseNumbers = preciseNumbersOf(source.fractions);
	}
	print(given, key, slot) {
		const value = toJsonValue(given, key);
		if (typeof value === "object" && value !== null) return this.#container(value, slot);
		const { node, isSameItem } = slot;
		const precise = typeof value === "number" ? this.#preciseNumbers.get(value) : void 0;
		if (node && "text" in node && Object.is(node.value, value) && (isSameItem || precise !== null)) return node.text;
		if (precise === null) {
			const message = `The file has several numbers that JavaScript reads as ${value}, and ${this.#where()} could be any of them. Move the objects that hold them without copying those, or edit the file with updateLines().`;
			throw new HeadraceError("ERR_UNSUPPORTED", message);
		}
		if (precise !== void 0 || typeof value === "bigint") return precise ?? String(value);
		if (typeof value === "number" && !Number.isFinite(value)) throw this.#unsupported(value);
		return JSON.stringify(value);
	}
	#container(value, slot) {
		if ([
			"Map",
			"Set",
			"Promise"
		].includes(kindOf(value))) throw this.#unsupported(value);
		if (this.#parents.has(value)) throw new TypeError(`JSON cannot hold ${this.#where()}, because it contains itself.`);
		const isArray = Array.isArray(value);
		const own = this.#containers.get(value);
		const template = own ?? containerLike(slot.node, isArray);
		const entries = isArray ? itemsOf(value, template) : fieldsOf(value, template);
		const isSameItem = (own !== void 0 || slot.isSameItem) && (!isArray || hasSameOrder(entries, template));
		this.#parents.add(value);
		const body = this.#body(entries, isArray, template, {
			...slot,
			isSameItem
		});
		this.#parents.delete(value);
		return isArray ? `[${body}]` : `{${body}}`;
	}
	#body(entries, isArray, template, slot) {
		const { first, between, closing, reindent } = this.#spacing(template, slot);
		const inline = !/[\r\n]/.test(between);
		let body = "";
		let trailing;
		for (const { key, value, member } of entries) {
			const keepsLeading = member !== void 0 && member !== template?.members[0];
			const leading = trailing === void 0 ? first : keepsLeading ? reindent(member.leading) : between;
			const indent = indentAfter(leading, slot.indent);
			this.#keys.push(key);
			const text = this.print(value, key, {
				...slot,
				node: member?.node,
				indent,
				inline
			});
			this.#keys.pop();
			if (text === void 0 && !isArray) continue;
			const head = isArray ? "" : member?.head ?? `${JSON.stringify(key)}:${this.#style.space}`;
			body += `${trailing === void 0 ? "" : `${trailing},`}${leading}${head}${text ?? "null"}`;
			trailing = reindent(member?.trailing ?? "");
		}
		if (trailing !== void 0) return body + closing;
		return template?.members.length === 0 ? reindent(template.closing) : "";
	}
	#spacing(template, { indent, inline }) {
		const { eol, step, space } = this.#style;
		const reindent = (gap) => !template || template.indent === indent || !/[\r\n]/.test(gap) ? gap : gap.replace(/[ \t]*$/, (old) => indent + old.slice(template.indent.length));
		if (template?.members[0]) {
			const { leading } = template.members.at(-1);
			const within = template.members.length > 1 ? leading : space;
			const between = isMultiline(template) ? reindent(eol + indentAfter(leading, "")) : within;
			return {
				first: reindent(template.members[0].leading),
				between,
				closing: reindent(template.closing),
				reindent
			};
		}
		if (step === void 0 || inline) return {
			first: "",
			between: space,
			closing: "",
			reindent
		};
		const leading = eol + indent + step;
		return {
			first: leading,
			between: leading,
			closing: eol + indent,
			reindent
		};
	}
	#unsupported(value) {
		return /* @__PURE__ */ new TypeError(`JSON cannot hold ${this.#where()}, which is ${describe(value)}.`);
	}
	#where() {
		return this.#keys.length === 0 ? "the value" : `the value at ${this.#keys.join(".")}`;
	}
};
function toJsonValue(value, key) {
	if (typeof value !== "object" || value === null) return value;
	if ("toJSON" in value && typeof value.toJSON === "function") return value.toJSON(key);
	return [
		"Number",
		"String",
		"Boolean"
	].includes(kindOf(value)) ? value.valueOf() : value;
}
function containerLike(node, isArray) {
	return node && "members" in node && Array.isArray(node.value) === isArray ? node : void 0;
}
function itemsOf(items, template) {
	const members = template?.members ?? [];
	let byValue;
	return Array.from(items, (value, index) => {
		let member = members[index];
		if (!Object.is(member?.node.value, value)) {
			byValue ??= new Map(members.map((old) => [old.node.value, old]));
			member = byValue.get(value) ?? member;
		}
		return {
			key: String(index),
			value,
			member
		};
	});
}
function hasSameOrder(entries, template) {
	const members = template?.members;
	return entries.length === members?.length && entries.every((it, i) => it.member === members[i]);
}
const INDEX = /^(0|[1-9]\d*)$/;
function fieldsOf(object, template) {
	const members = template?.members ?? [];
	const byKey = new Map(members.map((member) => [member.key, member]));
	const entries = Object.entries(object).map(([key, value]) => {
		return {
			key,
			value,
			member: byKey.get(key)
		};
	});
	if (byKey.size === members.length && !entries.some(({ key }) => INDEX.test(key))) return entries;
	const present = new Map(entries.map(({ key, value }) => [key, value]));
	return [...members.filter(({ key }) => present.get(key) !== void 0).map((member) => {
		const { key, node } = member;
		return {
			key,
			value: byKey.get(key) === member ? present.get(key) : node.value,
			member
		};
	}), ...entries.filter(({ member }) => member === void 0)];
}
// src/files/edit/json/callback-result.ts
function valueToSave(result, source, text) {
	const { root } = source;
	if (result === void 0 || result === root.value) return root.value;
	if (!("members" in root)) return result;
	if (!(!isObject(result) || source.containers.has(result) || contains(root.value, result, /* @__PURE__ */ new Set()) || Array.isArray(result) && isAccidentalList(result, root, () => printJson(root.value, source) !== text))) return result;
	throw new TypeError(`The callback returned ${describe(result)}, which looks like the result of its last expression and would replace the whole file. To change the value in place, put braces around the body. To replace it, return a new object or array, or use write().`);
}
function contains(parent, part, seen) {
	if (!isObject(parent) || seen.has(parent)) return false;
	seen.add(parent);
	return Object.values(parent).some((child) => child === part || contains(child, part, seen));
}
function isAccidentalList(result, root, isChanged) {
	if (result.includes(void 0)) return true;
	if (!Array.isArray(root.value)) return isChanged();
	const gone = new Set(root.members.map(({ node }) => node.value));
	for (const item of root.value) gone.delete(item);
	const looksSpliced = result.every((item) => gone.has(item));
	const looksMapped = root.value.some(isObject) && !result.some(isObject);
	return (looksSpliced || looksMapped) && isChanged();
}
function isObject(value) {
	return typeof value === "object" && value !== null;
}
// src/files/edit/update-json.ts
async function updateJson(path, change, options = {}) {
	const file = checkPath("path", path);
	check.function("change", change);
	check.absent("updateJson", options, ["lossy"]);
	const decoder = new Decoder(options);
	checkWritable(decoder.encoding);
	const initial = options.initial === void 0 ? void 0 : printJson(options.initial, parseJsonSource("{}\n", file));
	async function newContent(exists) {
		const { signal = new AbortController().signal } = options;
		const found = exists ? await descriptorLimit.run(() => readText(file, decoder, signal), signal) : "";
		const text = initial !== void 0 && found.trim() === "" ? initial : found;
		const source = parseJsonSource(text, file);
		const printed = printJson(valueToSave(await change(source.root.value, signal), source, text), source);
		return encoderFor(decoder.encoding, file)((decoder.bom ? "﻿" : "") + printed);
	}
	return rewrite(file, options, {
		call: "updateJson",
		ownOptions: ["encoding", "fallbackEncoding"],
		mayBeMissing: initial !== void 0,
		newContent
	});
}
async function readText(path, decoder, signal) {
	let text = "";
	await each(fileFeed(path), signal, (chunk) => {
		text += decoder.push(chunk);
	});
	return text + decoder.end();
}
// src/files/byte-buffer.ts
const RETAINED_SIZE = 131072;
const MAX_CACHED_VIEW = 1024;
var ByteBuffer = class {
	length = 0;
	#block = Buffer.allocUnsafeSlow(0);
	#views = /* @__PURE__ */ new Map();
	get bytes() {
		const { length } = this;
		let view = this.#views.get(length);
		if (view) return view;
		view = new Uint8Array(this.#block.buffer, 0, length);
		if (length <= MAX_CACHED_VIEW) this.#views.set(length, view);
		return view;
	}
	add(bytes) {
		this.#reserve(bytes.length);
		this.#block.set(bytes, this.length);
		this.length += bytes.length;
	}
	addText(text) {
		this.#reserve(text.length * 3);
		this.length += this.#block.write(text, this.length);
	}
	drop(count) {
		if (count < this.length) this.#block.copyWithin(0, count, this.length);
		else if (this.#block.length > RETAINED_SIZE + 8 * count) this.#resize(RETAINED_SIZE);
		this.length -= count;
	}
	#reserve(more) {
		if (this.length + more > this.#block.length) this.#resize(2 * this.length + more);
	}
	#resize(size) {
		const block = Buffer.allocUnsafeSlow(size);
		this.#block.copy(block, 0, 0, this.length);
		this.#block = block;
		this.#views.clear();
	}
};
// src/files/edit/line-splicer.ts
var LineSplicer = class {
	#input = new ByteBuffer();
	#output = new ByteBuffer();
	#bytes = /* @__PURE__ */ new Uint8Array(0);
	#position = 0;
	#keptFrom = 0;
	#newText = "";
	#encode;
	#unitSize = 1;
	#bigEndian = false;
	add(chunk) {
		this.#input.add(chunk);
	}
	begin(encoding, encode) {
		this.#input.drop(this.#position);
		this.#output.drop(this.#output.length);
		this.#bytes = this.#input.bytes;
		this.#position = this.#keptFrom = 0;
		this.#encode = encoding === "utf-8" ? void 0 : encode;
		this.#unitSize = encoding.startsWith("utf-16") ? 2 : 1;
		this.#bigEndian = encoding === "utf-16be";
	}
	keepBom() {
		this.#position += this.#unitSize === 2 ? 2 : 3;
	}
	keep(ending) {
		if (this.#newText !== "") this.#flushText();
		this.#skipLine(ending);
	}
	replace(ending, text) {
		this.#flushKept();
		this.#skipLine(ending);
		this.#keptFrom = this.#position;
		this.#newText += text;
	}
	take() {
		if (this.#newText !== "") this.#flushText();
		this.#flushKept();
		return this.#output.bytes;
	}
	#flushKept() {
		if (this.#keptFrom === this.#position) return;
		this.#output.add(this.#bytes.subarray(this.#keptFrom, this.#position));
		this.#keptFrom = this.#position;
	}
	#flushText() {
		if (this.#encode) this.#output.add(this.#encode(this.#newText));
		else this.#output.addText(this.#newText);
		this.#newText = "";
	}
	#skipLine(ending) {
		const bytes = this.#bytes;
		if (ending === "") {
			this.#position = bytes.length;
			return;
		}
		const unit = ending.charCodeAt(0);
		let at = this.#position;
		if (this.#unitSize === 1) at = bytes.indexOf(unit, at);
		else {
			const first = this.#bigEndian ? 0 : unit;
			const second = this.#bigEndian ? unit : 0;
			while (at < bytes.length && (bytes[at] !== first || bytes[at + 1] !== second)) at += 2;
		}
		this.#position = at + ending.length * this.#unitSize;
	}
};
// src/files/edit/line-editor.ts
var LineEditor = class {
	encoding;
	#path;
	#change;
	#decoder;
	#splitter;
	#splicer = new LineSplicer();
	#timeSlice = new TimeSlice();
	#index = 0;
	#eol = "\n";
	constructor(path, change, options) {
		this.#path = path;
		this.#change = change;
		this.#decoder = new Decoder(options);
		this.#splitter = new LineSplitter({
			keepEnds: true,
			maxLength: options.maxLength
		});
		checkWritable(this.#decoder.encoding);
	}
	async push(chunk, signal) {
		const lines = this.#split(chunk);
		if (chunk && lines.length === 0) return /* @__PURE__ */ new Uint8Array(0);
		const encoding = this.encoding ?? this.#decoder.encoding;
		this.#splicer.begin(encoding, encoderFor(encoding, this.#path));
		if (this.#index === 0 && this.#decoder.bom) this.#splicer.keepBom();
		const change = this.#change;
		for (const lineWithEnding of lines) {
			const ending = endingOf(lineWithEnding);
			const line = lineWithEnding.slice(0, lineWithEnding.length - ending.length);
			let result = change(line, this.#index++, signal);
			if (is.thenable(result)) result = await result;
			this.#eol = ending || this.#eol;
			if (result === line) this.#splicer.keep(ending);
			else this.#splicer.replace(ending, this.#textOf(result, ending));
			if (this.#timeSlice.due()) await nextTurn();
			signal.throwIfAborted();
		}
		return this.#splicer.take();
	}
	#split(chunk) {
		const lines = [];
		if (chunk) this.#splicer.add(chunk);
		this.#splitter.push(chunk ? this.#decoder.push(chunk) : this.#decoder.finish(), lines);
		this.#decoder.check(this.#splitter.line);
		if (!chunk) this.#splitter.end(lines);
		return lines;
	}
	#textOf(result, ending) {
		if (result === null) return "";
		if (typeof result !== "string") throw new TypeError(`The callback returned ${describe(result)} for line ${this.#index}. Return the line to keep it, a string to replace it, or null to delete it.`);
		return (this.#eol === "\n" ? result : result.replace(/(?<!\r)\n/g, this.#eol)) + ending;
	}
};
function endingOf(line) {
	const last = line.charCodeAt(line.length - 1);
	if (last === 10) return line.charCodeAt(line.length - 2) === 13 ? "\r\n" : "\n";
	return last === 13 ? "\r" : "";
}
// src/files/edit/update-lines.ts
async function updateLines(path, change, options = {}) {
	const file = checkPath("path", path);
	const editor = new LineEditor(file, check.function("change", change), check.options(options));
	function newContent() {
		const feed = generate(async function* (signal) {
			if (options.fallbackEncoding !== void 0) editor.encoding = (await detectEncoding(feed.adopt(currentFeed(file)), options)).name;
			const input = feed.adopt(currentFeed(file).borrow());
			for await (const chunks of batchesOf(input)) for (const chunk of chunks) yield [await editor.push(chunk, signal)];
			yield [await editor.push(void 0, signal)];
		});
		return feed;
	}
	return rewrite(file, options, {
		call: "updateLines",
		ownOptions: [
			"encoding",
			"fallbackEncoding",
			"maxLength"
		],
		newContent
	});
}
// src/files/log/append-guard.ts
const DELETED_SUFFIX = " (deleted)";
const MAX_WAIT_MS = 3e4;
function tryCancelCommits(lockPath) {
	if (!mayAccess("read", lockPath) || !fs$1.existsSync(lockPath)) return true;
	return noticesIn(lockPath).every(({ tempPath, ticket }) => {
		if (mayAccess("write", tempPath)) ifPossible(() => fs$1.unlinkSync(tempPath));
		return !fs$1.existsSync(tempPath) || !isAlive(ticket);
	});
}
function* retries(path, attempt) {
	for (let deadline; !attempt(); yield) {
		const now = realClock().now();
		deadline ??= now + MAX_WAIT_MS;
		if (now < deadline) continue;
		const message = `An update of ${path} has been about to commit for ${MAX_WAIT_MS / 1e3} seconds, so what is added now could be lost. Resume or end the process that runs it.`;
		throw new HeadraceError("ERR_LOCKED", message, { path });
	}
}
async function cancelCommits(path, lockPath, signal) {
	for (const _ of retries(path, () => tryCancelCommits(lockPath))) await sleep(1, signal);
}
var AppendGuard = class AppendGuard {
	realPath;
	#fd;
	#stats;
	#path;
	#lockPath;
	#isUnlinked = false;
	static of(fd, path) {
		const stats = fs$1.fstatSync(fd);
		return stats.isFile() ? new AppendGuard(fd, stats, path) : void 0;
	}
	constructor(fd, stats, path) {
		this.#fd = fd;
		this.#stats = stats;
		this.#path = path;
		this.realPath = pathOfDescriptor(fd) ?? ifReadable(path, () => fs$1.realpathSync.native(path)) ?? path;
		this.#lockPath = lockPathOf(this.realPath);
	}
	async checkAfterWrite(signal) {
		for (const _ of retries(this.#path, () => this.#cancelAndLocate())) await sleep(1, signal);
		return this.#replacementAt(this.realPath);
	}
	checkAfterWriteSync() {
		for (const _ of retries(this.#path, () => this.#cancelAndLocate())) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
		return this.#replacementAt(this.realPath);
	}
	checkBeforeWrite() {
		return this.#replacementAt(this.#locate());
	}
	missedBytes(count) {
		const notices = noticesIn(this.#lockPath);
		const stats = fs$1.fstatSync(this.#fd);
		const readByUpdate = notices.find(({ inode }) => inode === String(stats.ino))?.length ?? receiptIn(stats);
		const end = positionOfDescriptor(this.#fd) || stats.size;
		return readByUpdate === void 0 ? count : Math.min(Math.max(end - readByUpdate, 0), count);
	}
	#cancelAndLocate() {
		while (tryCancelCommits(this.#lockPath)) {
			const realPath = this.#locate();
			if (realPath === this.realPath) return true;
			this.realPath = realPath;
			this.#lockPath = lockPathOf(realPath);
		}
		return false;
	}
	#locate() {
		const path = pathOfDescriptor(this.#fd);
		if (path === void 0) {
			this.#isUnlinked = fs$1.fstatSync(this.#fd).nlink === 0;
			return this.realPath;
		}
		this.#isUnlinked = path.endsWith(DELETED_SUFFIX) && !this.#isOurs(ifReadable(path, () => fs$1.lstatSync(path)));
		return this.#isUnlinked ? path.slice(0, -10) : path;
	}
	#replacementAt(realPath) {
		if (!this.#isUnlinked) return;
		const current = ifReadable(realPath, () => fs$1.lstatSync(realPath));
		if (current?.isFile() && !this.#isOurs(current)) return realPath;
		if (fs$1.fstatSync(this.#fd).nlink > 0 || !mayAccess("read", this.#path)) return;
		return this.#isOurs(ifPossible(() => fs$1.statSync(this.#path))) ? void 0 : realPath;
	}
	#isOurs(stats) {
		return stats !== void 0 && isSameFile(stats, this.#stats);
	}
};
// src/files/log/append-stream.ts
async function appendStream(path, data, settings) {
	const stop = new AbortController();
	const { signal } = stop;
	const stopListening = onAbort(settings.signal, (reason) => stop.abort(reason));
	const fail = (error) => stop.abort(withPath(error, path));
	let ticket;
	let handle;
	async function announce() {
		signal.throwIfAborted();
		const { real, special } = await findTarget(path, "replace", true);
		if (special) return;
		if (!existsSync(dirname(real))) await makeFolders(dirname(real), settings.durable);
		const lockPath = lockPathOf(real);
		ticket = placeTicket(lockPath);
		if (ticket) await cancelCommits(path, lockPath, signal);
		else handle = await open(real, constants.O_WRONLY).catch(() => void 0);
	}
	const announced = inTurn(path, signal, () => announce().catch(fail)).catch(fail);
	try {
		const written = await writeData(path, data, {
			...settings,
			signal
		}, { position: "end" });
		if (await (handle && AppendGuard.of(handle.fd, path))?.checkAfterWrite(signal)) throw replaced(path);
		return written;
	} finally {
		stopListening();
		if (!ticket && !handle) stop.abort();
		await announced;
		ticket?.remove();
		await handle?.close().catch(ignore);
	}
}
function placeTicket(lockPath) {
	if (!mayAccess("read", dirname(lockPath)) || !mayAccess("write", lockPath)) return;
	const ticket = new Ticket(lockPath);
	for (let tries = 0; tries < 100; tries++) try {
		ticket.place("appends");
		ticket.keepAlive();
		return ticket;
	} catch (error) {
		if (codeOf(error) !== "ENOENT") break;
	}
	ticket.remove();
}
function replaced(path) {
	return new HeadraceError("ERR_SOURCE_CHANGED", `${path} was replaced while a stream was being appended to it, so it may lack the end of that data. Give this process the right to write in the file's folder, or append one string or byte array at a time.`, { path });
}
// src/files/log/append.ts
const SUPPORTED$2 = [
	"signal",
	"onProgress",
	"maxBytes",
	"hash",
	"durable",
	"mode",
	"encoding"
];
async function append(path, data, options = {}) {
	const file = checkPath("path", path);
	const settings = {
		...checkWriteOptions(options),
		atomic: false
	};
	check.supported("append", options, SUPPORTED$2);
	check.absent("append", options, ["flag", "flags"]);
	refuseFsOptions(options);
	settings.durable ??= false;
	if (!isSmallChunk(data)) return appendStream(file, data, settings);
	const bytes = typeof data === "string" ? Buffer.from(data) : data;
	if (!canBatch(settings)) {
		const { signal } = settings;
		return inTurn(file, signal, () => descriptorLimit.run(() => appendBytes(file, bytes, settings), signal));
	}
	await addToBatch(file, bytes, settings);
	return {
		path: file,
		bytes: bytes.length
	};
}
const MAX_WRITE_SIZE = 1048576;
function isSmallChunk(data) {
	return (typeof data === "string" || is.bytes(data)) && data.length <= MAX_WRITE_SIZE;
}
function canBatch({ algorithm, maxBytes, onProgress, signal }) {
	return !algorithm && !onProgress && !signal && maxBytes === 1e400;
}
async function appendBytes(path, bytes, settings) {
	let missed = 0;
	let replacement;
	async function beforeSeal({ fd }) {
		const guard = AppendGuard.of(fd, path);
		replacement = await guard?.checkAfterWrite(settings.signal);
		if (replacement) missed = guard.missedBytes(bytes.length);
	}
	const steps = {
		turn: "held",
		position: "end",
		size: bytes.length,
		detached: true,
		beforeSeal
	};
	const written = await writeFeed(path, toFeed(bytes), settings, steps);
	if (missed > 0) await appendBytes(replacement, bytes.subarray(-missed), {
		...settings,
		onProgress: void 0
	});
	return written;
}
const pendingBatches = /* @__PURE__ */ new Map();
function addToBatch(path, bytes, settings) {
	const last = pendingBatches.get(lastTurn(path));
	const batch = last && fits(last, bytes, settings) ? last : startBatch(path, settings);
	batch.chunks.push(bytes);
	batch.size += bytes.length;
	return batch.written;
}
function fits({ size, settings }, bytes, own) {
	return settings.durable === own.durable && settings.mode === own.mode && size + bytes.length <= MAX_WRITE_SIZE;
}
function startBatch(path, settings) {
	const chunks = [];
	const write = async () => {
		await void 0;
		pendingBatches.delete(turn);
		return appendBytes(path, Buffer.concat(chunks), settings);
	};
	const written = inTurn(path, void 0, () => descriptorLimit.run(write)).finally(() => pendingBatches.delete(turn));
	const turn = lastTurn(path);
	const batch = {
		chunks,
		size: 0,
		settings,
		written
	};
	pendingBatches.set(turn, batch);
	return batch;
}
// src/files/log/read-before.ts
function readBefore(path, position, count) {
	const bytes = new Uint8Array(Math.min(position, count));
	const fd = ifPossible(() => openSync(path, "r"));
	if (fd === void 0) return;
	const length = ifPossible(() => readSync(fd, bytes, 0, bytes.length, position - bytes.length));
	closeSync(fd);
	return length === void 0 ? void 0 : bytes.subarray(0, length);
}
// src/files/log/follow.ts
function follow(path, options = {}) {
	const file = checkPath("path", path);
	const signal = check.signal(options);
	check.supported("follow", options, ["signal"]);
	const interval = check.integer("interval", options.interval ?? 100, 1);
	const start = startOf(file, options.from ?? "end");
	return flowOf(generate((stop) => poll(file, start, interval, stop), {
		signal,
		owned: true
	}));
}
function startOf(path, from) {
	if (typeof from !== "number" && from !== "end" && from !== "start") throw badType("from", "\"start\", \"end\" or a byte offset", from);
	const offset = from === "end" ? void 0 : check.integer("from", from === "start" ? 0 : from);
	return ifPossible(() => recordStart(path, offset)) ?? { position: 0 };
}
function recordStart(path, offset) {
	const stats = statSync(path, { bigint: true });
	if (!stats.isFile()) return;
	const wanted = offset ?? Number(stats.size);
	const position = wanted > stats.size ? 0 : wanted;
	return {
		position,
		stats,
		preceding: position > 0 ? readBefore(path, position, OVERLAP) : void 0,
		folder: ifPossible(() => dirname(realpathSync(path)))
	};
}
async function findRotated(path, start) {
	const { stats, folder, position, preceding } = start;
	if (!stats || !folder || !mayAccess("read", folder)) return;
	const statOf = (file) => stat(file, { bigint: true }).catch(ignore);
	const current = await statOf(path);
	if (current && isSame(current, stats)) return;
	for (const entry of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
		const file = join(folder, entry.name);
		const found = entry.isFile() && await statOf(file);
		if (!found || !isSame(found, stats) || found.birthtimeNs !== stats.birthtimeNs) continue;
		const now = readBefore(file, position, OVERLAP);
		if (now && (!preceding || Buffer.compare(now, preceding) === 0)) return file;
	}
}
async function* poll(path, first, interval, signal) {
	let start = first;
	let tail;
	try {
		const rotated = await findRotated(path, start);
		if (rotated) tail = await Tail.open(rotated, start);
		for (let pause = 1;;) {
			tail ??= await Tail.open(path, start);
			start = { position: 0 };
			let chunk = await tail?.read();
			if (tail && !chunk && await tail.wasRotated(path)) {
				chunk = await tail.read();
				if (!chunk) {
					await tail.handle.close();
					tail = void 0;
					continue;
				}
			}
			if (chunk) yield [chunk];
			else await sleep(pause, signal);
			pause = chunk ? 1 : Math.min(pause * 2, interval);
		}
	} catch (error) {
		throw withPath(error, path);
	} finally {
		await tail?.handle.close();
	}
}
const unlessMissing = tolerate("ENOENT");
const CHUNK_SIZE$2 = 65536;
const OVERLAP = 1024;
var Tail = class Tail {
	handle;
	#stats;
	#buffer = Buffer.alloc(66560);
	#position;
	#preceding;
	static async open(path, start) {
		const found = await stat(path, { bigint: true }).catch(unlessMissing);
		if (found && !found.isFile() && !found.isDirectory()) {
			const message = `${path} is a pipe, a socket or a device, so it has no end to follow. Use read().`;
			throw new HeadraceError("ERR_UNSUPPORTED", message, { path });
		}
		const handle = found && await open(path, "r").catch(unlessMissing);
		if (!handle) return;
		try {
			const stats = await handle.stat({ bigint: true });
			return new Tail(handle, stats, isSame(stats, start.stats ?? stats) ? start : { position: 0 });
		} catch (error) {
			await handle.close();
			throw error;
		}
	}
	constructor(handle, stats, { position, preceding }) {
		this.handle = handle;
		this.#stats = stats;
		this.#position = position;
		this.#preceding = preceding;
	}
	async read() {
		const buffer = this.#buffer;
		const overlap = Math.min(this.#position, OVERLAP);
		const start = this.#position - overlap;
		const { bytesRead } = await this.handle.read(buffer, 0, overlap + CHUNK_SIZE$2, start);
		const rewritten = this.#preceding && !buffer.subarray(0, overlap).equals(this.#preceding);
		if (bytesRead < overlap || rewritten) {
			this.#position = 0;
			this.#preceding = void 0;
			return this.read();
		}
		this.#position += bytesRead - overlap;
		this.#preceding = new Uint8Array(buffer.subarray(Math.max(0, bytesRead - OVERLAP), bytesRead));
		return bytesRead > overlap ? new Uint8Array(buffer.subarray(overlap, bytesRead)) : void 0;
	}
	async wasRotated(path) {
		const stats = await stat(path, { bigint: true }).catch(unlessMissing);
		return stats !== void 0 && stats.size > 0 && !isSame(stats, this.#stats);
	}
};
function isSame(a, b) {
	return a.ino === b.ino && a.dev === b.dev;
}
// src/files/log/torn-line.ts
const NEWLINE$1 = 10;
const SAMPLE_SIZE = 4096;
function findTornLine(path, size) {
	const tail = size > 0 ? readBefore(path, size, SAMPLE_SIZE) : void 0;
	if (tail?.length !== Math.min(size, SAMPLE_SIZE)) return;
	return tail.at(-1) !== NEWLINE$1 && isText(tail) ? size : void 0;
}
function wouldJoin(bytes, fd, tornAt) {
	if (bytes.at(-1) !== NEWLINE$1 || !isText(bytes.subarray(-4096))) return false;
	blockUntilWriteEnds(fd);
	return fstatSync(fd).size === tornAt;
}
const CONTROLS_IN_TEXT = [
	9,
	NEWLINE$1,
	13,
	27
];
function isText(bytes) {
	return bytes.every((byte) => byte >= 32 || CONTROLS_IN_TEXT.includes(byte));
}
// src/files/log/log-file.ts
const NEWLINE = Uint8Array.of(10);
var LogFile = class {
	path;
	bytesWritten = 0;
	#settings;
	#clock = realClock();
	#workingFolder;
	#countBytes = (bytes) => {
		this.bytesWritten += bytes;
	};
	#absolutePath;
	#fd = -1;
	#stats;
	#guard;
	#leaseEnd = 0;
	#turnsAtLease = 0;
	#expectedSize = 0;
	#tornAt;
	constructor(path, settings) {
		this.path = path;
		this.#absolutePath = absolutePath(path);
		this.#workingFolder = isAbsolute(path) ? void 0 : statWorkingFolder();
		this.#settings = settings;
		this.reopen();
	}
	write(bytes) {
		this.bytesWritten = 0;
		if (bytes.length === 0) return;
		try {
			if (!this.#hasLease()) this.#followReplacement();
			if (this.#tornAt !== void 0) this.#endTornLine(bytes, this.#tornAt);
			this.#writeBytes(bytes);
			if (!this.#hasLease()) this.#confirmWrite(bytes);
			if (this.#settings.durable) sync(this.#fd);
		} catch (error) {
			if (isDeno && this.bytesWritten === 0) this.#inferBytesWritten(bytes.length);
			throw withPath(error, this.path);
		}
	}
	reopen() {
		const here = this.#workingFolder && statWorkingFolder();
		if (here && isSameFile(here, this.#workingFolder)) this.#absolutePath = absolutePath(this.path);
		const before = this.#stats;
		const stats = this.#open(this.#absolutePath);
		if (before && isSameFile(before, stats)) return;
		this.#tornAt = stats.isFile() ? findTornLine(this.#absolutePath, stats.size) : void 0;
	}
	close() {
		try {
			fs$1.closeSync(this.#fd);
		} catch (error) {
			throw withPath(error, this.path);
		}
	}
	#hasLease() {
		return this.#clock.now() < this.#leaseEnd && this.#turnsAtLease === countFinishedTurns();
	}
	#followReplacement() {
		const replacement = this.#guard?.checkBeforeWrite();
		if (replacement === void 0) return;
		const { size } = this.#open(replacement);
		if (this.#tornAt !== void 0) this.#tornAt = findTornLine(replacement, size);
	}
	#writeBytes(bytes) {
		writeAllSync(this.#fd, bytes, null, this.#countBytes);
		this.#expectedSize += bytes.length;
	}
	#endTornLine(next, tornAt) {
		try {
			if (wouldJoin(next, this.#fd, tornAt)) {
				this.#writeBytes(NEWLINE);
				this.#confirmWrite(NEWLINE);
			}
			this.#tornAt = void 0;
		} finally {
			this.bytesWritten = 0;
		}
	}
	#confirmWrite(bytes) {
		for (let count = bytes.length;;) {
			const start = this.#clock.now();
			const replacement = this.#guard?.checkAfterWriteSync();
			if (replacement === void 0) {
				this.#leaseEnd = start + 2;
				this.#turnsAtLease = countFinishedTurns();
				return;
			}
			count = this.#guard.missedBytes(count);
			this.bytesWritten -= count;
			this.#open(replacement);
			if (count === 0) return;
			this.#writeBytes(bytes.subarray(-count));
		}
	}
	#inferBytesWritten(length) {
		const { size } = fs$1.fstatSync(this.#fd);
		const growth = size - this.#expectedSize;
		if (growth > 0 && growth < length) this.bytesWritten = growth;
		this.#expectedSize = size;
	}
	#open(path) {
		const { durable, mode } = this.#settings;
		let toClose = -1;
		try {
			const isNew = !fs$1.existsSync(path);
			const newFolders = missingFolders(dirname(path));
			for (const folder of newFolders.toReversed()) makeFolder$1(folder);
			const fd = fs$1.openSync(path, "a", mode);
			toClose = fd;
			if (isNew && mode !== void 0) fs$1.fchmodSync(fd, mode);
			const stats = fs$1.fstatSync(fd);
			const guard = AppendGuard.of(fd, path);
			if (durable && guard) for (const name of [guard.realPath, ...newFolders]) syncFolder(dirname(name));
			[toClose, this.#fd] = [this.#fd, fd];
			this.#stats = stats;
			this.#expectedSize = stats.size;
			this.#guard = guard;
			this.#leaseEnd = 0;
			return stats;
		} catch (error) {
			throw withPath(error, this.path);
		} finally {
			if (toClose >= 0) fs$1.closeSync(toClose);
		}
	}
};
function statWorkingFolder() {
	return ifReadable(".", () => fs$1.statSync("."));
}
function makeFolder$1(folder) {
	try {
		fs$1.mkdirSync(folder, { recursive: isDeno });
	} catch (error) {
		tolerate("EEXIST")(error);
	}
}
function syncFolder(folder) {
	let fd;
	try {
		fd = fs$1.openSync(folder, "r");
		sync(fd);
	} catch (error) {
		tolerate("EISDIR", "EPERM", "EACCES", "ENOENT")(error);
	} finally {
		if (fd !== void 0) fs$1.closeSync(fd);
	}
}
function sync(fd) {
	try {
		fs$1.fsyncSync(fd);
	} catch (error) {
		tolerate("EINVAL")(error);
	}
}
// src/files/log/record-buffer.ts
const MAX_JOINED_LENGTH = 16384;
const MAX_UTF8_BYTES_PER_UNIT = 3;
var RecordBuffer = class {
	#encoded = new ByteBuffer();
	#text = "";
	add(record, limit) {
		if (typeof record === "string") {
			this.#text += record;
			const { length } = this.#text;
			const maxSize = this.#encoded.length + length * MAX_UTF8_BYTES_PER_UNIT;
			if (length < MAX_JOINED_LENGTH && maxSize < limit) return false;
		}
		this.#encode();
		if (typeof record !== "string") this.#encoded.add(record);
		return this.#encoded.length >= limit;
	}
	bytes() {
		this.#encode();
		return this.#encoded.bytes;
	}
	drop(count) {
		this.#encoded.drop(count);
	}
	#encode() {
		if (this.#text === "") return;
		this.#encoded.addText(this.#text);
		this.#text = "";
	}
};
// src/files/log/open-log.ts
function openLog(path, options = {}) {
	const { buffer = 0, durable, mode } = check.options(options);
	check.supported("openLog", options, [
		"durable",
		"mode",
		"encoding"
	]);
	check.absent("openLog", options, ["flag", "flags"]);
	refuseFsOptions(options);
	const limit = check.integer("buffer", buffer);
	return new FileLog(new LogFile(checkPath("path", path), checkWriteOptions({
		durable,
		mode
	})), limit);
}
var FileLog = class {
	#file;
	#buffer = new RecordBuffer();
	#cancelExitFlush;
	#limit;
	#cancelFlush;
	#hasUnwritten = false;
	#deferredError;
	#closed = false;
	constructor(file, limit) {
		this.#file = file;
		this.#limit = limit;
		if (limit === 0) return;
		this.#cancelExitFlush = atExit(() => {
			this.#limit = 0;
			this.#flushDeferringErrors();
		});
	}
	write(record) {
		if (typeof record !== "string" && !is.bytes(record)) throw badType("record", "a string or a Uint8Array", record);
		this.#checkOpen();
		if (this.#hasUnwritten || this.#deferredError) this.flush();
		if (this.#limit === 0) this.#writeThrough(record);
		else if (this.#buffer.add(record, this.#limit)) this.flush();
		else this.#cancelFlush ??= onNextTurn(() => this.#flushDeferringErrors());
	}
	flush() {
		if (this.#closed) return;
		const bytes = this.#buffer.bytes();
		const deferredError = this.#deferredError;
		this.#deferredError = void 0;
		try {
			this.#file.write(bytes);
		} finally {
			this.#buffer.drop(this.#file.bytesWritten);
			this.#hasUnwritten = this.#file.bytesWritten < bytes.length;
		}
		if (deferredError) throw deferredError;
	}
	reopen() {
		this.#checkOpen();
		this.#flushDeferringErrors();
		this.#file.reopen();
		this.flush();
	}
	close() {
		if (this.#closed) return;
		try {
			this.flush();
		} finally {
			this.#closed = true;
			this.#cancelFlush?.();
			this.#cancelExitFlush?.();
			this.#file.close();
		}
	}
	[Symbol.dispose]() {
		this.close();
	}
	async [Symbol.asyncDispose]() {
		this.close();
	}
	#writeThrough(record) {
		this.#buffer.add(record, 0);
		try {
			this.flush();
		} catch (error) {
			if (this.#file.bytesWritten === 0) this.#buffer.drop(this.#buffer.bytes().length);
			throw error;
		}
	}
	#flushDeferringErrors() {
		this.#cancelFlush?.();
		this.#cancelFlush = void 0;
		try {
			this.flush();
		} catch (error) {
			if (!this.#hasUnwritten) this.#deferredError = error;
		}
	}
	#checkOpen() {
		if (this.#closed) throw new TypeError(`The log ${this.#file.path} is closed.`);
	}
};
// src/files/open-file.ts
var OpenFile = class OpenFile {
	writer;
	result;
	ending = false;
	onReleased;
	#output;
	#stop;
	#stopListening;
	#unhandled = /* @__PURE__ */ new Set();
	#pendingCalls = 0;
	#committing;
	#publishing;
	#aborting;
	static async open(path, settings) {
		const stop = new AbortController();
		const stopListening = onAbort(settings.signal, (reason) => stop.abort(reason));
		const stoppable = {
			...settings,
			signal: stop.signal
		};
		const open = () => Output.open(path, stoppable, async () => {
			const target = await findTarget(path, settings.exists, !settings.atomic);
			return openDestination(target, stoppable, { callerDriven: true });
		});
		try {
			const output = await (settings.atomic ? open() : inTurn(path, stop.signal, open));
			const file = new OpenFile(output, stop, settings.signal);
			if (stop.signal.aborted) await file.commit();
			return file;
		} finally {
			stopListening();
		}
	}
	constructor(output, stop, signal) {
		this.writer = output.writer;
		this.#output = output;
		this.#stop = stop;
		const abort = (error) => void this.abort(error);
		this.writer.queue.onFailure = abort;
		this.#stopListening = onAbort(signal, abort);
	}
	positional() {
		if (this.#output.destination.sequential) throw noPositions(this.#output.destination.path);
		return this.writer;
	}
	attempt(step) {
		try {
			const waiting = step();
			return waiting && this.watch(waiting);
		} catch (error) {
			return this.watch(Promise.reject(error));
		}
	}
	watch(step) {
		this.#pendingCalls++;
		const watched = step.finally(() => this.#pendingCalls--).catch((error) => this.#failWith(error));
		watched.catch(ignore);
		return watched;
	}
	refuse(error) {
		if (this.ending) return Promise.reject(error);
		this.#unhandled.add(error);
		return ObservedRejection.of(error, () => this.#unhandled.delete(error));
	}
	commit() {
		this.ending = true;
		this.#committing ??= this.#commit().catch((error) => this.#failWith(error));
		return this.#committing;
	}
	abort(reason) {
		this.ending = true;
		this.#aborting ??= this.#abort(reason);
		return this.#aborting;
	}
	async #commit() {
		const { signal } = this.#stop;
		for (const error of this.#unhandled) throw error;
		signal.throwIfAborted();
		await this.#output.seal();
		await inTurn(this.#output.destination.path, signal, async () => {
			this.#publishing = this.#output.commit();
			this.result = await this.#publishing;
		});
		this.#stopListening();
	}
	async #abort(reason) {
		if (this.result) return;
		this.#stop.abort(reason);
		if (this.#publishing && await this.#publishing.catch(ignore)) return;
		if (this.#output.destination.inPlace) await this.#flushBuffered();
		await this.#output.abort(this.#stop.signal.reason);
		this.#stopListening();
		this.onReleased?.(this.#stop.signal.reason);
	}
	#flushBuffered() {
		const flushed = this.writer.flush(true);
		return this.#pendingCalls > 0 || this.#output.destination.sequential ? withinGrace(flushed) : settled(flushed);
	}
	async #failWith(error) {
		await this.abort(error);
		throw this.#stop.signal.reason;
	}
};
var ObservedRejection = class ObservedRejection extends Promise {
	#onHandled;
	static of(error, onHandled) {
		const rejection = new ObservedRejection((_, reject) => reject(error));
		rejection.catch(ignore);
		rejection.#onHandled = onHandled;
		return rejection;
	}
	then(onValue, onError) {
		this.#onHandled?.();
		return super.then(onValue, onError);
	}
};
// src/files/open-writer.ts
async function openWriter(path, options = {}) {
	const name = checkPath("path", path);
	const settings = checkWriteCall("openWriter", options);
	if (settings.integrity && !settings.atomic) throw new TypeError("integrity needs an atomic writer: bytes in place cannot be taken back.");
	return new Writer(await OpenFile.open(name, settings));
}
const DONE = Promise.resolve();
var Writer = class extends WritableStream {
	#file;
	#closing;
	constructor(file) {
		super({
			start(controller) {
				file.onReleased = (error) => controller.error(error);
				const { signal } = controller;
				signal?.addEventListener("abort", () => void file.abort(signal.reason));
			},
			write: (item) => file.attempt(() => apply(file, item)),
			close: () => file.commit(),
			abort: (reason) => file.abort(reason)
		});
		this.#file = file;
		registerSink(this, {
			write: (batch) => file.attempt(() => applyAll(file, batch)),
			flush: async () => file.attempt(() => file.writer.flush())
		});
	}
	write(chunk) {
		if (typeof chunk !== "string" || this.#closing || this.#file.ending) return this.#call(() => apply(this.#file, chunk));
		try {
			const waiting = this.#file.writer.write(chunk);
			return waiting ? this.#file.watch(waiting) : DONE;
		} catch (error) {
			return this.#file.watch(Promise.reject(error));
		}
	}
	writeAt(position, chunk) {
		return this.#call(() => {
			const at = check.integer("position", position);
			return this.#file.positional().writeAt(at, checkChunk(chunk));
		});
	}
	truncate(size) {
		return this.write({
			type: "truncate",
			size
		});
	}
	flush() {
		return this.#call(() => this.#file.writer.flush());
	}
	close() {
		if (this.locked) return super.close();
		const outcome = () => this.#file.commit();
		this.#closing ??= this.#file.ending ? outcome() : super.close().catch(outcome);
		return this.#closing;
	}
	abort(reason) {
		return this.#file.abort(reason);
	}
	async end() {
		await this.close();
		return this.result.bytes;
	}
	fail(reason) {
		this.#file.abort(reason);
	}
	get result() {
		const { result } = this.#file;
		if (result) return result;
		throw new TypeError("result is there only after close() has succeeded.");
	}
	async [Symbol.asyncDispose]() {
		await this.#closing?.catch(ignore);
		await this.#file.abort();
	}
	#call(action) {
		const file = this.#file;
		try {
			if ((this.#closing || file.ending) && !file.writer.queue.failure) throw new TypeError("The writer is closed.");
			const waiting = action();
			return waiting ? file.watch(waiting) : DONE;
		} catch (error) {
			return file.writer.queue.failure ? file.watch(Promise.reject(error)) : file.refuse(error);
		}
	}
};
function applyAll(file, items, from = 0) {
	for (let i = from; i < items.length; i++) {
		const waiting = apply(file, items[i]);
		if (waiting) return waiting.then(() => applyAll(file, items, i + 1));
	}
}
function apply(file, item) {
	if (!isCommand(item)) return file.writer.write(checkChunk(item));
	check.choice("type", item.type, [
		"write",
		"seek",
		"truncate"
	]);
	if (item.type === "truncate") return file.positional().truncate(check.integer("size", item.size));
	const data = item.type === "write" ? checkChunk(item.data) : "";
	if (item.type === "seek" || (item.position ?? null) !== null) file.positional().seek(check.integer("position", item.position));
	return file.writer.write(data);
}
function isCommand(item) {
	return typeof item === "object" && item !== null && "type" in item && !("arrayBuffer" in item);
}
// src/files/partial/autosave.ts
const TICK_MS = 1e3;
const MAX_TICKS = 4;
const SMALL_SAVE = 33554432;
var Autosave = class {
	#save;
	#last = Promise.resolve();
	#timer;
	#unsaved = 0;
	#ticks = 0;
	#isSaveQueued = false;
	constructor(save) {
		this.#save = save;
	}
	changed(bytes) {
		this.#unsaved += bytes;
		this.#timer ??= setInterval(() => this.#tick(), TICK_MS).unref();
	}
	flush() {
		const saved = this.#last.then(() => this.#saveChanges());
		this.#last = settled(saved);
		return saved;
	}
	pause() {
		clearInterval(this.#timer);
		this.#timer = void 0;
		return this.#last;
	}
	#tick() {
		if (this.#unsaved === 0) return;
		this.#ticks++;
		if (this.#isSaveQueued || this.#unsaved > SMALL_SAVE && this.#ticks < MAX_TICKS) return;
		this.#isSaveQueued = true;
		this.flush().catch(ignore);
	}
	async #saveChanges() {
		const unsaved = this.#unsaved;
		this.#unsaved = 0;
		this.#ticks = 0;
		this.#isSaveQueued = false;
		try {
			if (unsaved > 0) await this.#save();
		} catch (error) {
			this.#unsaved += unsaved;
			throw error;
		}
	}
};
// src/files/partial/part-names.ts
const MAX_STEM_BYTES = 180;
const KEPT_CHARACTERS = 40;
const DIGEST_LENGTH = 16;
function partNames(real, number = 0) {
	const name = basename(real);
	const part = `${real.slice(0, -name.length)}${shorten$1(name)}.part${number || ""}`;
	return {
		part,
		state: `${part}.json`,
		nextState: `${part}.json.tmp`,
		lock: lockPathOf(part)
	};
}
function shorten$1(name) {
	if (Buffer.byteLength(name) <= MAX_STEM_BYTES) return name;
	const digest = crypto().createHash("sha256").update(name).digest("hex").slice(0, DIGEST_LENGTH);
	return `${[...name].slice(0, KEPT_CHARACTERS).join("")}-${digest}`;
}
// src/files/partial/part-watch.ts
const LOCAL_FILE_SYSTEMS = Object.values({
	ext4: 61267,
	xfs: 0x58465342,
	btrfs: 0x9123683e,
	f2fs: 0xf2f52010,
	zfs: 801189825,
	tmpfs: 16914836,
	overlayfs: 0x794c7630
});
var PartWatch = class {
	minSize;
	#fd;
	#partPath;
	#path;
	#hasReliableTimes;
	#knownStats;
	#isChanging = false;
	#failure;
	constructor(fd, partPath, path) {
		this.#fd = fd;
		this.#partPath = partPath;
		this.#path = path;
		this.#knownStats = fstatSync(fd);
		this.minSize = this.#knownStats.size;
		const type = mayInspectSystem() ? ifPossible(() => statfsSync(partPath).type) : void 0;
		this.#hasReliableTimes = type !== void 0 && LOCAL_FILE_SYSTEMS.includes(type);
	}
	findForeignChange() {
		const current = lstatSync(this.#partPath, { throwIfNoEntry: false });
		if (!current) this.#recordFailure("removed");
		else if (!isSameFile(current, this.#knownStats)) this.#recordFailure("replaced");
		else if (!this.#isChanging) this.#checkSizeAndTime();
		return this.#failure;
	}
	async runOwnChange(sizeAfter, operation) {
		if (this.#hasReliableTimes) this.#checkSizeAndTime();
		if (this.#failure) throw this.#failure;
		this.#isChanging = true;
		try {
			await operation();
			this.minSize = sizeAfter;
		} finally {
			this.#isChanging = false;
			if (this.#hasReliableTimes) this.#knownStats = fstatSync(this.#fd);
		}
	}
	#checkSizeAndTime() {
		const { size, mtimeMs } = fstatSync(this.#fd);
		const isAsKnown = size === this.#knownStats.size && mtimeMs === this.#knownStats.mtimeMs;
		if (size < this.minSize) this.#recordFailure("truncated");
		else if (this.#hasReliableTimes && !isAsKnown) this.#recordFailure("changed");
	}
	#recordFailure(what) {
		this.#failure ??= new HeadraceError("ERR_SOURCE_CHANGED", `${this.#partPath} was ${what} by another program while ${this.#path} was being put together in it, so nothing was committed. Start again once that program is done, or choose another name.`, { path: this.#path });
	}
};
// src/files/partial/state-format.ts
const VERSION = 1;
function storedId(id) {
	return sha256(id);
}
function formatState({ id, size, ranges, validators }) {
	const { etag, lastModified, variant } = validators;
	const fields = {
		version: VERSION,
		id,
		size: size ?? null,
		ranges,
		etag,
		lastModified,
		variant
	};
	return `${JSON.stringify({
		...fields,
		checksum: checksumOf(fields)
	})}\n`;
}
function parseState(text, path) {
	const { checksum, ...fields } = Object(ifPossible(() => JSON.parse(text)));
	if (checksum !== checksumOf(fields)) return void 0;
	const { version, id, size, ranges, etag, lastModified, variant } = fields;
	if (isCount(version) && version > VERSION) {
		const message = `${path} has format version ${version}, and this release of Headrace reads up to ${VERSION}. Upgrade to go on, or delete that file to start afresh.`;
		throw new HeadraceError("ERR_UNSUPPORTED", message, { path });
	}
	if (!(version === VERSION && typeof id === "string" && (size === null || isCount(size)) && areSpans(ranges, size ?? 1e400) && isOptionalText(etag) && isOptionalText(lastModified) && isOptionalText(variant))) return void 0;
	const validators = {
		etag,
		lastModified,
		...variant && { variant }
	};
	return {
		id,
		size: size ?? void 0,
		ranges,
		validators
	};
}
function areSpans(value, size) {
	if (!Array.isArray(value)) return false;
	let reached = 0;
	for (const span of value) {
		const [start, end] = Array.isArray(span) ? span : [];
		if (!isCount(start) || !isCount(end) || start < reached || end <= start) return false;
		reached = end;
	}
	return reached <= size;
}
function isCount(value) {
	return Number.isSafeInteger(value) && value >= 0;
}
function isOptionalText(value) {
	return value === void 0 || typeof value === "string";
}
function checksumOf(fields) {
	return sha256(JSON.stringify(fields));
}
function sha256(text) {
	return crypto().createHash("sha256").update(text).digest("hex");
}
// src/files/partial/part-store.ts
const DURABLY = {
	exists: "replace",
	durable: true
};
var PartStore = class PartStore {
	#names;
	#lock;
	#mode;
	#path;
	#handle;
	#watch;
	#syncFailure;
	static async lock(target, settings, number) {
		const { path } = target;
		const { durable } = settings;
		const names = partNames(target.real, number);
		const lock = await acquireLock(names.lock, {
			timeout: 0,
			path,
			durable
		});
		const mode = (settings.mode ?? target.stats?.mode ?? 438) & 511 | 384;
		return new PartStore(names, lock, mode, path);
	}
	constructor(names, lock, mode, path) {
		this.#path = path;
		this.#names = names;
		this.#lock = lock;
		this.#mode = mode;
	}
	get handle() {
		return this.#handle;
	}
	async reopen(matches) {
		const { part, state: statePath } = this.#names;
		const text = await readFile(statePath, "utf8").catch(tolerate("ENOENT", "EACCES"));
		const state = text === void 0 ? void 0 : parseState(text, statePath);
		if (!state || !matches(state)) return void 0;
		const found = await lstat(part).catch(tolerate("ENOENT"));
		if (!found?.isFile() || found.nlink > 1) return void 0;
		if (found.size < (state.ranges.at(-1)?.[1] ?? 0)) return void 0;
		const handle = await open(part, "r+").catch(tolerate("EACCES"));
		if (handle) this.#use(handle);
		return handle && state;
	}
	async recreate() {
		this.verify();
		this.#watch = void 0;
		await this.#handle?.close();
		if (await this.remove()) await syncFolder$1(dirname(this.#names.part));
		this.#use(await open(this.#names.part, "wx+", this.#mode));
	}
	write(position, bytes) {
		const end = bytes.length > 0 ? position + bytes.length : 0;
		const minSize = Math.max(this.#watch.minSize, end);
		return this.#watch.runOwnChange(minSize, () => writeAll(this.handle, bytes, position));
	}
	truncate(size) {
		return this.#watch.runOwnChange(size, () => this.handle.truncate(size));
	}
	verify() {
		const change = this.findForeignChange();
		if (change) throw change;
	}
	findForeignChange() {
		return this.#watch?.findForeignChange();
	}
	async save(state) {
		const { state: path, nextState } = this.#names;
		const target = {
			path,
			real: path,
			stats: void 0,
			special: false
		};
		await this.#sync();
		this.#lock.confirm();
		await removeIfThere(nextState);
		if (this.findForeignChange()) await removeIfThere(path);
		this.verify();
		const handle = await open(nextState, "wx", this.#mode);
		try {
			await writeAll(handle, Buffer.from(formatState(state)), 0);
			await seal(handle, target, DURABLY);
			await publish(nextState, target, DURABLY);
		} catch (error) {
			await handle.close().catch(ignore);
			await unlink(nextState).catch(ignore);
			throw error;
		}
	}
	async publish(target, settings) {
		const { part, state, nextState } = this.#names;
		if (this.#syncFailure) throw this.#syncFailure.error;
		this.#lock.confirm();
		this.verify();
		const handle = await open(part, "r+");
		await seal(handle, target, settings).finally(() => handle.close().catch(ignore));
		this.#lock.confirm();
		this.verify();
		const path = await publish(part, target, settings);
		await Promise.allSettled([unlink(state), unlink(nextState)]);
		return path;
	}
	async remove() {
		const { part, state, nextState } = this.#names;
		this.#lock.confirm();
		const hadState = await removeIfThere(state);
		await removeIfThere(nextState);
		if (!this.findForeignChange()) await removeIfThere(part);
		return hadState;
	}
	async release() {
		await this.#handle?.close().catch(ignore);
		await this.#lock.release();
	}
	#use(handle) {
		this.#handle = handle;
		this.#watch = new PartWatch(handle.fd, this.#names.part, this.#path);
	}
	async #sync() {
		await this.handle.datasync().catch((error) => {
			this.#syncFailure ??= { error };
		});
		if (this.#syncFailure) throw this.#syncFailure.error;
	}
};
async function removeIfThere(path) {
	return await unlink(path).then(() => true, tolerate("ENOENT")) ?? false;
}
// src/files/partial/prefix-digest.ts
const MIN_STEP = 8388608;
const CHUNK_SIZE$1 = 262144;
var PrefixDigest = class {
	hashedUpTo = 0;
	#handle;
	#path;
	#settings;
	#controller = new AbortController();
	#digest;
	#reading = Promise.resolve();
	constructor(handle, path, settings) {
		this.#handle = handle;
		this.#path = path;
		this.#settings = settings;
	}
	advance(end) {
		if (end - this.hashedUpTo >= MIN_STEP) this.#readTo(end);
	}
	async finish(size, signal) {
		this.#readTo(size);
		await unlessAborted(this.#reading, signal);
		return this.#digest?.finish(this.#path);
	}
	async dispose() {
		this.#controller.abort();
		await this.#digest?.dispose();
		await settled(this.#reading);
	}
	#readTo(end) {
		this.#digest ??= Digest.start(this.#settings);
		const digest = this.#digest;
		if (!digest) return;
		const range = {
			path: this.#path,
			start: this.hashedUpTo,
			end,
			chunkSize: CHUNK_SIZE$1
		};
		this.hashedUpTo = end;
		this.#reading = this.#reading.then(() => {
			const feed = handleFeed(this.#handle, range).borrow();
			return each(feed, this.#controller.signal, (bytes) => digest.update(bytes));
		});
		this.#reading.catch(ignore);
	}
};
// src/files/partial/range-set.ts
var RangeSet = class {
	count = 0;
	#spans = [];
	constructor(spans = []) {
		for (const [start, end] of spans) this.add(start, end);
	}
	get prefix() {
		const [first] = this.#spans;
		return first?.[0] === 0 ? first[1] : 0;
	}
	add(start, end) {
		if (start === end) return;
		const spans = this.#spans;
		const first = this.#firstReaching(start);
		const merged = [start, end];
		let after = first;
		for (let span = spans[after]; span && span[0] <= end; span = spans[++after]) {
			merged[0] = Math.min(merged[0], span[0]);
			merged[1] = Math.max(merged[1], span[1]);
			this.count -= span[1] - span[0];
		}
		spans.splice(first, after - first, merged);
		this.count += merged[1] - merged[0];
	}
	remove(start, end) {
		const spans = this.#spans;
		const first = this.#firstReaching(start + 1);
		const kept = [];
		let after = first;
		for (let span = spans[after]; span && span[0] < end && start < end; span = spans[++after]) {
			if (span[0] < start) kept.push([span[0], start]);
			if (span[1] > end) kept.push([end, span[1]]);
			this.count -= Math.min(span[1], end) - Math.max(span[0], start);
		}
		spans.splice(first, after - first, ...kept);
		return after > first;
	}
	gaps(size) {
		const gaps = [];
		let start = 0;
		for (const span of this.#spans) {
			if (span[0] > start) gaps.push({
				start,
				end: span[0]
			});
			start = span[1];
		}
		if (start < size) gaps.push({
			start,
			end: size
		});
		return gaps;
	}
	snapshot() {
		return this.#spans.slice();
	}
	#firstReaching(position) {
		let low = 0;
		let high = this.#spans.length;
		while (low < high) {
			const middle = low + high >>> 1;
			if (this.#spans[middle][1] < position) low = middle + 1;
			else high = middle;
		}
		return low;
	}
};
// src/files/partial/assembler.ts
var PartialAssembler = class PartialAssembler {
	size;
	validators;
	#target;
	#settings;
	#store;
	#autosave;
	#written;
	#digest;
	#last = Promise.resolve();
	#isFresh;
	#committed = false;
	#lastError;
	static async open(target, settings, content) {
		const { size, resume, partNumber = 0 } = content;
		const id = storedId(content.id);
		const matches = (state) => state.id === id && state.size === (size ?? state.size);
		let store;
		try {
			store = await PartStore.lock(refuseSpecial(target), settings, partNumber);
			const found = resume ? await store.reopen(matches) : void 0;
			if (!found) await store.recreate();
			return new PartialAssembler(target, settings, store, {
				state: found ?? {
					id,
					size,
					ranges: [],
					validators: {}
				},
				resume,
				isFresh: !found
			});
		} catch (error) {
			await store?.release();
			throw withPath(error, target.path);
		}
	}
	constructor(target, settings, store, { state, resume, isFresh }) {
		this.size = state.size;
		this.validators = state.validators;
		this.#target = target;
		this.#settings = settings;
		this.#store = store;
		this.#written = new RangeSet(state.ranges);
		this.#digest = new PrefixDigest(store.handle, target.path, settings);
		this.#isFresh = isFresh;
		this.#autosave = resume ? new Autosave(() => store.save(this.#state(state.id))) : void 0;
	}
	get path() {
		return this.#target.path;
	}
	get bytes() {
		return this.#written.count;
	}
	missing() {
		return this.#written.gaps(this.size ?? 1e400);
	}
	write(position, bytes) {
		return this.#inOrder(async () => {
			const before = this.bytes;
			const end = position + bytes.length;
			this.#isFresh = false;
			if (this.#written.remove(position, end)) await this.#saveBeforeOverwrite(position, bytes.length);
			await this.#store.write(position, bytes);
			this.#written.add(position, end);
			this.#autosave?.changed(bytes.length);
			this.#digest?.advance(this.#written.prefix);
			return this.bytes - before;
		});
	}
	save() {
		return this.#inOrder(async () => this.#autosave?.flush());
	}
	clear() {
		return this.#inOrder(async () => {
			if (!this.#isFresh) await this.#stopBackgroundWork();
			this.size = void 0;
			this.validators = {};
			if (this.#isFresh) return;
			this.#written = new RangeSet();
			await this.#store.recreate();
			this.#digest = new PrefixDigest(this.#store.handle, this.path, this.#settings);
			this.#isFresh = true;
		});
	}
	commit(signal, integrity) {
		return this.#inOrder(async () => {
			const { path, bytes } = this;
			const settings = {
				...this.#settings,
				signal,
				...integrity && { integrity }
			};
			this.#store.verify();
			if (bytes !== this.size) throw this.#incomplete();
			this.#isFresh = false;
			if (integrity) await this.#dropDigest();
			this.#digest ??= new PrefixDigest(this.#store.handle, path, settings);
			const hash = await this.#digest.finish(bytes, signal).finally(() => this.#dropDigest());
			await this.#store.truncate(bytes);
			await this.#autosave?.pause();
			const finalPath = await inTurn(path, signal, async () => {
				const target = {
					...await findTarget(this.#target.real, settings.exists),
					path
				};
				return this.#store.publish(refuseSpecial(target), settings);
			});
			this.#committed = true;
			return {
				path: finalPath,
				bytes,
				...hash === void 0 ? {} : { hash }
			};
		}, signal);
	}
	close() {
		return this.#closeWith(async () => {
			const change = this.#store.findForeignChange();
			if (this.bytes > 0 && !change) return this.#autosave?.flush();
			await this.#store.remove();
			if (this.bytes > 0 && change !== this.#lastError) throw change;
		});
	}
	discard() {
		return this.#closeWith(() => this.#store.remove());
	}
	#closeWith(lastStep) {
		return this.#inOrder(async () => {
			try {
				await this.#stopBackgroundWork();
				if (!this.#committed) await lastStep();
			} finally {
				await this.#store.release();
			}
		});
	}
	async #saveBeforeOverwrite(position, length) {
		if (position < (this.#digest?.hashedUpTo ?? 0)) await this.#dropDigest();
		this.#autosave?.changed(length);
		await this.#autosave?.flush();
	}
	async #stopBackgroundWork() {
		await Promise.all([this.#autosave?.pause(), this.#dropDigest()]);
	}
	async #dropDigest() {
		await this.#digest?.dispose();
		this.#digest = void 0;
	}
	#inOrder(step, signal) {
		const result = this.#last.then(step).catch((error) => {
			this.#lastError = error;
			throw error === signal?.reason ? error : withPath(error, this.path);
		});
		this.#last = settled(result);
		return result;
	}
	#state(id) {
		return {
			id,
			size: this.size,
			ranges: this.#written.snapshot(),
			validators: this.validators
		};
	}
	#incomplete() {
		const { path, size, bytes } = this;
		const message = `${path} has ${bytes} of its ${size} bytes, so it was not committed. Write the ranges that missing() lists, and commit again.`;
		return new HeadraceError("ERR_INCOMPLETE", message, {
			path,
			expected: size,
			actual: bytes
		});
	}
};
function refuseSpecial(target) {
	const { path, special } = target;
	if (!special) return target;
	const message = `${path} is a device or a pipe, which cannot be put together from parts. Use write().`;
	throw new HeadraceError("ERR_UNSUPPORTED", message, { path });
}
// src/files/partial/partial-file.ts
var OpenPartialFile = class {
	#assembler;
	#size;
	#meter;
	#controller = new AbortController();
	#pending = /* @__PURE__ */ new Set();
	#stopListening = ignore;
	#committing;
	#closing;
	constructor(assembler, size, { onProgress, signal }) {
		this.#assembler = assembler;
		this.#size = size;
		this.#meter = onProgress && new Meter(onProgress, { total: size });
		this.#meter?.seek(assembler.bytes);
		this.#meter?.start();
		this.#stopListening = onAbort(signal, (reason) => {
			this.#stopListening();
			this.#controller.abort(reason);
			this.close().catch(ignore);
		});
	}
	async writeAt(position, data, options = {}) {
		let at = check.integer("position", position);
		const callSignal = check.signal(options);
		check.supported("writeAt of a partial file", options, ["signal"]);
		const bytes = typeof data === "string" ? Buffer.from(data) : asBytes(data);
		const feed = bytes ? void 0 : toBytes(toFeed(data, "data")).borrow();
		const write = async (chunk) => {
			const start = at;
			at += chunk.length;
			if (at > this.#size) throw pastTheEnd(position, this.#size);
			const gained = await this.#assembler.write(start, chunk);
			this.#meter?.add(gained);
		};
		try {
			await this.#run(callSignal, (signal) => feed ? each(feed, signal, write) : write(bytes));
		} catch (error) {
			await feed?.abort(error);
			throw error;
		}
	}
	missing() {
		return this.#assembler.missing();
	}
	async commit(options = {}) {
		const callSignal = check.signal(options);
		check.supported("commit", options, ["signal", "integrity"]);
		const integrity = options.integrity === void 0 ? void 0 : parseIntegrity(options.integrity);
		const earlier = Promise.allSettled(this.#pending);
		this.#checkOpen();
		this.#committing = this.#run(callSignal, async (signal) => {
			await unlessAborted(earlier, signal);
			return this.#assembler.commit(signal, integrity);
		});
		let written;
		try {
			written = await this.#committing;
		} catch (error) {
			this.#committing = void 0;
			if (!leavesFileOpen(error)) await this[Symbol.asyncDispose]().catch(ignore);
			throw error;
		}
		await this.close();
		this.#meter?.finish();
		return written;
	}
	close() {
		return this.#closeWith(() => this.#assembler.close());
	}
	discard() {
		this.#stopWrites();
		return this.#closeWith(() => this.#assembler.discard());
	}
	[Symbol.asyncDispose]() {
		if (!this.#committing) this.#stopWrites();
		return this.close();
	}
	#stopWrites() {
		if (this.#closing && this.#pending.size === 0) return;
		this.#controller.abort(new DOMException("The partial file was closed.", "AbortError"));
	}
	#closeWith(finish) {
		this.#closing ??= Promise.allSettled(this.#pending).then(finish).finally(() => this.#stopListening());
		return this.#closing;
	}
	#checkOpen() {
		this.#controller.signal.throwIfAborted();
		if (!this.#closing && !this.#committing) return;
		const state = this.#closing ? "is closed. Open it again" : "is being committed. Await that";
		throw new TypeError(`The partial file for ${this.#assembler.path} ${state} first.`);
	}
	#run(callSignal, work) {
		this.#checkOpen();
		callSignal?.throwIfAborted();
		const controller = new AbortController();
		const stops = [callSignal, this.#controller.signal].map((signal) => onAbort(signal, (reason) => controller.abort(reason)));
		const result = work(controller.signal).catch(async (error) => {
			await this.#assembler.save().catch(ignore);
			throw error;
		}).finally(() => {
			for (const stop of stops) stop();
			this.#pending.delete(result);
		});
		this.#pending.add(result);
		return result;
	}
};
function leavesFileOpen(error) {
	return error instanceof HeadraceError && ["ERR_INCOMPLETE", "ERR_INTEGRITY"].includes(error.code);
}
function pastTheEnd(position, size) {
	return /* @__PURE__ */ new RangeError(`data at position ${position} goes past the end of the file, whose size is ${size}.`);
}
// src/files/partial/open-partial.ts
const SUPPORTED$1 = [
	"signal",
	"onProgress",
	"maxBytes",
	"hash",
	"integrity",
	"exists",
	"durable",
	"mode",
	"encoding"
];
async function openPartial(path, options) {
	const name = checkPath("path", path);
	const settings = checkWriteOptions(options);
	const { signal, maxBytes } = settings;
	check.supported("openPartial", options, SUPPORTED$1);
	refuseFsOptions(options);
	const size = check.integer("size", options.size);
	const id = options.id === void 0 ? "" : check.string("id", options.id);
	if (size > maxBytes) throw tooManyBytes(name, maxBytes);
	signal?.throwIfAborted();
	const target = await findTarget(name, settings.exists);
	const file = new OpenPartialFile(await PartialAssembler.open(target, settings, {
		id,
		size,
		resume: true
	}), size, settings);
	if (signal?.aborted) await file.close();
	signal?.throwIfAborted();
	return file;
}
// src/files/tree/copy-checks.ts
async function checkCopy(items, { filter, exists, signal }) {
	const top = items[0];
	if (await landsInSource(items, filter)) {
		const message = `A copy of ${top.from} to ${top.to} would land inside ${top.from}. Choose another destination, or leave that part out with ignore.`;
		throw unsupported$1(top.to, message);
	}
	for (const item of items) refuseClash(item, exists);
	if (exists === "replace") await refuseLinksOntoTheirTargets(items, signal);
}
async function landsInSource(items, filter) {
	const folders = items.filter(({ stats }) => stats.isDirectory());
	const sources = new Map(folders.map(({ stats, relativePath }) => [fileId(stats), relativePath]));
	if (folders.some(({ existing }) => existing && sources.has(fileId(existing)))) return true;
	const { real } = items[0];
	for (let above = real; mayAccess("read", above); above = dirname(above)) {
		const stats = await stat(above).catch(ignore);
		const source = stats && sources.get(fileId(stats));
		if (source !== void 0) return !isLeftOut(filter, [...source.split("/"), ...pathBelow(above, real).split(sep)]);
		if (above === dirname(above)) break;
	}
	return false;
}
function isLeftOut(filter, segments) {
	const names = segments.filter(Boolean);
	return names.some((_, index) => {
		const folder = names.slice(0, index + 1).join("/");
		return filter.ignores(folder, true) || !filter.reaches(folder);
	});
}
function refuseClash({ from, to, stats, existing }, exists) {
	if (isSpecial(stats)) throw unsupported$1(from, `${from} is a socket, a pipe or a device, which cannot be copied. Leave it out with ignore.`);
	if (!existing) return;
	if (existing.isSymbolicLink() && !stats.isSymbolicLink()) {
		const message = `${to} is a symbolic link, so the copy of ${from} would land somewhere else. Remove the link, or leave it out with ignore.`;
		throw new HeadraceError("ERR_UNSAFE_PATH", message, { path: to });
	}
	if (stats.isDirectory() ? !existing.isDirectory() : exists === "fail") throw systemError("EEXIST", to);
	if (stats.isDirectory() || exists === "number") return;
	if (existing.isDirectory()) throw systemError("EISDIR", to);
	if (isSpecial(existing)) throw unsupported$1(to, `${to} is a socket, a pipe or a device, so the copy of ${from} would not be kept there. Remove it, or leave it out with ignore.`);
	if (stats.isFile() && isSameFile(stats, existing)) throw unsupported$1(to, `${from} and ${to} are the same file. Leave it out with ignore.`);
}
function isSpecial(stats) {
	return !stats.isFile() && !stats.isDirectory() && !stats.isSymbolicLink();
}
async function refuseLinksOntoTheirTargets(items, signal) {
	const links = items.filter(({ linkBytes }) => linkBytes !== void 0);
	const replacing = links.filter(({ existing }) => existing !== void 0);
	const targets = /* @__PURE__ */ new Set();
	if (replacing.some(({ existing }) => existing.isFile())) for (const { from } of links) {
		signal?.throwIfAborted();
		const stats = await stat(from).catch(ignore);
		if (stats) targets.add(fileId(stats));
	}
	for (const item of replacing) {
		signal?.throwIfAborted();
		if (!targets.has(fileId(item.existing)) && !await leadsThroughItsDestination(item)) continue;
		const message = `${item.from} is a symbolic link, and its copy would replace ${item.to}, which a link in the source leads to. Leave it out with ignore.`;
		throw unsupported$1(item.to, message);
	}
}
async function leadsThroughItsDestination({ from, real, existing, linkBytes }) {
	const linkTarget = Buffer.from(linkBytes).toString();
	if (existing.isSymbolicLink() && await linkText(real) === linkTarget) return false;
	let linksLeft = 40;
	async function passes(link, linkTarget) {
		const root = isAbsolute(linkTarget) ? parse(linkTarget).root : "";
		let path = root || dirname(link);
		for (const name of linkTarget.slice(root.length).split(sep).filter(Boolean)) {
			path += path.endsWith(sep) ? name : sep + name;
			const stats = await lstat(path).catch(ignore);
			if (!stats) return false;
			if (isSameFile(stats, existing)) return true;
			const next = stats.isSymbolicLink() && linksLeft-- > 0 ? await linkText(path) : null;
			if (next !== null && await passes(path, next)) return true;
		}
		return false;
	}
	return await passes(from, linkTarget) || passes(real, linkTarget);
}
function unsupported$1(path, message) {
	return new HeadraceError("ERR_UNSUPPORTED", message, { path });
}
// src/files/tree/list-items.ts
async function listItems(from, to, options) {
	const { glob, ignore, exists, signal } = options;
	const filter = new PathFilter(options);
	await filter.compile();
	signal?.throwIfAborted();
	const stats = await stat(from);
	const real = await realPathToBe(to);
	const top = {
		relativePath: "",
		from,
		to,
		real,
		stats,
		existing: await lstat(real).catch(tolerate("ENOENT"))
	};
	const folders = /* @__PURE__ */ new Set(["."]);
	const items = [top, ...await walk(from, {
		glob,
		ignore,
		signal,
		directories: true
	}).flatMap(({ relativePath, type }) => {
		const paths = [relativePath];
		for (let up = posix.dirname(relativePath); !folders.has(up); up = posix.dirname(up)) {
			folders.add(up);
			paths.unshift(up);
		}
		if (type === "directory") folders.add(relativePath);
		return paths;
	}).map((relativePath) => itemFor(top, relativePath), { concurrency: 8 }).toArray()];
	await checkCopy(items, {
		filter,
		exists,
		signal
	});
	return items;
}
async function itemFor(top, relativePath) {
	const below = normalize(relativePath);
	const from = prefixOf(top.from) + below;
	const to = prefixOf(top.to) + below;
	const real = join(top.real, below);
	const [stats, existing] = await Promise.all([lstat(from), lstat(real).catch(tolerate("ENOENT", "ENOTDIR")).catch((error) => Promise.reject(withPath(error, to)))]);
	return {
		relativePath,
		from,
		to,
		real,
		stats,
		existing,
		linkBytes: stats.isSymbolicLink() ? await textOfLink(from) : void 0
	};
}
function textOfLink(path) {
	return readlink(path, "buffer").catch((error) => {
		if (!isNotUtf8Error(error)) throw error;
		throw notUtf8(path, `${path} is a symbolic link to a name that`, "Deno cannot copy it, so leave it out with ignore.");
	});
}
// src/files/tree/copy-tree.ts
const OWNER_RIGHTS = 448;
const SUPPORTED = [
	"glob",
	"ignore",
	"exists",
	"durable",
	"hash",
	"onProgress",
	"signal"
];
async function copyTree(from, to, options = {}) {
	const settings = checkWriteOptions(options);
	check.supported("copyTree", options, SUPPORTED);
	refuseCpOptions("copyTree", options);
	const { exists, onProgress, signal } = settings;
	const [source, destination] = [checkPath("from", from), checkPath("to", to)];
	const items = await listItems(source, destination, {
		...options,
		exists,
		signal
	});
	const total = items.reduce((sum, { stats }) => sum + (stats.isFile() ? stats.size : 0), 0);
	const meter = onProgress && new Meter(onProgress, { total });
	meter?.start();
	const modes = /* @__PURE__ */ new Map();
	let files;
	try {
		for (const item of items.filter(({ stats }) => stats.isDirectory())) {
			signal?.throwIfAborted();
			const mode = await (item.existing ? makeWritable(item, item.existing) : makeFolder(item, settings));
			if (mode !== void 0) modes.set(item.real, mode);
		}
		files = await copyContents(items, settings, meter);
	} catch (error) {
		await settled(setModes(modes));
		throw error;
	}
	await setModes(modes);
	if (settings.durable) await syncFolders(items, modes);
	meter?.finish();
	return files;
}
async function makeFolder({ to, real, stats }, { durable }) {
	try {
		await withParents(real, durable, () => mkdir(real, stats.mode & 511 | OWNER_RIGHTS));
		return stats.mode;
	} catch (error) {
		if (codeOf(error) === "EEXIST") return void 0;
		throw withPath(error, to);
	}
}
async function makeWritable({ real, stats }, existing) {
	const missingRights = OWNER_RIGHTS & ~existing.mode;
	if (missingRights === 0 || (stats.mode & missingRights) !== 0) return void 0;
	return chmod(real, existing.mode & 4095 | OWNER_RIGHTS).then(() => existing.mode).catch(() => void 0);
}
async function copyContents(items, settings, meter) {
	const files = items.filter(({ stats }) => stats.isFile());
	const written = new Array(files.length);
	await from(files).forEach(async ({ from, to }, index, signal) => {
		const onProgress = meter && reportTo(meter);
		written[index] = await copyFile(from, to, {
			...settings,
			signal,
			onProgress
		});
	}, {
		concurrency: 8,
		signal: settings.signal
	});
	for (const { to, real, existing, linkBytes } of items) {
		if (linkBytes === void 0) continue;
		settings.signal?.throwIfAborted();
		await placeLink(linkBytes, {
			path: to,
			real,
			stats: existing,
			special: false
		}, settings);
	}
	return written;
}
async function syncFolders(items, modes) {
	const others = items.filter(({ stats }) => !stats.isFile());
	const folders = /* @__PURE__ */ new Set([...others.map(({ real }) => dirname(real)), ...modes.keys()]);
	for (const folder of folders) await syncFolder$1(folder);
}
async function setModes(modes) {
	for (const [folder, mode] of [...modes].reverse()) await chmod(folder, mode & 4095).catch(unlessUnsupported);
}
// src/files/write-at.ts
async function writeAt(path, position, data, options = {}) {
	const file = checkPath("path", path);
	check.integer("position", position);
	const settings = checkWriteCall("writeAt", options);
	check.absent("writeAt", options, ["exists", "atomic"]);
	return writeData(file, data, settings, { position });
}
// src/http/download/identity.ts
const SIGNING_PARAMETER = /^(x-amz-.*|x-goog-.*|awsaccesskeyid|googleaccessid|expires|policy|key-pair-id|s[eptv]|sk[est])$/i;
const SIGNATURE = /^(x-amz-signature|x-goog-signature|signature|sig)$/i;
function identityOf(url) {
	const query = [...url.searchParams];
	const signed = query.some(([name]) => SIGNATURE.test(name));
	const kept = query.filter(([name]) => !(signed && (SIGNATURE.test(name) || SIGNING_PARAMETER.test(name))));
	return `${url.origin}${url.pathname}?${new URLSearchParams(kept)}`;
}
// src/http/download/range-scheduler.ts
const MIN_RANGE = 262144;
var RangeScheduler = class {
	#free;
	#claimed = /* @__PURE__ */ new Set();
	constructor(missing) {
		this.#free = missing;
	}
	claim() {
		const range = this.#free.shift() ?? this.#halveLongest();
		if (range) this.#claimed.add(range);
		return range;
	}
	release(range) {
		this.#claimed.delete(range);
		if (range.start >= range.end) return;
		this.#free.push(range);
		this.#free.sort((a, b) => a.start - b.start);
	}
	extend(range) {
		const index = this.#free.findIndex(({ start }) => start === range.end);
		if (index >= 0) range.end = this.#free.splice(index, 1)[0].end;
		return index >= 0;
	}
	setSize(size) {
		for (const range of [...this.#free, ...this.#claimed]) range.end = Math.min(range.end, size);
		this.#free = this.#free.filter(({ start, end }) => start < end);
	}
	#halveLongest() {
		const length = ({ start, end }) => end - start;
		const [longest] = [...this.#claimed].sort((a, b) => length(b) - length(a));
		if (!longest || length(longest) < 2 * MIN_RANGE || longest.end === 1e400) return void 0;
		const { end } = longest;
		longest.end -= Math.floor(length(longest) / 2);
		return {
			start: longest.end,
			end
		};
	}
};
// src/http/download/variant.ts
const RESERVED_HEADERS = [
	"accept-encoding",
	"range",
	"if-range"
];
function variantOf(vary, request) {
	const names = [...new Set(vary)].filter((name) => !RESERVED_HEADERS.includes(name)).sort();
	if (names.length === 0) return void 0;
	const digest = crypto().createHash("sha256").update(JSON.stringify(headersSent(names, request)));
	return `${names.join()} ${digest.digest("hex")}`;
}
function isSameVariant(stored, vary, request) {
	if (stored === void 0) return headersSent(vary, request).length === 0;
	return stored === variantOf(stored.slice(0, stored.lastIndexOf(" ")).split(","), request);
}
function headersSent(names, { url, headers }) {
	const { username, password } = url;
	const login = username || password ? { authorization: `${username}:${password}` } : void 0;
	return Object.entries({
		...login,
		...headers
	}).filter(([name]) => !RESERVED_HEADERS.includes(name) && (names.includes(name) || names.includes("*"))).sort(([a], [b]) => a < b ? -1 : 1);
}
// src/http/download/write-range.ts
const BLOCK_SIZE = 1048576;
async function writeRange({ body, end }, range, scheduler, write) {
	const hasRoom = new Notifier();
	const size = Math.max(Math.min(BLOCK_SIZE, end - range.start), 1);
	let block = Buffer.allocUnsafeSlow(size);
	let spare = Buffer.allocUnsafeSlow(size);
	let filled = 0;
	let writing;
	let failure;
	async function flush() {
		try {
			while (filled > 0) {
				const written = write(range.start - filled, block.subarray(0, filled));
				[block, spare] = [spare, block];
				filled = 0;
				hasRoom.notify();
				await written;
			}
		} catch (error) {
			failure ??= { error };
			body.abort(error);
			hasRoom.notify();
		}
		writing = void 0;
	}
	function append(chunk) {
		while (range.start + chunk.length >= range.end && range.end < end && scheduler.extend(range));
		const length = Math.min(chunk.length, range.end - range.start, size - filled);
		block.set(chunk.subarray(0, length), filled);
		filled += length;
		range.start += length;
		return chunk.subarray(length);
	}
	try {
		for (let batch = await body.pull(); batch; batch = await body.pull()) {
			for (const chunk of batch) for (let rest = append(chunk); rest.length > 0 && range.start < range.end;) {
				if (writing) await hasRoom.wait(void 0);
				else if (!failure) writing = flush();
				if (failure) throw failure.error;
				rest = append(rest);
			}
			if (filled > 0 && !failure) writing ??= flush();
			if (range.start === range.end && range.end < end) break;
		}
	} catch (error) {
		await writing;
		failure ??= { error };
	}
	await writing;
	await body.abort(void 0);
	if (failure) throw failure.error;
}
// src/http/download/attempt.ts
var Attempt = class {
	progressed = false;
	#state;
	#scheduler;
	#controller = new AbortController();
	#workers = /* @__PURE__ */ new Set();
	#activeWorkers = 0;
	constructor(state) {
		this.#state = state;
		const { bytes } = state.file;
		const missing = state.file.missing();
		this.#scheduler = new RangeScheduler(missing.length > 0 ? missing : [{
			start: bytes - 1,
			end: bytes
		}]);
	}
	async run(signal) {
		const stopListening = onAbort(signal, (reason) => this.#controller.abort(reason));
		this.#addWorkers(1);
		for (const worker of this.#workers) await worker;
		stopListening();
		this.#controller.signal.throwIfAborted();
	}
	#addWorkers(count) {
		const ranges = [];
		while (this.#activeWorkers < count) {
			const range = this.#scheduler.claim();
			if (!range) break;
			ranges.push(range);
			this.#activeWorkers++;
		}
		for (const range of ranges) {
			const worker = this.#work(range).catch((error) => this.#controller.abort(error));
			this.#workers.add(worker);
			worker.then(() => this.#workers.delete(worker));
		}
	}
	async #work(first) {
		const state = this.#state;
		const { retries } = state.resource;
		const { signal } = this.#controller;
		for (let range = first; range; range = this.#scheduler.claim()) {
			const { start } = range;
			try {
				await this.#fetch(range, signal);
				this.#scheduler.release(range);
				retries.reset();
			} catch (failure) {
				signal.throwIfAborted();
				this.#scheduler.release(range);
				this.progressed = range.start > start;
				const refused = !this.progressed && isStatusError(failure);
				const retryable = failure instanceof RetryableFailure && !failure.needsRestart;
				if (this.#activeWorkers === 1 || !(retryable || refused)) throw failure;
				if (retryable && this.progressed) {
					await retries.backOff(failure, {
						progressed: true,
						bytes: state.file.bytes
					}, signal);
					continue;
				}
				if (refused) state.connections = this.#activeWorkers - 1;
				break;
			}
		}
		this.#activeWorkers--;
	}
	async #fetch(range, signal) {
		const { resource, file, connections, resumedBytes } = this.#state;
		const { settings } = resource;
		const { meter } = settings;
		const needsNoRange = resource.validators === void 0 && connections === 1;
		const end = range.end === resource.size ? 1e400 : range.end;
		const response = await resource.open(needsNoRange ? void 0 : [range.start, end], signal);
		if (resumedBytes > 0 && !isSameVariant(file.validators.variant, resource.vary, settings)) {
			await response.body.abort(void 0);
			throw resource.changedFailure();
		}
		this.#state.responses++;
		this.#recordVersion();
		if (meter) meter.total = resource.total;
		if (response.ranged && resource.resumable) this.#addWorkers(this.#state.connections);
		await writeRange(response, range, this.#scheduler, async (position, bytes) => {
			const gained = await file.write(position, bytes);
			meter?.add(gained);
		});
		if (response.end === 1e400) {
			resource.size = range.start;
			this.#recordVersion();
		} else if (range.start < range.end && !resource.resumable) throw new RetryableFailure(resource.wrongRangeError());
	}
	#recordVersion() {
		const { resource, file } = this.#state;
		const variant = file.validators.variant ?? variantOf(resource.vary, resource.settings);
		file.size = resource.size;
		file.validators = {
			...resource.validators,
			variant
		};
		if (resource.size !== void 0) this.#scheduler.setSize(resource.size);
	}
};
function isStatusError(failure) {
	const error = failure instanceof RetryableFailure ? failure.error : failure;
	return error instanceof HeadraceError && error.code === "ERR_HTTP_STATUS";
}
// src/http/download/transfer.ts
var Transfer = class {
	#state;
	constructor(resource, file, connections) {
		this.#state = {
			resource,
			file,
			connections,
			responses: 0,
			resumedBytes: file.bytes
		};
		if (file.bytes > 0) resource.expectVersion(file.validators, file.size);
	}
	get resumedBytes() {
		return this.#state.resumedBytes;
	}
	get isResumable() {
		const { resource, file } = this.#state;
		const tooLarge = file.size === void 0 && file.bytes === resource.settings.maxBytes;
		return file.bytes > 0 && resource.resumable && !tooLarge;
	}
	async run(signal) {
		const { resource, file } = this.#state;
		const { maxBytes, meter } = resource.settings;
		if (file.bytes > 0 && !this.isResumable) await this.#restart();
		if ((file.size ?? 0) > maxBytes) throw tooManyBytes(file.path, maxBytes);
		meter?.seek(file.bytes);
		meter?.start();
		for (let first = true;; first = false) {
			await this.#fill(signal);
			try {
				return await file.commit(signal);
			} catch (error) {
				if (!(error instanceof HeadraceError && error.code === "ERR_INTEGRITY") || error === signal.reason) throw error;
				const tryAgain = first && this.#mayBeMixed;
				await this.#restart();
				if (!tryAgain) throw error;
				this.#state.connections = 1;
			}
		}
	}
	get #mayBeMixed() {
		const { resource, responses } = this.#state;
		return this.resumedBytes > 0 || responses > 1 && !resource.hasStrongValidator;
	}
	async #fill(signal) {
		const { resource, file } = this.#state;
		for (;;) {
			if (file.bytes === 0) await this.#restart();
			const { servesRanges } = resource;
			const attempt = new Attempt(this.#state);
			try {
				return await attempt.run(signal);
			} catch (failure) {
				signal.throwIfAborted();
				if (!(failure instanceof RetryableFailure)) throw failure;
				if (failure.needsRestart || file.bytes > 0 && !resource.resumable) {
					const costsNoRetry = this.resumedBytes > 0 || servesRanges && !resource.servesRanges;
					await this.#restart();
					if (costsNoRetry && failure.needsRestart) continue;
					this.#state.connections = 1;
					await resource.backOffToRestart(failure, signal);
				} else {
					const { progressed } = attempt;
					await resource.retries.backOff(failure, {
						progressed,
						bytes: file.bytes
					}, signal);
				}
			}
		}
	}
	async #restart() {
		const state = this.#state;
		state.resource.expectVersion();
		state.responses = 0;
		state.resource.settings.meter?.seek(0);
		state.resumedBytes = 0;
		await state.file.clear();
	}
};
// src/http/download/transport/early-response.ts
function keepEarlyResponse(request) {
	request.once("socket", (socket) => {
		const { _write: write, _writev: writev } = socket;
		const deferHangUp = (done) => (error) => {
			if (error?.code !== "EPIPE" && error?.code !== "ECONNRESET") return done(error);
			socket.prependOnceListener("end", () => request.emit("error", error));
		};
		socket._write = (chunk, encoding, done) => write.call(socket, chunk, encoding, deferHangUp(done));
		if (writev) socket._writev = (chunks, done) => writev.call(socket, chunks, deferHangUp(done));
		request.once("close", () => Object.assign(socket, {
			_write: write,
			_writev: writev
		}));
	});
}
// src/http/download/transport/request-body.ts
const MAX_WRITE = 65536;
function encodeBody(body, headers) {
	if (body instanceof Feed) return {
		feed: body,
		headers: { ..."content-length" in headers ? void 0 : { "transfer-encoding": "chunked" } }
	};
	if (typeof body === "string") return encodeParts([Buffer.from(body)], {});
	if (is.bytes(body) || is.blob(body)) return encodeParts([body], {});
	const boundary = `----headrace-${crypto().randomUUID()}`;
	const type = headers["content-type"] ?? `multipart/form-data; boundary=${boundary}`;
	return encodeParts(formParts(body, boundary), { "content-type": type });
}
function encodeParts(parts, headers) {
	const size = parts.reduce((sum, part) => sum + (is.bytes(part) ? part.length : part.size), 0);
	return {
		feed: toFeed(concat(...parts)),
		headers: {
			...headers,
			"content-length": String(size)
		}
	};
}
function formParts(form, boundary) {
	const withCrLf = (text) => text.replace(/\r\n?|\n/g, "\r\n");
	const quoted = (text) => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`;
	const parts = [];
	form.forEach((value, name) => {
		const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(withCrLf(name))}`;
		if (typeof value === "string") parts.push(`${head}\r\n\r\n${withCrLf(value)}\r\n`);
		else {
			const type = value.type || "application/octet-stream";
			parts.push(`${head}; filename=${quoted(value.name)}\r\nContent-Type: ${type}\r\n\r\n`);
			parts.push(value, "\r\n");
		}
	});
	parts.push(`--${boundary}--\r\n`);
	return parts.map((part) => typeof part === "string" ? Buffer.from(part) : part);
}
async function sendBody(request, feed, onSent) {
	const progress = new Notifier();
	request.once("close", () => {
		feed.abort(void 0);
		progress.notify();
	});
	try {
		for await (const batch of batchesOf(feed)) for (const chunk of batch) for (let at = 0; at < chunk.length && !request.destroyed; at += MAX_WRITE) {
			request.write(chunk.subarray(at, at + MAX_WRITE), progress.notify);
			await progress.wait(void 0);
			onSent();
		}
		if (request.destroyed) return;
		request.end(progress.notify);
		await progress.wait(void 0);
	} catch (error) {
		request.destroy(error);
	}
}
// src/http/download/transport/response-body.ts
const READ_AHEAD = 524288;
function responseBody(request, response, { closed, sent }) {
	const queue = new ChunkQueue(() => response.resume());
	function receive(chunk) {
		const ownsBuffer = chunk.length === chunk.buffer.byteLength;
		queue.push(ownsBuffer ? new Uint8Array(chunk.buffer) : new Uint8Array(chunk));
		if (queue.bytes >= READ_AHEAD) response.pause();
	}
	function fail(error) {
		response.off("data", receive);
		for (let chunk = response.read(); chunk; chunk = response.read()) receive(chunk);
		queue.fail(error);
	}
	response.on("data", receive).on("error", fail);
	const awaitsSent = response.statusCode < 300;
	response.on("end", () => sent && awaitsSent ? sent.then(queue.end) : queue.end());
	request.on("error", (error) => response.complete || fail(error));
	return new Feed({
		owned: true,
		pull: queue.pull,
		interrupt: queue.end,
		release() {
			if (!response.readableEnded || !request.writableEnded) request.destroy();
			return withinGrace(sent ? Promise.all([closed, sent]) : closed);
		}
	});
}
// src/http/download/transport/node-transport.ts
async function nodeTransport({ url, method, headers, body }, signal, onSent) {
	const client = url.protocol === "https:" ? _process_default.getBuiltinModule("node:https") : _process_default.getBuiltinModule("node:http");
	const encoded = body === void 0 ? void 0 : encodeBody(body, headers);
	const request = client.request(url, {
		method,
		headers: {
			...headers,
			...encoded?.headers
		}
	});
	const closed = new Promise((resolve) => request.once("close", resolve));
	if (encoded) keepEarlyResponse(request);
	const sent = encoded ? sendBody(request, encoded.feed, onSent) : void request.end();
	const answered = deferred();
	request.on("error", answered.reject);
	request.once("close", () => answered.reject(/* @__PURE__ */ new Error("the connection closed without a response")));
	request.once("response", (response) => {
		answered.resolve({
			status: response.statusCode,
			header: (name) => response.headers[name]?.toString() ?? null,
			body: responseBody(request, response, {
				closed,
				sent
			})
		});
	});
	try {
		return await unlessAborted(answered.promise, signal);
	} catch (error) {
		request.destroy();
		await withinGrace(Promise.all([closed, sent]));
		throw error;
	}
}
// src/http/download/transport/platform.ts
const READ_BUFFER_SIZE = 524288;
function nodePlatform({ reusesBuffers }) {
	const usesHttp = !isDeno && !isBun && !_process_default.getBuiltinModule("node:util").types.isProxy(globalThis.fetch);
	return {
		decoders: {
			deflate: zlibEngine,
			brotli
		},
		transport: usesHttp ? nodeTransport : void 0,
		readBody: reusesBuffers && isDeno ? readIntoOneBuffer : void 0
	};
}
async function* brotli(input) {
	yield* decodeWith(zlib().createBrotliDecompress({ chunkSize: OUTPUT_CHUNK }), input);
	await input.expectEnd();
}
function readIntoOneBuffer(body) {
	let reader;
	try {
		reader = body.getReader({ mode: "byob" });
	} catch {
		return;
	}
	let buffer = new ArrayBuffer(READ_BUFFER_SIZE);
	let cancelled;
	return new Feed({
		async pull() {
			const { done, value } = await reader.read(new Uint8Array(buffer));
			if (done) return null;
			buffer = value.buffer;
			return [value];
		},
		interrupt(reason) {
			cancelled = reader.cancel(reason).catch(ignore);
		},
		release: () => cancelled
	});
}
// src/http/download/download.ts
const FILE_OPTIONS$1 = [
	"hash",
	"integrity",
	"exists",
	"atomic",
	"durable",
	"mode"
];
async function download(url, path, options = {}) {
	const name = checkPath("path", path);
	const writing = checkWriteOptions(options);
	const { connections = 1, resume = true } = options;
	check.integer("connections", connections, 1);
	check.boolean("resume", resume);
	const platform = nodePlatform({ reusesBuffers: true });
	const fetching = checkFetchOptions({
		name: "download",
		alsoSupports: FILE_OPTIONS$1,
		platform
	}, url, options);
	try {
		return await save(name, fetching, writing, {
			connections,
			resume: resume && fetching.method === "GET"
		});
	} finally {
		if (fetching.body instanceof Feed) await fetching.body.abort(void 0);
	}
}
async function save(name, fetching, writing, { connections, resume }) {
	const { signal = new AbortController().signal } = fetching;
	signal.throwIfAborted();
	const target = await findTarget(name, writing.exists);
	if (isInPlace(target, writing)) return saveInPlace(name, fetching, writing);
	const file = await openPartFile(target, writing, {
		id: identityOf(fetching.url),
		resume
	});
	const resource = new RemoteResource(fetching, {
		canRestart: true,
		checksDigest: writing.integrity !== void 0
	});
	const transfer = new Transfer(resource, file, connections);
	let written;
	try {
		written = await transfer.run(signal);
	} catch (error) {
		await (resume && transfer.isResumable ? file.close() : file.discard()).catch(ignore);
		throw error;
	}
	await file.close();
	fetching.meter?.finish();
	return {
		...written,
		url: resource.url,
		resumedBytes: transfer.resumedBytes
	};
}
async function saveInPlace(name, fetching, writing) {
	const resource = new RemoteResource(fetching);
	const input = resourceFeed(resource);
	const firstBatch = [await input.pull()];
	const feed = relay(input, {
		owned: false,
		pull: () => firstBatch.pop() ?? input.pull()
	});
	return {
		...await writeData(name, flowOf(feed), writing),
		url: resource.url,
		resumedBytes: 0
	};
}
async function openPartFile(target, settings, content) {
	for (let partNumber = 0;; partNumber++) try {
		return await PartialAssembler.open(target, settings, {
			...content,
			partNumber
		});
	} catch (error) {
		if (!(error instanceof HeadraceError && error.code === "ERR_LOCKED") || settings.exists !== "number") throw error;
	}
}
// src/http/download/fetch-stream.ts
function fetchStream(url, options = {}) {
	return fetchStreamOn(nodePlatform({ reusesBuffers: false }), url, options);
}
// src/http/server-request.ts
function headOf(request) {
	if (typeof request?.method !== "string" || !request.headers) throw badType("request", "a Request or an IncomingMessage", request);
	const { method, headers } = request;
	if (typeof headers.get === "function") return {
		method,
		header: (name) => headers.get(name) ?? void 0
	};
	return {
		method,
		header: (name) => headers[name]?.toString()
	};
}
// src/http/serve/content-headers.ts
let mimeTypes;
async function contentType(...names) {
	mimeTypes ??= import("mime");
	const { default: mime } = await mimeTypes;
	const type = names.map((name) => mime.getType(extname(name))).find(Boolean);
	if (!type) return "application/octet-stream";
	return type.startsWith("text/") ? `${type}; charset=utf-8` : type;
}
function attachment(name) {
	const clean = name.replace(/[\p{Cc}\p{Cs}/\\]/gu, "_");
	const plain = clean.replace(/[^ -~]|["%]/gu, "_");
	if (plain === clean) return `attachment; filename="${plain}"`;
	return `attachment; filename="${plain}"; filename*=UTF-8''${encodeURIComponent(clean).replace(/['()*]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`)}`;
}
// src/http/serve/file-response-options.ts
function checkFileResponseOptions(options) {
	const signal = check.signal(options);
	check.supported("fileResponse", options, ["signal", "bytesPerSecond"]);
	const { root, dotfiles = false, downloadName, headers, bytesPerSecond = 1e400 } = options;
	return {
		root: root === void 0 ? void 0 : checkPath("root", root),
		dotfiles: check.boolean("dotfiles", dotfiles),
		downloadName: downloadName === void 0 ? void 0 : check.string("downloadName", downloadName),
		headers: checkHeaders(headers),
		bytesPerSecond: check.positive("bytesPerSecond", bytesPerSecond),
		signal
	};
}
function checkHeaders(headers) {
	try {
		return new Headers(headers);
	} catch (cause) {
		throw new TypeError("headers must hold valid HTTP header names and values.", { cause });
	}
}
// src/http/serve/file-version.ts
const CHUNK_SIZE = 65536;
const UNREAD_TIMEOUT = 2e3;
const FLAGS = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0);
const CONTENT_STATS = ["size", "mtimeMs"];
const VERSION_STATS = [
	"ino",
	"size",
	"mtimeNs",
	"ctimeNs"
];
var FileVersion = class FileVersion {
	path;
	size;
	#real;
	#stats;
	#handle;
	#closing;
	#ownedByFeed = false;
	static async open(file) {
		if (!(await stat(file.real)).isFile()) return;
		const handle = await open(file.real, FLAGS);
		let version;
		try {
			const stats = await handle.stat({ bigint: true });
			if (stats.isFile()) version = new FileVersion(file, stats, handle);
			return version;
		} finally {
			if (!version) await handle.close();
		}
	}
	constructor({ path, real }, stats, handle) {
		this.path = path;
		this.size = Number(stats.size);
		this.#real = real;
		this.#stats = stats;
		this.#handle = handle;
	}
	validators() {
		const version = VERSION_STATS.map((key) => this.#stats[key]).join();
		return {
			etag: `"${crypto().createHash("sha256").update(version).digest("base64url").slice(0, 22)}"`,
			lastModified: new Date(Math.min(Number(this.#stats.mtimeMs), Date.now())).toUTCString()
		};
	}
	async read(span) {
		const chunks = [];
		for await (const batch of this.#batches(span)) chunks.push(...batch);
		return joinBytes(chunks);
	}
	feed(span, signal) {
		this.#ownedByFeed = true;
		const timer = setTimeout(() => this.#close().catch(ignore), UNREAD_TIMEOUT).unref();
		const batches = this.#batches(span);
		return new Feed({
			owned: true,
			size: span.end - span.start,
			origin: this.#real,
			signal,
			async pull() {
				clearTimeout(timer);
				return (await batches.next()).value ?? null;
			},
			release: async () => {
				clearTimeout(timer);
				await batches.return(void 0).finally(() => this.#close());
			}
		});
	}
	async dispose() {
		if (!this.#ownedByFeed) await this.#close();
	}
	async #close() {
		if (this.#handle) this.#closing = this.#handle.close();
		this.#handle = void 0;
		await this.#closing;
	}
	async *#batches(span) {
		const handle = this.#handle ?? await this.#reopen();
		const bytes = handleFeed(handle, {
			...span,
			path: this.path,
			chunkSize: CHUNK_SIZE
		});
		let left = span.end - span.start;
		try {
			for await (const batch of batchesOf(bytes)) {
				for (const chunk of batch) left -= chunk.length;
				if (left === 0) await this.#checkUnchanged(handle, CONTENT_STATS);
				yield batch;
			}
		} finally {
			await bytes.close();
		}
	}
	async #reopen() {
		await this.#closing;
		this.#handle = await open(this.#real, FLAGS).catch((error) => {
			throw codeOf(error) === "ENOENT" ? changed(this.path, error) : withPath(error, this.path);
		});
		await this.#checkUnchanged(this.#handle, VERSION_STATS);
		return this.#handle;
	}
	async #checkUnchanged(handle, keys) {
		const now = await handle.stat({ bigint: true });
		if (keys.some((key) => now[key] !== this.#stats[key])) throw changed(this.path);
	}
};
function changed(path, cause) {
	return new HeadraceError("ERR_SOURCE_CHANGED", `${path} changed while it was being served. Replace served files whole, as write() does, and serve one that grows with read().`, {
		path,
		cause
	});
}
// src/http/serve/locate.ts
async function locate(asked, root, dotfiles) {
	const name = typeof asked === "string" ? pathOfUrl(asked) : await relativeToRoot(root, asked);
	if (mayEscape(name) || /(^|[/\\])$/.test(name)) return;
	if (!dotfiles && segmentsOf(name).some(isHidden)) return;
	const path = pathIn(root, name);
	const [realRoot, real] = await Promise.all([realpath(root), realFile(path)]);
	return pathBelow(realRoot, real) ? {
		path,
		real
	} : void 0;
}
async function realFile(path, retries = 10) {
	try {
		return await realpath(path);
	} catch (error) {
		if (codeOf(error) !== "ENOENT" || retries === 0) throw error;
		await stat(path);
		return realFile(path, retries - 1);
	}
}
async function relativeToRoot(root, file) {
	const path = checkPath("path", file);
	return pathBelow(root, path) || relative(await realpath(root), await realFile(path));
}
function pathOfUrl(url) {
	const path = url.replace(/^https?:\/\/[^/?]*/i, "").split("?", 1)[0];
	try {
		return decodeURIComponent(path);
	} catch {
		return path;
	}
}
function isHidden(part) {
	return part.startsWith(".") && part !== ".well-known";
}
// src/http/serve/preconditions.ts
function failedPrecondition({ method, header }, { etag, lastModified }) {
	const modified = parseDate(lastModified);
	const ifMatch = header("if-match");
	if (ifMatch === void 0 ? modified > parseDate(header("if-unmodified-since")) : !listsTag(ifMatch, (tag) => isStrongMatch(tag, etag))) return 412;
	const isRead = method === "GET" || method === "HEAD";
	const ifNoneMatch = header("if-none-match");
	if (ifNoneMatch === void 0 ? isRead && modified <= parseDate(header("if-modified-since")) : listsTag(ifNoneMatch, (tag) => withoutWeakPrefix(tag) === withoutWeakPrefix(etag))) return isRead ? 304 : 412;
}
function ifRangeHolds(ifRange, validators) {
	if (ifRange === void 0 || isStrongMatch(ifRange, validators.etag)) return true;
	return ifRange === validators.lastModified && parseDate(ifRange) + 1e3 <= Date.now();
}
function listsTag(field, matches) {
	return field === "*" || (field.match(/(?:W\/)?"[^"]*"/g) ?? []).some(matches);
}
function isStrongMatch(tag, etag) {
	return tag === etag && tag.startsWith("\"");
}
function withoutWeakPrefix(tag) {
	return tag.replace(/^W\//, "");
}
const DATE_WITH_ZONE = /^[A-Z][a-z]+, \d\d[ -][A-Z][a-z]{2}[ -]\d\d(\d\d)? \d\d:\d\d:\d\d GMT$/;
const ASCTIME_DATE = /^[A-Z][a-z]{2} [A-Z][a-z]{2} [ \d]\d \d\d:\d\d:\d\d \d{4}$/;
function parseDate(text = "") {
	if (DATE_WITH_ZONE.test(text)) return Date.parse(text);
	return ASCTIME_DATE.test(text) ? Date.parse(`${text} GMT`) : NaN;
}
// src/http/serve/requested-range.ts
function requestedRange(field, size) {
	if (size === 0 || !/^bytes=/i.test(field)) return;
	const specs = field.slice(6).split(",");
	const spans = [];
	for (const spec of specs.map((text) => text.trim()).filter(Boolean)) {
		const span = parseSpec(spec, size);
		if (span === void 0) return;
		spans.push(span);
	}
	if (spans.length === 0) return;
	const present = spans.filter(({ start, end }) => start < end);
	return present.length === 0 ? "unsatisfiable" : union(present);
}
function parseSpec(spec, size) {
	const [, first, last] = /^(\d*)-(\d*)$/.exec(spec) ?? [];
	if (!first) return last ? {
		start: Math.max(size - Number(last), 0),
		end: size
	} : void 0;
	const start = Number(first);
	if (!last) return {
		start,
		end: size
	};
	return Number(last) < start ? void 0 : {
		start,
		end: Math.min(Number(last) + 1, size)
	};
}
function union(spans) {
	const whole = spans.sort((a, b) => a.start - b.start)[0];
	for (const { start, end } of spans) {
		if (start > whole.end) return;
		whole.end = Math.max(whole.end, end);
	}
	return whole;
}
// src/http/serve/file-response.ts
async function fileResponse(request, path, options = {}) {
	const head = headOf(request);
	const settings = checkFileResponseOptions(options);
	settings.signal?.throwIfAborted();
	const found = await openFile(path, settings);
	try {
		settings.signal?.throwIfAborted();
		if (typeof found === "number") return errorResponse(found, head, settings);
		return await respondWith(found, head, settings);
	} finally {
		if (typeof found !== "number") await found.dispose();
	}
}
const NOT_FOUND_CODES = [
	"ENOENT",
	"ENOTDIR",
	"EISDIR",
	"ELOOP",
	"ENAMETOOLONG"
];
const FORBIDDEN_CODES = ["EACCES", "EPERM"];
async function openFile(path, settings) {
	const { root, dotfiles } = settings;
	try {
		const file = root === void 0 ? trusted(path) : await locate(path, root, dotfiles);
		return (file && await FileVersion.open(file)) ?? 404;
	} catch (error) {
		const code = codeOf(error) ?? "";
		if (NOT_FOUND_CODES.includes(code)) return 404;
		if (FORBIDDEN_CODES.includes(code)) return 403;
		throw error;
	}
}
function trusted(given) {
	const path = checkPath("path", given);
	return {
		path,
		real: path
	};
}
async function respondWith(file, head, settings) {
	const headers = await headersFor(file, settings);
	const validators = {
		etag: headers.get("etag"),
		lastModified: headers.get("last-modified")
	};
	const failed = failedPrecondition(head, validators);
	if (failed === 412) return errorResponse(412, head, settings);
	if (failed === 304) {
		dropContentHeaders(headers);
		return new Response(null, {
			status: 304,
			headers
		});
	}
	const { size } = file;
	const range = head.method === "GET" ? head.header("range") : void 0;
	const part = range !== void 0 && ifRangeHolds(head.header("if-range"), validators) ? requestedRange(range, size) : void 0;
	if (part === "unsatisfiable") return errorResponse(416, head, settings, `bytes */${size}`);
	const span = part ?? {
		start: 0,
		end: size
	};
	headers.set("content-length", String(span.end - span.start));
	if (part) headers.set("content-range", `bytes ${part.start}-${part.end - 1}/${size}`);
	const body = head.method === "HEAD" ? null : await bodyOf(file, span, settings);
	return new Response(body, {
		status: part ? 206 : 200,
		headers
	});
}
async function headersFor(file, { headers: own, downloadName }) {
	const { etag, lastModified } = file.validators();
	const defaults = {
		"accept-ranges": "bytes",
		"content-type": await contentType(downloadName ?? "", file.path),
		etag,
		"last-modified": lastModified,
		"x-content-type-options": "nosniff",
		...downloadName !== void 0 && { "content-disposition": attachment(downloadName) }
	};
	const headers = new Headers(own);
	headers.delete("content-range");
	for (const [name, value] of Object.entries(defaults)) if (!headers.has(name)) headers.set(name, value);
	return headers;
}
async function bodyOf(file, span, settings) {
	const { bytesPerSecond, signal } = settings;
	const capped = bytesPerSecond !== 1e400;
	if (!capped && span.end - span.start <= 65536) return file.read(span);
	const bytes = flowOf(file.feed(span, signal));
	return capped ? bytes.pipeThrough(throttle({ bytesPerSecond })) : bytes;
}
const REASONS = {
	403: "Forbidden",
	404: "Not Found",
	412: "Precondition Failed",
	416: "Range Not Satisfiable"
};
const CACHE_HEADER = /^(?:etag|last-modified|expires|(?:.+-)?cache-control|surrogate-control)$/;
function errorResponse(status, { method }, settings, contentRange) {
	const text = `${REASONS[status]}\n`;
	const headers = new Headers([...settings.headers].filter(([name]) => !CACHE_HEADER.test(name)));
	dropContentHeaders(headers);
	headers.set("content-type", "text/plain; charset=utf-8");
	headers.set("content-length", String(text.length));
	if (contentRange) headers.set("content-range", contentRange);
	return new Response(method === "HEAD" ? null : text, {
		status,
		headers
	});
}
function dropContentHeaders(headers) {
	for (const name of [
		"type",
		"length",
		"range",
		"encoding",
		"language",
		"disposition",
		"digest"
	]) headers.delete(`content-${name}`);
}
// src/http/serve/outgoing.ts
function toOutgoing(body) {
	return typeof body === "object" && body !== null && "ok" in body && "status" in body ? fromResponse(body) : fromData(body);
}
function fromResponse(response) {
	if (response.bodyUsed) throw new TypeError("This body has been consumed. A body is read once.");
	const { status, statusText, headers } = response;
	const dropped = headersToDrop(response);
	return {
		feed: toBytes(toFeed(response.body ?? [], "body")),
		status,
		setHead(target) {
			target.statusCode = status;
			if (statusText && !isHttp2(target)) target.statusMessage = statusText;
			for (const [name, value] of headers) if (name === "set-cookie" || name === "vary") target.appendHeader(name, value);
			else if (!dropped.includes(name)) target.setHeader(name, value);
		},
		checkHead(target) {
			const sent = outgoingStatus(target);
			if (status !== 200 && status !== sent) {
				const message = `The Response has status ${status}, but ${sent} has been sent. ${ADVICE}`;
				throw new HeadraceError("ERR_HTTP_STATUS", message, { status });
			}
			const coding = dropped.includes("content-encoding") ? null : headers.get("content-encoding");
			if (coding && coding !== (outgoingHeader(target, "content-encoding") ?? "identity")) throw new TypeError(`The Response has Content-Encoding ${coding}, which the headers sent do not name. ${ADVICE}`);
		}
	};
}
const ADVICE = "Call send without writeHead() or flushHeaders() before it.";
function headersToDrop({ url, headers }) {
	if (!url) return [];
	const named = headers.get("connection")?.toLowerCase().split(",") ?? [];
	const dropped = [
		"connection",
		"keep-alive",
		"te",
		"trailer",
		"transfer-encoding",
		"upgrade"
	];
	if (!/^(?:identity)?$/i.test(headers.get("content-encoding") ?? "") && codingsLeftByFetch(headers).length === 0) dropped.push("content-encoding", "content-length");
	return [...dropped, ...named.map((name) => name.trim())];
}
function fromData(data) {
	const feed = toBytes(toFeed(data, "body"));
	const blob = is.blob(data) ? data : void 0;
	const isText = typeof data === "string";
	const length = isText ? Buffer.byteLength(data) : blob?.size ?? asBytes(data)?.length;
	const type = blob?.type || (isText ? "text/plain; charset=utf-8" : "application/octet-stream");
	return {
		feed,
		setHead(target) {
			if (target.statusCode === 204 || target.statusCode === 304) return;
			if (!target.hasHeader("content-type")) target.setHeader("content-type", type);
			if (length !== void 0) target.setHeader("content-length", length);
		}
	};
}
// src/http/serve/send.ts
async function send(response, body, options = {}) {
	const signal = check.signal(options);
	check.supported("send", options, ["signal"]);
	if (typeof response?.setHeader !== "function") throw badType("response", "a ServerResponse", response);
	if (response.writableEnded) throw new TypeError("This response has been sent already.");
	const controller = new AbortController();
	const clientLeft = new DOMException("The client has left.", "AbortError");
	const stopListening = onAbort(signal, (reason) => controller.abort(reason));
	let ended = false;
	const stopWatching = onClose(response, () => {
		if (!(ended && response.writableFinished)) controller.abort(clientLeft);
	});
	function end() {
		ended = true;
		response.end();
	}
	function abort() {
		stopWatching();
		abortStream(response);
	}
	try {
		const outgoing = is.thenable(body) ? await awaitBody(body, controller.signal) : toOutgoing(body);
		await consume(outgoing.feed, controller.signal, (stop) => transmit(response, outgoing, {
			end,
			abort
		}, stop));
	} catch (error) {
		if (error === clientLeft) return;
		if (response.headersSent) abort();
		throw error;
	} finally {
		stopListening();
		stopWatching();
	}
}
function onClose(response, closed) {
	const { socket } = response.req;
	const emitter = response.socket ? response : socket;
	emitter.on("close", closed);
	if (response.destroyed || socket.destroyed) closed();
	return () => emitter.off("close", closed);
}
async function awaitBody(body, signal) {
	const outgoing = Promise.resolve(body).then(toOutgoing);
	try {
		return await unlessAborted(outgoing, signal);
	} catch (error) {
		Promise.allSettled([outgoing.then(({ feed }) => feed.abort(error))]);
		throw error;
	}
}
async function transmit(response, outgoing, closer, stop) {
	const bodiless = isBodiless(response, response.headersSent ? void 0 : outgoing.status);
	const first = bodiless ? null : await outgoing.feed.pull();
	if (response.headersSent) outgoing.checkHead?.(response);
	else outgoing.setHead(response);
	const notifier = new Notifier();
	const until = async (done) => {
		while (!done()) await unlessAborted(notifier.wait(void 0), stop);
	};
	let needsDrain = false;
	let finished = false;
	function drained() {
		needsDrain = false;
		notifier.notify();
	}
	const awaitsWrites = mustFlushBeforeEnd(response);
	let pendingWrites = 0;
	function written() {
		pendingWrites--;
		notifier.notify();
	}
	response.on("drain", drained);
	try {
		if (!bodiless) for await (const chunk of checkedChunks(outgoing.feed, first, response)) {
			if (awaitsWrites) pendingWrites++;
			needsDrain = !response.write(chunk, awaitsWrites ? written : void 0);
			await until(() => !needsDrain);
		}
		if (awaitsWrites) await until(() => pendingWrites === 0);
		response.once("finish", () => {
			finished = true;
			notifier.notify();
		});
		closer.end();
		await until(() => finished);
	} catch (error) {
		closer.abort();
		throw error;
	} finally {
		response.off("drain", drained);
	}
}
async function* checkedChunks(feed, first, response) {
	const maxBefore = response.hasHeader("content-length") ? 0 : void 0;
	const length = ContentLengthGuard.of(response, maxBefore);
	let last;
	for (let batch = first; batch; batch = await feed.pull()) for (const chunk of batch) {
		length?.add(chunk.length);
		if (length?.isReached) last = feed.keep(chunk);
		else yield feed.keep(chunk);
	}
	length?.end();
	if (last) yield last;
}
// src/http/upload/multipart/errors.ts
function overLimit(what, option, limit) {
	return new HeadraceError("ERR_LIMIT", `${what}. Raise ${option} to allow it.`, {
		limit,
		status: 413
	});
}
function badForm(message) {
	return new HeadraceError("ERR_PARSE", message, { status: 400 });
}
function incompleteForm() {
	return badForm("The request is not a whole multipart form: its boundary is missing or wrong, or it stops short. A client that sends FormData must not set Content-Type itself.");
}
function badPart() {
	return badForm("A part of the form has no valid Content-Disposition: form-data header. Send one with each part, with no line break in its names, and choose a boundary that occurs in no file.");
}
function badText(message, cause) {
	return new HeadraceError("ERR_ENCODING", message, {
		cause,
		status: 400
	});
}
// src/http/upload/multipart/form-text.ts
var FormText = class {
	#fallback;
	#default;
	#guesses = /* @__PURE__ */ new Set();
	constructor(fallback) {
		this.#fallback = fallback && encodingOf(fallback);
	}
	setDefault(charset) {
		this.#default = encodingOf(charset);
		if (!this.#default || [...this.#guesses].every((guess) => guess === this.#default)) return;
		throw badText(`The form's _charset_ is ${describe(charset)}, but it comes after text that needed it. Make it the first field, or send UTF-8.`);
	}
	decode(what, data, charset) {
		const bytes = Buffer.from(data, "latin1");
		const encoding = charset ? encodingOf(charset) : this.#default ?? this.#guess(bytes);
		if ((encoding ?? "utf-8") === "utf-8" && isUtf8(bytes)) return bytes.toString();
		if (encoding === void 0) {
			if (!charset) return bytes.toString();
			throw badText(`${what} is in the unknown charset ${describe(charset)}. Send it as UTF-8.`);
		}
		try {
			const decoder = new Decoder({ encoding });
			return decoder.push(bytes) + decoder.end();
		} catch (cause) {
			throw badText(`${what} is not valid ${encoding}, as is declared. Send it as UTF-8, or declare the charset that it is in.`, cause);
		}
	}
	#guess(bytes) {
		const encoding = isUtf8(bytes) ? "utf-8" : this.#fallback;
		if (!isAscii(bytes)) this.#guesses.add(encoding);
		return encoding;
	}
};
function encodingOf(charset) {
	try {
		return new Decoder({ encoding: charset.toLowerCase() }).encoding;
	} catch {
		return;
	}
}
// src/http/upload/multipart/parameters.ts
const ESCAPED = parameterWith(/(?:[^"\\]|\\.)*/);
const LITERAL = parameterWith(/(?:(?!="[^;]).)*?/);
function parameterWith({ source: quoted }) {
	const value = `[ \t]*(?![ \t])(?:"(${quoted})"[ \t]*|([^;"]*))`;
	return new RegExp(`;([^;="]*)(?:=${value})?(?=;|$)`, "sy");
}
function parseParameters(header) {
	const [value = ""] = header.split(";", 1);
	const rest = header.slice(value.length);
	const parameters = scan(rest, ESCAPED, (quoted) => quoted.replace(/\\(["\\])/g, "$1")) ?? scan(rest, LITERAL, (quoted) => quoted);
	return parameters && {
		value: value.trim().toLowerCase(),
		parameters
	};
}
function scan(text, pattern, unquote) {
	const parameters = /* @__PURE__ */ new Map();
	for (let at = 0; at < text.length; at = pattern.lastIndex) {
		pattern.lastIndex = at;
		const match = pattern.exec(text);
		if (!match) return void 0;
		const [, name = "", quoted, bare] = match;
		const key = name.trim().toLowerCase();
		const value = quoted === void 0 ? bare && trimEnd(bare) : unquote(quoted);
		if (value === void 0) continue;
		if ((parameters.get(key) ?? value) !== value) return void 0;
		parameters.set(key, value);
	}
	return parameters;
}
function trimEnd(bytes) {
	let end = bytes.length;
	while (bytes[end - 1] === " " || bytes[end - 1] === "	") end--;
	return bytes.slice(0, end);
}
function extendedValue(parameters, key) {
	const whole = parameters.get(`${key}*`);
	if (whole !== void 0) return withCharset(whole);
	const sections = [];
	for (let index = 0;; index++) {
		const encoded = parameters.get(`${key}*${index}*`);
		const plain = parameters.get(`${key}*${index}`);
		if (encoded !== void 0) sections.push(withCharset(index === 0 ? encoded : `''${encoded}`));
		else if (plain !== void 0) sections.push({
			bytes: plain,
			charset: void 0
		});
		else break;
	}
	return sections[0] && {
		...sections[0],
		bytes: sections.map(({ bytes }) => bytes).join("")
	};
}
function withCharset(value) {
	const [prefix = "", charset] = /^([^']*)'[^']*'/.exec(value) ?? [];
	return {
		bytes: value.slice(prefix.length).replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16))),
		charset: charset || void 0
	};
}
// src/http/upload/multipart/part-headers.ts
const TEXT_TYPE = /^text\/|[/+](?:json|xml|yaml|graphql|x-www-form-urlencoded)$/;
const TRANSFER_ENCODING = /base-?64|quoted-printable|uue(?:ncode)?/i;
function parsePartHeaders(lines, text) {
	const headers = parseHeaders(lines);
	const disposition = parseParameters(headers.get("content-disposition") ?? "");
	if (disposition?.value !== "form-data") throw badPart();
	const field = nameOf(disposition.parameters, "name", text) ?? "";
	const path = nameOf(disposition.parameters, "filename", text);
	const contentType = headers.get("content-type") ?? "";
	const type = contentType.split(";", 1)[0].trim().toLowerCase() || "text/plain";
	const charset = parseParameters(contentType)?.parameters.get("charset");
	const encoding = TRANSFER_ENCODING.exec(headers.get("content-transfer-encoding") ?? "")?.[0];
	if (encoding) throw badForm(`The part ${describe(field)} is encoded as ${encoding.toLowerCase()}. Send its bytes as they are.`);
	if (type === "multipart/mixed" && !path) throw badForm("The form nests files in multipart/mixed. Send each as a part of its own.");
	return {
		field,
		filename: path !== void 0 || !TEXT_TYPE.test(type) ? baseName(path ?? "") : void 0,
		type,
		charset
	};
}
function parseHeaders(lines) {
	const headers = /* @__PURE__ */ new Map();
	for (const line of lines.replace(/\r\n(?=[ \t])/g, "").split("\r\n")) {
		const [, key, rest = ""] = /^([^:\r\n]+):[ \t]*(?![ \t])([^\r\n]*)$/.exec(line) ?? [];
		if (key === void 0) throw badPart();
		const name = key.trim().toLowerCase();
		const value = trimEnd(rest);
		const earlier = headers.get(name) ?? value;
		if (name === "content-disposition" && earlier !== value) throw badPart();
		headers.set(name, name === "content-transfer-encoding" ? `${earlier},${value}` : earlier);
	}
	return headers;
}
function nameOf(parameters, key, text) {
	const { bytes = parameters.get(key), charset } = extendedValue(parameters, key) ?? {};
	if (bytes === void 0) return void 0;
	const name = text.decode(`A part's ${key}`, bytes, charset);
	if (/[\r\n]/.test(name)) throw badPart();
	return name.replace(/%(?:22|0A|0D)/g, decodeURIComponent);
}
function baseName(path) {
	const name = path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
	return name === "." || name === ".." ? "" : name;
}
// src/http/upload/multipart/splitter.ts
const MAX_HEAD_BYTES = 8192;
const CR = 13;
const NOTHING = Buffer.alloc(0);
var PartSplitter = class {
	#delimiter;
	#state = "preamble";
	#carry = Buffer.from("\r\n");
	#head = "";
	#sawClosingDelimiter = false;
	#hasEpilogue = false;
	constructor(boundary) {
		this.#delimiter = Buffer.from(`\r\n--${boundary}`, "latin1");
	}
	*push(chunk) {
		const delimiter = this.#delimiter;
		const bytes = this.#carry.length > 0 ? Buffer.concat([this.#carry, chunk]) : Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
		let start = 0;
		for (let at = bytes.indexOf(delimiter); at !== -1; at = bytes.indexOf(delimiter, start)) {
			yield* this.#betweenDelimiters(bytes.subarray(start, at));
			yield* this.#atDelimiter();
			start = at + delimiter.length;
		}
		const end = this.#partialDelimiterAt(bytes, start);
		this.#carry = end === bytes.length ? NOTHING : Buffer.from(bytes.subarray(end));
		yield* this.#betweenDelimiters(bytes.subarray(start, end));
	}
	end() {
		if (this.#state !== "epilogue") throw incompleteForm();
	}
	#partialDelimiterAt(bytes, start) {
		const from = Math.max(start, bytes.length - this.#delimiter.length + 1);
		const at = from + bytes.subarray(from).lastIndexOf(CR);
		return at >= from && bytes.subarray(at).equals(this.#delimiter.subarray(0, bytes.length - at)) ? at : bytes.length;
	}
	*#betweenDelimiters(bytes) {
		const rest = this.#state === "head" ? yield* this.#readHead(bytes) : bytes;
		if (this.#state === "content" && rest.length > 0) yield rest;
		if (this.#state === "epilogue") this.#hasEpilogue ||= rest.some((byte) => byte > 32);
	}
	*#readHead(bytes) {
		const before = this.#head.length;
		const room = MAX_HEAD_BYTES - before;
		const blankLine = bytes.subarray(0, room).indexOf("\r\n\r\n");
		this.#head += bytes.toString("latin1", 0, blankLine === -1 ? room : blankLine + 4);
		if (this.#head.startsWith("--")) {
			this.#state = "epilogue";
			this.#sawClosingDelimiter = true;
			return bytes.subarray(2 - before);
		}
		const end = this.#head.indexOf("\r\n\r\n", Math.max(0, before - 3));
		if (end === -1) {
			if (bytes.length > room) throw badPart();
			return NOTHING;
		}
		yield this.#headerLines(end);
		this.#state = "content";
		return bytes.subarray(end + 4 - before);
	}
	*#atDelimiter() {
		if (this.#hasEpilogue) throw dataAfterEnd();
		if (this.#state === "head" && this.#head.trim() !== "") {
			if (!this.#head.endsWith("\r\n")) throw badPart();
			yield this.#headerLines(this.#head.length - 2);
		}
		this.#state = "head";
		this.#head = "";
	}
	#headerLines(end) {
		if (this.#sawClosingDelimiter) throw dataAfterEnd();
		const restOfLine = /^[ \t]*\r\n/.exec(this.#head);
		if (!restOfLine) throw badPart();
		return this.#head.slice(restOfLine[0].length, end);
	}
};
function dataAfterEnd() {
	return badForm("The form goes on after its closing boundary. Choose a boundary that occurs in no file.");
}
// src/http/upload/multipart/form.ts
const LIMIT_MESSAGES = {
	maxFileBytes: (limit) => `A file is larger than the limit of ${limit} bytes`,
	maxFiles: (limit) => `The form has more than ${limit} files`,
	maxFields: (limit) => `The form has more than ${limit} fields`,
	maxFieldBytes: (limit) => `The form's fields hold more than ${limit} bytes`
};
var Form = class {
	fields = new URLSearchParams();
	#body;
	#limits;
	#text;
	#tokens;
	#nextHeaders;
	#fileCount = 0;
	#fieldCount = 0;
	#fieldBytes = 0;
	constructor(contentType, body, limits) {
		const parameters = parseParameters(contentType)?.parameters;
		const boundary = parameters?.get("boundary");
		if (!boundary) throw incompleteForm();
		this.#body = body;
		this.#limits = limits;
		this.#text = new FormText(parameters?.get("charset"));
		this.#tokens = tokensOf(body, new PartSplitter(boundary));
	}
	async *files() {
		await this.#nextContent();
		while (this.#nextHeaders !== void 0) {
			const headers = parsePartHeaders(this.#nextHeaders, this.#text);
			this.#nextHeaders = void 0;
			const { field, filename, type } = headers;
			if (filename === void 0) await this.#readField(headers);
			else yield {
				field,
				filename,
				type,
				content: this.#fileFeed()
			};
		}
	}
	async #nextContent() {
		const { value } = await this.#tokens.next();
		if (typeof value === "object") return value;
		this.#nextHeaders = value ?? void 0;
	}
	#fileFeed() {
		this.#checkLimit("maxFiles", ++this.#fileCount);
		let size = 0;
		const pull = async () => {
			const bytes = await this.#nextContent();
			if (!bytes) return null;
			size += bytes.length;
			this.#checkLimit("maxFileBytes", size);
			return [bytes];
		};
		return new Feed({
			pull,
			interrupt: (reason) => void this.#body.abort(reason)
		});
	}
	async #readField({ field, charset }) {
		this.#checkLimit("maxFields", ++this.#fieldCount);
		this.#countFieldBytes(byteLength(field));
		let text = "";
		for (let bytes = await this.#nextContent(); bytes; bytes = await this.#nextContent()) {
			this.#countFieldBytes(bytes.length);
			text += bytes.toString("latin1");
		}
		const value = this.#text.decode(`The field ${describe(field)}`, text, charset);
		if (field === "_charset_") this.#text.setDefault(value);
		this.fields.append(field, value);
	}
	#countFieldBytes(bytes) {
		this.#fieldBytes += bytes;
		this.#checkLimit("maxFieldBytes", this.#fieldBytes);
	}
	#checkLimit(option, amount) {
		const limit = this.#limits[option];
		if (amount > limit) throw overLimit(LIMIT_MESSAGES[option](limit), option, limit);
	}
};
async function* tokensOf(body, splitter) {
	for await (const batch of batchesOf(body)) for (const chunk of batch) yield* splitter.push(chunk);
	splitter.end();
}
// src/http/upload/receive-options.ts
const GiB = 2 ** 30;
const FILE_OPTIONS = /* @__PURE__ */ WRITE_OPTIONS.filter((name) => name !== "atomic");
function checkReceiveOptions(options) {
	const { exists = "number", name = ({ safeName }) => safeName, maxFileBytes = 4 * GiB, maxBytes, maxFiles = 1e3, maxFields = 1e3, maxFieldBytes = 16 * 2 ** 20, idleTimeout = 3e4 } = check.options(options);
	check.supported("receive", options, [...FILE_OPTIONS, "idleTimeout"]);
	const write = checkWriteOptions({
		...options,
		exists
	});
	return {
		name: check.function("name", name),
		maxFileBytes: check.limit("maxFileBytes", maxFileBytes),
		maxBytes: maxBytes ?? Math.max(16 * GiB, 2 * maxFileBytes),
		maxFiles: check.limit("maxFiles", maxFiles),
		maxFields: check.limit("maxFields", maxFields),
		maxFieldBytes: check.limit("maxFieldBytes", maxFieldBytes),
		idleTimeout: check.duration("idleTimeout", idleTimeout),
		onProgress: write.onProgress,
		signal: write.signal,
		write: {
			...write,
			maxBytes: 1e400,
			onProgress: void 0
		}
	};
}
// src/http/upload/safe-name.ts
const MAX_NAME_BYTES = 240;
const MAX_EXTENSION_LENGTH = 16;
const UNSAFE = /[\p{Cc}\p{Bidi_Control}<>:"/\\|?*]/gu;
const HIDDEN_OR_DEVICE = /^(?:\.|(?:con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]) *(?:\.|$))/i;
function safeName(filename) {
	const name = trim(shorten(trim(filename.replace(UNSAFE, "_")))) || "upload";
	return HIDDEN_OR_DEVICE.test(name) ? `_${name}` : name;
}
function trim(name) {
	let end = name.length;
	while (name[end - 1] === "." || name[end - 1] === " ") end--;
	return name.slice(0, end).trimStart();
}
function shorten(name) {
	if (byteLength(name) <= MAX_NAME_BYTES) return name;
	const extension = extname(name).length <= MAX_EXTENSION_LENGTH ? extname(name) : "";
	const room = new Uint8Array(MAX_NAME_BYTES - byteLength(extension));
	return name.slice(0, new TextEncoder().encodeInto(name, room).read) + extension;
}
// src/http/upload/upload-body.ts
function uploadBody(request, head, { maxBytes, idleTimeout }, meter) {
	const length = head.header("content-length") ?? "";
	const declared = /^\d+$/.test(length) ? Number(length) : void 0;
	const node = request;
	const wasRead = node.readableDidRead === true;
	const mayBeWhole = declared !== void 0 && !node.readableEnded && !node.readableFlowing;
	if (wasRead && !mayBeWhole) throw alreadyConsumed();
	if (node.readableEncoding) throw encodingWasSet();
	const input = toBytes(toFeed(request, "request"));
	if (meter) meter.total = declared;
	let received = 0;
	let timeoutError;
	function onIdleTimeout() {
		timeoutError = timedOut(idleTimeout);
		input.abort(timeoutError);
	}
	function checkSize(bytes) {
		if (bytes <= maxBytes) return;
		throw overLimit(`The request is larger than the limit of ${maxBytes} bytes`, "maxBytes", maxBytes);
	}
	async function pull() {
		checkSize(declared ?? 0);
		meter?.start();
		const timer = idleTimeout === 1e400 ? void 0 : setTimeout(onIdleTimeout, idleTimeout);
		let batch;
		try {
			batch = await input.pull();
		} catch (cause) {
			throw timeoutError ?? cutOff(received, cause);
		} finally {
			clearTimeout(timer);
		}
		if (node.readableEncoding) throw encodingWasSet();
		if (batch === null && received < (declared ?? 0)) throw wasRead ? alreadyConsumed() : cutOff(received);
		for (const chunk of batch ?? []) {
			received += chunk.length;
			checkSize(received);
			meter?.add(chunk.length);
		}
		return batch;
	}
	return new Feed({
		owned: input.owned,
		pull
	}, [input]);
}
function alreadyConsumed() {
	return /* @__PURE__ */ new TypeError("Some or all of this request's body has been consumed, as by a body parser or a \"data\" listener. Call receive before that code runs, or keep it off this route.");
}
function encodingWasSet() {
	return /* @__PURE__ */ new TypeError("setEncoding() was called on this request, which would garble its files. Keep the code that calls it off this route.");
}
function timedOut(idleTimeout) {
	return new HeadraceError("ERR_TIMEOUT", `The client sent nothing for ${idleTimeout} ms. Raise idleTimeout to wait longer.`, {
		limit: idleTimeout,
		status: 408
	});
}
function cutOff(received, cause) {
	return new HeadraceError("ERR_INCOMPLETE", `The upload broke off after ${received} bytes, and nothing of it was kept.`, {
		actual: received,
		cause,
		status: 400
	});
}
// src/http/upload/upload-target.ts
async function uploadTarget(folder, name, exists) {
	if (typeof name !== "string") throw badType("The result of name", "a string or null", name);
	if (/(^|[/\\])\.?$/.test(name) || isAbsolute(name) || mayEscape(name)) throw unsafe(name);
	const target = await findTarget(pathIn(folder, name), exists);
	const [root, parent] = await Promise.all([realPathToBe(folder), realPathToBe(dirname(target.real))]);
	if (target.special || !pathBelow(root, join(parent, basename(target.real)))) throw unsafe(name);
	return target;
}
function unsafe(name) {
	return new HeadraceError("ERR_UNSAFE_PATH", `${describe(name)} does not name a file inside the upload folder. Build names from safeName.`, {
		path: name,
		status: 400
	});
}
// src/http/upload/receive.ts
async function receive(request, dir, options = {}) {
	const head = headOf(request);
	const folder = checkPath("dir", dir);
	const settings = checkReceiveOptions(options);
	const contentType = formType(head);
	const meter = settings.onProgress && new Meter(settings.onProgress);
	const body = uploadBody(request, head, settings, meter);
	return Staging.run(settings.write, async (staging) => {
		const labels = /* @__PURE__ */ new Map();
		const fields = await consume(body, settings.signal, async (signal) => {
			const form = new Form(contentType, body, settings);
			for await (const part of form.files()) {
				const file = await stagePart(part, form.fields, {
					folder,
					settings,
					staging,
					signal
				});
				const { field, filename, type } = part;
				if (file) labels.set(file, {
					field,
					filename,
					type
				});
			}
			return form.fields;
		});
		await staging.commit([...labels.keys()]);
		meter?.finish();
		return {
			fields,
			files: Array.from(labels, ([{ written }, label]) => ({
				...written,
				...label
			}))
		};
	});
}
function formType({ header }) {
	const type = header("content-type") ?? "";
	if (!/^multipart\/form-data\s*(?:;|$)/i.test(type)) throw unsupported(`The request's Content-Type is ${describe(type)}, not multipart/form-data. To save a raw body, use write(path, request, { maxBytes }).`);
	const coding = header("content-encoding") || "identity";
	if (coding.toLowerCase() === "identity") return type;
	throw unsupported(`The request's Content-Encoding is ${describe(coding)}. Send it unencoded.`);
}
function unsupported(message) {
	return new HeadraceError("ERR_UNSUPPORTED", message, { status: 415 });
}
function stagePart({ content, ...label }, fields, { folder, settings, staging, signal }) {
	return consume(content, signal, async () => {
		const firstBatch = [await content.pull()];
		if (firstBatch[0] === null && label.filename === "") return;
		const upload = {
			...label,
			safeName: safeName(label.filename),
			fields
		};
		const name = await settings.name(upload, signal);
		if (name === null) {
			while (await content.pull());
			return;
		}
		const target = await uploadTarget(folder, name, settings.write.exists);
		const fromStart = relay(content, { pull: () => firstBatch.pop() ?? content.pull() });
		return staging.add(target, fromStart, {
			...settings.write,
			signal
		});
	});
}
// src/process/command-error.ts
const MAX_QUOTED_LENGTH = 1e3;
function exitError(file, exitCode, signal, stderrTail) {
	const stderr = lastOf(stderrTail, stderrTail.length);
	const outcome = signal ? `was ended by ${signal}` : `exited with code ${exitCode}`;
	const quoted = lastOf(stderr.trim(), MAX_QUOTED_LENGTH);
	const message = `${JSON.stringify(file)} ${outcome}${quoted === "" ? "." : `:\n${quoted}`}`;
	return new HeadraceError("ERR_COMMAND", message, {
		exitCode,
		stderr,
		...signal && { signal }
	});
}
function cannotStart(file, cwd, cause) {
	const message = `${JSON.stringify(file)} could not be started: ${explain(file, cwd, cause)}`;
	Reflect.deleteProperty(cause, "spawnargs");
	return new HeadraceError("ERR_COMMAND", message, {
		exitCode: null,
		stderr: "",
		cause
	});
}
function explain(file, cwd, cause) {
	const code = codeOf(cause);
	if (cwd !== void 0 && !existsSync(cwd)) return `its cwd, ${cwd}, does not exist.`;
	if (code === "EACCES") return "permission was denied. Check that it is an executable file.";
	if (code !== "ENOENT") return `${cause.message}.`;
	return /\s/.test(file) ? "it was not found. No shell is involved, so pass the arguments as an array." : "it was not found. Install it, or give its full path.";
}
function lastOf(text, length) {
	return text.slice(-length).replace(/^[\udc00-\udfff]/, "");
}
// src/process/process-tree.ts
const POLL_INTERVAL = 5;
var ProcessTree = class {
	#root;
	#signalled = /* @__PURE__ */ new Map();
	#running = true;
	constructor(root) {
		this.#root = root.once("exit", () => {
			this.#running = false;
		});
	}
	kill(signal) {
		const root = this.#root;
		const running = this.#running;
		const suspended = /* @__PURE__ */ new Set();
		if (running && _process_default.platform === "linux" && mayInspectSystem()) suspendTree(root.pid, suspended);
		for (const pid of this.#pruneSignalled()) suspendTree(pid, suspended);
		for (const pid of suspended) {
			if (pid === root.pid) continue;
			this.#signalled.set(pid, processStatus(pid)?.start);
			trySignal(pid, signal);
		}
		if (running) killChild(root, signal);
		for (const pid of [...suspended].reverse()) trySignal(pid, "SIGCONT");
	}
	async descendantsExited() {
		while (this.#pruneSignalled().length > 0) await sleep(POLL_INTERVAL);
	}
	#pruneSignalled() {
		for (const [pid, start] of this.#signalled) {
			const found = processStatus(pid);
			if (!found || found.ended || found.start !== start) this.#signalled.delete(pid);
		}
		return [...this.#signalled.keys()];
	}
};
function suspendTree(pid, suspended) {
	if (suspended.has(pid) || !trySignal(pid, "SIGSTOP")) return;
	suspended.add(pid);
	for (const child of childrenOf(pid)) suspendTree(child, suspended);
}
function trySignal(pid, signal) {
	return ifPossible(() => _process_default.kill(pid, signal)) !== void 0;
}
function killChild(child, signal) {
	Object.defineProperty(child, "stdin", {
		value: null,
		configurable: true,
		writable: true
	});
	if (isDeno) Object.assign(child, { killed: false });
	child.kill(signal);
}
// src/process/wait-budget.ts
const MAX_WAITING_STEP_MS = 10;
const MAX_BUSY_STEP_MS = 1;
var WaitBudget = class {
	#onTimeout;
	#remaining;
	#stepStart = performance.now();
	#timer;
	constructor(milliseconds, onTimeout) {
		this.#remaining = milliseconds;
		this.#onTimeout = onTimeout;
	}
	setWaiting(waiting) {
		const now = performance.now();
		const maxStep = this.#timer === void 0 ? MAX_BUSY_STEP_MS : MAX_WAITING_STEP_MS;
		this.#remaining -= Math.min(now - this.#stepStart, maxStep);
		this.#stepStart = now;
		clearTimeout(this.#timer);
		this.#timer = void 0;
		if (!waiting) return;
		if (this.#remaining <= 0) this.#onTimeout();
		else this.#timer = setTimeout(() => this.setWaiting(true), MAX_WAITING_STEP_MS);
	}
};
// src/process/child.ts
async function startChild(program, takesInput) {
	const { file, args, cwd } = program;
	const variables = Object.entries({
		..._process_default.env,
		...program.env
	});
	const env = Object.fromEntries(variables.filter(([, value]) => value !== void 0));
	try {
		const spawned = childProcess().spawn(file, args, {
			cwd,
			env,
			stdio: [
				takesInput ? "pipe" : "ignore",
				"pipe",
				"pipe"
			],
			windowsHide: true
		});
		if (spawned.pid !== void 0) return new Child(program, spawned);
		throw (await once(spawned, "error"))[0];
	} catch (cause) {
		throw cannotStart(file, cwd, cause);
	}
}
const DRAIN_BEFORE_STOP = 500;
const DRAIN_AFTER_EXIT = 250;
var Child = class {
	exited;
	#program;
	#process;
	#tree;
	#output;
	#stderrClosed;
	#stderr = "";
	#exit;
	#terminated = false;
	#isRefed = true;
	#killTimer;
	#waitBudget;
	constructor(program, spawned) {
		this.#program = program;
		this.#process = spawned;
		this.#tree = new ProcessTree(spawned);
		this.#output = toFeed(spawned.stdout);
		const cancelAtExit = atExit(() => this.#tree.kill("SIGKILL"));
		this.exited = new Promise((resolve) => {
			spawned.on("error", ignore).once("exit", async (code, signal) => {
				this.#exit = {
					code,
					signal
				};
				if (code !== 0 || this.#terminated) this.#limitWaitForOutput();
				await this.#tree.descendantsExited();
				cancelAtExit();
				clearTimeout(this.#killTimer);
				resolve();
			});
		});
		const stderr = spawned.stderr.setEncoding("utf8").on("error", ignore);
		this.#stderrClosed = new Promise((resolve) => stderr.once("close", resolve));
		stderr.on("data", (text) => {
			this.#stderr = (this.#stderr + text).slice(-8192);
		});
	}
	get stdin() {
		return this.#process.stdin;
	}
	async read() {
		this.#setRefed(true);
		try {
			const batch = await this.#output.pull();
			if (batch) {
				this.#setRefed(false);
				return batch;
			}
		} catch (error) {
			if (this.#output.failed) throw error;
		}
		await this.exited;
		return null;
	}
	async checkExit() {
		const { code, signal } = this.#exit;
		if (code === 0) return;
		await withinGrace(this.#stderrClosed);
		throw exitError(this.#program.file, code, signal, this.#stderr);
	}
	drainAndStop() {
		if (this.#exit) this.#terminate();
		else this.#waitAtMost(DRAIN_BEFORE_STOP, () => this.#terminate());
	}
	#terminate() {
		if (this.#terminated) return;
		this.#terminated = true;
		if (this.#exit) return void this.#limitWaitForOutput();
		this.#tree.kill("SIGTERM");
		const { killTimeout } = this.#program;
		if (killTimeout === 1e400) return;
		this.#killTimer = setTimeout(() => this.#tree.kill("SIGKILL"), killTimeout);
	}
	async close() {
		this.#setRefed(true);
		this.#terminate();
		await Promise.all([this.#output.abort(void 0), this.exited]);
		this.#waitBudget?.setWaiting(false);
		this.#process.stderr.destroy();
		await withinGrace(this.#stderrClosed);
	}
	#setRefed(refed) {
		if (refed === this.#isRefed || this.#output.stopped && !refed) return;
		this.#isRefed = refed;
		for (const handle of [this.#process, ...this.#process.stdio]) {
			if (handle?.destroyed) continue;
			try {
				handle?.[refed ? "ref" : "unref"]?.();
			} catch {}
		}
		this.#waitBudget?.setWaiting(refed);
	}
	#limitWaitForOutput() {
		this.#waitAtMost(DRAIN_AFTER_EXIT, () => void this.#output.abort(void 0));
	}
	#waitAtMost(milliseconds, onTimeout) {
		this.#waitBudget?.setWaiting(false);
		this.#waitBudget = new WaitBudget(milliseconds, onTimeout);
		this.#waitBudget.setWaiting(this.#isRefed);
	}
};
// src/process/command.ts
function command(file, args = [], options = {}) {
	const { signal, ...program } = checkCommand("command", file, args, options);
	return defineStage((input) => {
		const bytes = toBytes(input);
		return generate((stop) => run(program, bytes, stop), {
			owned: true,
			signal
		}, [bytes]);
	});
}
function commandOutput(file, args = [], options = {}) {
	const { signal, ...program } = checkCommand("commandOutput", file, args, options);
	return flowOf(generate((stop) => run(program, void 0, stop), {
		owned: true,
		signal
	}));
}
async function* run(program, input, stop) {
	const child = await startChild(program, input !== void 0);
	const sending = input && writeStdin(input, child);
	const stopListening = onAbort(stop, () => void child.close());
	try {
		for (let batch = await child.read(); batch; batch = await child.read()) yield batch;
		await sending;
		if (input?.failed) throw input.reason;
		await child.checkExit();
	} finally {
		stopListening();
		await Promise.all([child.close(), sending]);
	}
}
async function writeStdin(input, child) {
	const writer = new NodeWriter("stdin", child.stdin);
	writer.onFailure = () => void input.abort(void 0);
	const sent = settled(writer.writeAll(input).then(() => writer.end()));
	await Promise.race([sent, child.exited]);
	if (input.failed) child.drainAndStop();
	await child.exited;
	await Promise.all([
		input.abort(void 0),
		writer.release(),
		sent
	]);
}
function checkCommand(call, file, args, options) {
	const signal = check.signal(options);
	check.supported(call, options, ["signal"]);
	const { cwd, env = {}, killTimeout = 1e3 } = options;
	if (!Array.isArray(args)) throw badType("args", "an array of strings", args);
	if (typeof env !== "object" || env === null) throw badType("env", "an object", env);
	for (const [name, value] of Object.entries(env)) {
		if (!/^[^\0][^=\0]*$/.test(name)) throw badType("A name in env", "free of \"=\" and NUL", name);
		if (value !== void 0) checkText(`env.${name}`, value);
	}
	return {
		file: typeof file === "string" && file !== "" ? checkText("file", file) : checkPath("file", file),
		args: Array.from(args, (arg, index) => checkText(`args[${index}]`, arg)),
		cwd: cwd === void 0 ? void 0 : checkPath("cwd", cwd),
		env: { ...env },
		killTimeout: check.duration("killTimeout", killTimeout),
		signal
	};
}
function checkText(name, value) {
	if (!check.string(name, value).includes("\0")) return value;
	throw new TypeError(`${name} has a NUL character, which cannot be passed to a program.`);
}
// src/streams/writer-object.ts
function isWriterObject(value) {
	const { write, fail, on } = Object(value);
	return typeof write === "function" && typeof fail === "function" && !on || kindOf(value) === "FileSink";
}
function writerObjectStream(writer) {
	const encoder = new Encoder();
	async function write(bytes) {
		if (bytes.length === 0) return;
		if (await writer.write(bytes) === true && !writer.fail) throw new HeadraceError("ERR_INCOMPLETE", "The sink was closed before everything had been written to it.");
		await writer.flush?.();
	}
	async function abort(reason) {
		await (writer.fail ? writer.fail(reason) : writer.end());
	}
	async function abortOnError(work) {
		try {
			await work();
		} catch (error) {
			await abort(error).catch(ignore);
			throw error;
		}
	}
	return new WritableStream({
		write: (chunk) => abortOnError(() => write(encoder.push(copyBytes(checkChunk(chunk))))),
		close: () => abortOnError(() => write(encoder.end()).then(() => writer.end())),
		abort
	});
}
// src/streams/writable.ts
function fromNodeWritable(writable) {
	return isWriterObject(writable) ? writerObjectStream(writable) : nodeWritableStream(writable);
}
function nodeWritableStream(writable) {
	const writer = new NodeWriter("writable", writable);
	let isBusy = false;
	async function releaseOnError(work) {
		isBusy = true;
		try {
			await work;
		} catch (error) {
			await writer.release(error);
			throw error;
		} finally {
			isBusy = false;
		}
	}
	const stream = new WritableStream({
		start(controller) {
			writer.onFailure = (error) => void writer.release(error).then(() => controller.error(error));
			const { signal } = controller;
			onAbort(signal, (reason) => isBusy && writer.interrupt(reason));
		},
		write: (item) => releaseOnError(writer.write([item])),
		close: () => releaseOnError(writer.end()).then(() => writer.release()),
		async abort(reason) {
			await withinGrace(writer.flush());
			await writer.release(reason);
		}
	});
	registerSink(stream, {
		write: (batch) => releaseOnError(writer.write(batch)),
		flush: () => releaseOnError(writer.flush())
	});
	return stream;
}
// src/terminal/progress-bar.ts
const LINE_INTERVAL_MILLISECONDS = 1e3;
const MAX_BAR_WIDTH = 24;
const CLEAR_TO_END = "\x1B[K";
function progressBar(label = "") {
	const title = check.string("label", label).replace(/[\p{Cc}\p{Bidi_Control}]/gu, " ");
	let printedAt = -1e400;
	return (progress) => {
		const { stderr } = _process_default;
		if (stderr.isTTY && envIfAllowed("TERM") !== "dumb") {
			const line = fitLine(title, progress, (stderr.columns || 80) - 1);
			stderr.write(`\r${line}${CLEAR_TO_END}${progress.done ? "\n" : ""}`);
		} else if (progress.done || performance.now() - printedAt >= LINE_INTERVAL_MILLISECONDS) {
			printedAt = performance.now();
			stderr.write(`${joinParts(title, formatStats(progress))}\n`);
		}
	};
}
function fitLine(title, progress, columns) {
	const text = formatStats(progress);
	const shown = truncate(title, columns - text.length - 2);
	const width = Math.min(columns - widthOf(shown) - text.length - 4, MAX_BAR_WIDTH);
	if (progress.fraction === void 0 || width < 5) return joinParts(shown, text.slice(0, columns));
	const filled = Math.floor(progress.fraction * width);
	return joinParts(shown, "█".repeat(filled) + "░".repeat(width - filled), text);
}
function truncate(title, columns) {
	const characters = [...title].slice(0, Math.max(columns, 0));
	while (characters.length > 0 && widthOf(characters.join("")) > columns) characters.pop();
	return characters.join("");
}
function widthOf(text) {
	return text.replace(/[^\0-\u10ff]/gu, "  ").length;
}
function formatStats(progress) {
	const { bytes, total, fraction, bytesPerSecond, etaSeconds, done } = progress;
	const ofTotal = total === void 0 || done ? "" : ` of ${formatBytes(total)}`;
	return joinParts(fraction === void 0 ? "" : `${Math.floor(fraction * 100)}%`, formatBytes(bytes) + ofTotal, `${formatBytes(bytesPerSecond)}/s`, done ? "done" : etaSeconds === void 0 ? "" : `${formatDuration(etaSeconds)} left`);
}
function formatBytes(bytes) {
	const units = [
		"B",
		"kB",
		"MB",
		"GB",
		"TB"
	];
	let value = bytes;
	for (; value >= 999.95 && units.length > 1; units.shift()) value /= 1e3;
	return `${units[0] === "B" ? Math.floor(value) : value.toFixed(1)} ${units[0]}`;
}
function formatDuration(exactSeconds) {
	const seconds = Math.ceil(exactSeconds);
	const minutes = Math.floor(seconds / 60);
	const twoDigits = (count) => String(count % 60).padStart(2, "0");
	return `${minutes < 60 ? minutes : `${Math.floor(minutes / 60)}:${twoDigits(minutes)}`}:${twoDigits(seconds)}`;
}
function joinParts(...parts) {
	return parts.filter((part) => part !== "").join("  ");
}
export { append, command, commandOutput, compress, copy, copyTree, decompress, download, fetchStream, fileResponse, follow, fromNodeDuplex, fromNodeWritable, gunzip, gzip, openLog, openPartial, openWriter, progressBar, read, receive, send, spool, update, updateJson, updateLines, walk, write, writeAt };

//# sourceMappingURL=index.js.map