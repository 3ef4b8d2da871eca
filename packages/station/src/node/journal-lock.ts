import { mkdir, readdir, rm, rmdir, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { StationError } from '../error.js';

let holds = 0;

/**
 * Keeps other stations off a journal, and gives the function that lets go. Each station leaves its name in a folder and
 * only then looks for others, so two can never both miss each other, and a killed one leaves nothing that blocks.
 */
export async function lockJournal(path: string): Promise<() => Promise<void>> {
  const folder = `${path}.lock`;
  const host = encodeURIComponent(hostname());
  const mine = `${process.pid}.${++holds}@${host}`;
  const unlock = async (): Promise<void> => {
    await rm(join(folder, mine), { force: true });
    // It is not empty if another station has come since.
    await rmdir(folder).catch(() => undefined);
  };

  await mkdir(folder, { recursive: true });
  await writeFile(join(folder, mine), '');
  for (const name of await readdir(folder)) {
    const [, pid, theirHost] = /^(\d+)\.\d+@(.*)$/.exec(name) ?? [];
    if (name === mine || pid === undefined) continue;
    if (theirHost === host && !isRunning(Number(pid))) {
      await rm(join(folder, name), { force: true });
      continue;
    }
    await unlock();
    throw new StationError(
      'journal-in-use',
      `Another station is using ${path}: process ${pid} on ${theirHost}. Stop it first. If it has stopped, delete ${folder}.`,
    );
  }
  return unlock;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}
