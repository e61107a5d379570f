import process from "node:process";

interface DenoGlobal {
  permissions: {
    querySync(permission: { name: string; variable?: string; path?: string }): { state: string };
  };
}

const { Deno, Bun } = globalThis as { Deno?: DenoGlobal; Bun?: unknown };

export const isDeno: boolean = Deno !== undefined;
export const isBun: boolean = Bun !== undefined;

/**
 * Whether this process may look at the host name, `/proc` and other processes. Deno would stop to
 * ask the user, which a mere convenience must never cause.
 */
export function mayInspectSystem(): boolean {
  return ["read", "run", "sys"].every(
    (name) => Deno === undefined || Deno.permissions.querySync({ name }).state === "granted",
  );
}

/** Whether Deno would let this process read or write a path without asking the user. */
export function mayAccess(name: "read" | "write", path: string): boolean {
  try {
    return Deno === undefined || Deno.permissions.querySync({ name, path }).state === "granted";
  } catch {
    // The path is relative, and the working folder is gone.
    return false;
  }
}

/** An environment variable, unless Deno would stop to ask for it. */
export function envIfAllowed(variable: string): string | undefined {
  const state = Deno?.permissions.querySync({ name: "env", variable }).state ?? "granted";
  return state === "granted" ? process.env[variable] : undefined;
}
