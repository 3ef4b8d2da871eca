import fc from 'fast-check';
import { expect, it } from 'vitest';
import { isName, Topics } from './topics.js';

it('makes any name one plain level, and gets it back', () => {
  const topics = new Topics('site/a');
  const unit = fc.oneof(
    fc.constantFrom(...'/+#$% '),
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
  );
  const property = fc.property(fc.string({ unit }).filter(isName), (reader) => {
    expect(topics.reader(reader)).toMatch(/^site\/a\/[^/+#$\s]+$/);
    expect(topics.parse(`${topics.reader(reader)}/read`)).toEqual({ reader, type: 'read' });
  });
  fc.assert(property, { seed: 7 });
});

it.each(['', 'a\0', 'a\x1b[2J', '\ud800', 'x'.repeat(129), undefined])('refuses the name %j', (name) => {
  expect(() => new Topics().reader(name)).toThrow("A reader's name must be");
});

it.each(['', 'a/', '/a', 'a//b', 'a/+', '#', '$SYS'])('refuses the prefix %j', (prefix) => {
  expect(() => new Topics(prefix)).toThrow('prefix must be');
});
