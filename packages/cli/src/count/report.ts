import { describeEpc } from '@rxfid/gs1';
import type { CheckEvent, CountEvent, CountReport } from '@rxfid/operators';
import { columns } from '../print.js';
import { counted, figure, timeSpan } from '../stream/report/wording.js';

export type Report = CountEvent | CheckEvent;

/** A longer list would push the verdict's details out of sight. NDJSON has every entry. */
const MAX_LISTED = 100;
const SURPLUS_NOTE = 'Of a product that is over, the last tags read are listed, though any would do.';

/** A line of NDJSON. Only the last has the lists, so that progress stays short with thousands of tags. */
export function reportRecord(report: Report): object {
  const { type, time, final, complete, count, unread, reads, elapsedMs } = report;
  const head = { type, time, final, complete, count, unread, reads, elapsedMs };
  const epcs = (): string[] => report.tags.map(({ epc }) => epc);
  if (report.type === 'count') return final ? { ...head, epcs: epcs(), missing: [], unexpected: [] } : head;

  const { ok, expected, matched, missing, unexpected, products } = report;
  const counts = {
    matchedCount: matched.length,
    missingCount: expected - matched.length,
    unexpectedCount: unexpected.length,
  };
  const progress = { ...head, ok, expected, ...counts };
  return final ? { ...progress, epcs: epcs(), matched, missing, unexpected, products } : progress;
}

export function progressText(report: Report): string {
  const { count, unread, elapsedMs } = report;
  const found = report.type === 'check' ? checkFigures(report) : counted(count, 'tag');
  const left = unread !== undefined && unread >= 0.5 ? `, about ${figure(unread)} unread` : '';
  return `Counting: ${found}${left} (${Math.floor(elapsedMs / 1000)} s)`;
}

/** The verdict comes last, where a terminal leaves it in view. */
export function resultLines(report: Report): string[] {
  if (report.type === 'count') return [countSentence(report)];
  const { ok, products, missing, unexpected } = report;
  const gtins = new Set(products.map(({ gtin }) => gtin));
  const productRows = products.map(({ gtin, expected, found }) => {
    const difference =
      found === expected
        ? ''
        : `${figure(Math.abs(found - expected))} ${found < expected ? 'short' : 'over'}`;
    return [gtin, `${figure(found)} of ${figure(expected)}`, difference];
  });
  return [
    ...section('Products', productRows),
    ...section('Missing', missing.filter((entry) => !gtins.has(entry)).map(tagRow)),
    ...section('Unexpected', unexpected.map(tagRow)),
    ...(products.some(({ found, expected }) => found > expected) ? [SURPLUS_NOTE] : []),
    countSentence(report),
    `${ok ? 'As expected' : 'Not as expected'}: ${checkFigures(report)}.`,
  ];
}

function checkFigures({ expected, matched, unexpected }: CheckEvent): string {
  const missing = expected - matched.length;
  return `${figure(matched.length)} of ${figure(expected)} matched, ${figure(missing)} missing, ${figure(unexpected.length)} unexpected`;
}

function countSentence({ count, complete, unread, elapsedMs }: CountReport): string {
  const found = `${counted(count, 'tag')} in ${timeSpan(elapsedMs)}.`;
  if (complete) return `${found} The count is probably complete.`;
  const left = unread !== undefined && unread >= 0.5 ? `about ${figure(unread)} more` : 'more';
  return `${found} The count is not complete: there may be ${left}.`;
}

function tagRow(entry: string): string[] {
  return [entry, /^[0-9A-F]*$/.test(entry) ? describeEpc(entry).label : ''];
}

function section(heading: string, rows: readonly string[][]): string[] {
  if (rows.length === 0) return [];
  const more = rows.length - MAX_LISTED;
  const rest = more > 0 ? [`  and ${figure(more)} more, which --format ndjson lists`] : [];
  return [heading, ...columns(rows.slice(0, MAX_LISTED)), ...rest, ''];
}
