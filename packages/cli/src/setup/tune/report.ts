import type { TuneSettings, TuneStep, Tuning } from '@rxfid/diagnostics';
import { columns } from '../../print.js';
import { counted, figure } from '../../stream/report/wording.js';

export function isClean({ missing, strays }: TuneStep): boolean {
  return missing === 0 && strays === 0;
}

export function settingsText({ attenuation, airProtocol }: TuneSettings): string {
  return `attenuation ${attenuation}${airProtocol ? `, air protocol ${airProtocol}` : ''}`;
}

/** A row for each attenuation, and a group of columns for each air protocol. */
export function tableLines({ steps, best }: Tuning): string[] {
  if (steps.length === 0) return [];
  const attenuations = [...new Set(steps.map(({ settings }) => settings.attenuation))];
  const protocols = [...new Set(steps.map(({ settings }) => settings.airProtocol))];
  const group = (found: string, strays: string, rate: string): string =>
    `${found.padStart(6)} ${strays.padStart(6)} ${rate.padStart(6)}`;

  const cell = (step: TuneStep | undefined): string => {
    if (step === undefined) return group('-', '-', '-');
    const found = `${step.complete ? '' : '~'}${figure(step.found)}`;
    return `${group(found, figure(step.strays), `${figure(step.readsPerSecond)}/s`)}${step === best ? ' *' : '  '}`;
  };
  const rows = attenuations.map((attenuation) => [
    String(attenuation).padStart(5),
    ...protocols.map((protocol) =>
      cell(
        steps.find(
          ({ settings }) => settings.attenuation === attenuation && settings.airProtocol === protocol,
        ),
      ),
    ),
  ]);
  const headings = [
    ['', ...protocols.map((protocol) => ` ${protocol ?? ''}`)],
    ['ATTEN', ...protocols.map(() => group('FOUND', 'STRAYS', 'READS'))],
  ];
  const note = steps.some(({ complete }) => !complete) ? ['~ marks a count that was not complete.'] : [];
  return [...columns([...headings, ...rows], ''), ...note, ''];
}

export function recommendation({ steps, best, wanted, refused, stopped }: Tuning): string[] {
  const notes = refused.length > 0 ? [`The reader refused ${counted(refused.length, 'combination')}.`] : [];
  if (stopped) return [...notes, 'Stopped early, so there is no recommendation.'];
  if (best === undefined)
    return [...notes, 'No wanted tag answered at any step. rxfid doctor finds what may hide tags.'];

  const settings = settingsText(best.settings);
  if (!isClean(best)) {
    const result = `${figure(best.found)} of ${counted(wanted, 'wanted tag')} and ${counted(best.strays, 'stray')}`;
    const advice =
      best.missing > 0
        ? 'Move the missing tags or the antenna.'
        : 'Move or shield the strays, or filter them with scan --prefix or --min-rssi.';
    return [
      ...notes,
      `No step read every wanted tag and no stray. The nearest (*) is ${settings}, which read ${result}. ${advice}`,
    ];
  }
  const alike = steps.filter(
    (step) => isClean(step) && step.settings.airProtocol === best.settings.airProtocol,
  );
  const lowest = Math.min(...alike.map((step) => step.settings.attenuation));
  const margin =
    lowest < best.settings.attenuation
      ? ` So did attenuation ${lowest}: choose between them to leave a margin.`
      : '';
  return [
    ...notes,
    `Recommended (*): ${settings}. It read ${wanted === 1 ? 'the' : 'all'} ${counted(wanted, 'wanted tag')} and no stray, twice.${margin}`,
  ];
}
