/* eslint-disable no-control-regex -- Control characters are what this file removes. */

/** A terminal's escapes: colours and cursor moves, window titles, character sets, and those of two characters. */
const ESCAPES = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)|[ -/]*[0-~])/g;
/** Byte-order marks, zero-width spaces and direction marks in UTF-8, bells, and flow control. */
const INVISIBLE = /\xef\xbb\xbf|\xe2\x80[\x8b\x8e\x8f]|[\x07\x11\x13]/g;
/** Tabs, and no-break spaces in UTF-8 or a code page. */
const BLANKS = /\t|\xc2?\xa0|\xe2\x80[\x87\xaf]|\xe3\x80\x80/g;
const CONTROLS = /[\0-\x1f\x7f]/g;

/** A line as the terminal showed it, in upper case. */
export function visibleText(bytes: Uint8Array): string {
  const raw = String.fromCharCode.apply(null, bytes as unknown as number[]);
  if (!/[^ -~]/.test(raw)) return raw.trim().toUpperCase();

  const text = raw.replace(ESCAPES, '').replace(INVISIBLE, '').replace(BLANKS, ' ');
  // Control characters at the edges are padding or an end-of-file mark. Within a line they are damage, and stay.
  const blanked = text.replace(CONTROLS, ' ');
  const inner = text.slice(blanked.length - blanked.trimStart().length, blanked.trimEnd().length);
  return inner.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}

/**
 * The text of a line that was not understood, fit to print. It may hold a typed command or a reply with a password in
 * it, so the only long runs of hex that stay are those that a tag's line starts with.
 */
export function withoutSecrets(text: string): string {
  const [tagFields = ''] = /^TAG=[0-9A-FIQ ]*/.exec(text) ?? [];
  return tagFields + text.slice(tagFields.length).replace(/[0-9A-F](?:[0-9A-F]|\\x08 ?){3,}/g, '********');
}
