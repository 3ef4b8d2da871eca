import { commands, type Command, type Evidence } from '@rxfid/codec';
import { columns } from '../../print.js';

type Row = Pick<Command<never, unknown>, 'syntax' | 'summary' | 'evidence'>;

/** Every wire form in the command table, with the letters that begin it. */
const FORMS = (Object.values(commands) as Row[])
  .flatMap((row) => row.syntax.split(' | ').map((syntax) => ({ ...row, syntax, names: namesIn(syntax) })))
  .sort((a, b) => (a.names[0] ?? '').localeCompare(b.names[0] ?? ''));

const CAVEATS: Readonly<Record<Evidence, string>> = {
  manual: '',
  libraries: ' (from older libraries)',
  assumed: ' (assumed)',
};

const INTRODUCTION = [
  'Type a command in either case, with no spaces in it. Tab completes, and a key stops an inventory.',
  'help <letters or word> narrows this list, as in help XR or help antenna. exit or Ctrl-D leaves.',
  '',
];

/** `RP<E|D>` is two commands, where `IQ[<0-8>]` is one with a parameter. */
function namesIn(syntax: string): string[] {
  const [, stem = '', choices] = /^([A-Z]+)(?:<([A-Z](?:\|[A-Z])+)>)?/.exec(syntax) ?? [];
  return choices === undefined ? [stem] : choices.split('|').map((letter) => stem + letter);
}

/** The commands that start with `topic`, or mention it, or else the one that it is a use of. */
export function help(topic: string): string[] {
  const wanted = topic.trim().toUpperCase();
  const longestName = Math.max(
    ...FORMS.flatMap(({ names }) => names.map((name) => (wanted.startsWith(name) ? name.length : 0))),
  );
  const searches = [
    FORMS.filter(({ names }) => names.some((name) => name.startsWith(wanted))),
    FORMS.filter(({ summary }) => wanted.length > 2 && summary.toUpperCase().includes(wanted)),
    FORMS.filter(({ names }) => /\d/.test(wanted) && names.includes(wanted.slice(0, longestName))),
  ];
  const found = searches.find((forms) => forms.length > 0);
  if (found === undefined) return ['No documented command matches. It can still be sent as it is.'];

  // A few long forms would push every summary off the screen, so they are not lined up with the rest.
  const rows = found.map(({ syntax, summary, evidence }) => [syntax, summary + CAVEATS[evidence]] as const);
  const lines = wanted === '' ? rows.map(([form, text]) => `${form.padEnd(20)}  ${text}`) : columns(rows, '');
  return wanted === '' ? [...INTRODUCTION, ...lines] : lines;
}

/** What the word at the end of `line` may become, in the case in which it was begun, and that word. */
export function completions(line: string): [string[], string] {
  const word = line.replace(/^\s*(help\s+)?/i, '');
  const words = new Set([...FORMS.flatMap(({ names }) => names), 'END', 'HELP', 'EXIT']);
  const isLowerCase = word !== word.toUpperCase();
  const endings = [...words]
    .filter((name) => name.startsWith(word.toUpperCase()))
    .map((name) => name.slice(word.length));
  return [endings.map((ending) => word + (isLowerCase ? ending.toLowerCase() : ending)), word];
}
