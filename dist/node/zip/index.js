import { HeadraceError, from } from "../../core/index.js";
import { Meter, TimeSlice, after, badType, batchesOf, check, describe, flowOf, generate, ignore, is, nextTurn, onAbort, relay, toBytes, toFeed, tooManyBytes } from "../../core/internal/index.js";
import { Staging, checkPath, checkWriteOptions, codeOf, fileFeed, handleFeed, inflateFeed, makeFolders, mayEscape, missingFolders, pathBelow, pathIn, realPathToBe, reportTo, segmentsOf, spool, syncFolder, systemError, tolerate, unlessUnsupported, withPath } from "../shared.js";
import { chmod, lstat, mkdir, open, realpath, rmdir, stat, utimes } from "node:fs/promises";
import { basename, dirname, join, sep } from "node:path";
import { Buffer } from "node:buffer";
import { ERR_ENCRYPTED_CENTRAL_DIRECTORY, ERR_SPLIT_ZIP_FILE, WARNING_TRAILING_CENTRAL_DIRECTORY_DATA, ZipReader } from "@zip.js/zip.js/lib/zip-core-reader.js";
import { crc32, inflateRawSync } from "node:zlib";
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
// src/archive/entry-name.ts
const MAX_PATH_LENGTH = 4096;
const ABSOLUTE = /^(?:[/\\]|[a-z]:[/\\])/i;
function normalizeName(stored) {
	const name = segmentsOf(stored).join("/");
	if (ABSOLUTE.test(stored) && name !== "" || mayEscape(name)) throw unsafePath(stored, "has a name that could lead outside the folder");
	return name;
}
function parentOf(name) {
	return name.slice(0, Math.max(name.lastIndexOf("/"), 0));
}
function linkSegments(name, target, depth) {
	const segments = segmentsOf(target);
	const ups = segments.lastIndexOf("..") + 1;
	const fits = (segment, index) => index < ups ? segment === ".." : !mayEscape(segment);
	if (target && !ABSOLUTE.test(target) && ups <= depth && segments.every(fits)) return segments;
	throw unsafePath(name, `is a symlink to ${describe(target)}, which could lead outside the folder`);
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
// src/archive/manifest.ts
var Manifest = class {
	folders = /* @__PURE__ */ new Map();
	entries = /* @__PURE__ */ new Set();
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
		if (this.folders.size + this.#latestByName.size > maxEntries) throw tooManyEntries$1(maxEntries);
	}
	#addFileOrLink(header) {
		const { name } = header;
		const { exists } = this.#settings;
		const earlier = this.#latestByName.get(name);
		if (earlier && exists === "fail") throw systemError("EEXIST", name);
		if (earlier && exists === "replace") {
			if (name.includes("�")) throw undecodable(name);
			this.entries.delete(earlier);
		}
		this.entries.add(header);
		this.#latestByName.set(name, header);
		if (this.folders.has(name)) this.#checkFolderClash(name);
	}
	#checkFolderClash(name) {
		const type = this.#latestByName.get(name)?.type;
		if (type === "symlink") throw unsafePath(name, "is a symlink that other entries lead through");
		if (type !== "file" || this.#settings.exists === "number") return;
		throw entryError("ERR_PARSE", name, "is a file, and the archive also has a folder of that name. Leave one of them out with filter, or pass { exists: \"number\" } to give the file another name.");
	}
};
function undecodable(name) {
	return entryError("ERR_ENCODING", name, "has a name that could not be decoded, and would replace another that reads the same. Pass the encoding of the names, or { exists: \"number\" } to keep both.");
}
function tooManyEntries$1(limit) {
	return new HeadraceError("ERR_LIMIT", `With the folders that they lie in, the archive's entries are more than the limit of ${limit}. Raise maxEntries to allow it.`, { limit });
}
// src/archive/output-folder.ts
var OutputFolder = class {
	#dir;
	#headers;
	#subfolders = /* @__PURE__ */ new Map();
	#made = [];
	#root = "";
	constructor(dir, headers) {
		this.#dir = dir;
		this.#headers = headers;
	}
	async open() {
		for (const path of missingFolders(this.#dir).reverse()) this.#made.push({ path });
		await makeFolders(this.#dir, false);
		this.#root = await realPathToBe(this.#dir);
		if (!(await stat(this.#root)).isDirectory()) throw systemError("EEXIST", this.#dir);
	}
	async subfolder(name) {
		if (name === "") return this.#root;
		if (!this.#subfolders.has(name)) this.#subfolders.set(name, this.#makeSubfolder(name));
		return this.#subfolders.get(name);
	}
	async targetOf(name, exists) {
		const path = pathIn(this.#dir, name);
		const real = await this.#realPathOf(name);
		if (exists === "number") return {
			path,
			real,
			stats: void 0,
			special: false
		};
		const found = await lstat(real).catch(tolerate("ENOENT")).catch((error) => Promise.reject(withPath(error, path)));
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
			path = await this.#resolveInside(name, join(path, segment));
			if (path === void 0) return;
		}
	}
	async sync() {
		const parents = new Set(this.#made.map(({ path }) => dirname(path)));
		for (const parent of parents) await syncFolder(parent);
	}
	async setTimesAndModes() {
		for (const { path, name } of this.#made.toReversed()) {
			const header = name && this.#headers.get(name);
			if (!header) continue;
			const modified = new Date(header.modifiedAt);
			await utimes(path, modified, modified).catch(unlessUnsupported);
			if (header.mode !== void 0) await chmod(path, header.mode).catch(unlessUnsupported);
		}
	}
	async undo() {
		for (const { path } of this.#made.toReversed()) await rmdir(path).catch(ignore);
	}
	async #makeSubfolder(name) {
		await void 0;
		const path = await this.#realPathOf(name);
		try {
			await mkdir(path, { mode: (this.#headers.get(name)?.mode ?? 511) | 448 });
			this.#made.push({
				path,
				name
			});
			return path;
		} catch (error) {
			const real = codeOf(error) === "EEXIST" ? await this.#resolveInside(name, path) : void 0;
			if (real !== void 0 && (await stat(real)).isDirectory()) return real;
			throw withPath(error, pathIn(this.#dir, name));
		}
	}
	async #realPathOf(name) {
		return join(await this.subfolder(parentOf(name)), basename(name));
	}
	async #resolveInside(name, path) {
		const real = await realpath(path).catch(tolerate("ENOENT", "ENOTDIR", "ELOOP"));
		if (real === void 0 || pathBelow(this.#root, real) !== void 0) return real;
		throw entryError("ERR_UNSAFE_PATH", name, `${`leads outside the folder, through the symlink ${JSON.stringify(path)}.`} Extract to a folder without that link.`);
	}
};
// src/archive/extract.ts
const CONCURRENCY = 8;
async function extract({ headers, contentOf }, dir, settings) {
	const { exists, durable, signal } = settings;
	const manifest = new Manifest(settings);
	const listed = Array.isArray(headers) ? await checkAll(headers, manifest, settings) : void 0;
	const meter = settings.onProgress && new Meter(settings.onProgress, { total: listed?.size });
	const folder = new OutputFolder(dir, manifest.folders);
	const files = /* @__PURE__ */ new Map();
	const links = /* @__PURE__ */ new Map();
	let streamedSize = 0;
	async function stage(staging, header, signal) {
		const { name, type, size, mode } = header;
		const modified = new Date(header.modifiedAt);
		if (!listed) {
			manifest.add(header);
			streamedSize += size;
			checkUnpackedSize(streamedSize, settings);
		}
		if (type === "directory") await folder.subfolder(parentOf(name));
		else if (type === "symlink") {
			if (size > 4096) throw unsafePath(name, "is too long for a symlink");
			const text = await flowOf(contentOf(header)).text({ signal });
			await folder.checkLink(name, text);
			links.set(header, {
				target: await folder.targetOf(name, exists),
				text,
				modified
			});
		} else {
			const target = await folder.targetOf(name, exists);
			const onProgress = meter && reportTo(meter);
			const forFile = {
				...settings,
				mode,
				signal,
				onProgress
			};
			files.set(header, await staging.add(target, contentOf(header), forFile, modified));
		}
	}
	const inArchiveOrder = (staged) => [...manifest.entries].flatMap((header) => staged.get(header) ?? []);
	try {
		meter?.start();
		const written = await Staging.run(settings, async (staging) => {
			await folder.open();
			await from(listed?.headers ?? headers).forEach(async (header, _index, stop) => stage(staging, header, stop), {
				concurrency: listed ? CONCURRENCY : 1,
				signal
			});
			if (durable) await folder.sync();
			return staging.commit(inArchiveOrder(files), inArchiveOrder(links));
		});
		await folder.setTimesAndModes();
		meter?.finish();
		return written;
	} catch (error) {
		await folder.undo();
		throw error;
	}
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
// src/zip/archive-file.ts
const CHUNK_SIZE = 262144;
var ArchiveFile = class ArchiveFile {
	path;
	size;
	#handle;
	#location;
	#spool;
	constructor(handle, size, path, saved) {
		this.#handle = handle;
		this.size = size;
		this.path = path;
		this.#location = saved?.path ?? path;
		this.#spool = saved;
	}
	static async open(source, settings) {
		const { signal, maxArchiveBytes } = settings;
		const path = typeof source === "string" || is.url(source) ? checkPath("source", source) : void 0;
		let saved;
		let handle;
		if (path !== void 0) signal?.throwIfAborted();
		if (path === void 0 || !(await stat(path)).isFile()) {
			const input = toBytes(path === void 0 ? toFeed(source) : fileFeed(path));
			saved = await spool(flowOf(withSizeLimit(input, maxArchiveBytes)), { signal });
		}
		try {
			handle = await open(saved?.path ?? path, "r");
			return new ArchiveFile(handle, (await handle.stat()).size, path, saved);
		} catch (error) {
			await Promise.allSettled([handle?.close(), saved?.dispose()]);
			throw error;
		}
	}
	async read(start, end) {
		const bytes = Buffer.allocUnsafeSlow(Math.max(0, Math.min(end, this.size) - start));
		for (let filled = 0; filled < bytes.length;) {
			const { bytesRead } = await this.#handle.read(bytes, filled, bytes.length - filled, start + filled).catch((error) => Promise.reject(withPath(error, this.#location)));
			if (bytesRead === 0) throw shrunk(this.#location);
			filled += bytesRead;
		}
		return bytes;
	}
	feed(start, end) {
		return handleFeed(this.#handle, {
			path: this.#location,
			start,
			end,
			chunkSize: CHUNK_SIZE
		});
	}
	close() {
		return this.#handle.close().finally(() => this.#spool?.dispose());
	}
};
function withSizeLimit(input, limit) {
	let bytes = 0;
	function count(batch) {
		for (const chunk of batch ?? []) bytes += chunk.length;
		if (bytes <= limit) return batch;
		throw new HeadraceError("ERR_LIMIT", `The archive is larger than the limit of ${limit} bytes. Raise maxArchiveBytes to allow it.`, { limit });
	}
	return relay(input, { pull: (want) => after(input.pull(want), count) });
}
function shrunk(path) {
	return new HeadraceError("ERR_SOURCE_CHANGED", `${JSON.stringify(path)} got shorter while it was open. Try again once nothing writes to it.`, { path });
}
function localHeaderLength(bytes, at) {
	if (bytes.length < at + 30) return void 0;
	if (bytes.readUInt32LE(at) !== 67324752) return void 0;
	return 30 + bytes.readUInt16LE(at + 26) + bytes.readUInt16LE(at + 28);
}
// src/zip/nested.ts
const MAX_HEADER_LENGTH = 131100;
const OFFSET_FIELD = 42;
async function isNested(file, headers, directoryOffset) {
	const start = headers.reduce((least, header) => Math.min(least, header.start), directoryOffset);
	if (start < 30) return false;
	const stored = await file.read(directoryOffset + OFFSET_FIELD, directoryOffset + OFFSET_FIELD + 4);
	if (headers[0] && stored.readUInt32LE(0) === headers[0].start) return false;
	if ((await file.read(0, 4)).readUInt32LE(0) === 67324752) return true;
	const before = await file.read(Math.max(start - MAX_HEADER_LENGTH, 0), start);
	for (let at = 0; at < before.length; at++) if (localHeaderLength(before, at) === before.length - at) return true;
	return false;
}
// src/zip/directory.ts
const DIRECTORY_BYTES_PER_ENTRY = 512;
const MIN_DIRECTORY_LIMIT = 16777216;
const RECORD_SIZE = 46;
const ZIP64_END_SIGNATURE = 0x6064b50;
const NOT_WHOLE = "is not a whole ZIP archive. It is another kind of file, cut short or damaged.";
const UNSUPPORTED = /* @__PURE__ */ new Map([[ERR_SPLIT_ZIP_FILE, "is one part of a split archive. Join the parts first: zip -s 0."], [ERR_ENCRYPTED_CENTRAL_DIRECTORY, "is encrypted. Decrypt it with another tool first."]]);
async function readDirectory(file, settings) {
	const { maxEntries, encoding, signal } = settings;
	const maxDirectorySize = Math.max(MIN_DIRECTORY_LIMIT, maxEntries * DIRECTORY_BYTES_PER_ENTRY);
	const source = {
		size: file.size,
		async readUint8Array(start, length) {
			signal?.throwIfAborted();
			if (Math.min(length, file.size - start) > maxDirectorySize) throw tooManyEntries(maxEntries);
			const { buffer, byteOffset, byteLength } = await file.read(start, start + length);
			return new Uint8Array(buffer, byteOffset, byteLength);
		}
	};
	const reader = new ZipReader(source, {
		filenameValidation: "tolerant",
		...encoding && { filenameEncoding: encoding }
	});
	const timeSlice = new TimeSlice();
	const headers = [];
	let recordBytes = 0;
	try {
		for await (const entry of reader.getEntriesGenerator()) {
			if (headers.push(headerOf(entry, file.size)) > maxEntries) throw tooManyEntries(maxEntries);
			const { rawFilename, rawExtraField, rawComment } = entry;
			recordBytes += RECORD_SIZE + rawFilename.length + rawExtraField.length + rawComment.length;
			if (timeSlice.due()) await nextTurn();
			signal?.throwIfAborted();
		}
	} catch (error) {
		signal?.throwIfAborted();
		throw explain(error, file);
	}
	const directoryOffset = reader.directoryOffset;
	if (await isNested(file, headers, directoryOffset)) throw archiveError("ERR_PARSE", file, NOT_WHOLE);
	if (reader.warnings?.some(({ reason }) => reason === WARNING_TRAILING_CENTRAL_DIRECTORY_DATA) && !await isZip64End(file, directoryOffset + recordBytes)) throw archiveError("ERR_PARSE", file, `${`has more in its directory than the ${headers.length} entries that it counts.`} ${DAMAGED}`);
	refuseOverlaps(headers);
	return headers.filter(({ name }) => name !== "/");
}
async function isZip64End(file, position) {
	const bytes = await file.read(position, position + 4);
	return bytes.length === 4 && bytes.readUInt32LE(0) === ZIP64_END_SIGNATURE;
}
function headerOf(entry, archiveSize) {
	const path = normalizeName(entry.filename);
	const isFolder = /[/\\]$/.test(entry.filename) || entry.directory && entry.uncompressedSize === 0;
	if (path === "" && !isFolder) throw unsafePath(entry.filename, "is a file with no name");
	const hasMode = [3, 19].includes(entry.versionMadeBy >> 8);
	return {
		name: isFolder ? `${path}/` : path,
		type: isFolder ? "directory" : entry.symlink ? "symlink" : "file",
		size: isFolder ? 0 : entry.uncompressedSize,
		modifiedAt: entry.lastModDate.getTime(),
		mode: hasMode && entry.externalFileAttributes >>> 16 & 511 || void 0,
		encrypted: entry.encrypted,
		method: entry.compressionMethod,
		crc: entry.crc32 ?? 0,
		storedSize: entry.compressedSize,
		start: entry.offset,
		end: archiveSize
	};
}
function refuseOverlaps(headers) {
	const inOrder = headers.toSorted((a, b) => a.start - b.start);
	for (const [index, header] of inOrder.entries()) {
		header.end = inOrder[index + 1]?.start ?? header.end;
		if (header.start < 0 || header.start + header.storedSize >= header.end) throw entryError("ERR_PARSE", header.name, `overlaps what follows it. ${DAMAGED}`);
	}
}
function tooManyEntries(limit) {
	return new HeadraceError("ERR_LIMIT", `The archive's directory is too large for the limit of ${limit} entries. Raise maxEntries to allow it.`, { limit });
}
function explain(cause, file) {
	if ("code" in cause) return cause;
	const problem = UNSUPPORTED.get(cause.message);
	return archiveError(problem ? "ERR_UNSUPPORTED" : "ERR_PARSE", file, problem ?? NOT_WHOLE, cause);
}
function archiveError(code, { path }, problem, cause) {
	const subject = path === void 0 ? "The data" : JSON.stringify(path);
	const details = {
		...cause && { cause },
		...path && { path }
	};
	return new HeadraceError(code, `${subject} ${problem}`, details);
}
// src/zip/unpack.ts
const STORED = 0;
const DEFLATED = 8;
const OTHER_METHODS = {
	9: "Deflate64",
	12: "bzip2",
	14: "LZMA",
	93: "Zstandard",
	95: "XZ",
	98: "PPMd"
};
const SMALL_ENTRY = 65536;
function checkSupported({ name, type, encrypted, method }) {
	if (type === "directory") return;
	if (encrypted) throw entryError("ERR_UNSUPPORTED", name, "is encrypted. Decrypt it with another tool first.");
	if (method === STORED || method === DEFLATED) return;
	throw entryError("ERR_UNSUPPORTED", name, `${`is compressed with ${OTHER_METHODS[method] ?? `method ${method}`}.`} Pack it again with Deflate.`);
}
async function* unpack(file, header, signal, onOutput) {
	if (header.type === "directory") return;
	checkSupported(header);
	let bytes = 0;
	let crc = 0;
	for await (const batch of contentOf(file, header, signal)) for (const chunk of batch) {
		if (chunk.length === 0) continue;
		bytes += chunk.length;
		onOutput(bytes);
		if (bytes > header.size) throw wrongSize(header, bytes);
		crc = crc32(chunk, crc);
		if (bytes === header.size) checkCrc(header, crc);
		yield [chunk];
	}
	if (bytes < header.size) throw wrongSize(header, bytes);
}
async function* contentOf(file, header, signal) {
	const { start, end, storedSize, method } = header;
	const wanted = storedSize < SMALL_ENTRY ? Math.min(end - start, SMALL_ENTRY) : 30;
	const head = await file.read(start, start + wanted);
	const offset = dataOffset(head, header);
	if (storedSize === 0) return;
	if (offset + storedSize <= head.length) {
		const stored = head.subarray(offset, offset + storedSize);
		const content = method === STORED ? stored : inflateSmall(stored, header);
		if (content) return yield [new Uint8Array(content)];
	}
	const stored = file.feed(start + offset, start + offset + storedSize);
	const content = method === STORED ? stored : inflated(stored, header);
	const stopListening = onAbort(signal, (reason) => void content.abort(reason));
	try {
		yield* batchesOf(content);
	} finally {
		stopListening();
		await content.abort(void 0);
	}
}
function dataOffset(head, header) {
	const offset = localHeaderLength(head, 0);
	if (offset === void 0) throw entryError("ERR_PARSE", header.name, `is not where it is listed. ${DAMAGED}`);
	if (header.start + offset + header.storedSize <= header.end) return offset;
	throw entryError("ERR_PARSE", header.name, `overlaps what follows it. ${DAMAGED}`);
}
function inflateSmall(stored, { size }) {
	if (size > SMALL_ENTRY) return;
	try {
		return inflateRawSync(stored, { maxOutputLength: SMALL_ENTRY });
	} catch {
		return;
	}
}
function inflated(stored, header) {
	return inflateFeed(stored, {
		cutOff: () => damaged(header, /* @__PURE__ */ new Error("unexpected end of file")),
		damaged: (_offset, cause) => damaged(header, cause)
	});
}
function checkCrc({ name, crc: expected }, actual) {
	if (actual === expected) return;
	const hex = (crc) => crc.toString(16).padStart(8, "0");
	throw entryError("ERR_INTEGRITY", name, `does not match its CRC. ${DAMAGED}`, {
		expected: hex(expected),
		actual: hex(actual)
	});
}
function wrongSize({ name, size: expected }, actual) {
	return entryError("ERR_INTEGRITY", name, `${`is ${actual > expected ? "longer" : "shorter"} than the ${expected} bytes that it is listed with.`} ${DAMAGED}`, {
		expected,
		actual
	});
}
function damaged({ name }, cause) {
	return entryError("ERR_PARSE", name, `cannot be decompressed. ${DAMAGED}`, { cause });
}
// src/zip/archive.ts
var Archive = class Archive {
	headers;
	#file;
	#settings;
	#reading = /* @__PURE__ */ new Set();
	#bytesRead = /* @__PURE__ */ new Map();
	#unpacked = 0;
	#closing;
	constructor(file, headers, settings) {
		this.#file = file;
		this.headers = headers;
		this.#settings = settings;
	}
	static async open(source, settings) {
		const file = await ArchiveFile.open(source, settings);
		try {
			return new Archive(file, await readDirectory(file, settings), settings);
		} catch (error) {
			await file.close();
			throw error;
		}
	}
	entry(header) {
		return entryOf(header, () => flowOf(this.content(header)));
	}
	content(header) {
		const feed = generate((stop) => this.#read(header, feed, stop), {
			owned: true,
			size: header.size,
			signal: this.#settings.signal
		});
		return feed;
	}
	checkOpen() {
		if (this.#closing) throw closed();
	}
	close() {
		const stopReads = () => Promise.all([...this.#reading].map((feed) => feed.abort(closed())));
		this.#closing ??= stopReads().then(() => this.#file.close());
		return this.#closing;
	}
	async *#read(header, feed, stop) {
		this.checkOpen();
		this.#reading.add(feed);
		try {
			yield* unpack(this.#file, header, stop, (bytes) => this.#count(header, bytes));
		} finally {
			this.#reading.delete(feed);
		}
	}
	#count(header, bytes) {
		const more = bytes - (this.#bytesRead.get(header) ?? 0);
		if (more <= 0) return;
		checkUnpackedSize(this.#unpacked + more, this.#settings);
		this.#unpacked += more;
		this.#bytesRead.set(header, bytes);
	}
};
function closed() {
	return /* @__PURE__ */ new TypeError("The archive is closed. Finish reading its entries before close().");
}
// src/zip/options.ts
const SHARED_OPTIONS = [
	"signal",
	"maxBytes",
	"encoding"
];
function checkOpenOptions(options) {
	const settings = checkZipOptions(options);
	check.supported("openZip", options, SHARED_OPTIONS);
	return settings;
}
function checkZipOptions(options) {
	const signal = check.signal(options);
	const limits = checkLimits(options);
	const { maxArchiveBytes = limits.maxBytes + 256 * 2 ** 20, encoding } = options;
	return {
		...limits,
		maxArchiveBytes: check.limit("maxArchiveBytes", maxArchiveBytes),
		encoding: encoding === void 0 ? void 0 : checkEncoding(encoding),
		signal
	};
}
function checkExtractOptions(options) {
	const settings = {
		...checkWriteOptions(options),
		...checkZipOptions(options)
	};
	check.supported("extractZip", options, [
		...SHARED_OPTIONS,
		"exists",
		"durable",
		"hash",
		"onProgress"
	]);
	const { filter } = options;
	return {
		...settings,
		filter: filter === void 0 ? filter : check.function("filter", filter)
	};
}
function checkEncoding(encoding) {
	if (check.string("encoding", encoding).toLowerCase() === "cp437") return encoding;
	try {
		return new TextDecoder(encoding).encoding;
	} catch {
		throw badType("encoding", "\"cp437\" or an encoding that TextDecoder knows", encoding);
	}
}
// src/zip/extract-zip.ts
async function extractZip(source, dir, options = {}) {
	const folder = checkPath("dir", dir);
	const settings = checkExtractOptions(options);
	const { filter, signal } = settings;
	const archive = await Archive.open(source, settings);
	try {
		const headers = await from(archive.headers).filter((header, index, stop) => !filter || filter(archive.entry(header), index, stop)).toArray({ signal });
		for (const header of headers) checkSupported(header);
		return await extract({
			headers,
			contentOf: (header) => archive.content(header)
		}, folder, settings);
	} finally {
		await archive.close();
	}
}
// src/zip/open-zip.ts
async function openZip(source, options = {}) {
	const settings = checkOpenOptions(options);
	const archive = await Archive.open(source, settings);
	async function* entries() {
		for (const header of archive.headers) {
			archive.checkOpen();
			yield [archive.entry(header)];
		}
	}
	const close = () => archive.close();
	return {
		entries: () => flowOf(generate(entries, { signal: settings.signal })),
		close,
		[Symbol.asyncDispose]: close
	};
}
export { extractZip, openZip };

//# sourceMappingURL=index.js.map