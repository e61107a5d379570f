// One URL may stand for several files, chosen by the request headers that `Vary` names (RFC 9110,
// section 12.5.5), and those files may share their size and validators. Within a call the headers
// stay the same. A later call has to show that its own choose the same file.
import type { FetchSettings } from "@headrace/core/internal/protocols";
import { crypto } from "../../system/builtins.ts";

// These are the same in every call, or differ only in which part of the file they ask for.
const RESERVED_HEADERS = ["accept-encoding", "range", "if-range"];

/**
 * What the state file records of the request, such as `"accept-language,cookie 9f86d0"`: the header
 * names in `vary`, and a digest of their values. The values themselves may be secrets.
 */
export function variantOf(vary: string[], request: FetchSettings): string | undefined {
  const names = [...new Set(vary)].filter((name) => !RESERVED_HEADERS.includes(name)).sort();
  if (names.length === 0) return undefined;
  const digest = crypto()
    .createHash("sha256")
    .update(JSON.stringify(headersSent(names, request)));
  return `${names.join()} ${digest.digest("hex")}`;
}

/** `stored` is from an earlier call's state file, and `vary` is from the latest response. */
export function isSameVariant(
  stored: string | undefined,
  vary: string[],
  request: FetchSettings,
): boolean {
  // Without a record of what was sent then, a header that matters now may have had any value.
  if (stored === undefined) return headersSent(vary, request).length === 0;
  return stored === variantOf(stored.slice(0, stored.lastIndexOf(" ")).split(","), request);
}

function headersSent(names: string[], { url, headers }: FetchSettings): [string, string][] {
  const { username, password } = url;
  const login = username || password ? { authorization: `${username}:${password}` } : undefined;
  return Object.entries({ ...login, ...headers })
    .filter(
      ([name]) => !RESERVED_HEADERS.includes(name) && (names.includes(name) || names.includes("*")),
    )
    .sort(([a], [b]) => (a < b ? -1 : 1));
}
