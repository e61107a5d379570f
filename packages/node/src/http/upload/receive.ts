import { HeadraceError } from "@headrace/core";
import { consume, describe, Meter, relay } from "@headrace/core/internal";
import { checkPath, type PathLike } from "../../io/paths/path.ts";
import { type StagedFile, Staging } from "../../io/write/staging.ts";
import type { Written } from "../../io/write-options.ts";
import { headOf, type RequestHead, type ServerRequest } from "../server-request.ts";
import { type FilePart, Form } from "./multipart/form.ts";
import {
  checkReceiveOptions,
  type ReceiveOptions,
  type ReceiveSettings,
} from "./receive-options.ts";
import { safeName } from "./safe-name.ts";
import { uploadBody } from "./upload-body.ts";
import { uploadTarget } from "./upload-target.ts";

/** A file that `receive` has saved, with what its client said of it. */
export interface ReceivedFile extends Written {
  /** The name of the form's field. */
  field: string;
  /** The client's name for the file, without its folders. */
  filename: string;
  /** The media type that the client gave. */
  type: string;
}

/** A form that has arrived whole. */
export interface Received {
  /** The fields that are not files, in their order. */
  fields: URLSearchParams;
  /** The files that were saved, in their order. */
  files: ReceivedFile[];
}

/**
 * Streams the files of a multipart form into `dir`, under safe names that replace nothing.
 *
 * No file takes its name before the whole form has arrived, and a request that fails leaves none.
 * An error that is the client's doing has the `status` to answer with, such as 413 for `ERR_LIMIT`,
 * and the connection is left open for that answer.
 *
 * @example
 * ```ts
 * import { receive } from "@headrace/node";
 *
 * const body = new FormData();
 * body.append("photo", new File(["meow"], "../cat.png"));
 * const request = new Request("https://example.com/photos", { method: "POST", body });
 *
 * const { files } = await receive(request, "uploads", { maxFileBytes: 20_000_000 });
 * console.log(files[0]?.path); // => uploads/cat.png
 * ```
 */
export async function receive(
  request: ServerRequest,
  dir: PathLike,
  options: ReceiveOptions = {},
): Promise<Received> {
  const head = headOf(request);
  const folder = checkPath("dir", dir);
  const settings = checkReceiveOptions(options);
  const contentType = formType(head);
  const meter = settings.onProgress && new Meter(settings.onProgress);
  const body = uploadBody(request, head, settings, meter);

  return Staging.run(settings.write, async (staging) => {
    // What the client said about each file that has been staged, in the order of the form.
    const labels = new Map<StagedFile, Omit<FilePart, "content">>();
    const fields = await consume(body, settings.signal, async (signal) => {
      const form = new Form(contentType, body, settings);
      for await (const part of form.files()) {
        const file = await stagePart(part, form.fields, { folder, settings, staging, signal });
        const { field, filename, type } = part;
        if (file) labels.set(file, { field, filename, type });
      }
      return form.fields;
    });
    await staging.commit([...labels.keys()]);
    meter?.finish();
    return {
      fields,
      files: Array.from(labels, ([{ written }, label]) => ({ ...written, ...label })),
    };
  });
}

/**
 * Returns the `Content-Type` of a multipart form. Any other request is refused before its body is
 * read, so that the caller can still read the body in another way.
 */
function formType({ header }: RequestHead): string {
  const type = header("content-type") ?? "";
  if (!/^multipart\/form-data\s*(?:;|$)/i.test(type)) {
    throw unsupported(
      `The request's Content-Type is ${describe(type)}, not multipart/form-data. ` +
        "To save a raw body, use write(path, request, { maxBytes }).",
    );
  }
  const coding = header("content-encoding") || "identity";
  if (coding.toLowerCase() === "identity") return type;
  throw unsupported(`The request's Content-Encoding is ${describe(coding)}. Send it unencoded.`);
}

function unsupported(message: string): HeadraceError {
  return new HeadraceError("ERR_UNSUPPORTED", message, { status: 415 });
}

interface StageContext {
  folder: string;
  settings: ReceiveSettings;
  staging: Staging;
  signal: AbortSignal;
}

/** Saves one file of the form under a temp name. Returns nothing for a file that is skipped. */
function stagePart(
  { content, ...label }: FilePart,
  fields: URLSearchParams,
  { folder, settings, staging, signal }: StageContext,
): Promise<StagedFile | undefined> {
  return consume(content, signal, async () => {
    // The first batch is read early, to see if the file is empty. It is kept in an array so that
    // `pop` below hands it on exactly once.
    const firstBatch = [await content.pull()];
    // A browser sends a part with no name and no bytes for a file input that was left empty.
    if (firstBatch[0] === null && label.filename === "") return;
    const upload = { ...label, safeName: safeName(label.filename), fields };
    const name = await settings.name(upload, signal);
    if (name === null) {
      // A skipped file still has to be read to its end, to reach the next part.
      while (await content.pull());
      return;
    }
    const target = await uploadTarget(folder, name, settings.write.exists);
    const fromStart = relay(content, { pull: () => firstBatch.pop() ?? content.pull() });
    return staging.add(target, fromStart, { ...settings.write, signal });
  });
}
