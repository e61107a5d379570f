import { extname } from "node:path";

let mimeTypes: Promise<typeof import("mime")> | undefined;

/** The media type for the first of `names` whose extension has one. */
export async function contentType(...names: string[]): Promise<string> {
  mimeTypes ??= import("mime");
  const { default: mime } = await mimeTypes;
  const type = names.map((name) => mime.getType(extname(name))).find(Boolean);
  if (!type) return "application/octet-stream";
  return type.startsWith("text/") ? `${type}; charset=utf-8` : type;
}

/** The `Content-Disposition` that saves a response as `name` (RFC 6266). */
export function attachment(name: string): string {
  const clean = name.replace(/[\p{Cc}\p{Cs}/\\]/gu, "_");
  // Clients disagree on escapes in the quoted form, so it holds nothing that could be one.
  const plain = clean.replace(/[^ -~]|["%]/gu, "_");
  if (plain === clean) return `attachment; filename="${plain}"`;
  const encoded = encodeURIComponent(clean).replace(
    /['()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  return `attachment; filename="${plain}"; filename*=UTF-8''${encoded}`;
}
