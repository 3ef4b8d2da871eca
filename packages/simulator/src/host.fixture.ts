import {
  createSimulator,
  createVirtualTime,
  type SceneTag,
  type Simulator,
  type SimulatorOptions,
} from './index.js';

export const EPC = '3074257BF7194E4000001A85';
export const OTHER_EPC = 'E2003411B801010861355058';

/** A simulator with these tags, on a clock that stands still unless the test moves it. */
export function withTags(tags: SceneTag[], options: SimulatorOptions = {}) {
  return createSimulator({ scene: { tags }, scheduler: createVirtualTime(), ...options });
}

export function linesOf(output: string) {
  return output.split('\r\n').filter((line) => line !== '' && line !== 'READY>');
}

/** Runs the commands and returns the lines of the last reply. */
export function reply(simulator: Simulator, ...commands: string[]) {
  return linesOf(commands.map((command) => simulator.run(command)).at(-1)!);
}

/** The lines that follow the tag line in one pass over a single tag. */
export function results(simulator: Simulator, ...commands: string[]) {
  return reply(simulator, ...commands, 'T51').slice(2, -1);
}

export function epcsIn(output: string) {
  return [...output.matchAll(/TAG=.{4}(\w*)/g)].map((match) => match[1]);
}

/** The distinct EPCs that a good many passes find. */
export function seen(simulator: Simulator, ...commands: string[]) {
  return [...new Set(epcsIn(simulator.run(...commands, 'T320')))].sort();
}

/** A host connected to a simulator on virtual time. It has one tag unless the options say otherwise. */
export async function connectHost(options: SimulatorOptions = {}) {
  const time = createVirtualTime();
  const simulator = createSimulator({ scene: { tags: [{ epc: EPC }] }, scheduler: time, ...options });
  const losses: Error[] = [];
  let received = '';
  const open = () =>
    simulator.open({
      data: (chunk) => (received += Buffer.from(chunk).toString('latin1')),
      lost: (error) => losses.push(error),
    });
  let connection = await open();

  const write = (text: string) => connection.write(Buffer.from(text, 'latin1'));
  /** Lets time pass, and returns what has arrived since the last call. */
  async function listen(ms: number) {
    await time.advance(ms);
    const text = received;
    received = '';
    return text;
  }
  return {
    time,
    simulator,
    losses,
    write,
    listen,
    send(text: string, listenMs = 100) {
      write(text);
      return listen(listenMs);
    },
    close: () => connection.close(),
    async reopen() {
      connection = await open();
    },
  };
}
