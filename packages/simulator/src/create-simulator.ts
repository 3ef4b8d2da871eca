import * as t from 'io-ts';
import { between, check, flag, objectOf, rule, seed, wholeBetween } from './checks.js';
import { Field } from './field/field.js';
import { Roster } from './field/roster.js';
import type { Device } from './firmware/device.js';
import type { Firmware } from './firmware/firmware.js';
import { armedDescriptors, defaultSettings } from './firmware/settings.js';
import { faultControls } from './link/fault-controls.js';
import { FaultPlan } from './link/fault-plan.js';
import { faultRatesCodec } from './link/faults.js';
import { Link } from './link/link.js';
import { quirksCodec, withDefaultQuirks } from './quirks.js';
import { Random, STREAM } from './random.js';
import { checkScene } from './scene/check-scene.js';
import { everyTag } from './scene/crowd.js';
import { scenes } from './scene/shipped.js';
import type { Simulator, SimulatorOptions } from './simulator.js';
import { realTime } from './time/scheduler.js';

const optionsCodec = objectOf<SimulatorOptions>({
  // The scene has its own check, with its own error codes.
  scene: rule('a scene', () => true),
  scheduler: rule(
    'an object with now() and schedule()',
    (value) =>
      t.UnknownRecord.is(value) && typeof value.now === 'function' && typeof value.schedule === 'function',
  ),
  paced: flag,
  exchangeDelayMs: between(0, 1000),
  wordWriteMs: between(0, 1000),
  quirks: quirksCodec,
  seed,
  faults: faultRatesCodec,
});

/**
 * Makes a simulated reader, idle and at its defaults. Throws `invalid-scene` or `invalid-option`, naming the cause.
 *
 * @example
 * ```ts
 * import { createSimulator } from '@rxfid/simulator';
 *
 * const simulator = createSimulator({ scene: { tags: [{ epc: '3074257BF7194E4000001A85' }] } });
 * console.log(simulator.run('T31'));
 * ```
 */
export function createSimulator(options: SimulatorOptions = {}): Simulator {
  const {
    scheduler = realTime,
    paced = false,
    exchangeDelayMs = 0,
    wordWriteMs = 0,
    faults = {},
  } = check(optionsCodec, options, 'options');
  const scene = checkScene(options.scene ?? scenes.desk);
  const quirks = withDefaultQuirks(options.quirks);
  const random = (stream: number): Random => new Random(options.seed ?? scene.seed ?? 1, stream);

  const field = new Field(scene);
  for (const tag of everyTag(scene, random(STREAM.scene))) field.add(tag);
  const device: Device = {
    quirks,
    wordWriteMs,
    field,
    random: random(STREAM.radio),
    inputs: [false, false],
    settings: defaultSettings(quirks),
    macro: [],
    nowMs: 0,
    bootedAtMs: 0,
  };
  const plan = new FaultPlan(faults, random(STREAM.link));
  const link = new Link(device, plan, scheduler, { paced, exchangeDelayMs });
  const roster = new Roster(field, () => link.catchUp());
  const { firmware } = link;

  function current<Value>(look: () => Value): Value {
    link.catchUp();
    return look();
  }

  return {
    name: 'sim',
    open: (receiver, signal) =>
      new Promise((resolve) => {
        signal?.throwIfAborted();
        resolve(link.open(receiver));
      }),
    quirks,
    faults: faultControls(link, plan),
    get connected() {
      return link.connected;
    },
    get radioOn() {
      return current(() => firmware.radioOn);
    },
    get settings() {
      return current(() => structuredClone(device.settings));
    },
    get armed() {
      return current(() => armedDescriptors(device.settings));
    },
    get macro() {
      return current(() => [...device.macro]);
    },
    get commands() {
      return current(() => [...link.commands]);
    },
    get readsSent() {
      return link.readsSent;
    },
    get tags() {
      return roster.all();
    },
    tag: (epc) => roster.find(epc),
    addTag: (tag) => roster.add(tag),
    removeTag: (tag) => roster.remove(tag),
    setInput: (pin, high) =>
      link.act(() => firmware.setInput(check(wholeBetween(0, 1), pin, 'pin'), check(flag, high, 'high'))),
    powerCycle: () =>
      link.act(() => {
        link.powerCycle();
        // With nobody to watch it boot, a test wants the result at once.
        if (!link.connected) firmware.finishNow({ countedRuns: false });
      }),
    run: (...commands) =>
      link.act(() => commands.map((command) => typeAside(firmware, `${command}\r`, true)).join('')),
    type: (text) => link.act(() => typeAside(firmware, text, false)),
  };
}

/** Types on a console of its own, so that no host sees it and no fault touches it. */
function typeAside(firmware: Firmware, text: string, stopFirst: boolean): string {
  const hostPort = firmware.port;
  let printed = '';
  firmware.port = {
    send: (output) => (printed += output),
    blockedUntilMs: () => undefined,
    commandReceived: () => 0,
  };
  firmware.finishNow({ countedRuns: true });
  while (stopFirst && firmware.radioOn) {
    firmware.stopInventory();
    firmware.finishNow({ countedRuns: true });
  }
  for (const character of text) {
    firmware.receive(character);
    firmware.finishNow({ countedRuns: true });
  }
  firmware.port = hostPort;
  return printed;
}
