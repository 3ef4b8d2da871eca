import { encodingOf } from '@rxfid/text';
import { printable } from '../checks.js';
import { messageOf, SimulatorError } from '../error.js';
import { checkScene, SCENE_VERSION } from './check-scene.js';
import type { Scene } from './scene.js';

export const MAX_SCENE_BYTES = 16 * 1024 * 1024;

/**
 * Reads and checks the contents of a scene file: JSON of up to 16 MiB, in UTF-8 or UTF-16, with or without a
 * byte-order mark. Throws `invalid-scene`, naming each wrong key or value, or `newer-version`.
 *
 * @example
 * ```ts
 * import { createSimulator, parseScene } from '@rxfid/simulator';
 *
 * const scene = parseScene('{ "version": 1, "crowds": [{ "count": 50 }] }');
 * const simulator = createSimulator({ scene });
 * ```
 */
export function parseScene(contents: Uint8Array | string): Scene {
  if (contents.length > MAX_SCENE_BYTES) {
    throw new SimulatorError(
      'invalid-scene',
      'The scene is larger than 16 MiB. Use "crowds" for many like tags.',
    );
  }
  const text =
    typeof contents === 'string' ? contents : new TextDecoder(encodingOf(contents)).decode(contents);
  // Trimming also removes a byte-order mark.
  const scene = checkScene(parseJson(text.trim()));
  if (scene.version === undefined) {
    throw new SimulatorError('invalid-scene', `scene.version is missing: add "version": ${SCENE_VERSION}.`);
  }
  return scene;
}

function parseJson(text: string): unknown {
  if (text === '') throw new SimulatorError('invalid-scene', 'The scene is empty. It must be a JSON object.');
  let fault: string;
  try {
    return JSON.parse(text);
  } catch (cause) {
    // The parser may quote the text around the fault, which can hold a password. So it is not kept as the cause either.
    fault = messageOf(cause).replace(/, (\.\.\.)?".*/s, '. Check that all text is in double quotes');
  }
  const advice = text.includes('\uFFFD') ? ' It has bytes that are not UTF-8: save it as UTF-8.' : '';
  const message = `The scene is not valid JSON: ${printable(fault)}.${advice}`;
  throw new SimulatorError('invalid-scene', message);
}
