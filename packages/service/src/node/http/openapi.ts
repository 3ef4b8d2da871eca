import { LIMITS } from './limits.js';
import { integer, oneOf, ref, SCHEMAS, string } from './schemas.js';

function answer(description: string, schema: string): object {
  return { description, content: { 'application/json': { schema: ref(schema) } } };
}

function plain(description: string, mediaType: string): object {
  return { description, content: { [mediaType]: { schema: { type: 'string' } } } };
}

function get(
  operationId: string,
  summary: string,
  responses: object,
  query: object = {},
  more: object[] = [],
): object {
  const parameters = Object.entries(query).map(([name, schema]: [string, unknown]) => ({
    name,
    in: 'query',
    schema,
  }));
  const refused = answer(
    '400: a wrong parameter. 401: no token. 403: a wrong Host. 429: too many at once.',
    'Error',
  );
  return {
    get: {
      operationId,
      summary,
      parameters: [...parameters, ...more],
      responses: { ...responses, '4XX': refused },
    },
  };
}

const reader = string("A reader's name.");
const types = string('Types of event, with commas between them.');
const moment = 'Milliseconds since the Unix epoch, or an ISO 8601 date or time with its zone.';

export const OPENAPI = {
  openapi: '3.1.0',
  info: {
    title: 'rxfid service',
    version: '1',
    description: 'The tags, events and health of one site. Nothing here changes a reader or a tag.',
  },
  security: [{}, { bearer: [] }, { basic: [] }],
  paths: {
    '/': get('page', 'The live page.', { 200: plain('A page for a browser.', 'text/html') }),
    '/tags': get(
      'tags',
      'The tags that are present, in order of arrival.',
      { 200: answer('One page of tags.', 'Tags') },
      {
        reader,
        antenna: { ...integer('An antenna.'), minimum: 1, maximum: 4 },
        search: string('Part of an EPC, or of the text under its barcode.'),
        offset: { ...integer('How many tags to skip.'), minimum: 0 },
        limit: { ...integer('The most tags to give.'), minimum: 1, maximum: LIMITS.tagsPerPage },
      },
    ),
    '/history': get(
      'history',
      'Stored events, by tag and time.',
      { 200: answer('One page of events.', 'Batch') },
      {
        epc: string('An EPC in hex, or its tag URI.'),
        reader,
        types,
        from: string(`The earliest time. ${moment}`),
        to: string(`The time before which events must lie. ${moment}`),
        order: { ...oneOf('newest', 'oldest'), default: 'newest' },
        after: string('The `next` of the previous page.'),
        limit: { ...integer('The most events to give.'), minimum: 1, maximum: 1000, default: 100 },
        identity: { type: 'boolean', description: "Adds each tag's decoded identity." },
      },
    ),
    '/events': get(
      'events',
      'New events, as server-sent events.',
      { 200: plain('Each message has an id, and an Event as its data.', 'text/event-stream') },
      { types, after: string('The id to go on after.') },
      [{ name: 'Last-Event-ID', in: 'header', schema: string('The same as `after`, which it overrides.') }],
    ),
    '/set-aside': get(
      'setAside',
      'The batches that receivers refused for good, newest first.',
      { 200: answer('Up to 10 batches.', 'SetAside') },
      { before: { ...integer('The last number of the previous page.'), minimum: 1 } },
    ),
    '/health': get('health', 'How the readers, antennas, outputs and store are doing.', {
      200: answer('The status is ok or warning.', 'Health'),
      503: answer('The status is failing.', 'Health'),
    }),
    '/metrics': get('metrics', 'The same figures for Prometheus.', { 200: plain('Metrics.', 'text/plain') }),
    '/openapi.json': get('openapi', 'This description.', {
      200: {
        description: 'An OpenAPI 3.1 document.',
        content: { 'application/json': { schema: { type: 'object' } } },
      },
    }),
  },
  webhooks: {
    batch: {
      post: {
        summary: 'What an HTTP output sends, in order and at least once. Drop repeats by id.',
        requestBody: answer('Some events.', 'Batch'),
        responses: {
          '2XX': { description: 'Delivered.' },
          400: { description: 'Refused for good, as are 409 and 422. The batch is set aside.' },
          413: { description: 'The batch is sent again in halves.' },
          default: { description: 'The batch is sent again, after Retry-After if there is one.' },
        },
      },
    },
  },
  components: {
    schemas: SCHEMAS,
    securitySchemes: {
      bearer: { type: 'http', scheme: 'bearer' },
      basic: { type: 'http', scheme: 'basic', description: 'Any user, with the token as the password.' },
    },
  },
};
