import type { Readable } from "node:stream";
import type { BusboyConstructor, BusboyInstance } from "@fastify/busboy";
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

let busboy: Promise<{ Busboy: BusboyConstructor }> | undefined;

/** The parser's class, which is loaded for the first upload. */
export async function loadBusboy(): Promise<BusboyConstructor> {
  busboy ??= import("./busboy.ts");
  return (await busboy).Busboy;
}

/**
 * A multipart form on its way through busboy. That parser skips or cuts short whatever passes a
 * limit or makes no sense to it; here it fails the form.
 */
export class Form {
  readonly fields = new URLSearchParams();
  readonly #parser: BusboyInstance;
  readonly #files: FilePart[] = [];
  readonly #arrived = new Bell();
  readonly #taken = new Bell();
  #parts = 0;
  #fieldBytes = 0;
  #finished = false;

  constructor(
    Busboy: BusboyConstructor,
    contentType: string,
    limits: FormLimits,
    fail: (error: HeadraceError) => void,
  ) {
    const { maxFileBytes, maxFiles, maxFields, maxFieldBytes } = limits;
    const over = (what: string, option: keyof FormLimits) =>
      fail(overLimit(what, option, limits[option]));
    const count = (encoding: string) => {
      this.#parts++;
      if (encoding !== "base64" && encoding !== "quoted-printable") return;
      fail(badForm(`A part of the form is encoded as ${encoding}. Send its bytes as they are.`));
    };
    const parser = createParser(Busboy, contentType, limits);
    this.#parser = parser;
    parser.on("error", (cause) => fail(malformed(cause)));
    parser.on("filesLimit", () => over(`The form has more than ${maxFiles} files`, "maxFiles"));
    parser.on("fieldsLimit", () => over(`The form has more than ${maxFields} fields`, "maxFields"));
    parser.on("field", (name = "", value, _nameCut, valueCut, encoding) => {
      count(encoding);
      this.#fieldBytes += byteLength(name) + byteLength(value);
      if (valueCut || this.#fieldBytes > maxFieldBytes) {
        over(`The form's fields hold more than ${maxFieldBytes} bytes`, "maxFieldBytes");
      } else this.fields.append(unescapeName(name), value);
    });
    parser.on("file", (field = "", content, filename = "", encoding, type) => {
      count(encoding);
      if (type === "multipart/mixed" && filename === "") {
        fail(badForm("The form nests files in multipart/mixed. Send each as a part of its own."));
      }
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
      this.#arrived.ring();
    });
    parser.on("finish", () => {
      if (partsSeen(parser) > this.#parts) fail(skippedPart());
      this.#finished = true;
      this.#arrived.ring();
    });
  }

  /** Feeds the parser, no faster than the files are read. */
  async parse(body: Feed<Uint8Array>, stop: AbortSignal): Promise<void> {
    for (let batch = await body.pull(); batch; batch = await body.pull()) {
      for (const chunk of batch) {
        stop.throwIfAborted();
        const taken = new Promise((resolve) => this.#parser.write(body.keep(chunk), resolve));
        await unlessAborted(taken, stop);
        // The parser pauses only for a file that fills its buffer, so small ones would pile up.
        while (this.#files.length > 0) await unlessAborted(this.#taken.wait(undefined), stop);
      }
    }
    this.#parser.end();
  }

  /** The files in their order. Each must be read to its end for the next to come. */
  async *files(stop: AbortSignal): AsyncGenerator<FilePart> {
    while (this.#files.length > 0 || !this.#finished) {
      stop.throwIfAborted();
      const file = this.#files.shift();
      this.#taken.ring();
      if (file) yield file;
      else await unlessAborted(this.#arrived.wait(undefined), stop);
    }
  }
}

const TEXT_TYPE = /^text\/|[/+](?:json|xml|yaml|graphql|x-www-form-urlencoded)$/;

function createParser(
  Busboy: BusboyConstructor,
  contentType: string,
  limits: FormLimits,
): BusboyInstance {
  try {
    return new Busboy({
      headers: { "content-type": contentType },
      // A file need not have a name (RFC 7578, 4.2), and as a field its bytes would be garbled.
      isPartAFile: (_field, type = "", filename) => filename !== undefined || !TEXT_TYPE.test(type),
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

/** The parser has no event for a part that it skips. Only its private count shows one. */
function partsSeen(parser: BusboyInstance): number {
  return (parser as { _parser?: { _nparts?: number } })._parser?._nparts ?? 0;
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
  return badForm(
    "The request is not a whole multipart form: its boundary is missing or wrong, or it stops " +
      "short. A client that sends FormData must not set Content-Type itself.",
    { cause },
  );
}

function skippedPart(): HeadraceError {
  return badForm(
    "A part of the form has no valid Content-Disposition: form-data header. Send one with each " +
      "part, with no line break in its names, and choose a boundary that occurs in no file.",
  );
}

function badForm(message: string, details?: { cause: unknown }): HeadraceError {
  return new HeadraceError("ERR_PARSE", message, { ...details, status: 400 });
}
