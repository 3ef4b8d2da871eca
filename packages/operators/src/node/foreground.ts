import { execFileSync } from 'node:child_process';
import { fstatSync, readFileSync } from 'node:fs';

/**
 * Whether this process may use the terminal on its standard input. The kernel suspends a background job that
 * reads its terminal or changes its mode, and Node has no `tcgetpgrp` to ask with. In doubt, the answer is no.
 */
export function isForeground(): boolean {
  if (process.platform === 'win32') return true;
  try {
    return process.platform === 'linux' ? askProc() : askPs();
  } catch {
    return false;
  }
}

function askProc(): boolean {
  const stat = readFileSync('/proc/self/stat', 'latin1');
  // The fields follow the program's name, which may itself hold spaces and brackets.
  const [, , group, , terminal, foregroundGroup] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  return group === foregroundGroup || !isStandardInput(Number(terminal));
}

/** Job control applies only to the controlling terminal, which `/dev/tty` also stands for. */
function isStandardInput(controllingDevice: number): boolean {
  const DEV_TTY = 0x500;
  const { rdev } = fstatSync(0);
  return rdev === controllingDevice || rdev === DEV_TTY;
}

function askPs(): boolean {
  const columns = ['-o', 'pgid=', '-o', 'tpgid=', '-p', String(process.pid)];
  const output = execFileSync('/bin/ps', columns, { encoding: 'latin1', stdio: 'pipe', timeout: 2000 });
  const [group, foregroundGroup] = output.trim().split(/\s+/).map(Number);
  return group === foregroundGroup || Number(foregroundGroup) <= 0;
}
