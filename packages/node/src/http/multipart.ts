import type { Readable } from "node:stream";
import { Busboy, type BusboyInstance } from "@fastify/busboy";
import { HeadraceError } from "@headrace/core";
import { Bell, byteLength, type Feed, ignore, unlessAborted } from "@headrace/core/internal";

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
  content: Readable;
}

/**
 * A multipart form on its way through busboy. That parser skips or cuts short whatever passes a
 * limit; here it fails the form.
 */
export class Form {
  readonly fields = new URLSearchParams();
  readonly #parser: BusboyInstance;
  readonly #files: FilePart[] = [];
  readonly #bell = new Bell();
  #fieldBytes = 0;
  #finished = false;

  constructor(contentType: string, limits: FormLimits, fail: (error: HeadraceError) => void) {
    const { maxFileBytes, maxFiles, maxFields, maxFieldBytes } = limits;
    const over = (what: string, option: keyof FormLimits) =>
      fail(overLimit(what, option, limits[option]));
    const parser = createParser(contentType, limits);
    this.#parser = parser;
    parser.on("error", (cause) => fail(malformed(cause)));
    parser.on("filesLimit", () => over(`The form has more than ${maxFiles} files`, "maxFiles"));
    parser.on("fieldsLimit", () => over(`The form has more than ${maxFields} fields`, "maxFields"));
    parser.on("field", (name = "", value, _nameCut, valueCut) => {
      this.#fieldBytes += byteLength(name) + byteLength(value);
      if (valueCut || this.#fieldBytes > maxFieldBytes) {
        over(`The form's fields hold more than ${maxFieldBytes} bytes`, "maxFieldBytes");
      } else this.fields.append(unescapeName(name), value);
    });
    parser.on("file", (field = "", content, filename = "", _encoding, type) => {
      // The parser reports the same error first.
      content.on("error", ignore);
      content.on("limit", () => {
        over(`A file is larger than the limit of ${maxFileBytes} bytes`, "maxFileBytes");
      });
      this.#files.push({
        field: unescapeName(field),
        filename: unescapeName(filename),
        type,
        content,
      });
      this.#bell.ring();
    });
    parser.on("finish", () => {
      this.#finished = true;
      this.#bell.ring();
    });
  }

  /** Feeds the parser, no faster than the files are read. */
  async parse(body: Feed<Uint8Array>, stop: AbortSignal): Promise<void> {
    for (let batch = await body.pull(); batch; batch = await body.pull()) {
      for (const chunk of batch) {
        stop.throwIfAborted();
        const taken = new Promise((resolve) => this.#parser.write(body.keep(chunk), resolve));
        await unlessAborted(taken, stop);
      }
    }
    this.#parser.end();
  }

  /** The files in their order. Each must be read to its end for the next to come. */
  async *files(stop: AbortSignal): AsyncGenerator<FilePart> {
    while (this.#files.length > 0 || !this.#finished) {
      stop.throwIfAborted();
      const file = this.#files.shift();
      if (file) yield file;
      else await unlessAborted(this.#bell.wait(undefined), stop);
    }
  }
}

function createParser(contentType: string, limits: FormLimits): BusboyInstance {
  try {
    return new Busboy({
      headers: { "content-type": contentType },
      // Each write is awaited, so none needs to ask for a "drain", which the last may never get.
      highWaterMark: 2 ** 30,
      fileHwm: 256 * 1024,
      limits: {
        fileSize: limits.maxFileBytes,
        files: limits.maxFiles,
        fields: limits.maxFields,
        fieldSize: limits.maxFieldBytes,
        headerSize: 8 * 1024,
      },
    });
  } catch (cause) {
    throw malformed(cause);
  }
}

/** Browsers write a quote or a line break in a name as these three escapes, and use no others. */
function unescapeName(name: string): string {
  return name.replace(/%(?:22|0A|0D)/g, decodeURIComponent);
}

export function overLimit(what: string, option: string, limit: number): HeadraceError {
  return new HeadraceError("ERR_LIMIT", `${what}. Raise ${option} to allow it.`, {
    limit,
    status: 413,
  });
}

function malformed(cause: unknown): HeadraceError {
  return new HeadraceError(
    "ERR_PARSE",
    "The request is not a whole multipart form: its boundary is missing or wrong, or it stops " +
      "short. A client that sends FormData must not set Content-Type itself.",
    { cause, status: 400 },
  );
}
