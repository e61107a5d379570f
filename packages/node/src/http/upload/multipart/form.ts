import type { Buffer } from "node:buffer";
import { batchesOf, byteLength, describe, Feed } from "@headrace/core/internal";
import { notWhole, overLimit } from "./errors.ts";
import { FormText } from "./form-text.ts";
import { parseParameters } from "./parameters.ts";
import { type PartHead, parsePartHead } from "./part-head.ts";
import { PartSplitter, type Piece } from "./splitter.ts";

export interface FormLimits {
  maxFileBytes: number;
  maxFiles: number;
  maxFields: number;
  maxFieldBytes: number;
}

/** A file in a form, as its client describes it. */
export interface FilePart {
  field: string;
  filename: string;
  type: string;
  content: Feed<Uint8Array>;
}

/** A `multipart/form-data` body, read no faster than its files are, and held to its limits. */
export class Form {
  /** The fields read so far. */
  readonly fields = new URLSearchParams();
  readonly #body: Feed<Uint8Array>;
  readonly #limits: FormLimits;
  readonly #text: FormText;
  readonly #pieces: AsyncGenerator<Piece, void>;
  /** The header lines at which the content of the last part ended. */
  #nextHead: string | undefined;
  #fileCount = 0;
  #fieldCount = 0;
  #fieldBytes = 0;

  constructor(contentType: string, body: Feed<Uint8Array>, limits: FormLimits) {
    const parameters = parseParameters(contentType)?.parameters;
    const boundary = parameters?.get("boundary");
    if (!boundary) throw notWhole();
    this.#body = body;
    this.#limits = limits;
    this.#text = new FormText(parameters?.get("charset"));
    this.#pieces = piecesOf(body, new PartSplitter(boundary));
  }

  /** The files in their order. Each must be read to its end before the next is asked for. */
  async *files(): AsyncGenerator<FilePart> {
    await this.#content();
    while (this.#nextHead !== undefined) {
      const head = parsePartHead(this.#nextHead, this.#text);
      this.#nextHead = undefined;
      const { field, filename, type } = head;
      if (filename === undefined) await this.#readField(head);
      else yield { field, filename, type, content: this.#file() };
    }
  }

  /** More of the current part, or `undefined` at its end. */
  async #content(): Promise<Buffer | undefined> {
    const { value } = await this.#pieces.next();
    if (typeof value === "object") return value;
    this.#nextHead = value ?? undefined;
    return undefined;
  }

  #file(): Feed<Uint8Array> {
    const { maxFiles, maxFileBytes } = this.#limits;
    if (++this.#fileCount > maxFiles) {
      throw this.#over(`The form has more than ${maxFiles} files`, "maxFiles");
    }
    let size = 0;
    const pull = async () => {
      const bytes = await this.#content();
      if (!bytes) return null;
      size += bytes.length;
      if (size <= maxFileBytes) return [bytes];
      throw this.#over(`A file is larger than the limit of ${maxFileBytes} bytes`, "maxFileBytes");
    };
    return new Feed<Uint8Array>({ pull, interrupt: (reason) => void this.#body.abort(reason) });
  }

  async #readField({ field, charset }: PartHead): Promise<void> {
    const { maxFields } = this.#limits;
    if (++this.#fieldCount > maxFields) {
      throw this.#over(`The form has more than ${maxFields} fields`, "maxFields");
    }
    this.#countFieldBytes(byteLength(field));
    let text = "";
    for (let bytes = await this.#content(); bytes; bytes = await this.#content()) {
      this.#countFieldBytes(bytes.length);
      text += bytes.toString("latin1");
    }
    const value = this.#text.decode(`The field ${describe(field)}`, text, charset);
    if (field === "_charset_") this.#text.setDefault(value);
    this.fields.append(field, value);
  }

  #countFieldBytes(bytes: number): void {
    const { maxFieldBytes } = this.#limits;
    this.#fieldBytes += bytes;
    if (this.#fieldBytes <= maxFieldBytes) return;
    throw this.#over(`The form's fields hold more than ${maxFieldBytes} bytes`, "maxFieldBytes");
  }

  #over(what: string, option: keyof FormLimits): Error {
    return overLimit(what, option, this.#limits[option]);
  }
}

/** Each piece is valid until the next is asked for. */
async function* piecesOf(body: Feed<Uint8Array>, splitter: PartSplitter) {
  for await (const batch of batchesOf(body)) {
    for (const chunk of batch) yield* splitter.push(chunk);
  }
  splitter.end();
}
