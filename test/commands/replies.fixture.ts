import { createDecoder } from '@rxfid/codec';

/** The frames of a reply, without its prompt. */
export function framesOf(text) {
  const frames = [];
  const decoder = createDecoder((frame) => frames.push(frame));
  decoder.push(Buffer.from(text, 'latin1'));
  decoder.end();
  return frames.filter(({ type }) => type !== 'prompt');
}
