/** What the GS1 operators need of an event about one tag: a read or a presence event. */
export interface EpcEvent {
  /** The kind of event. */
  readonly type: 'read' | 'arrived' | 'moved' | 'departed';
  /** The EPC in hex. */
  readonly epc: string;
  /** The PC word in hex. */
  readonly pc: string;
}

export function isPresenceType(type: string): boolean {
  return type === 'arrived' || type === 'moved' || type === 'departed';
}

export function isEpcEvent(event: { readonly type: string }): event is EpcEvent {
  return event.type === 'read' || isPresenceType(event.type);
}
