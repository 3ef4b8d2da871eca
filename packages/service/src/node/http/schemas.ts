// The JSON schemas of the API's answers. A test holds real answers to them.

type Schema = Readonly<Record<string, unknown>>;

export const string = (description: string): Schema => ({ type: 'string', description });
export const integer = (description: string): Schema => ({ type: 'integer', description });
export const oneOf = (...values: string[]): Schema => ({ type: 'string', enum: values });
export const ref = (name: string): Schema => ({ $ref: `#/components/schemas/${name}` });

const time = (what: string): Schema => ({
  type: 'number',
  description: `${what}, in ms since the Unix epoch.`,
});
const listOf = (items: Schema): Schema => ({ type: 'array', items });

function object(required: Record<string, Schema>, optional: Record<string, Schema> = {}): Schema {
  return { type: 'object', required: Object.keys(required), properties: { ...required, ...optional } };
}

const version = { type: 'integer', const: 1 };
const place = { reader: string("The reader's name."), antenna: integer('The antenna, 1 to 4.') };
const tag = { epc: string('The EPC in hex.'), pc: string('The protocol control word in hex.') };

export const SCHEMAS = {
  Error: object({ error: string('What is wrong.') }),
  Identity: object(
    { kind: oneOf('gs1', 'iso', 'rail', 'text', 'unknown'), label: string('One short line for a person.') },
    {
      uri: string('The URI by which EPCIS names it.'),
      scheme: string('Such as sgtin-96.'),
      gtin: string('The GTIN.'),
    },
  ),
  Event: object(
    {
      type: string(
        'arrived, moved, departed, read, or a health event such as reader-down. More may be added.',
      ),
      time: time('When it happened'),
    },
    { ...tag, ...place },
  ),
  StoredEvent: object({ id: string('Never changes.'), event: ref('Event') }, { identity: ref('Identity') }),
  Batch: object(
    { version, events: listOf(ref('StoredEvent')) },
    { next: string('Give it as `after` for more.') },
  ),
  Tags: object({
    version,
    total: integer('How many tags match, on all pages.'),
    tags: listOf(
      object(
        { ...tag, since: time('When it arrived'), identity: ref('Identity') },
        { ...place, key: string('What tells it from other tags, unless that is its EPC.') },
      ),
    ),
  }),
  SetAside: object({
    version,
    batches: listOf(
      object({
        number: integer('Counts up from 1.'),
        output: string("The output's name."),
        time: time('When it was set aside'),
        message: string('What the receiver said.'),
        events: listOf(ref('StoredEvent')),
      }),
    ),
  }),
  Reader: object(
    {
      name: string("The reader's name."),
      state: oneOf('starting', 'up', 'down', 'stopped'),
      since: time('When it entered that state'),
      reads: integer('Reads since the start.'),
      discarded: integer('Lines that could not be used.'),
      outages: integer('Times that it went down.'),
      antennas: listOf(
        object(
          {
            reads: integer('Reads since the start.'),
            tags: integer('Tags present.'),
            quiet: { type: 'boolean' },
          },
          { antenna: place.antenna },
        ),
      ),
    },
    { error: string('Why it is down.') },
  ),
  Output: object(
    {
      name: string("The output's name."),
      state: oneOf('ok', 'retrying', 'behind'),
      backlog: integer('Stored events, of any type, that it has yet to pass.'),
      delivered: integer('Events delivered since the start.'),
      failures: integer('Failed attempts since the start.'),
      lost: integer('Events lost to retention or a full disk.'),
      setAside: integer('Events refused for good.'),
    },
    {
      waitingSince: time('When its oldest waiting event was stored'),
      error: string('Why it cannot deliver.'),
    },
  ),
  Health: object({
    version,
    status: oneOf('ok', 'warning', 'failing'),
    problems: listOf(string('A sentence.')),
    name: string("The site's name."),
    time: time("The service's clock"),
    startedAt: time('When the service started'),
    tags: integer('Tags present.'),
    readers: listOf(ref('Reader')),
    outputs: listOf(ref('Output')),
    store: object(
      {
        events: integer('Events stored.'),
        bytes: integer('Bytes in use.'),
        unwritten: integer('Events in memory.'),
      },
      { error: string('Why it cannot be written.') },
    ),
  }),
};
