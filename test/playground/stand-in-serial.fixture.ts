// Runs in the page, before the playground: a `navigator.serial` whose one port leads to a simulator.
import { createSimulator } from '@rxfid/simulator';
import { simulatedSerial } from '@rxfid/simulator/web';

const simulator = createSimulator({ scene: { tags: [{ epc: '3034257BF7194E4000003039', rssi: 25 }] } });
const serial = simulatedSerial(simulator);
Object.defineProperty(navigator, 'serial', { value: serial });
Object.assign(globalThis, { standIn: { simulator, serial } });
