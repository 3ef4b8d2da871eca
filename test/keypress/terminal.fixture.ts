import { spawn } from '@lydell/node-pty';
import { onTestFinished, vi } from 'vitest';

/** Runs a bash script on a pseudo-terminal of its own. The script can call `mode` to print the terminal's. */
export function inTerminal(script) {
  const mode = `mode() { stty -a | grep -q -- -icanon && echo 'mode=raw;' || echo 'mode=cooked;'; }`;
  // The last `read` keeps the terminal open, since output that is unread when it closes can be lost.
  const terminal = spawn('bash', ['--norc', '-c', `${mode}\n${script}\nread`], { cwd: import.meta.dirname });
  let output = '';
  terminal.onData((text) => (output += text));
  const exited = new Promise((resolve) => terminal.onExit(resolve));
  onTestFinished(async () => {
    terminal.kill('SIGKILL');
    await exited;
  });

  const all = (name) => [...output.matchAll(new RegExp(`${name}=(.*?);`, 'g'))].map((match) => match[1]);
  return {
    all,
    exited,
    hangUp: () => terminal.destroy(),
    type: (text) => terminal.write(text),
    /** Waits until the script has printed `name=value;` so many times, and gives the last value. */
    printed: (name, times = 1) =>
      vi.waitFor(
        () => {
          const value = all(name)[times - 1];
          if (value === undefined) throw new Error(`No ${name} in: ${output}`);
          return value;
        },
        { timeout: 45_000, interval: 10 },
      ),
  };
}
