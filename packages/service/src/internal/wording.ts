import type { EpcIdentity } from '@rxfid/gs1';

const numbers = new Intl.NumberFormat('en');

export function count(value: number): string {
  return numbers.format(value);
}

export function plural(value: number, noun: string): string {
  return `${count(value)} ${noun}${value === 1 ? '' : 's'}`;
}

/** What to call a tag: the text under its barcode, or else its URI, or else its EPC. */
export function tagName({ epc, identity }: { epc: string; identity: EpcIdentity }): string {
  return identity.ok ? (identity.elementString ?? identity.idUri) : epc || '(empty EPC)';
}
