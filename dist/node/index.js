import { Decoder, Encoder, Feed, LineSplitter, Meter, Notifier, REFUSED, TimeSlice, after, asBytes, badType, batchesOf, blocksOf, byteLength, check, checkChunk, checkRecordFormat, clearBatch, consume, copyBytes, copyItem, deferred, defineStage, describe, each, eachResult, flowOf, generate, ignore, is, isHighSurrogate, joinBytes, kindOf, nextTurn, onAbort, onNextTurn, preferBytes, registerSink, relay, settled, sleep, toBytes, toFeed, tooManyBytes, unlessAborted, withinGrace, HeadraceError, concat, from, throttle, ChunkQueue, RemoteResource, RetryableFailure, checkFetchOptions, codingsLeftByFetch, fetchStreamOn, resourceFeed } from "../core/internal/index.js";
import { Digest, OUTPUT_CHUNK, OldContent, Output, PathFilter, Staging, Ticket, WRITE_OPTIONS, _node_process_default, absolutePath, acquireLock, atExit, checkFormat, checkMaySync, checkPath, checkSize, checkWriteCall, checkWriteOptions, childProcess, childrenOf, closeIfDropped, closeOwned, codeOf, countFinishedTurns, crypto, decodeWith, decompress, decompressFeed, descriptorLimit, disown, envIfAllowed, fileFeed, fileId, handleFeed, hasZstd, ifPossible, ifReadable, inTurn, inUpdateTurn, isAlive, isAtomic, isBun, isDeno, isDurable, isHashed, isInPlace, isLockName, isNotUtf8Error, isRefusedSync, isSameFile, isSequential, isTempName, lastTurn, lockPathOf, makeFolders, mayAccess, mayEscape, mayInspectSystem, mayUseTempFolder, missingFolders, net, noPositions, notUtf8, openDestination, parseIntegrity, pathBelow, pathIn, pathOfDescriptor, placeLink, positionOfDescriptor, prefixOf, processStatus, publish, read, readAhead, readersOf, readingOld, readsFrom, realPathToBe, refuseFsOptions, removeStaleTemps, reportTo, saveFeed, seal, segmentsOf, setModeSync, spool, spoolFeed, streams, syncFolder as syncFolder$1, systemError, textOf, ticketsIn, tolerate, unlessUnsupported, walk, watchWorkingFolder, withNumber, withParents, withPath, workerThreads, writeAll, writeAllSync, zlib, zlibEngine, zstd, zstdUnsupported } from "./shared.js";
const { chmod, lstat, mkdir, open, readFile, readdir, readlink, realpath, rmdir, stat, unlink } = globalThis.process.getBuiltinModule("node:fs/promises");
import { basename, dirname, extname, isAbsolute, join, normalize, parse, posix, relative, sep } from "node:path";
const { Buffer, isAscii, isUtf8 } = globalThis.process.getBuiltinModule("node:buffer"), fs$1 = globalThis.process.getBuiltinModule("node:fs"), { closeSync, constants, existsSync, fstatSync, lstatSync, openSync, readSync, readdirSync, realpathSync, statSync, statfsSync, writeSync } = globalThis.process.getBuiltinModule("node:fs"), { once } = globalThis.process.getBuiltinModule("node:events");
// src/streams/http-message.ts
function headText({ _header: e }) {
	return typeof e == "string" ? e.trimStart() : "";
}
function isHttp2(e) {
	return "rstCode" in e || e.req?.httpVersionMajor === 2;
}
function outgoingHeader(e, t) {
	let n = e.getHeader?.(t)?.toString();
	return n !== void 0 || !e.headersSent ? n : headText(e).split("\r\n").find((e) => e.toLowerCase().startsWith(`${t}:`))?.slice(t.length + 1).trim();
}
function outgoingStatus(e) {
	return Number(/^HTTP\/\S+ (\d+)/.exec(headText(e))?.[1] ?? e.statusCode);
}
function isBodiless(e, t = outgoingStatus(e)) {
	return e.req?.method === "HEAD" || t === 204 || t === 304;
}
function mustFlushBeforeEnd(e) {
	return !isDeno || !e.req || isHttp2(e) || Object.hasOwn(e, "write") ? !1 : "encrypted" in e.req.socket;
}
function maxBytesWritten(e) {
	if (!e.headersSent || e._headerSent === !1) return 0;
	let { socket: t } = e;
	return t && !isHttp2(e) ? t.bytesWritten - headText(e).length : 1e400;
}
var ContentLengthGuard = class e {
	#e;
	#t;
	#n;
	#r = 0;
	static of(t, n = maxBytesWritten(t)) {
		let r = Number(outgoingHeader(t, "content-length"));
		if (!(Number.isNaN(r) || isBodiless(t))) return new e(t, r, n);
	}
	constructor(e, t, n) {
		this.#e = e, this.#t = t, this.#n = n;
	}
	get isReached() {
		return this.#r === this.#t;
	}
	add(e) {
		if (this.#r += e, this.#r > this.#t) throw this.#i("longer");
	}
	end() {
		if (this.isReached) return;
		if (this.#r + this.#n < this.#t) throw this.#i("shorter");
		let { req: e, socket: t } = this.#e;
		e?.httpVersionMajor === 1 && this.#e.once("finish", () => t?.end());
	}
	#i(e) {
		return new HeadraceError("ERR_INCOMPLETE", `The body is ${e} than its Content-Length of ${this.#t} bytes. Correct that header, or leave it out.`, {
			expected: this.#t,
			actual: this.#r
		});
	}
};
// src/streams/abort-stream.ts
function abortStream(e, t) {
	let n = is.error(t) ? t : void 0;
	if (isHttp2(e)) e.destroy(is.error(t) && t.name !== "AbortError" ? t : Error("The stream was broken off before its end.", { cause: t }));
	else if (e instanceof net().Socket) reset(e) || e.destroy(n);
	else {
		let { socket: t } = e;
		t && function(e) {
			return !e.req || !e.headersSent ? !1 : !e.chunkedEncoding && outgoingHeader(e, "content-length") === void 0;
		}(e) && reset(t), e.destroy(n);
	}
}
function reset(e) {
	if (e.connecting || !e.writable) return !1;
	try {
		if (!e.encrypted) return e.resetAndDestroy().destroyed;
		e._parent ? e._parent.resetAndDestroy() : e._handle?.terminate?.();
	} catch {}
	return !1;
}
// src/streams/node-writer.ts
var NodeWriter = class {
	onFailure = ignore;
	#e;
	#t;
	#n;
	#r = new Encoder();
	#i = new Notifier();
	#a = new TimeSlice();
	#o;
	#s;
	#c;
	#l = 0;
	#u = !1;
	#d = !1;
	#f = !1;
	#p;
	#m;
	#h;
	constructor(e, t) {
		let n = checkWritable$1(e, t);
		this.#e = n, this.#t = n === _node_process_default.stdout || n === _node_process_default.stderr, this.#n = this.#t || n instanceof streams().Writable || mustFlushBeforeEnd(n), this.#s = "getHeader" in n, this.#o = streams().finished(n, { readable: !1 }, this.#T), n.on("drain", this.#w);
	}
	async write(e, t = !1) {
		let { writableObjectMode: n } = this.#e, { items: r, badItemError: i } = n ? { items: e } : this.#v(e);
		for (let e of t ? r : r.map(n ? copyItem : copyBytes)) this.#y(e), this.#u ? await this.#x(() => !this.#u) : this.#a.due() && await nextTurn();
		if (i) throw await withinGrace(this.flush()), i;
	}
	async writeAll(e) {
		let t;
		try {
			for (let n = await e.pull(); n; n = await e.pull()) {
				let { owned: r } = e;
				await t, (t = this.write(n, r)).catch((t) => e.abort(t));
			}
		} finally {
			await t;
		}
	}
	flush() {
		return this.#x(() => this.#l === 0);
	}
	async end() {
		let e = this.#r.end();
		if (e.length > 0 && this.#y(e), this.#t) return this.flush();
		mustFlushBeforeEnd(this.#e) && await this.flush(), !this.#p && !this.#e.writableEnded && this.#b()?.end(), this.#d = !0, clearTimeout(this.#m), !this.#p && !this.#e.writableEnded && this.#e.end(), await this.#x(() => this.#f);
	}
	interrupt(e) {
		this.#p ??= { error: e }, this.#i.notify();
	}
	release(e) {
		return this.#h ??= this.#g(e), this.#h;
	}
	async #g(e) {
		let t = this.#e;
		if (this.interrupt(e), clearTimeout(this.#m), t.removeListener("drain", this.#w), this.#t) this.#l === 0 && await this.#_();
		else if (this.#f) this.#o();
		else if (!t.closed) {
			let n = new Promise((e) => t.once("close", e));
			abortStream(t, e), await withinGrace(n);
		}
	}
	#_() {
		return nextTurn().then(this.#o);
	}
	#v(e) {
		let t = [], n = "", r;
		try {
			for (let r of e) typeof r == "string" ? n += r : (n !== "" && t.push(this.#r.push(n)), n = "", t.push(this.#r.push(checkChunk(r))));
		} catch (e) {
			r = e;
		}
		return n !== "" && t.push(this.#r.push(n)), {
			items: t.filter((e) => e.length > 0),
			badItemError: r
		};
	}
	#y(e) {
		if (this.#e.writableEnded && this.#S(closedEarly()), this.#p) throw this.#p.error;
		this.#b()?.add(e.length), this.#n && this.#l++;
		try {
			this.#u = !this.#e.write(e, this.#n ? this.#C : void 0);
		} catch (e) {
			throw this.#n && this.#l--, e;
		}
	}
	#b() {
		return this.#s && (this.#c = ContentLengthGuard.of(this.#e)), this.#s = !1, this.#c;
	}
	async #x(e) {
		for (; !this.#p && !e();) await this.#i.wait(void 0);
		if (this.#p) throw this.#p.error;
	}
	#S(e) {
		if (this.#p) return;
		let t = DESTROYED_CODES.includes(codeOf(e) ?? "") ? this.#e.errored ?? closedEarly(e) : e;
		this.interrupt(t), this.onFailure(t);
	}
	#C = (e) => {
		e && this.#S(e), --this.#l > 0 || (this.#i.notify(), this.#t && this.#h && this.#_());
	};
	#w = () => {
		this.#u = !1, this.#i.notify();
	};
	#T = (e) => {
		if (e) return void this.#S(e);
		this.#f = !0, this.#w(), this.#d || this.#h || (this.#m = setTimeout(() => this.#S(closedEarly()), PEER_END_GRACE));
	};
};
const PEER_END_GRACE = 250, DESTROYED_CODES = [
	"ERR_STREAM_PREMATURE_CLOSE",
	"ERR_STREAM_DESTROYED",
	"ECANCELED"
];
function closedEarly(e) {
	return new HeadraceError("ERR_INCOMPLETE", "The stream was closed before everything had been written to it.", { cause: e });
}
function checkWritable$1(e, t) {
	let n = t, r = [
		n?.write,
		n?.end,
		n?.destroy,
		n?.on
	];
	if (!n || r.some((e) => typeof e != "function")) throw badType(e, "a Node stream that can be written to", t);
	if (n.writableEnded) throw TypeError(`${e} has been ended, and takes no more data.`);
	return n;
}
// src/streams/duplex.ts
function fromNodeDuplex(e) {
	return defineStage(joinDuplex(e));
}
function joinDuplex(e) {
	if (typeof e?.read != "function") throw badType("duplex", "a Node stream that can be read and written to", e);
	let t = new NodeWriter("duplex", e), n = toFeed(e, "duplex");
	return (e) => duplexFeed(e, t, n);
}
function duplexFeed(e, t, n) {
	let r, i;
	async function a() {
		t.onFailure = (t) => void e.abort(t);
		try {
			await t.writeAll(e), await t.end();
		} catch (e) {
			await settled(t.flush()), i = { error: e }, await t.release();
		}
	}
	async function o() {
		if (await r, i) throw i.error;
		return null;
	}
	return new Feed({
		owned: !0,
		pull: function(e) {
			r ??= a();
			let t = n.pull(e);
			return is.promise(t) ? t.then((e) => e ?? o(), (e) => Promise.reject(i ? i.error : e)) : t;
		},
		interrupt(e) {
			t.interrupt(e), t.release();
		},
		release: () => Promise.all([r, t.release()])
	}, [e, n]);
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
}, BLOCK = 262144;
function compress(e, t = {}) {
	let { min: n, max: r, defaultLevel: i } = LEVELS[checkFormat("format", e)];
	check.supported("compress", t, ["signal"]);
	let { level: a = i } = t;
	if (check.integer("level", a, n) > r) throw RangeError(`level must be from ${n} to ${r}, but it is ${a}.`);
	return defineStage((t) => compressFeed(t, e, a), t);
}
function compressFeed(e, t, n = LEVELS[t].defaultLevel) {
	return t === "zstd" && !hasZstd() ? new Feed({ pull: () => Promise.reject(zstdUnsupported("-c")) }, [e]) : joinDuplex(createEncoder(t, n))(blocksOf(e, BLOCK));
}
function createEncoder(e, t) {
	if (e === "gzip") return zlib().createGzip({
		chunkSize: BLOCK,
		level: t
	});
	if (e === "brotli") {
		let e = { [zlib().constants.BROTLI_PARAM_QUALITY]: t };
		return zlib().createBrotliCompress({
			chunkSize: BLOCK,
			params: e
		});
	}
	let { ZSTD_c_compressionLevel: n, ZSTD_c_checksumFlag: r } = zstd().constants, i = {
		[n]: t,
		[r]: 1
	};
	return zstd().createZstdCompress({
		chunkSize: BLOCK,
		params: i
	});
}
// src/compression/gunzip.ts
function gunzip(e = {}) {
	let t = check.limit("maxBytes", check.options(e).maxBytes ?? 1e400);
	return check.supported("gunzip", e, ["signal", "maxBytes"]), defineStage((e) => decompressFeed(toBytes(e), {
		format: "gzip",
		maxBytes: t
	}), e);
}
// src/compression/gzip.ts
function gzip(e = {}) {
	return check.supported("gzip", e, ["signal"]), compress("gzip", e);
}
let isRunning = !1;
async function copyOnThread(e, t, n) {
	let r = isRunning ? void 0 : function(e, t) {
		let n = ({ path: e, stats: { dev: t, ino: n } }) => ({
			path: e,
			dev: t,
			ino: n
		}), r = {
			from: n(e),
			to: n(t)
		};
		try {
			return new (workerThreads()).Worker("\nconst fs = process.getBuiltinModule(\"node:fs\");\nconst { parentPort, workerData } = process.getBuiltinModule(\"node:worker_threads\");\nconst { O_RDONLY, O_WRONLY, O_NONBLOCK } = fs.constants;\nconst piece = new Uint8Array(64 * 1024);\nconst opened = [];\nlet from, to, position = 0;\n\nfunction open({ path, dev, ino }, flags) {\n  const fd = fs.openSync(path, flags | O_NONBLOCK);\n  opened.push(fd);\n  const stats = fs.fstatSync(fd);\n  if (stats.dev !== dev || stats.ino !== ino) throw new Error(\"Another file has this name.\");\n  return fd;\n}\n\nfunction copyUpTo(end) {\n  from ??= open(workerData.from, O_RDONLY);\n  to ??= open(workerData.to, O_WRONLY);\n  while (position < end) {\n    const count = fs.readSync(from, piece, 0, Math.min(piece.length, end - position), position);\n    if (count === 0) return;\n    position += fs.writeSync(to, piece, 0, count, position);\n  }\n}\n\nfunction succeeds(work, argument) {\n  try {\n    work(argument);\n    return true;\n  } catch {\n    return false;\n  }\n}\n\nparentPort.on(\"message\", (end) => {\n  if (end !== null) succeeds(copyUpTo, end);\n  const closed = end === null && opened.map((fd) => succeeds(fs.closeSync, fd));\n  parentPort.postMessage(closed ? !closed.includes(false) : position);\n});\n", {
				eval: !0,
				execArgv: [],
				env: {},
				workerData: r
			});
		} catch {}
	}(e, t);
	if (!r) return 0;
	isRunning = !0;
	let i = asker(r), { size: a } = e.stats, o = (e) => Math.min(e + 4194304, a), s = 0;
	try {
		let e = i(o(0));
		for (; s < a;) {
			let t = o(s), r = i(o(t));
			if (await e !== t || !n(t - s)) break;
			s = t, e = r;
		}
	} finally {
		await i(null) !== !0 && (s = 0), await r.terminate(), isRunning = !1;
	}
	return s;
}
function asker(e) {
	let t = [], n = !1;
	function r() {
		n = !0;
		for (let e of t.splice(0)) e();
	}
	return e.on("message", (e) => t.shift()?.(e)), e.on("error", r).on("exit", r), (r) => new Promise((i) => {
		if (n) return i(void 0);
		t.push(i), e.postMessage(r);
	});
}
// src/io/join-signals.ts
function joinSignals(e) {
	let t = new AbortController(), n = e.map((e) => onAbort(e, (e) => t.abort(e)));
	return {
		controller: t,
		signal: t.signal,
		stopListening: function() {
			for (let e of n) e();
		}
	};
}
// src/io/paths/target.ts
const DESCRIPTOR_FOLDER = /^\/(dev|proc\/.+)\/fd$/, FOLDER_ENDING = sep === "/" ? /(^|\/)\.{0,2}$/ : /(^|[/\\])\.{0,2}$/;
async function findTarget(e, t = "replace", n = !1) {
	if (FOLDER_ENDING.test(e)) throw systemError("EISDIR", e);
	let r = absolutePath(e);
	if (t === "number") return {
		path: e,
		real: r,
		stats: void 0,
		special: !1
	};
	try {
		let i = await lstat(r).catch(tolerate("ENOENT"));
		if (i && t === "fail") throw systemError("EEXIST", e);
		let a = i?.isSymbolicLink(), o = a ? await stat(r).catch(tolerate("ENOENT")) : i;
		if (o?.isDirectory()) throw systemError("EISDIR", e);
		if (o && !o.isFile()) return {
			path: e,
			real: r,
			stats: o,
			special: !0
		};
		let s = a ? await endOfLinks(r, n, e) : r;
		return {
			path: e,
			real: s ?? r,
			stats: o,
			special: s === void 0
		};
	} catch (t) {
		throw withPath(t, e);
	}
}
async function endOfLinks(e, t, n) {
	for (let r = e;;) {
		let e = await linkText(r).catch(tolerate("EINVAL", "ENOENT"));
		if (e === void 0) return r;
		let i = dirname(r);
		if (DESCRIPTOR_FOLDER.test(await realpath(i).catch(() => i))) return;
		if (e === null) {
			if (t) return r;
			throw notUtf8(n, `${n} is a symbolic link to a name that`, "Rename that file, or use write() with atomic: false.");
		}
		if (FOLDER_ENDING.test(e)) throw systemError("EISDIR", n);
		r = absolutePath(isAbsolute(e) ? e : i + sep + e);
	}
}
async function linkText(e) {
	try {
		return textOf(await readlink(e, "buffer")) ?? null;
	} catch (e) {
		if (isNotUtf8Error(e)) return null;
		throw e;
	}
}
// src/files/safe-source.ts
async function safeSource(e, t, n, r) {
	let { path: i, stats: a } = e, { position: o = 0, detached: s } = r, { integrity: c, maxBytes: l } = n, u = !s && a?.isFile() && o !== "end" && o < a.size ? new OldContent(e, a, o) : void 0, d = u && readingOld(t, u);
	try {
		let { feed: a, whole: o } = s ? {
			feed: t,
			whole: !0
		} : await readAhead((d?.feed ?? t).borrow(), l);
		if (checkSize(r.size ?? a.size ?? 0, l, i), c || !o && await comesFromTarget(a, e, r)) return await spooled(a, i, n);
		let f = !o && a.size === void 0;
		return u && f ? {
			feed: a,
			whole: o,
			settings: n,
			old: u
		} : (d?.stop(), {
			feed: a,
			whole: o,
			settings: n
		});
	} catch (e) {
		throw d?.stop(), e;
	}
}
async function comesFromTarget(e, { stats: t }, { position: n, isBlob: r }) {
	return t?.isFile() ? await readsFrom(e, t) ? !0 : n === "end" ? !1 : r ? (e.size ?? 0) <= t.size && mayUseTempFolder() : readersOf(t).length > 0 : !1;
}
async function spooled(e, t, n) {
	let { integrity: r, pool: i, maxBytes: a, signal: o } = n, s = await spoolFeed(e, {
		exists: "replace",
		atomic: !0,
		integrity: r,
		pool: i,
		maxBytes: a,
		signal: o
	}, { name: t });
	return {
		feed: relay(fileFeed(s.path), { release: s.dispose }),
		whole: !1,
		settings: {
			...n,
			integrity: void 0
		}
	};
}
// src/files/write.ts
async function write(e, t, n = {}) {
	return writeData(checkPath("path", e), t, checkWriteCall("write", n));
}
async function writeData(e, t, n, { position: r } = {}) {
	let i = toFeed(Array.isArray(t) ? t.slice() : t, "data"), a = isInMemory(t), o = n.onProgress || n.maxBytes < 1e400, s = a && o ? sizeOf(t) : void 0, c = a ? void 0 : function(e) {
		let t = !1;
		return kindOf(e) === "Promise" && e.then((e) => {
			t = isInMemory(e);
		}, ignore), () => t;
	}(t), { signals: l } = i, { signal: u, stopListening: d } = l.length > 0 ? joinSignals([n.signal, ...l]) : {
		signal: n.signal,
		stopListening: ignore
	}, f = {
		...n,
		signal: u
	};
	try {
		if (!a && r === void 0 && n.atomic) return await writeFeed(e, i, f, { hasArrived: c });
		let o = {
			turn: "held",
			position: r,
			size: s,
			hasArrived: c,
			detached: a && !is.blob(t),
			isBlob: a && is.blob(t)
		}, l = () => writeFeed(e, i, f, o);
		return await inTurn(e, u, a ? () => descriptorLimit.run(l, u) : l);
	} catch (e) {
		throw await i.abort(e), e;
	} finally {
		d();
	}
}
function isInMemory(e) {
	let t = (e) => typeof e == "string" || ArrayBuffer.isView(e) || is.arrayBuffer(e);
	return Array.isArray(e) ? e.every(t) : t(e) || is.blob(e);
}
function sizeOf(e) {
	return Array.isArray(e) ? e.reduce((e, t) => e + sizeOf(t), 0) : typeof e == "string" ? byteLength(e) : is.blob(e) ? e.size : e.byteLength;
}
async function writeFeed(e, t, n, r = {}) {
	let { signal: i } = n, { position: a, size: o, hasArrived: s } = r, c = onAbort(i, (e) => void t.abort(e));
	preferBytes(t);
	let l = {
		feed: t,
		settings: n,
		whole: !1
	};
	try {
		let c = () => findTarget(e, n.exists, a !== void 0 || !n.atomic), u = s && watchWorkingFolder(e), d = await c();
		isInPlace(d, n, a) ? l = await safeSource(d, t, n, r) : s && (l = {
			...await readAhead(t.borrow(), n.maxBytes),
			settings: n
		});
		let f = async (t = r.turn) => (u?.() && (d = await c()), saveFeed(l.feed, l.settings, {
			path: e,
			size: o,
			open: () => openDestination(d, l.settings, {
				position: a,
				old: l.old
			}),
			onOpen: r.onOpen,
			finish: (e) => commitInTurn(e, {
				...r,
				turn: t
			}, i)
		}));
		if (isSequential(d.stats) && !s) return await descriptorLimit.withExtraPermit(f);
		if (!s || isSequential(d.stats) || !l.whole && !s()) return await f();
		let p = () => descriptorLimit.run(() => f("held"), i);
		return await (r.turn === "held" ? p() : inTurn(e, i, p));
	} catch (e) {
		let t = i?.aborted ? i.reason : e;
		throw await l.feed.abort(t), t;
	} finally {
		c(), l.old && await l.old.release();
	}
}
async function commitInTurn(e, { turn: t, beforeSeal: n, beforeCommit: r }, i) {
	let { path: a, handle: o, inPlace: s } = e.destination;
	await n?.(o);
	async function c() {
		return await e.seal(), await r?.(), e.commit();
	}
	return t === "held" || s ? c() : inTurn(a, i, c);
}
// src/files/copy.ts
async function copy(e, t, n = {}) {
	let r = checkWriteOptions(n);
	return refuseCpOptions("copy", n), check.supported("copy", n, WRITE_OPTIONS), copyFile(checkPath("from", e), checkPath("to", t), r);
}
function refuseCpOptions(e, t) {
	let n = t, r = [
		"force",
		"overwrite",
		"errorOnExist"
	].find((e) => n[e] !== void 0);
	if (r) throw TypeError(`${r} is not an option of ${e}. Use exists.`);
	check.absent(e, t, [
		"filter",
		"dereference",
		"preserveTimestamps"
	]);
}
function copyFile(e, t, n) {
	let { signal: r } = n;
	return inTurn(t, r, async () => {
		r?.throwIfAborted();
		let i = await checkSourceAndTarget(e, t, n), a = n.mode ?? (i.isFile() ? i.mode & 511 : void 0), o = n.mode === void 0 ? i.gid : void 0, s = () => copyContent(e, t, {
			...n,
			mode: a,
			modeGroup: o
		});
		return i.isFile() && i.size <= 16777216 ? descriptorLimit.run(s, r) : s();
	});
}
function copyContent(e, t, n) {
	let r;
	return writeFeed(t, fileFeed(e, { shortcut: async (t) => {
		let { size: i } = t.stats, a = !isHashed(n) && i >= 0x8000000 && i <= n.maxBytes;
		return r && a ? copyLarge(e, t, r) : 0;
	} }), n, {
		turn: "held",
		onOpen(e) {
			r = e;
		}
	});
}
async function copyLarge(e, t, n) {
	let { destination: r, meter: i, writer: a } = n;
	if (!isAtomic(r)) return 0;
	let o = {
		path: r.temp.path,
		stats: await r.handle.stat()
	};
	i && (i.total = t.stats.size);
	let s = await copyOnThread({
		path: e,
		stats: t.stats
	}, o, (e) => !t.mustStop() && (i?.add(e), !0));
	return i?.seek(s), a.skip(s), s;
}
async function checkSourceAndTarget(e, t, { exists: n }) {
	let [r, i] = await Promise.all([stat(e).catch((t) => Promise.reject(withPath(t, e))), n === "replace" ? stat(t).catch(ignore) : void 0]);
	if (r.isDirectory()) throw systemError("EISDIR", e);
	if (!i || !isSameFile(r, i)) return r;
	throw new HeadraceError("ERR_UNSUPPORTED", `${e} and ${t} are the same file. Choose another name, or pass { exists: "number" } for a duplicate.`, { path: t });
}
// src/files/edit/encoders.ts
function encoderFor(e, t) {
	return e === "utf-8" ? (e) => Buffer.from(e) : e === "utf-16le" ? (e) => Buffer.from(e, "utf16le") : e === "utf-16be" ? (e) => Buffer.from(e, "utf16le").swap16() : (n) => encodeByTable(n, e, t);
}
function checkWritable(e) {
	if (e === "iso-2022-jp") throw RangeError("encoding cannot be \"iso-2022-jp\", which can be read but not written. Convert the file with update() and decode().");
}
function encodeByTable(e, t, n) {
	let r = tableOf(t), i = "";
	for (let a of e) {
		let e = r.get(a);
		if (e === void 0) {
			let e = `${describe(a)} cannot be written in ${t}, the encoding of ${n}. Leave it out, or convert the file to UTF-8 with update() and decode().`;
			throw new HeadraceError("ERR_ENCODING", e, { path: n });
		}
		i += e;
	}
	return Buffer.from(i, "latin1");
}
const tables = /* @__PURE__ */ new Map();
function tableOf(e) {
	let t = tables.get(e);
	if (t) return t;
	t = /* @__PURE__ */ new Map();
	let n = new TextDecoder(e);
	for (let r of sequencesOf(e)) {
		let e = n.decode(Uint8Array.from(r), { stream: !0 }) + n.decode();
		!e.includes("\uFFFD") && !t.has(e) && t.set(e, String.fromCharCode(...r));
	}
	return tables.set(e, t), t;
}
const TWO_BYTE = [
	"big5",
	"euc-jp",
	"euc-kr",
	"gb18030",
	"gbk",
	"shift_jis"
];
function* sequencesOf(e) {
	for (let e = 0; e <= 255; e++) yield [e];
	if (TWO_BYTE.includes(e)) for (let e = 129; e <= 254; e++) for (let t = 64; t <= 254; t++) yield [e, t];
}
// src/files/edit/file-encoding.ts
const NOT_ASCII = /[^\0-\x7f]/;
async function detectEncoding(e, t) {
	let n = new Decoder(t), r = t.fallbackEncoding === void 0 ? /./s : NOT_ASCII, i = (e) => r.test(n.push(e)) || n.failed;
	for await (let t of batchesOf(e)) if (t.some(i)) return await e.close(), {
		name: n.encoding,
		bom: n.bom
	};
	return n.finish(), {
		name: n.encoding,
		bom: n.bom
	};
}
function batchEncoder(e, t) {
	let n = e === "utf-8" ? (e) => e : encoderFor(e, t);
	return (e) => e.map((e) => n(checkText$1(e)));
}
function checkText$1(e) {
	let t = checkChunk(e);
	if (typeof t == "string") return t;
	throw TypeError("With keepEncoding, the callback must return text, but it returned bytes. Pipe the file's bytes through decode() or replace().");
}
// src/files/edit/preload.ts
const MAX_PRELOAD_SIZE = 262144;
function currentFeed(e) {
	let t = fileFeed(e, { chunkSize: 65536 }), n = new AbortController(), r;
	return relay(t, {
		async pull(e) {
			return (r ??= await descriptorLimit.run(() => preload(t), n.signal)).feed.pull(e);
		},
		interrupt: (e) => n.abort(e)
	});
}
async function preload(e, { maxBytes: t = MAX_PRELOAD_SIZE, signal: n } = {}) {
	let r = [], i = !1, a = onAbort(n, (t) => void e.abort(t));
	try {
		for (let n = 0; !i && n <= Math.min(t, MAX_PRELOAD_SIZE);) {
			let t = await e.pull();
			i = t === null;
			for (let i of t ?? []) {
				let t = checkChunk(i);
				t.length > 0 && r.push(e.keep(t)), n += t.length;
			}
		}
	} catch (t) {
		throw await e.abort(t), t;
	} finally {
		a();
	}
	return {
		feed: relay(e, { pull: (t) => r.length > 0 ? r.splice(0) : e.pull(t) }),
		whole: i
	};
}
// src/files/log/update-protocol.ts
function realClock() {
	return isDeno ? performance : _node_process_default.getBuiltinModule("node:perf_hooks").performance;
}
function noticesIn(e) {
	return (ifReadable(e, () => ticketsIn(e)) ?? []).flatMap((t) => {
		let [n = "", r, i = ""] = t.details;
		return t.kind !== "commits" || !isTempName(i) ? [] : [{
			ticket: t,
			inode: n,
			length: Number(r),
			tempPath: dirname(e) + sep + i
		}];
	});
}
const RECEIPT_EPOCH = Date.UTC(2100, 0);
function receiptIn({ atimeMs: e }) {
	return e >= RECEIPT_EPOCH ? Math.round(e - RECEIPT_EPOCH) : void 0;
}
function blockUntilWriteEnds(e) {
	ifPossible(() => writeSync(e, /* @__PURE__ */ new Uint8Array()));
}
var CommitNotice = class {
	#e;
	#t;
	#n;
	#r = 0;
	#i;
	constructor(e, t) {
		this.#e = e, this.#t = t;
	}
	async post(e) {
		let { ino: t = 0, size: n = 0 } = this.#t ?? {}, r = await nameOf$2(e, dirname(this.#e));
		this.#n = new Ticket(lockPathOf(this.#e)), this.#n.place("commits", [
			t,
			n,
			r
		]), this.#n.keepAlive(), this.#r = realClock().now(), this.#t && wasRecentlyWritten(this.#t) && _node_process_default.platform !== "win32" && (this.#i = await open(this.#e, "r+").catch(() => void 0));
	}
	async waitForLeases() {
		let e = this.#r + 2 - realClock().now();
		e > 0 && await sleep(Math.ceil(e) + 1), this.#i && blockUntilWriteEnds(this.#i.fd);
	}
	isStreamAppending() {
		return this.#n.otherKinds().has("appends");
	}
	async withdraw() {
		this.#i && await leaveReceipt(this.#i, this.#t).catch(ignore), this.#n?.remove(), await this.#i?.close().catch(ignore);
	}
};
function wasRecentlyWritten({ mtimeMs: e, ctimeMs: t }) {
	return t <= e && Date.now() - e < 6e4;
}
async function leaveReceipt(e, t) {
	let n = await e.stat();
	if (n.nlink > 0 || !isSameFile(n, t)) return;
	let r = (Math.floor(n.mtimeMs) + .5) / 1e3;
	await e.utimes((RECEIPT_EPOCH + t.size) / 1e3, r);
}
async function nameOf$2(e, t) {
	let n = pathOfDescriptor(e.fd);
	if (n) return basename(n);
	let r = await e.stat(), i = (e) => {
		let n = isTempName(e) && statSync(t + sep + e, { throwIfNoEntry: !1 });
		return n && isSameFile(n, r);
	};
	return ifPossible(() => readdirSync(t).find(i)) ?? "";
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
function rewrite(e, t, n) {
	let r = checkWriteOptions(t);
	check.supported(n.call, t, [...SHARED_OPTIONS, ...n.ownOptions]), check.absent(n.call, t, ["flag", "flags"]);
	let i = check.duration("lockTimeout", t.lockTimeout ?? 3e4), { signal: a, durable: o } = r, s = () => n.mayBeMissing ? stat(e).catch(tolerate("ENOENT")) : stat(e);
	return inUpdateTurn(e, a, i, async function(t) {
		a?.throwIfAborted();
		let c = await findTarget(e);
		if (c.special) throw function(e) {
			let t = `${e} is a pipe, a socket or a device, so it cannot be updated. Use read() and write().`;
			return new HeadraceError("ERR_UNSUPPORTED", t, { path: e });
		}(e);
		c.stats || await s();
		let l = await acquireLock(lockPathOf(c.real), {
			timeout: i,
			signal: a,
			path: e,
			durable: o
		});
		t();
		try {
			let e = await s(), t = await n.newContent(e !== void 0), { feed: i, whole: o } = t instanceof Feed ? await preload(t, r) : {
				feed: toFeed(t),
				whole: !0
			}, u = () => replace({
				...c,
				stats: e
			}, i, r, l);
			return await (o ? descriptorLimit.run(u, a) : u());
		} catch (e) {
			throw a?.aborted ? a.reason : e;
		} finally {
			await l.release();
		}
	});
}
async function replace({ path: e, real: t, stats: n }, r, i, a) {
	let o = new CommitNotice(t, n), s = !1, c = (t) => o.post(t).catch((t) => Promise.reject(withPath(t, e)));
	async function l() {
		if (await o.waitForLeases(), o.isStreamAppending()) throw function(e) {
			let t = `${e} was not updated, since a stream is being appended to it. Try again when that has ended.`;
			return new HeadraceError("ERR_SOURCE_CHANGED", t, { path: e });
		}(e);
		if (!function(e, t) {
			return !e || !t ? e === t : isSameFile(e, t) && e.size === t.size && e.mtimeMs === t.mtimeMs;
		}(n, await stat(e).catch(tolerate("ENOENT")))) throw changed$1(e);
		a.confirm(), s = !0;
	}
	try {
		return await writeFeed(e, r, i, {
			turn: "held",
			beforeSeal: c,
			beforeCommit: l
		});
	} catch (t) {
		throw s && codeOf(t) === "ENOENT" ? changed$1(e) : t;
	} finally {
		await o.withdraw();
	}
}
function changed$1(e) {
	return new HeadraceError("ERR_SOURCE_CHANGED", `${e} was changed by something else while it was being updated. That change was kept and this one was not. Try again.`, { path: e });
}
// src/files/edit/update.ts
async function update(e, t, n = {}) {
	let r = checkPath("path", e);
	check.function("change", t);
	let i = check.boolean("keepEncoding", check.options(n).keepEncoding ?? !1);
	return i ? checkWritable(new Decoder(n).encoding) : refuseEncodings(n), rewrite(r, n, {
		call: "update",
		ownOptions: ["encoding", "fallbackEncoding"],
		newContent: function() {
			let e = currentFeed(r), a = generate(async function* (o) {
				o.addEventListener("abort", () => void e.abort(o.reason));
				try {
					let s = i ? await detectEncoding(a.adopt(currentFeed(r)), n) : void 0, c = s ? batchEncoder(s.name, r) : (e) => e;
					s?.bom && (yield c(["\uFEFF"]));
					let l = await t(flowOf(e), o), u = a.adopt(toFeed(l, "The callback's result"));
					for (let e = await u.pull(); e; e = await u.pull()) yield c(e);
				} finally {
					await e.close();
				}
			});
			return a;
		}
	});
}
function refuseEncodings({ encoding: e = "utf-8", fallbackEncoding: t }) {
	if (!(t === void 0 && /^utf-?8$/i.test(e))) throw TypeError(`${t === void 0 ? "encoding" : "fallbackEncoding"} is not an option of update without keepEncoding: true.`);
}
// src/files/edit/json/parser.ts
function parseJsonSource(e, t) {
	return new Parser(e, t).parse();
}
function indentAfter(e, t) {
	let n = Math.max(e.lastIndexOf("\n"), e.lastIndexOf("\r"));
	return n === -1 ? t : e.slice(n + 1);
}
const LITERAL$1 = /true|false|null|-?(?:0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y, SPACE = /[ \t\n\r]*/y;
var Parser = class {
	#e;
	#t;
	#n = /* @__PURE__ */ new Map();
	#r = [];
	#i = 0;
	#a = 0;
	constructor(e, t) {
		this.#e = e, this.#t = t;
	}
	parse() {
		let e = this.#u(), t = this.#o(indentAfter(e, e)), n = this.#u();
		if (this.#i < this.#e.length) throw this.#f("the end of the file");
		return {
			before: e,
			root: t,
			after: n,
			containers: this.#n,
			fractions: this.#r
		};
	}
	#o(e) {
		if (this.#d("{")) return this.#s({}, "}", e);
		if (this.#d("[")) return this.#s([], "]", e);
		if (this.#e[this.#i] === "\"") return this.#l();
		LITERAL$1.lastIndex = this.#i;
		let [t, n, r] = LITERAL$1.exec(this.#e) ?? [];
		if (t === void 0) throw this.#f("a value");
		this.#i += t.length;
		let i = {
			value: JSON.parse(t),
			text: t
		};
		return n || r ? this.#r.push(i) : typeof i.value == "number" && !Number.isSafeInteger(i.value) && (i.value = BigInt(t)), i;
	}
	#s(e, t, n) {
		let r = {
			value: e,
			members: [],
			indent: n,
			closing: this.#u()
		};
		if (this.#n.set(e, r), this.#d(t)) return r;
		if (++this.#a > 500) throw this.#p();
		for (let i = r.closing;; i = this.#u()) {
			let a = this.#c(e, i, indentAfter(i, n));
			r.members.push(a);
			let o = this.#u();
			if (this.#d(t)) return r.closing = o, this.#a--, r;
			if (!this.#d(",")) throw this.#f(`"," or "${t}"`);
			a.trailing = o;
		}
	}
	#c(e, t, n) {
		if (Array.isArray(e)) {
			let r = this.#o(n);
			return e.push(r.value), {
				leading: t,
				key: "",
				head: "",
				node: r,
				trailing: ""
			};
		}
		let r = this.#i;
		if (this.#e[r] !== "\"") throw this.#f("a key in double quotes");
		let i = this.#l().value;
		if (this.#u(), !this.#d(":")) throw this.#f("\":\"");
		this.#u();
		let a = this.#e.slice(r, this.#i), o = this.#o(n), s = {
			value: o.value,
			writable: !0,
			enumerable: !0,
			configurable: !0
		};
		return Object.defineProperty(e, i, s), {
			leading: t,
			key: i,
			head: a,
			node: o,
			trailing: ""
		};
	}
	#l() {
		let e = this.#e, t = this.#i + 1;
		for (; t < e.length && e[t] !== "\"";) t += e[t] === "\\" ? 2 : 1;
		let n = e.slice(this.#i, t + 1);
		try {
			let e = JSON.parse(n);
			return this.#i = t + 1, {
				value: e,
				text: n
			};
		} catch {
			throw this.#m("a string there is not closed on its line, or holds a tab or a bad escape");
		}
	}
	#u() {
		let e = this.#i;
		return this.#e.charCodeAt(e) > 32 ? "" : (SPACE.lastIndex = e, SPACE.test(this.#e), this.#i = SPACE.lastIndex, this.#e.slice(e, this.#i));
	}
	#d(e) {
		return this.#e[this.#i] === e && (this.#i++, !0);
	}
	#f(e) {
		let [t] = this.#e.slice(this.#i, this.#i + 2);
		if (t === "/") return this.#m("JSON has no comments");
		let n = t === void 0 ? "the file ends" : `there is ${describe(t)}`;
		return this.#m(`${e} should come next, but ${n}`);
	}
	#p() {
		let e = `${this.#t} nests more than 500 levels deep. Edit it with update() and JSON.parse().`;
		return new HeadraceError("ERR_LIMIT", e, {
			path: this.#t,
			limit: 500
		});
	}
	#m(e) {
		let t = this.#e.slice(0, this.#i).split(/\r\n?|\n/), n = t.length, r = t[n - 1].length + 1;
		return new HeadraceError("ERR_PARSE", `${this.#t} is not valid JSON at line ${n}, column ${r}: ${e}. It was left as it is. Repair it, or edit it as text with updateLines().`, {
			path: this.#t,
			line: n,
			column: r
		});
	}
};
// src/files/edit/json/precise-numbers.ts
function preciseNumbersOf(e) {
	let t = /* @__PURE__ */ new Map();
	for (let { value: n, text: r } of e) Number.isSafeInteger(n) || digitsOf(r) === digitsOf(String(n)) || t.set(n, r);
	for (let { value: n, text: r } of t.size > 0 ? e : []) {
		let e = t.get(n);
		e && digitsOf(e) !== digitsOf(r) && t.set(n, null);
	}
	return t;
}
function digitsOf(e) {
	return e.replace(/[eE].*|[-.]/g, "").replace(/^0+|0+$/g, "");
}
// src/files/edit/json/style.ts
function styleOf({ containers: e, after: t }) {
	let n = [...e.values()].filter(({ members: e }) => e.length > 0), r = n.find(isMultiline), i = r?.members.at(-1)?.leading, a = /\r\n?|\n/.exec(i ?? t)?.[0] ?? "\n", o = (n.find(({ value: e }) => !Array.isArray(e))?.members[0]?.head ?? (r ? " " : n[0]?.members[1]?.leading ?? (n[0] ? "" : " "))).endsWith(" ") ? " " : "";
	return r ? {
		eol: a,
		space: o,
		step: indentAfter(i, "").slice(r.indent.length)
	} : {
		eol: a,
		space: o,
		step: n.length === 0 ? "  " : void 0
	};
}
function isMultiline({ members: e }) {
	return /[\r\n]/.test(e.at(-1)?.leading ?? "");
}
// src/files/edit/json/printer.ts
function printJson(e, t) {
	let { before: n, root: r, after: i } = t, a = {
		node: r,
		indent: indentAfter(n, n),
		inline: !1,
		isSameItem: !0
	}, o = new Printer(t).print(e, "", a);
	if (o === void 0) throw TypeError(`JSON cannot hold ${describe(e)}.`);
	return n + o + i;
}
var Printer = class {
	#e;
	#t;
	#n;
	#r = /* @__PURE__ */ new Set();
	#i = [];
	constructor(e) {
		this.#e = e.containers, this.#t = styleOf(e), this.#n = preciseNumbersOf(e.fractions);
	}
	print(e, t, n) {
		let r = toJsonValue(e, t);
		if (typeof r == "object" && r) return this.#a(r, n);
		let { node: i, isSameItem: a } = n, o = typeof r == "number" ? this.#n.get(r) : void 0;
		if (i && "text" in i && Object.is(i.value, r) && (a || o !== null)) return i.text;
		if (o === null) {
			let e = `The file has several numbers that JavaScript reads as ${r}, and ${this.#l()} could be any of them. Move the objects that hold them without copying those, or edit the file with updateLines().`;
			throw new HeadraceError("ERR_UNSUPPORTED", e);
		}
		if (o !== void 0 || typeof r == "bigint") return o ?? String(r);
		if (typeof r == "number" && !Number.isFinite(r)) throw this.#c(r);
		return JSON.stringify(r);
	}
	#a(e, t) {
		if ([
			"Map",
			"Set",
			"Promise"
		].includes(kindOf(e))) throw this.#c(e);
		if (this.#r.has(e)) throw TypeError(`JSON cannot hold ${this.#l()}, because it contains itself.`);
		let n = Array.isArray(e), r = this.#e.get(e), i = r ?? containerLike(t.node, n), a = n ? itemsOf(e, i) : fieldsOf(e, i), o = (r !== void 0 || t.isSameItem) && (!n || hasSameOrder(a, i));
		this.#r.add(e);
		let s = this.#o(a, n, i, {
			...t,
			isSameItem: o
		});
		return this.#r.delete(e), n ? `[${s}]` : `{${s}}`;
	}
	#o(e, t, n, r) {
		let { first: i, between: a, closing: o, reindent: s } = this.#s(n, r), c = !/[\r\n]/.test(a), l = "", u;
		for (let { key: o, value: d, member: f } of e) {
			let e = f !== void 0 && f !== n?.members[0], p = u === void 0 ? i : e ? s(f.leading) : a, m = indentAfter(p, r.indent);
			this.#i.push(o);
			let h = this.print(d, o, {
				...r,
				node: f?.node,
				indent: m,
				inline: c
			});
			if (this.#i.pop(), h === void 0 && !t) continue;
			let g = t ? "" : f?.head ?? `${JSON.stringify(o)}:${this.#t.space}`;
			l += `${u === void 0 ? "" : `${u},`}${p}${g}${h ?? "null"}`, u = s(f?.trailing ?? "");
		}
		return u === void 0 ? n?.members.length === 0 ? s(n.closing) : "" : l + o;
	}
	#s(e, { indent: t, inline: n }) {
		let { eol: r, step: i, space: a } = this.#t, o = (n) => !e || e.indent === t || !/[\r\n]/.test(n) ? n : n.replace(/[ \t]*$/, (n) => t + n.slice(e.indent.length));
		if (e?.members[0]) {
			let { leading: t } = e.members.at(-1), n = e.members.length > 1 ? t : a, i = isMultiline(e) ? o(r + indentAfter(t, "")) : n;
			return {
				first: o(e.members[0].leading),
				between: i,
				closing: o(e.closing),
				reindent: o
			};
		}
		if (i === void 0 || n) return {
			first: "",
			between: a,
			closing: "",
			reindent: o
		};
		let s = r + t + i;
		return {
			first: s,
			between: s,
			closing: r + t,
			reindent: o
		};
	}
	#c(e) {
		return /* @__PURE__ */ TypeError(`JSON cannot hold ${this.#l()}, which is ${describe(e)}.`);
	}
	#l() {
		return this.#i.length === 0 ? "the value" : `the value at ${this.#i.join(".")}`;
	}
};
function toJsonValue(e, t) {
	return typeof e != "object" || !e ? e : "toJSON" in e && typeof e.toJSON == "function" ? e.toJSON(t) : [
		"Number",
		"String",
		"Boolean"
	].includes(kindOf(e)) ? e.valueOf() : e;
}
function containerLike(e, t) {
	return e && "members" in e && Array.isArray(e.value) === t ? e : void 0;
}
function itemsOf(e, t) {
	let n = t?.members ?? [], r;
	return Array.from(e, (e, t) => {
		let i = n[t];
		return Object.is(i?.node.value, e) || (r ??= new Map(n.map((e) => [e.node.value, e])), i = r.get(e) ?? i), {
			key: String(t),
			value: e,
			member: i
		};
	});
}
function hasSameOrder(e, t) {
	let n = t?.members;
	return e.length === n?.length && e.every((e, t) => e.member === n[t]);
}
const INDEX = /^(0|[1-9]\d*)$/;
function fieldsOf(e, t) {
	let n = t?.members ?? [], r = new Map(n.map((e) => [e.key, e])), i = Object.entries(e).map(([e, t]) => ({
		key: e,
		value: t,
		member: r.get(e)
	}));
	if (r.size === n.length && !i.some(({ key: e }) => INDEX.test(e))) return i;
	let a = new Map(i.map(({ key: e, value: t }) => [e, t]));
	return [...n.filter(({ key: e }) => a.get(e) !== void 0).map((e) => {
		let { key: t, node: n } = e;
		return {
			key: t,
			value: r.get(t) === e ? a.get(t) : n.value,
			member: e
		};
	}), ...i.filter(({ member: e }) => e === void 0)];
}
// src/files/edit/json/callback-result.ts
function valueToSave(e, t, n) {
	let { root: r } = t;
	if (e === void 0 || e === r.value) return r.value;
	if (!("members" in r) || !(!isObject(e) || t.containers.has(e) || contains(r.value, e, /* @__PURE__ */ new Set()) || Array.isArray(e) && isAccidentalList(e, r, () => printJson(r.value, t) !== n))) return e;
	throw TypeError(`The callback returned ${describe(e)}, which looks like the result of its last expression and would replace the whole file. To change the value in place, put braces around the body. To replace it, return a new object or array, or use write().`);
}
function contains(e, t, n) {
	return !isObject(e) || n.has(e) ? !1 : (n.add(e), Object.values(e).some((e) => e === t || contains(e, t, n)));
}
function isAccidentalList(e, t, n) {
	if (e.includes(void 0)) return !0;
	if (!Array.isArray(t.value)) return n();
	let r = new Set(t.members.map(({ node: e }) => e.value));
	for (let e of t.value) r.delete(e);
	let i = e.every((e) => r.has(e)), a = t.value.some(isObject) && !e.some(isObject);
	return (i || a) && n();
}
function isObject(e) {
	return typeof e == "object" && !!e;
}
// src/files/edit/update-json.ts
async function updateJson(e, t, n = {}) {
	let r = checkPath("path", e);
	check.function("change", t), check.absent("updateJson", n, ["lossy"]);
	let i = new Decoder(n);
	checkWritable(i.encoding);
	let a = n.initial === void 0 ? void 0 : printJson(n.initial, parseJsonSource("{}\n", r));
	return rewrite(r, n, {
		call: "updateJson",
		ownOptions: ["encoding", "fallbackEncoding"],
		mayBeMissing: a !== void 0,
		newContent: async function(e) {
			let { signal: o = new AbortController().signal } = n, s = e ? await descriptorLimit.run(() => readText(r, i, o), o) : "", c = a !== void 0 && s.trim() === "" ? a : s, l = parseJsonSource(c, r), u = printJson(valueToSave(await t(l.root.value, o), l, c), l);
			return encoderFor(i.encoding, r)((i.bom ? "\uFEFF" : "") + u);
		}
	});
}
async function readText(e, t, n) {
	let r = "";
	return await each(fileFeed(e), n, (e) => {
		r += t.push(e);
	}), r + t.end();
}
// src/files/byte-buffer.ts
const RETAINED_SIZE = 131072;
var ByteBuffer = class {
	length = 0;
	#e = Buffer.allocUnsafeSlow(0);
	#t = /* @__PURE__ */ new Map();
	get bytes() {
		let { length: e } = this, t = this.#t.get(e);
		return t || (t = new Uint8Array(this.#e.buffer, 0, e), e <= 1024 && this.#t.set(e, t), t);
	}
	add(e) {
		this.#n(e.length), this.#e.set(e, this.length), this.length += e.length;
	}
	addText(e) {
		this.#n(e.length * 3), this.length += this.#e.write(e, this.length);
	}
	withRoom(e) {
		return this.#n(e), this.#e;
	}
	drop(e) {
		e < this.length ? this.#e.copyWithin(0, e, this.length) : this.#e.length > RETAINED_SIZE + 8 * e && this.#r(RETAINED_SIZE), this.length -= e;
	}
	#n(e) {
		this.length + e > this.#e.length && this.#r(2 * this.length + e);
	}
	#r(e) {
		let t = Buffer.allocUnsafeSlow(e);
		this.#e.copy(t, 0, 0, this.length), this.#e = t, this.#t.clear();
	}
}, LineSplicer = class {
	#e = new ByteBuffer();
	#t = new ByteBuffer();
	#n = /* @__PURE__ */ new Uint8Array();
	#r = 0;
	#i = 0;
	#a = "";
	#o;
	#s = 1;
	#c = !1;
	add(e) {
		this.#e.add(e);
	}
	begin(e, t) {
		this.#e.drop(this.#r), this.#t.drop(this.#t.length), this.#n = this.#e.bytes, this.#r = this.#i = 0, this.#o = e === "utf-8" ? void 0 : t, this.#s = e.startsWith("utf-16") ? 2 : 1, this.#c = e === "utf-16be";
	}
	keepBom() {
		this.#r += this.#s === 2 ? 2 : 3;
	}
	keep(e) {
		this.#a !== "" && this.#u(), this.#d(e);
	}
	replace(e, t) {
		this.#l(), this.#d(e), this.#i = this.#r, this.#a += t;
	}
	take() {
		return this.#a !== "" && this.#u(), this.#l(), this.#t.bytes;
	}
	#l() {
		this.#i !== this.#r && (this.#t.add(this.#n.subarray(this.#i, this.#r)), this.#i = this.#r);
	}
	#u() {
		this.#o ? this.#t.add(this.#o(this.#a)) : this.#t.addText(this.#a), this.#a = "";
	}
	#d(e) {
		let t = this.#n;
		if (e === "") {
			this.#r = t.length;
			return;
		}
		let n = e.charCodeAt(0), r = this.#r;
		if (this.#s === 1) r = t.indexOf(n, r);
		else {
			let e = this.#c ? 0 : n, i = this.#c ? n : 0;
			for (; r < t.length && (t[r] !== e || t[r + 1] !== i);) r += 2;
		}
		this.#r = r + e.length * this.#s;
	}
}, LineEditor = class {
	encoding;
	#e;
	#t;
	#n;
	#r;
	#i = new LineSplicer();
	#a = new TimeSlice();
	#o = 0;
	#s = "\n";
	constructor(e, t, n) {
		this.#e = e, this.#t = t, this.#n = new Decoder(n), this.#r = new LineSplitter({
			keepEnds: !0,
			maxLength: n.maxLength
		}), checkWritable(this.#n.encoding);
	}
	async push(e, t) {
		let n = this.#c(e);
		if (e && n.length === 0) return /* @__PURE__ */ new Uint8Array();
		let r = this.encoding ?? this.#n.encoding;
		this.#i.begin(r, encoderFor(r, this.#e)), this.#o === 0 && this.#n.bom && this.#i.keepBom();
		let i = this.#t;
		for (let e of n) {
			let n = endingOf(e), r = e.slice(0, e.length - n.length), a = i(r, this.#o++, t);
			is.thenable(a) && (a = await a), this.#s = n || this.#s, a === r ? this.#i.keep(n) : this.#i.replace(n, this.#l(a, n)), this.#a.due() && await nextTurn(), t.throwIfAborted();
		}
		return this.#i.take();
	}
	#c(e) {
		let t = [];
		return e && this.#i.add(e), this.#r.push(e ? this.#n.push(e) : this.#n.finish(), t), this.#n.check(this.#r.line), e || this.#r.end(t), t;
	}
	#l(e, t) {
		if (e === null) return "";
		if (typeof e != "string") throw TypeError(`The callback returned ${describe(e)} for line ${this.#o}. Return the line to keep it, a string to replace it, or null to delete it.`);
		return (this.#s === "\n" ? e : e.replace(/(?<!\r)\n/g, this.#s)) + t;
	}
};
function endingOf(e) {
	let t = e.charCodeAt(e.length - 1);
	return t === 10 ? e.charCodeAt(e.length - 2) === 13 ? "\r\n" : "\n" : t === 13 ? "\r" : "";
}
// src/files/edit/update-lines.ts
async function updateLines(e, t, n = {}) {
	let r = checkPath("path", e), i = new LineEditor(r, check.function("change", t), check.options(n));
	return rewrite(r, n, {
		call: "updateLines",
		ownOptions: [
			"encoding",
			"fallbackEncoding",
			"maxLength"
		],
		newContent: function() {
			let e = generate(async function* (t) {
				n.fallbackEncoding !== void 0 && (i.encoding = (await detectEncoding(e.adopt(currentFeed(r)), n)).name);
				let a = e.adopt(currentFeed(r).borrow());
				for await (let e of batchesOf(a)) for (let n of e) yield [await i.push(n, t)];
				yield [await i.push(void 0, t)];
			});
			return e;
		}
	});
}
const MAX_WAIT_MS = 3e4;
function tryCancelCommits(e) {
	return !mayAccess("read", e) || !fs$1.existsSync(e) || noticesIn(e).every(({ tempPath: e, ticket: t }) => (mayAccess("write", e) && ifPossible(() => fs$1.unlinkSync(e)), !fs$1.existsSync(e) || !isAlive(t)));
}
function* retries(e, t) {
	for (let n; !t(); yield) {
		let t = realClock().now();
		if (n ??= t + MAX_WAIT_MS, t < n) continue;
		let r = `An update of ${e} has been about to commit for ${MAX_WAIT_MS / 1e3} seconds, so what is added now could be lost. Resume or end the process that runs it.`;
		throw new HeadraceError("ERR_LOCKED", r, { path: e });
	}
}
async function cancelCommits(e, t, n) {
	for (let r of retries(e, () => tryCancelCommits(t))) await sleep(1, n);
}
var AppendGuard = class e {
	realPath;
	#e;
	#t;
	#n;
	#r;
	#i = !1;
	static of(t, n) {
		let r = fs$1.fstatSync(t);
		return r.isFile() ? new e(t, r, n) : void 0;
	}
	constructor(e, t, n) {
		this.#e = e, this.#t = t, this.#n = n, this.realPath = pathOfDescriptor(e) ?? ifReadable(n, () => fs$1.realpathSync.native(n)) ?? n, this.#r = lockPathOf(this.realPath);
	}
	async checkAfterWrite(e) {
		for (let t of retries(this.#n, () => this.#a())) await sleep(1, e);
		return this.#s(this.realPath);
	}
	checkAfterWriteSync() {
		for (let e of retries(this.#n, () => this.#a())) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
		return this.#s(this.realPath);
	}
	checkBeforeWrite() {
		return this.#s(this.#o());
	}
	missedBytes(e) {
		let t = noticesIn(this.#r), n = fs$1.fstatSync(this.#e), r = t.find(({ inode: e }) => e === String(n.ino))?.length ?? receiptIn(n), i = positionOfDescriptor(this.#e) || n.size;
		return r === void 0 ? e : Math.min(Math.max(i - r, 0), e);
	}
	#a() {
		for (; tryCancelCommits(this.#r);) {
			let e = this.#o();
			if (e === this.realPath) return !0;
			this.realPath = e, this.#r = lockPathOf(e);
		}
		return !1;
	}
	#o() {
		let e = pathOfDescriptor(this.#e);
		return e === void 0 ? (this.#i = fs$1.fstatSync(this.#e).nlink === 0, this.realPath) : (this.#i = e.endsWith(" (deleted)") && !this.#c(ifReadable(e, () => fs$1.lstatSync(e))), this.#i ? e.slice(0, -10) : e);
	}
	#s(e) {
		if (!this.#i) return;
		let t = ifReadable(e, () => fs$1.lstatSync(e));
		if (t?.isFile() && !this.#c(t)) return e;
		if (!(fs$1.fstatSync(this.#e).nlink > 0 || !mayAccess("read", this.#n))) return this.#c(ifPossible(() => fs$1.statSync(this.#n))) ? void 0 : e;
	}
	#c(e) {
		return e !== void 0 && isSameFile(e, this.#t);
	}
};
// src/files/log/append-stream.ts
async function appendStream(e, t, n) {
	let r = new AbortController(), { signal: i } = r, a = onAbort(n.signal, (e) => r.abort(e)), o = (t) => r.abort(withPath(t, e)), s, c;
	async function l() {
		i.throwIfAborted();
		let { real: t, special: r } = await findTarget(e, "replace", !0);
		if (r) return;
		existsSync(dirname(t)) || await makeFolders(dirname(t), n.durable);
		let a = lockPathOf(t);
		(s = placeTicket(a)) ? await cancelCommits(e, a, i) : c = await open(t, constants.O_WRONLY).catch(() => void 0);
	}
	let u = inTurn(e, i, () => l().catch(o)).catch(o);
	try {
		let r = await writeData(e, t, {
			...n,
			signal: i
		}, { position: "end" });
		if (await (c && AppendGuard.of(c.fd, e))?.checkAfterWrite(i)) throw replaced(e);
		return r;
	} finally {
		a(), !s && !c && r.abort(), await u, s?.remove(), await c?.close().catch(ignore);
	}
}
function placeTicket(e) {
	if (!mayAccess("read", dirname(e)) || !mayAccess("write", e)) return;
	let t = new Ticket(e);
	for (let e = 0; e < 100; e++) try {
		return t.place("appends"), t.keepAlive(), t;
	} catch (e) {
		if (codeOf(e) !== "ENOENT") break;
	}
	t.remove();
}
function replaced(e) {
	return new HeadraceError("ERR_SOURCE_CHANGED", `${e} was replaced while a stream was being appended to it, so it may lack the end of that data. Give this process the right to write in the file's folder, or append one string or byte array at a time.`, { path: e });
}
// src/files/log/append.ts
const SUPPORTED$1 = [
	"signal",
	"onProgress",
	"maxBytes",
	"hash",
	"durable",
	"mode",
	"encoding"
];
async function append(e, t, n = {}) {
	let r = checkPath("path", e), i = {
		...checkWriteOptions(n),
		atomic: !1
	};
	if (check.supported("append", n, SUPPORTED$1), check.absent("append", n, ["flag", "flags"]), refuseFsOptions(n), i.durable ??= !1, !((typeof t == "string" || is.bytes(t)) && t.length <= MAX_WRITE_SIZE)) return appendStream(r, t, i);
	let a = typeof t == "string" ? Buffer.from(t) : t;
	if (!canBatch(i)) {
		let { signal: e } = i;
		return inTurn(r, e, () => descriptorLimit.run(() => appendBytes(r, a, i), e));
	}
	return await function(e, t, n) {
		let r = pendingBatches.get(lastTurn(e)), i = r && fits(r, t, n) ? r : startBatch(e, n);
		return i.chunks.push(t), i.size += t.length, i.written;
	}(r, a, i), {
		path: r,
		bytes: a.length
	};
}
const MAX_WRITE_SIZE = 1048576;
function canBatch({ algorithm: e, maxBytes: t, onProgress: n, signal: r }) {
	return !e && !n && !r && t === 1e400;
}
async function appendBytes(e, t, n) {
	let r = 0, i, a = {
		turn: "held",
		position: "end",
		size: t.length,
		detached: !0,
		beforeSeal: async function({ fd: a }) {
			let o = AppendGuard.of(a, e);
			(i = await o?.checkAfterWrite(n.signal)) && (r = o.missedBytes(t.length));
		}
	}, o = await writeFeed(e, toFeed(t), n, a);
	return r > 0 && await appendBytes(i, t.subarray(-r), {
		...n,
		onProgress: void 0
	}), o;
}
const pendingBatches = /* @__PURE__ */ new Map();
function fits({ size: e, settings: t }, n, r) {
	return t.durable === r.durable && t.mode === r.mode && e + n.length <= MAX_WRITE_SIZE;
}
function startBatch(e, t) {
	let n = [], r = async () => (await void 0, pendingBatches.delete(a), appendBytes(e, Buffer.concat(n), t)), i = inTurn(e, void 0, () => descriptorLimit.run(r)).finally(() => pendingBatches.delete(a)), a = lastTurn(e), o = {
		chunks: n,
		size: 0,
		settings: t,
		written: i
	};
	return pendingBatches.set(a, o), o;
}
// src/files/log/read-before.ts
function readBefore(e, t, n) {
	let r = new Uint8Array(Math.min(t, n)), i = ifPossible(() => openSync(e, "r"));
	if (i === void 0) return;
	let a = ifPossible(() => readSync(i, r, 0, r.length, t - r.length));
	return closeSync(i), a === void 0 ? void 0 : r.subarray(0, a);
}
// src/files/log/follow.ts
function follow(e, t = {}) {
	let n = checkPath("path", e), r = check.signal(t);
	check.supported("follow", t, ["signal"]);
	let i = check.integer("interval", t.interval ?? 100, 1), a = startOf(n, t.from ?? "end");
	return flowOf(generate((e) => poll(n, a, i, e), {
		signal: r,
		owned: !0
	}));
}
function startOf(e, t) {
	if (typeof t != "number" && t !== "end" && t !== "start") throw badType("from", "\"start\", \"end\" or a byte offset", t);
	let n = t === "end" ? void 0 : check.integer("from", t === "start" ? 0 : t);
	return ifPossible(() => recordStart(e, n)) ?? { position: 0 };
}
function recordStart(e, t) {
	let n = statSync(e, { bigint: !0 });
	if (!n.isFile()) return;
	let r = t ?? Number(n.size), i = r > n.size ? 0 : r;
	return {
		position: i,
		stats: n,
		preceding: i > 0 ? readBefore(e, i, OVERLAP) : void 0,
		folder: ifPossible(() => dirname(realpathSync(e)))
	};
}
async function findRotated(e, t) {
	let { stats: n, folder: r, position: i, preceding: a } = t;
	if (!n || !r || !mayAccess("read", r)) return;
	let o = (e) => stat(e, { bigint: !0 }).catch(ignore), s = await o(e);
	if (!(s && isSame(s, n))) for (let e of await readdir(r, { withFileTypes: !0 }).catch(() => [])) {
		let t = join(r, e.name), s = e.isFile() && await o(t);
		if (!s || !isSame(s, n) || s.birthtimeNs !== n.birthtimeNs) continue;
		let c = readBefore(t, i, OVERLAP);
		if (c && (!a || Buffer.compare(c, a) === 0)) return t;
	}
}
async function* poll(e, t, n, r) {
	let i = t, a;
	try {
		let t = await findRotated(e, i);
		t && (a = await Tail.open(t, i));
		for (let t = 1;;) {
			a ??= await Tail.open(e, i), i = { position: 0 };
			let o = await a?.read();
			a && !o && await a.wasRotated(e) && !(o = await a.read()) ? (await a.close(), a = void 0) : (o ? yield [o] : await sleep(t, r), t = o ? 1 : Math.min(t * 2, n));
		}
	} catch (t) {
		throw withPath(t, e);
	} finally {
		await a?.close();
	}
}
const unlessMissing = tolerate("ENOENT"), OVERLAP = 1024;
var Tail = class e {
	#e;
	#t;
	#n = Buffer.alloc(66560);
	#r;
	#i;
	static async open(t, n) {
		let r = await stat(t, { bigint: !0 }).catch(unlessMissing);
		if (r && !r.isFile() && !r.isDirectory()) {
			let e = `${t} is a pipe, a socket or a device, so it has no end to follow. Use read().`;
			throw new HeadraceError("ERR_UNSUPPORTED", e, { path: t });
		}
		let i = r && await open(t, "r").catch(unlessMissing);
		if (i) try {
			let t = await i.stat({ bigint: !0 });
			return new e(i, t, isSame(t, n.stats ?? t) ? n : { position: 0 });
		} catch (e) {
			throw await i.close(), e;
		}
	}
	constructor(e, t, { position: n, preceding: r }) {
		this.#e = e, closeIfDropped(this, e), this.#t = t, this.#r = n, this.#i = r;
	}
	async read() {
		let e = this.#n, t = Math.min(this.#r, OVERLAP), n = this.#r - t, { bytesRead: r } = await this.#e.read(e, 0, t + 65536, n), i = this.#i && !e.subarray(0, t).equals(this.#i);
		return r < t || i ? (this.#r = 0, this.#i = void 0, this.read()) : (this.#r += r - t, this.#i = new Uint8Array(e.subarray(Math.max(0, r - OVERLAP), r)), r > t ? new Uint8Array(e.subarray(t, r)) : void 0);
	}
	async wasRotated(e) {
		let t = await stat(e, { bigint: !0 }).catch(unlessMissing);
		return t !== void 0 && t.size > 0 && !isSame(t, this.#t);
	}
	close() {
		return closeOwned(this.#e);
	}
};
function isSame(e, t) {
	return e.ino === t.ino && e.dev === t.dev;
}
const SAMPLE_SIZE = 4096;
function findTornLine(e, t) {
	let n = t > 0 ? readBefore(e, t, SAMPLE_SIZE) : void 0;
	if (n?.length === Math.min(t, SAMPLE_SIZE)) return n.at(-1) !== 10 && isText(n) ? t : void 0;
}
function wouldJoin(e, t, n) {
	return e.at(-1) !== 10 || !isText(e.subarray(-4096)) ? !1 : (blockUntilWriteEnds(t), fstatSync(t).size === n);
}
const CONTROLS_IN_TEXT = [
	9,
	10,
	13,
	27
];
function isText(e) {
	return e.every((e) => e >= 32 || CONTROLS_IN_TEXT.includes(e));
}
// src/files/log/log-file.ts
const NEWLINE = Uint8Array.of(10);
var LogFile = class {
	path;
	bytesWritten = 0;
	#e;
	#t = realClock();
	#n;
	#r = (e) => {
		this.bytesWritten += e;
	};
	#i;
	#a = -1;
	#o;
	#s;
	#c = 0;
	#l = 0;
	#u = 0;
	#d;
	constructor(e, t) {
		this.path = e, this.#i = absolutePath(e), this.#n = isAbsolute(e) ? void 0 : statWorkingFolder(), this.#e = t, this.reopen();
	}
	write(e) {
		if (this.bytesWritten = 0, e.length !== 0) try {
			this.#f() || this.#p(), this.#d !== void 0 && this.#h(e, this.#d), this.#m(e), this.#f() || this.#g(e), this.#e.durable && sync(this.#a);
		} catch (t) {
			throw isDeno && this.bytesWritten === 0 && this.#_(e.length), withPath(t, this.path);
		}
	}
	reopen() {
		let e = this.#n && statWorkingFolder();
		e && isSameFile(e, this.#n) && (this.#i = absolutePath(this.path));
		let t = this.#o, n = this.#v(this.#i);
		t && isSameFile(t, n) || (this.#d = n.isFile() ? findTornLine(this.#i, n.size) : void 0);
	}
	close() {
		try {
			fs$1.closeSync(this.#a);
		} catch (e) {
			throw withPath(e, this.path);
		}
	}
	#f() {
		return this.#t.now() < this.#c && this.#l === countFinishedTurns();
	}
	#p() {
		let e = this.#s?.checkBeforeWrite();
		if (e === void 0) return;
		let { size: t } = this.#v(e);
		this.#d !== void 0 && (this.#d = findTornLine(e, t));
	}
	#m(e) {
		writeAllSync(this.#a, e, null, this.#r), this.#u += e.length;
	}
	#h(e, t) {
		try {
			wouldJoin(e, this.#a, t) && (this.#m(NEWLINE), this.#g(NEWLINE)), this.#d = void 0;
		} finally {
			this.bytesWritten = 0;
		}
	}
	#g(e) {
		for (let t = e.length;;) {
			let n = this.#t.now(), r = this.#s?.checkAfterWriteSync();
			if (r === void 0) {
				this.#c = n + 2, this.#l = countFinishedTurns();
				return;
			}
			if (t = this.#s.missedBytes(t), this.bytesWritten -= t, this.#v(r), t === 0) return;
			this.#m(e.subarray(-t));
		}
	}
	#_(e) {
		let { size: t } = fs$1.fstatSync(this.#a), n = t - this.#u;
		n > 0 && n < e && (this.bytesWritten = n), this.#u = t;
	}
	#v(e) {
		let { durable: t, mode: n } = this.#e, r = -1;
		try {
			let i = !fs$1.existsSync(e), a = missingFolders(dirname(e));
			for (let e of a.toReversed()) makeFolder$1(e);
			let o = fs$1.openSync(e, "a", n);
			r = o, i && n !== void 0 && setModeSync(o, e, n);
			let s = fs$1.fstatSync(o), c = AppendGuard.of(o, e);
			if (t && c) for (let e of [c.realPath, ...a]) syncFolder(dirname(e));
			return [r, this.#a] = [this.#a, o], this.#o = s, this.#u = s.size, this.#s = c, this.#c = 0, s;
		} catch (e) {
			throw withPath(e, this.path);
		} finally {
			r >= 0 && fs$1.closeSync(r);
		}
	}
};
function statWorkingFolder() {
	return ifReadable(".", () => fs$1.statSync("."));
}
function makeFolder$1(e) {
	try {
		fs$1.mkdirSync(e, { recursive: isDeno });
	} catch (e) {
		tolerate("EEXIST")(e);
	}
}
function syncFolder(e) {
	let t;
	try {
		t = fs$1.openSync(e, "r"), sync(t);
	} catch (e) {
		tolerate("EISDIR", "EPERM", "EACCES", "ENOENT")(e);
	} finally {
		t !== void 0 && fs$1.closeSync(t);
	}
}
function sync(e) {
	try {
		fs$1.fsyncSync(e);
	} catch (e) {
		tolerate("EINVAL")(e);
	}
}
var RecordBuffer = class {
	#e = new ByteBuffer();
	#t = "";
	add(e, t) {
		if (typeof e == "string") {
			this.#t += e;
			let { length: n } = this.#t, r = this.#e.length + n * 3;
			if (n < 16384 && r < t) return !1;
		}
		return this.#n(), typeof e != "string" && this.#e.add(e), this.#e.length >= t;
	}
	bytes() {
		return this.#n(), this.#e.bytes;
	}
	drop(e) {
		this.#e.drop(e);
	}
	#n() {
		this.#t !== "" && (this.#e.addText(this.#t), this.#t = "");
	}
};
// src/files/log/open-log.ts
function openLog(e, t = {}) {
	let { buffer: n = 0, durable: r, mode: i } = check.options(t);
	check.supported("openLog", t, [
		"durable",
		"mode",
		"encoding"
	]), check.absent("openLog", t, ["flag", "flags"]), refuseFsOptions(t);
	let a = check.integer("buffer", n);
	return new FileLog(new LogFile(checkPath("path", e), checkWriteOptions({
		durable: r,
		mode: i
	})), a);
}
var FileLog = class {
	#e;
	#t = new RecordBuffer();
	#n;
	#r;
	#i;
	#a = !1;
	#o;
	#s = !1;
	constructor(e, t) {
		this.#e = e, this.#r = t, t !== 0 && (this.#n = atExit(() => {
			this.#r = 0, this.#l();
		}));
	}
	write(e) {
		if (typeof e != "string" && !is.bytes(e)) throw badType("record", "a string or a Uint8Array", e);
		this.#u(), (this.#a || this.#o) && this.flush(), this.#r === 0 ? this.#c(e) : this.#t.add(e, this.#r) ? this.flush() : this.#i ??= onNextTurn(() => this.#l());
	}
	flush() {
		if (this.#s) return;
		let e = this.#t.bytes(), t = this.#o;
		this.#o = void 0;
		try {
			this.#e.write(e);
		} finally {
			this.#t.drop(this.#e.bytesWritten), this.#a = this.#e.bytesWritten < e.length;
		}
		if (t) throw t;
	}
	reopen() {
		this.#u(), this.#l(), this.#e.reopen(), this.flush();
	}
	close() {
		if (!this.#s) try {
			this.flush();
		} finally {
			this.#s = !0, this.#i?.(), this.#n?.(), this.#e.close();
		}
	}
	[Symbol.dispose]() {
		this.close();
	}
	async [Symbol.asyncDispose]() {
		this.close();
	}
	#c(e) {
		this.#t.add(e, 0);
		try {
			this.flush();
		} catch (e) {
			throw this.#e.bytesWritten === 0 && this.#t.drop(this.#t.bytes().length), e;
		}
	}
	#l() {
		this.#i?.(), this.#i = void 0;
		try {
			this.flush();
		} catch (e) {
			this.#a || (this.#o = e);
		}
	}
	#u() {
		if (this.#s) throw TypeError(`The log ${this.#e.path} is closed.`);
	}
}, OpenFile = class e {
	writer;
	result;
	ending = !1;
	onReleased;
	#e;
	#t;
	#n;
	#r = /* @__PURE__ */ new Set();
	#i = 0;
	#a;
	#o;
	#s;
	static async open(t, n) {
		let r = new AbortController(), i = onAbort(n.signal, (e) => r.abort(e)), a = {
			...n,
			signal: r.signal
		}, o = () => Output.open(t, a, async () => {
			let e = await findTarget(t, n.exists, !n.atomic);
			return openDestination(e, a, { callerDriven: !0 });
		});
		try {
			let i = await (n.atomic ? o() : inTurn(t, r.signal, o)), a = new e(i, r, n.signal);
			return r.signal.aborted && await a.commit(), a;
		} finally {
			i();
		}
	}
	constructor(e, t, n) {
		this.writer = e.writer, this.#e = e, this.#t = t;
		let r = (e) => void this.abort(e);
		this.writer.queue.onFailure = r, this.#n = onAbort(n, r), closeIfDropped(this, e.destination.handle);
	}
	positional() {
		if (this.#e.destination.sequential) throw noPositions(this.#e.destination.path);
		return this.writer;
	}
	attempt(e) {
		try {
			let t = e();
			return t && this.watch(t);
		} catch (e) {
			return this.watch(Promise.reject(e));
		}
	}
	watch(e) {
		this.#i++;
		let t = e.finally(() => this.#i--).catch((e) => this.#d(e));
		return t.catch(ignore), t;
	}
	refuse(e) {
		return this.ending ? Promise.reject(e) : (this.#r.add(e), ObservedRejection.of(e, () => this.#r.delete(e)));
	}
	commit() {
		return this.ending = !0, this.#a ??= this.#c().catch((e) => this.#d(e)), this.#a;
	}
	abort(e) {
		return this.ending = !0, this.#s ??= this.#l(e), this.#s;
	}
	async #c() {
		let { signal: e } = this.#t;
		for (let e of this.#r) throw e;
		e.throwIfAborted(), await this.#e.seal(), disown(this.#e.destination.handle), await inTurn(this.#e.destination.path, e, async () => {
			this.#o = this.#e.commit(), this.result = await this.#o;
		}), this.#n();
	}
	async #l(e) {
		disown(this.#e.destination.handle), this.result || (this.#t.abort(e), this.#o && await this.#o.catch(ignore)) || (this.#e.destination.inPlace && await this.#u(), await this.#e.abort(this.#t.signal.reason), this.#n(), this.onReleased?.(this.#t.signal.reason));
	}
	#u() {
		let e = this.writer.flush(!0);
		return this.#i > 0 || this.#e.destination.sequential ? withinGrace(e) : settled(e);
	}
	async #d(e) {
		throw await this.abort(e), this.#t.signal.reason;
	}
}, ObservedRejection = class e extends Promise {
	#e;
	static of(t, n) {
		let r = new e((e, n) => n(t));
		return r.catch(ignore), r.#e = n, r;
	}
	then(e, t) {
		return this.#e?.(), super.then(e, t);
	}
};
// src/files/open-writer.ts
async function openWriter(e, t = {}) {
	let n = checkPath("path", e), r = checkWriteCall("openWriter", t);
	if (r.integrity && !r.atomic) throw TypeError("integrity needs an atomic writer: bytes in place cannot be taken back.");
	return new Writer(await OpenFile.open(n, r));
}
const DONE = Promise.resolve();
var Writer = class extends WritableStream {
	#e;
	#t;
	constructor(e) {
		super({
			start(t) {
				e.onReleased = (e) => t.error(e);
				let { signal: n } = t;
				n?.addEventListener("abort", () => void e.abort(n.reason));
			},
			write: (t) => e.attempt(() => apply(e, t)),
			close: () => e.commit(),
			abort: (t) => e.abort(t)
		}), this.#e = e, registerSink(this, {
			write: (t) => e.attempt(() => applyAll(e, t)),
			flush: async () => e.attempt(() => e.writer.flush())
		});
	}
	write(e) {
		if (typeof e != "string" || this.#t || this.#e.ending) return this.#n(() => apply(this.#e, e));
		try {
			let t = this.#e.writer.write(e);
			return t ? this.#e.watch(t) : DONE;
		} catch (e) {
			return this.#e.watch(Promise.reject(e));
		}
	}
	writeAt(e, t) {
		return this.#n(() => {
			let n = check.integer("position", e);
			return this.#e.positional().writeAt(n, checkChunk(t));
		});
	}
	truncate(e) {
		return this.write({
			type: "truncate",
			size: e
		});
	}
	flush() {
		return this.#n(() => this.#e.writer.flush());
	}
	close() {
		if (this.locked) return super.close();
		let e = () => this.#e.commit();
		return this.#t ??= this.#e.ending ? e() : super.close().catch(e), this.#t;
	}
	abort(e) {
		return this.#e.abort(e);
	}
	async end() {
		return await this.close(), this.result.bytes;
	}
	fail(e) {
		this.#e.abort(e);
	}
	get result() {
		let { result: e } = this.#e;
		if (e) return e;
		throw TypeError("result is there only after close() has succeeded.");
	}
	async [Symbol.asyncDispose]() {
		await this.#t?.catch(ignore), await this.#e.abort();
	}
	#n(e) {
		let t = this.#e;
		try {
			if ((this.#t || t.ending) && !t.writer.queue.failure) throw TypeError("The writer is closed.");
			let n = e();
			return n ? t.watch(n) : DONE;
		} catch (e) {
			return t.writer.queue.failure ? t.watch(Promise.reject(e)) : t.refuse(e);
		}
	}
};
function applyAll(e, t, n = 0) {
	for (let r = n; r < t.length; r++) {
		let n = apply(e, t[r]);
		if (n) return n.then(() => applyAll(e, t, r + 1));
	}
}
function apply(e, t) {
	if (!(typeof t == "object" && t && "type" in t && !("arrayBuffer" in t))) return e.writer.write(checkChunk(t));
	if (check.choice("type", t.type, [
		"write",
		"seek",
		"truncate"
	]), t.type === "truncate") return e.positional().truncate(check.integer("size", t.size));
	let n = t.type === "write" ? checkChunk(t.data) : "";
	return (t.type === "seek" || (t.position ?? null) !== null) && e.positional().seek(check.integer("position", t.position)), e.writer.write(n);
}
var Autosave = class {
	#e;
	#t;
	#n;
	#r = Promise.resolve();
	#i;
	#a = 0;
	#o = 0;
	#s = !1;
	constructor(e, { interval: t = 1e3, onFailure: n = ignore } = {}) {
		this.#e = e, this.#t = t, this.#n = n;
	}
	changed(e) {
		this.#a += e, this.#i ??= setInterval(() => this.#c(), this.#t).unref();
	}
	flush() {
		let e = this.#r.then(() => this.#l());
		return this.#r = settled(e), e;
	}
	pause() {
		return clearInterval(this.#i), this.#i = void 0, this.#r;
	}
	#c() {
		this.#a !== 0 && (this.#o++, this.#s || this.#a > 33554432 && this.#o < 4 || (this.#s = !0, this.flush().catch(this.#n)));
	}
	async #l() {
		let e = this.#a;
		this.#a = 0, this.#o = 0, this.#s = !1;
		try {
			e > 0 && await this.#e();
		} catch (t) {
			throw this.#a += e, t;
		}
	}
};
function partNames(e, t = 0) {
	let n = basename(e), r = `${e.slice(0, -n.length)}${shorten$1(n)}.part${t || ""}`;
	return {
		part: r,
		state: `${r}.json`,
		nextState: `${r}.json.tmp`,
		lock: lockPathOf(r)
	};
}
function checkpointNames(e) {
	let t = partNames(e), n = `${t.part}.checkpoint`;
	return {
		...t,
		state: n,
		nextState: `${n}.headrace-next`
	};
}
function shorten$1(e) {
	if (Buffer.byteLength(e) <= 180) return e;
	let t = crypto().createHash("sha256").update(e).digest("hex").slice(0, 16);
	return `${[...e].slice(0, 40).join("")}-${t}`;
}
// src/io/commit/state-file.ts
const DURABLY = {
	exists: "replace",
	durable: !0
};
var StateFile = class {
	path;
	#e;
	#t;
	constructor(e, t, n) {
		this.path = e, this.#e = t, this.#t = n;
	}
	async save(e) {
		let t = {
			path: this.path,
			real: this.path,
			stats: void 0,
			special: !1
		};
		await this.removeTemp();
		let n = await open(this.#e, "wx", this.#t);
		try {
			await writeAll(n, Buffer.from(e), 0), await seal({
				handle: n,
				path: this.#e
			}, t, DURABLY), await publish(this.#e, t, DURABLY);
		} catch (e) {
			throw await n.close().catch(ignore), await unlink(this.#e).catch(ignore), e;
		}
	}
	async remove() {
		return await this.removeTemp(), removeIfThere(this.path);
	}
	async removeTemp() {
		await removeIfThere(this.#e);
	}
};
async function removeIfThere(e) {
	return await unlink(e).then(() => !0, tolerate("ENOENT")) ?? !1;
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
	#e;
	#t;
	#n;
	#r;
	#i;
	#a = !1;
	#o;
	constructor(e, t, n) {
		this.#e = e, this.#t = t, this.#n = n, this.#i = fstatSync(e), this.minSize = this.#i.size;
		let r = mayInspectSystem() ? ifPossible(() => statfsSync(t).type) : void 0;
		this.#r = r !== void 0 && LOCAL_FILE_SYSTEMS.includes(r);
	}
	findForeignChange() {
		let e = lstatSync(this.#t, { throwIfNoEntry: !1 });
		return e ? isSameFile(e, this.#i) ? this.#a || this.#s() : this.#c("replaced") : this.#c("removed"), this.#o;
	}
	async runOwnChange(e, t) {
		if (this.#r && this.#s(), this.#o) throw this.#o;
		this.#a = !0;
		try {
			await t(), this.minSize = e;
		} finally {
			this.#a = !1, this.#r && (this.#i = fstatSync(this.#e));
		}
	}
	#s() {
		let { size: e, mtimeMs: t } = fstatSync(this.#e), n = e === this.#i.size && t === this.#i.mtimeMs;
		e < this.minSize ? this.#c("truncated") : this.#r && !n && this.#c("changed");
	}
	#c(e) {
		this.#o ??= new HeadraceError("ERR_SOURCE_CHANGED", `${this.#t} was ${e} by another program while ${this.#n} was being put together in it, so nothing was committed. Start again once that program is done, or choose another name.`, { path: this.#n });
	}
}, PartStore = class e {
	partPath;
	#e;
	#t;
	#n;
	#r;
	#i;
	#a;
	#o;
	static async lock(t, n, r) {
		let { path: i } = t, { durable: a } = n;
		isDurable(t, n) && await checkMaySync(t);
		let o = await acquireLock(r.lock, {
			timeout: 0,
			path: i,
			durable: a
		}), s = (n.mode ?? t.stats?.mode ?? 438) & 511 | 384;
		return new e(r, o, s, i);
	}
	constructor(e, t, n, r) {
		this.#r = r, this.partPath = e.part, this.#e = new StateFile(e.state, e.nextState, n), this.#t = t, this.#n = n;
	}
	get handle() {
		return this.#i;
	}
	get statePath() {
		return this.#e.path;
	}
	async reopen(e) {
		let t = await lstat(this.partPath).catch(tolerate("ENOENT"));
		if (!t?.isFile() || t.nlink > 1 || t.size < e) return !1;
		(t.mode & 384) != 384 && await chmod(this.partPath, this.#n).catch(ignore);
		let n = await open(this.partPath, "r+").catch(tolerate("EACCES"));
		return n && this.#c(n), n !== void 0;
	}
	async recreate() {
		this.verify(), this.#a = void 0, this.#i && await closeOwned(this.#i), await this.remove() && await syncFolder$1(dirname(this.partPath)), this.#c(await open(this.partPath, "wx+", this.#n));
	}
	write(e, t) {
		let n = t.length > 0 ? e + t.length : 0, r = Math.max(this.#a.minSize, n);
		return this.#a.runOwnChange(r, () => writeAll(this.handle, t, e));
	}
	truncate(e) {
		return this.#a.runOwnChange(e, () => this.handle.truncate(e));
	}
	verify() {
		let e = this.findForeignChange();
		if (e) throw e;
	}
	findForeignChange() {
		return this.#a?.findForeignChange();
	}
	async save(e) {
		await this.#l(), this.#t.confirm(), this.findForeignChange() && await this.#e.remove(), this.verify(), await this.#e.save(e);
	}
	commit({ path: e, real: t }, n) {
		return inTurn(e, n.signal, async () => {
			let r = {
				...await findTarget(t, n.exists),
				path: e
			};
			return this.#s(refuseSpecial(r), n);
		});
	}
	async #s(e, t) {
		let n = this.partPath;
		if (this.#o) throw this.#o.error;
		this.#t.confirm(), this.verify();
		let r = await open(n, "r+");
		return await seal({
			handle: r,
			path: n
		}, e, t).finally(() => r.close().catch(ignore)), this.#t.confirm(), this.verify(), publish(n, e, t);
	}
	async removeState() {
		await this.#e.remove();
	}
	async remove() {
		this.#t.confirm();
		let e = await this.#e.remove();
		return this.findForeignChange() || await removeIfThere(this.partPath), e;
	}
	async release() {
		this.#i && await closeOwned(this.#i).catch(ignore), await this.#t.release();
	}
	#c(e) {
		this.#i = e, closeIfDropped(this, e), this.#a = new PartWatch(e.fd, this.partPath, this.#r);
	}
	async #l() {
		if (await this.handle.datasync().catch((e) => {
			if (isRefusedSync(e)) throw e;
			this.#o ??= { error: e };
		}), this.#o) throw this.#o.error;
	}
};
function refuseSpecial(e) {
	let { path: t, special: n } = e;
	if (!n) return e;
	let r = `${t} is a device or a pipe, which cannot be put together from parts. Use write().`;
	throw new HeadraceError("ERR_UNSUPPORTED", r, { path: t });
}
var PrefixDigest = class {
	hashedUpTo = 0;
	#e;
	#t;
	#n;
	#r = new AbortController();
	#i;
	#a = Promise.resolve();
	constructor(e, t, n) {
		this.#e = e, this.#t = t, this.#n = n;
	}
	advance(e) {
		e - this.hashedUpTo >= 8388608 && this.#o(e);
	}
	async finish(e, t) {
		return this.#o(e), await unlessAborted(this.#a, t), this.#i?.finish(this.#t);
	}
	async dispose() {
		this.#r.abort(), await this.#i?.dispose(), await settled(this.#a);
	}
	#o(e) {
		this.#i ??= Digest.start(this.#n);
		let t = this.#i;
		if (!t) return;
		let n = {
			path: this.#t,
			start: this.hashedUpTo,
			end: e,
			chunkSize: 262144
		};
		this.hashedUpTo = e, this.#a = this.#a.then(() => {
			let e = handleFeed(this.#e, n).borrow();
			return each(e, this.#r.signal, (e) => t.update(e));
		}), this.#a.catch(ignore);
	}
}, RangeSet = class {
	count = 0;
	#e = [];
	constructor(e = []) {
		for (let [t, n] of e) this.add(t, n);
	}
	get prefix() {
		let [e] = this.#e;
		return e?.[0] === 0 ? e[1] : 0;
	}
	add(e, t) {
		if (e === t) return;
		let n = this.#e, r = this.#t(e), i = [e, t], a = r;
		for (let e = n[a]; e && e[0] <= t; e = n[++a]) i[0] = Math.min(i[0], e[0]), i[1] = Math.max(i[1], e[1]), this.count -= e[1] - e[0];
		n.splice(r, a - r, i), this.count += i[1] - i[0];
	}
	remove(e, t) {
		let n = this.#e, r = this.#t(e + 1), i = [], a = r;
		for (let r = n[a]; r && r[0] < t && e < t; r = n[++a]) r[0] < e && i.push([r[0], e]), r[1] > t && i.push([t, r[1]]), this.count -= Math.min(r[1], t) - Math.max(r[0], e);
		return n.splice(r, a - r, ...i), a > r;
	}
	gaps(e) {
		let t = [], n = 0;
		for (let e of this.#e) e[0] > n && t.push({
			start: n,
			end: e[0]
		}), n = e[1];
		return n < e && t.push({
			start: n,
			end: e
		}), t;
	}
	snapshot() {
		return this.#e.slice();
	}
	#t(e) {
		let t = 0, n = this.#e.length;
		for (; t < n;) {
			let r = t + n >>> 1;
			this.#e[r][1] < e ? t = r + 1 : n = r;
		}
		return t;
	}
};
// src/files/partial/stored-record.ts
function formatRecord(e, t) {
	let n = {
		version: e,
		...t
	};
	return `${JSON.stringify({
		...n,
		checksum: checksumOf(n)
	})}
`;
}
function parseRecord(e, t, n) {
	let { checksum: r, ...i } = Object(ifPossible(() => JSON.parse(t)));
	if (r === checksumOf(i)) {
		if (isCount(i.version) && i.version > e) {
			let t = `${n} has format version ${i.version}, and this release of Headrace reads up to ${e}. Upgrade to go on, or delete that file to start afresh.`;
			throw new HeadraceError("ERR_UNSUPPORTED", t, { path: n });
		}
		return i.version === e ? i : void 0;
	}
}
function storedId(e) {
	return sha256(e);
}
function isCount(e) {
	return Number.isSafeInteger(e) && e >= 0;
}
function isOptionalText(e) {
	return e === void 0 || typeof e == "string";
}
function checksumOf(e) {
	return sha256(JSON.stringify(e));
}
function sha256(e) {
	return crypto().createHash("sha256").update(e).digest("hex");
}
function formatState({ id: e, size: t, ranges: n, validators: r }) {
	let { etag: i, lastModified: a, variant: o } = r;
	return formatRecord(1, {
		id: e,
		size: t ?? null,
		ranges: n,
		etag: i,
		lastModified: a,
		variant: o
	});
}
function parseState(e, t) {
	let { id: n, size: r, ranges: i, etag: a, lastModified: o, variant: s } = parseRecord(1, e, t) ?? {};
	if (!(typeof n == "string" && (r === null || isCount(r)) && areSpans(i, r ?? 1e400) && isOptionalText(a) && isOptionalText(o) && isOptionalText(s))) return;
	let c = {
		etag: a,
		lastModified: o,
		...s && { variant: s }
	};
	return {
		id: n,
		size: r ?? void 0,
		ranges: i,
		validators: c
	};
}
function areSpans(e, t) {
	if (!Array.isArray(e)) return !1;
	let n = 0;
	for (let t of e) {
		let [e, r] = Array.isArray(t) ? t : [];
		if (!isCount(e) || !isCount(r) || e < n || r <= e) return !1;
		n = r;
	}
	return n <= t;
}
// src/files/partial/assembler.ts
var PartialAssembler = class e {
	size;
	validators;
	#e;
	#t;
	#n;
	#r;
	#i;
	#a;
	#o = Promise.resolve();
	#s;
	#c = !1;
	#l;
	static async open(t, n, r) {
		let { size: i, resume: a, partNumber: o = 0 } = r, s = storedId(r.id), c = (e) => e.id === s && e.size === (i ?? e.size), l;
		try {
			l = await PartStore.lock(refuseSpecial(t), n, partNames(t.real, o));
			let r = a ? await reopen(l, c) : void 0;
			return r || await l.recreate(), new e(t, n, l, {
				state: r ?? {
					id: s,
					size: i,
					ranges: [],
					validators: {}
				},
				resume: a,
				isFresh: !r
			});
		} catch (e) {
			throw await l?.release(), withPath(e, t.path);
		}
	}
	constructor(e, t, n, { state: r, resume: i, isFresh: a }) {
		this.size = r.size, this.validators = r.validators, this.#e = e, this.#t = t, this.#n = n, this.#i = new RangeSet(r.ranges), this.#a = new PrefixDigest(n.handle, e.path, t), this.#s = a, this.#r = i ? new Autosave(() => n.save(this.#h(r.id))) : void 0;
	}
	get path() {
		return this.#e.path;
	}
	get bytes() {
		return this.#i.count;
	}
	missing() {
		return this.#i.gaps(this.size ?? 1e400);
	}
	write(e, t) {
		return this.#m(async () => {
			let n = this.bytes, r = e + t.length;
			return this.#s = !1, this.#i.remove(e, r) && await this.#d(e, t.length), await this.#n.write(e, t), this.#i.add(e, r), this.#r?.changed(t.length), this.#a?.advance(this.#i.prefix), this.bytes - n;
		});
	}
	save() {
		return this.#m(async () => this.#r?.flush());
	}
	clear() {
		return this.#m(async () => {
			this.#s || await this.#f(), this.size = void 0, this.validators = {}, this.#s ||= (this.#i = new RangeSet(), await this.#n.recreate(), this.#a = new PrefixDigest(this.#n.handle, this.path, this.#t), !0);
		});
	}
	commit(e, t) {
		return this.#m(async () => {
			let { path: n, bytes: r } = this, i = {
				...this.#t,
				signal: e,
				...t && { integrity: t }
			};
			if (this.#n.verify(), r !== this.size) throw this.#g();
			this.#s = !1, t && await this.#p(), this.#a ??= new PrefixDigest(this.#n.handle, n, i);
			let a = await this.#a.finish(r, e).finally(() => this.#p());
			await this.#n.truncate(r), await this.#r?.pause();
			let o = await this.#n.commit(this.#e, i);
			return this.#c = !0, await this.#n.removeState().catch(ignore), {
				path: o,
				bytes: r,
				...a === void 0 ? {} : { hash: a }
			};
		}, e);
	}
	close() {
		return this.#u(async () => {
			let e = this.#n.findForeignChange();
			if (this.bytes > 0 && !e) return this.#r?.flush();
			if (await this.#n.remove(), this.bytes > 0 && e !== this.#l) throw e;
		});
	}
	discard() {
		return this.#u(() => this.#n.remove());
	}
	#u(e) {
		return this.#m(async () => {
			try {
				await this.#f(), this.#c || await e();
			} finally {
				await this.#n.release();
			}
		});
	}
	async #d(e, t) {
		e < (this.#a?.hashedUpTo ?? 0) && await this.#p(), this.#r?.changed(t), await this.#r?.flush();
	}
	async #f() {
		await Promise.all([this.#r?.pause(), this.#p()]);
	}
	async #p() {
		await this.#a?.dispose(), this.#a = void 0;
	}
	#m(e, t) {
		let n = this.#o.then(e).catch((e) => {
			throw this.#l = e, e === t?.reason ? e : withPath(e, this.path);
		});
		return this.#o = settled(n), n;
	}
	#h(e) {
		return formatState({
			id: e,
			size: this.size,
			ranges: this.#i.snapshot(),
			validators: this.validators
		});
	}
	#g() {
		let { path: e, size: t, bytes: n } = this, r = `${e} has ${n} of its ${t} bytes, so it was not committed. Write the ranges that missing() lists, and commit again.`;
		return new HeadraceError("ERR_INCOMPLETE", r, {
			path: e,
			expected: t,
			actual: n
		});
	}
};
async function reopen(e, t) {
	let n = await readFile(e.statePath, "utf8").catch(tolerate("ENOENT", "EACCES")), r = n === void 0 ? void 0 : parseState(n, e.statePath);
	if (r && t(r)) return await e.reopen(r.ranges.at(-1)?.[1] ?? 0) ? r : void 0;
}
// src/files/partial/partial-file.ts
var OpenPartialFile = class {
	#e;
	#t;
	#n;
	#r = new AbortController();
	#i = /* @__PURE__ */ new Set();
	#a = ignore;
	#o;
	#s;
	constructor(e, t, { onProgress: n, signal: r }) {
		this.#e = e, this.#t = t, this.#n = n && new Meter(n, { total: t }), this.#n?.seek(e.bytes), this.#n?.start(), this.#a = onAbort(r, (e) => {
			this.#a(), this.#r.abort(e), this.close().catch(ignore);
		});
	}
	async writeAt(e, t, n = {}) {
		let r = check.integer("position", e), i = check.signal(n);
		check.supported("writeAt of a partial file", n, ["signal"]);
		let a = typeof t == "string" ? Buffer.from(t) : asBytes(t), o = a ? void 0 : toBytes(toFeed(t, "data")).borrow(), s = async (t) => {
			let n = r;
			if ((r += t.length) > this.#t) throw pastTheEnd(e, this.#t);
			let i = await this.#e.write(n, t);
			this.#n?.add(i);
		};
		try {
			await this.#d(i, (e) => o ? each(o, e, s) : s(a));
		} catch (e) {
			throw await o?.abort(e), e;
		}
	}
	missing() {
		return this.#e.missing();
	}
	async commit(e = {}) {
		let t = check.signal(e);
		check.supported("commit", e, ["signal", "integrity"]);
		let n = e.integrity === void 0 ? void 0 : parseIntegrity(e.integrity), r = Promise.allSettled(this.#i), i;
		this.#u(), this.#o = this.#d(t, async (e) => (await unlessAborted(r, e), this.#e.commit(e, n)));
		try {
			i = await this.#o;
		} catch (e) {
			throw this.#o = void 0, leavesFileOpen(e) || await this[Symbol.asyncDispose]().catch(ignore), e;
		}
		return await this.close(), this.#n?.finish(), i;
	}
	close() {
		return this.#l(() => this.#e.close());
	}
	discard() {
		return this.#c(), this.#l(() => this.#e.discard());
	}
	[Symbol.asyncDispose]() {
		return this.#o || this.#c(), this.close();
	}
	#c() {
		this.#s && this.#i.size === 0 || this.#r.abort(new DOMException("The partial file was closed.", "AbortError"));
	}
	#l(e) {
		return this.#s ??= Promise.allSettled(this.#i).then(e).finally(() => this.#a()), this.#s;
	}
	#u() {
		if (this.#r.signal.throwIfAborted(), !this.#s && !this.#o) return;
		let e = this.#s ? "is closed. Open it again" : "is being committed. Await that";
		throw TypeError(`The partial file for ${this.#e.path} ${e} first.`);
	}
	#d(e, t) {
		this.#u(), e?.throwIfAborted();
		let n = new AbortController(), r = [e, this.#r.signal].map((e) => onAbort(e, (e) => n.abort(e))), i = t(n.signal).catch(async (e) => {
			throw await this.#e.save().catch(ignore), e;
		}).finally(() => {
			for (let e of r) e();
			this.#i.delete(i);
		});
		return this.#i.add(i), i;
	}
};
function leavesFileOpen(e) {
	return e instanceof HeadraceError && ["ERR_INCOMPLETE", "ERR_INTEGRITY"].includes(e.code);
}
function pastTheEnd(e, t) {
	return /* @__PURE__ */ RangeError(`data at position ${e} goes past the end of the file, whose size is ${t}.`);
}
// src/files/partial/open-partial.ts
async function openPartial(e, t) {
	let n = checkPath("path", e), r = checkWriteCall("openPartial", t);
	check.absent("openPartial", t, ["atomic"]);
	let { signal: i, maxBytes: a } = r, o = check.integer("size", t.size), s = t.id === void 0 ? "" : check.string("id", t.id);
	if (o > a) throw tooManyBytes(n, a);
	i?.throwIfAborted();
	let c = await findTarget(n, r.exists), l = new OpenPartialFile(await PartialAssembler.open(c, r, {
		id: s,
		size: o,
		resume: !0
	}), o, r);
	return i?.aborted && await l.close(), i?.throwIfAborted(), l;
}
// src/files/parts/options.ts
function checkPartsOptions(e) {
	check.supported("writeParts", e, [
		"signal",
		"exists",
		"durable",
		"hash"
	]);
	let { key: t, maxItems: n = 1e400, maxPartBytes: r = 1e400, maxParts: i = 1e5 } = e, { compress: a, exists: o = "replace", durable: s, hash: c, signal: l } = e;
	if (check.choice("exists", o, ["replace", "fail"]), a === "zstd" && !hasZstd()) throw zstdUnsupported("-c");
	return {
		key: t === void 0 ? void 0 : check.function("key", t),
		maxItems: check.limit("maxItems", n, 1),
		maxPartBytes: check.limit("maxPartBytes", r, 1),
		maxParts: check.limit("maxParts", i, 1),
		startFormatter: checkRecordFormat(e),
		compress: a === void 0 ? void 0 : checkFormat("compress", a),
		write: checkWriteOptions({
			exists: o,
			durable: s,
			hash: c,
			signal: l
		})
	};
}
const MIN_SIZE = 2097152;
var PartBuffer = class {
	#e = new ByteBuffer();
	#t = [];
	#n = [];
	#r = 0;
	#i = 0;
	#a = [];
	#o = [];
	#s = 0;
	#c = /* @__PURE__ */ new Uint8Array();
	isFull = !1;
	add(e, t) {
		typeof t == "string" ? (e.text === "" && this.#o.push(e), e.text += t, this.#s += t.length, this.#s >= 131072 && this.encodeText()) : t.length > 0 && (this.#l(e, !0), this.#e.add(t), this.#u(e));
	}
	put(e, t, n, r, i) {
		if (!t.put) return !1;
		this.#l(e, !0);
		let a = this.#e, o = t.put(n, r, a.withRoom(16384), a.length);
		return o === REFUSED || e.size + o - a.length > i ? !1 : (a.length = o, this.#u(e), !0);
	}
	fits(e, t, n) {
		if (e.size + 3 * (1 + e.text.length + t.length) <= n) return !0;
		this.#l(e, !1);
		let r = typeof t == "string" ? Buffer.byteLength(e.halfPair + t) : Buffer.byteLength(e.halfPair) + t.length;
		return e.size + r <= n;
	}
	close(e) {
		this.#l(e, !0), e.state = "closed", this.#u(e);
	}
	encodeText() {
		for (let e of this.#o) this.#l(e, !1);
		this.#o = [], this.#s = 0;
	}
	take() {
		this.encodeText();
		let { bytes: e } = this.#e;
		this.#c.length < e.length && (this.#c = new Uint8Array(e.length + MIN_SIZE));
		let t = this.#c, n = this.#a, r = 0;
		for (let e of n) e.cursor = r, r += e.size - e.taken, e.taken = e.size, e.hasRun = !1, e.state === "closed" && (e.state = "taken");
		for (let n = 0, r = 0; n < this.#r; n++) {
			let i = this.#t[n], a = this.#n[n];
			t.set(e.subarray(r, a), i.cursor), i.cursor += a - r, r = a;
		}
		return this.#e.drop(e.length), this.#r = this.#i = 0, this.#a = [], this.isFull = !1, portionsOf(n, t);
	}
	#l(e, t) {
		if (e.text === "" && !(t && e.halfPair)) return;
		let n = e.halfPair + e.text, r = !t && isHighSurrogate(n.charCodeAt(n.length - 1));
		e.text = "", e.halfPair = r ? n.slice(-1) : "", this.#e.addText(r ? n.slice(0, -1) : n), this.#u(e);
	}
	#u(e) {
		let t = this.#e.length;
		e.size += t - this.#i, this.#i = t, (this.#r === 0 || this.#t[this.#r - 1] !== e) && (this.#t[this.#r++] = e), this.#n[this.#r - 1] = t, e.hasRun || this.#a.push(e), e.hasRun = !0;
		let n = Math.min(Math.max(this.#a.length * 65536, MIN_SIZE), 8388608);
		this.isFull = t + this.#r * 16 >= n;
	}
};
function* portionsOf(e, t) {
	let n = 0;
	for (let r of e) yield {
		part: r,
		bytes: t.subarray(n, r.cursor),
		isLast: r.state === "taken"
	}, n = r.cursor;
}
// src/files/parts/part-folder.ts
const NOT_LISTABLE = [
	"ENOENT",
	"ENOTDIR",
	"ELOOP",
	"EACCES",
	"EPERM"
];
var PartFolder = class {
	#e;
	#t;
	#n;
	#r = [];
	#i;
	constructor(e, t) {
		this.#e = e, this.#t = t, this.#n = absolutePath(e.prefix || ".");
	}
	async open() {
		let { exists: e, durable: t, signal: n } = this.#t, { text: r, segments: i } = this.#e;
		this.#r.push(...missingFolders(this.#n).reverse());
		let a = lockPathOf(this.#f(i.join("_")));
		this.#i = await acquireLock(a, {
			timeout: 0,
			path: r,
			durable: t,
			signal: n
		});
		let o = await this.#o();
		if (e === "fail" && o[0]) throw systemError("EEXIST", this.#d(o[0]));
	}
	locate(e) {
		let t = this.#d(e), n = foldersOf(e).filter((e) => this.#c(e)).at(-1), r = this.#l(e);
		if (r?.isDirectory()) throw systemError("EISDIR", t);
		if (r && !r.isFile()) throw systemError("EEXIST", t);
		return {
			target: {
				path: t,
				real: this.#f(e),
				stats: r,
				special: !1
			},
			tempFolder: n === void 0 ? this.#n : this.#f(n)
		};
	}
	async prepare(e) {
		let { durable: t, signal: n } = this.#t, r = new Set(e.map(comparable)), i = (await this.#o()).filter((e) => !r.has(comparable(e)));
		if (i.length > 0) throw this.#u(i);
		let a = new TimeSlice();
		for (let t of new Set(e.flatMap(foldersOf))) a.due() && await nextTurn(), n?.throwIfAborted(), this.#c(t) || await this.#a(t);
		if (t) for (let e of new Set(this.#r.map((e) => dirname(e)))) await syncFolder$1(e);
		this.#i.confirm();
	}
	async close(e) {
		let t = e ? [] : this.#r.toReversed(), n = (e) => e.length > this.#n.length;
		for (let e of t) n(e) && await rmdir(e).catch(ignore);
		await this.#i?.release();
		for (let e of t) n(e) || await rmdir(e).catch(ignore);
	}
	async #a(e) {
		try {
			await mkdir(this.#f(e)), this.#r.push(this.#f(e));
		} catch (t) {
			if (!this.#c(e)) throw withPath(t, this.#d(e));
		}
	}
	async #o() {
		let e = this.#e.matchers(), t = [""];
		for (let n of e) {
			let r = t, i = n === e.at(-1);
			t = [];
			for (let e of r) for (let r of await this.#s(e)) (i ? r.isDirectory() : r.isFile()) || !n.test(r.name) || t.push(e === "" ? r.name : e + sep + r.name);
		}
		return t.sort();
	}
	async #s(e) {
		this.#t.signal?.throwIfAborted();
		let t = this.#f(e), n = await readdir(t, { withFileTypes: !0 }).catch((t) => {
			if (e !== "" && NOT_LISTABLE.includes(codeOf(t) ?? "")) return [];
			throw withPath(t, this.#d(e) || ".");
		}), r = n.map(({ name: e }) => e);
		return await removeStaleTemps(t, r), n.filter(({ name: e }) => !isTempName(e) && !isLockName(e));
	}
	#c(e) {
		let t = this.#l(e);
		if (t && !t.isDirectory()) throw systemError("EEXIST", this.#d(e));
		return t !== void 0;
	}
	#l(e) {
		let t = this.#d(e), n;
		try {
			n = lstatSync(this.#f(e), { throwIfNoEntry: !1 });
		} catch (e) {
			throw withPath(e, t);
		}
		if (!n?.isSymbolicLink()) return n;
		let r = `${t} is a symlink, which could lead a part out of its folder or onto another part. Remove the link, or write to another folder.`;
		throw new HeadraceError("ERR_UNSAFE_PATH", r, { path: t });
	}
	#u(e) {
		let t = this.#d(e[0]), n = `EEXIST: ${e.length === 1 ? t : `${t} and ${e.length - 1} more`} would be left among the new parts of ${this.#e.text}, and be taken for a part of this run, so nothing was written. Delete the old parts, or write to a new folder.`;
		return Object.assign(Error(n), {
			code: "EEXIST",
			path: t
		});
	}
	#d(e) {
		return this.#e.prefix + e;
	}
	#f(e) {
		return this.#n + (this.#n.endsWith(sep) ? e : sep + e);
	}
};
function foldersOf(e) {
	let t = [];
	for (let n = e.indexOf(sep); n >= 0; n = e.indexOf(sep, n + 1)) t.push(e.slice(0, n));
	return t;
}
function comparable(e) {
	return _node_process_default.platform === "darwin" ? e.normalize() : e;
}
var PartWriter = class {
	staged = /* @__PURE__ */ new Map();
	onFailure;
	#e;
	#t;
	#n;
	#r;
	#i;
	#a = new AbortController();
	#o = /* @__PURE__ */ new Map();
	#s = Promise.resolve();
	constructor(e, t, { compress: n, write: r }) {
		this.#e = e, this.#t = t, this.#n = n, this.#r = {
			...r,
			signal: this.#a.signal
		}, this.#i = {
			...this.#r,
			algorithm: void 0,
			mode: 384
		};
	}
	get idle() {
		return this.#s;
	}
	start(e) {
		let { signal: t } = this.#a, n = this.#n ? 2 : 8, r = (e) => descriptorLimit.run(() => this.#c(e), t).catch((e) => {
			t.aborted || this.onFailure?.(e), this.#a.abort(e);
		});
		this.#s = from(e).forEach(r, {
			concurrency: n,
			signal: t
		}), this.#s.catch(ignore);
	}
	stop(e) {
		return this.#a.abort(e), this.#s.catch(ignore);
	}
	async #c({ part: e, bytes: t, isLast: n }) {
		let r = this.#n, i = this.#o.get(e);
		if (!n) return i ??= this.#l(e, r ? this.#i : this.#r), this.#o.set(e, i), i.append(t);
		if (this.#o.delete(e), !r) {
			this.staged.set(e, await (i ?? this.#l(e, this.#r)).finish(t));
			return;
		}
		let a = this.#l(e, this.#r);
		await i?.append(t);
		let o = i?.read() ?? toFeed(t);
		this.staged.set(e, await a.finish(compressFeed(o, r))), await i?.discard();
	}
	#l({ name: e }, t) {
		let { target: n, tempFolder: r } = this.#t.locate(e);
		return this.#e.begin(n, t, r);
	}
};
// src/files/parts/pattern.ts
const PLACEHOLDERS = /\{key\}|\{part\}/g, SEPARATOR = sep === "/" ? /\// : /[/\\]/;
var Pattern = class {
	text;
	prefix;
	segments;
	maxKeyBytes;
	constructor(e, t) {
		checkPlaceholders(e, t);
		let n = e.split(SEPARATOR), r = n.slice(n.findIndex((e) => e.search(PLACEHOLDERS) >= 0)), i = r.join(sep), a = /\{(?!key\}|part\})\w*\}/.exec(i)?.[0];
		if (a) throw badPattern(e, `has ${a}, but only {key} and {part} are filled in`);
		if (/^\.{0,2}$/.test(r.at(-1))) throw badPattern(e, "must end in a file name");
		if (mayEscape(i)) throw badPattern(e, "must not leave its folder after a placeholder");
		this.text = e, this.prefix = e.slice(0, -i.length), this.segments = r.filter((e) => e !== "" && e !== "."), this.maxKeyBytes = Math.min(...this.segments.map(roomForKey));
	}
	nameOf(e, t) {
		if (t === 10 ** 5 && /\{key\}\d*\{part\}|\{part\}\d*\{key\}/.test(this.text)) {
			let e = `The pattern ${this.text} cannot tell more than ${t} parts of a key from those of other keys. Put "-" between {key} and {part}.`;
			throw new HeadraceError("ERR_LIMIT", e, { limit: t });
		}
		return fill(this.segments.join(sep), e, t);
	}
	segmentsWith(e) {
		return this.segments.filter((e) => e.includes("{key}")).map((t) => fill(t, e, 0));
	}
	matchers() {
		return this.segments.map((e) => {
			let t = e.replace(/\{key\}|\{part\}|[$()*+.?[\\\]^{|}]/g, (e) => e === "{key}" ? "[\\p{L}\\p{N}%~].*" : e === "{part}" ? "\\d{5,}" : `\\${e}`);
			return RegExp(`^${t}$`, "su");
		});
	}
};
function fill(e, t, n) {
	let r = String(n).padStart(5, "0");
	return e.replace(PLACEHOLDERS, (e) => e === "{key}" ? t : r);
}
function roomForKey(e) {
	let t = e.split("{key}").length - 1;
	return t === 0 ? 1e400 : Math.floor((250 - byteLength(fill(e, "", 0))) / t);
}
function checkPlaceholders(e, t) {
	let { key: n, maxItems: r, maxPartBytes: i } = t;
	if (!n && e.includes("{key}")) throw badPattern(e, "has {key}, but there is no key option. Pass one, or remove {key}");
	if (n && !e.includes("{key}")) throw badPattern(e, "needs {key}, or all keys would get the same file");
	if ([r, i].some(Number.isFinite) && !e.includes("{part}")) throw badPattern(e, "needs {part}, or all parts would get the same file");
	if (e.search(PLACEHOLDERS) < 0) throw badPattern(e, "has no placeholder. Use {key} with key, or {part} with maxItems or maxPartBytes");
}
function badPattern(e, t) {
	return /* @__PURE__ */ TypeError(`The pattern ${e} ${t}.`);
}
// src/files/parts/key-names.ts
const UNSAFE$1 = /[^\p{L}\p{N}\p{M}_.@-]|\p{Default_Ignorable_Code_Point}|^[^\p{L}\p{N}]|\.$/gu, WINDOWS_DEVICE = /^(?:con|prn|aux|nul|(?:com|lpt)[\d\u00B9\u00B2\u00B3]) *(?:\.|$)/i;
var KeyNames = class {
	#e;
	#t = /* @__PURE__ */ new Set();
	constructor(e) {
		this.#e = e;
	}
	add(e) {
		let t = this.#n(e.replace(UNSAFE$1, percentEncode) || "%empty", e);
		return (this.#e.segmentsWith(t).some((e) => WINDOWS_DEVICE.test(e)) || this.#t.has(fold(t))) && (t = this.#n(e.replace(/./gsu, percentEncode), e)), this.#t.add(fold(t)), t;
	}
	#n(e, t) {
		let { maxKeyBytes: n } = this.#e;
		if (byteLength(e) <= n) return e;
		let r = crypto().createHash("sha256").update(Buffer.from(t, "utf16le")).digest("hex"), i = new Uint8Array(Math.max(n - 32 - 1, 0));
		return `${e.slice(0, new TextEncoder().encodeInto(e, i).read).replace(/%.?$/, "")}~${r.slice(0, 32)}`;
	}
};
function fold(e) {
	return e.normalize("NFD").toLowerCase().toUpperCase().normalize("NFD");
}
function percentEncode(e) {
	let t = e.codePointAt(0);
	return (t >= 55296 && t <= 57343 ? Buffer.from([
		237,
		128 | t >> 6 & 63,
		128 | t & 63
	]) : Buffer.from(e)).toString("hex").toUpperCase().replace(/../g, "%$&");
}
// src/files/parts/part.ts
var Part = class {
	key;
	number;
	name;
	items = 0;
	text = "";
	halfPair = "";
	size = 0;
	taken = 0;
	hasRun = !1;
	cursor = 0;
	state = "open";
	constructor(e, t, n) {
		this.key = e, this.number = t, this.name = n;
	}
}, Splitter = class {
	parts = [];
	#e;
	#t;
	#n;
	#r;
	#i = /* @__PURE__ */ new Map();
	#a;
	#o = 0;
	#s = 0;
	constructor(e, t, n) {
		this.#e = e, this.#t = t, this.#n = n, this.#r = new KeyNames(e);
	}
	add(e) {
		let { key: t, maxItems: n } = this.#t, r = this.#o++, i = t && keyText(t(e, r), r), a = this.#i.get(i);
		if (a && a.part.items < n && this.#c(a.part, e, r)) {
			a.part.items++;
			return;
		}
		let o = a ? this.#d(a) : this.#u(i);
		o.items++, this.#n.add(o, this.#l(e, r));
	}
	end() {
		for (let { part: e } of this.#i.values()) this.#n.close(e);
	}
	#c(e, t, n) {
		let { maxPartBytes: r } = this.#t, i = this.#a;
		if (n >= this.#s) {
			if (this.#n.put(e, i, t, n, r)) return !0;
			this.#s = n + 256;
		}
		let a = i.format(t, n);
		return r < 1e400 && !this.#n.fits(e, a, r) ? !1 : (this.#n.add(e, a), !0);
	}
	#l(e, t) {
		let n = this.#a?.columns, r = this.#t.startFormatter({ columns: n });
		return n || (this.#a = r), r.format(e, t);
	}
	#u(e) {
		let t = e && JSON.parse(JSON.stringify(e)), n = t === void 0 ? "" : this.#r.add(t), r = this.#f(t, n, 0);
		return this.#i.set(t, {
			keyName: n,
			part: r
		}), r;
	}
	#d(e) {
		let { keyName: t, part: n } = e;
		return this.#n.close(n), e.part = this.#f(n.key, t, n.number + 1), e.part;
	}
	#f(e, t, n) {
		let { maxParts: r } = this.#t;
		if (this.parts.length === r) throw new HeadraceError("ERR_LIMIT", `Item ${this.#o} would take ${this.#e.text} past the limit of ${r} parts. Use fewer keys or larger parts, or raise maxParts.`, { limit: r });
		let i = new Part(e, n, this.#e.nameOf(t, n));
		return this.parts.push(i), i;
	}
};
function keyText(e, t) {
	if (typeof e == "string") return e;
	if (Number.isFinite(e) || typeof e == "bigint" || typeof e == "boolean") return `${e}`;
	throw TypeError(`The key of item ${t + 1} is ${describe(e)}, but must be a string, a finite number or a boolean. For items that may lack one, return a name of your own, as in row.country ?? "none".`);
}
// src/files/parts/write-parts.ts
async function writeParts(e, t, n) {
	let r = checkPath("pattern", e), i = checkPartsOptions(n), a = new Pattern(r, n), o = new PartFolder(a, i.write), s = toFeed(t), c = [];
	try {
		return await o.open(), c = await Staging.run(i.write, async (e) => {
			let t = new PartWriter(e, o, i), n = await stageParts(s, a, t, i);
			await o.prepare(n.map(({ name: e }) => e));
			let r = await e.commit(n.map((e) => t.staged.get(e)));
			return n.map((e, t) => resultOf(e, r[t]));
		});
	} catch (e) {
		throw await s.abort(e), e;
	} finally {
		await o.close(c.length > 0);
	}
}
async function stageParts(e, t, n, r) {
	let i = new PartBuffer(), a = new Splitter(t, r, i);
	async function o() {
		await n.idle, n.start(i.take());
	}
	try {
		return await consume(e, r.write.signal, async (t) => {
			onAbort(t, (e) => void n.stop(e)), n.onFailure = (t) => e.onAborted?.(t);
			let r = new TimeSlice();
			for (let t = await e.pull(); t; t = await e.pull()) {
				for (let n = 0; n < t.length && !e.stopped; n++) a.add(t[n]), i.isFull && await o(), r.due() && await nextTurn();
				i.encodeText(), clearBatch(t);
			}
			a.end(), await o(), await n.idle;
		}), a.parts;
	} catch (e) {
		throw await n.stop(e), e;
	}
}
function resultOf({ key: e, number: t, items: n }, r) {
	return Object.assign(r, e === void 0 ? {} : { key: e }, {
		part: t,
		items: n
	});
}
function formatCheckpoint(e) {
	let { id: t, inputs: n, format: r, batchSize: i, items: a, output: o } = e;
	return formatRecord(1, {
		id: t,
		inputs: n,
		format: r,
		batchSize: i,
		items: a,
		output: o
	});
}
async function readCheckpoint(e, t) {
	try {
		let n = await stat(e).catch(tolerate("ENOENT"));
		if (!n) return;
		let r = parseRecord(1, n.isFile() && n.size <= 268435456 ? await readFile(e, "utf8") : "", t);
		if (isCheckpoint(r)) return r;
	} catch (e) {
		throw withPath(e, t);
	}
	let n = `${t} is damaged, or is not a job's checkpoint, so it is not known which items are done. If it was this job's checkpoint, delete it to start again from the first item.`;
	throw new HeadraceError("ERR_PARSE", n, { path: t });
}
function cannotResume(e, t) {
	let n = `The job cannot go on from its checkpoint: ${t}. To start again from the first item, delete ${e}.`;
	return new HeadraceError("ERR_SOURCE_CHANGED", n, { path: e });
}
function isCheckpoint(e) {
	let { id: t, inputs: n, format: r, batchSize: i = 0, items: a, output: o } = Object(e);
	return isOptionalText(t) && Array.isArray(n) && n.every(isInputVersion) && isCount(i) && isCount(a) && (r === void 0 ? o === void 0 : typeof r == "string" && function(e) {
		let { bytes: t, crc32: n, columns: r = [], complete: i = !1 } = Object(e);
		return isCount(t) && isCount(n) && Array.isArray(r) && r.every((e) => typeof e == "string") && typeof i == "boolean";
	}(o));
}
function isInputVersion(e) {
	let { path: t, size: n, modified: r } = Object(e);
	return typeof t == "string" && isCount(n) && Number.isInteger(r);
}
var Checkpointer = class {
	#e;
	#t = performance.now();
	#n = 750;
	#r = 0;
	#i = 1;
	#a = 1;
	constructor(e, t) {
		let n = async () => {
			await e(), this.#t = performance.now();
		};
		this.#e = new Autosave(n, {
			interval: 500,
			onFailure: t
		});
	}
	count(e) {
		this.#e.changed(e), this.#a -= e;
	}
	saveIfOverdue() {
		if (this.#a > 0) return;
		let e = performance.now();
		if (this.#i = e - this.#r < 1 ? Math.min(this.#i * 2, 32) : 1, this.#a = this.#i, this.#r = e, e - this.#t > this.#n) return this.#o(e);
	}
	stop() {
		return this.#e.pause();
	}
	async stopAndSave() {
		await this.stop(), await this.#e.flush().catch(ignore);
	}
	async #o(e) {
		await this.#e.flush(), this.#n = Math.max(750, 10 * (performance.now() - e));
	}
};
// src/files/resumable/job.ts
async function runJob(e, t, n, r) {
	let i = toFeed(e, "source"), { controller: a, signal: o, stopListening: s } = joinSignals([n.signal, ...i.signals]), c;
	try {
		return o.throwIfAborted(), c = await r(a, i.origins), await runItems(i, t, n, c, a);
	} catch (e) {
		throw await i.abort(e), e;
	} finally {
		s(), await c?.release();
	}
}
async function runItems(e, t, { concurrency: n, onError: r, onProgress: i }, a, o) {
	let { resumedItems: s, subject: c } = a, l = s, u = new Checkpointer(async function() {
		c.confirmInputs(), await a.save();
	}, (e) => o.abort(e)), d = i && new Meter(({ bytesPerSecond: e, done: t }) => i({
		items: l,
		resumedItems: s,
		itemsPerSecond: e,
		done: t
	}));
	function f(e) {
		let t = l, n;
		try {
			for (let t = 0; t < e.length; t++, l++) n = a.add(e[t]) ?? n;
		} finally {
			u.count(l - t);
		}
		return d?.add(e.length), u.saveIfOverdue() ?? n;
	}
	try {
		let i = skipDone(e, a, () => d?.start()), p = {
			concurrency: n,
			firstIndex: s,
			onError: r,
			signal: o.signal
		};
		await (a.isComplete ? e.close() : eachResult(i, t, p, f)), await u.stop(), o.signal.throwIfAborted(), a.isComplete || c.confirmInputs();
		let m = await a.commit();
		return d?.finish(), await a.removeCheckpoint(), {
			...m,
			items: l,
			resumedItems: s
		};
	} catch (e) {
		throw await u.stopAndSave(), e;
	}
}
function skipDone(e, t, n) {
	let { resumedItems: r, name: i, subject: a } = t, o = 0;
	function s(e) {
		if (!e) {
			if (o >= r) return null;
			throw cannotResume(i, `${r} items are done, but the source ends after ${o}`);
		}
		o === 0 && a.checkFirstItem(e[0]);
		let t = r - o;
		return (o += e.length) >= r && n(), t > 0 ? e.slice(t) : e;
	}
	let c = () => o > r;
	return relay(e, { pull: () => c() ? e.pull() : after(e.pull(), s) });
}
// src/files/resumable/options.ts
function checkResumeOptions(e, t) {
	let n = check.signal(t), { inputs: r = [], id: i, concurrency: a = 1, onError: o, onProgress: s } = t;
	if (!Array.isArray(r)) throw badType("inputs", "an array of paths", r);
	if (i !== void 0 && check.string("id", i) === "") throw badType("id", "some text", i);
	if (r.length === 0 && i === void 0) throw TypeError(`${e} needs inputs or id, to tell whether a checkpoint is this job's. Pass the files that the source reads, as in inputs: ["orders.csv"], or a name for its items as id.`);
	return {
		inputs: r.map((e, t) => checkPath(`inputs[${t}]`, e)),
		id: i,
		concurrency: check.limit("concurrency", a, 1),
		onError: o === void 0 ? void 0 : check.function("onError", o),
		onProgress: s === void 0 ? void 0 : check.function("onProgress", s),
		signal: n
	};
}
// src/files/resumable/subject.ts
var JobSubject = class e {
	identity;
	#e;
	#t;
	#n;
	static async of({ id: t, inputs: n, format: r }, i) {
		let a = [], o = [], s;
		for (let e of n) {
			let t = checkIsFile(e, await stat(e));
			s ??= await realPathToBe(dirname(i.real));
			let n = await realPathToBe(e);
			a.push(n), o.push(versionOf(relative(s, n).replaceAll(sep, "/"), t));
		}
		let c = {
			id: t === void 0 ? void 0 : storedId(t),
			inputs: o,
			format: r
		};
		return new e(c, a, i.name);
	}
	constructor(e, t, n) {
		this.identity = e, this.#e = t, this.#t = n;
	}
	checkSameAs(e) {
		let t = difference(e, this.identity);
		if (t) throw cannotResume(this.#t, t);
		this.#n = e;
	}
	checkFirstItem(e) {
		let t = Array.isArray(e) ? e.length : void 0, n = this.#n?.batchSize;
		if (this.#n && t !== n) {
			let e = `the first item was ${batchOf(n)}, and is now ${batchOf(t)}`;
			throw cannotResume(this.#t, e);
		}
		this.identity.batchSize = t;
	}
	confirmInputs() {
		for (let [e, t] of this.identity.inputs.entries()) {
			let n = this.#e[e], r = statSync(n, { throwIfNoEntry: !1 });
			if (r && isSameVersion(t, versionOf(t.path, r))) continue;
			let i = `The input ${n} was ${r ? "changed" : "removed"} while the job was running, so the job has stopped. To start again from the first item, delete ${this.#t} if it is there.`;
			throw new HeadraceError("ERR_SOURCE_CHANGED", i, { path: n });
		}
	}
};
function checkIsFile(e, t) {
	if (t.isFile()) return t;
	let n = t.isDirectory() ? "a folder" : "a pipe or a device";
	throw TypeError(`inputs must be files, but ${describe(e)} is ${n}, whose size and time say nothing of its content. List the files, or pass id.`);
}
function versionOf(e, { size: t, mtimeMs: n }) {
	return {
		path: e,
		size: t,
		modified: Math.floor(n)
	};
}
function isSameVersion(e, t) {
	return e.size === t.size && e.modified === t.modified;
}
function difference(e, t) {
	if (e.format !== t.format) return e.format === void 0 ? "it was saved by forEachResumable" : t.format === void 0 ? "it was saved by writeResumable" : `it was saved for the format ${e.format}, not ${t.format}`;
	if (e.id !== t.id) return "it was saved for another id";
	if (e.inputs.length !== t.inputs.length) return `the number of inputs was ${e.inputs.length}, and is now ${t.inputs.length}`;
	for (let [n, r] of e.inputs.entries()) {
		let e = t.inputs[n];
		if (r.path !== e.path) return `it was saved for the input ${r.path}, not ${e.path}`;
		if (!isSameVersion(r, e)) return `the input ${e.path} had ${sizeAndTime(r)}, and now has ${sizeAndTime(e)}`;
	}
}
function sizeAndTime({ size: e, modified: t }) {
	return `${e} bytes from ${new Date(t).toISOString()}`;
}
function batchOf(e) {
	return e === void 0 ? "no batch" : `a batch of ${e}`;
}
// src/files/resumable/for-each-resumable.ts
async function forEachResumable(e, t, n) {
	check.function("fn", t), check.supported("forEachResumable", n, [
		"signal",
		"onError",
		"onProgress"
	]);
	let r = checkPath("checkpoint", n.checkpoint), i = checkResumeOptions("forEachResumable", n);
	return runJob(e, t, i, () => openCounter(r, i));
}
async function openCounter(e, t) {
	let { real: n, stats: r, special: i } = await findTarget(e);
	if (i) throw badType("checkpoint", "the path of a file, and not a device or a pipe", e);
	let a = await JobSubject.of(t, {
		real: n,
		name: e
	});
	await checkMaySync({
		real: n,
		path: e
	});
	let o = await acquireLock(lockPathOf(n), {
		timeout: 0,
		path: e,
		durable: !0
	}), s = new StateFile(n, `${n}.headrace-next`, (r?.mode ?? 438) & 511), c = (t) => Promise.reject(withPath(t, e));
	try {
		let t = await readCheckpoint(n, e);
		t && a.checkSameAs(t), await s.removeTemp().catch(c);
		let r = t?.items ?? 0;
		return {
			name: e,
			subject: a,
			resumedItems: r,
			isComplete: !1,
			add: () => void r++,
			async save() {
				o.confirm(), await s.save(formatCheckpoint({
					...a.identity,
					items: r
				})).catch(c);
			},
			commit: async () => ({}),
			async removeCheckpoint() {
				o.confirm(), await s.remove().catch(c) && await syncFolder$1(dirname(n));
			},
			release: o.release
		};
	} catch (e) {
		throw await o.release(), e;
	}
}
var ResultWriter = class {
	written;
	bytes;
	#e;
	#t;
	#n;
	#r;
	#i = [];
	#a = 0;
	#o = "";
	#s = Promise.resolve();
	constructor(e) {
		let { items: t, output: n } = e.start;
		this.#e = e, this.written = e.start, this.bytes = this.#r = n.bytes, this.#t = t, this.#n = n.crc32;
	}
	add(e) {
		if (e !== void 0 && this.#c(this.#e.formatter.format(e, this.#t)), this.#t++, this.#a + this.#o.length < 131072) return;
		let t = this.#s;
		return this.flush(), settled(t);
	}
	flush() {
		let e = isHighSurrogate(this.#o.charCodeAt(this.#o.length - 1)), t = e ? this.#o.slice(-1) : "";
		e && (this.#o = this.#o.slice(0, -1));
		let n = this.#d(e ? void 0 : {});
		return this.#o = t, n;
	}
	async end() {
		return this.#c(this.#e.formatter.end()), this.#d({ complete: !0 });
	}
	idle() {
		return settled(this.#s);
	}
	#c(e) {
		let { maxBytes: t, path: n } = this.#e;
		t !== 1e400 && (this.#r += byteLength(e), checkSize(this.#r, t, n)), typeof e == "string" ? this.#o += e : e.length > 0 && (this.#l(), this.#u(new Uint8Array(e)));
	}
	#l() {
		this.#o !== "" && this.#u(Buffer.from(this.#o)), this.#o = "";
	}
	#u(e) {
		this.#i.push(e), this.#a += e.length;
	}
	#d(e) {
		let { formatter: t, write: n, onFailure: r } = this.#e;
		this.#l();
		let i = this.#i.length === 1 ? this.#i[0] : joinBytes(this.#i), a = this.#t, { columns: o } = t;
		return this.#i = [], this.#a = 0, this.#s = this.#s.then(async () => {
			i.length > 0 && (await n(this.bytes, i), this.bytes += i.length, this.#n = zlib().crc32(i, this.#n));
			let { bytes: t } = this, r = {
				bytes: t,
				crc32: this.#n,
				columns: t > 0 ? o : void 0
			};
			e && (this.written = {
				items: a,
				output: {
					...r,
					...e
				}
			});
		}), this.#s.catch(r), this.#s;
	}
};
// src/files/resumable/verify-output.ts
async function startsWith(e, t, n, { digest: r, signal: i }) {
	let a = 0, o = 0;
	return await each(handleFeed(e, {
		path: t,
		start: 0,
		end: n.bytes
	}).borrow(), i, (e) => (a += e.length, o = zlib().crc32(e, o), r?.update(e))), a === n.bytes && o === n.crc32;
}
async function findCommitted(e, t, n, r) {
	let i;
	for (let r = 0; r === 0 || t; r++) {
		let t = await lstat(withNumber(e.real, r)).catch(tolerate("ENOENT"));
		if (!t) break;
		t.isFile() && t.size === n.bytes && (i = r);
	}
	if (i === void 0) return;
	let a = withNumber(e.path, i), o = await open(withNumber(e.real, i), "r");
	return await startsWith(o, a, n, r).finally(() => o.close()) ? a : void 0;
}
// src/files/resumable/output-store.ts
const NO_OUTPUT = {
	items: 0,
	output: {
		bytes: 0,
		crc32: 0
	}
};
var OutputStore = class e {
	name;
	subject;
	#e;
	#t;
	#n;
	#r;
	#i;
	#a;
	#o = NO_OUTPUT;
	#s;
	#c = !1;
	#l;
	static async open(t, n, r) {
		let { exists: i } = t.write, a = refuseSpecial(await findTarget(t.path, i === "fail" ? "number" : i)), o = checkpointNames(a.real);
		await refuseOwnInput(o.part, [...t.inputs, ...r]);
		let s = await JobSubject.of(t, {
			real: o.state,
			name: o.state
		}), c = {
			...t.write,
			durable: !0
		}, l = await PartStore.lock(a, c, o), u = new e(t, a, s, l, n);
		try {
			return await u.#u(), u;
		} catch (e) {
			throw await u.release(), u.#h(e);
		}
	}
	constructor(e, t, n, r, i) {
		this.name = r.statePath, this.#e = e, this.#t = t, this.subject = n, this.#n = r, this.#r = i;
	}
	get resumedItems() {
		return this.#o.items;
	}
	get isComplete() {
		return this.#o.output.complete === !0;
	}
	get size() {
		let e = this.#o.output.bytes;
		return {
			bytes: this.#a?.bytes ?? e,
			resumedBytes: e
		};
	}
	add(e) {
		return this.#a.add(e);
	}
	async save() {
		this.#a.written.output.complete || await this.#a.flush().catch(ignore), await this.#m();
	}
	async commit() {
		let { path: e, write: t } = this.#e, n = {
			...t,
			signal: this.#r.signal
		};
		try {
			this.isComplete || await this.#a.end().finally(() => this.#m());
			let t = await this.#i?.finish(e);
			return {
				path: this.#l ?? await this.#n.commit(this.#t, n),
				bytes: this.size.bytes,
				...t === void 0 ? {} : { hash: t }
			};
		} catch (e) {
			throw this.#h(e);
		}
	}
	async removeCheckpoint() {
		await this.#n.removeState().catch((e) => Promise.reject(this.#h(e))), this.#e.write.durable && await syncFolder$1(dirname(this.#t.real));
	}
	async release() {
		await this.#a?.idle(), await this.#i?.dispose(), this.#c && await this.#n.remove().catch(ignore), await this.#n.release();
	}
	async #u() {
		let { path: e, write: t, startFormatter: n } = this.#e;
		this.#i = Digest.start(t);
		let r = await readCheckpoint(this.name, this.name);
		if (r && await this.#d(r), this.#l !== void 0) return;
		await findTarget(e, t.exists), r || (await this.#n.recreate(), this.#c = !0);
		let { bytes: i, columns: a } = this.#o.output;
		this.#a = new ResultWriter({
			path: e,
			maxBytes: t.maxBytes,
			start: this.#o,
			formatter: n({
				columns: a,
				hasRows: i > 0
			}),
			write: (e, t) => this.#p(e, t),
			onFailure: (e) => this.#r.abort(e)
		});
	}
	async #d(e) {
		let { partPath: t } = this.#n;
		this.subject.checkSameAs({
			...e,
			inputs: this.#f(e)
		});
		let n = e.output, r = {
			digest: this.#i,
			signal: this.#r.signal
		};
		if (this.#o = this.#s = {
			items: e.items,
			output: n
		}, await this.#n.reopen(n.bytes)) {
			if (await startsWith(this.#n.handle, t, n, r)) return this.#n.truncate(n.bytes);
		} else if (n.complete) {
			let e = this.#e.write.exists === "number";
			if (this.#l = await findCommitted(this.#t, e, n, r), this.#l !== void 0) return void await removeIfThere(t);
		}
		throw cannotResume(this.name, `${t}, with the results so far, is gone or was changed`);
	}
	#f({ inputs: e, output: t }) {
		if (!t?.complete || existsSync(this.#n.partPath)) return e;
		let n = this.subject.identity.inputs.find(({ path: e }) => e === basename(this.#t.real));
		return e.map((e) => e.path === n?.path ? n : e);
	}
	async #p(e, t) {
		await this.#n.write(e, t).catch((e) => Promise.reject(this.#h(e))), await this.#i?.update(t);
	}
	async #m() {
		let e = this.#a.written, t = this.#s ?? NO_OUTPUT;
		if (e.items !== t.items || e.output.complete !== t.output.complete) {
			try {
				this.#s || await syncFolder$1(dirname(this.#t.real)), await this.#n.save(formatCheckpoint({
					...this.subject.identity,
					...e
				}));
			} catch (e) {
				throw this.#h(e);
			}
			this.#s = e, this.#c = !1;
		}
	}
	#h(e) {
		return e === this.#r.signal.reason ? e : withPath(e, this.#e.path);
	}
};
async function refuseOwnInput(e, t) {
	let n = await stat(e).catch(ignore);
	for (let e of n ? t : []) {
		let t = await stat(e).catch(ignore);
		if (!t || !isSameFile(t, n)) continue;
		let r = `The job reads ${e}, which is also where it would keep its unfinished output. Rename that file, or choose another name for the output.`;
		throw new HeadraceError("ERR_UNSUPPORTED", r, { path: e });
	}
}
// src/files/resumable/write-resumable.ts
async function writeResumable(e, t, n, r) {
	let i = checkPath("path", e);
	check.function("fn", n), checkNoOtherOptions(r);
	let { onProgress: a, format: o, durable: s = !0 } = r;
	a !== void 0 && check.function("onProgress", a);
	let c = checkWriteOptions({
		...r,
		durable: s,
		onProgress: void 0
	}), l = checkResumeOptions("writeResumable", {
		...r,
		onProgress: a && ((e) => a({
			...e,
			...inBytes(e, f)
		}))
	}), u = checkRecordFormat(r), d = {
		...l,
		path: i,
		format: nameOf$1(o),
		startFormatter: u,
		write: c
	}, f;
	return runJob(t, n, l, async (e, t) => f = await OutputStore.open(d, e, t));
}
function checkNoOtherOptions(e) {
	check.supported("writeResumable", e, [
		...WRITE_OPTIONS,
		"onError",
		"start",
		"encoding"
	]), refuseFsOptions(e);
	let { atomic: t, checkpoint: n, compress: r } = e, i = (e, t) => /* @__PURE__ */ TypeError(`${e} is not an option of writeResumable. ${t}`);
	if (t === !1) throw i("atomic: false", "Its file appears only when whole.");
	if (n !== void 0) throw i("checkpoint", "It uses PATH.part.checkpoint.");
	if (r !== void 0) throw i("compress", "Compress the finished file.");
}
function nameOf$1(e) {
	if (typeof e != "object") return e ?? "none";
	let { bom: t, delimiter: n, eol: r, escapeFormulas: i, header: a, nullValue: o } = e.csv, s = JSON.stringify({
		bom: t,
		delimiter: n,
		eol: r,
		escapeFormulas: i,
		header: a,
		nullValue: o
	});
	return s === "{}" ? "csv" : `csv ${s}`;
}
function inBytes({ items: e, resumedItems: t, itemsPerSecond: n }, { size: r }) {
	let i = (r.bytes - r.resumedBytes) / (e - t || 1);
	return {
		bytes: r.bytes,
		bytesPerSecond: n * i
	};
}
// src/files/tree/copy-checks.ts
async function checkCopy(e, { filter: t, exists: n, signal: r }) {
	let i = e[0];
	if (await landsInSource(e, t)) {
		let e = `A copy of ${i.from} to ${i.to} would land inside ${i.from}. Choose another destination, or leave that part out with ignore.`;
		throw unsupported$1(i.to, e);
	}
	for (let t of e) refuseClash(t, n);
	n === "replace" && await refuseLinksOntoTheirTargets(e, r);
}
async function landsInSource(e, t) {
	let n = e.filter(({ stats: e }) => e.isDirectory()), r = new Map(n.map(({ stats: e, relativePath: t }) => [fileId(e), t]));
	if (n.some(({ existing: e }) => e && r.has(fileId(e)))) return !0;
	let { real: i } = e[0];
	for (let e = i; mayAccess("read", e); e = dirname(e)) {
		let n = await stat(e).catch(ignore), a = n && r.get(fileId(n));
		if (a !== void 0) return !isLeftOut(t, [...a.split("/"), ...pathBelow(e, i).split(sep)]);
		if (e === dirname(e)) break;
	}
	return !1;
}
function isLeftOut(e, t) {
	let n = t.filter(Boolean);
	return n.some((t, r) => {
		let i = n.slice(0, r + 1).join("/");
		return e.ignores(i, !0) || !e.reaches(i);
	});
}
function refuseClash({ from: e, to: t, stats: n, existing: r }, i) {
	if (isSpecial(n)) throw unsupported$1(e, `${e} is a socket, a pipe or a device, which cannot be copied. Leave it out with ignore.`);
	if (r) {
		if (r.isSymbolicLink() && !n.isSymbolicLink()) {
			let n = `${t} is a symbolic link, so the copy of ${e} would land somewhere else. Remove the link, or leave it out with ignore.`;
			throw new HeadraceError("ERR_UNSAFE_PATH", n, { path: t });
		}
		if (n.isDirectory() ? !r.isDirectory() : i === "fail") throw systemError("EEXIST", t);
		if (!(n.isDirectory() || i === "number")) {
			if (r.isDirectory()) throw systemError("EISDIR", t);
			if (isSpecial(r)) throw unsupported$1(t, `${t} is a socket, a pipe or a device, so the copy of ${e} would not be kept there. Remove it, or leave it out with ignore.`);
			if (n.isFile() && isSameFile(n, r)) throw unsupported$1(t, `${e} and ${t} are the same file. Leave it out with ignore.`);
		}
	}
}
function isSpecial(e) {
	return !e.isFile() && !e.isDirectory() && !e.isSymbolicLink();
}
async function refuseLinksOntoTheirTargets(e, t) {
	let n = e.filter(({ linkBytes: e }) => e !== void 0), r = n.filter(({ existing: e }) => e !== void 0), i = /* @__PURE__ */ new Set();
	if (r.some(({ existing: e }) => e.isFile())) for (let { from: e } of n) {
		t?.throwIfAborted();
		let n = await stat(e).catch(ignore);
		n && i.add(fileId(n));
	}
	for (let e of r) {
		if (t?.throwIfAborted(), !i.has(fileId(e.existing)) && !await leadsThroughItsDestination(e)) continue;
		let n = `${e.from} is a symbolic link, and its copy would replace ${e.to}, which a link in the source leads to. Leave it out with ignore.`;
		throw unsupported$1(e.to, n);
	}
}
async function leadsThroughItsDestination({ from: e, real: t, existing: n, linkBytes: r }) {
	let i = Buffer.from(r).toString();
	if (n.isSymbolicLink() && await linkText(t) === i) return !1;
	let a = 40;
	async function o(e, t) {
		let r = isAbsolute(t) ? parse(t).root : "", i = r || dirname(e);
		for (let e of t.slice(r.length).split(sep).filter(Boolean)) {
			i += i.endsWith(sep) ? e : sep + e;
			let t = await lstat(i).catch(ignore);
			if (!t) return !1;
			if (isSameFile(t, n)) return !0;
			let r = t.isSymbolicLink() && a-- > 0 ? await linkText(i) : null;
			if (r !== null && await o(i, r)) return !0;
		}
		return !1;
	}
	return await o(e, i) || o(t, i);
}
function unsupported$1(e, t) {
	return new HeadraceError("ERR_UNSUPPORTED", t, { path: e });
}
// src/files/tree/list-items.ts
async function listItems(e, t, n) {
	let { glob: r, ignore: i, exists: a, signal: o } = n, s = new PathFilter(n);
	await s.compile(), o?.throwIfAborted();
	let c = await stat(e), l = await realPathToBe(t), u = {
		relativePath: "",
		from: e,
		to: t,
		real: l,
		stats: c,
		existing: await lstat(l).catch(tolerate("ENOENT"))
	}, d = /* @__PURE__ */ new Set(["."]), f = [u, ...await walk(e, {
		glob: r,
		ignore: i,
		signal: o,
		directories: !0
	}).flatMap(({ relativePath: e, type: t }) => {
		let n = [e];
		for (let t = posix.dirname(e); !d.has(t); t = posix.dirname(t)) d.add(t), n.unshift(t);
		return t === "directory" && d.add(e), n;
	}).map((e) => itemFor(u, e), { concurrency: 8 }).toArray()];
	return await checkCopy(f, {
		filter: s,
		exists: a,
		signal: o
	}), f;
}
async function itemFor(e, t) {
	let n = normalize(t), r = prefixOf(e.from) + n, i = prefixOf(e.to) + n, a = join(e.real, n), [o, s] = await Promise.all([lstat(r), lstat(a).catch(tolerate("ENOENT", "ENOTDIR")).catch((e) => Promise.reject(withPath(e, i)))]);
	return {
		relativePath: t,
		from: r,
		to: i,
		real: a,
		stats: o,
		existing: s,
		linkBytes: o.isSymbolicLink() ? await function(e) {
			return readlink(e, "buffer").catch((t) => {
				throw isNotUtf8Error(t) ? notUtf8(e, `${e} is a symbolic link to a name that`, "Deno cannot copy it, so leave it out with ignore.") : t;
			});
		}(r) : void 0
	};
}
const SUPPORTED = [
	"glob",
	"ignore",
	"exists",
	"durable",
	"hash",
	"onProgress",
	"signal"
];
async function copyTree(e, t, n = {}) {
	let r = checkWriteOptions(n);
	check.supported("copyTree", n, SUPPORTED), refuseCpOptions("copyTree", n);
	let { exists: i, onProgress: a, signal: o } = r, [s, c] = [checkPath("from", e), checkPath("to", t)], l = await listItems(s, c, {
		...n,
		exists: i,
		signal: o
	}), u = l.reduce((e, { stats: t }) => e + (t.isFile() ? t.size : 0), 0), d = a && new Meter(a, { total: u });
	d?.start();
	let f = /* @__PURE__ */ new Map(), p;
	try {
		for (let e of l.filter(({ stats: e }) => e.isDirectory())) {
			o?.throwIfAborted();
			let t = await (e.existing ? makeWritable(e, e.existing) : makeFolder(e, r));
			t !== void 0 && f.set(e.real, t);
		}
		p = await copyContents(l, r, d);
	} catch (e) {
		throw await settled(setModes(f)), e;
	}
	return await setModes(f), r.durable && await syncFolders(l, f), d?.finish(), p;
}
async function makeFolder({ to: e, real: t, stats: n }, { durable: r }) {
	try {
		return await withParents(t, r, () => mkdir(t, n.mode & 511 | 448)), n.mode;
	} catch (t) {
		if (codeOf(t) === "EEXIST") return;
		throw withPath(t, e);
	}
}
async function makeWritable({ real: e, stats: t }, n) {
	let r = 448 & ~n.mode;
	if (r !== 0 && (t.mode & r) === 0) return chmod(e, n.mode & 4095 | 448).then(() => n.mode).catch(() => void 0);
}
async function copyContents(e, t, n) {
	let r = e.filter(({ stats: e }) => e.isFile()), i = Array(r.length);
	await from(r).forEach(async ({ from: e, to: r }, a, o) => {
		let s = n && reportTo(n);
		i[a] = await copyFile(e, r, {
			...t,
			signal: o,
			onProgress: s
		});
	}, {
		concurrency: 8,
		signal: t.signal
	});
	for (let { to: n, real: r, existing: i, linkBytes: a } of e) a !== void 0 && (t.signal?.throwIfAborted(), await placeLink(a, {
		path: n,
		real: r,
		stats: i,
		special: !1
	}, t));
	return i;
}
async function syncFolders(e, t) {
	let n = e.filter(({ stats: e }) => !e.isFile()), r = /* @__PURE__ */ new Set([...n.map(({ real: e }) => dirname(e)), ...t.keys()]);
	for (let e of r) await syncFolder$1(e);
}
async function setModes(e) {
	for (let [t, n] of [...e].reverse()) await chmod(t, n & 4095).catch(unlessUnsupported);
}
// src/files/write-at.ts
async function writeAt(e, t, n, r = {}) {
	let i = checkPath("path", e);
	check.integer("position", t);
	let a = checkWriteCall("writeAt", r);
	return check.absent("writeAt", r, ["exists", "atomic"]), writeData(i, n, a, { position: t });
}
// src/http/download/identity.ts
const SIGNING_PARAMETER = /^(x-amz-.*|x-goog-.*|awsaccesskeyid|googleaccessid|expires|policy|key-pair-id|s[eptv]|sk[est])$/i, SIGNATURE = /^(x-amz-signature|x-goog-signature|signature|sig)$/i;
var RangeScheduler = class {
	#e;
	#t = /* @__PURE__ */ new Set();
	constructor(e) {
		this.#e = e;
	}
	claim() {
		let e = this.#e.shift() ?? this.#n();
		return e && this.#t.add(e), e;
	}
	release(e) {
		this.#t.delete(e), e.start >= e.end || (this.#e.push(e), this.#e.sort((e, t) => e.start - t.start));
	}
	extend(e) {
		let t = this.#e.findIndex(({ start: t }) => t === e.end);
		return t >= 0 && (e.end = this.#e.splice(t, 1)[0].end), t >= 0;
	}
	setSize(e) {
		for (let t of [...this.#e, ...this.#t]) t.end = Math.min(t.end, e);
		this.#e = this.#e.filter(({ start: e, end: t }) => e < t);
	}
	#n() {
		let e = ({ start: e, end: t }) => t - e, [t] = [...this.#t].sort((t, n) => e(n) - e(t));
		if (!t || e(t) < 524288 || t.end === 1e400) return;
		let { end: n } = t;
		return t.end -= Math.floor(e(t) / 2), {
			start: t.end,
			end: n
		};
	}
};
// src/http/download/variant.ts
const RESERVED_HEADERS = [
	"accept-encoding",
	"range",
	"if-range"
];
function variantOf(e, t) {
	let n = [...new Set(e)].filter((e) => !RESERVED_HEADERS.includes(e)).sort();
	if (n.length === 0) return;
	let r = crypto().createHash("sha256").update(JSON.stringify(headersSent(n, t)));
	return `${n.join()} ${r.digest("hex")}`;
}
function isSameVariant(e, t, n) {
	return e === void 0 ? headersSent(t, n).length === 0 : e === variantOf(e.slice(0, e.lastIndexOf(" ")).split(","), n);
}
function headersSent(e, { url: t, headers: n }) {
	let { username: r, password: i } = t, a = r || i ? { authorization: `${r}:${i}` } : void 0;
	return Object.entries({
		...a,
		...n
	}).filter(([t]) => !RESERVED_HEADERS.includes(t) && (e.includes(t) || e.includes("*"))).sort(([e], [t]) => e < t ? -1 : 1);
}
async function writeRange({ body: e, end: t }, n, r, i) {
	let a = new Notifier(), o = Math.max(Math.min(1048576, t - n.start), 1), s = Buffer.allocUnsafeSlow(o), c = Buffer.allocUnsafeSlow(o), l = 0, u, d;
	async function f() {
		try {
			for (; l > 0;) {
				let e = i(n.start - l, s.subarray(0, l));
				[s, c] = [c, s], l = 0, a.notify(), await e;
			}
		} catch (t) {
			d ??= { error: t }, e.abort(t), a.notify();
		}
		u = void 0;
	}
	function p(e) {
		for (; n.start + e.length >= n.end && n.end < t && r.extend(n););
		let i = Math.min(e.length, n.end - n.start, o - l);
		return s.set(e.subarray(0, i), l), l += i, n.start += i, e.subarray(i);
	}
	try {
		for (let r = await e.pull(); r; r = await e.pull()) {
			for (let e of r) for (let t = p(e); t.length > 0 && n.start < n.end;) {
				if (u ? await a.wait(void 0) : d || (u = f()), d) throw d.error;
				t = p(t);
			}
			if (l > 0 && !d && (u ??= f()), n.start === n.end && n.end < t) break;
		}
	} catch (e) {
		await u, d ??= { error: e };
	}
	if (await u, await e.abort(void 0), d) throw d.error;
}
// src/http/download/attempt.ts
var Attempt = class {
	progressed = !1;
	#e;
	#t;
	#n = new AbortController();
	#r = /* @__PURE__ */ new Set();
	#i = 0;
	constructor(e) {
		this.#e = e;
		let { bytes: t } = e.file, n = e.file.missing();
		this.#t = new RangeScheduler(n.length > 0 ? n : [{
			start: t - 1,
			end: t
		}]);
	}
	async run(e) {
		let t = onAbort(e, (e) => this.#n.abort(e));
		this.#a(1);
		for (let e of this.#r) await e;
		t(), this.#n.signal.throwIfAborted();
	}
	#a(e) {
		let t = [];
		for (; this.#i < e;) {
			let e = this.#t.claim();
			if (!e) break;
			t.push(e), this.#i++;
		}
		for (let e of t) {
			let t = this.#o(e).catch((e) => this.#n.abort(e));
			this.#r.add(t), t.then(() => this.#r.delete(t));
		}
	}
	async #o(e) {
		let t = this.#e, { retries: n } = t.resource, { signal: r } = this.#n;
		for (let i = e; i; i = this.#t.claim()) {
			let { start: e } = i;
			try {
				await this.#s(i, r), this.#t.release(i), n.reset();
			} catch (a) {
				r.throwIfAborted(), this.#t.release(i), this.progressed = i.start > e;
				let o = !this.progressed && isStatusError(a), s = a instanceof RetryableFailure && !a.needsRestart;
				if (this.#i === 1 || !(s || o)) throw a;
				if (s && this.progressed) {
					await n.backOff(a, {
						progressed: !0,
						bytes: t.file.bytes
					}, r);
					continue;
				}
				o && (t.connections = this.#i - 1);
				break;
			}
		}
		this.#i--;
	}
	async #s(e, t) {
		let { resource: n, file: r, connections: i, resumedBytes: a } = this.#e, { settings: o } = n, { meter: s } = o, c = n.validators === void 0 && i === 1, l = e.end === n.size ? 1e400 : e.end, u = await n.open(c ? void 0 : [e.start, l], t);
		if (a > 0 && !isSameVariant(r.validators.variant, n.vary, o)) throw await u.body.abort(void 0), n.changedFailure();
		if (this.#e.responses++, this.#c(), s && (s.total = n.total), u.ranged && n.resumable && this.#a(this.#e.connections), await writeRange(u, e, this.#t, async (e, t) => {
			let n = await r.write(e, t);
			s?.add(n);
		}), u.end === 1e400) n.size = e.start, this.#c();
		else if (e.start < e.end && !n.resumable) throw new RetryableFailure(n.wrongRangeError());
	}
	#c() {
		let { resource: e, file: t } = this.#e, n = t.validators.variant ?? variantOf(e.vary, e.settings);
		t.size = e.size, t.validators = {
			...e.validators,
			variant: n
		}, e.size !== void 0 && this.#t.setSize(e.size);
	}
};
function isStatusError(e) {
	let t = e instanceof RetryableFailure ? e.error : e;
	return t instanceof HeadraceError && t.code === "ERR_HTTP_STATUS";
}
// src/http/download/transfer.ts
var Transfer = class {
	#e;
	constructor(e, t, n) {
		this.#e = {
			resource: e,
			file: t,
			connections: n,
			responses: 0,
			resumedBytes: t.bytes
		}, t.bytes > 0 && e.expectVersion(t.validators, t.size);
	}
	get resumedBytes() {
		return this.#e.resumedBytes;
	}
	get isResumable() {
		let { resource: e, file: t } = this.#e, n = t.size === void 0 && t.bytes === e.settings.maxBytes;
		return t.bytes > 0 && e.resumable && !n;
	}
	async run(e) {
		let { resource: t, file: n } = this.#e, { maxBytes: r, meter: i } = t.settings;
		if (n.bytes > 0 && !this.isResumable && await this.#r(), (n.size ?? 0) > r) throw tooManyBytes(n.path, r);
		i?.seek(n.bytes), i?.start();
		for (let t = !0;; t = !1) {
			await this.#n(e);
			try {
				return await n.commit(e);
			} catch (n) {
				if (!(n instanceof HeadraceError && n.code === "ERR_INTEGRITY") || n === e.reason) throw n;
				let r = t && this.#t;
				if (await this.#r(), !r) throw n;
				this.#e.connections = 1;
			}
		}
	}
	get #t() {
		let { resource: e, responses: t } = this.#e;
		return this.resumedBytes > 0 || t > 1 && !e.hasStrongValidator;
	}
	async #n(e) {
		let { resource: t, file: n } = this.#e;
		for (;;) {
			n.bytes === 0 && await this.#r();
			let { servesRanges: r } = t, i = new Attempt(this.#e);
			try {
				return await i.run(e);
			} catch (a) {
				if (e.throwIfAborted(), !(a instanceof RetryableFailure)) throw a;
				if (a.needsRestart || n.bytes > 0 && !t.resumable) {
					let n = this.resumedBytes > 0 || r && !t.servesRanges;
					if (await this.#r(), n && a.needsRestart) continue;
					this.#e.connections = 1, await t.backOffToRestart(a, e);
				} else {
					let { progressed: r } = i;
					await t.retries.backOff(a, {
						progressed: r,
						bytes: n.bytes
					}, e);
				}
			}
		}
	}
	async #r() {
		let e = this.#e;
		e.resource.expectVersion(), e.responses = 0, e.resource.settings.meter?.seek(0), e.resumedBytes = 0, await e.file.clear();
	}
};
// src/http/download/transport/early-response.ts
function keepEarlyResponse(e) {
	e.once("socket", (t) => {
		let { _write: n, _writev: r } = t, i = (n) => (r) => {
			if (r?.code !== "EPIPE" && r?.code !== "ECONNRESET") return n(r);
			t.prependOnceListener("end", () => e.emit("error", r));
		};
		t._write = (e, r, a) => n.call(t, e, r, i(a)), r && (t._writev = (e, n) => r.call(t, e, i(n))), e.once("close", () => Object.assign(t, {
			_write: n,
			_writev: r
		}));
	});
}
// src/http/download/transport/request-body.ts
const MAX_WRITE = 65536;
function encodeBody(e, t) {
	if (e instanceof Feed) return {
		feed: e,
		headers: { ..."content-length" in t ? void 0 : { "transfer-encoding": "chunked" } }
	};
	if (typeof e == "string") return encodeParts([Buffer.from(e)], {});
	if (is.bytes(e) || is.blob(e)) return encodeParts([e], {});
	let n = `----headrace-${crypto().randomUUID()}`, r = t["content-type"] ?? `multipart/form-data; boundary=${n}`;
	return encodeParts(formParts(e, n), { "content-type": r });
}
function encodeParts(e, t) {
	let n = e.reduce((e, t) => e + (is.bytes(t) ? t.length : t.size), 0);
	return {
		feed: toFeed(concat(...e)),
		headers: {
			...t,
			"content-length": String(n)
		}
	};
}
function formParts(e, t) {
	let n = (e) => e.replace(/\r\n?|\n/g, "\r\n"), r = (e) => `"${e.replace(/["\r\n]/g, encodeURIComponent)}"`, i = [];
	return e.forEach((e, a) => {
		let o = `--${t}\r
Content-Disposition: form-data; name=${r(n(a))}`;
		if (typeof e == "string") i.push(`${o}\r
\r
${n(e)}\r
`);
		else {
			let t = e.type || "application/octet-stream";
			i.push(`${o}; filename=${r(e.name)}\r
Content-Type: ${t}\r
\r
`), i.push(e, "\r\n");
		}
	}), i.push(`--${t}--\r
`), i.map((e) => typeof e == "string" ? Buffer.from(e) : e);
}
async function sendBody(e, t, n) {
	let r = new Notifier();
	e.once("close", () => {
		t.abort(void 0), r.notify();
	});
	try {
		for await (let i of batchesOf(t)) for (let t of i) for (let i = 0; i < t.length && !e.destroyed; i += MAX_WRITE) e.write(t.subarray(i, i + MAX_WRITE), r.notify), await r.wait(void 0), n();
		if (e.destroyed) return;
		e.end(r.notify), await r.wait(void 0);
	} catch (t) {
		e.destroy(t);
	}
}
function responseBody(e, t, { closed: n, sent: r }) {
	let i = new ChunkQueue(() => t.resume());
	function a(e) {
		let n = e.length === e.buffer.byteLength, r = i.bytes + e.length >= 524288;
		i.push(n ? new Uint8Array(e.buffer) : new Uint8Array(e), !r), r && t.pause();
	}
	function o(e) {
		t.off("data", a);
		for (let e = t.read(); e; e = t.read()) a(e);
		i.fail(e);
	}
	t.on("data", a).on("error", o);
	let s = t.statusCode < 300;
	return t.on("end", () => r && s ? r.then(i.end) : i.end()), e.on("error", (e) => t.complete || o(e)), new Feed({
		owned: !0,
		pull: i.pull,
		interrupt: i.end,
		release() {
			return t.readableEnded && e.writableEnded || e.destroy(), withinGrace(r ? Promise.all([n, r]) : n);
		}
	});
}
// src/http/download/transport/node-transport.ts
async function nodeTransport({ url: e, method: t, headers: n, body: r }, i, a) {
	let o = e.protocol === "https:" ? _node_process_default.getBuiltinModule("node:https") : _node_process_default.getBuiltinModule("node:http"), s = r === void 0 ? void 0 : encodeBody(r, n), c = o.request(e, {
		method: t,
		headers: {
			...n,
			...s?.headers
		}
	}), l = new Promise((e) => c.once("close", e));
	s && keepEarlyResponse(c);
	let u = s ? sendBody(c, s.feed, a) : void c.end(), d = deferred();
	c.on("error", d.reject), c.once("close", () => d.reject(/* @__PURE__ */ Error("the connection closed without a response"))), c.once("response", (e) => {
		d.resolve({
			status: e.statusCode,
			header: (t) => e.headers[t]?.toString() ?? null,
			body: responseBody(c, e, {
				closed: l,
				sent: u
			})
		});
	});
	try {
		return await unlessAborted(d.promise, i);
	} catch (e) {
		throw c.destroy(), await withinGrace(Promise.all([l, u])), e;
	}
}
function nodePlatform({ reusesBuffers: e }) {
	let t = !isDeno && !isBun && !_node_process_default.getBuiltinModule("node:util").types.isProxy(globalThis.fetch);
	return {
		decoders: {
			deflate: zlibEngine,
			brotli
		},
		transport: t ? nodeTransport : void 0,
		readBody: e && isDeno ? readIntoOneBuffer : void 0
	};
}
async function* brotli(e) {
	yield* decodeWith(zlib().createBrotliDecompress({ chunkSize: OUTPUT_CHUNK }), e), await e.expectEnd();
}
function readIntoOneBuffer(e) {
	let t;
	try {
		t = e.getReader({ mode: "byob" });
	} catch {
		return;
	}
	let n = /* @__PURE__ */ new ArrayBuffer(524288), r;
	return new Feed({
		async pull() {
			let { done: e, value: r } = await t.read(new Uint8Array(n));
			return e ? null : (n = r.buffer, [r]);
		},
		interrupt(e) {
			r = t.cancel(e).catch(ignore);
		},
		release: () => r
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
async function download(e, t, n = {}) {
	let r = checkPath("path", t), i = checkWriteOptions(n), { connections: a = 1, resume: o = !0 } = n;
	check.integer("connections", a, 1), check.boolean("resume", o);
	let s = nodePlatform({ reusesBuffers: !0 }), c = checkFetchOptions({
		name: "download",
		alsoSupports: FILE_OPTIONS$1,
		platform: s
	}, e, n);
	try {
		return await save(r, c, i, {
			connections: a,
			resume: o && c.method === "GET"
		});
	} finally {
		c.body instanceof Feed && await c.body.abort(void 0);
	}
}
async function save(e, t, n, { connections: r, resume: i }) {
	let { signal: a = new AbortController().signal } = t;
	a.throwIfAborted();
	let o = await findTarget(e, n.exists);
	if (isInPlace(o, n)) return saveInPlace(e, t, n);
	let s = await openPartFile(o, n, {
		id: function(e) {
			let t = [...e.searchParams], n = t.some(([e]) => SIGNATURE.test(e)), r = t.filter(([e]) => !(n && (SIGNATURE.test(e) || SIGNING_PARAMETER.test(e))));
			return `${e.origin}${e.pathname}?${new URLSearchParams(r)}`;
		}(t.url),
		resume: i
	}), c = new RemoteResource(t, {
		canRestart: !0,
		checksDigest: n.integrity !== void 0
	}), l = new Transfer(c, s, r), u;
	try {
		u = await l.run(a);
	} catch (e) {
		throw await (i && l.isResumable ? s.close() : s.discard()).catch(ignore), e;
	}
	return await s.close(), t.meter?.finish(), {
		...u,
		url: c.url,
		resumedBytes: l.resumedBytes
	};
}
async function saveInPlace(e, t, n) {
	let r = new RemoteResource(t), i = resourceFeed(r), a = [await i.pull()], o = relay(i, {
		owned: !1,
		pull: () => a.pop() ?? i.pull()
	});
	return {
		...await writeData(e, flowOf(o), n),
		url: r.url,
		resumedBytes: 0
	};
}
async function openPartFile(e, t, n) {
	for (let r = 0;; r++) try {
		return await PartialAssembler.open(e, t, {
			...n,
			partNumber: r
		});
	} catch (e) {
		if (!(e instanceof HeadraceError && e.code === "ERR_LOCKED") || t.exists !== "number") throw e;
	}
}
// src/http/download/fetch-stream.ts
function fetchStream(e, t = {}) {
	return fetchStreamOn(nodePlatform({ reusesBuffers: !1 }), e, t);
}
// src/http/server-request.ts
function headOf(e) {
	if (typeof e?.method != "string" || !e.headers) throw badType("request", "a Request or an IncomingMessage", e);
	let { method: t, headers: n } = e;
	return typeof n.get == "function" ? {
		method: t,
		header: (e) => n.get(e) ?? void 0
	} : {
		method: t,
		header: (e) => n[e]?.toString()
	};
}
function chunkSizeFor(e, t, n = !1) {
	let r = (e - 6291456) / (t + 20) * 4;
	if (r <= 65536) return 65536;
	let i = 2 ** Math.floor(Math.log2(r));
	return Math.min(i, n ? 4194304 : 1048576);
}
// src/http/serve/content-headers.ts
let mimeTypes;
async function contentType(...e) {
	mimeTypes ??= import("mime");
	let { default: t } = await mimeTypes, n = e.map((e) => t.getType(extname(e))).find(Boolean);
	return n ? n.startsWith("text/") ? `${n}; charset=utf-8` : n : "application/octet-stream";
}
// src/http/serve/file-response-options.ts
function checkFileResponseOptions(e) {
	let t = check.signal(e);
	check.supported("fileResponse", e, ["signal", "bytesPerSecond"]);
	let { root: n, dotfiles: r = !1, downloadName: i, headers: a, bytesPerSecond: o = 1e400 } = e;
	return {
		root: n === void 0 ? void 0 : checkPath("root", n),
		dotfiles: check.boolean("dotfiles", r),
		downloadName: i === void 0 ? void 0 : check.string("downloadName", i),
		headers: function(e) {
			try {
				return new Headers(e);
			} catch (e) {
				throw TypeError("headers must hold valid HTTP header names and values.", { cause: e });
			}
		}(a),
		bytesPerSecond: check.positive("bytesPerSecond", o),
		signal: t
	};
}
const FLAGS = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0), CONTENT_STATS = ["size", "mtimeMs"], VERSION_STATS = [
	"ino",
	"size",
	"mtimeNs",
	"ctimeNs"
];
var FileVersion = class e {
	path;
	size;
	#e;
	#t;
	#n;
	#r;
	#i = !1;
	static async open(t) {
		if (!(await stat(t.real)).isFile()) return;
		let n = await open(t.real, FLAGS), r;
		try {
			let i = await n.stat({ bigint: !0 });
			return i.isFile() && (r = new e(t, i, n)), r;
		} finally {
			r || await n.close();
		}
	}
	constructor({ path: e, real: t }, n, r) {
		this.path = e, this.size = Number(n.size), this.#e = t, this.#t = n, this.#n = r, closeIfDropped(this, r);
	}
	validators() {
		let e = VERSION_STATS.map((e) => this.#t[e]).join();
		return {
			etag: `"${crypto().createHash("sha256").update(e).digest("base64url").slice(0, 22)}"`,
			lastModified: new Date(Math.min(Number(this.#t.mtimeMs), Date.now())).toUTCString()
		};
	}
	async read(e) {
		let t = [];
		for await (let n of this.#o(e)) t.push(...n);
		return joinBytes(t);
	}
	feed(e, t) {
		this.#i = !0;
		let n = setTimeout(() => this.#a().catch(ignore), 2e3).unref(), r = this.#o(e, () => i.borrowed), i = new Feed({
			get owned() {
				return !i.borrowed;
			},
			size: e.end - e.start,
			origin: this.#e,
			signal: t,
			async pull() {
				return clearTimeout(n), (await r.next()).value ?? null;
			},
			release: async () => {
				clearTimeout(n), await r.return(void 0).finally(() => this.#a());
			}
		});
		return i;
	}
	async dispose() {
		this.#i || await this.#a();
	}
	async #a() {
		this.#n && (this.#r = closeOwned(this.#n)), this.#n = void 0, await this.#r;
	}
	async *#o(e, t = () => !1) {
		let n = this.#n ?? await this.#s(), r = e.end - e.start, i = performance.now(), a = 0, o = () => chunkSizeFor(a, performance.now() - i, t()), s = handleFeed(n, {
			...e,
			path: this.path,
			chunkSize: o
		});
		t() && s.borrow();
		try {
			for await (let e of batchesOf(s)) {
				for (let t of e) a += t.length;
				a === r && await this.#c(n, CONTENT_STATS), yield e;
			}
		} finally {
			await s.close();
		}
	}
	async #s() {
		return await this.#r, this.#n = await open(this.#e, FLAGS).catch((e) => {
			throw codeOf(e) === "ENOENT" ? changed(this.path, e) : withPath(e, this.path);
		}), closeIfDropped(this, this.#n), await this.#c(this.#n, VERSION_STATS), this.#n;
	}
	async #c(e, t) {
		let n = await e.stat({ bigint: !0 });
		if (t.some((e) => n[e] !== this.#t[e])) throw changed(this.path);
	}
};
function changed(e, t) {
	return new HeadraceError("ERR_SOURCE_CHANGED", `${e} changed while it was being served. Replace served files whole, as write() does, and serve one that grows with read().`, {
		path: e,
		cause: t
	});
}
// src/http/serve/locate.ts
async function locate(e, t, n) {
	let r = typeof e == "string" ? pathOfUrl(e) : await relativeToRoot(t, e);
	if (mayEscape(r) || /(^|[/\\])$/.test(r) || !n && segmentsOf(r).some(isHidden)) return;
	let i = pathIn(t, r), [a, o] = await Promise.all([realpath(t), realFile(i)]);
	return pathBelow(a, o) ? {
		path: i,
		real: o
	} : void 0;
}
async function realFile(e, t = 10) {
	try {
		return await realpath(e);
	} catch (n) {
		if (codeOf(n) !== "ENOENT" || t === 0) throw n;
		return await stat(e), realFile(e, t - 1);
	}
}
async function relativeToRoot(e, t) {
	let n = checkPath("path", t);
	return pathBelow(e, n) || relative(await realpath(e), await realFile(n));
}
function pathOfUrl(e) {
	let t = e.replace(/^https?:\/\/[^/?]*/i, "").split("?", 1)[0];
	try {
		return decodeURIComponent(t);
	} catch {
		return t;
	}
}
function isHidden(e) {
	return e.startsWith(".") && e !== ".well-known";
}
// src/http/serve/outgoing.ts
const fileBodies = /* @__PURE__ */ new WeakSet();
function toOutgoing(e) {
	return typeof e == "object" && e && "ok" in e && "status" in e ? fromResponse(e) : fromData(e);
}
function fromResponse(e) {
	if (e.bodyUsed) throw TypeError("This body has been consumed. A body is read once.");
	let { status: t, statusText: n, headers: r } = e, i = headersToDrop(e);
	return {
		feed: toBytes(toFeed(e.body ?? [], "body")),
		status: t,
		isFileBody: e.body !== null && fileBodies.has(e.body),
		setHead(e) {
			e.statusCode = t, n && !isHttp2(e) && (e.statusMessage = n);
			for (let [t, n] of r) t === "set-cookie" || t === "vary" ? e.appendHeader(t, n) : i.includes(t) || e.setHeader(t, n);
		},
		checkHead(e) {
			let n = outgoingStatus(e);
			if (t !== 200 && t !== n) {
				let e = `The Response has status ${t}, but ${n} has been sent. ${ADVICE}`;
				throw new HeadraceError("ERR_HTTP_STATUS", e, { status: t });
			}
			let a = i.includes("content-encoding") ? null : r.get("content-encoding");
			if (a && a !== (outgoingHeader(e, "content-encoding") ?? "identity")) throw TypeError(`The Response has Content-Encoding ${a}, which the headers sent do not name. ${ADVICE}`);
		}
	};
}
const ADVICE = "Call send without writeHead() or flushHeaders() before it.";
function headersToDrop({ url: e, headers: t }) {
	if (!e) return [];
	let n = t.get("connection")?.toLowerCase().split(",") ?? [], r = [
		"connection",
		"keep-alive",
		"te",
		"trailer",
		"transfer-encoding",
		"upgrade"
	];
	return !/^(?:identity)?$/i.test(t.get("content-encoding") ?? "") && codingsLeftByFetch(t).length === 0 && r.push("content-encoding", "content-length"), [...r, ...n.map((e) => e.trim())];
}
function fromData(e) {
	let t = toBytes(toFeed(e, "body")), n = is.blob(e) ? e : void 0, r = typeof e == "string", i = r ? Buffer.byteLength(e) : n?.size ?? asBytes(e)?.length, a = n?.type || (r ? "text/plain; charset=utf-8" : "application/octet-stream");
	return {
		feed: t,
		setHead(e) {
			e.statusCode !== 204 && e.statusCode !== 304 && (e.hasHeader("content-type") || e.setHeader("content-type", a), i !== void 0 && e.setHeader("content-length", i));
		}
	};
}
// src/http/serve/preconditions.ts
function failedPrecondition({ method: e, header: t }, { etag: n, lastModified: r }) {
	let i = parseDate(r), a = t("if-match");
	if (a === void 0 ? i > parseDate(t("if-unmodified-since")) : !listsTag(a, (e) => isStrongMatch(e, n))) return 412;
	let o = e === "GET" || e === "HEAD", s = t("if-none-match");
	if (s === void 0 ? o && i <= parseDate(t("if-modified-since")) : listsTag(s, (e) => withoutWeakPrefix(e) === withoutWeakPrefix(n))) return o ? 304 : 412;
}
function listsTag(e, t) {
	return e === "*" || (e.match(/(?:W\/)?"[^"]*"/g) ?? []).some(t);
}
function isStrongMatch(e, t) {
	return e === t && e.startsWith("\"");
}
function withoutWeakPrefix(e) {
	return e.replace(/^W\//, "");
}
const DATE_WITH_ZONE = /^[A-Z][a-z]+, \d\d[ -][A-Z][a-z]{2}[ -]\d\d(\d\d)? \d\d:\d\d:\d\d GMT$/, ASCTIME_DATE = /^[A-Z][a-z]{2} [A-Z][a-z]{2} [ \d]\d \d\d:\d\d:\d\d \d{4}$/;
function parseDate(e = "") {
	return DATE_WITH_ZONE.test(e) ? Date.parse(e) : ASCTIME_DATE.test(e) ? Date.parse(`${e} GMT`) : NaN;
}
// src/http/serve/requested-range.ts
function requestedRange(e, t) {
	if (t === 0 || !/^bytes=/i.test(e)) return;
	let n = e.slice(6).split(","), r = [];
	for (let e of n.map((e) => e.trim()).filter(Boolean)) {
		let n = parseSpec(e, t);
		if (n === void 0) return;
		r.push(n);
	}
	if (r.length === 0) return;
	let i = r.filter(({ start: e, end: t }) => e < t);
	return i.length === 0 ? "unsatisfiable" : union(i);
}
function parseSpec(e, t) {
	let [, n, r] = /^(\d*)-(\d*)$/.exec(e) ?? [];
	if (!n) return r ? {
		start: Math.max(t - Number(r), 0),
		end: t
	} : void 0;
	let i = Number(n);
	return r ? Number(r) < i ? void 0 : {
		start: i,
		end: Math.min(Number(r) + 1, t)
	} : {
		start: i,
		end: t
	};
}
function union(e) {
	let t = e.sort((e, t) => e.start - t.start)[0];
	for (let { start: n, end: r } of e) {
		if (n > t.end) return;
		t.end = Math.max(t.end, r);
	}
	return t;
}
// src/http/serve/file-response.ts
async function fileResponse(e, t, n = {}) {
	let r = headOf(e), i = checkFileResponseOptions(n);
	i.signal?.throwIfAborted();
	let a = await openFile(t, i);
	try {
		return i.signal?.throwIfAborted(), typeof a == "number" ? errorResponse(a, r, i) : await respondWith(a, r, i);
	} finally {
		typeof a != "number" && await a.dispose();
	}
}
const NOT_FOUND_CODES = [
	"ENOENT",
	"ENOTDIR",
	"EISDIR",
	"ELOOP",
	"ENAMETOOLONG"
], FORBIDDEN_CODES = ["EACCES", "EPERM"];
async function openFile(e, t) {
	let { root: n, dotfiles: r } = t;
	try {
		let t = n === void 0 ? trusted(e) : await locate(e, n, r);
		return (t && await FileVersion.open(t)) ?? 404;
	} catch (e) {
		let t = codeOf(e) ?? "";
		if (NOT_FOUND_CODES.includes(t)) return 404;
		if (FORBIDDEN_CODES.includes(t)) return 403;
		throw e;
	}
}
function trusted(e) {
	let t = checkPath("path", e);
	return {
		path: t,
		real: t
	};
}
async function respondWith(e, t, n) {
	let r = await headersFor(e, n), i = {
		etag: r.get("etag"),
		lastModified: r.get("last-modified")
	}, a = failedPrecondition(t, i);
	if (a === 412) return errorResponse(412, t, n);
	if (a === 304) return dropContentHeaders(r), new Response(null, {
		status: 304,
		headers: r
	});
	let { size: o } = e, s = t.method === "GET" ? t.header("range") : void 0, c = s !== void 0 && function(e, t) {
		return e === void 0 || isStrongMatch(e, t.etag) ? !0 : e === t.lastModified && parseDate(e) + 1e3 <= Date.now();
	}(t.header("if-range"), i) ? requestedRange(s, o) : void 0;
	if (c === "unsatisfiable") return errorResponse(416, t, n, `bytes */${o}`);
	let l = c ?? {
		start: 0,
		end: o
	};
	r.set("content-length", String(l.end - l.start)), c && r.set("content-range", `bytes ${c.start}-${c.end - 1}/${o}`);
	let u = t.method === "HEAD" ? null : await bodyOf(e, l, n);
	return new Response(u, {
		status: c ? 206 : 200,
		headers: r
	});
}
async function headersFor(e, { headers: t, downloadName: n }) {
	let { etag: r, lastModified: i } = e.validators(), a = {
		"accept-ranges": "bytes",
		"content-type": await contentType(n ?? "", e.path),
		etag: r,
		"last-modified": i,
		"x-content-type-options": "nosniff",
		...n !== void 0 && { "content-disposition": function(e) {
			let t = e.replace(/[\p{Cc}\p{Cs}/\\]/gu, "_"), n = t.replace(/[^ -~]|["%]/gu, "_");
			return n === t ? `attachment; filename="${n}"` : `attachment; filename="${n}"; filename*=UTF-8''${encodeURIComponent(t).replace(/['()*]/g, (e) => `%${e.charCodeAt(0).toString(16).toUpperCase()}`)}`;
		}(n) }
	}, o = new Headers(t);
	o.delete("content-range");
	for (let [e, t] of Object.entries(a)) o.has(e) || o.set(e, t);
	return o;
}
async function bodyOf(e, t, n) {
	let { bytesPerSecond: r, signal: i } = n, a = r !== 1e400;
	if (!a && t.end - t.start <= 65536) return e.read(t);
	let o = flowOf(e.feed(t, i));
	return a ? o.pipeThrough(throttle({ bytesPerSecond: r })) : (fileBodies.add(o), o);
}
const REASONS = {
	403: "Forbidden",
	404: "Not Found",
	412: "Precondition Failed",
	416: "Range Not Satisfiable"
}, CACHE_HEADER = /^(?:etag|last-modified|expires|(?:.+-)?cache-control|surrogate-control)$/;
function errorResponse(e, { method: t }, n, r) {
	let i = `${REASONS[e]}
`, a = new Headers([...n.headers].filter(([e]) => !CACHE_HEADER.test(e)));
	return dropContentHeaders(a), a.set("content-type", "text/plain; charset=utf-8"), a.set("content-length", String(i.length)), r && a.set("content-range", r), new Response(t === "HEAD" ? null : i, {
		status: e,
		headers: a
	});
}
function dropContentHeaders(e) {
	for (let t of [
		"type",
		"length",
		"range",
		"encoding",
		"language",
		"disposition",
		"digest"
	]) e.delete(`content-${t}`);
}
// src/http/serve/send.ts
async function send(e, t, n = {}) {
	let r = check.signal(n);
	if (check.supported("send", n, ["signal"]), typeof e?.setHeader != "function") throw badType("response", "a ServerResponse", e);
	if (e.writableEnded) throw TypeError("This response has been sent already.");
	let i = new AbortController(), a = new DOMException("The client has left.", "AbortError"), o = onAbort(r, (e) => i.abort(e)), s = !1, c = function(e, t) {
		let { socket: n } = e.req, r = e.socket ? e : n;
		return r.on("close", t), (e.destroyed || n.destroyed) && t(), () => r.off("close", t);
	}(e, () => {
		s && e.writableFinished || i.abort(a);
	});
	function l() {
		s = !0, e.end();
	}
	function u() {
		c(), abortStream(e);
	}
	try {
		let n = is.thenable(t) ? await awaitBody(t, i.signal) : toOutgoing(t);
		await consume(n.feed, i.signal, (t) => transmit(e, n, {
			end: l,
			abort: u
		}, t));
	} catch (t) {
		if (t === a) return;
		throw e.headersSent && u(), t;
	} finally {
		o(), c();
	}
}
async function awaitBody(e, t) {
	let n = Promise.resolve(e).then(toOutgoing);
	try {
		return await unlessAborted(n, t);
	} catch (e) {
		throw Promise.allSettled([n.then(({ feed: t }) => t.abort(e))]), e;
	}
}
async function transmit(e, t, n, r) {
	let i = isBodiless(e, e.headersSent ? void 0 : t.status), a = t.isFileBody === !0 && writesStraightToSocket(e);
	a && t.feed.borrow();
	let o = i ? null : await t.feed.pull();
	e.headersSent ? t.checkHead?.(e) : t.setHead(e);
	let s = new Notifier(), c = async (e) => {
		for (; !e();) await unlessAborted(s.wait(void 0), r);
	}, l = !1, u = !1;
	function d() {
		l = !1, s.notify();
	}
	let f = a || mustFlushBeforeEnd(e), p = 0;
	function m() {
		p--, s.notify();
	}
	e.on("drain", d);
	try {
		if (!i) for await (let n of checkedChunks(t.feed, o, e)) f && p++, l = !e.write(n, f ? m : void 0), await c(() => !l && !(a && p > 0));
		f && await c(() => p === 0), e.once("finish", () => {
			u = !0, s.notify();
		}), n.end(), await c(() => u);
	} catch (e) {
		throw n.abort(), e;
	} finally {
		e.off("drain", d);
	}
}
function writesStraightToSocket({ write: e, socket: t }) {
	if (isDeno || isBun || !(t instanceof net().Socket)) return !1;
	let { ServerResponse: n } = _node_process_default.getBuiltinModule("node:http");
	return e === n.prototype.write && t.write === net().Socket.prototype.write;
}
async function* checkedChunks(e, t, n) {
	let r = n.hasHeader("content-length") ? 0 : void 0, i = ContentLengthGuard.of(n, r), a;
	for (let n = t; n; n = await e.pull()) for (let t of n) i?.add(t.length), i?.isReached ? a = e.keep(t) : yield e.borrowed ? t : e.keep(t);
	i?.end(), a && (yield a);
}
// src/http/upload/multipart/errors.ts
function overLimit(e, t, n) {
	return new HeadraceError("ERR_LIMIT", `${e}. Raise ${t} to allow it.`, {
		limit: n,
		status: 413
	});
}
function badForm(e) {
	return new HeadraceError("ERR_PARSE", e, { status: 400 });
}
function incompleteForm() {
	return badForm("The request is not a whole multipart form: its boundary is missing or wrong, or it stops short. A client that sends FormData must not set Content-Type itself.");
}
function badPart() {
	return badForm("A part of the form has no valid Content-Disposition: form-data header. Send one with each part, with no line break in its names, and choose a boundary that occurs in no file.");
}
function badText(e, t) {
	return new HeadraceError("ERR_ENCODING", e, {
		cause: t,
		status: 400
	});
}
// src/http/upload/multipart/form-text.ts
var FormText = class {
	#e;
	#t;
	#n = /* @__PURE__ */ new Set();
	constructor(e) {
		this.#e = e && encodingOf(e);
	}
	setDefault(e) {
		if (this.#t = encodingOf(e), this.#t && ![...this.#n].every((e) => e === this.#t)) throw badText(`The form's _charset_ is ${describe(e)}, but it comes after text that needed it. Make it the first field, or send UTF-8.`);
	}
	decode(e, t, n) {
		let r = Buffer.from(t, "latin1"), i = n ? encodingOf(n) : this.#t ?? this.#r(r);
		if ((i ?? "utf-8") === "utf-8" && isUtf8(r)) return r.toString();
		if (i === void 0) {
			if (!n) return r.toString();
			throw badText(`${e} is in the unknown charset ${describe(n)}. Send it as UTF-8.`);
		}
		try {
			let e = new Decoder({ encoding: i });
			return e.push(r) + e.end();
		} catch (t) {
			throw badText(`${e} is not valid ${i}, as is declared. Send it as UTF-8, or declare the charset that it is in.`, t);
		}
	}
	#r(e) {
		let t = isUtf8(e) ? "utf-8" : this.#e;
		return isAscii(e) || this.#n.add(t), t;
	}
};
function encodingOf(e) {
	try {
		return new Decoder({ encoding: e.toLowerCase() }).encoding;
	} catch {}
}
// src/http/upload/multipart/parameters.ts
const ESCAPED = parameterWith(/(?:[^"\\]|\\.)*/), LITERAL = parameterWith(/(?:(?!="[^;]).)*?/);
function parameterWith({ source: e }) {
	let t = `[ 	]*(?![ 	])(?:"(${e})"[ 	]*|([^;"]*))`;
	return RegExp(`;([^;="]*)(?:=${t})?(?=;|$)`, "sy");
}
function parseParameters(e) {
	let [t = ""] = e.split(";", 1), n = e.slice(t.length), r = scan(n, ESCAPED, (e) => e.replace(/\\(["\\])/g, "$1")) ?? scan(n, LITERAL, (e) => e);
	return r && {
		value: t.trim().toLowerCase(),
		parameters: r
	};
}
function scan(e, t, n) {
	let r = /* @__PURE__ */ new Map();
	for (let i = 0; i < e.length; i = t.lastIndex) {
		t.lastIndex = i;
		let a = t.exec(e);
		if (!a) return;
		let [, o = "", s, c] = a, l = o.trim().toLowerCase(), u = s === void 0 ? c && trimEnd(c) : n(s);
		if (u !== void 0) {
			if ((r.get(l) ?? u) !== u) return;
			r.set(l, u);
		}
	}
	return r;
}
function trimEnd(e) {
	let t = e.length;
	for (; e[t - 1] === " " || e[t - 1] === "	";) t--;
	return e.slice(0, t);
}
function extendedValue(e, t) {
	let n = e.get(`${t}*`);
	if (n !== void 0) return withCharset(n);
	let r = [];
	for (let n = 0;; n++) {
		let i = e.get(`${t}*${n}*`), a = e.get(`${t}*${n}`);
		if (i !== void 0) r.push(withCharset(n === 0 ? i : `''${i}`));
		else if (a !== void 0) r.push({
			bytes: a,
			charset: void 0
		});
		else break;
	}
	return r[0] && {
		...r[0],
		bytes: r.map(({ bytes: e }) => e).join("")
	};
}
function withCharset(e) {
	let [t = "", n] = /^([^']*)'[^']*'/.exec(e) ?? [];
	return {
		bytes: e.slice(t.length).replace(/%([\da-f]{2})/gi, (e, t) => String.fromCharCode(Number.parseInt(t, 16))),
		charset: n || void 0
	};
}
// src/http/upload/multipart/part-headers.ts
const TEXT_TYPE = /^text\/|[/+](?:json|xml|yaml|graphql|x-www-form-urlencoded)$/, TRANSFER_ENCODING = /base-?64|quoted-printable|uue(?:ncode)?/i;
function parsePartHeaders(e, t) {
	let n = parseHeaders(e), r = parseParameters(n.get("content-disposition") ?? "");
	if (r?.value !== "form-data") throw badPart();
	let i = nameOf(r.parameters, "name", t) ?? "", a = nameOf(r.parameters, "filename", t), o = n.get("content-type") ?? "", s = o.split(";", 1)[0].trim().toLowerCase() || "text/plain", c = parseParameters(o)?.parameters.get("charset"), l = TRANSFER_ENCODING.exec(n.get("content-transfer-encoding") ?? "")?.[0];
	if (l) throw badForm(`The part ${describe(i)} is encoded as ${l.toLowerCase()}. Send its bytes as they are.`);
	if (s === "multipart/mixed" && !a) throw badForm("The form nests files in multipart/mixed. Send each as a part of its own.");
	return {
		field: i,
		filename: a !== void 0 || !TEXT_TYPE.test(s) ? function(e) {
			let t = e.slice(Math.max(e.lastIndexOf("/"), e.lastIndexOf("\\")) + 1);
			return t === "." || t === ".." ? "" : t;
		}(a ?? "") : void 0,
		type: s,
		charset: c
	};
}
function parseHeaders(e) {
	let t = /* @__PURE__ */ new Map();
	for (let n of e.replace(/\r\n(?=[ \t])/g, "").split("\r\n")) {
		let [, e, r = ""] = /^([^:\r\n]+):[ \t]*(?![ \t])([^\r\n]*)$/.exec(n) ?? [];
		if (e === void 0) throw badPart();
		let i = e.trim().toLowerCase(), a = trimEnd(r), o = t.get(i) ?? a;
		if (i === "content-disposition" && o !== a) throw badPart();
		t.set(i, i === "content-transfer-encoding" ? `${o},${a}` : o);
	}
	return t;
}
function nameOf(e, t, n) {
	let { bytes: r = e.get(t), charset: i } = extendedValue(e, t) ?? {};
	if (r === void 0) return;
	let a = n.decode(`A part's ${t}`, r, i);
	if (/[\r\n]/.test(a)) throw badPart();
	return a.replace(/%(?:22|0A|0D)/g, decodeURIComponent);
}
// src/http/upload/multipart/delimiter-search.ts
function delimiterSearch(e) {
	return isDeno ? horspoolSearch(e) : (t, n) => t.indexOf(e, n);
}
function horspoolSearch(e) {
	let t = e.length - 1, n = (/* @__PURE__ */ new Int32Array(256)).fill(e.length);
	for (let r = 0; r < t; r++) n[e[r]] = t - r;
	return (r, i) => {
		for (let a = i; a + t < r.length; a += n[r[a + t]]) {
			let n = 0;
			for (; n <= t && r[a + n] === e[n];) n++;
			if (n > t) return a;
		}
		return -1;
	};
}
const NOTHING = Buffer.alloc(0);
var PartSplitter = class {
	#e;
	#t;
	#n = "preamble";
	#r = Buffer.from("\r\n");
	#i = "";
	#a = !1;
	#o = !1;
	constructor(e) {
		this.#e = Buffer.from(`\r
--${e}`, "latin1"), this.#t = delimiterSearch(this.#e);
	}
	*push(e) {
		let t = this.#r.length > 0 ? Buffer.concat([this.#r, e]) : Buffer.from(e.buffer, e.byteOffset, e.length), n = 0;
		for (let e = this.#t(t, 0); e !== -1; e = this.#t(t, n)) yield* this.#c(t.subarray(n, e)), yield* this.#u(), n = e + this.#e.length;
		let r = this.#s(t, n);
		this.#r = r === t.length ? NOTHING : Buffer.from(t.subarray(r)), yield* this.#c(t.subarray(n, r));
	}
	end() {
		if (this.#n !== "epilogue") throw incompleteForm();
	}
	#s(e, t) {
		let n = Math.max(t, e.length - this.#e.length + 1), r = n + e.subarray(n).lastIndexOf(13);
		return r >= n && e.subarray(r).equals(this.#e.subarray(0, e.length - r)) ? r : e.length;
	}
	*#c(e) {
		let t = this.#n === "head" ? yield* this.#l(e) : e;
		this.#n === "content" && t.length > 0 && (yield t), this.#n === "epilogue" && (this.#o ||= t.some((e) => e > 32));
	}
	*#l(e) {
		let t = this.#i.length, n = 8192 - t, r = e.subarray(0, n).indexOf("\r\n\r\n");
		if (this.#i += e.toString("latin1", 0, r === -1 ? n : r + 4), this.#i.startsWith("--")) return this.#n = "epilogue", this.#a = !0, e.subarray(2 - t);
		let i = this.#i.indexOf("\r\n\r\n", Math.max(0, t - 3));
		if (i === -1) {
			if (e.length > n) throw badPart();
			return NOTHING;
		}
		return yield this.#d(i), this.#n = "content", e.subarray(i + 4 - t);
	}
	*#u() {
		if (this.#o) throw dataAfterEnd();
		if (this.#n === "head" && this.#i.trim() !== "") {
			if (!this.#i.endsWith("\r\n")) throw badPart();
			yield this.#d(this.#i.length - 2);
		}
		this.#n = "head", this.#i = "";
	}
	#d(e) {
		if (this.#a) throw dataAfterEnd();
		let t = /^[ \t]*\r\n/.exec(this.#i);
		if (!t) throw badPart();
		return this.#i.slice(t[0].length, e);
	}
};
function dataAfterEnd() {
	return badForm("The form goes on after its closing boundary. Choose a boundary that occurs in no file.");
}
// src/http/upload/multipart/form.ts
const LIMIT_MESSAGES = {
	maxFileBytes: (e) => `A file is larger than the limit of ${e} bytes`,
	maxFiles: (e) => `The form has more than ${e} files`,
	maxFields: (e) => `The form has more than ${e} fields`,
	maxFieldBytes: (e) => `The form's fields hold more than ${e} bytes`
};
var Form = class {
	fields = new URLSearchParams();
	#e;
	#t;
	#n;
	#r;
	#i = [].values();
	#a;
	#o = 0;
	#s = 0;
	#c = 0;
	constructor(e, t, n) {
		let r = parseParameters(e)?.parameters, i = r?.get("boundary");
		if (!i) throw incompleteForm();
		this.#e = t, this.#t = n, this.#n = new FormText(r?.get("charset")), this.#r = new PartSplitter(i);
	}
	async *files() {
		for (await this.#l(ignore); this.#a !== void 0;) {
			let e = parsePartHeaders(this.#a, this.#n);
			this.#a = void 0;
			let { field: t, filename: n, type: r } = e;
			n === void 0 ? await this.#d(e) : yield {
				field: t,
				filename: n,
				type: r,
				content: this.#u()
			};
		}
	}
	async #l(e) {
		let t = [];
		for (; this.#a === void 0;) {
			let n = this.#i.next().value;
			if (typeof n == "string") this.#a = n;
			else if (n) e(n.length), t.push(n);
			else if (t.length > 0) break;
			else {
				let e = await this.#e.pull();
				if (!e) {
					this.#r.end();
					break;
				}
				this.#i = tokensOf(e, this.#r);
			}
		}
		return t.length > 0 ? t : null;
	}
	#u() {
		this.#p("maxFiles", ++this.#o);
		let e = 0, t = (t) => {
			e += t, this.#p("maxFileBytes", e);
		};
		return new Feed({
			pull: () => this.#l(t),
			interrupt: (e) => void this.#e.abort(e)
		});
	}
	async #d({ field: e, charset: t }) {
		this.#p("maxFields", ++this.#s), this.#f(byteLength(e));
		let n = "", r = () => this.#l((e) => this.#f(e));
		for (let e = await r(); e; e = await r()) for (let t of e) n += t.toString("latin1");
		let i = this.#n.decode(`The field ${describe(e)}`, n, t);
		e === "_charset_" && this.#n.setDefault(i), this.fields.append(e, i);
	}
	#f(e) {
		this.#c += e, this.#p("maxFieldBytes", this.#c);
	}
	#p(e, t) {
		let n = this.#t[e];
		if (t > n) throw overLimit(LIMIT_MESSAGES[e](n), e, n);
	}
};
function* tokensOf(e, t) {
	for (let n of e) yield* t.push(n);
	clearBatch(e);
}
// src/http/upload/receive-options.ts
const GiB = 2 ** 30, FILE_OPTIONS = /* @__PURE__ */ WRITE_OPTIONS.filter((e) => e !== "atomic");
function checkReceiveOptions(e) {
	let { exists: t = "number", name: n = ({ safeName: e }) => e, maxFileBytes: r = 4 * GiB, maxBytes: i, maxFiles: a = 1e3, maxFields: o = 1e3, maxFieldBytes: s = 16 * 2 ** 20, idleTimeout: c = 3e4 } = check.options(e);
	check.supported("receive", e, [...FILE_OPTIONS, "idleTimeout"]);
	let l = checkWriteOptions({
		...e,
		exists: t
	});
	return {
		name: check.function("name", n),
		maxFileBytes: check.limit("maxFileBytes", r),
		maxBytes: i ?? Math.max(16 * GiB, 2 * r),
		maxFiles: check.limit("maxFiles", a),
		maxFields: check.limit("maxFields", o),
		maxFieldBytes: check.limit("maxFieldBytes", s),
		idleTimeout: check.duration("idleTimeout", c),
		onProgress: l.onProgress,
		signal: l.signal,
		write: {
			...l,
			maxBytes: 1e400,
			onProgress: void 0
		}
	};
}
const UNSAFE = /[\p{Cc}\p{Bidi_Control}<>:"/\\|?*]/gu, HIDDEN_OR_DEVICE = /^(?:\.|(?:con|prn|aux|nul|com[\d\u00B9\u00B2\u00B3]|lpt[\d\u00B9\u00B2\u00B3]) *(?:\.|$))/i;
function trim(e) {
	let t = e.length;
	for (; e[t - 1] === "." || e[t - 1] === " ";) t--;
	return e.slice(0, t).trimStart();
}
function shorten(e) {
	if (byteLength(e) <= 240) return e;
	let t = extname(e).length <= 16 ? extname(e) : "", n = new Uint8Array(240 - byteLength(t));
	return e.slice(0, new TextEncoder().encodeInto(e, n).read) + t;
}
// src/http/upload/upload-body.ts
function uploadBody(e, t, { maxBytes: n, idleTimeout: r }, i) {
	let a = t.header("content-length") ?? "", o = /^\d+$/.test(a) ? Number(a) : void 0, s = e, c = s.readableDidRead === !0, l = o !== void 0 && !s.readableEnded && !s.readableFlowing;
	if (c && !l) throw alreadyConsumed();
	if (s.readableEncoding) throw encodingWasSet();
	let u = toBytes(toFeed(e, "request"));
	i && (i.total = o);
	let d = 0, f;
	function p() {
		var e;
		f = (e = r, new HeadraceError("ERR_TIMEOUT", `The client sent nothing for ${e} ms. Raise idleTimeout to wait longer.`, {
			limit: e,
			status: 408
		})), u.abort(f);
	}
	function m(e) {
		if (!(e <= n)) throw overLimit(`The request is larger than the limit of ${n} bytes`, "maxBytes", n);
	}
	return new Feed({
		owned: u.owned,
		pull: async function() {
			m(o ?? 0), i?.start();
			let e = r === 1e400 ? void 0 : setTimeout(p, r), t;
			try {
				t = await u.pull();
			} catch (e) {
				throw f ?? cutOff(d, e);
			} finally {
				clearTimeout(e);
			}
			if (s.readableEncoding) throw encodingWasSet();
			if (t === null && d < (o ?? 0)) throw c ? alreadyConsumed() : cutOff(d);
			for (let e of t ?? []) d += e.length, m(d), i?.add(e.length);
			return t;
		}
	}, [u]);
}
function alreadyConsumed() {
	return /* @__PURE__ */ TypeError("Some or all of this request's body has been consumed, as by a body parser or a \"data\" listener. Call receive before that code runs, or keep it off this route.");
}
function encodingWasSet() {
	return /* @__PURE__ */ TypeError("setEncoding() was called on this request, which would garble its files. Keep the code that calls it off this route.");
}
function cutOff(e, t) {
	return new HeadraceError("ERR_INCOMPLETE", `The upload broke off after ${e} bytes, and nothing of it was kept.`, {
		actual: e,
		cause: t,
		status: 400
	});
}
// src/http/upload/upload-target.ts
async function uploadTarget(e, t, n) {
	if (typeof t != "string") throw badType("The result of name", "a string or null", t);
	if (/(^|[/\\])\.?$/.test(t) || isAbsolute(t) || mayEscape(t)) throw unsafe(t);
	let r = await findTarget(pathIn(e, t), n), [i, a] = await Promise.all([realPathToBe(e), realPathToBe(dirname(r.real))]);
	if (r.special || !pathBelow(i, join(a, basename(r.real)))) throw unsafe(t);
	return r;
}
function unsafe(e) {
	return new HeadraceError("ERR_UNSAFE_PATH", `${describe(e)} does not name a file inside the upload folder. Build names from safeName.`, {
		path: e,
		status: 400
	});
}
// src/http/upload/receive.ts
async function receive(e, t, n = {}) {
	let r = headOf(e), i = checkPath("dir", t), a = checkReceiveOptions(n), o = formType(r), s = a.onProgress && new Meter(a.onProgress), c = uploadBody(e, r, a, s);
	return Staging.run(a.write, async (e) => {
		let t = /* @__PURE__ */ new Map(), n = await consume(c, a.signal, async (n) => {
			let r = new Form(o, c, a);
			for await (let o of r.files()) {
				let s = await stagePart(o, r.fields, {
					folder: i,
					settings: a,
					staging: e,
					signal: n
				}), { field: c, filename: l, type: u } = o;
				s && t.set(s, {
					field: c,
					filename: l,
					type: u
				});
			}
			return r.fields;
		});
		return await e.commit([...t.keys()]), s?.finish(), {
			fields: n,
			files: Array.from(t, ([{ written: e }, t]) => ({
				...e,
				...t
			}))
		};
	});
}
function formType({ header: e }) {
	let t = e("content-type") ?? "";
	if (!/^multipart\/form-data\s*(?:;|$)/i.test(t)) throw unsupported(`The request's Content-Type is ${describe(t)}, not multipart/form-data. To save a raw body, use write(path, request, { maxBytes }).`);
	let n = e("content-encoding") || "identity";
	if (n.toLowerCase() === "identity") return t;
	throw unsupported(`The request's Content-Encoding is ${describe(n)}. Send it unencoded.`);
}
function unsupported(e) {
	return new HeadraceError("ERR_UNSUPPORTED", e, { status: 415 });
}
function stagePart({ content: e, ...t }, n, { folder: r, settings: i, staging: a, signal: o }) {
	return consume(e, o, async () => {
		let s = [await e.pull()];
		if (s[0] === null && t.filename === "") return;
		let c = {
			...t,
			safeName: function(e) {
				let t = trim(shorten(trim(e.replace(UNSAFE, "_")))) || "upload";
				return HIDDEN_OR_DEVICE.test(t) ? `_${t}` : t;
			}(t.filename),
			fields: n
		}, l = await i.name(c, o);
		if (l === null) {
			for (; await e.pull(););
			return;
		}
		let u = await uploadTarget(r, l, i.write.exists), d = relay(e, { pull: () => s.pop() ?? e.pull() });
		return a.add(u, d, {
			...i.write,
			signal: o
		});
	});
}
function exitError(e, t, n, r) {
	let i = lastOf(r, r.length), a = n ? `was ended by ${n}` : `exited with code ${t}`, o = lastOf(i.trim(), 1e3), s = `${JSON.stringify(e)} ${a}${o === "" ? "." : `:
${o}`}`;
	return new HeadraceError("ERR_COMMAND", s, {
		exitCode: t,
		stderr: i,
		...n && { signal: n }
	});
}
function cannotStart(e, t, n) {
	let r = `${JSON.stringify(e)} could not be started: ${function(e, t, n) {
		let r = codeOf(n);
		return t !== void 0 && !existsSync(t) ? `its cwd, ${t}, does not exist.` : r === "EACCES" ? "permission was denied. Check that it is an executable file." : r === "ENOENT" ? /\s/.test(e) ? "it was not found. No shell is involved, so pass the arguments as an array." : "it was not found. Install it, or give its full path." : `${n.message}.`;
	}(e, t, n)}`;
	return Reflect.deleteProperty(n, "spawnargs"), new HeadraceError("ERR_COMMAND", r, {
		exitCode: null,
		stderr: "",
		cause: n
	});
}
function lastOf(e, t) {
	return e.slice(-t).replace(/^[\udc00-\udfff]/, "");
}
var ProcessTree = class {
	#e;
	#t = /* @__PURE__ */ new Map();
	#n = !0;
	constructor(e) {
		this.#e = e.once("exit", () => {
			this.#n = !1;
		});
	}
	kill(e) {
		let t = this.#e, n = this.#n, r = /* @__PURE__ */ new Set();
		n && _node_process_default.platform === "linux" && mayInspectSystem() && suspendTree(t.pid, r);
		for (let e of this.#r()) suspendTree(e, r);
		for (let n of r) n !== t.pid && (this.#t.set(n, processStatus(n)?.start), trySignal(n, e));
		n && killChild(t, e);
		for (let e of [...r].reverse()) trySignal(e, "SIGCONT");
	}
	async descendantsExited() {
		for (; this.#r().length > 0;) await sleep(5);
	}
	#r() {
		for (let [e, t] of this.#t) {
			let n = processStatus(e);
			(!n || n.ended || n.start !== t) && this.#t.delete(e);
		}
		return [...this.#t.keys()];
	}
};
function suspendTree(e, t) {
	if (!t.has(e) && trySignal(e, "SIGSTOP")) {
		t.add(e);
		for (let n of childrenOf(e)) suspendTree(n, t);
	}
}
function trySignal(e, t) {
	return ifPossible(() => _node_process_default.kill(e, t)) !== void 0;
}
function killChild(e, t) {
	Object.defineProperty(e, "stdin", {
		value: null,
		configurable: !0,
		writable: !0
	}), isDeno && Object.assign(e, { killed: !1 }), e.kill(t);
}
var WaitBudget = class {
	#e;
	#t;
	#n = performance.now();
	#r;
	constructor(e, t) {
		this.#t = e, this.#e = t;
	}
	setWaiting(e) {
		let t = performance.now(), n = this.#r === void 0 ? 1 : 10;
		this.#t -= Math.min(t - this.#n, n), this.#n = t, clearTimeout(this.#r), this.#r = void 0, e && (this.#t <= 0 ? this.#e() : this.#r = setTimeout(() => this.setWaiting(!0), 10));
	}
};
// src/process/child.ts
async function startChild(e, t) {
	let { file: n, args: r, cwd: i } = e, a = Object.entries({
		..._node_process_default.env,
		...e.env
	}), o = Object.fromEntries(a.filter(([, e]) => e !== void 0));
	try {
		let a = childProcess().spawn(n, r, {
			cwd: i,
			env: o,
			stdio: [
				t ? "pipe" : "ignore",
				"pipe",
				"pipe"
			],
			windowsHide: !0
		});
		if (a.pid !== void 0) return new Child(e, a);
		throw (await once(a, "error"))[0];
	} catch (e) {
		throw cannotStart(n, i, e);
	}
}
var Child = class {
	exited;
	#e;
	#t;
	#n;
	#r;
	#i;
	#a = "";
	#o;
	#s = !1;
	#c = !0;
	#l;
	#u;
	constructor(e, t) {
		this.#e = e, this.#t = t, this.#n = new ProcessTree(t), this.#r = toFeed(t.stdout);
		let n = atExit(() => this.#n.kill("SIGKILL"));
		this.exited = new Promise((e) => {
			t.on("error", ignore).once("exit", async (t, r) => {
				this.#o = {
					code: t,
					signal: r
				}, (t !== 0 || this.#s) && this.#p(), await this.#n.descendantsExited(), n(), clearTimeout(this.#l), e();
			});
		});
		let r = t.stderr.setEncoding("utf8").on("error", ignore);
		this.#i = new Promise((e) => r.once("close", e)), r.on("data", (e) => {
			this.#a = (this.#a + e).slice(-8192);
		});
	}
	get stdin() {
		return this.#t.stdin;
	}
	async read() {
		this.#f(!0);
		try {
			let e = await this.#r.pull();
			if (e) return this.#f(!1), e;
		} catch (e) {
			if (this.#r.failed) throw e;
		}
		return await this.exited, null;
	}
	async checkExit() {
		let { code: e, signal: t } = this.#o;
		if (e !== 0) throw await withinGrace(this.#i), exitError(this.#e.file, e, t, this.#a);
	}
	drainAndStop() {
		this.#o ? this.#d() : this.#m(500, () => this.#d());
	}
	#d() {
		if (this.#s) return;
		if (this.#s = !0, this.#o) return void this.#p();
		this.#n.kill("SIGTERM");
		let { killTimeout: e } = this.#e;
		e !== 1e400 && (this.#l = setTimeout(() => this.#n.kill("SIGKILL"), e));
	}
	async close() {
		this.#f(!0), this.#d(), await Promise.all([this.#r.abort(void 0), this.exited]), this.#u?.setWaiting(!1), this.#t.stderr.destroy(), await withinGrace(this.#i);
	}
	#f(e) {
		if (!(e === this.#c || this.#r.stopped && !e)) {
			this.#c = e;
			for (let t of [this.#t, ...this.#t.stdio]) if (!t?.destroyed) try {
				t?.[e ? "ref" : "unref"]?.();
			} catch {}
			this.#u?.setWaiting(e);
		}
	}
	#p() {
		this.#m(250, () => void this.#r.abort(void 0));
	}
	#m(e, t) {
		this.#u?.setWaiting(!1), this.#u = new WaitBudget(e, t), this.#u.setWaiting(this.#c);
	}
};
// src/process/command.ts
function command(e, t = [], n = {}) {
	let { signal: r, ...i } = checkCommand("command", e, t, n);
	return defineStage((e) => {
		let t = toBytes(e);
		return generate((e) => run(i, t, e), {
			owned: !0,
			signal: r
		}, [t]);
	});
}
function commandOutput(e, t = [], n = {}) {
	let { signal: r, ...i } = checkCommand("commandOutput", e, t, n);
	return flowOf(generate((e) => run(i, void 0, e), {
		owned: !0,
		signal: r
	}));
}
async function* run(e, t, n) {
	let r = await startChild(e, t !== void 0), i = t && writeStdin(t, r), a = onAbort(n, () => void r.close());
	try {
		for (let e = await r.read(); e; e = await r.read()) yield e;
		if (await i, t?.failed) throw t.reason;
		await r.checkExit();
	} finally {
		a(), await Promise.all([r.close(), i]);
	}
}
async function writeStdin(e, t) {
	let n = new NodeWriter("stdin", t.stdin);
	n.onFailure = () => void e.abort(void 0);
	let r = settled(n.writeAll(e).then(() => n.end()));
	await Promise.race([r, t.exited]), e.failed && t.drainAndStop(), await t.exited, await Promise.all([
		e.abort(void 0),
		n.release(),
		r
	]);
}
function checkCommand(e, t, n, r) {
	let i = check.signal(r);
	check.supported(e, r, ["signal"]);
	let { cwd: a, env: o = {}, killTimeout: s = 1e3 } = r;
	if (!Array.isArray(n)) throw badType("args", "an array of strings", n);
	if (typeof o != "object" || !o) throw badType("env", "an object", o);
	for (let [e, t] of Object.entries(o)) {
		if (!/^[^\0][^=\0]*$/.test(e)) throw badType("A name in env", "free of \"=\" and NUL", e);
		t !== void 0 && checkText(`env.${e}`, t);
	}
	return {
		file: typeof t == "string" && t !== "" ? checkText("file", t) : checkPath("file", t),
		args: Array.from(n, (e, t) => checkText(`args[${t}]`, e)),
		cwd: a === void 0 ? void 0 : checkPath("cwd", a),
		env: { ...o },
		killTimeout: check.duration("killTimeout", s),
		signal: i
	};
}
function checkText(e, t) {
	if (!check.string(e, t).includes("\0")) return t;
	throw TypeError(`${e} has a NUL character, which cannot be passed to a program.`);
}
function writerObjectStream(e) {
	let t = new Encoder();
	async function n(t) {
		if (t.length !== 0) {
			if (await e.write(t) === !0 && !e.fail) throw new HeadraceError("ERR_INCOMPLETE", "The sink was closed before everything had been written to it.");
			await e.flush?.();
		}
	}
	async function r(t) {
		await (e.fail ? e.fail(t) : e.end());
	}
	async function i(e) {
		try {
			await e();
		} catch (e) {
			throw await r(e).catch(ignore), e;
		}
	}
	return new WritableStream({
		write: (e) => i(() => n(t.push(copyBytes(checkChunk(e))))),
		close: () => i(() => n(t.end()).then(() => e.end())),
		abort: r
	});
}
// src/streams/writable.ts
function fromNodeWritable(e) {
	return function(e) {
		let { write: t, fail: n, on: r } = Object(e);
		return typeof t == "function" && typeof n == "function" && !r || kindOf(e) === "FileSink";
	}(e) ? writerObjectStream(e) : nodeWritableStream(e);
}
function nodeWritableStream(e) {
	let t = new NodeWriter("writable", e), n = !1;
	async function r(e) {
		n = !0;
		try {
			await e;
		} catch (e) {
			throw await t.release(e), e;
		} finally {
			n = !1;
		}
	}
	let i = new WritableStream({
		start(e) {
			t.onFailure = (n) => void t.release(n).then(() => e.error(n));
			let { signal: r } = e;
			onAbort(r, (e) => n && t.interrupt(e));
		},
		write: (e) => r(t.write([e])),
		close: () => r(t.end()).then(() => t.release()),
		async abort(e) {
			await withinGrace(t.flush()), await t.release(e);
		}
	});
	return registerSink(i, {
		write: (e) => r(t.write(e)),
		flush: () => r(t.flush())
	}), i;
}
function progressBar(e = "") {
	let t = check.string("label", e).replace(/[\p{Cc}\p{Bidi_Control}]/gu, " "), n = -1e400;
	return (e) => {
		let { stderr: r } = _node_process_default;
		if (r.isTTY && envIfAllowed("TERM") !== "dumb") {
			let n = fitLine(t, e, (r.columns || 80) - 1);
			r.write(`\r${n}[K${e.done ? "\n" : ""}`);
		} else (e.done || performance.now() - n >= 1e3) && (n = performance.now(), r.write(`${joinParts(t, formatStats(e))}
`));
	};
}
function fitLine(e, t, n) {
	let r = formatStats(t), i = truncate(e, n - r.length - 2), a = Math.min(n - widthOf(i) - r.length - 4, 24);
	if (t.fraction === void 0 || a < 5) return joinParts(i, r.slice(0, n));
	let o = Math.floor(t.fraction * a);
	return joinParts(i, "\u2588".repeat(o) + "\u2591".repeat(a - o), r);
}
function truncate(e, t) {
	let n = [...e].slice(0, Math.max(t, 0));
	for (; n.length > 0 && widthOf(n.join("")) > t;) n.pop();
	return n.join("");
}
function widthOf(e) {
	return e.replace(/[^\0-\u10ff]/gu, "  ").length;
}
function formatStats(e) {
	let { bytes: t, total: n, fraction: r, bytesPerSecond: i, etaSeconds: a, done: o } = e, s = n === void 0 || o ? "" : ` of ${formatBytes(n)}`;
	return joinParts(r === void 0 ? "" : `${Math.floor(r * 100)}%`, formatBytes(t) + s, `${formatBytes(i)}/s`, o ? "done" : a === void 0 ? "" : `${function(e) {
		let t = Math.ceil(e), n = Math.floor(t / 60), r = (e) => String(e % 60).padStart(2, "0");
		return `${n < 60 ? n : `${Math.floor(n / 60)}:${r(n)}`}:${r(t)}`;
	}(a)} left`);
}
function formatBytes(e) {
	let t = [
		"B",
		"kB",
		"MB",
		"GB",
		"TB"
	], n = e;
	for (; n >= 999.95 && t.length > 1; t.shift()) n /= 1e3;
	return `${t[0] === "B" ? Math.floor(n) : n.toFixed(1)} ${t[0]}`;
}
function joinParts(...e) {
	return e.filter((e) => e !== "").join("  ");
}
export { append, command, commandOutput, compress, copy, copyTree, decompress, download, fetchStream, fileResponse, follow, forEachResumable, fromNodeDuplex, fromNodeWritable, gunzip, gzip, openLog, openPartial, openWriter, progressBar, read, receive, send, spool, update, updateJson, updateLines, walk, write, writeAt, writeParts, writeResumable };

//# sourceMappingURL=index.js.map