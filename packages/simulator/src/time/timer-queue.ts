export interface QueuedTimer {
  readonly dueMs: number;
  readonly order: number;
  readonly work: () => void;
  /** Where the timer sits in the heap, or -1 once it has left. */
  index: number;
}

/** A binary heap of timers: the earliest first, and ties in the order that they were added. */
export class TimerQueue {
  private readonly heap: QueuedTimer[] = [];
  private added = 0;

  get size(): number {
    return this.heap.length;
  }

  get first(): QueuedTimer | undefined {
    return this.heap[0];
  }

  add(dueMs: number, work: () => void): QueuedTimer {
    const timer = { dueMs, work, order: this.added++, index: this.heap.length };
    this.heap.push(timer);
    this.rise(timer);
    return timer;
  }

  remove(timer: QueuedTimer): void {
    if (timer.index < 0) return;
    const last = this.heap.at(-1)!;
    this.swap(timer, last);
    this.heap.pop();
    timer.index = -1;
    if (last === timer) return;
    this.rise(last);
    this.sink(last);
  }

  private rise(timer: QueuedTimer): void {
    while (timer.index > 0) {
      const parent = this.heap[(timer.index - 1) >> 1]!;
      if (!precedes(timer, parent)) return;
      this.swap(timer, parent);
    }
  }

  private sink(timer: QueuedTimer): void {
    for (;;) {
      const left = this.heap[2 * timer.index + 1];
      const right = this.heap[2 * timer.index + 2];
      const child = left && right && precedes(right, left) ? right : left;
      if (!child || !precedes(child, timer)) return;
      this.swap(timer, child);
    }
  }

  private swap(a: QueuedTimer, b: QueuedTimer): void {
    [a.index, b.index] = [b.index, a.index];
    this.heap[a.index] = a;
    this.heap[b.index] = b;
  }
}

function precedes(a: QueuedTimer, b: QueuedTimer): boolean {
  return a.dueMs === b.dueMs ? a.order < b.order : a.dueMs < b.dueMs;
}
