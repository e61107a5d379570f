import { Buffer } from "node:buffer";

export interface PartSpec {
  name: string;
  /** Makes the part a file. */
  filename?: string;
  type?: string;
  data: string | Uint8Array;
}

export const FORM_TYPE = "multipart/form-data; boundary=cut-here";

/** A multipart body, with names exactly as given. */
export function formBody(parts: PartSpec[]): Buffer {
  const pieces = parts.flatMap(({ name, filename, type, data }) => [
    `--cut-here\r\nContent-Disposition: form-data; name="${name}"`,
    filename === undefined ? "" : `; filename="${filename}"`,
    type === undefined ? "" : `\r\nContent-Type: ${type}`,
    "\r\n\r\n",
    data,
    "\r\n",
  ]);
  return Buffer.concat([...pieces, "--cut-here--\r\n"].map((piece) => Buffer.from(piece)));
}

export function filePart(filename: string, data: string | Uint8Array = "data"): PartSpec {
  return { name: "file", filename, type: "application/octet-stream", data };
}

/** A request that never touches the network. */
export function postOf(body: BodyInit, headers: Record<string, string> = {}): Request {
  return new Request("http://localhost/", {
    method: "POST",
    headers: { "content-type": FORM_TYPE, ...headers },
    body,
    duplex: "half",
  } as RequestInit);
}

export function formRequest(...parts: PartSpec[]): Request {
  return postOf(formBody(parts));
}
