import { captureText, replay, type CaptureRecord, type CaptureSink, type Recording } from '@rxfid/transport';

/** What a scenario recorded. Writing and parsing the file's text costs more than the replay, so only some scenarios do it. */
export class Capture implements CaptureSink {
  private readonly records: CaptureRecord[] = [];

  constructor(private readonly replaysFromText: boolean) {}

  write(record: CaptureRecord): void {
    this.records.push(record);
  }

  get text(): string {
    let text = '';
    const sink = captureText((lines) => (text += lines));
    for (const record of this.records) sink.write(record);
    return text;
  }

  includes(text: string): boolean {
    const parts = this.records.map((record) =>
      record.type === 'note' ? Buffer.from(JSON.stringify(record.note)) : record.bytes,
    );
    return Buffer.concat(parts).includes(text);
  }

  toRecording(): Recording {
    if (this.replaysFromText) return replay(this.text, { speed: Infinity });
    const records = this.records.values();
    const play = (): AsyncIterable<CaptureRecord> => ({
      [Symbol.asyncIterator]: () => ({ next: () => Promise.resolve(records.next()) }),
    });
    return { name: 'capture', play };
  }
}
