// Sets the mode, owner or times of an open file. Going by the descriptor cannot hit another file. But
// Node's permission model refuses those calls (seen on 20.20 to 26.10), so there they go by the path.
import { chmodSync, fchmodSync, futimesSync, lutimesSync } from "node:fs";
import { chmod, type FileHandle, lchown, lutimes } from "node:fs/promises";
import { tolerate } from "../../system/system-error.ts";

/** A file that is open, and the name that it has at the moment. */
export interface NamedHandle {
  handle: FileHandle;
  path: string;
}

const unlessDenied = tolerate("ERR_ACCESS_DENIED");

export function setMode({ handle, path }: NamedHandle, mode: number): Promise<void> {
  return handle.chmod(mode).catch((error) => unlessDenied(error) ?? chmod(path, mode));
}

export function setOwner({ handle, path }: NamedHandle, uid: number, gid: number): Promise<void> {
  return handle.chown(uid, gid).catch((error) => unlessDenied(error) ?? lchown(path, uid, gid));
}

export function setTimes({ handle, path }: NamedHandle, time: Date): Promise<void> {
  return handle
    .utimes(time, time)
    .catch((error) => unlessDenied(error) ?? lutimes(path, time, time));
}

export function setModeSync(fd: number, path: string, mode: number): void {
  try {
    fchmodSync(fd, mode);
  } catch (error) {
    unlessDenied(error);
    chmodSync(path, mode);
  }
}

export function setTimesSync(fd: number, path: string, time: Date): void {
  try {
    futimesSync(fd, time, time);
  } catch (error) {
    unlessDenied(error);
    lutimesSync(path, time, time);
  }
}
