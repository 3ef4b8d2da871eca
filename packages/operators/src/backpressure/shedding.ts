import type { TagRead } from '@rxfid/codec';
import { keyFunction, type TagKey } from '../keyed/key.js';
import type { TagRef } from '../keyed/tag-ref.js';
import { Fifo, type Link } from './fifo.js';

/** How many events that mark a run's course may wait, on top of the queue's capacity. */
export const MAX_MILESTONES = 10_000;

// `empty` and `discarded` are left out: they can come as fast as reads, and `stopped` carries their totals.
const MILESTONE_TYPES = new Set<unknown>(['started', 'paused', 'gap', 'stopped']);

interface Entry<T> {
  readonly item: T;
  readonly order: number;
  readonly key: unknown;
}

function field(item: unknown, name: 'type' | 'epc'): unknown {
  return (item as Record<string, unknown> | null | undefined)?.[name];
}

/** Whether an item marks the course of a run, so that later stages would go wrong without it. */
export function isMilestone(item: unknown): boolean {
  return MILESTONE_TYPES.has(field(item, 'type'));
}

/** A named key, for items of any kind. Reads have keys of their own, so that one never replaces an arrival. */
export function tagKey(name: Extract<TagKey, string>): (item: unknown) => string | undefined {
  const keyOfRead = keyFunction(name);
  return (item) => {
    if (typeof field(item, 'epc') !== 'string') return undefined;
    if (field(item, 'type') === 'read') return keyOfRead(item as TagRead);
    const { key, epc } = item as TagRef;
    return `event ${key ?? epc}`;
  };
}

/**
 * A backlog that drops items to stay within its capacity: first every item that a newer one of the same key
 * has superseded, and failing that the oldest. Milestones wait in a lane of their own and keep their place.
 */
export class SheddingBacklog<T> {
  private readonly items = new Fifo<Entry<T>>();
  private readonly milestones = new Fifo<Entry<T>>();
  private readonly latest = new Map<unknown, Link<Entry<T>>>();
  private readonly superseded = new Set<Link<Entry<T>>>();
  private pushed = 0;

  constructor(
    private readonly capacity: number,
    private readonly keyOf: ((item: T) => unknown) | undefined,
    private readonly drop: (item: T) => void,
  ) {}

  get size(): number {
    return this.items.size + this.milestones.size;
  }

  push(item: T): void {
    const order = this.pushed++;
    if (isMilestone(item)) {
      this.milestones.push({ item, order, key: undefined });
      if (this.milestones.size > MAX_MILESTONES) this.drop(this.milestones.shift().item);
      return;
    }
    const key = this.keyFor(item);
    const link = this.items.push({ item, order, key });
    if (key !== undefined) {
      const previous = this.latest.get(key);
      if (previous) this.superseded.add(previous);
      this.latest.set(key, link);
    }
    if (this.items.size > this.capacity) this.shed();
  }

  /** Takes the oldest item of either lane. The backlog must not be empty. */
  shift(): T {
    const item = this.items.oldest;
    const milestone = this.milestones.oldest;
    if (item && (!milestone || item.value.order < milestone.value.order)) return this.remove(item);
    return this.milestones.shift().item;
  }

  private keyFor(item: T): unknown {
    if (!this.keyOf) return undefined;
    const type = field(item, 'type');
    // Keyed by their type, so that a flood of them cannot push a tag's last read out.
    return type === 'empty' || type === 'discarded' ? `run ${type}` : this.keyOf(item);
  }

  private shed(): void {
    const victims = this.superseded.size > 0 ? [...this.superseded] : [this.items.oldest!];
    for (const link of victims) this.drop(this.remove(link));
  }

  private remove(link: Link<Entry<T>>): T {
    const { item, key } = link.value;
    this.items.remove(link);
    if (key !== undefined && !this.superseded.delete(link)) this.latest.delete(key);
    return item;
  }
}
