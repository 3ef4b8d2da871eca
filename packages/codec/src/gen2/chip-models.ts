/** What is known of a chip model beyond what its TID declares. */
export interface ChipModel {
  readonly name: string;
  /** The TID has no extended header, yet words 2 to 5 are a serial that the factory made unique. */
  readonly hasUndeclaredSerial?: true;
  /** The passwords that the chip lacks, or that are fixed at zero. */
  readonly fixedPasswords?: readonly ('access' | 'kill')[];
  /** The chip takes only one Lock command, which locks all of its memory for good. */
  readonly locksOnlyAsAWhole?: true;
  /** How many words of EPC it holds. It is given where a rule above needs the chip told from a look-alike. */
  readonly epcWords?: number;
}

/** By the maker's number and the model's. `docs/chips.md` gives the source of each fact. */
const MODELS = new Map<string, ChipModel>([
  ['001 105', { name: 'Monza 4QT' }],
  ['001 10C', { name: 'Monza 4E' }],
  ['001 160', { name: 'Monza R6', fixedPasswords: ['access', 'kill'], locksOnlyAsAWhole: true, epcWords: 6 }],
  ['001 191', { name: 'M730' }],
  ['003 412', { name: 'Higgs-3', hasUndeclaredSerial: true }],
  ['003 414', { name: 'Higgs-4', hasUndeclaredSerial: true }],
  ['003 821', { name: 'Higgs-9' }],
  ['006 894', { name: 'UCODE 8' }],
  ['006 995', { name: 'UCODE 9', fixedPasswords: ['access'], epcWords: 6 }],
]);

/** The model that the first two words of a TID name, if it is a known one. */
export function chipModelOf(tid: string): ChipModel | undefined {
  if (!/^E2[0-9A-F]{6}/i.test(tid)) return undefined;
  const maker = (parseInt(tid.slice(2, 5), 16) & 0x1ff).toString(16).padStart(3, '0');
  return MODELS.get(`${maker} ${tid.slice(5, 8)}`.toUpperCase());
}
