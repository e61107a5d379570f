import { Buffer, isUtf8 } from "node:buffer";
import { Feed, badType, batchesOf, check, describe, flowOf, ignore, is, toBytes, toFeed } from "../../core/internal/index.js";
import { DAMAGED, checkLimits, checkPath, checkUnpackedSize, checkWriteOptions, decompressFeed, entryError, entryOf, extract, fileFeed, normalizeUnixName, pack, spool, unsafePath } from "../shared.js";
import { HeadraceError, from } from "../../core/index.js";
const FIELDS = {
	name: [0, 100],
	mode: [100, 108],
	uid: [108, 116],
	gid: [116, 124],
	size: [124, 136],
	mtime: [136, 148],
	checksum: [148, 156],
	type: [156, 157],
	target: [157, 257],
	magic: [257, 265],
	prefix: [345, 500]
};
const USTAR_MAGIC = "ustar";
function paddingAfter(size) {
	return (512 - size % 512) % 512;
}
function bytesIn(block, [start, end]) {
	let at = start;
	while (at < end && block[at] !== 0) at++;
	return block.subarray(start, at);
}
function textIn(block, field) {
	return bytesIn(block, field).toString("latin1");
}
function numberIn(block, [start, end]) {
	const first = block[start];
	if (first < 128) {
		const octal = /^[ \0]*([0-7]*) *(?:\0|$)/.exec(block.toString("latin1", start, end));
		return octal ? Number.parseInt(octal[1] || "0", 8) : NaN;
	}
	let value = (first & 63) - (first & 64);
	for (let at = start + 1; at < end; at++) value = value * 256 + block[at];
	return value;
}
function checksumOf(block) {
	const [start, end] = FIELDS.checksum;
	let sum = (end - start) * 32;
	for (let at = 0; at < start; at++) sum += block[at];
	for (let at = end; at < 512; at++) sum += block[at];
	return sum;
}
function hasValidChecksum(block) {
	const stored = numberIn(block, FIELDS.checksum);
	return stored === checksumOf(block) || stored === checksumOf(new Int8Array(block));
}
// src/tar/pax.ts
function parseRecords(bytes) {
	const records = [];
	for (let start = 0; start < bytes.length && bytes[start] !== 0;) {
		const space = bytes.indexOf(32, start);
		const equals = bytes.indexOf(61, space);
		const end = start + decimal(bytes.toString("latin1", start, space));
		if (!(space < equals && equals < end && bytes[end - 1] === 10)) return void 0;
		records.push([bytes.toString("latin1", space + 1, equals), bytes.subarray(equals + 1, end - 1)]);
		start = end;
	}
	return records;
}
function formatRecord(key, value) {
	const rest = ` ${key}=${value}\n`;
	const restLength = Buffer.byteLength(rest);
	return `${restLength + String(restLength + String(restLength).length).length}${rest}`;
}
function lookUp(records, key) {
	const value = records.findLast(([name]) => name === key)?.[1];
	return value?.length ? value : void 0;
}
function decimal(text) {
	return /^\d+$/.test(String(text)) ? Number(String(text)) : NaN;
}
function milliseconds(text) {
	const [, seconds, fraction = ""] = /^(-?\d+)(?:\.(\d*))?$/.exec(String(text)) ?? [];
	return Number(seconds + fraction.padEnd(3, "0").slice(0, 3));
}
// src/tar/format-header.ts
const TYPE_FLAGS = {
	file: "0",
	symlink: "2",
	directory: "5"
};
const MAX_TEXT_LENGTH = 100;
const MAX_PREFIX_LENGTH = 155;
const MAX_NUMBER = 8 ** 11 - 1;
const NOT_ASCII = /[^ -~]/g;
function formatHeader(header) {
	const { name, target, size, seconds } = header;
	let records = "";
	if (!isAscii(name) || !splitName(name)) records += formatRecord("path", name);
	if (!isAscii(target) || target.length > MAX_TEXT_LENGTH) records += formatRecord("linkpath", target);
	if (size > MAX_NUMBER) records += formatRecord("size", size);
	if (seconds < 0 || seconds > MAX_NUMBER) records += formatRecord("mtime", seconds);
	const block = formatBlock(header, TYPE_FLAGS[header.type]);
	if (records === "") return block;
	const data = Buffer.from(records);
	const pax = {
		name: "PaxHeader",
		size: data.length,
		mode: 420,
		seconds,
		target: ""
	};
	return Buffer.concat([
		formatBlock(pax, "x"),
		data,
		Buffer.alloc(paddingAfter(data.length)),
		block
	]);
}
function isAscii(text) {
	return text.search(NOT_ASCII) < 0;
}
function splitName(name) {
	if (name.length <= MAX_TEXT_LENGTH) return ["", name];
	const slash = name.indexOf("/", name.length - MAX_TEXT_LENGTH - 1);
	if (slash < 0 || slash > MAX_PREFIX_LENGTH || slash === name.length - 1) return void 0;
	return [name.slice(0, slash), name.slice(slash + 1)];
}
function formatBlock(header, typeFlag) {
	const block = Buffer.allocUnsafe(512).fill(0);
	const setText = ([start, end], text) => block.write(text, start, end - start, "latin1");
	const setNumber = (field, value) => {
		const octal = Math.min(Math.max(value, 0), MAX_NUMBER).toString(8);
		setText(field, octal.padStart(field[1] - field[0] - 1, "0"));
	};
	const name = header.name.replace(NOT_ASCII, "_");
	const [prefix, rest] = splitName(name) ?? ["", `${name.slice(0, 99)}_`];
	setText(FIELDS.name, rest);
	setText(FIELDS.prefix, prefix);
	setText(FIELDS.target, header.target.replace(NOT_ASCII, "_"));
	setText(FIELDS.type, typeFlag);
	setText(FIELDS.magic, `${USTAR_MAGIC}\x0000`);
	setNumber(FIELDS.mode, header.mode);
	setNumber(FIELDS.uid, 0);
	setNumber(FIELDS.gid, 0);
	setNumber(FIELDS.size, header.size);
	setNumber(FIELDS.mtime, header.seconds);
	setText(FIELDS.checksum, `${checksumOf(block).toString(8).padStart(6, "0")}\0 `);
	return block;
}
// src/tar/create-tar.ts
function createTar(entries) {
	return pack(entries, {
		needsSize: true,
		write: writeEntries
	});
}
async function* writeEntries(entries) {
	for await (const { name, type, mode, modifiedAt, content, ...entry } of entries) {
		const size = type === "file" ? entry.size : 0;
		const target = type === "symlink" ? Buffer.from(content).toString() : "";
		const header = formatHeader({
			name,
			type,
			size,
			mode,
			seconds: Math.floor(modifiedAt / 1e3),
			target
		});
		const padding = paddingAfter(size);
		if (content instanceof Uint8Array) {
			const chunk = new Uint8Array(header.length + size + padding);
			chunk.set(header);
			chunk.set(content.subarray(0, size), header.length);
			yield [chunk];
		} else {
			yield [new Uint8Array(header)];
			yield* batchesOf(content);
			if (padding > 0) yield [new Uint8Array(padding)];
		}
	}
	yield [/* @__PURE__ */ new Uint8Array(1024)];
}
// src/tar/content.ts
const MAX_COPY_SIZE = 65536;
var EntryContent = class {
	feed = new Feed(this);
	size;
	#header;
	#source;
	#target;
	#ended = false;
	constructor(header, source) {
		this.size = header.size;
		this.#header = header;
		this.#source = source;
		if (header.target) this.#target = new TextEncoder().encode(header.target);
	}
	get owned() {
		return !this.feed.borrowed;
	}
	pull() {
		const piece = this.#target ?? this.#source.nextPiece();
		this.#target = void 0;
		if (piece === void 0) return this.#source.fill();
		this.#ended = piece === null;
		return piece && (this.feed.borrowed ? [piece] : copiesOf(piece));
	}
	stalls() {
		return true;
	}
	expire(reason) {
		if (!this.#ended) this.feed.abort(reason ?? tooLate(this.#header));
	}
};
function copiesOf(piece) {
	const copies = [];
	for (let at = 0; at < piece.length; at += MAX_COPY_SIZE) copies.push(new Uint8Array(piece.subarray(at, at + MAX_COPY_SIZE)));
	return copies;
}
function failing(error) {
	return new Feed({ pull: () => Promise.reject(error) });
}
function tooLate({ name }) {
	return /* @__PURE__ */ new TypeError(`The entry ${describe(name)} can no longer be read, since the archive has moved on or is closed. Await each read inside for await or forEach, without concurrency, take or first.`);
}
function readTwice({ name }) {
	return /* @__PURE__ */ new TypeError(`The entry ${describe(name)} can be read only once. Keep its content with bytes() or spool().`);
}
function noContent({ name, target }) {
	return /* @__PURE__ */ new TypeError(`The entry ${describe(name)} is a hard link. Its content came earlier, as ${describe(target)}.`);
}
// src/tar/options.ts
const TAR_OPTIONS = [
	"signal",
	"maxBytes",
	"encoding"
];
function checkTarOptions(options) {
	const signal = check.signal(options);
	const limits = checkLimits(options);
	const roomForHeaders = 16 * 2 ** 20 + 4096 * limits.maxEntries;
	const { maxArchiveBytes, encoding } = options;
	return {
		...limits,
		maxArchiveBytes: maxArchiveBytes === void 0 ? limits.maxBytes + roomForHeaders : check.limit("maxArchiveBytes", maxArchiveBytes),
		decoder: encoding === void 0 ? void 0 : decoderFor(check.string("encoding", encoding)),
		signal
	};
}
function decoderFor(encoding) {
	try {
		return new TextDecoder(encoding, { ignoreBOM: true });
	} catch {
		throw badType("encoding", "an encoding that TextDecoder knows", encoding);
	}
}
// src/tar/header.ts
const TYPES = {
	1: "hardlink",
	2: "symlink",
	3: "other",
	4: "other",
	5: "directory",
	6: "other",
	D: "directory"
};
const MAX_DATE = 864e13;
function parseHeader(block, { records, longName, longTarget }, decoder) {
	const stored = decodeName(lookUp(records, "GNU.sparse.name") ?? lookUp(records, "path"), longName ?? nameIn(block), decoder);
	const flag = textIn(block, FIELDS.type);
	if (flag === "M") throw entryError("ERR_UNSUPPORTED", stored, "continues a file from another volume. Extract the volumes with tar -M.");
	const [paxSize, paxTime] = [lookUp(records, "size"), lookUp(records, "mtime")];
	const size = paxSize ? decimal(paxSize) : numberIn(block, FIELDS.size);
	const modifiedAt = paxTime ? milliseconds(paxTime) : numberIn(block, FIELDS.mtime) * 1e3;
	const mode = numberIn(block, FIELDS.mode);
	if (!(Number.isSafeInteger(size) && size >= 0 && Math.abs(modifiedAt) <= MAX_DATE && mode >= 0)) throw entryError("ERR_PARSE", stored, `has an impossible size, time or mode. ${DAMAGED}`);
	const type = TYPES[flag] ?? (stored.endsWith("/") && size === 0 ? "directory" : "file");
	const path = normalizeUnixName(stored);
	if (path === "" && type !== "directory") throw unsafePath(stored, "is a file with no name");
	const name = type === "directory" ? `${path}/` : path;
	const header = {
		name,
		type,
		size: 0,
		modifiedAt,
		mode: mode & 511
	};
	if (type === "symlink" || type === "hardlink") {
		const plainTarget = longTarget ?? bytesIn(block, FIELDS.target);
		const target = decodeName(lookUp(records, "linkpath"), plainTarget, decoder);
		header.target = type === "symlink" ? target : normalizeUnixName(target, name);
		if (type === "symlink") header.size = Buffer.byteLength(target);
	}
	return {
		header,
		storedSize: type === "file" || flag === "D" ? size : 0
	};
}
function nameIn(block) {
	const name = bytesIn(block, FIELDS.name);
	const prefix = bytesIn(block, FIELDS.prefix);
	if (prefix.length === 0 || textIn(block, FIELDS.magic) !== "ustar") return name;
	return Buffer.concat([
		prefix,
		Buffer.from("/"),
		name
	]);
}
function decodeName(fromPax, plain, decoder) {
	const bytes = fromPax ?? plain;
	if ((fromPax || !decoder) && isUtf8(bytes)) return bytes.toString();
	if (decoder) return decoder.decode(bytes);
	throw entryError("ERR_ENCODING", bytes.toString(), "has a name that is not UTF-8. Pass the code page of the names, such as { encoding: \"latin1\" }.");
}
// src/tar/sparse.ts
function* readMap(file, nextBlock) {
	const { name, block, records, storedSize } = file;
	if (textIn(block, FIELDS.type) === "S") {
		if (textIn(block, FIELDS.magic) !== "ustar  ") throw unknownFormat(name);
		return yield* readGnuMap(file, nextBlock);
	}
	const sparse = (key) => lookUp(records, `GNU.sparse.${key}`)?.toString();
	if (!records.some(([key]) => key.startsWith("GNU.sparse."))) return {
		size: storedSize,
		ranges: [0, storedSize],
		storedSize
	};
	const size = decimal(sparse("realsize") ?? sparse("size") ?? "");
	const version = `${sparse("major") ?? 0}.${sparse("minor") ?? 0}`;
	if (version === "1.0") return {
		size,
		...yield* readMapInContent(storedSize, nextBlock)
	};
	if (version !== "0.0" && version !== "0.1") throw unknownFormat(name);
	return {
		size,
		ranges: (sparse("map")?.split(",") ?? records.flatMap(([key, value]) => /^GNU\.sparse\.(offset|numbytes)$/.test(key) ? [value] : [])).map(decimal),
		storedSize
	};
}
function isConsistent({ size, ranges, storedSize }) {
	let end = 0;
	let stored = 0;
	for (let at = 0; at < ranges.length; at += 2) {
		const [offset, length] = [ranges[at], ranges[at + 1]];
		if (!(offset >= end && length >= 0)) return false;
		end = offset + length;
		stored += length;
	}
	return Number.isSafeInteger(size) && end <= size && stored === storedSize;
}
const NUMBER_SIZE = 12;
function* readGnuMap({ block, storedSize }, nextBlock) {
	const size = numberIn(block, [483, 495]);
	const ranges = [];
	for (let [start, end] = [386, 482];; [start, end] = [0, 504]) {
		for (let at = start; at < end && block[at] !== 0; at += NUMBER_SIZE) ranges.push(numberIn(block, [at, at + NUMBER_SIZE]));
		if (block[end] === 0) return {
			size,
			ranges,
			storedSize
		};
		block = yield* nextBlock();
	}
}
function* readMapInContent(storedSize, nextBlock) {
	const numbers = [];
	let partialLine = "";
	const wanted = () => 1 + 2 * (numbers[0] ?? 0);
	for (; numbers.length < wanted() && storedSize > 0; storedSize -= 512) {
		const lines = (partialLine + (yield* nextBlock()).toString("latin1")).split("\n");
		partialLine = lines.pop();
		if (lines.length === 0) break;
		numbers.push(...lines.map(decimal));
	}
	return {
		ranges: numbers.length >= wanted() ? numbers.slice(1, wanted()) : [NaN],
		storedSize
	};
}
function unknownFormat(name) {
	return entryError("ERR_UNSUPPORTED", name, "is a sparse file in an unknown format. Pack it again with GNU tar or bsdtar.");
}
// src/tar/parser.ts
const MAX_HEADERS_SIZE = 4 * 2 ** 20;
const ZEROS = /* @__PURE__ */ Buffer.alloc(65536);
const EXTENSION_TYPES = [
	"x",
	"X",
	"g",
	"L",
	"K",
	"V"
];
var TarParser = class {
	#decoder;
	#headers = this.#parse();
	#chunk = /* @__PURE__ */ new Uint8Array(0);
	#chunkOffset = 0;
	#position = 0;
	#headersSize = 0;
	#sawEndMarker = false;
	#globalTime;
	#name;
	#map = {
		size: 0,
		ranges: [],
		storedSize: 0
	};
	#rangeIndex = 0;
	#contentOffset = 0;
	constructor(decoder) {
		this.#decoder = decoder;
	}
	push(chunk) {
		this.#chunk = chunk;
		this.#chunkOffset = 0;
	}
	end() {
		if (this.#sawEndMarker) return;
		const advice = "It was cut off: get a fresh copy.";
		if (this.#name !== void 0) throw entryError("ERR_INCOMPLETE", this.#name, `is where the archive ends. ${advice}`);
		const message = this.#position < 512 ? `The data has only ${this.#position} bytes. It is no tar archive, or one that was cut off.` : `The archive ends after ${this.#position} bytes, without its end marker. ${advice}`;
		throw new HeadraceError("ERR_INCOMPLETE", message);
	}
	nextHeader() {
		return this.#headers.next().value;
	}
	nextContent() {
		const { size, ranges } = this.#map;
		for (; this.#contentOffset < size; this.#rangeIndex += 2) {
			const start = ranges[this.#rangeIndex] ?? size;
			const end = start + (ranges[this.#rangeIndex + 1] ?? 0);
			if (this.#contentOffset === end) continue;
			const piece = this.#contentOffset < start ? ZEROS.subarray(0, Math.min(start - this.#contentOffset, ZEROS.length)) : this.#takeUpTo(end - this.#contentOffset);
			this.#contentOffset += piece?.length ?? 0;
			return piece;
		}
		return null;
	}
	*#parse() {
		for (let entry = yield* this.#readEntry(); entry; entry = yield* this.#readEntry()) {
			const { storedSize } = this.#map;
			const end = this.#position + storedSize + paddingAfter(storedSize);
			if (entry.name !== "/") yield entry;
			while (this.#position < end) if (!this.#takeUpTo(end - this.#position)) yield;
			this.#name = void 0;
		}
		this.#sawEndMarker = true;
		for (;;) {
			const padding = this.#takeUpTo(ZEROS.length);
			if (!padding) yield;
			else if (!isAllZeros(padding)) throw dataAfterEnd();
		}
	}
	*#readEntry() {
		const extensions = { records: [] };
		let needsEntry = false;
		this.#headersSize = 0;
		for (;;) {
			const position = this.#position;
			const block = yield* this.#take(512);
			if (!needsEntry && isAllZeros(block)) return void 0;
			if (!hasValidChecksum(block)) throw badHeader(position, "does not match its checksum");
			const type = textIn(block, FIELDS.type);
			if (!EXTENSION_TYPES.includes(type)) return yield* this.#startEntry(block, extensions);
			const size = numberIn(block, FIELDS.size);
			if (!(size >= 0)) throw badHeader(position, "has an impossible size");
			const data = (yield* this.#take(size + paddingAfter(size))).subarray(0, size);
			needsEntry ||= type !== "g" && type !== "V";
			if (type === "L") extensions.longName = bytesIn(data, [0, size]);
			else if (type === "K") extensions.longTarget = bytesIn(data, [0, size]);
			else if (type !== "V") {
				const records = parseRecords(data);
				if (!records) throw badHeader(position, "has malformed pax records");
				if (type !== "g") extensions.records = extensions.records.concat(records);
				else this.#globalTime = lookUp(records, "mtime") ?? this.#globalTime;
			}
		}
	}
	*#startEntry(block, extensions) {
		if (this.#globalTime) extensions.records.unshift(["mtime", this.#globalTime]);
		const { header, storedSize } = parseHeader(block, extensions, this.#decoder);
		const { name, type } = header;
		this.#name = name;
		this.#map = {
			size: 0,
			ranges: [],
			storedSize
		};
		this.#rangeIndex = 0;
		this.#contentOffset = 0;
		if (type !== "file") return header;
		const file = {
			name,
			block,
			records: extensions.records,
			storedSize
		};
		this.#map = yield* readMap(file, () => this.#take(512));
		if (!isConsistent(this.#map)) throw entryError("ERR_PARSE", name, `has an impossible map of holes. ${DAMAGED}`);
		header.size = this.#map.size;
		return header;
	}
	*#take(length) {
		this.#headersSize += length;
		if (this.#headersSize > MAX_HEADERS_SIZE) throw headersTooLarge(this.#position);
		const bytes = Buffer.allocUnsafe(length);
		for (let filled = 0; filled < length;) {
			const piece = this.#takeUpTo(length - filled);
			if (piece) bytes.set(piece, filled);
			else yield;
			filled += piece?.length ?? 0;
		}
		return bytes;
	}
	#takeUpTo(length) {
		const start = this.#chunkOffset;
		if (start >= this.#chunk.length) return void 0;
		this.#chunkOffset = Math.min(start + length, this.#chunk.length);
		this.#position += this.#chunkOffset - start;
		return this.#chunk.subarray(start, this.#chunkOffset);
	}
};
function isAllZeros(bytes) {
	return bytes[0] === 0 && ZEROS.subarray(0, bytes.length).equals(bytes);
}
function badHeader(position, problem) {
	const message = position === 0 ? `The data is no tar archive, or a damaged one: its first header ${problem}. If it is Brotli, pipe it through decompress({ format: "brotli" }) first.` : `The header at byte ${position} of the tar data ${problem}. ${DAMAGED}`;
	return new HeadraceError("ERR_PARSE", message);
}
function dataAfterEnd() {
	return new HeadraceError("ERR_PARSE", "More data follows the archive's end marker. The archive is damaged, or several were joined. Joined archives can be extracted with tar --ignore-zeros.");
}
function headersTooLarge(position) {
	return new HeadraceError("ERR_LIMIT", `The headers at byte ${position} of the tar data are over ${MAX_HEADERS_SIZE} bytes for one entry. If the archive is not damaged, pack it again without attributes or sparse files.`, { limit: MAX_HEADERS_SIZE });
}
// src/tar/reader.ts
var TarReader = class {
	headers;
	signal;
	#input;
	#parser;
	#settings;
	#current;
	#filling;
	#inputEnded = false;
	#archiveBytes = 0;
	#contentBytes = 0;
	#entries = 0;
	constructor(source, settings) {
		const bytes = typeof source === "string" || is.url(source) ? fileFeed(checkPath("source", source)) : toBytes(toFeed(source));
		this.#input = decompressFeed(bytes).borrow();
		this.#parser = new TarParser(settings.decoder);
		this.#settings = settings;
		this.signal = settings.signal;
		this.headers = new Feed(this, [this.#input]);
	}
	pull() {
		this.#leaveEntry();
		const header = this.#parser.nextHeader();
		if (!header) return this.#inputEnded ? null : this.fill();
		const { maxEntries } = this.#settings;
		if (++this.#entries > maxEntries) throw overLimit("maxEntries", maxEntries, "entries");
		if (header.type === "file") this.#contentBytes += header.size;
		checkUnpackedSize(this.#contentBytes, this.#settings);
		this.#current = { header };
		return [header];
	}
	interrupt(_reason, given) {
		this.#leaveEntry(given);
	}
	content(header) {
		const current = this.#current;
		if (current?.header !== header) return failing(tooLate(header));
		if (current.content) return failing(readTwice(header));
		if (header.type === "hardlink") return failing(noContent(header));
		current.content = new EntryContent(header, this);
		return current.content.feed;
	}
	nextPiece() {
		return this.#parser.nextContent();
	}
	fill() {
		this.#filling ??= Promise.resolve(this.#input.pull(1e400, 1)).then((batch) => {
			const { maxArchiveBytes } = this.#settings;
			const chunk = batch?.[0];
			this.#archiveBytes += chunk?.length ?? 0;
			if (this.#archiveBytes > maxArchiveBytes) throw overLimit("maxArchiveBytes", maxArchiveBytes, "bytes");
			if (chunk) this.#parser.push(chunk);
			else this.#parser.end();
			this.#inputEnded = !chunk;
			this.#filling = void 0;
			return [];
		});
		return this.#filling;
	}
	#leaveEntry(reason) {
		const content = this.#current?.content;
		this.#current = void 0;
		content?.expire(reason);
	}
};
function tarEntryOf(header, read) {
	const entry = entryOf(header, read);
	return header.target === void 0 ? entry : {
		...entry,
		target: header.target
	};
}
function overLimit(option, limit, unit) {
	const message = `The archive has more than the limit of ${limit} ${unit}. Raise ${option} to allow it.`;
	return new HeadraceError("ERR_LIMIT", message, { limit });
}
// src/tar/extract-tar.ts
const EXTRACT_OPTIONS = [
	...TAR_OPTIONS,
	"exists",
	"durable",
	"hash",
	"onProgress"
];
async function extractTar(source, dir, options = {}) {
	const folder = checkPath("dir", dir);
	const settings = {
		...checkWriteOptions(options),
		...checkTarOptions(options)
	};
	check.supported("extractTar", options, EXTRACT_OPTIONS);
	const filter = options.filter === void 0 ? void 0 : check.function("filter", options.filter);
	const reader = new TarReader(source, settings);
	let saving;
	let saved;
	const dropSaved = async () => (await saving?.catch(ignore))?.dispose();
	async function passesFilter(header, index, signal) {
		await dropSaved();
		saving = void 0;
		let isDeciding = true;
		const read = () => {
			if (!isDeciding) return flowOf(failing(tooLate(header)));
			if (header.type === "hardlink") return flowOf(reader.content(header));
			saving ??= spool(flowOf(reader.content(header)));
			return from(saving.then((file) => file.read()));
		};
		const passes = await filter(tarEntryOf(header, read), index, signal);
		isDeciding = false;
		saved = await saving;
		return passes;
	}
	try {
		const all = flowOf(reader.headers);
		const headers = (filter ? all.filter(passesFilter) : all).filter(isExtracted);
		const contentOf = (header) => saved ? fileFeed(saved.path) : reader.content(header);
		return await extract({
			headers,
			contentOf
		}, folder, settings);
	} catch (error) {
		await reader.headers.abort(error);
		throw error;
	} finally {
		await dropSaved();
	}
}
function isExtracted(header) {
	return header.type !== "other";
}
// src/tar/read-tar.ts
function readTar(source, options = {}) {
	const settings = checkTarOptions(options);
	check.supported("readTar", options, TAR_OPTIONS);
	const reader = new TarReader(source, settings);
	return flowOf(reader.headers).map((header) => tarEntryOf(header, () => flowOf(reader.content(header))));
}
export { createTar, extractTar, readTar };

//# sourceMappingURL=index.js.map