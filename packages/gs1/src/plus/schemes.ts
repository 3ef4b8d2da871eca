// The schemes that version 2 of GS1's Tag Data Standard adds. They hold a key as it stands under a barcode.
import { KEY_LAYOUTS, type KeyLayout } from '../keys/layouts.js';
import type { Coding } from '../schemes/coding.js';
import { codingOf } from './element-codings.js';
import { variableText } from './text-codings.js';

/** The name of a "+" scheme, which can carry data such as a lot, or of a "++" scheme, which also has a host name. */
export type PlusScheme = `${
  | 'sgtin'
  | 'dsgtin'
  | 'sscc'
  | 'sgln'
  | 'grai'
  | 'giai'
  | 'gsrn'
  | 'gsrnp'
  | 'gdti'
  | 'cpi'
  | 'sgcn'
  | 'itip'}${'+' | '++'}`;

export interface PlusLayout {
  readonly name: PlusScheme;
  readonly header: number;
  readonly key: KeyLayout;
  /** A date stands before the key, where a mask can select it. */
  readonly hasDate: boolean;
  readonly hasHostname: boolean;
}

/** The headers of each "+" scheme and of its "++" scheme. */
const HEADERS = {
  sgtin: [0xf7, 0xfd],
  dsgtin: [0xfb, 0xfc],
  sscc: [0xf9, 0xef],
  sgln: [0xf2, 0xe9],
  grai: [0xf1, 0xeb],
  giai: [0xfa, 0xee],
  gsrn: [0xf4, 0xe7],
  gsrnp: [0xf5, 0xe8],
  gdti: [0xf6, 0xea],
  cpi: [0xf0, 0xe6],
  sgcn: [0xf8, 0xec],
  itip: [0xf3, 0xed],
};

export const PLUS_SCHEMES: readonly PlusLayout[] = Object.entries(HEADERS).flatMap(([stem, headers]) => {
  const hasDate = stem === 'dsgtin';
  const keys = KEY_LAYOUTS.filter(({ family }) => family === (hasDate ? 'sgtin' : stem));
  return keys.flatMap((key) =>
    headers.map((header, index) => {
      const name = (stem + '+'.repeat(index + 1)) as PlusScheme;
      return { name, header, key, hasDate, hasHostname: index === 1 };
    }),
  );
});

export const FILTER_BITS = 3;
export const DATE_KIND_BITS = 4;
/** The AIs of the dates that can stand before the key, in the order of their codes. */
export const DATE_AIS: readonly string[] = ['11', '13', '15', '16', '17', '7006', '7007'];

/** The AIs that name the object, each with its coding. A location with no extension has an empty one. */
export function identityCodings({ ai, qualifier }: KeyLayout): [string, Coding][] {
  return (qualifier === undefined ? [ai] : [ai, qualifier.ai]).flatMap((each) => {
    const coding = each === '254' ? variableText(20, 0) : codingOf(each);
    return coding === undefined ? [] : [[each, coding]];
  });
}
