import { Feed, after, badType, batchesOf, blocksOf, check, flowOf, generate, is, joinBytes, onAbort, relay, toBytes, toFeed, HeadraceError, from } from "../../core/internal/index.js";
import { DAMAGED, SMALL_CONTENT, checkLimits, checkUnpackedSize, entryError, entryOf, extract, isStrippedFolder, normalizeName, pack, stripHeader, unsafePath } from "../archive.js";
import { checkPath, checkWriteOptions, closeIfDropped, closeOwned, fileFeed, handleFeed, inflateFeed, spool, withPath, zlib } from "../shared.js";
const { Buffer, isAscii, isUtf8 } = globalThis.process.getBuiltinModule("node:buffer"), { open, stat } = globalThis.process.getBuiltinModule("node:fs/promises"), { crc32, inflateRawSync } = globalThis.process.getBuiltinModule("node:zlib");
async function* cutIntoBlocks(e) {
	for await (let t of e) {
		let { content: e } = t, n;
		if (e instanceof Uint8Array) yield [{
			entry: t,
			bytes: e,
			dictionary: void 0,
			isLast: !0
		}];
		else {
			for await (let r of batchesOf(blocksOf(e, SMALL_CONTENT))) for (let e of r) yield [{
				entry: t,
				bytes: e,
				dictionary: n,
				isLast: !1
			}], n = e.subarray(-32768);
			yield [{
				entry: t,
				bytes: /* @__PURE__ */ new Uint8Array(),
				dictionary: n,
				isLast: !0
			}];
		}
	}
}
async function compressBlock(e, t) {
	let { entry: n, bytes: r, dictionary: i, isLast: a } = e;
	if (r !== n.content) return {
		...e,
		deflated: await deflate(r, t, i, a)
	};
	if (t === 0 || n.type !== "file" || r.length === 0) return {
		...e,
		deflated: void 0
	};
	let o = await deflate(r, t, void 0, !0);
	return {
		...e,
		deflated: o.length < r.length ? o : void 0
	};
}
function deflate(e, t, n, r) {
	let { constants: i, deflateRaw: a, deflateRawSync: o } = zlib(), s = {
		level: t,
		chunkSize: e.length + 256,
		finishFlush: r ? i.Z_FINISH : i.Z_SYNC_FLUSH,
		...n && { dictionary: n }
	};
	return e.length <= 4096 ? o(e, s) : new Promise((t, n) => {
		a(e, s, (e, r) => e ? n(e) : t(r));
	});
}
// src/zip/format.ts
const SIGNATURE = {
	localHeader: 67324752,
	descriptor: 0x8074b50,
	firstPart: 0x8074b50,
	encryptedDirectory: 0x8064b50,
	directoryRecord: 33639248,
	digitalSignature: 84233040,
	zip64End: 0x6064b50,
	zip64Locator: 0x7064b50,
	end: 0x6054b50
}, FLAG = {
	encrypted: 1,
	descriptor: 8,
	utf8: 2048
}, EXTRA = {
	zip64: 1,
	ntfsTime: 10,
	pkwareUnix: 13,
	unixTime: 21589,
	oldInfoZipUnix: 22613,
	unicodePath: 28789,
	aes: 39169
}, MAX_16 = 65535, MAX_32 = 0xffffffff, UNIX_TYPE = {
	file: 32768,
	directory: 16384,
	symlink: 40960
}, NTFS_EPOCH = -116444736e5;
function readUint64(e, t) {
	return e.readUInt32LE(t) + e.readUInt32LE(t + 4) * 2 ** 32;
}
function descriptorFor(e) {
	return e !== void 0 && e < 0xff000000 ? 4 : 8;
}
function localHeader(e, t) {
	let n = Buffer.from(e.name), r = e.descriptor === 8, i = [...timeFields(e.modifiedAt), ...r ? zip64Field(0, 0) : []], a = e.descriptor ? {
		crc: 0,
		storedSize: 0,
		size: 0
	} : e;
	return encode([
		[4, SIGNATURE.localHeader],
		...sharedFields(e, r),
		[4, a.crc],
		[4, r ? MAX_32 : a.storedSize],
		[4, r ? MAX_32 : a.size],
		[2, n.length],
		[2, lengthOf(i)],
		n,
		...i,
		t
	]);
}
function dataDescriptor({ crc: e, storedSize: t, size: n, descriptor: r = 4 }) {
	return encode([
		[4, SIGNATURE.descriptor],
		[4, e],
		[r, t],
		[r, n]
	]);
}
function directoryRecord(e) {
	let { type: t, size: n, storedSize: r, start: i } = e, a = Buffer.from(e.name), o = Math.max(n, r, i) >= MAX_32, s = [...o ? zip64Field(n, r, i) : [], ...timeFields(e.modifiedAt)];
	return encode([
		[4, SIGNATURE.directoryRecord],
		[2, 813],
		...sharedFields(e, o || e.descriptor === 8),
		[4, e.crc],
		[4, o ? MAX_32 : r],
		[4, o ? MAX_32 : n],
		[2, a.length],
		[2, lengthOf(s)],
		[2, 0],
		[2, 0],
		[2, 0],
		[2, t === "directory" ? 16 : 0],
		[2, UNIX_TYPE[t] | e.mode],
		[4, o ? MAX_32 : i],
		a,
		...s
	]);
}
function endRecords(e, t, n) {
	let r = [
		[4, SIGNATURE.zip64End],
		[8, 44],
		[2, 813],
		[2, 45],
		[8, 0],
		[8, e],
		[8, e],
		[8, n],
		[8, t],
		[4, SIGNATURE.zip64Locator],
		[4, 0],
		[8, t + n],
		[4, 1]
	];
	return encode([
		...e >= 65535 || Math.max(t, n) >= 0xffffffff ? r : [],
		[4, SIGNATURE.end],
		[4, 0],
		[2, Math.min(e, MAX_16)],
		[2, Math.min(e, MAX_16)],
		[4, Math.min(n, MAX_32)],
		[4, Math.min(t, MAX_32)],
		[2, 0]
	]);
}
function sharedFields(e, t) {
	return [
		[2, t ? 45 : 20],
		[2, FLAG.utf8 | (e.descriptor ? FLAG.descriptor : 0)],
		[2, e.method],
		[4, dosTime$1(e.modifiedAt)]
	];
}
function zip64Field(...e) {
	return [
		[2, EXTRA.zip64],
		[2, 8 * e.length],
		...e.map((e) => [8, e])
	];
}
const FIRST_DOS_TIME = Date.UTC(1980, 0, 1), LAST_DOS_TIME = Date.UTC(2107, 11, 31, 23, 59, 58);
function dosTime$1(e) {
	let t = new Date(Math.min(Math.max(e, FIRST_DOS_TIME), LAST_DOS_TIME)), n = t.getUTCFullYear() - 1980 << 9 | t.getUTCMonth() + 1 << 5 | t.getUTCDate(), r = t.getUTCHours() << 11 | t.getUTCMinutes() << 5 | t.getUTCSeconds() >> 1;
	return n * 65536 + r;
}
function timeFields(e) {
	let t = Math.floor(e / 1e3), n = [];
	if (t >= 0 && t <= 0xffffffff && n.push([2, EXTRA.unixTime], [2, 5], [1, 1], [4, t]), t < 0 || t >= 2 ** 31) {
		let e = BigInt(Math.min(Math.max(t - NTFS_EPOCH / 1e3, 1), 9e11)) * 10000000n;
		n.push([2, EXTRA.ntfsTime], [2, 32], [4, 0], [2, 1], [2, 24]), n.push([8, e], [8, e], [8, e]);
	}
	return n;
}
function lengthOf(e) {
	let t = 0;
	for (let n of e) t += Array.isArray(n) ? n[0] : n.length;
	return t;
}
function encode(e) {
	let t = new Uint8Array(lengthOf(e)), n = 0;
	for (let r of e) if (!Array.isArray(r)) t.set(r, n), n += r.length;
	else if (r[0] === 8) new DataView(t.buffer).setBigUint64(n, BigInt(r[1]), !0), n += 8;
	else for (let e = 0; e < 8 * r[0]; e += 8) t[n++] = r[1] >>> e;
	return t;
}
const RECORDS_PER_CHUNK = 1024;
function createZip(e, t = {}) {
	check.supported("createZip", t, []);
	let { level: n = 6 } = t;
	if (check.integer("level", n) > 9) throw RangeError(`level must be from 0 to 9, but it is ${n}.`);
	return pack(e, {
		needsSize: !1,
		write: (e) => writeZip(e, n)
	});
}
async function* writeZip(e, t) {
	let n = flowOf(generate(() => cutIntoBlocks(e))), r = toFeed(n.map((e) => compressBlock(e, t), { concurrency: 4 })), i = new Layout();
	try {
		for await (let e of batchesOf(r)) yield e.flatMap((e) => i.add(e));
	} finally {
		await r.abort(void 0);
	}
	yield i.end();
}
var Layout = class {
	#e = 0;
	#t = 0;
	#n;
	#r = [];
	add({ entry: e, bytes: t, deflated: n, isLast: r }) {
		let i = this.#n === void 0, a = n ?? t, o = this.#n ?? {
			name: e.name,
			type: e.type,
			mode: e.mode,
			modifiedAt: e.modifiedAt,
			method: n ? 8 : 0,
			crc: 0,
			size: 0,
			storedSize: 0,
			start: this.#e,
			descriptor: r ? void 0 : descriptorFor(e.size)
		};
		t.length > 0 && (o.crc = zlib().crc32(t, o.crc)), o.size += t.length, o.storedSize += a.length;
		let s = [i ? localHeader(o, a) : new Uint8Array(a)];
		r && o.descriptor && s.push(dataDescriptor(o)), r && this.#i(o), this.#n = r ? void 0 : o;
		for (let e of s) this.#e += e.length;
		return s;
	}
	end() {
		let e = this.#r.reduce((e, t) => e + t.length, 0);
		return this.#r.push(endRecords(this.#t, this.#e, e)), this.#a(this.#t % RECORDS_PER_CHUNK + 1), this.#r;
	}
	#i(e) {
		this.#r.push(directoryRecord(e)), ++this.#t % RECORDS_PER_CHUNK == 0 && this.#a(RECORDS_PER_CHUNK);
	}
	#a(e) {
		this.#r.push(joinBytes(this.#r.splice(-e)));
	}
};
// src/zip/archive-file.ts
const CHUNK_SIZE = 262144;
var ArchiveFile = class e {
	path;
	size;
	#e;
	#t;
	#n;
	#r;
	constructor(e, t, n, r) {
		this.#e = e, this.size = t, this.path = n, this.#t = r?.path ?? n, this.#n = r, closeIfDropped(this, e);
	}
	static async open(t, n) {
		let { signal: r, maxArchiveBytes: i } = n, a = typeof t == "string" || is.url(t) ? checkPath("source", t) : void 0, o, s;
		if (a !== void 0 && r?.throwIfAborted(), a === void 0 || !(await stat(a)).isFile()) {
			let e = toBytes(a === void 0 ? toFeed(t) : fileFeed(a));
			o = await spool(flowOf(withSizeLimit(e, i)), { signal: r });
		}
		try {
			return s = await open(o?.path ?? a, "r"), new e(s, (await s.stat()).size, a, o);
		} catch (e) {
			throw await Promise.allSettled([s?.close(), o?.dispose()]), e;
		}
	}
	async read(e, t) {
		let n = Buffer.allocUnsafeSlow(Math.max(0, Math.min(t, this.size) - e));
		for (let t = 0; t < n.length;) {
			let { bytesRead: r } = await this.#e.read(n, t, n.length - t, e + t).catch((e) => Promise.reject(withPath(e, this.#t)));
			if (r === 0) throw shrunk(this.#t);
			t += r;
		}
		return n;
	}
	async readInOrder(e, t) {
		let n = this.#r;
		if (!n || e < n.start || t > n.end) {
			let r = n && e >= n.start && e <= n.end ? Math.max(t, e + CHUNK_SIZE) : t;
			n = {
				start: e,
				end: r,
				bytes: this.read(e, r)
			}, this.#r = n;
		}
		try {
			return (await n.bytes).subarray(e - n.start, t - n.start);
		} catch {
			return this.#r = void 0, this.read(e, t);
		}
	}
	feed(e, t) {
		return handleFeed(this.#e, {
			path: this.#t,
			start: e,
			end: t,
			chunkSize: CHUNK_SIZE
		});
	}
	close() {
		return closeOwned(this.#e).finally(() => this.#n?.dispose());
	}
};
function withSizeLimit(e, t) {
	let n = 0;
	function r(e) {
		for (let t of e ?? []) n += t.length;
		if (n <= t) return e;
		throw new HeadraceError("ERR_LIMIT", `The archive is larger than the limit of ${t} bytes. Raise maxArchiveBytes to allow it.`, { limit: t });
	}
	return relay(e, { pull: (t) => after(e.pull(t), r) });
}
function shrunk(e) {
	return new HeadraceError("ERR_SOURCE_CHANGED", `${JSON.stringify(e)} got shorter while it was open. Try again once nothing writes to it.`, { path: e });
}
// src/zip/errors.ts
function notWhole(e) {
	return archiveError("ERR_PARSE", e, "is not a whole ZIP archive. It is another kind of file, cut short or damaged.");
}
function splitArchive(e) {
	return archiveError("ERR_UNSUPPORTED", e, "is one part of a split archive. Join the parts first: zip -s 0.");
}
function tooManyEntries(e) {
	return new HeadraceError("ERR_LIMIT", `The archive's directory is too large for the limit of ${e} entries. Raise maxEntries to allow it.`, { limit: e });
}
function archiveError(e, { path: t }, n) {
	let r = t === void 0 ? "The data" : JSON.stringify(t);
	return new HeadraceError(e, `${r} ${n}`, t ? { path: t } : {});
}
// src/zip/signatures.ts
async function signatureAt(e, t) {
	if (!(t < 0 || t + 4 > e.size)) return (await e.read(t, t + 4)).readUInt32LE(0);
}
function findSignatures(e, t, n) {
	let r = Buffer.alloc(4);
	r.writeUInt32LE(t);
	let i = [], a = e.indexOf(r);
	for (; a >= 0 && a + n <= e.length;) i.push(a), a = e.indexOf(r, a + 1);
	return i.reverse();
}
const MAX_TRAILING = MAX_16;
async function readEndRecord(e) {
	let t = await findEndRecord(e);
	if (t.trailing > MAX_TRAILING) throw notWhole(e);
	let n = t.size === 0xffffffff || t.offset === 0xffffffff || t.directoryDisk === 65535;
	if (!n && t.count !== 65535) return t;
	let r = t.position - 20;
	if (await signatureAt(e, r) === SIGNATURE.zip64Locator) return readZip64End(e, t, r);
	if (n) throw notWhole(e);
	return t;
}
async function findEndRecord(e) {
	if (e.size < 22) throw notWhole(e);
	let t = Math.max(0, e.size - 22 - MAX_16 - MAX_TRAILING), n = await e.read(t, e.size), r = findSignatures(n, SIGNATURE.end, 22).map((e) => function(e, t) {
		return {
			position: t,
			disk: e.readUInt16LE(4),
			directoryDisk: e.readUInt16LE(6),
			count: e.readUInt16LE(10),
			size: e.readUInt32LE(12),
			offset: e.readUInt32LE(16),
			trailing: e.length - 22 - e.readUInt16LE(20)
		};
	}(n.subarray(e), t + e)), i = 0;
	async function a(r, a) {
		return r < 0 || r + 4 > e.size ? !1 : r >= t ? n.readUInt32LE(r - t) === a : ++i <= 64 && await signatureAt(e, r) === a;
	}
	async function o(e) {
		let { position: t, count: n, size: r, offset: i } = e;
		if (n === 65535 || r === 0xffffffff || i === 0xffffffff) return a(t - 20, SIGNATURE.zip64Locator);
		if (isEmpty(e)) return !1;
		let { directoryRecord: o } = SIGNATURE;
		return await a(t - r, o) || a(i, o);
	}
	let s = r.filter(({ trailing: e }) => e === 0), c = [];
	for (let e of s) await o(e) && c.push(e);
	if (c.length > 1) throw notWhole(e);
	let l = c[0] ?? s.find(isEmpty);
	if (l) return l;
	for (let e of r) if (await o(e)) return e;
	let u = r.find(isEmpty) ?? r[0];
	if (u) return u;
	throw await signatureAt(e, 0) === SIGNATURE.firstPart ? splitArchive(e) : notWhole(e);
}
function isEmpty({ count: e, size: t, offset: n }) {
	return e === 0 && t === 0 && n !== 0xffffffff;
}
async function readZip64End(e, t, n) {
	let r = readUint64(await e.read(n, t.position), 8), i = await findZip64End(e, r, n), a = await e.read(i, i + 56 + 28), o = readUint64(a, 4) + 12, s = readUint64(a, 32), c = readUint64(a, 40), l = readUint64(a, 48);
	if (![
		r,
		o,
		s,
		c,
		l
	].every(Number.isSafeInteger)) throw notWhole(e);
	let u = Math.max(0, i - r);
	return {
		position: n - Math.max(56, Math.min(o, e.size - i)),
		disk: t.disk === 65535 ? a.readUInt32LE(16) : t.disk,
		directoryDisk: t.directoryDisk === 65535 ? a.readUInt32LE(20) : t.directoryDisk,
		count: t.count === 65535 ? s : t.count,
		size: t.size === 0xffffffff ? c : t.size,
		offset: l + u,
		zip64: {
			prefix: u,
			mayBeEncrypted: function(e) {
				return e.length < 28 ? e.length > 0 : [2, 10].every((t) => Number.isSafeInteger(readUint64(e, t)));
			}(a.subarray(56, o))
		}
	};
}
async function findZip64End(e, t, n) {
	for (let r of [t, n - 56]) if (r + 56 <= e.size && await signatureAt(e, r) === SIGNATURE.zip64End) return r;
	let r = Math.max(0, n - 56 - MAX_16), i = await e.read(r, n), a = findSignatures(i, SIGNATURE.zip64End, 56).find((e) => e + 12 + readUint64(i, e + 4) === i.length);
	if (a === void 0) throw notWhole(e);
	return r + a;
}
function unmarkedNameDecoder(e) {
	if (e === void 0) return (e) => !isAscii(e) && isUtf8(e) ? e.toString() : decodeCp437(e);
	if (e.toLowerCase() === "cp437") return decodeCp437;
	let t = new TextDecoder(e, { ignoreBOM: !0 });
	return (e) => t.decode(e);
}
function decodeCp437(e) {
	return e.toString("latin1").replace(/[^ -~]/g, (e) => {
		let t = e.charCodeAt(0);
		return t < 127 ? "\0\u263A\u263B\u2665\u2666\u2663\u2660\u2022\u25D8\u25CB\u25D9\u2642\u2640\u266A\u266B\u263C\u25BA\u25C4\u2195\u203C\u00B6\u00A7\u25AC\u21A8\u2191\u2193\u2192\u2190\u221F\u2194\u25B2\u25BC"[t] : "\u2302\u00C7\u00FC\u00E9\u00E2\u00E4\u00E0\u00E5\u00E7\u00EA\u00EB\u00E8\u00EF\u00EE\u00EC\u00C4\u00C5\u00C9\u00E6\u00C6\u00F4\u00F6\u00F2\u00FB\u00F9\u00FF\u00D6\u00DC\u00A2\u00A3\u00A5\u20A7\u0192\u00E1\u00ED\u00F3\u00FA\u00F1\u00D1\u00AA\u00BA\u00BF\u2310\u00AC\u00BD\u00BC\u00A1\u00AB\u00BB\u2591\u2592\u2593\u2502\u2524\u2561\u2562\u2556\u2555\u2563\u2551\u2557\u255D\u255C\u255B\u2510\u2514\u2534\u252C\u251C\u2500\u253C\u255E\u255F\u255A\u2554\u2569\u2566\u2560\u2550\u256C\u2567\u2568\u2564\u2565\u2559\u2558\u2552\u2553\u256B\u256A\u2518\u250C\u2588\u2584\u258C\u2590\u2580\u03B1\u00DF\u0393\u03C0\u03A3\u03C3\u00B5\u03C4\u03A6\u0398\u03A9\u03B4\u221E\u03C6\u03B5\u2229\u2261\u00B1\u2265\u2264\u2320\u2321\u00F7\u2248\u00B0\u2219\u00B7\u221A\u207F\u00B2\u25A0\u00A0"[t - 127];
	});
}
const HOST = {
	dos: 0,
	unix: 3,
	macOs: 19
};
function recordLength(e, t) {
	return 46 + (e.readUInt16LE(t + 28) + e.readUInt16LE(t + 30)) + e.readUInt16LE(t + 32);
}
function parseHeader(e, t, n) {
	let r = e.readUInt16LE(8), i = 46 + e.readUInt16LE(28), a = e.subarray(46, i), o = e.subarray(i, i + e.readUInt16LE(30)), s = sizesAndOffset(e, findField(o, EXTRA.zip64));
	if (!s.every(Number.isSafeInteger)) throw notWhole(t);
	let [c, l, u] = s, d = r & FLAG.utf8 ? a.toString() : function(e, t) {
		return e && e.length >= 5 && e[0] === 1 && e.readUInt32LE(1) === crc32(t) ? e.toString("utf8", 5) : void 0;
	}(findField(o, EXTRA.unicodePath), a) ?? n(a), f = normalizeName(d), p = e[5], m = e.readUInt16LE(40), h = m & 61440, g = h === UNIX_TYPE.directory || p === HOST.dos && !!(e[38] & 16), _ = /[/\\]$/.test(d) || g && c === 0;
	if (f === "" && !_) throw unsafePath(d, "is a file with no name");
	return {
		name: _ ? `${f}/` : f,
		type: _ ? "directory" : h === UNIX_TYPE.symlink ? "symlink" : "file",
		size: _ ? 0 : c,
		modifiedAt: function(e) {
			let t = findField(e, EXTRA.ntfsTime), n = t && findField(t.subarray(4), 1);
			if (n?.length === 24) return Number(n.readBigUInt64LE(0) / 10000n) + NTFS_EPOCH;
		}(o) ?? unixTime(o) ?? dosTime(e),
		mode: (p === HOST.unix || p === HOST.macOs) && m & 511 || void 0,
		encrypted: (r & FLAG.encrypted) !== 0,
		method: function(e, t) {
			let n = e.readUInt16LE(10), r = n === 99 ? findField(t, EXTRA.aes) : void 0;
			return r && r.length >= 7 ? r.readUInt16LE(5) : n;
		}(e, o),
		crc: e.readUInt32LE(16),
		storedSize: l,
		start: u,
		end: t.size,
		bytesRead: 0
	};
}
function findField(e, t) {
	let n;
	for (let r = 0; r + 4 <= e.length;) {
		let i = r + 4 + e.readUInt16LE(r + 2);
		e.readUInt16LE(r) === t && (n = e.subarray(r + 4, i)), r = i;
	}
	return n;
}
function sizesAndOffset(e, t) {
	let n = [
		e.readUInt32LE(24),
		e.readUInt32LE(20),
		e.readUInt32LE(42)
	];
	if (!t) return n;
	let r = e.readUInt16LE(34) === 65535 ? 4 : 0, i = 8 * n.filter((e) => e === MAX_32).length + r;
	if (t.length < i) return n;
	let a = 0;
	return n.map((e) => e === 0xffffffff ? readUint64(t, 8 * a++) : e);
}
const UNIX_TIMES = [
	{
		tag: EXTRA.unixTime,
		at: 1
	},
	{
		tag: EXTRA.oldInfoZipUnix,
		at: 4
	},
	{
		tag: EXTRA.pkwareUnix,
		at: 4
	}
];
function unixTime(e) {
	for (let { tag: t, at: n } of UNIX_TIMES) {
		let r = findField(e, t);
		if (r && r.length >= n + 4) return r.readInt32LE(n) * 1e3;
	}
}
function dosTime(e) {
	let t = e.readUInt16LE(12), n = e.readUInt16LE(14), r = new Date(1980 + (n >> 9), (n >> 5 & 15) - 1, n & 31, t >> 11, t >> 5 & 63, (t & 31) * 2);
	return (r.getFullYear() < 1980 ? new Date(1980, 0, 1) : r).getTime();
}
async function locateDirectory(e, t) {
	let { position: n, directoryDisk: r, size: i, offset: a } = t, o = r === 0 ? await findStart(e, t) : a, s = i > 0 && i < 4;
	if (o < 0 || o >= e.size || s) throw notWhole(e);
	return {
		start: o,
		end: r === 0 && o <= n ? n : Math.min(o + i, e.size)
	};
}
async function findStart(e, t) {
	let { position: n, count: r, size: i, offset: a } = t;
	if (i === 0) return r === 0 ? Math.max(a, n) : a;
	if (a + i === n) return a;
	for (let n of await possibleStarts(e, t)) if (await signatureAt(e, n) === SIGNATURE.directoryRecord) return n;
	let o = await signatureAt(e, a);
	return o === SIGNATURE.directoryRecord || o === SIGNATURE.encryptedDirectory ? a : n - i;
}
async function possibleStarts(e, t) {
	let { position: n, size: r, offset: i, zip64: a } = t, o = n - 76;
	if (!a && await signatureAt(e, o) === SIGNATURE.zip64End) return [
		i,
		o - r,
		n - r
	];
	let s = Math.max(0, n - 6 - MAX_16), c = await e.read(s, n), l = findSignatures(c, SIGNATURE.digitalSignature, 6).find((e) => e + 6 + c.readUInt16LE(e + 4) === c.length);
	return l === void 0 ? [n - r] : [n - r, s + l - r];
}
async function digitalSignatureLength(e, t) {
	let n = await e.read(t, t + 6);
	return n.length === 6 && n.readUInt32LE(0) === SIGNATURE.digitalSignature ? 6 + n.readUInt16LE(4) : 0;
}
async function haveEntriesMoved(e, t, n, r) {
	for (let { start: i } of t) {
		r?.throwIfAborted();
		let t = await signatureAt(e, i) === SIGNATURE.localHeader, a = await signatureAt(e, i + n) === SIGNATURE.localHeader;
		if (a !== t) return a;
	}
	return n > 0;
}
function localHeaderLength(e, t) {
	if (!(e.length < t + 30) && e.readUInt32LE(t) === SIGNATURE.localHeader) return 30 + e.readUInt16LE(t + 26) + e.readUInt16LE(t + 28);
}
async function isNested(e, t, n) {
	let r = t.reduce((e, t) => Math.min(e, t.start), n);
	if (r < 30) return !1;
	let i = await e.read(n + 42, n + 42 + 4);
	if (t[0] && i.readUInt32LE(0) === t[0].start) return !1;
	if ((await e.read(0, 4)).readUInt32LE(0) === SIGNATURE.localHeader) return !0;
	let a = await e.read(Math.max(r - 131100, 0), r);
	for (let e = 0; e < a.length; e++) if (localHeaderLength(a, e) === a.length - e) return !0;
	return !1;
}
async function readDirectory(e, t) {
	let { maxEntries: n, encoding: r, signal: i } = t;
	i?.throwIfAborted();
	let a = await readEndRecord(e);
	if (a.disk !== 0) throw splitArchive(e);
	let o = Math.max(16777216, n * 512);
	if (Math.min(a.size, e.size - a.offset) > o) throw tooManyEntries(n);
	let { start: s, end: c } = await locateDirectory(e, a);
	if (c - s > o) throw tooManyEntries(n);
	let l = {
		file: e,
		start: s,
		end: c,
		signal: i
	}, u = await countEntries(l, a), d = unmarkedNameDecoder(r), f = [], p = await forEachRecord(l, u, (t) => {
		if (f.push(parseHeader(t, e, d)) > n) throw tooManyEntries(n);
	});
	if (f.length < u) throw f.length === 0 && await looksEncrypted(l, a) ? function(e) {
		return archiveError("ERR_UNSUPPORTED", e, "is encrypted. Decrypt it with another tool first.");
	}(e) : notWhole(e);
	move(f, a.zip64?.prefix ?? 0);
	let m = s - a.offset;
	if (m !== 0 && await haveEntriesMoved(e, f, m, i) && move(f, m), await isNested(e, f, s)) throw notWhole(e);
	if (!await isUsedUp(l, a, p)) throw function(e, t) {
		return archiveError("ERR_PARSE", e, `has more in its directory than the ${t} entries that it counts. ${DAMAGED}`);
	}(e, u);
	refuseOverlaps(f), i?.throwIfAborted();
	let h = ({ name: e }) => e === "/";
	return f.some(h) ? f.filter((e) => !h(e)) : f;
}
async function forEachRecord({ file: e, start: t, end: n, signal: r }, i, a) {
	let o = Buffer.alloc(0), s = t, c = t, l = (e) => Math.min(c + e, n) <= s + o.length;
	async function u(t) {
		r?.throwIfAborted(), s = c, o = await e.read(c, Math.min(c + Math.max(t, 65536), n));
	}
	for (let e = i; e > 0 && c + 46 <= n && (l(46) || await u(46), o.readUInt32LE(c - s) === SIGNATURE.directoryRecord); e--) {
		let e = recordLength(o, c - s);
		l(e) || await u(e), a(o.subarray(c - s, c - s + e)), c += e;
	}
	return c - t;
}
async function countEntries(e, { count: t, zip64: n }) {
	let r = e.end - e.start >= (t + 2 ** 16) * 46;
	if (n || !r) return t;
	let i = 0;
	return await forEachRecord(e, 1e400, () => i++), i % 2 ** 16 === t ? i : t;
}
async function looksEncrypted({ file: e, start: t }, { zip64: n }) {
	return n?.mayBeEncrypted || await signatureAt(e, t) === SIGNATURE.encryptedDirectory;
}
async function isUsedUp({ file: e, start: t, end: n }, { size: r }, i) {
	let a = Math.min(t + i, n);
	if (await signatureAt(e, a) === SIGNATURE.zip64End) return !0;
	let o = [i, i + await digitalSignatureLength(e, a)];
	return o.includes(r) && o.includes(n - t);
}
function move(e, t) {
	for (let n of e) n.start += t;
}
function refuseOverlaps(e) {
	let t = e.every(({ start: t }, n) => n === 0 || e[n - 1].start <= t) ? e : e.toSorted((e, t) => e.start - t.start);
	for (let [e, n] of t.entries()) if (n.end = t[e + 1]?.start ?? n.end, n.start < 0 || n.start + n.storedSize >= n.end) throw entryError("ERR_PARSE", n.name, `overlaps what follows it. ${DAMAGED}`);
}
// src/zip/unpack.ts
const OTHER_METHODS = {
	9: "Deflate64",
	12: "bzip2",
	14: "LZMA",
	93: "Zstandard",
	95: "XZ",
	98: "PPMd"
}, SMALL_ENTRY = 65536;
function checkSupported({ name: e, type: t, encrypted: n, method: r }) {
	if (t === "directory") return;
	if (n) throw entryError("ERR_UNSUPPORTED", e, "is encrypted. Decrypt it with another tool first.");
	if (r === 0 || r === 8) return;
	let i = `is compressed with ${OTHER_METHODS[r] ?? `method ${r}`}.`;
	throw entryError("ERR_UNSUPPORTED", e, `${i} Pack it again with Deflate.`);
}
function isSmall({ type: e, size: t, storedSize: n }) {
	return e !== "directory" && Math.max(t, n) <= SMALL_ENTRY;
}
async function unpackSmall(e, t) {
	let { start: n, end: r, size: i, storedSize: a } = t;
	try {
		checkSupported(t);
		let o = await e.readInOrder(n, Math.min(r, n + a + 1024)), s = dataOffset(o, t);
		if (s + a > o.length) return;
		let c = o.subarray(s, s + a), l = {
			maxOutputLength: SMALL_ENTRY,
			chunkSize: i + 64
		}, u = t.method === 0 ? c : inflateRawSync(c, l);
		if (u.length === i && crc32(u) === t.crc) return u;
	} catch {}
}
async function* unpack(e, t, n, r) {
	if (t.type === "directory") return;
	checkSupported(t);
	let i = 0, a = 0;
	for await (let o of contentOf(e, t, n)) for (let e of o) if (e.length !== 0) {
		if (i += e.length, r(i), i > t.size) throw wrongSize(t, i);
		a = crc32(e, a), i === t.size && checkCrc(t, a), yield [e];
	}
	if (i < t.size) throw wrongSize(t, i);
}
async function* contentOf(e, t, n) {
	let { start: r, storedSize: i, method: a } = t, o = dataOffset(await e.read(r, r + 30), t);
	if (i === 0) return;
	let s = e.feed(r + o, r + o + i), c = a === 0 ? s : function(e, t) {
		return inflateFeed(e, {
			cutOff: () => damaged(t, /* @__PURE__ */ Error("unexpected end of file")),
			damaged: (e, n) => damaged(t, n)
		});
	}(s, t), l = onAbort(n, (e) => void c.abort(e));
	try {
		yield* batchesOf(c);
	} finally {
		l(), await c.abort(void 0);
	}
}
function dataOffset(e, t) {
	let n = localHeaderLength(e, 0);
	if (n === void 0) throw entryError("ERR_PARSE", t.name, `is not where it is listed. ${DAMAGED}`);
	if (t.start + n + t.storedSize <= t.end) return n;
	throw entryError("ERR_PARSE", t.name, `overlaps what follows it. ${DAMAGED}`);
}
function checkCrc({ name: e, crc: t }, n) {
	if (n === t) return;
	let r = (e) => e.toString(16).padStart(8, "0");
	throw entryError("ERR_INTEGRITY", e, `does not match its CRC. ${DAMAGED}`, {
		expected: r(t),
		actual: r(n)
	});
}
function wrongSize({ name: e, size: t }, n) {
	let r = `is ${n > t ? "longer" : "shorter"} than the ${t} bytes that it is listed with.`;
	return entryError("ERR_INTEGRITY", e, `${r} ${DAMAGED}`, {
		expected: t,
		actual: n
	});
}
function damaged({ name: e }, t) {
	return entryError("ERR_PARSE", e, `cannot be decompressed. ${DAMAGED}`, { cause: t });
}
// src/zip/archive.ts
var Archive = class e {
	headers;
	#e;
	#t;
	#n = /* @__PURE__ */ new Set();
	#r = 0;
	#i;
	constructor(e, t, n) {
		this.#e = e, this.headers = t, this.#t = n;
	}
	static async open(t, n) {
		let r = await ArchiveFile.open(t, n);
		try {
			return new e(r, await readDirectory(r, n), n);
		} catch (e) {
			throw await r.close(), e;
		}
	}
	entry(e) {
		return entryOf(e, () => flowOf(this.content(e)));
	}
	content(e) {
		return isSmall(e) ? new SmallEntryReader(this, e, this.#t.signal).feed : this.stream(e);
	}
	async readSmall(e) {
		if (this.checkOpen(), !isSmall(e)) return;
		let t = await unpackSmall(this.#e, e);
		return this.checkOpen(), t && this.#o(e, t.length), t;
	}
	checkOpen() {
		if (this.#i) throw closed();
	}
	close() {
		let e = () => Promise.all([...this.#n].map((e) => e.abort(closed())));
		return this.#i ??= e().then(() => this.#e.close()), this.#i;
	}
	stream(e) {
		let t = generate((n) => this.#a(e, t, n), {
			owned: !0,
			size: e.size,
			signal: this.#t.signal
		});
		return t;
	}
	async *#a(e, t, n) {
		this.checkOpen(), this.#n.add(t);
		try {
			yield* unpack(this.#e, e, n, (t) => this.#o(e, t));
		} finally {
			this.#n.delete(t);
		}
	}
	#o(e, t) {
		let n = t - e.bytesRead;
		n <= 0 || (checkUnpackedSize(this.#r + n, this.#t), this.#r += n, e.bytesRead = t);
	}
}, SmallEntryReader = class {
	feed = new Feed(this);
	owned = !0;
	size;
	signal;
	#e;
	#t;
	#n;
	constructor(e, t, n) {
		this.size = t.size, this.signal = n, this.#e = e, this.#t = t;
	}
	async pull(e, t) {
		if (!this.#n) {
			let e = await this.#e.readSmall(this.#t);
			if (e?.length && t.push(new Uint8Array(e)), e) return null;
			this.#n = this.feed.adopt(this.#e.stream(this.#t));
		}
		return this.#n.pull(e);
	}
};
function closed() {
	return /* @__PURE__ */ TypeError("The archive is closed. Finish reading its entries before close().");
}
// src/zip/options.ts
const SHARED_OPTIONS = [
	"signal",
	"maxBytes",
	"encoding"
];
function checkZipOptions(e) {
	let t = check.signal(e), n = checkLimits(e), { maxArchiveBytes: r = n.maxBytes + 256 * 2 ** 20, encoding: i } = e;
	return {
		...n,
		maxArchiveBytes: check.limit("maxArchiveBytes", r),
		encoding: i === void 0 ? void 0 : checkEncoding(i),
		signal: t
	};
}
function checkExtractOptions(e) {
	let t = {
		...checkWriteOptions(e),
		...checkZipOptions(e)
	};
	check.supported("extractZip", e, [
		...SHARED_OPTIONS,
		"exists",
		"durable",
		"hash",
		"onProgress"
	]);
	let { filter: n } = e, r = check.integer("strip", e.strip ?? 0);
	return {
		...t,
		strip: r,
		filter: n === void 0 ? n : check.function("filter", n)
	};
}
function checkEncoding(e) {
	if (check.string("encoding", e).toLowerCase() === "cp437") return e;
	try {
		return new TextDecoder(e).encoding;
	} catch {
		throw badType("encoding", "\"cp437\" or an encoding that TextDecoder knows", e);
	}
}
// src/zip/extract-zip.ts
async function extractZip(e, t, n = {}) {
	let r = checkPath("dir", t), i = checkExtractOptions(n), { filter: a, strip: o, signal: s } = i, c = await Archive.open(e, i);
	try {
		let e = a ? await from(c.headers).filter((e, t, n) => a(c.entry(e), t, n)).toArray({ signal: s }) : c.headers.slice();
		for (let t of e) checkSupported(t);
		let t = o === 0 ? e : e.filter((e) => !isStrippedFolder(e, o)).map((e) => stripHeader(e, o));
		return await extract({
			headers: t,
			contentOf: (e) => c.stream(e),
			readSmall: (e) => c.readSmall(e)
		}, r, i);
	} finally {
		await c.close();
	}
}
// src/zip/open-zip.ts
async function openZip(e, t = {}) {
	let n = function(e) {
		let t = checkZipOptions(e);
		return check.supported("openZip", e, SHARED_OPTIONS), t;
	}(t), r = await Archive.open(e, n);
	async function* i() {
		for (let e of r.headers) r.checkOpen(), yield [r.entry(e)];
	}
	let a = () => r.close();
	return {
		entries: () => flowOf(generate(i, { signal: n.signal })),
		close: a,
		[Symbol.asyncDispose]: a
	};
}
export { createZip, extractZip, openZip };

//# sourceMappingURL=index.js.map