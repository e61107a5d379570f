import { lutimes } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { from } from "@headrace/core";
import { each, flowOf, ignore, Meter } from "@headrace/core/internal";
import { placeLink } from "../files/tree/place-link.ts";
import { isDurable, publish, seal } from "../io/commit.ts";
import { Digest } from "../io/digest.ts";
import { syncFolder } from "../io/folders.ts";
import type { Target } from "../io/target.ts";
import { TempFile } from "../io/temp-file.ts";
import { inTurn } from "../io/turns.ts";
import { writeAll } from "../io/write-loop.ts";
import type { Written } from "../io/write-options.ts";
import { naming } from "../system/system-error.ts";
import type { Archive } from "./archive.ts";
import { Destination, unlessUnsupported } from "./destination.ts";
import type { Listing } from "./directory.ts";
import { unsafePath } from "./errors.ts";
import type { ExtractSettings } from "./options.ts";
import { LONGEST_PATH, type Plan } from "./plan.ts";

interface StagedFile {
  temp: TempFile;
  path: string;
  real: string;
  bytes: number;
  hash: string | undefined;
}

interface StagedLink {
  target: Target;
  text: string;
  modified: Date;
}

// Enough files at once to keep the runtime's file threads busy.
const CONCURRENCY = 8;

/**
 * Carries out a plan in two steps. All is unpacked and checked under temp names before the first
 * file gets its own, so a bad archive leaves the folder as it was.
 */
export class Extraction {
  readonly #archive: Archive;
  readonly #settings: ExtractSettings;
  readonly #destination: Destination;
  readonly #meter: Meter | undefined;
  readonly #temps = new Set<TempFile>();
  /** Each is synced once, and not after each of its files. */
  readonly #foldersToSync = new Set<string>();

  constructor(archive: Archive, dir: string, settings: ExtractSettings) {
    this.#archive = archive;
    this.#settings = settings;
    this.#destination = new Destination(dir, settings);
    this.#meter = settings.onProgress && new Meter(settings.onProgress);
  }

  async run(plan: Plan): Promise<Written[]> {
    try {
      const { files, links } = await this.#stage(plan);
      const written: Written[] = [];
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

  async #stage(plan: Plan): Promise<{ files: StagedFile[]; links: StagedLink[] }> {
    const total = plan.files.reduce((sum, { size }) => sum + size, 0);
    // No entry may give more than it is listed with, so this sum can only be too high.
    this.#archive.checkSize(total);
    if (this.#meter) this.#meter.total = total;
    this.#meter?.start();
    await this.#destination.makeFolders(plan.folders);
    const links = await this.#forAll(plan.links, (link, stop) => this.#stageLink(link, stop));
    const files = await this.#forAll(plan.files, (file, stop) => this.#stageFile(file, stop));
    return { files, links };
  }

  /** An ordered `map` would leave its other slots idle behind one large file. */
  async #forAll<T>(
    listings: Listing[],
    stage: (listing: Listing, signal: AbortSignal) => Promise<T>,
  ): Promise<T[]> {
    const staged = new Array<T>(listings.length);
    await from(listings).forEach(
      async (listing, index, stop) => {
        staged[index] = await stage(listing, stop);
      },
      { concurrency: CONCURRENCY, signal: this.#settings.signal },
    );
    return staged;
  }

  async #stageFile(listing: Listing, signal: AbortSignal): Promise<StagedFile> {
    const { mode, size: bytes } = listing;
    const target = await this.#targetOf(listing);
    const { path, real } = target;
    const named = (error: unknown) => Promise.reject(naming(error, path));
    // Where a mode is still to be set, the file is private until then.
    const openMode = mode === undefined && !target.stats ? 0o666 : 0o600;
    const { temp, handle } = await TempFile.create(dirname(real), openMode).catch(named);
    this.#temps.add(temp);
    let digest: Digest | undefined;
    try {
      digest = Digest.start(this.#settings);
      await each(this.#archive.content(listing), signal, async (chunk) => {
        await digest?.update(chunk);
        await writeAll(handle, chunk, null).catch(named);
        this.#meter?.add(chunk.length);
      });
      const modified = new Date(listing.modifiedAt);
      await handle.utimes(modified, modified).catch(unlessUnsupported);
      await seal(handle, target, { ...this.#settings, mode });
      return { temp, path, real, bytes, hash: await digest?.finish(path) };
    } catch (error) {
      await Promise.allSettled([handle.close(), digest?.dispose()]);
      throw error;
    }
  }

  async #stageLink(listing: Listing, signal: AbortSignal): Promise<StagedLink> {
    if (listing.size > LONGEST_PATH) throw unsafePath(listing.name, "is too long for a symlink");
    const text = await flowOf(this.#archive.content(listing)).text({ signal });
    await this.#destination.checkLink(listing, text);
    return { target: await this.#targetOf(listing), text, modified: new Date(listing.modifiedAt) };
  }

  async #targetOf(listing: Listing): Promise<Target> {
    const target = await this.#destination.targetOf(listing);
    if (isDurable(target, this.#settings)) this.#foldersToSync.add(dirname(target.real));
    return target;
  }

  async #commitFile({ temp, path, real, bytes, hash }: StagedFile): Promise<Written> {
    const { exists, signal } = this.#settings;
    const target = { path, real, stats: undefined, special: false };
    const move = () => publish(temp.path, target, { exists, signal, durable: false });
    const final = await inTurn(path, signal, move);
    this.#temps.delete(temp);
    temp.forget();
    return hash === undefined ? { path: final, bytes } : { path: final, bytes, hash };
  }

  async #commitLink({ target, text, modified }: StagedLink): Promise<void> {
    const { exists, signal } = this.#settings;
    signal?.throwIfAborted();
    const path = await placeLink(text, target, { exists, signal, durable: false });
    await lutimes(join(dirname(target.real), basename(path)), modified, modified).catch(ignore);
  }

  async #finish(): Promise<void> {
    const grown = this.#settings.durable ? this.#destination.grown : [];
    for (const folder of new Set([...this.#foldersToSync, ...grown])) await syncFolder(folder);
    await this.#destination.finishFolders();
    this.#meter?.finish();
  }
}
