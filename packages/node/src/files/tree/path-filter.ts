import { badType, describe } from "@headrace/core/internal";

/**
 * Which entries of a folder a call works on. Patterns match the path below it, written with `/`.
 */
export interface GlobOptions {
  /**
   * Keeps only entries that match one of these: `*.txt` in the folder itself, `**` for any depth.
   * Hidden files match too. A pattern that starts with `!` acts as `ignore`. Default: everything.
   */
  glob?: string | readonly string[] | undefined;
  /**
   * Leaves out entries that match one of these. A folder that does is never opened. Default: none.
   */
  ignore?: string | readonly string[] | undefined;
}

type Matcher = (relativePath: string) => boolean;

/**
 * The part of the tree that can hold the matches of one pattern. No other folder need be opened.
 */
interface Scope {
  /** The folder names before the pattern's first wildcard: `["src", "lib"]` for `src/lib/*.ts`. */
  base: string[];
  /** The most folders that can lie above a match. */
  depth: number;
}

// Options for picomatch that make it match alike on every system, even a name with a line break.
const MATCH_OPTIONS = { dot: true, posix: true, windows: false, flags: "s" };

/** Decides from `glob` and `ignore` which entries count, and which folders are worth opening. */
export class PathFilter {
  /** Without `wanted`, everything is wanted. Without `ignored`, nothing is ignored. */
  readonly #patterns: { wanted: string[] | undefined; ignored: string[] | undefined };
  #wanted: Matcher | undefined;
  #ignored: Matcher | undefined;
  readonly #scopes: Scope[];

  constructor({ glob, ignore }: GlobOptions) {
    const globs = checkPatterns("glob", glob);
    const ignored = checkPatterns("ignore", ignore);
    const negated = ignored.find(isNegated);
    if (negated !== undefined) {
      throw new TypeError(
        `ignore cannot take back a match, as ${describe(negated)} would. Say what to keep with glob.`,
      );
    }
    const wanted = globs.filter((pattern) => !isNegated(pattern));
    ignored.push(...globs.filter(isNegated).map((pattern) => pattern.slice(1)));
    // No `glob`, or only negated patterns, means everything. But `glob: []` matches nothing, since
    // a caller who computes the list gets an empty one when nothing was chosen.
    const everything = wanted.length === 0 && (glob === undefined || globs.length > 0);
    this.#patterns = {
      wanted: everything ? undefined : wanted,
      ignored: ignored.length === 0 ? undefined : ignored,
    };
    this.#scopes = wanted.map(scopeOf);
  }

  /**
   * Builds the matchers, and must be awaited before any other method is called. It is async because
   * picomatch is loaded only when there are patterns.
   */
  async compile(): Promise<void> {
    const { wanted, ignored } = this.#patterns;
    if (!wanted && !ignored) return;
    const { default: picomatch } = await import("picomatch");
    this.#wanted = wanted && picomatch(wanted, MATCH_OPTIONS);
    this.#ignored = ignored && picomatch(ignored, MATCH_OPTIONS);
  }

  ignores(relativePath: string, isFolder: boolean): boolean {
    return this.#ignored !== undefined && matches(this.#ignored, relativePath, isFolder);
  }

  wants(relativePath: string, isFolder: boolean): boolean {
    return this.#wanted === undefined || matches(this.#wanted, relativePath, isFolder);
  }

  /** Whether anything inside a folder could be wanted. */
  reaches(relativePath: string): boolean {
    if (this.#wanted === undefined) return true;
    const names = relativePath.split("/");
    return this.#scopes.some(
      ({ base, depth }) =>
        names.length <= depth && base.every((name, i) => i >= names.length || name === names[i]),
    );
  }
}

// Only a folder matches a pattern that ends in a slash.
function matches(matcher: Matcher, relativePath: string, isFolder: boolean): boolean {
  return matcher(relativePath) || (isFolder && matcher(`${relativePath}/`));
}

function scopeOf(pattern: string): Scope {
  // A group can repeat or hold alternatives, so its slashes say nothing about depth.
  if (/[(|]/.test(pattern)) return { base: [], depth: Infinity };
  const folders = pattern
    .replace(/^(\.\/)+/, "")
    .split("/")
    .slice(0, -1);
  // Any name with more than letters, digits and a few safe signs is assumed to hold a wildcard.
  const wildcardIndex = folders.findIndex((name) => !/^[\p{L}\p{N} ._-]+$/u.test(name));
  return {
    base: wildcardIndex === -1 ? folders : folders.slice(0, wildcardIndex),
    depth: pattern.includes("**") ? Infinity : folders.length,
  };
}

// `!(a|b)` is no negated pattern, but a group that matches any name except those.
function isNegated(pattern: string): boolean {
  return pattern.startsWith("!") && !pattern.startsWith("!(");
}

function checkPatterns(name: string, value: unknown): string[] {
  if (value === undefined) return [];
  return (Array.isArray(value) ? value : [value]).map((pattern) => {
    if (typeof pattern !== "string" || pattern === "" || pattern === "!") {
      throw badType(name, "a glob pattern or an array of them", pattern);
    }
    if (/^!?(\/|\.\.(\/|$))/.test(pattern)) {
      throw badType(name, "relative to the folder, and inside it", pattern);
    }
    return pattern;
  });
}
