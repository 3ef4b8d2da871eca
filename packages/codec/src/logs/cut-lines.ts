import type { Frame, TagFrame } from '../frames/frame.js';

/** The fields that a tag's line can end with. */
const LINE_ENDINGS = ['clock', 'antenna'] as const;

/** A line that was cut off can still look whole. This tells by the lines that came before it in its run. */
export class CutLines {
  private tags = 0;
  private lastTag: TagFrame | undefined;
  private dataLengths: number[] = [];

  follow(frame: Frame): void {
    if (frame.type === 'tag') {
      this.tags++;
      this.lastTag = frame;
    } else if (frame.type === 'xdata') {
      if (frame.result.ok) this.dataLengths[frame.descriptor] = frame.result.data.length;
    } else if (frame.type === 'start' || frame.type === 'stop' || frame.type === 'prompt') {
      this.tags = 0;
      this.lastTag = undefined;
      this.dataLengths = [];
    }
  }

  looksCut(frame: Frame): boolean {
    switch (frame.type) {
      case 'tag':
        return LINE_ENDINGS.some(
          (field) => this.lastTag?.[field] !== undefined && frame[field] === undefined,
        );
      case 'xdata':
        return frame.result.ok && frame.result.data.length < (this.dataLengths[frame.descriptor] ?? 0);
      case 'stop':
        return frame.count < this.tags && String(this.tags).startsWith(String(frame.count));
      default:
        return frame.type === 'discarded';
    }
  }
}
