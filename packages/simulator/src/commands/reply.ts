import type { Device } from '../firmware/device.js';
import { hex } from '../hex.js';

/** The lines of a reply, without the empty line and the prompt. */
export type Reply = readonly string[];

/** A command that does more than answer. */
export type Action =
  | { readonly action: 'inventory'; readonly mode: number; readonly passes: number }
  | { readonly action: 'reset' | 'bootloader' | 'record-macro' | 'play-macro' };

/** Commands by name. Each is given whatever follows its name, in upper case. */
export type Commands = Readonly<Record<string, (parameters: string, device: Device) => Reply | Action>>;

/** `KEY=VALUE` fields that belong together. `manualLayout` is how the manual shows them, if it does. */
export function fields(
  { quirks }: Device,
  values: Readonly<Record<string, string | number | boolean>>,
  manualLayout: 'one-a-line' | 'several-a-line' = 'one-a-line',
): Reply {
  const pairs = Object.entries(values).map(
    ([key, value]) => `${key}=${typeof value === 'boolean' ? Number(value) : value}`,
  );
  const layout = quirks.replyLayout === 'as-manual' ? manualLayout : quirks.replyLayout;
  return layout === 'one-a-line' ? pairs : [pairs.join(' ')];
}

/** A key whose real name is undocumented: the name that one would guess, and one that nobody would. */
export type GuessedKey = readonly [plain: string, unfamiliar: string];

export function guessedKey({ quirks }: Device, [plain, unfamiliar]: GuessedKey): string {
  return quirks.keyNames === 'plain' ? plain : unfamiliar;
}

/** A value whose real spelling is undocumented. `code` is how a command would give it. */
export function guessedValue({ quirks }: Device, value: number, code = hex(value), meaning = code): string {
  return { code, meaning, 'prefixed-hex': `0x${hex(value)}` }[quirks.valueSpelling];
}

export function unknownCommand({ quirks }: Device): Reply {
  return [quirks.unknownText];
}

export function badParameter(device: Device, unchanged: Reply = []): Reply {
  return { error: ['ERROR BAD PARAMETER'], unchanged, unknown: unknownCommand(device) }[
    device.quirks.badParameter
  ];
}

/** A command that takes no parameters. With any, it is some other command, which the reader does not have. */
export function bare(run: (device: Device) => Reply | Action): Commands[string] {
  return (parameters, device) => (parameters === '' ? run(device) : unknownCommand(device));
}

/** A command that reports when bare, and otherwise sets and then reports. `set` says whether it took the parameters. */
export function setting(
  set: (parameters: string, device: Device) => boolean,
  report: (device: Device) => Reply,
): Commands[string] {
  return (parameters, device) => {
    const taken = parameters === '' || set(parameters, device);
    return taken ? report(device) : badParameter(device, report(device));
  };
}

/** A command over numbered items, such as masks: bare it reports them all, and with a number it is a setting of one. */
export function numbered(
  count: number,
  set: (n: number, parameters: string, device: Device) => boolean,
  report: (n: number, device: Device) => Reply,
): Commands[string] {
  return (parameters, device) => {
    const reportAll = (): Reply => Array.from({ length: count }, (_, n) => report(n, device)).flat();
    if (parameters === '') return reportAll();
    const n = parseInt(parameters.charAt(0), 10);
    if (!(n < count)) return badParameter(device, reportAll());
    const one = setting(
      (rest) => set(n, rest, device),
      () => report(n, device),
    );
    return one(parameters.slice(1), device);
  };
}

/** Handles the form that only switches something on or off. */
export function switchActive(item: { active: boolean }, parameters: string): boolean {
  if (!/^[01]$/.test(parameters)) return false;
  item.active = parameters === '1';
  return true;
}
