/** As much of a package.json as the scripts read. */
export interface Manifest {
  name: string;
  version: string;
  exports?: Record<string, string | Record<string, string>>;
  publishConfig?: { exports: Record<string, string> };
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}
