import type { EpcDescription } from '@rxfid/gs1';

const numbers = new Intl.NumberFormat('en');

export function count(value: number): string {
  return numbers.format(value);
}

export function plural(value: number, noun: string): string {
  return `${count(value)} ${noun}${value === 1 ? '' : 's'}`;
}

export interface NamedTag {
  readonly epc: string;
  readonly identity: EpcDescription;
}

/** What to call a tag: the text under its barcode or whatever else it says, or else its EPC. */
export function tagName({ epc, identity }: NamedTag): string {
  // The label of such a tag gives only its family, which would not tell it from the next.
  const isBareIso = identity.kind === 'iso' && (identity.identifier ?? identity.text) === undefined;
  return (isBareIso ? '' : identity.label) || epc || '(empty EPC)';
}
