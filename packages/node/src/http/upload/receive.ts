import { HeadraceError } from "@headrace/core";
import { consume, describe, Meter } from "@headrace/core/internal";
import { Output } from "../../io/output.ts";
import { checkPath, type PathLike } from "../../io/path.ts";
import type { Written } from "../../io/write-options.ts";
import { headOf, type RequestHead, type ServerRequest } from "../server-request.ts";
import { type FilePart, Form } from "./multipart/form.ts";
import {
  checkReceiveOptions,
  type ReceiveOptions,
  type ReceiveSettings,
} from "./receive-options.ts";
import { safeName } from "./safe-name.ts";
import { StagedFiles } from "./staged-files.ts";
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

type Label = Omit<ReceivedFile, keyof Written>;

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

  const { signal } = settings;
  const staged = new StagedFiles<Label>();
  try {
    const fields = await consume(body, signal, async (stop) => {
      const form = new Form(contentType, body, settings);
      for await (const part of form.files()) {
        await saveFile(part, form.fields, { folder, settings, staged, stop });
      }
      return form.fields;
    });
    const files = await staged.commit(signal);
    meter?.finish();
    return { fields, files };
  } catch (error) {
    await staged.undo();
    throw error;
  } finally {
    await staged.release();
  }
}

/** A request that is refused here is left unread, for the caller to take in another way. */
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

interface Intake {
  folder: string;
  settings: ReceiveSettings;
  staged: StagedFiles<Label>;
  stop: AbortSignal;
}

function saveFile(
  { content: bytes, ...label }: FilePart,
  fields: URLSearchParams,
  { folder, settings, staged, stop }: Intake,
): Promise<void> {
  return consume(bytes, stop, async () => {
    const first = await bytes.pull();
    // This is what a browser sends for a file input that was left empty.
    if (first === null && label.filename === "") return;
    const name = await settings.name(
      { ...label, safeName: safeName(label.filename), fields },
      stop,
    );
    if (name === null) {
      while (await bytes.pull());
      return;
    }
    const { exists } = settings.write;
    const target = await uploadTarget(folder, name, exists);
    const output = await Output.open(target.path, { ...settings.write, signal: stop }, { target });
    staged.add({ output, target, replaces: exists === "replace", label });
    await output.write(first ?? []);
    await output.pour(bytes);
    // Sealed at once, so that a form of many files holds one descriptor.
    await output.seal();
  });
}
