export { resolveScene as sceneNamed } from '@rxfid/service/node';
