import type { TagRead } from '@rxfid/codec';

/** Each tag's reads, cut into windows that open at a read. The windows come in the order that they open. */
export function windowsOf(reads: readonly TagRead[], windowMs: number): TagRead[][] {
  const windows: TagRead[][] = [];
  for (const read of reads) {
    const open = windows.find(([first]) => first!.epc === read.epc && read.time - first!.time < windowMs);
    if (open) open.push(read);
    else windows.push([read]);
  }
  return windows;
}

export function statsOf(reads: readonly TagRead[]) {
  const levels = reads.map((read) => read.rssi!);
  return {
    count: reads.length,
    firstSeen: reads[0]!.time,
    lastSeen: reads.at(-1)!.time,
    peakRssi: Math.max(...levels),
    meanRssi: levels.reduce((sum, level) => sum + level) / levels.length,
  };
}
