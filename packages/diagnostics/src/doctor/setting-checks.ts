// Checks that change a setting, with the radio off, and put it back.
import { commands } from '@rxfid/codec';
import { failedAs } from '../error.js';
import { found, undetermined, type Finding } from './finding.js';
import type { Check, DoctorSession } from './doctor-session.js';

const NOT_REPORTED = undetermined('the reader does not report the setting, so it could not be put back');

const airProtocol: Check = {
  subject: 'the air protocol',
  settles: ['badParameter', 'defaultAirProtocol'],
  async run(session) {
    const { findings } = session;
    if (session.settings.airProtocol === undefined)
      findings.badParameter = findings.defaultAirProtocol = NOT_REPORTED;
    await session.withSettingRestored('airProtocol', async () => {
      await session.reader.restoreDefaults('airProtocol');
      const request = commands.airProtocol.request(await session.reader.get('airProtocol'));
      const digits = request._tag === 'Right' ? request.right.text.slice(1) : '';
      const seen = `PR set P${digits}`;
      findings.defaultAirProtocol =
        digits === '231' || digits === '132' ? found(digits, seen) : undetermined(`${seen}, which is new`);
      findings.badParameter = await badParameter(session, `P${digits.slice(0, 2)}5`);
    });
  },
};

async function badParameter(session: DoctorSession, command: string): Promise<Finding<'badParameter'>> {
  const before = await session.ask('P');
  const { outcome, lines, seen } = await session.ask(command);
  if (outcome !== 'answered') return found(outcome, seen);
  return lines.join() === before.lines.join()
    ? found('unchanged', seen)
    : undetermined(`${seen}, which is new`);
}

const loopCountRadix: Check = {
  subject: 'loop counts',
  settles: ['loopCountRadix'],
  async run(session) {
    const finding = await session.withSettingRestored('innerLoops', async () => {
      await session.ask('II2');
      const { fields, seen } = await session.ask('IIA');
      const isTen = [...fields.values()].some((value) => /^(0x)?0*A$|^0*10$/i.test(value));
      return found(isTen ? 'hex' : 'decimal', seen);
    });
    session.findings.loopCountRadix = finding ?? NOT_REPORTED;
  },
};

const hysteresisRange: Check = {
  subject: 'hysteresis',
  settles: ['hysteresisRange'],
  async run(session) {
    const finding = await session.withSettingRestored('hysteresisDb', async () => {
      try {
        await session.reader.configure({ hysteresisDb: 21 });
        return found('0-7', 'AH7 was taken');
      } catch (error) {
        if (!failedAs(error, 'rejected', 'unsupported')) throw error;
        return found('0-6', 'AH7 was not taken');
      }
    });
    session.findings.hysteresisRange = finding ?? NOT_REPORTED;
  },
};

const muxMaxEcho: Check = {
  subject: 'the multiplexer',
  settles: ['muxMaxEcho'],
  async run(session) {
    const finding = await session.withSettingRestored('antennaCount', async () => {
      await session.reader.configure({ antennaCount: 3 });
      const echo = (await session.ask('RM')).fields.get('MAXANT');
      if (echo === undefined) return undetermined('RM gave no MAXANT');
      return found(echo === '3' ? 'as-set' : 'always-4', `after RMM3, RM gave MAXANT=${echo}`);
    });
    session.findings.muxMaxEcho = finding ?? NOT_REPORTED;
  },
};

const muxMode0: Check = {
  subject: 'the multiplexer',
  settles: ['muxMode0'],
  async run(session) {
    const { multiplexer, antenna } = session.settings;
    const look = async (): Promise<Finding<'muxMode0'>> => {
      const flag = (await session.ask('RP')).fields.get('ANTMUX');
      if (flag === undefined) return undetermined('RP gave no ANTMUX');
      return found(flag === '0' ? 'off' : 'sequences', `in mode 0, RP gave ANTMUX=${flag}`);
    };
    const enterAndLook = (): Promise<Finding<'muxMode0'>> =>
      session.reader.configure({ multiplexer }).then(look);

    if (multiplexer === undefined) session.findings.muxMode0 = NOT_REPORTED;
    else if (multiplexer.mode !== 0) session.findings.muxMode0 = undetermined('the multiplexer is in use');
    else if (antenna === undefined) session.findings.muxMode0 = await look();
    else session.findings.muxMode0 = await session.withSettingRestored('antenna', enterAndLook);
  },
};

const INVENTORY_SETTINGS = [
  'q',
  'session',
  'target',
  'pauseMs',
  'loopFields',
  'selectLoops',
  'outerLoops',
  'innerLoops',
  'selectType',
] as const;

const defaultOuterLoops: Check = {
  subject: 'the inventory defaults',
  settles: ['defaultOuterLoops'],
  async run(session) {
    const { findings, reader, settings } = session;
    // ID resets the whole group, so each of its settings must be one that can be put back.
    const { fields } = await session.ask('I');
    const isKnown = INVENTORY_SETTINGS.every((name) => settings[name] !== undefined);
    if (!isKnown || fields.size > INVENTORY_SETTINGS.length) {
      findings.defaultOuterLoops = undetermined(
        'it takes ID, which resets settings that could not be put back',
      );
      return;
    }
    const loops = await session.withRestore(
      INVENTORY_SETTINGS,
      () => reader.restoreDefaults('inventory').then(() => reader.get('outerLoops')),
      async () => {
        for (const name of INVENTORY_SETTINGS) {
          if ((await reader.get(name)) !== settings[name]) await reader.configure({ [name]: settings[name] });
        }
      },
    );
    const seen = `after ID, the outer loop count was ${loops}`;
    findings.defaultOuterLoops = found(loops === 'forever' ? 'forever' : 'finite', seen);
  },
};

export const settingChecks = [
  airProtocol,
  defaultOuterLoops,
  loopCountRadix,
  hysteresisRange,
  muxMaxEcho,
  muxMode0,
];
