/** What the GS1 operators need of an event about one tag, such as a read or a presence event. */
export interface EpcEvent {
  /** The EPC in hex. */
  readonly epc: string;
  /** The PC word in hex. */
  readonly pc: string;
}

export function isEpcEvent(event: object): event is EpcEvent {
  return 'epc' in event && 'pc' in event;
}
