import type { PresenceEvent } from '@rxfid/operators';

export const PRESENCE_TYPES = ['arrived', 'moved', 'departed'] as const;

export function isPresenceEvent(event: { readonly type: string }): event is PresenceEvent {
  return event.type === 'arrived' || event.type === 'moved' || event.type === 'departed';
}

/** What tells a tag from the others. */
export function keyOf(tag: { readonly key?: string; readonly epc: string }): string {
  return tag.key ?? tag.epc;
}
