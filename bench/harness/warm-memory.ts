import { open, rm, stat } from "node:fs/promises";

/**
 * A virtual machine may hand free memory back to its host, and a page that must be fetched again costs
 * more than filling it. So that this falls on no contender, each starts with enough freshly used memory
 * for a copy of the file at `path`.
 */
export async function warmMemory(path: string, dir: string): Promise<void> {
  const { size } = await stat(path);
  const block = new Uint8Array(2 * 1024 * 1024);
  const file = await open(`${dir}/warm`, "w");
  for (let at = 0; at < size * 1.25; at += block.length) await file.write(block);
  await file.close();
  await rm(`${dir}/warm`);
}
