// Which runtime this is, and what its permissions allow. When a call lacks a permission, Deno stops
// to ask the user, and Node throws, even from `existsSync`. So optional steps check here first.
import { tmpdir } from "node:os";
import { resolve } from "node:path";
import process from "node:process";

interface Permission {
  name: string;
  variable?: string;
  path?: string;
}

interface DenoGlobal {
  permissions: { querySync(permission: Permission): { state: string } };
}

interface NodePermission {
  has(scope: string, path: string): boolean;
}

const { Deno, Bun } = globalThis as { Deno?: DenoGlobal; Bun?: unknown };

/** Is there only under `node --permission`. */
export const nodePermission: NodePermission | undefined = (
  process as { permission?: NodePermission }
).permission;

export const isDeno: boolean = Deno !== undefined;
export const isBun: boolean = Bun !== undefined;

/** Whether this process may read the host name and `/proc`, and look up other processes. */
export function mayInspectSystem(): boolean {
  return ["read", "run", "sys"].every((name) => isGranted({ name }));
}

/** Whether the runtime lets this process read or write a path, without asking the user. */
export function mayAccess(name: "read" | "write", path: string): boolean {
  try {
    return isGranted({ name, path }) && (nodePermission?.has(`fs.${name}`, resolve(path)) ?? true);
  } catch {
    // The path is relative, and the working folder is gone.
    return false;
  }
}

/** An environment variable, unless Deno would stop to ask for it. */
export function envIfAllowed(variable: string): string | undefined {
  return isGranted({ name: "env", variable }) ? process.env[variable] : undefined;
}

/** Whether the runtime lets this process use the system's temp folder, without asking the user. */
export function mayUseTempFolder(): boolean {
  // `tmpdir()` reads these variables.
  const mayLocate = ["TMPDIR", "TMP", "TEMP"].every((variable) =>
    isGranted({ name: "env", variable }),
  );
  return mayLocate && mayAccess("read", tmpdir()) && mayAccess("write", tmpdir());
}

function isGranted(permission: Permission): boolean {
  return Deno === undefined || Deno.permissions.querySync(permission).state === "granted";
}
