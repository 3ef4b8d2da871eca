import { commands, type AirProtocol, type Profile, type Report, type Settings } from '@rxfid/codec';
import { check, oneOf } from '@rxfid/codec/internal';
import { unwrap } from '../error.js';
import { suspendRunSetup } from '../state/recover.js';
import type { CommandSender } from '../state/command-sender.js';
import { readSetting } from '../settings/dialects.js';
import { storeMacro } from '../settings/macro.js';
import { applyProfile, checkProfile, readProfile, SETTING_NAMES } from '../settings/profile.js';
import type { Caller } from './caller.js';
import type { CallOptions, GuardedOptions } from './options.js';

/** The groups of settings that the reader prints in one go. */
export type ReportName = 'inventory' | 'radio' | 'amplifier' | 'filter' | 'registers' | 'shadowRegisters';

/** The groups of settings that can be reset by themselves. */
export type ResetName =
  | 'inventory'
  | 'airProtocol'
  | 'masks'
  | 'readDescriptors'
  | 'writeDescriptors'
  | 'accessPassword'
  | 'registers';

/** A reader's settings. Those that are set here are applied again after a reconnect or a reset. */
export interface SettingsCalls {
  /**
   * Applies the settings in `profile`, and leaves the others alone. The whole profile is checked first, and each answer of
   * the reader afterwards.
   *
   * @example
   * ```ts
   * import type { Reader } from '@rxfid/reader';
   * declare const reader: Reader;
   *
   * await reader.configure({ attenuation: 12, gainDb: -6, airProtocol: 'normal', q: 4 });
   * ```
   */
  configure(profile: Profile, options?: GuardedOptions): Promise<void>;
  /** Reads one setting. */
  get<Name extends keyof Settings>(
    name: Name,
    options?: CallOptions,
  ): Promise<Name extends 'airProtocol' ? AirProtocol : Settings[Name]>;
  /** Reads every setting that this reader will report, as a profile that `configure` takes. */
  snapshot(options?: CallOptions): Promise<Profile>;
  /** Applies `profile` and stores it as the start-up macro, so that it survives power-off. It replaces the macro there. */
  persist(profile: Profile, options?: GuardedOptions): Promise<void>;
  /** Gives one of the reader's own reports, under whatever keys the reader uses. */
  report(name: ReportName, options?: CallOptions): Promise<Report>;
  /** Puts one group of settings back to the reader's defaults. */
  restoreDefaults(name: ResetName, options?: CallOptions): Promise<void>;
}

const SET_BY_RUNS: readonly string[] = ['q', 'target', 'selectLoops', 'outerLoops'];

const REPORTS = {
  inventory: commands.reportInventory,
  radio: commands.reportRadio,
  amplifier: commands.reportAmplifier,
  filter: commands.reportFilter,
  registers: commands.reportRegisters,
  shadowRegisters: commands.reportShadowRegisters,
};

const RESETS = {
  inventory: commands.resetInventory,
  airProtocol: commands.resetAirProtocol,
  masks: commands.resetMasks,
  readDescriptors: commands.resetReadDescriptors,
  writeDescriptors: commands.resetWriteDescriptors,
  accessPassword: commands.resetAccessPassword,
  registers: commands.resetRegisters,
};

function checkName<Name extends string>(name: Name, names: readonly string[]): Name {
  unwrap(check(oneOf(...names), name, 'name'));
  return name;
}

export function settingsCalls(caller: Caller): SettingsCalls {
  return {
    async configure(profile, options) {
      const checked = checkProfile(profile, options?.allow);
      await caller.exclusive(options, (sender) => applyProfile(sender, checked));
    },
    async get(name, options) {
      checkName(name, SETTING_NAMES);
      const read = async (sender: CommandSender): Promise<unknown> => {
        if (SET_BY_RUNS.includes(name)) await suspendRunSetup(sender);
        return readSetting(sender, name);
      };
      return (await caller.exclusive(options, read)) as never;
    },
    snapshot: (options) => caller.exclusive(options, readProfile),
    async persist(profile, options) {
      const checked = checkProfile(profile, options?.allow);
      await caller.exclusive(options, async (sender) =>
        storeMacro(sender, await applyProfile(sender, checked), false),
      );
    },
    report: async (name, options) =>
      caller.command(REPORTS[checkName(name, Object.keys(REPORTS))], undefined, options),
    restoreDefaults: async (name, options) =>
      caller.command(RESETS[checkName(name, Object.keys(RESETS))], undefined, options),
  };
}
