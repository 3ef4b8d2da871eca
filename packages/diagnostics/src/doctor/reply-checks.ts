// Checks that only ask.
import { failedAs } from '../error.js';
import { found, undetermined, type Finding } from './finding.js';
import type { Answer, Check } from './doctor-session.js';

function presence(answer: Answer, isPresent = answer.outcome === 'answered'): Finding<'rfReport'> {
  return found(isPresent ? 'present' : 'missing', answer.seen);
}

const spelling: Check = {
  subject: 'replies',
  settles: ['keyNames', 'valueSpelling'],
  async run(session) {
    const { fields, seen } = await session.ask('RA');
    const [[key, value] = []] = fields;
    if (value === undefined) throw new Error(seen);
    session.findings.keyNames = found(key === 'ATTENUATION' ? 'plain' : 'unfamiliar', seen);
    const unprefixed = /^\d+$/.test(value) ? 'code' : 'meaning';
    session.findings.valueSpelling = found(/^0x/i.test(value) ? 'prefixed-hex' : unprefixed, seen);
  },
};

const queries: Check = {
  subject: 'queries',
  settles: ['bareQuery', 'unknownText', 'versionCommand', 'rfReport', 'frequencyFormat'],
  async run(session) {
    const { findings } = session;
    const q = await session.ask('IQ');
    const answeredWith = q.fields.size > 1 ? 'group' : 'value';
    findings.bareQuery = found(
      q.outcome === 'answered' && q.lines.length > 0 ? answeredWith : 'missing',
      q.seen,
    );

    const nonsense = await session.ask('ZZ');
    const texts = ['UNKNOWN COMMAND', 'ERROR: UNKNOWN CMD'] as const;
    const text = texts.find((known) => nonsense.lines.includes(known));
    findings.unknownText = text ? found(text, nonsense.seen) : undetermined(`${nonsense.seen}, which is new`);

    findings.versionCommand = presence(await session.ask('V'));
    findings.rfReport = presence(await session.ask('R'));
    findings.frequencyFormat = frequencyFormat(await session.ask('RF'));
  },
};

function frequencyFormat({ fields, seen }: Answer): Finding<'frequencyFormat'> {
  const value = parseFloat([...fields.values()][0] ?? '');
  if (value >= 800_000 && value < 1_000_000) return found('khz', seen);
  if (value >= 800 && value < 1000) return found('mhz', seen);
  return value >= 1 && value <= 50 ? found('channel', seen) : undetermined(`${seen}, which is no frequency`);
}

const layout: Check = {
  subject: 'replies',
  settles: ['antennaQueries', 'replyLayout'],
  async run(session) {
    const { findings } = session;
    const port = await session.ask('RP');
    findings.antennaQueries = presence(port, port.fields.has('CURANT'));

    const descriptor = await session.ask('XR0');
    if (descriptor.lines.length === 1) findings.replyLayout = found('several-a-line', descriptor.seen);
    else if (!port.fields.has('CURANT'))
      findings.replyLayout = undetermined('it takes a bare RP, which is missing');
    else findings.replyLayout = found(port.lines.length === 1 ? 'as-manual' : 'one-a-line', port.seen);
  },
};

const killCommand: Check = {
  subject: 'the kill descriptor',
  settles: ['killCommand'],
  async run(session) {
    // The reply may hold a password, so it is not quoted.
    try {
      await session.reader.getKillDescriptor();
      session.findings.killCommand = found('present', 'KK gave an ACTIVE field');
    } catch (error) {
      if (!failedAs(error, 'unsupported', 'rejected')) throw error;
      const { outcome } = await session.ask('KK');
      session.findings.killCommand =
        outcome === 'answered'
          ? found('unrelated', 'KK gave no ACTIVE field')
          : found('missing', 'KK was refused');
    }
  },
};

/** Their key names are not documented, so the saved exchange is where they can be learnt. */
const reports: Check = {
  subject: 'reports',
  settles: [],
  async run(session) {
    for (const command of ['I', 'A', 'F', 'G', 'C']) await session.ask(command);
  },
};

export const replyChecks = [spelling, queries, layout, killCommand, reports];
