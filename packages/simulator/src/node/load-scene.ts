import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { printable } from '../checks.js';
import { codeOf, messageOf, SimulatorError } from '../error.js';
import { MAX_SCENE_BYTES, parseScene } from '../scene/parse-scene.js';
import type { Scene } from '../scene/scene.js';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file. Check the path',
  EISDIR: 'it is a folder. Name a JSON file',
  EACCES: 'permission denied',
};

/**
 * Reads and checks a scene file, as `parseScene` does. Rejects with `cannot-read-scene`, `invalid-scene` or
 * `newer-version`, naming the file.
 *
 * @example
 * ```ts
 * import { createSimulator } from '@rxfid/simulator';
 * import { loadScene } from '@rxfid/simulator/node';
 *
 * const simulator = createSimulator({ scene: await loadScene('warehouse.json') });
 * ```
 */
export async function loadScene(path: string | URL): Promise<Scene> {
  const name = printable(String(path));
  try {
    // `end` is inclusive: one byte past the limit is enough to refuse a file of any size.
    return parseScene(await buffer(createReadStream(path, { end: MAX_SCENE_BYTES })));
  } catch (cause) {
    if (cause instanceof SimulatorError)
      throw new SimulatorError(cause.code, `${name}: ${cause.message}`, { cause });
    const reason = REASONS[codeOf(cause) ?? ''] ?? printable(messageOf(cause));
    throw new SimulatorError('cannot-read-scene', `Cannot read the scene ${name}: ${reason}.`, { cause });
  }
}
