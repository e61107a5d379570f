import { DiskSpeed, NO_HARD_LINKS, Staging, TempFile, checkWriteOptions, closeIfDropped, closeOwned, codeOf, fileFeed, handleFeed, isDurable, makeFolders, mayEscape, missingFolders, notUtf8, pathBelow, prefixOf, promisify, realPathToBe, reportTo, segmentsOf, setModeSync, setTimesSync, spoolFeed, syncFolder, systemError, tolerate, unlessUnsupported, withPath, writeAllSync } from "./shared.js";
import { Feed, Meter, TimeSlice, asBytes, badType, batchesOf, check, describe, flowOf, generate, ignore, joinBytes, kindOf, nextTurn, onAbort, toBytes, toFeed, tooManyBytes, HeadraceError, from } from "../core/internal/index.js";
import { basename, dirname, join, sep } from "node:path";
const fs = globalThis.process.getBuiltinModule("node:fs/promises"), { chmod, mkdir, open, realpath, rmdir, stat, utimes } = globalThis.process.getBuiltinModule("node:fs/promises"), { Buffer, isUtf8 } = globalThis.process.getBuiltinModule("node:buffer"), fs$1 = globalThis.process.getBuiltinModule("node:fs"), { closeSync, lstatSync, openSync } = globalThis.process.getBuiltinModule("node:fs");
// src/archive/errors.ts
function entryError(e, t, n, r = {}) {
	return new HeadraceError(e, `The entry ${describe(t)} ${n}`, {
		...r,
		path: t
	});
}
function unsafePath(e, t) {
	return entryError("ERR_UNSAFE_PATH", e, `${t}. Do not trust this archive.`);
}
const DAMAGED = "The archive is damaged: get a fresh copy.", SMALL_CONTENT = 262144, OPEN_FLAGS = fs$1.constants.O_RDONLY | (fs$1.constants.O_NONBLOCK ?? 0), direct = () => ({
	open: fs$1.openSync,
	fstat: fs$1.fstatSync,
	read: fs$1.readSync,
	close: fs$1.closeSync,
	stat: fs$1.statSync,
	lstat: fs$1.lstatSync,
	readlink: fs$1.readlinkSync
}), pooled = () => ({
	open: promisify(fs$1.open),
	fstat: promisify(fs$1.fstat),
	read: (...e) => new Promise((t, n) => {
		fs$1.read(...e, (e, r) => e ? n(e) : t(r));
	}),
	close: promisify(fs$1.close),
	stat: fs$1.promises.stat,
	lstat: fs$1.promises.lstat,
	readlink: fs$1.promises.readlink
});
var DiskReader = class {
	#e = direct();
	#t = pooled();
	#n = new DiskSpeed();
	async read(e, t) {
		let n = this.#n.isQuick ? this.#e : this.#t, r = performance.now();
		try {
			if (t === "file") return await readFile(n, e);
			if (t === "symlink") return await readLink(n, e);
			let r = await n.stat(e);
			if (!r.isDirectory()) throw changedType(e, "folder");
			return {
				stats: r,
				bytes: /* @__PURE__ */ new Uint8Array()
			};
		} catch (t) {
			throw withPath(t, e);
		} finally {
			n === this.#e && this.#n.record(r);
		}
	}
};
async function readFile(e, t) {
	let n = await e.open(t, OPEN_FLAGS);
	try {
		let r = await e.fstat(n);
		if (!r.isFile()) throw changedType(t, "file");
		if (r.size > 262144) return {
			stats: r,
			bytes: void 0
		};
		let i = new Uint8Array(r.size + 1), a = 0, o;
		do
			o = await e.read(n, i, a, i.length - a, a), a += o;
		while (o > 0 && a < r.size);
		return {
			stats: r,
			bytes: i.subarray(0, a)
		};
	} finally {
		await e.close(n);
	}
}
async function readLink(e, t) {
	let n = await e.lstat(t);
	if (!n.isSymbolicLink()) throw changedType(t, "symlink");
	let r = await e.readlink(t, { encoding: "buffer" });
	if (!isUtf8(r)) throw notUtf8(t, `The target of ${t}`, "Leave the link out with ignore.");
	return {
		stats: n,
		bytes: new Uint8Array(r)
	};
}
function changedType(e, t) {
	return entryError("ERR_SOURCE_CHANGED", e, `is no longer a ${t}. Try again once nothing writes to its folder.`);
}
// src/archive/entry-name.ts
const MAX_PATH_LENGTH = 4096, ABSOLUTE = /^(?:[/\\]|[a-z]:[/\\])/i;
function normalizeName(e) {
	let t = segmentsOf(e).join("/");
	if (isUnsafe(e, t)) throw unsafeName(e);
	return t;
}
function normalizeUnixName(e, t) {
	let n = systemSegmentsOf(e).join("/");
	if (!isUnsafe(e, n)) return n;
	throw t === void 0 ? unsafeName(e) : unsafeLink(t, "hard link", e);
}
function isUnsafe(e, t) {
	return ABSOLUTE.test(e) && t !== "" || mayEscape(t);
}
function systemSegmentsOf(e) {
	return sep === "/" ? e.split("/").filter((e) => e !== "" && e !== ".") : segmentsOf(e);
}
function parentOf(e) {
	return e.slice(0, Math.max(e.lastIndexOf("/"), 0));
}
function linkSegments(e, t, n) {
	let r = (e) => {
		let t = e.lastIndexOf("..") + 1;
		return t <= n && e.every((e, n) => n < t ? e === ".." : !mayEscape(e));
	}, i = systemSegmentsOf(t);
	if (t !== "" && !ABSOLUTE.test(t) && r(i) && r(segmentsOf(t))) return i;
	throw unsafeLink(e, "symlink", t);
}
function unsafeName(e) {
	return unsafePath(e, "has a name that could lead outside the folder");
}
function unsafeLink(e, t, n) {
	return entryError("ERR_UNSAFE_PATH", e, `is a ${t} to ${describe(n)}, which could lead outside the folder. If you trust the archive, leave that entry out with filter.`);
}
// src/archive/new-entry.ts
const MODE_BITS = 4095, TYPES = [
	"file",
	"directory",
	"symlink"
], MISTAKEN_FOR_DATA = [
	"content",
	"contents",
	"body",
	"buffer",
	"stream",
	"source",
	"input"
];
function dataOf(e) {
	let { data: t, read: n } = e;
	return t === void 0 && typeof n == "function" ? () => n.call(e) : t;
}
var EntryChecker = class {
	#e = /* @__PURE__ */ new Map();
	check(e) {
		if (typeof e != "object" || !e) throw badType("An entry", "an object such as { name, data }, or one from walk()", e);
		let t = e, { data: n, size: r, target: i, modified: a, mode: o } = t, s = check.string("An entry's name", t.name ?? t.relativePath), c = (e) => `The ${e} of the entry ${describe(s)}`, l = typeOf(e, s);
		if (l !== "symlink" && i !== void 0) throw badType(c("type"), "\"symlink\", since it has a target", l);
		if (i !== void 0 && n !== void 0) throw TypeError(`The entry ${describe(s)} has both data and a target. Give it one.`);
		let u = MISTAKEN_FOR_DATA.find((t) => t in e);
		if (u && l === "file" && t.path === void 0 && dataOf(e) === void 0) throw TypeError(`The entry ${describe(s)} has ${u} but no data. Rename that key to data.`);
		let d = checkName(s);
		this.#t(d, l);
		let f = t.name === void 0 && s.includes("\\"), p = t.path !== void 0 && n === void 0;
		return {
			name: (f ? s : d) + (l === "directory" ? "/" : ""),
			type: l,
			path: p ? check.string(c("path"), t.path) : void 0,
			size: r === void 0 ? r : check.integer(c("size"), r),
			target: i === void 0 ? i : check.string(c("target"), i),
			modifiedAt: a === void 0 ? a : checkTime(c("modified"), a),
			mode: o === void 0 ? o : check.integer(c("mode"), o) & MODE_BITS
		};
	}
	#t(e, t) {
		let n = this.#e.get(e);
		if (n === "implied" && t !== "directory") throw nameClash(e, `a folder and a ${t}`);
		if (n && n !== "implied") throw nameClash(e, "two entries");
		this.#e.set(e, t);
		for (let t = parentOf(e); t !== ""; t = parentOf(t)) {
			let e = this.#e.get(t);
			if (e === "directory" || e === "implied") return;
			if (e) throw nameClash(t, `a folder and a ${e}`);
			this.#e.set(t, "implied");
		}
	}
};
function typeOf(e, t) {
	if (e.type === "other") throw entryError("ERR_UNSUPPORTED", t, "is a socket, a named pipe or a device. Leave it out with filter.");
	if (e.type === "hardlink") throw entryError("ERR_UNSUPPORTED", t, "is a hard link, which has no content of its own. Leave it out with filter.");
	return e.type === void 0 ? e.target === void 0 ? t.endsWith("/") ? "directory" : "file" : "symlink" : check.choice(`The type of the entry ${describe(t)}`, e.type, TYPES);
}
function checkName(e) {
	if (e.length >= 4096) throw entryError("ERR_LIMIT", e, `has a name of ${MAX_PATH_LENGTH} characters or more. Give it a shorter one.`, { limit: MAX_PATH_LENGTH });
	if (/\p{Surrogate}/u.test(e)) throw entryError("ERR_ENCODING", e, "has half a character in its name. Mend the name with toWellFormed().");
	try {
		if (segmentsOf(e).length > 0) return normalizeName(e);
	} catch {}
	throw entryError("ERR_UNSAFE_PATH", e, "needs a name inside the archive: a relative path without \"..\", such as \"a/b.txt\".");
}
function checkTime(e, t) {
	if (kindOf(t) === "Date" && !Number.isNaN(t.getTime())) return t.getTime();
	throw badType(e, "a valid Date", t);
}
function nameClash(e, t) {
	return /* @__PURE__ */ TypeError(`The name ${describe(e)} is given to ${t} in the archive. Rename one, or leave it out.`);
}
// src/archive/pack.ts
function pack(e, t) {
	if (typeof e == "string") throw badType("entries", "a list or a stream of entries, such as walk(dir)", e);
	return flowOf(new Packer(e, t).feed);
}
const DEFAULT_MODES = {
	file: 420,
	directory: 493,
	symlink: 511
};
var Packer = class {
	feed;
	#e;
	#t;
	#n = new EntryChecker();
	#r = new DiskReader();
	#i = /* @__PURE__ */ new Map();
	#a = [];
	constructor(e, t) {
		if (this.#e = toFeed(e, "entries"), this.#t = t, this.feed = generate((e) => this.#s(e), { owned: !0 }, [this.#e]), Array.isArray(e) || e instanceof Set) for (let t of e) this.#o(t?.data);
	}
	#o(e) {
		if (isSource(e)) try {
			this.#i.has(e) || this.#i.set(e, this.feed.adopt(toFeed(e)));
		} catch {}
	}
	async *#s(e) {
		let t = this.#c(e);
		try {
			yield* this.#t.write(t);
		} finally {
			await t.return();
		}
	}
	async *#c(e) {
		let t = Date.now(), n = () => this.#e.pull(1);
		for (let r = await n(); r; r = await n()) try {
			yield await this.#l(r[0], t, e);
		} finally {
			for (; this.#a.length > 0;) await this.#a.pop()();
		}
	}
	async #l(e, t, n) {
		let r = dataOf(Object(e)), i = isSource(r) ? this.#u(r) : void 0, a = this.#n.check(e), { name: o, type: s, path: c, target: l } = a, { modifiedAt: u, mode: d } = a, f;
		if (c !== void 0 && l === void 0) {
			let { stats: e, bytes: t } = await this.#r.read(c, s);
			u ??= Math.floor(e.mtimeMs), d ??= e.mode & MODE_BITS;
			let n = s === "file" ? e.size : void 0;
			f = t ? whole(o, t, n) : await this.#f(o, c, e.size);
		} else if (l !== void 0) f = whole(o, new TextEncoder().encode(l), void 0);
		else {
			let e = typeof r == "function" ? r() : r === void 0 ? "" : r, t = smallBytes(e);
			f = t ? whole(o, t, a.size) : await this.#p(a, toBytes(i ?? this.#u(e, `The data of the entry ${describe(o)}`)), n);
		}
		return checkContent(a, f.content), {
			name: o,
			type: s,
			modifiedAt: u ?? t,
			mode: d ?? DEFAULT_MODES[s],
			...f
		};
	}
	#u(e, t = "An entry's data") {
		let n = this.#i.get(e) ?? toFeed(e, t);
		return this.#i.delete(e), this.#d(n);
	}
	#d(e) {
		return this.#a.push(() => e.abort(void 0).then(() => this.feed.removeInput(e))), this.feed.adopt(e);
	}
	async #f(e, t, n) {
		let r = await open(t, "r");
		return closeIfDropped(this, r), this.#a.push(() => closeOwned(r)), {
			size: n,
			content: sizeChecked(e, [], this.#d(handleFeed(r, {
				path: t,
				chunkSize: SMALL_CONTENT
			})), n)
		};
	}
	async #p(e, t, n) {
		let { name: r, type: i } = e, a = this.#d(t), o = [];
		for (let t = 0; t <= SMALL_CONTENT;) {
			let n = await a.pull();
			if (!n) return whole(r, joinBytes(o), e.size);
			for (let e of n) o.push(a.keep(e)), t += e.length;
		}
		let s = e.size ?? a.size, c = sizeChecked(r, o, a, s);
		if (s !== void 0 || !this.#t.needsSize || i !== "file") return {
			size: s,
			content: c
		};
		let l = await spoolFeed(c, checkWriteOptions({
			signal: n,
			durable: !1
		}));
		this.#a.push(l.dispose);
		let u = this.#d(fileFeed(l.path, { chunkSize: SMALL_CONTENT }));
		return {
			size: l.bytes,
			content: u
		};
	}
};
function isSource(e) {
	return typeof e == "object" && !!e && !asBytes(e);
}
function smallBytes(e) {
	if (typeof e == "string") return e.length * 3 <= 262144 ? new TextEncoder().encode(e) : void 0;
	let t = asBytes(e);
	return t && t.length <= 262144 ? new Uint8Array(t) : void 0;
}
function whole(e, t, n) {
	let r = t.length;
	if (n !== void 0 && r !== n) throw wrongSize(e, n, r);
	return {
		size: r,
		content: t
	};
}
function sizeChecked(e, t, n, r) {
	let i = 0;
	function a(t) {
		for (let e of t) i += e.length;
		if (r !== void 0 && i > r) throw wrongSize(e, r, i);
		return t;
	}
	return generate(async function* () {
		yield a(t.splice(0));
		for await (let e of batchesOf(n)) yield a(e.map((e) => n.keep(e)));
		if (r !== void 0 && i < r) throw wrongSize(e, r, i);
	}, { owned: !0 });
}
function checkContent({ name: e, type: t }, n) {
	if (t === "file") return;
	let r = n instanceof Uint8Array ? n : void 0;
	if (t === "directory") {
		if (r?.length === 0) return;
		throw TypeError(`The entry ${describe(e)} is a folder, so it cannot have data.`);
	}
	if (!(r && r.length > 0 && r.length <= 4096 && !r.includes(0))) throw TypeError(`The entry ${describe(e)} is a symlink, so it needs a target: a path of 1 to ${MAX_PATH_LENGTH} bytes.`);
}
function wrongSize(e, t, n) {
	return entryError("ERR_SOURCE_CHANGED", e, `is ${n > t ? "longer" : "shorter"} than the ${t} bytes that were expected. Try again once nothing writes to it, or correct its size.`, {
		expected: t,
		actual: n
	});
}
// src/archive/limits.ts
function checkLimits(e) {
	let { maxBytes: t = 64 * 2 ** 30, maxEntries: n = 25e4 } = e;
	return {
		maxBytes: check.limit("maxBytes", t),
		maxEntries: check.limit("maxEntries", n)
	};
}
function checkUnpackedSize(e, { maxBytes: t }) {
	if (e > t) throw tooManyBytes("The archive's content", t);
}
// src/archive/small-file.ts
var StagedSmallFile = class {
	temp;
	written;
	durable = !1;
	constructor(e, t) {
		this.temp = e, this.written = t;
	}
	get real() {
		return join(this.temp.folder, basename(this.written.path));
	}
};
function writeSmallFile(e, t, n, r) {
	let i = openSync(e, "wx", n ?? 438);
	try {
		writeAllSync(i, t, 0), ifSupported(() => setTimesSync(i, e, r)), n !== void 0 && ifSupported(() => setModeSync(i, e, n));
	} finally {
		closeSync(i);
	}
}
function ifSupported(e) {
	try {
		e();
	} catch (e) {
		unlessUnsupported(e);
	}
}
// src/archive/entry-stager.ts
const CANNOT_LINK = [
	...NO_HARD_LINKS,
	"EMLINK",
	"EXDEV"
];
var EntryStager = class {
	#e;
	#t = /* @__PURE__ */ new Map();
	#n = /* @__PURE__ */ new Map();
	#r = new DiskSpeed();
	#i = /* @__PURE__ */ new Set();
	#a = 0;
	constructor(e) {
		this.#e = e;
	}
	async add(e, t, n) {
		let { name: r, type: i, target: a } = e;
		i === "file" ? await this.#o(e, t, n) : i === "directory" ? await this.#e.folder.subfolder(parentOf(r)) : i === "symlink" && await this.#c(e, a ?? await flowOf(toFeed(t)).text());
	}
	async addHardLinks() {
		let { manifest: e, settings: t } = this.#e;
		for (let [n, r] of e.originals) {
			if (t.signal?.throwIfAborted(), !e.entries.has(n)) continue;
			let i = this.#n.get(r);
			i ? await this.#c(n, i.text) : await this.#l(n, r);
		}
	}
	async commit() {
		let { manifest: e, staging: t } = this.#e, n = [], r = [];
		for (let t of e.entries) {
			let e = this.#t.get(t);
			e ? n.push(e) : r.push(this.#n.get(t));
		}
		let i = await t.commit(n, r);
		for (let t of e.entries) this.#t.delete(t);
		return i;
	}
	async removeLeftovers() {
		for (let { temp: e } of this.#t.values()) await e.remove();
	}
	async #o(e, t, n) {
		let { staging: r, folder: i, meter: a, settings: o } = this.#e, s = new Date(e.modifiedAt), c = await i.subfolder(parentOf(e.name)), l = await i.targetOf(e.name, o.exists);
		if (this.#a += e.size, t instanceof Uint8Array && this.#s(l, c)) {
			let { path: n } = l, r = new TempFile(c), i = performance.now();
			try {
				writeSmallFile(r.path, t, e.mode, s);
			} catch (e) {
				throw await r.remove(), withPath(e, n);
			}
			this.#r.record(i), this.#t.set(e, new StagedSmallFile(r, {
				path: n,
				bytes: t.length
			})), a?.add(t.length);
		} else {
			let i = t instanceof Uint8Array ? toFeed(t) : t;
			this.#i.add(c);
			let u = a && reportTo(a), d = {
				...o,
				mode: e.mode,
				signal: n,
				onProgress: u
			};
			this.#t.set(e, await r.add(l, i, d, s));
		}
	}
	#s({ stats: e }, t) {
		let { folder: n, settings: r } = this.#e;
		return e || r.durable || r.algorithm ? !1 : (n.isNew(t) || this.#i.has(t)) && this.#r.isQuick;
	}
	async #c(e, t) {
		let { folder: n, settings: r } = this.#e;
		await n.checkLink(e.name, t);
		let i = await n.targetOf(e.name, r.exists);
		this.#n.set(e, {
			target: i,
			text: t,
			modified: new Date(e.modifiedAt)
		});
	}
	async #l(e, t) {
		let { folder: n, settings: r } = this.#e, i = this.#t.get(t), a = await n.targetOf(e.name, r.exists), o = new TempFile(dirname(a.real));
		try {
			await fs.link(i.temp.path, o.path);
		} catch (n) {
			if (o.forget(), !CANNOT_LINK.includes(codeOf(n) ?? "")) throw withPath(n, a.path);
			checkUnpackedSize(this.#a + t.size, r);
			let s = {
				...t,
				name: e.name
			};
			await this.#o(s, fileFeed(i.temp.path), r.signal), this.#t.set(e, this.#t.get(s)).delete(s);
			return;
		}
		let s = isDurable(a, r), c = {
			...i.written,
			path: a.path
		};
		this.#t.set(e, {
			temp: o,
			real: a.real,
			durable: s,
			written: c
		}), s && !i.durable && await syncFolder(o.path);
	}
}, Manifest = class {
	folders = /* @__PURE__ */ new Map();
	entries = /* @__PURE__ */ new Set();
	originals = /* @__PURE__ */ new Map();
	#e;
	#t = /* @__PURE__ */ new Map();
	constructor(e) {
		this.#e = e;
	}
	add(e) {
		let { name: t, type: n } = e, { maxEntries: r } = this.#e;
		if (t.length > 4096) throw entryError("ERR_LIMIT", t, `has a name of over ${MAX_PATH_LENGTH} characters. Leave it out with filter.`, { limit: MAX_PATH_LENGTH });
		for (let e = parentOf(t); e !== "" && !this.folders.has(e); e = parentOf(e)) this.folders.set(e, void 0), this.#i(e);
		if (n === "directory" ? this.folders.set(parentOf(t), e) : this.#n(e), this.folders.size + this.#t.size > r) throw tooManyEntries(r);
	}
	finish() {
		this.#t.clear();
	}
	#n(e) {
		let { name: t } = e, { exists: n } = this.#e, r = this.#t.get(t);
		if (e.type === "hardlink" && this.originals.set(e, this.#r(e)), r && n === "fail") throw systemError("EEXIST", t);
		if (r && n === "replace") {
			if (t.includes("\uFFFD")) throw undecodable(t);
			this.entries.delete(r);
		}
		this.entries.add(e), this.#t.set(t, e), this.folders.has(t) && this.#i(t);
	}
	#r({ name: e, target: t }) {
		let n = this.#t.get(t);
		if (n) return this.originals.get(n) ?? n;
		throw entryError("ERR_UNSAFE_PATH", e, `is a hard link to ${describe(t)}, which is not among the files extracted before it. With filter, keep both or leave both out.`);
	}
	#i(e) {
		let t = this.#t.get(e), n = t && (this.originals.get(t) ?? t).type;
		if (n === "symlink") throw unsafePath(e, "is a symlink that other entries lead through");
		if (n === "file" && this.#e.exists !== "number") throw entryError("ERR_PARSE", e, "is a file, and the archive also has a folder of that name. Leave one of them out with filter, or pass { exists: \"number\" } to give the file another name.");
	}
};
function undecodable(e) {
	return entryError("ERR_ENCODING", e, "has a name that could not be decoded, and would replace another that reads the same. Pass the encoding of the names, or { exists: \"number\" } to keep both.");
}
function tooManyEntries(e) {
	return new HeadraceError("ERR_LIMIT", `With the folders that they lie in, the archive's entries are more than the limit of ${e}. Raise maxEntries to allow it.`, { limit: e });
}
var OutputFolder = class {
	#e;
	#t;
	#n = /* @__PURE__ */ new Map();
	#r = /* @__PURE__ */ new Map();
	#i;
	#a = "";
	constructor(e, t) {
		this.#e = e, this.#i = prefixOf(e), this.#t = t;
	}
	async open() {
		for (let e of missingFolders(this.#e).reverse()) this.#r.set(e, void 0);
		if (await makeFolders(this.#e, !1), this.#a = await realPathToBe(this.#e), !(await stat(this.#a)).isDirectory()) throw systemError("EEXIST", this.#e);
	}
	async subfolder(e) {
		return e === "" ? this.#a : (this.#n.has(e) || this.#n.set(e, this.#o(e)), this.#n.get(e));
	}
	isNew(e) {
		return this.#r.has(e);
	}
	async targetOf(e, t) {
		let n = this.#s(e), r = await this.#c(e), i = t === "number" || this.isNew(dirname(r)) ? void 0 : lookUp(r, n);
		if (i && t === "fail") throw systemError("EEXIST", n);
		if (i?.isDirectory()) throw systemError("EISDIR", n);
		return i?.isSymbolicLink() && await this.#l(e, r), {
			path: n,
			real: r,
			stats: i?.isFile() ? i : void 0,
			special: !1
		};
	}
	async checkLink(e, t) {
		let n = await this.subfolder(parentOf(e)), r = pathBelow(this.#a, n).split(sep).filter(Boolean).length;
		for (let i of linkSegments(e, t, r)) if (i.length > 255 || (n = await this.#l(e, join(n, i))) === void 0) return;
	}
	async sync() {
		let e = new Set([...this.#r.keys()].map((e) => dirname(e)));
		for (let t of e) await syncFolder(t);
	}
	async setTimesAndModes() {
		for (let [e, t] of [...this.#r].reverse()) {
			let n = t && this.#t.get(t);
			if (!n) continue;
			let r = new Date(n.modifiedAt);
			await utimes(e, r, r).catch(unlessUnsupported), n.mode !== void 0 && await chmod(e, n.mode).catch(unlessUnsupported);
		}
	}
	async undo() {
		for (let [e] of [...this.#r].reverse()) await rmdir(e).catch(ignore);
	}
	async #o(e) {
		await void 0;
		let t = await this.#c(e);
		try {
			return await mkdir(t, { mode: (this.#t.get(e)?.mode ?? 511) | 448 }), this.#r.set(t, e), t;
		} catch (n) {
			let r = codeOf(n) === "EEXIST" ? await this.#l(e, t) : void 0;
			if (r !== void 0 && (await stat(r)).isDirectory()) return r;
			throw withPath(n, this.#s(e));
		}
	}
	#s(e) {
		return this.#i + (sep === "/" ? e : e.replaceAll("/", sep));
	}
	async #c(e) {
		let t = await this.subfolder(parentOf(e));
		return (t.endsWith(sep) ? t : t + sep) + basename(e);
	}
	async #l(e, t) {
		let n = await realpath(t).catch(tolerate("ENOENT", "ENOTDIR", "ELOOP"));
		if (n === void 0 || pathBelow(this.#a, n) !== void 0) return n;
		throw entryError("ERR_UNSAFE_PATH", e, `leads outside the folder, through the symlink ${JSON.stringify(t)}. Extract to a folder without that link.`);
	}
};
function lookUp(e, t) {
	try {
		return lstatSync(e, { throwIfNoEntry: !1 });
	} catch (e) {
		throw withPath(e, t);
	}
}
async function extract(e, t, n) {
	let { headers: r } = e, { durable: i, signal: a } = n, o = new Manifest(n), s = Array.isArray(r) ? await checkAll(r, o, n) : void 0;
	s && o.finish();
	let c = n.onProgress && new Meter(n.onProgress, { total: s?.size }), l = new OutputFolder(t, o.folders);
	try {
		c?.start();
		let t = await Staging.run(n, async (t) => {
			let u = new EntryStager({
				staging: t,
				folder: l,
				manifest: o,
				meter: c,
				settings: n
			});
			try {
				return await l.open(), s ? await stageListed(s.headers, e, u, a) : await stageStreamed(from(r), e, u, o, n), await u.addHardLinks(), i && await l.sync(), await u.commit();
			} finally {
				await u.removeLeftovers();
			}
		});
		return await l.setTimesAndModes(), c?.finish(), t;
	} catch (e) {
		throw await l.undo(), e;
	}
}
async function stageListed(e, t, n, r) {
	let i = new AbortController(), a = onAbort(r, (e) => i.abort(e));
	await from(e).forEach(async function(e) {
		try {
			await n.add(e, await take(e, t), i.signal);
		} catch (e) {
			throw i.abort(e), e;
		}
	}, {
		concurrency: 8,
		signal: r
	}).finally(a);
}
async function stageStreamed(e, t, n, r, i) {
	let { signal: a } = i, o = 0;
	await e.map(async (e) => {
		r.add(e), e.type === "file" && (o += e.size), checkUnpackedSize(o, i);
		let s = await take(e, t);
		return s instanceof Feed ? n.add(e, s, a) : {
			header: e,
			content: s
		};
	}).forEach(async (e) => e && n.add(e.header, e.content, a), {
		concurrency: 8,
		signal: a
	});
}
async function take(e, t) {
	let { name: n, type: r, size: i } = e;
	if (r === "directory" || r === "hardlink") return /* @__PURE__ */ new Uint8Array();
	if (r === "symlink" && i > 4096) throw unsafePath(n, "is too long for a symlink");
	let a = await t.readSmall?.(e);
	if (a) return a;
	let o = t.contentOf(e);
	if (i > 262144) return o;
	let s = Buffer.allocUnsafe(i), c = 0;
	o.borrow();
	for (let e = await o.pull(); e; e = await o.pull()) for (let t of e) s.set(t, c), c += t.length;
	return s.subarray(0, c);
}
async function checkAll(e, t, n) {
	let r = new TimeSlice();
	for (let i of e) t.add(i), r.due() && await nextTurn(), n.signal?.throwIfAborted();
	let i = e.filter((e) => e.type === "directory" || t.entries.has(e)), a = i.reduce((e, { type: t, size: n }) => e + (t === "file" ? n : 0), 0);
	return checkUnpackedSize(a, n), {
		headers: i,
		size: a
	};
}
// src/archive/strip.ts
function isStrippedFolder({ name: e, type: t }, n) {
	return t === "directory" && withoutFolders(e, n) === "";
}
function stripHeader(e, t) {
	let n = withoutFolders(e.name, t);
	if (n === "") {
		let n = `lies in fewer folders than the ${t} that strip takes off. Lower strip, or leave it out with filter.`;
		throw entryError("ERR_UNSUPPORTED", e.name, n);
	}
	return e.type === "hardlink" ? {
		...e,
		name: n,
		target: withoutFolders(e.target, t)
	} : {
		...e,
		name: n
	};
}
function withoutFolders(e, t) {
	return e.split("/").slice(t).join("/");
}
// src/archive/entry.ts
function entryOf(e, t) {
	let { name: n, type: r, size: i, modifiedAt: a, mode: o = r === "directory" ? 493 : 420 } = e;
	return {
		name: n,
		type: r,
		size: i,
		modified: new Date(a),
		mode: o,
		read: t
	};
}
export { DAMAGED, SMALL_CONTENT, checkLimits, checkUnpackedSize, entryError, entryOf, extract, isStrippedFolder, normalizeName, normalizeUnixName, pack, stripHeader, unsafePath };

//# sourceMappingURL=archive.js.map