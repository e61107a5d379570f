import type { Buffer } from "node:buffer";
import { byteLength, clearBatch, describe, Feed, ignore } from "@headrace/core/internal";
import { incompleteForm, overLimit } from "./errors.ts";
import { FormText } from "./form-text.ts";
import { parseParameters } from "./parameters.ts";
import { type PartHeaders, parsePartHeaders } from "./part-headers.ts";
import { PartSplitter, type Token } from "./splitter.ts";

export interface FormLimits {
  maxFileBytes: number;
  maxFiles: number;
  maxFields: number;
  maxFieldBytes: number;
}

const LIMIT_MESSAGES: Record<keyof FormLimits, (limit: number) => string> = {
  maxFileBytes: (limit) => `A file is larger than the limit of ${limit} bytes`,
  maxFiles: (limit) => `The form has more than ${limit} files`,
  maxFields: (limit) => `The form has more than ${limit} fields`,
  maxFieldBytes: (limit) => `The form's fields hold more than ${limit} bytes`,
};

/** A file in a form, as its client describes it. */
export interface FilePart {
  field: string;
  filename: string;
  type: string;
  content: Feed<Uint8Array>;
}

/**
 * Parses a `multipart/form-data` body for `receive`, and enforces its limits. Fields are collected
 * in memory. Files are streamed, so the request is read no faster than they are saved.
 */
export class Form {
  /** The fields read so far. */
  readonly fields = new URLSearchParams();
  readonly #body: Feed<Uint8Array>;
  readonly #limits: FormLimits;
  readonly #text: FormText;
  readonly #splitter: PartSplitter;
  /** What is left of the latest batch of the body. */
  #tokens: Iterator<Token, void> = [].values();
  /**
   * The header lines of the next part. A part is known to have ended only when the next part's
   * headers arrive, so they are kept here until `files` gets to them.
   */
  #nextHeaders: string | undefined;
  #fileCount = 0;
  #fieldCount = 0;
  #fieldBytes = 0;

  constructor(contentType: string, body: Feed<Uint8Array>, limits: FormLimits) {
    const parameters = parseParameters(contentType)?.parameters;
    const boundary = parameters?.get("boundary");
    if (!boundary) throw incompleteForm();
    this.#body = body;
    this.#limits = limits;
    this.#text = new FormText(parameters?.get("charset"));
    this.#splitter = new PartSplitter(boundary);
  }

  /** The files in their order. Each must be read to its end before the next is asked for. */
  async *files(): AsyncGenerator<FilePart> {
    // No content comes before the first part, so this only reads that part's headers.
    await this.#nextContent(ignore);
    while (this.#nextHeaders !== undefined) {
      const headers = parsePartHeaders(this.#nextHeaders, this.#text);
      this.#nextHeaders = undefined;
      const { field, filename, type } = headers;
      if (filename === undefined) await this.#readField(headers);
      else yield { field, filename, type, content: this.#fileFeed() };
    }
  }

  /**
   * What the latest batch of the body has of the current part, or the next batch if that is nothing.
   * `count` gets the size of each piece before any later byte is parsed. At the part's end this
   * returns `null`, and the headers of the next part, if there is one, are in `#nextHeaders`.
   */
  async #nextContent(count: (bytes: number) => void): Promise<Buffer[] | null> {
    const out: Buffer[] = [];
    while (this.#nextHeaders === undefined) {
      const token = this.#tokens.next().value;
      if (typeof token === "string") {
        this.#nextHeaders = token;
      } else if (token) {
        count(token.length);
        out.push(token);
      } else if (out.length > 0) {
        break;
      } else {
        const batch = await this.#body.pull();
        if (!batch) {
          this.#splitter.end();
          break;
        }
        this.#tokens = tokensOf(batch, this.#splitter);
      }
    }
    return out.length > 0 ? out : null;
  }

  #fileFeed(): Feed<Uint8Array> {
    this.#checkLimit("maxFiles", ++this.#fileCount);
    let size = 0;
    const count = (bytes: number) => {
      size += bytes;
      this.#checkLimit("maxFileBytes", size);
    };
    return new Feed<Uint8Array>({
      pull: () => this.#nextContent(count),
      interrupt: (reason) => void this.#body.abort(reason),
    });
  }

  async #readField({ field, charset }: PartHeaders): Promise<void> {
    this.#checkLimit("maxFields", ++this.#fieldCount);
    this.#countFieldBytes(byteLength(field));
    let text = "";
    const next = () => this.#nextContent((bytes) => this.#countFieldBytes(bytes));
    for (let pieces = await next(); pieces; pieces = await next()) {
      // Latin-1 keeps one character for each byte, until the whole field can be decoded.
      for (const bytes of pieces) text += bytes.toString("latin1");
    }
    const value = this.#text.decode(`The field ${describe(field)}`, text, charset);
    if (field === "_charset_") this.#text.setDefault(value);
    this.fields.append(field, value);
  }

  #countFieldBytes(bytes: number): void {
    this.#fieldBytes += bytes;
    this.#checkLimit("maxFieldBytes", this.#fieldBytes);
  }

  #checkLimit(option: keyof FormLimits, amount: number): void {
    const limit = this.#limits[option];
    if (amount > limit) throw overLimit(LIMIT_MESSAGES[option](limit), option, limit);
  }
}

/**
 * Splits a batch into tokens. A token of content is a view of a chunk, and is valid until the next
 * batch is pulled.
 */
function* tokensOf(batch: Uint8Array[], splitter: PartSplitter): Generator<Token, void> {
  for (const chunk of batch) yield* splitter.push(chunk);
  clearBatch(batch);
}
