import { HeadraceError, from } from "../../core/index.js";
import { Digest, TempFile, _process_default, checkPath, checkWriteOptions, codeOf, fileFeed, handleFeed, inTurn, inflateFeed, isDurable, makeFolders, missingFolders, naming, pathIn, placeLink, publish, realPathToBe, seal, spool, syncFolder, systemError, tolerate, writeAll } from "../shared.js";
import { Clock, Meter, after, badType, batchesOf, check, describe, each, flowOf, generate, ignore, is, nextTurn, onAbort, relay, toBytes, toFeed, tooManyBytes } from "../../core/internal/index.js";
import { Buffer } from "node:buffer";
import { chmod, lstat, lutimes, mkdir, open, realpath, rmdir, stat, utimes } from "node:fs/promises";
import { ERR_ENCRYPTED_CENTRAL_DIRECTORY, ERR_SPLIT_ZIP_FILE, WARNING_TRAILING_CENTRAL_DIRECTORY_DATA, ZipReader } from "@zip.js/zip.js/lib/zip-core-reader.js";
import { crc32, inflateRawSync } from "node:zlib";
import { basename, dirname, isAbsolute as isAbsolute$1, join, relative, sep } from "node:path";
// src/zip/archive-file.ts
const CHUNK = 262144;
var ArchiveFile = class ArchiveFile {
	path;
	size;
	#handle;
	#location;
	#dispose;
	constructor(handle, size, location, path, dispose) {
		this.#handle = handle;
		this.size = size;
		this.#location = location;
		this.path = path;
		this.#dispose = dispose;
	}
	static async open(source, settings) {
		const { signal, maxArchiveBytes } = settings;
		const path = typeof source === "string" || is.url(source) ? checkPath("source", source) : void 0;
		if (path !== void 0) {
			signal?.throwIfAborted();
			if ((await stat(path)).isFile()) return ArchiveFile.#at(path, path);
		}
		const input = path === void 0 ? toFeed(source) : fileFeed(path, {});
		const saved = await spool(flowOf(limited(toBytes(input), maxArchiveBytes)), { signal });
		try {
			return await ArchiveFile.#at(saved.path, path, () => saved.dispose());
		} catch (error) {
			await saved.dispose();
			throw error;
		}
	}
	static async #at(location, path, dispose) {
		const handle = await open(location, "r");
		try {
			return new ArchiveFile(handle, (await handle.stat()).size, location, path, dispose);
		} catch (error) {
			await handle.close();
			throw error;
		}
	}
	get label() {
		return this.path === void 0 ? "The data" : JSON.stringify(this.path);
	}
	async read(start, end) {
		const bytes = Buffer.allocUnsafeSlow(Math.max(0, Math.min(end, this.size) - start));
		for (let filled = 0; filled < bytes.length;) {
			const { bytesRead } = await this.#handle.read(bytes, filled, bytes.length - filled, start + filled).catch((error) => Promise.reject(naming(error, this.#location)));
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
			chunkSize: CHUNK
		});
	}
	async close() {
		try {
			await this.#handle.close();
		} finally {
			await this.#dispose?.();
		}
	}
};
function limited(input, limit) {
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
// src/zip/errors.ts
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
// src/zip/entry-name.ts
const WINDOWS = _process_default.platform === "win32";
function normalizeName(stored) {
	const segments = segmentsOf(stored);
	if (isAbsolute(stored) && segments.length > 0 || segments.some(isUnsafeSegment)) throw unsafePath(stored, "has a name that could lead outside the folder");
	return segments.join("/");
}
function linkSteps(name, target, depth) {
	const steps = segmentsOf(target);
	const ups = steps.lastIndexOf("..") + 1;
	const fits = (step, index) => index < ups ? step === ".." : !isUnsafeSegment(step);
	if (target !== "" && !isAbsolute(target) && ups <= depth && steps.every(fits)) return steps;
	throw unsafePath(name, `is a symlink to ${describe(target)}, which could lead outside the folder`);
}
function segmentsOf(path) {
	return path.split(/[/\\]/).filter((segment) => segment !== "" && segment !== ".");
}
function isAbsolute(path) {
	return /^(?:[/\\]|[a-z]:[/\\])/i.test(path);
}
function isUnsafeSegment(segment) {
	return segment === ".." || segment.includes("\0") || WINDOWS && /:|^[. ]+$/.test(segment);
}
// src/zip/directory.ts
const ROOM_PER_ENTRY = 512;
const LEAST_ROOM = 16777216;
async function readDirectory(file, settings) {
	const { maxEntries, encoding, signal } = settings;
	const room = Math.max(LEAST_ROOM, maxEntries * ROOM_PER_ENTRY);
	const source = {
		size: file.size,
		async readUint8Array(start, length) {
			signal?.throwIfAborted();
			if (Math.min(length, file.size - start) > room) throw tooManyEntries(maxEntries);
			const { buffer, byteOffset, byteLength } = await file.read(start, start + length);
			return new Uint8Array(buffer, byteOffset, byteLength);
		}
	};
	const reader = new ZipReader(source, {
		filenameValidation: "tolerant",
		...encoding && { filenameEncoding: encoding }
	});
	const clock = new Clock();
	const listings = [];
	try {
		for await (const entry of reader.getEntriesGenerator()) {
			if (listings.push(listingOf(entry, file.size)) > maxEntries) throw tooManyEntries(maxEntries);
			if (clock.due()) await nextTurn();
			signal?.throwIfAborted();
		}
	} catch (error) {
		signal?.throwIfAborted();
		throw explained(error, file);
	}
	if (reader.warnings?.some(({ reason }) => reason === WARNING_TRAILING_CENTRAL_DIRECTORY_DATA)) throw new HeadraceError("ERR_PARSE", `${file.label} has more in its directory than the ${listings.length} entries that it counts. ${DAMAGED}`, file.path === void 0 ? {} : { path: file.path });
	keepApart(listings);
	return listings.filter(({ name }) => name !== "/");
}
function listingOf(entry, archiveSize) {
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
function keepApart(listings) {
	const inOrder = listings.toSorted((a, b) => a.start - b.start);
	for (const [index, listing] of inOrder.entries()) {
		listing.end = inOrder[index + 1]?.start ?? listing.end;
		if (listing.start < 0 || listing.start + listing.storedSize >= listing.end) throw entryError("ERR_PARSE", listing.name, `overlaps what follows it. ${DAMAGED}`);
	}
}
function tooManyEntries(limit) {
	return new HeadraceError("ERR_LIMIT", `The archive's directory is too large for the limit of ${limit} entries. Raise maxEntries to allow it.`, { limit });
}
function explained(cause, { label, path }) {
	if ("code" in cause) return cause;
	const details = {
		cause,
		...path && { path }
	};
	const unsupported = (problem) => new HeadraceError("ERR_UNSUPPORTED", `${label} ${problem}`, details);
	if (cause.message === ERR_SPLIT_ZIP_FILE) return unsupported("is one part of a split archive. Join the parts first: zip -s 0.");
	if (cause.message === ERR_ENCRYPTED_CENTRAL_DIRECTORY) return unsupported("is encrypted. Decrypt it with another tool first.");
	return new HeadraceError("ERR_PARSE", `${label} is not a whole ZIP archive. It is another kind of file, cut short or damaged.`, details);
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
const HEADER_SIGNATURE = 67324752;
const HEADER_SIZE = 30;
const SMALL = 65536;
function checkSupported({ name, encrypted, method }) {
	if (encrypted) throw entryError("ERR_UNSUPPORTED", name, "is encrypted. Decrypt it with another tool first.");
	if (method === STORED || method === DEFLATED) return;
	throw entryError("ERR_UNSUPPORTED", name, `${`is compressed with ${OTHER_METHODS[method] ?? `method ${method}`}.`} Pack it again with Deflate.`);
}
async function* unpack(file, listing, signal, onOutput) {
	if (listing.type === "directory") return;
	checkSupported(listing);
	let bytes = 0;
	let crc = 0;
	for await (const batch of contentOf(file, listing, signal)) for (const chunk of batch) {
		if (chunk.length === 0) continue;
		bytes += chunk.length;
		onOutput(bytes);
		if (bytes > listing.size) throw wrongSize(listing, bytes);
		crc = crc32(chunk, crc);
		if (bytes === listing.size) checkCrc(listing, crc);
		yield [chunk];
	}
	if (bytes < listing.size) throw wrongSize(listing, bytes);
}
async function* contentOf(file, listing, signal) {
	const { start, end, storedSize, method } = listing;
	const head = await file.read(start, storedSize < SMALL ? Math.min(end, start + SMALL) : start + HEADER_SIZE);
	const offset = dataOffset(head, listing);
	if (storedSize === 0) return;
	if (offset + storedSize <= head.length) {
		const stored = head.subarray(offset, offset + storedSize);
		const content = method === STORED ? stored : inflateSmall(stored, listing);
		if (content) return yield [new Uint8Array(content)];
	}
	const stored = file.feed(start + offset, start + offset + storedSize);
	const content = method === STORED ? stored : inflated(stored, listing);
	const stopListening = onAbort(signal, (reason) => void content.abort(reason));
	try {
		yield* batchesOf(content);
	} finally {
		stopListening();
		await content.abort(void 0);
	}
}
function dataOffset(head, listing) {
	if (head.length < HEADER_SIZE || head.readUInt32LE(0) !== HEADER_SIGNATURE) throw entryError("ERR_PARSE", listing.name, `is not where it is listed. ${DAMAGED}`);
	const offset = HEADER_SIZE + head.readUInt16LE(26) + head.readUInt16LE(28);
	if (listing.start + offset + listing.storedSize <= listing.end) return offset;
	throw entryError("ERR_PARSE", listing.name, `overlaps what follows it. ${DAMAGED}`);
}
function inflateSmall(stored, { size }) {
	if (size > SMALL) return;
	try {
		return inflateRawSync(stored, { maxOutputLength: SMALL });
	} catch {
		return;
	}
}
function inflated(stored, listing) {
	return inflateFeed(stored, {
		cutOff: () => damaged(listing, /* @__PURE__ */ new Error("unexpected end of file")),
		damaged: (_offset, cause) => damaged(listing, cause)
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
	listings;
	#file;
	#settings;
	#reading = /* @__PURE__ */ new Set();
	#reached = /* @__PURE__ */ new Map();
	#unpacked = 0;
	#closing;
	constructor(file, listings, settings) {
		this.#file = file;
		this.listings = listings;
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
	entry(listing) {
		const { name, type, size, modifiedAt, mode = type === "directory" ? 493 : 420 } = listing;
		const read = () => flowOf(this.content(listing));
		return {
			name,
			type,
			size,
			modified: new Date(modifiedAt),
			mode,
			read
		};
	}
	content(listing) {
		const feed = generate((stop) => this.#read(listing, feed, stop), {
			owned: true,
			size: listing.size,
			signal: this.#settings.signal
		});
		return feed;
	}
	checkOpen() {
		if (this.#closing) throw closed();
	}
	close() {
		this.#closing ??= Promise.all([...this.#reading].map((feed) => feed.abort(closed()))).then(() => this.#file.close());
		return this.#closing;
	}
	async *#read(listing, feed, stop) {
		this.checkOpen();
		this.#reading.add(feed);
		try {
			yield* unpack(this.#file, listing, stop, (bytes) => this.#count(listing, bytes));
		} finally {
			this.#reading.delete(feed);
		}
	}
	#count(listing, bytes) {
		const more = bytes - (this.#reached.get(listing) ?? 0);
		if (more <= 0) return;
		this.checkSize(this.#unpacked + more);
		this.#unpacked += more;
		this.#reached.set(listing, bytes);
	}
	checkSize(bytes) {
		const { maxBytes } = this.#settings;
		if (bytes > maxBytes) throw tooManyBytes("The archive's content", maxBytes);
	}
};
function closed() {
	return /* @__PURE__ */ new TypeError("The archive is closed. Finish reading its entries before close().");
}
// src/zip/plan.ts
const LONGEST_PATH = 4096;
async function planFor(chosen, settings) {
	const { exists, maxEntries, signal } = settings;
	const folders = /* @__PURE__ */ new Map();
	const latest = /* @__PURE__ */ new Map();
	const clock = new Clock();
	for (const listing of chosen) {
		const { name, type } = listing;
		if (name.length > 4096) throw entryError("ERR_LIMIT", name, `has a name of over ${LONGEST_PATH} characters. Leave it out with filter.`, { limit: LONGEST_PATH });
		addFolders(folders, parentOf(name));
		if (type === "directory") folders.set(parentOf(name), listing);
		else {
			checkSupported(listing);
			if (exists === "fail" && latest.has(name)) throw systemError("EEXIST", name);
			if (exists === "replace" && latest.has(name) && name.includes("�")) throw garbled(name);
			latest.set(name, listing);
		}
		if (folders.size + latest.size > maxEntries) throw tooManyFolders(maxEntries);
		if (clock.due()) await nextTurn();
		signal?.throwIfAborted();
	}
	const kept = chosen.filter((listing) => exists === "number" || latest.get(listing.name) === listing);
	const links = kept.filter(({ type }) => type === "symlink");
	const passage = links.find(({ name }) => folders.has(name));
	if (passage) throw unsafePath(passage.name, "is a symlink that other entries lead through");
	const files = kept.filter(({ type }) => type === "file");
	const twin = exists === "number" ? void 0 : files.find(({ name }) => folders.has(name));
	if (twin) throw fileAndFolder(twin.name);
	return {
		folders,
		files,
		links
	};
}
function parentOf(name) {
	return name.slice(0, Math.max(name.lastIndexOf("/"), 0));
}
function addFolders(folders, deepest) {
	const missing = [];
	for (let name = deepest; name !== "" && !folders.has(name); name = parentOf(name)) missing.push(name);
	for (const name of missing.reverse()) folders.set(name, void 0);
}
function fileAndFolder(name) {
	return entryError("ERR_PARSE", name, "is a file, and the archive also has a folder of that name. Leave one of them out with filter, or pass { exists: \"number\" } to give the file another name.");
}
function garbled(name) {
	return entryError("ERR_ENCODING", name, "has a name that could not be decoded, and would replace another that reads the same. Pass the encoding of the names, or { exists: \"number\" } to keep both.");
}
function tooManyFolders(limit) {
	return new HeadraceError("ERR_LIMIT", `With the folders that they lie in, the archive's entries are more than the limit of ${limit}. Raise maxEntries to allow it.`, { limit });
}
// src/zip/destination.ts
var Destination = class {
	#dir;
	#settings;
	#folders = /* @__PURE__ */ new Map();
	#made = [];
	constructor(dir, settings) {
		this.#dir = dir;
		this.#settings = settings;
	}
	get grown() {
		return this.#made.map(({ path }) => dirname(path));
	}
	async makeFolders(folders) {
		await this.#makeTop();
		for (const [name, listing] of folders) {
			this.#settings.signal?.throwIfAborted();
			const real = await this.#makeFolder(name, listing).catch((error) => {
				throw naming(error, pathIn(this.#dir, name));
			});
			this.#folders.set(name, real);
		}
	}
	async targetOf({ name }) {
		const { exists } = this.#settings;
		const path = pathIn(this.#dir, name);
		const real = this.#place(name);
		if (exists === "number") return {
			path,
			real,
			stats: void 0,
			special: false
		};
		const found = await lstat(real).catch(tolerate("ENOENT")).catch((error) => Promise.reject(naming(error, path)));
		if (found && exists === "fail") throw systemError("EEXIST", path);
		if (found?.isDirectory()) throw systemError("EISDIR", path);
		if (found?.isSymbolicLink()) await this.#follow(name, real);
		return {
			path,
			real,
			stats: found?.isFile() ? found : void 0,
			special: false
		};
	}
	async checkLink({ name }, text) {
		let place = dirname(this.#place(name));
		const depth = relative(this.#folders.get(""), place).split(sep).filter(Boolean).length;
		for (const step of linkSteps(name, text, depth)) {
			place = await this.#follow(name, join(place, step));
			if (place === void 0) return;
		}
	}
	async finishFolders() {
		for (const { path, listing } of this.#made.toReversed()) {
			if (!listing) continue;
			const modified = new Date(listing.modifiedAt);
			await utimes(path, modified, modified).catch(unlessUnsupported);
			if (listing.mode !== void 0) await chmod(path, listing.mode).catch(unlessUnsupported);
		}
	}
	async undo() {
		for (const { path } of this.#made.toReversed()) await rmdir(path).catch(ignore);
	}
	async #makeTop() {
		this.#made.push(...missingFolders(this.#dir).toReversed().map((path) => ({ path })));
		await makeFolders(this.#dir, false);
		const real = await realPathToBe(this.#dir);
		if (!(await stat(real)).isDirectory()) throw systemError("EEXIST", this.#dir);
		this.#folders.set("", real);
	}
	async #makeFolder(name, listing) {
		const path = this.#place(name);
		try {
			await mkdir(path, { mode: (listing?.mode ?? 511) | 448 });
			this.#made.push({
				path,
				listing
			});
			return path;
		} catch (error) {
			const real = codeOf(error) === "EEXIST" ? await this.#follow(name, path) : void 0;
			if (real !== void 0 && (await stat(real)).isDirectory()) return real;
			throw error;
		}
	}
	#place(name) {
		return join(this.#folders.get(parentOf(name)), basename(name));
	}
	async #follow(name, path) {
		const real = await realpath(path).catch(tolerate("ENOENT", "ENOTDIR", "ELOOP"));
		if (real === void 0) return void 0;
		const way = relative(this.#folders.get(""), real);
		if (way.split(sep, 1)[0] !== ".." && !isAbsolute$1(way)) return real;
		throw entryError("ERR_UNSAFE_PATH", name, `${`leads outside the folder, through the symlink ${JSON.stringify(path)}.`} Extract to a folder without that link.`);
	}
};
function unlessUnsupported(error) {
	tolerate("EPERM", "ENOTSUP", "ENOSYS")(error);
}
// src/zip/extraction.ts
const CONCURRENCY = 8;
var Extraction = class {
	#archive;
	#settings;
	#destination;
	#meter;
	#temps = /* @__PURE__ */ new Set();
	#foldersToSync = /* @__PURE__ */ new Set();
	constructor(archive, dir, settings) {
		this.#archive = archive;
		this.#settings = settings;
		this.#destination = new Destination(dir, settings);
		this.#meter = settings.onProgress && new Meter(settings.onProgress);
	}
	async run(plan) {
		try {
			const { files, links } = await this.#stage(plan);
			const written = [];
			for (const file of files) written.push(await this.#commitFile(file));
			for (const link of links) await this.#commitLink(link);
			await this.#finish();
			return written;
		} catch (error) {
			for (const temp of this.#temps) await temp.remove();
			await this.#destination.undo();
			throw error;
		}
	}
	async #stage(plan) {
		const total = plan.files.reduce((sum, { size }) => sum + size, 0);
		this.#archive.checkSize(total);
		if (this.#meter) this.#meter.total = total;
		this.#meter?.start();
		await this.#destination.makeFolders(plan.folders);
		const links = await this.#forAll(plan.links, (link, stop) => this.#stageLink(link, stop));
		return {
			files: await this.#forAll(plan.files, (file, stop) => this.#stageFile(file, stop)),
			links
		};
	}
	async #forAll(listings, stage) {
		const staged = new Array(listings.length);
		await from(listings).forEach(async (listing, index, stop) => {
			staged[index] = await stage(listing, stop);
		}, {
			concurrency: CONCURRENCY,
			signal: this.#settings.signal
		});
		return staged;
	}
	async #stageFile(listing, signal) {
		const { mode, size: bytes } = listing;
		const target = await this.#targetOf(listing);
		const { path, real } = target;
		const named = (error) => Promise.reject(naming(error, path));
		const openMode = mode === void 0 && !target.stats ? 438 : 384;
		const { temp, handle } = await TempFile.create(dirname(real), openMode).catch(named);
		this.#temps.add(temp);
		let digest;
		try {
			digest = Digest.start(this.#settings);
			await each(this.#archive.content(listing), signal, async (chunk) => {
				await digest?.update(chunk);
				await writeAll(handle, chunk, null).catch(named);
				this.#meter?.add(chunk.length);
			});
			const modified = new Date(listing.modifiedAt);
			await handle.utimes(modified, modified).catch(unlessUnsupported);
			await seal(handle, target, {
				...this.#settings,
				mode
			});
			return {
				temp,
				path,
				real,
				bytes,
				hash: await digest?.finish(path)
			};
		} catch (error) {
			await Promise.allSettled([handle.close(), digest?.dispose()]);
			throw error;
		}
	}
	async #stageLink(listing, signal) {
		if (listing.size > 4096) throw unsafePath(listing.name, "is too long for a symlink");
		const text = await flowOf(this.#archive.content(listing)).text({ signal });
		await this.#destination.checkLink(listing, text);
		return {
			target: await this.#targetOf(listing),
			text,
			modified: new Date(listing.modifiedAt)
		};
	}
	async #targetOf(listing) {
		const target = await this.#destination.targetOf(listing);
		if (isDurable(target, this.#settings)) this.#foldersToSync.add(dirname(target.real));
		return target;
	}
	async #commitFile({ temp, path, real, bytes, hash }) {
		const { exists, signal } = this.#settings;
		const target = {
			path,
			real,
			stats: void 0,
			special: false
		};
		const move = () => publish(temp.path, target, {
			exists,
			signal,
			durable: false
		});
		const final = await inTurn(path, signal, move);
		this.#temps.delete(temp);
		temp.forget();
		return hash === void 0 ? {
			path: final,
			bytes
		} : {
			path: final,
			bytes,
			hash
		};
	}
	async #commitLink({ target, text, modified }) {
		const { exists, signal } = this.#settings;
		signal?.throwIfAborted();
		const path = await placeLink(text, target, {
			exists,
			signal,
			durable: false
		});
		await lutimes(join(dirname(target.real), basename(path)), modified, modified).catch(ignore);
	}
	async #finish() {
		const grown = this.#settings.durable ? this.#destination.grown : [];
		for (const folder of /* @__PURE__ */ new Set([...this.#foldersToSync, ...grown])) await syncFolder(folder);
		await this.#destination.finishFolders();
		this.#meter?.finish();
	}
};
// src/zip/options.ts
const MIB = 1048576;
const SHARED = [
	"signal",
	"maxBytes",
	"encoding"
];
function checkOpenOptions(options) {
	const settings = checkZipOptions(options);
	check.supported("openZip", options, SHARED);
	return settings;
}
function checkZipOptions(options) {
	const signal = check.signal(options);
	const { maxBytes = 65536 * MIB, maxEntries = 25e4, maxArchiveBytes, encoding } = options;
	return {
		maxBytes: check.limit("maxBytes", maxBytes),
		maxEntries: check.limit("maxEntries", maxEntries),
		maxArchiveBytes: maxArchiveBytes === void 0 ? maxBytes + 256 * MIB : check.limit("maxArchiveBytes", maxArchiveBytes),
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
		...SHARED,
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
	const archive = await Archive.open(source, settings);
	try {
		const plan = await planFor(await choose(archive, settings), settings);
		return await new Extraction(archive, folder, settings).run(plan);
	} finally {
		await archive.close();
	}
}
function choose(archive, { filter, signal }) {
	return from(archive.listings).filter((listing, index, stop) => !filter || filter(archive.entry(listing), index, stop)).toArray({ signal });
}
// src/zip/open-zip.ts
async function openZip(source, options = {}) {
	const settings = checkOpenOptions(options);
	const archive = await Archive.open(source, settings);
	async function* entries() {
		for (const listing of archive.listings) {
			archive.checkOpen();
			yield [archive.entry(listing)];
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