// The part of an extraction that writes: each file, symlink and hard link is made ready under a temp
// name or noted for the commit. `fs` is the default import so that tests can make `link` fail.
import fs from "node:fs/promises";
import { dirname } from "node:path";
import { type Feed, flowOf, type Meter, toFeed } from "@headrace/core/internal";
import { isDurable, NO_HARD_LINKS } from "../io/commit/commit.ts";
import { TempFile } from "../io/commit/temp-file.ts";
import { DiskSpeed } from "../io/handles/disk-speed.ts";
import { syncFolder } from "../io/paths/folders.ts";
import type { Target } from "../io/paths/target.ts";
import { fileFeed } from "../io/read/read-loop.ts";
import { reportTo } from "../io/write/shared-progress.ts";
import type { StagedFile, StagedLink, Staging } from "../io/write/staging.ts";
import type { WriteSettings, Written } from "../io/write-options.ts";
import { codeOf, withPath } from "../system/system-error.ts";
import { parentOf } from "./entry-name.ts";
import { type ArchiveLimits, checkUnpackedSize } from "./limits.ts";
import type { ExtractedHeader, Manifest } from "./manifest.ts";
import type { OutputFolder } from "./output-folder.ts";
import { StagedSmallFile, writeSmallFile } from "./small-file.ts";

type Content = Uint8Array | Feed<Uint8Array>;

interface Extraction {
  staging: Staging;
  folder: OutputFolder;
  manifest: Manifest;
  meter: Meter | undefined;
  settings: WriteSettings & ArchiveLimits;
}

// Beside a file system without hard links: a file with too many, and a folder on another disk.
const CANNOT_LINK: string[] = [...NO_HARD_LINKS, "EMLINK", "EXDEV"];

/** Puts each kind of entry of one extraction in place under a temp name, and then commits them. */
export class EntryStager {
  readonly #extraction: Extraction;
  readonly #files = new Map<ExtractedHeader, StagedFile>();
  readonly #symlinks = new Map<ExtractedHeader, StagedLink>();
  readonly #diskSpeed = new DiskSpeed();
  /** The folders that `Staging` has written to, and so has cleared of old temp files. */
  readonly #swept = new Set<string>();
  #stagedBytes = 0;

  constructor(extraction: Extraction) {
    this.#extraction = extraction;
  }

  /** Calls may overlap. The content of a symlink must be in memory. Hard links wait for the end. */
  async add(header: ExtractedHeader, content: Content, signal?: AbortSignal): Promise<undefined> {
    const { name, type, target } = header;
    if (type === "file") await this.#addFile(header, content, signal);
    else if (type === "directory") await this.#extraction.folder.subfolder(parentOf(name));
    else if (type === "symlink") {
      await this.#addSymlink(header, target ?? (await flowOf(toFeed(content)).text()));
    }
  }

  /** Comes after all calls of `add`, since a hard link needs its original to be whole. */
  async addHardLinks(): Promise<void> {
    const { manifest, settings } = this.#extraction;
    for (const [header, original] of manifest.originals) {
      settings.signal?.throwIfAborted();
      if (!manifest.entries.has(header)) continue;
      const symlink = this.#symlinks.get(original);
      // A relative target leads elsewhere from another folder, so it is checked again.
      if (symlink) await this.#addSymlink(header, symlink.text);
      else await this.#addHardLink(header, original);
    }
  }

  /** Gives all entries their names, and lists the files in the archive's order. */
  async commit(): Promise<Written[]> {
    const { manifest, staging } = this.#extraction;
    const files: StagedFile[] = [];
    const symlinks: StagedLink[] = [];
    for (const header of manifest.entries) {
      const file = this.#files.get(header);
      if (file) files.push(file);
      else symlinks.push(this.#symlinks.get(header)!);
    }
    const written = await staging.commit(files, symlinks);
    for (const header of manifest.entries) this.#files.delete(header);
    return written;
  }

  /**
   * Removes the files that a failure, or a later entry of the same name, has left uncommitted.
   * `Staging` knows only of those that it wrote.
   */
  async removeLeftovers(): Promise<void> {
    for (const { temp } of this.#files.values()) await temp.remove();
  }

  async #addFile(header: ExtractedHeader, content: Content, signal?: AbortSignal) {
    const { staging, folder, meter, settings } = this.#extraction;
    const modified = new Date(header.modifiedAt);
    // One string serves all files of a folder, while `dirname` would make one for each.
    const parent = await folder.subfolder(parentOf(header.name));
    const target = await folder.targetOf(header.name, settings.exists);
    this.#stagedBytes += header.size;
    if (content instanceof Uint8Array && this.#canWriteDirectly(target, parent)) {
      const { path } = target;
      const temp = new TempFile(parent);
      const start = performance.now();
      try {
        writeSmallFile(temp.path, content, header.mode, modified);
      } catch (error) {
        await temp.remove();
        throw withPath(error, path);
      }
      this.#diskSpeed.record(start);
      this.#files.set(header, new StagedSmallFile(temp, { path, bytes: content.length }));
      meter?.add(content.length);
    } else {
      const feed = content instanceof Uint8Array ? toFeed(content) : content;
      this.#swept.add(parent);
      const onProgress = meter && reportTo(meter);
      const forFile = { ...settings, mode: header.mode, signal, onProgress };
      this.#files.set(header, await staging.add(target, feed, forFile, modified));
    }
  }

  /** Whether a file needs nothing of `Staging`: no sync, no hash, no old file's owner, no sweep. */
  #canWriteDirectly({ stats }: Target, parent: string): boolean {
    const { folder, settings } = this.#extraction;
    if (stats || settings.durable || settings.algorithm) return false;
    return (folder.isNew(parent) || this.#swept.has(parent)) && this.#diskSpeed.isQuick;
  }

  async #addSymlink(header: ExtractedHeader, text: string): Promise<void> {
    const { folder, settings } = this.#extraction;
    await folder.checkLink(header.name, text);
    const target = await folder.targetOf(header.name, settings.exists);
    this.#symlinks.set(header, { target, text, modified: new Date(header.modifiedAt) });
  }

  /** Links to the original's temp file. Where that cannot be done, it makes a copy. */
  async #addHardLink(header: ExtractedHeader, original: ExtractedHeader): Promise<void> {
    const { folder, settings } = this.#extraction;
    const file = this.#files.get(original)!;
    const target = await folder.targetOf(header.name, settings.exists);
    const temp = new TempFile(dirname(target.real));
    try {
      await fs.link(file.temp.path, temp.path);
    } catch (error) {
      temp.forget();
      if (!CANNOT_LINK.includes(codeOf(error) ?? "")) throw withPath(error, target.path);
      checkUnpackedSize(this.#stagedBytes + original.size, settings);
      const copy = { ...original, name: header.name };
      await this.#addFile(copy, fileFeed(file.temp.path), settings.signal);
      this.#files.set(header, this.#files.get(copy)!).delete(copy);
      return;
    }
    const durable = isDurable(target, settings);
    const written = { ...file.written, path: target.path };
    this.#files.set(header, { temp, real: target.real, durable, written });
    // The original was not synced if it replaces nothing, but this name does. Syncing by path is
    // the same for a file as for a folder.
    if (durable && !file.durable) await syncFolder(temp.path);
  }
}
