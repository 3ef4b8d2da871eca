import type { CaptureRecord } from '@rxfid/transport';
import type { Notices } from '../report/notices.js';

const MARKS = { sent: '>', received: '<', note: '#' } as const;

/** Prints each record as a line: its time of day in UTC, its direction, and its bytes as a quoted string. */
export function traceTo(notices: Notices): (record: CaptureRecord) => void {
  return (record) => {
    const content = record.type === 'note' ? record.note : Buffer.from(record.bytes).toString('latin1');
    const time = new Date(record.time).toJSON()?.slice(11, 23);
    notices.say(`${time} ${MARKS[record.type]} ${JSON.stringify(content)}`);
  };
}
