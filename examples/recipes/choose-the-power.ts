// Finds the least power that reads one product's tags and no others, and sets it. Arguments: [port]
import { connect } from 'rxfid';
import { tune } from 'rxfid/diagnostics';
import { createSimulator } from 'rxfid/simulator';
import { serial } from 'rxfid/transport/node';

// With no port, a simulated shelf stands in, with six wanted tags and a stray behind the wall.
const scene = {
  crowds: [{ count: 6, epc: '3054257BF7194E4000000001', rssi: 12 }],
  tags: [{ epc: 'CCCC0003', rssi: 6 }],
};
const port = process.argv[2];
const reader = await connect(port ? serial(port) : createSimulator({ scene }));

try {
  const { steps, best } = await tune(reader, {
    wanted: [{ gtin: '80614141123458', quantity: 6 }],
    attenuations: [10, 14, 19],
    airProtocols: ['normal'],
  });
  for (const { settings, missing, strays } of steps) {
    console.log(`Attenuation ${settings.attenuation}: ${missing} missing, ${strays} stray`);
  }
  if (best?.missing === 0 && best.strays === 0) {
    await reader.configure(best.settings);
    console.log(`Set attenuation ${best.settings.attenuation}`);
  }
} finally {
  await reader.close();
}
