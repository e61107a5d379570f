// The errors for an upload that the client got wrong. Each has the HTTP status to answer with.
import { HeadraceError } from "@headrace/core";

export function overLimit(what: string, option: string, limit: number): HeadraceError {
  return new HeadraceError("ERR_LIMIT", `${what}. Raise ${option} to allow it.`, {
    limit,
    status: 413,
  });
}

export function badForm(message: string): HeadraceError {
  return new HeadraceError("ERR_PARSE", message, { status: 400 });
}

export function incompleteForm(): HeadraceError {
  return badForm(
    "The request is not a whole multipart form: its boundary is missing or wrong, or it stops " +
      "short. A client that sends FormData must not set Content-Type itself.",
  );
}

export function badPart(): HeadraceError {
  return badForm(
    "A part of the form has no valid Content-Disposition: form-data header. Send one with each " +
      "part, with no line break in its names, and choose a boundary that occurs in no file.",
  );
}

export function badText(message: string, cause?: unknown): HeadraceError {
  return new HeadraceError("ERR_ENCODING", message, { cause, status: 400 });
}
