import { describeEpc } from '@rxfid/gs1';
import type { PresentTag } from '@rxfid/operators';
import type { Handler } from 'hono';
import type { EventLog } from '../../log/event-log.js';
import type { Limits } from './limits.js';
import { readQuery, text, wholeNumber } from './query.js';

/** `GET /tags`. */
export function tagsHandler(log: EventLog, limits: Limits): Handler {
  // The page repeats a search each second, and decoding every tag each time would hold up the readers.
  const searchTexts = new WeakMap<PresentTag, string>();
  function searchText(tag: PresentTag): string {
    let found = searchTexts.get(tag);
    if (found === undefined) {
      found = `${tag.epc}\n${describeEpc(tag.epc, tag.pc).label}`.toUpperCase();
      searchTexts.set(tag, found);
    }
    return found;
  }

  return (context) => {
    const query = readQuery(context, {
      reader: text,
      antenna: wholeNumber(1, 4),
      search: text,
      offset: wholeNumber(0),
      limit: wholeNumber(1, limits.tagsPerPage),
    });
    const { reader, antenna, offset = 0, limit = limits.tagsPerPage } = query;
    const wanted = query.search?.trim().toUpperCase() ?? '';
    const matching = log
      .presentTags()
      .filter((tag) => (reader ?? tag.reader) === tag.reader && (antenna ?? tag.antenna) === tag.antenna)
      .filter((tag) => wanted === '' || searchText(tag).includes(wanted));
    const tags = matching
      .slice(offset, offset + limit)
      .map((tag) => ({ ...tag, identity: describeEpc(tag.epc, tag.pc) }));
    return context.json({ version: 1, total: matching.length, tags });
  };
}
