import {
  finite,
  integer,
  list,
  matching,
  object,
  oneOf,
  orInfinity,
  positive,
  withMethod,
} from '@rxfid/codec/internal';
import { schedulerType } from '../../options.js';

export const MAX_BATCH_SIZE = 1000;

const id = matching(/^[0-9a-f]{16}-\d{1,15}$/, 'the id of a stored event');
const types = list(matching(/^.{1,64}$/, 'the type of an event'), 1, 64);
const batch = { maxBatchSize: integer(1, MAX_BATCH_SIZE), types };

export const logOptionsType = object(
  {},
  {
    maxAgeMs: orInfinity(positive()),
    maxBytes: orInfinity(integer(2 ** 20)),
    capacity: integer(1),
    scheduler: schedulerType,
  },
);

export const readOptionsType = object({}, { ...batch, start: oneOf('oldest', 'next') });

export const followOptionsType = object({}, { ...batch, after: id });

export const historyQueryType = object(
  {},
  {
    epc: matching(/^[0-9a-f]{0,128}$/i, 'an EPC in hex'),
    reader: matching(/^[^\0]{1,256}$/, "a reader's name"),
    types,
    from: finite(),
    to: finite(),
    order: oneOf('newest', 'oldest'),
    after: id,
    limit: integer(1, MAX_BATCH_SIZE),
    signal: withMethod('throwIfAborted', 'an AbortSignal'),
  },
);
