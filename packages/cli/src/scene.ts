import { scenes, type Scene } from '@rxfid/simulator';
import { loadScene } from '@rxfid/simulator/node';

/** A shipped scene by its name, or else a scene file. */
export async function sceneNamed(name = 'desk'): Promise<Scene> {
  if (name === 'desk') return scenes.desk;
  return name === 'dock-door' ? scenes.dockDoor : loadScene(name);
}
