// One URL may stand for several files, or variants, chosen by the request headers that `Vary` names
// (RFC 9110, section 12.5.5). Variants may share their size and validators. Within one call of
// `download` the request headers stay the same. But a later call may resume the part file only if
// its headers choose the same variant. The functions here record and check that.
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

/**
 * Whether `request` chooses the same variant as an earlier call did. `stored` is the result of
 * `variantOf` from that call's state file, and `vary` is from the latest response.
 */
export function isSameVariant(
  stored: string | undefined,
  vary: string[],
  request: FetchSettings,
): boolean {
  // Without a record of what was sent then, a header that matters now may have had any value.
  if (stored === undefined) return headersSent(vary, request).length === 0;
  return stored === variantOf(stored.slice(0, stored.lastIndexOf(" ")).split(","), request);
}

/**
 * The request's headers that are in `names`, sorted by name. `*` stands for all of them. A login in
 * the URL counts as an `Authorization` header, since it is sent as one.
 */
function headersSent(names: string[], { url, headers }: FetchSettings): [string, string][] {
  const { username, password } = url;
  const login = username || password ? { authorization: `${username}:${password}` } : undefined;
  return Object.entries({ ...login, ...headers })
    .filter(
      ([name]) => !RESERVED_HEADERS.includes(name) && (names.includes(name) || names.includes("*")),
    )
    .sort(([a], [b]) => (a < b ? -1 : 1));
}
