import { Feed, TimeSlice, after, badType, batchesOf, blocksOf, check, flowOf, generate, is, joinBytes, nextTurn, onAbort, relay, toBytes, toFeed } from "../../core/internal/index.js";
import { DAMAGED, SMALL_CONTENT, checkLimits, checkPath, checkUnpackedSize, checkWriteOptions, entryError, entryOf, extract, fileFeed, handleFeed, inflateFeed, normalizeName, pack, spool, unsafePath, withPath, zlib } from "../shared.js";
import { Buffer } from "node:buffer";
import { HeadraceError, from } from "../../core/index.js";
import { open, stat } from "node:fs/promises";
import { ERR_ENCRYPTED_CENTRAL_DIRECTORY, ERR_SPLIT_ZIP_FILE, WARNING_TRAILING_CENTRAL_DIRECTORY_DATA, ZipReader } from "@zip.js/zip.js/lib/zip-core-reader.js";
import { crc32, inflateRawSync } from "node:zlib";
// src/zip/blocks.ts
const MAX_DIRECT = 4096;
async function* cutIntoBlocks(entries) {
	for await (const entry of entries) {
		const { content } = entry;
		if (content instanceof Uint8Array) {
			yield [{
				entry,
				bytes: content,
				dictionary: void 0,
				isLast: true
			}];
			continue;
		}
		let dictionary;
		for await (const batch of batchesOf(blocksOf(content, SMALL_CONTENT))) for (const bytes of batch) {
			yield [{
				entry,
				bytes,
				dictionary,
				isLast: false
			}];
			dictionary = bytes.subarray(-32768);
		}
		yield [{
			entry,
			bytes: /* @__PURE__ */ new Uint8Array(0),
			dictionary,
			isLast: true
		}];
	}
}
async function compressBlock(block, level) {
	const { entry, bytes, dictionary, isLast } = block;
	if (bytes !== entry.content) return {
		...block,
		deflated: await deflate(bytes, level, dictionary, isLast)
	};
	if (level === 0 || entry.type !== "file" || bytes.length === 0) return {
		...block,
		deflated: void 0
	};
	const deflated = await deflate(bytes, level, void 0, true);
	return {
		...block,
		deflated: deflated.length < bytes.length ? deflated : void 0
	};
}
function deflate(bytes, level, dictionary, isLast) {
	const { constants, deflateRaw, deflateRawSync } = zlib();
	const options = {
		level,
		chunkSize: bytes.length + 256,
		finishFlush: isLast ? constants.Z_FINISH : constants.Z_SYNC_FLUSH,
		...dictionary && { dictionary }
	};
	if (bytes.length <= MAX_DIRECT) return deflateRawSync(bytes, options);
	return new Promise((resolve, reject) => {
		deflateRaw(bytes, options, (error, deflated) => error ? reject(error) : resolve(deflated));
	});
}
// src/zip/format.ts
const SIGNATURE = {
	localHeader: 67324752,
	descriptor: 0x8074b50,
	directoryRecord: 33639248,
	zip64End: 0x6064b50,
	zip64Locator: 0x7064b50,
	end: 0x6054b50
};
const FLAG = {
	descriptor: 8,
	utf8: 2048
};
const EXTRA = {
	zip64: 1,
	ntfsTime: 10,
	unixTime: 21589
};
const MAX_16 = 65535;
const MAX_32 = 0xffffffff;
const UNIX_TYPE = {
	file: 32768,
	directory: 16384,
	symlink: 40960
};
const NTFS_EPOCH = -116444736e5;
// src/zip/records.ts
const VERSION = 20;
const VERSION_ZIP64 = 45;
const MADE_BY = 813;
const DOS_FOLDER = 16;
function descriptorFor(size) {
	return size !== void 0 && size < 0xff000000 ? 4 : 8;
}
function localHeader(entry, data) {
	const name = Buffer.from(entry.name);
	const isZip64 = entry.descriptor === 8;
	const extra = [...timeFields(entry.modifiedAt), ...isZip64 ? zip64Field(0, 0) : []];
	const known = entry.descriptor ? {
		crc: 0,
		storedSize: 0,
		size: 0
	} : entry;
	return encode([
		[4, SIGNATURE.localHeader],
		...sharedFields(entry, isZip64),
		[4, known.crc],
		[4, isZip64 ? MAX_32 : known.storedSize],
		[4, isZip64 ? MAX_32 : known.size],
		[2, name.length],
		[2, lengthOf(extra)],
		name,
		...extra,
		data
	]);
}
function dataDescriptor({ crc, storedSize, size, descriptor = 4 }) {
	return encode([
		[4, SIGNATURE.descriptor],
		[4, crc],
		[descriptor, storedSize],
		[descriptor, size]
	]);
}
function directoryRecord(entry) {
	const { type, size, storedSize, start } = entry;
	const name = Buffer.from(entry.name);
	const isZip64 = Math.max(size, storedSize, start) >= MAX_32;
	const extra = [...isZip64 ? zip64Field(size, storedSize, start) : [], ...timeFields(entry.modifiedAt)];
	return encode([
		[4, SIGNATURE.directoryRecord],
		[2, MADE_BY],
		...sharedFields(entry, isZip64 || entry.descriptor === 8),
		[4, entry.crc],
		[4, isZip64 ? MAX_32 : storedSize],
		[4, isZip64 ? MAX_32 : size],
		[2, name.length],
		[2, lengthOf(extra)],
		[2, 0],
		[2, 0],
		[2, 0],
		[2, type === "directory" ? DOS_FOLDER : 0],
		[2, UNIX_TYPE[type] | entry.mode],
		[4, isZip64 ? MAX_32 : start],
		name,
		...extra
	]);
}
function endRecords(count, start, size) {
	const zip64 = [
		[4, SIGNATURE.zip64End],
		[8, 44],
		[2, MADE_BY],
		[2, VERSION_ZIP64],
		[8, 0],
		[8, count],
		[8, count],
		[8, size],
		[8, start],
		[4, SIGNATURE.zip64Locator],
		[4, 0],
		[8, start + size],
		[4, 1]
	];
	return encode([
		...count >= 65535 || Math.max(start, size) >= 0xffffffff ? zip64 : [],
		[4, SIGNATURE.end],
		[4, 0],
		[2, Math.min(count, MAX_16)],
		[2, Math.min(count, MAX_16)],
		[4, Math.min(size, MAX_32)],
		[4, Math.min(start, MAX_32)],
		[2, 0]
	]);
}
function sharedFields(entry, needsZip64) {
	return [
		[2, needsZip64 ? VERSION_ZIP64 : VERSION],
		[2, FLAG.utf8 | (entry.descriptor ? FLAG.descriptor : 0)],
		[2, entry.method],
		[4, dosTime(entry.modifiedAt)]
	];
}
function zip64Field(...values) {
	return [
		[2, EXTRA.zip64],
		[2, 8 * values.length],
		...values.map((value) => [8, value])
	];
}
const FIRST_DOS_TIME = Date.UTC(1980, 0, 1);
const LAST_DOS_TIME = Date.UTC(2107, 11, 31, 23, 59, 58);
function dosTime(time) {
	const date = new Date(Math.min(Math.max(time, FIRST_DOS_TIME), LAST_DOS_TIME));
	const day = date.getUTCFullYear() - 1980 << 9 | date.getUTCMonth() + 1 << 5 | date.getUTCDate();
	const clock = date.getUTCHours() << 11 | date.getUTCMinutes() << 5 | date.getUTCSeconds() >> 1;
	return day * 65536 + clock;
}
function timeFields(time) {
	const seconds = Math.floor(time / 1e3);
	const fields = [];
	if (seconds >= 0 && seconds <= 0xffffffff) fields.push([2, EXTRA.unixTime], [2, 5], [1, 1], [4, seconds]);
	if (seconds < 0 || seconds >= 2 ** 31) {
		const ticks = BigInt(Math.min(Math.max(seconds - NTFS_EPOCH / 1e3, 1), 9e11)) * 10000000n;
		fields.push([2, EXTRA.ntfsTime], [2, 32], [4, 0], [2, 1], [2, 24]);
		fields.push([8, ticks], [8, ticks], [8, ticks]);
	}
	return fields;
}
function lengthOf(fields) {
	let length = 0;
	for (const field of fields) length += Array.isArray(field) ? field[0] : field.length;
	return length;
}
function encode(fields) {
	const bytes = new Uint8Array(lengthOf(fields));
	let at = 0;
	for (const field of fields) if (!Array.isArray(field)) {
		bytes.set(field, at);
		at += field.length;
	} else if (field[0] === 8) {
		new DataView(bytes.buffer).setBigUint64(at, BigInt(field[1]), true);
		at += 8;
	} else for (let shift = 0; shift < 8 * field[0]; shift += 8) bytes[at++] = field[1] >>> shift;
	return bytes;
}
// src/zip/create-zip.ts
const CONCURRENCY = 4;
const RECORDS_PER_CHUNK = 1024;
function createZip(entries, options = {}) {
	check.supported("createZip", options, []);
	const { level = 6 } = options;
	if (check.integer("level", level) > 9) throw new RangeError(`level must be from 0 to 9, but it is ${level}.`);
	return pack(entries, {
		needsSize: false,
		write: (opened) => writeZip(opened, level)
	});
}
async function* writeZip(entries, level) {
	const blocks = flowOf(generate(() => cutIntoBlocks(entries)));
	const compressed = toFeed(blocks.map((block) => compressBlock(block, level), { concurrency: CONCURRENCY }));
	const layout = new Layout();
	try {
		for await (const batch of batchesOf(compressed)) yield batch.flatMap((block) => layout.add(block));
	} finally {
		await compressed.abort(void 0);
	}
	yield layout.end();
}
var Layout = class {
	#position = 0;
	#count = 0;
	#current;
	#directory = [];
	add({ entry, bytes, deflated, isLast }) {
		const isFirst = this.#current === void 0;
		const data = deflated ?? bytes;
		const record = this.#current ?? {
			name: entry.name,
			type: entry.type,
			mode: entry.mode,
			modifiedAt: entry.modifiedAt,
			method: deflated ? 8 : 0,
			crc: 0,
			size: 0,
			storedSize: 0,
			start: this.#position,
			descriptor: isLast ? void 0 : descriptorFor(entry.size)
		};
		if (bytes.length > 0) record.crc = zlib().crc32(bytes, record.crc);
		record.size += bytes.length;
		record.storedSize += data.length;
		const chunks = [isFirst ? localHeader(record, data) : new Uint8Array(data)];
		if (isLast && record.descriptor) chunks.push(dataDescriptor(record));
		if (isLast) this.#list(record);
		this.#current = isLast ? void 0 : record;
		for (const chunk of chunks) this.#position += chunk.length;
		return chunks;
	}
	end() {
		const size = this.#directory.reduce((sum, chunk) => sum + chunk.length, 0);
		this.#directory.push(endRecords(this.#count, this.#position, size));
		this.#joinLast(this.#count % RECORDS_PER_CHUNK + 1);
		return this.#directory;
	}
	#list(record) {
		this.#directory.push(directoryRecord(record));
		if (++this.#count % RECORDS_PER_CHUNK === 0) this.#joinLast(RECORDS_PER_CHUNK);
	}
	#joinLast(count) {
		this.#directory.push(joinBytes(this.#directory.splice(-count)));
	}
};
// src/zip/archive-file.ts
const CHUNK_SIZE = 262144;
var ArchiveFile = class ArchiveFile {
	path;
	size;
	#handle;
	#location;
	#spool;
	#window;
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
	async readInOrder(start, end) {
		let window = this.#window;
		if (!window || start < window.start || end > window.end) {
			const until = window && start >= window.start && start <= window.end ? Math.max(end, start + CHUNK_SIZE) : end;
			window = {
				start,
				end: until,
				bytes: this.read(start, until)
			};
			this.#window = window;
		}
		try {
			return (await window.bytes).subarray(start - window.start, end - window.start);
		} catch {
			this.#window = void 0;
			return this.read(start, end);
		}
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
	if (bytes.readUInt32LE(at) !== SIGNATURE.localHeader) return void 0;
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
	if ((await file.read(0, 4)).readUInt32LE(0) === SIGNATURE.localHeader) return true;
	const before = await file.read(Math.max(start - MAX_HEADER_LENGTH, 0), start);
	for (let at = 0; at < before.length; at++) if (localHeaderLength(before, at) === before.length - at) return true;
	return false;
}
// src/zip/directory.ts
const DIRECTORY_BYTES_PER_ENTRY = 512;
const MIN_DIRECTORY_LIMIT = 16777216;
const RECORD_SIZE = 46;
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
	return bytes.length === 4 && bytes.readUInt32LE(0) === SIGNATURE.zip64End;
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
		end: archiveSize,
		bytesRead: 0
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
const OTHER_METHODS = {
	9: "Deflate64",
	12: "bzip2",
	14: "LZMA",
	93: "Zstandard",
	95: "XZ",
	98: "PPMd"
};
const SMALL_ENTRY = 65536;
const USUAL_HEADER = 1024;
function checkSupported({ name, type, encrypted, method }) {
	if (type === "directory") return;
	if (encrypted) throw entryError("ERR_UNSUPPORTED", name, "is encrypted. Decrypt it with another tool first.");
	if (method === 0 || method === 8) return;
	const problem = `is compressed with ${OTHER_METHODS[method] ?? `method ${method}`}.`;
	throw entryError("ERR_UNSUPPORTED", name, `${problem} Pack it again with Deflate.`);
}
function isSmall({ type, size, storedSize }) {
	return type !== "directory" && Math.max(size, storedSize) <= SMALL_ENTRY;
}
async function unpackSmall(file, header) {
	const { start, end, size, storedSize } = header;
	try {
		checkSupported(header);
		const bytes = await file.readInOrder(start, Math.min(end, start + storedSize + USUAL_HEADER));
		const offset = dataOffset(bytes, header);
		if (offset + storedSize > bytes.length) return;
		const stored = bytes.subarray(offset, offset + storedSize);
		const limits = {
			maxOutputLength: SMALL_ENTRY,
			chunkSize: size + 64
		};
		const content = header.method === 0 ? stored : inflateRawSync(stored, limits);
		if (content.length === size && crc32(content) === header.crc) return new Uint8Array(content);
	} catch {
		return;
	}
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
	const { start, storedSize, method } = header;
	const offset = dataOffset(await file.read(start, start + 30), header);
	if (storedSize === 0) return;
	const stored = file.feed(start + offset, start + offset + storedSize);
	const content = method === 0 ? stored : inflated(stored, header);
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
	const problem = `is ${actual > expected ? "longer" : "shorter"} than the ${expected} bytes that it is listed with.`;
	return entryError("ERR_INTEGRITY", name, `${problem} ${DAMAGED}`, {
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
		if (!isSmall(header)) return this.stream(header);
		return new SmallEntryReader(this, header, this.#settings.signal).feed;
	}
	async readSmall(header) {
		this.checkOpen();
		const bytes = await unpackSmall(this.#file, header);
		this.checkOpen();
		if (bytes) this.#count(header, bytes.length);
		return bytes;
	}
	checkOpen() {
		if (this.#closing) throw closed();
	}
	close() {
		const stopReads = () => Promise.all([...this.#reading].map((feed) => feed.abort(closed())));
		this.#closing ??= stopReads().then(() => this.#file.close());
		return this.#closing;
	}
	stream(header) {
		const feed = generate((stop) => this.#read(header, feed, stop), {
			owned: true,
			size: header.size,
			signal: this.#settings.signal
		});
		return feed;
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
		const more = bytes - header.bytesRead;
		if (more <= 0) return;
		checkUnpackedSize(this.#unpacked + more, this.#settings);
		this.#unpacked += more;
		header.bytesRead = bytes;
	}
};
var SmallEntryReader = class {
	feed = new Feed(this);
	owned = true;
	size;
	signal;
	#archive;
	#header;
	#stream;
	constructor(archive, header, signal) {
		this.size = header.size;
		this.signal = signal;
		this.#archive = archive;
		this.#header = header;
	}
	async pull(want, out) {
		if (!this.#stream) {
			const bytes = await this.#archive.readSmall(this.#header);
			if (bytes?.length) out.push(bytes);
			if (bytes) return null;
			this.#stream = this.feed.adopt(this.#archive.stream(this.#header));
		}
		return this.#stream.pull(want);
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
export { createZip, extractZip, openZip };

//# sourceMappingURL=index.js.map