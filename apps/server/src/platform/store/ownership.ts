import { lchown, stat } from 'node:fs/promises';

/** What root puts into a service's data folder must be the service's, which cannot open it otherwise. */
export async function giveToOwnerOf(folder: string, file: string): Promise<void> {
  if (process.getuid?.() !== 0) return;
  const { uid, gid } = await stat(folder);
  if (uid !== 0) await lchown(file, uid, gid);
}
