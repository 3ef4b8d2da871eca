import { commands, type AirProtocol, type Command } from '@rxfid/codec';
import { LOCK_AREAS } from '@rxfid/codec/internal';
import { setKill, setLock } from '../../calls/descriptors.js';
import { unwrap } from '../../error.js';
import type { CommandSender } from '../../state/command-sender.js';
import { disarm, switchOff } from '../../state/disarm.js';
import { applyUserSettings, withRetries } from '../../state/recover.js';
import { setResetSentinel } from '../../state/reset-sentinel.js';
import type { SelectionMethod } from '../results.js';
import { ifSupportedWithRetries } from './inventory-settings.js';
import { masksFor, SELECTION_METHODS } from './masks.js';
import { READ_DESCRIPTORS, type Change, type Pass } from './pass.js';
import { switchTriggersOff, type SavedSettings } from './saved-settings.js';
import { NO_PASSWORD } from './words.js';

/** Brings the reader's settings to what the next pass needs, sending only those that differ from the last. */
export class PassSettings {
  /** The last command for each setting. */
  private readonly inForce = new Map<string, string>();
  /** The descriptors that may be armed, such as `XW0` and `KL`. Each is listed before the command that arms it is sent. */
  private readonly armed = new Set<string>();
  private ownAirProtocol: AirProtocol | undefined;

  constructor(private readonly saved: SavedSettings) {}

  /** Starts from nothing, as after a reset. */
  async setUp(sender: CommandSender): Promise<void> {
    this.inForce.clear();
    await withRetries(() => setResetSentinel(sender, 'tag-call'));
    await switchTriggersOff(sender);
    if (sender.device.readerState.mayHaveReset) await withRetries(() => applyUserSettings(sender));
    // The values of the select type are not documented. Those of a reset are the ones under which masks work.
    await this.put(sender, 'defaults', commands.resetInventory, undefined);
    if (this.saved.reportsAntennas) await this.put(sender, 'reporting', commands.setAntennaReporting, false);
    await this.disarmAll(sender);
  }

  /** Whatever the change does not need is switched off first, and whatever it needs is armed last. */
  async apply(
    sender: CommandSender,
    pass: Pass & { readonly method: SelectionMethod; readonly antenna: number | undefined },
    change: Change = {},
  ): Promise<void> {
    const { identity, orTid, method, q, session = 0, command } = pass;
    await this.disarm(sender, descriptorsOf(change));
    await this.chooseAntenna(sender, this.saved.chooseAntenna(pass.antenna));
    await this.chooseAirProtocol(sender, pass.isQuick ?? false);
    await this.put(sender, 'session', commands.session, session);
    await this.put(sender, 'target', commands.target, SELECTION_METHODS[method].inventoryTarget);
    for (const [index, mask] of masksFor(method, identity, orTid).entries())
      await this.put(sender, `M${index}`, commands.setMask, { index, mask });
    await this.put(sender, 'q', commands.q, q);
    if (!command.startsWith('T6')) return;
    await this.setReads(sender, pass);
    await this.arm(sender, change);
  }

  /** Gives the reader lock bits or a kill password, switched off. Those commands are assumed, so their echo is checked. */
  async load(sender: CommandSender, { lock, killPassword }: Change): Promise<void> {
    if (lock) {
      const load = (): Promise<void> => setLock(sender, { active: false, areas: lock });
      await this.once('lock bits', LOCK_AREAS.map((area) => lock[area]).join(), () =>
        this.whileOff('KL', load),
      );
    }
    if (killPassword === undefined) return;
    this.saved.forgetKillPasswordLater();
    const load = (): Promise<void> => setKill(sender, { active: false, password: killPassword });
    await this.once('kill password', killPassword, () => this.whileOff('KK', load));
  }

  /** Switches off the descriptors that were armed, and sees that each is off. */
  async disarm(sender: CommandSender, except: readonly string[] = []): Promise<void> {
    for (const descriptor of this.armed) {
      if (except.includes(descriptor)) continue;
      await withRetries(() =>
        this.whileOff(descriptor, () =>
          descriptor === 'KK'
            ? sender.call(commands.setKillDescriptor, { active: false })
            : switchOff(sender, descriptor),
        ),
      );
    }
  }

  /** Switches off every descriptor that changes tags, since a damaged command may have armed any. */
  async disarmAll(sender: CommandSender): Promise<void> {
    for (const descriptor of this.armed) this.inForce.delete(descriptor);
    await withRetries(() => disarm(sender));
    this.armed.clear();
  }

  private async setReads(sender: CommandSender, { reads = [], password = NO_PASSWORD }: Pass): Promise<void> {
    for (const index of [0, 1, 2, 3]) {
      const descriptor = reads[index - (READ_DESCRIPTORS - reads.length)];
      if (descriptor) await this.put(sender, `XR${index}`, commands.setReadDescriptor, { index, descriptor });
      else await this.put(sender, `XR${index}`, commands.switchReadDescriptor, { index, active: false });
    }
    if (password === NO_PASSWORD) await this.put(sender, 'KA', commands.resetAccessPassword, undefined);
    else await this.put(sender, 'KA', commands.setAccessPassword, password);
  }

  private async arm(sender: CommandSender, change: Change): Promise<void> {
    await this.load(sender, change);
    for (const descriptor of descriptorsOf(change)) this.armed.add(descriptor);
    for (const [index, descriptor] of (change.writes ?? []).entries())
      await this.put(sender, `XW${index}`, commands.setWriteDescriptor, { index, descriptor });
    if (change.lock) await this.put(sender, 'KL', commands.setLockDescriptor, { active: true });
    if (change.killPassword) await this.put(sender, 'KK', commands.setKillDescriptor, { active: true });
  }

  private async chooseAntenna(sender: CommandSender, antenna: number | undefined): Promise<void> {
    if (antenna === undefined) return;
    await this.once('antenna', String(antenna), async () => {
      // That choosing an antenna stops the multiplexer is only assumed. A sequence of one is documented.
      const sequence = { mode: 'sequence', antennas: [antenna], passes: 1 } as const;
      await ifSupportedWithRetries(() => sender.call(commands.setMultiplexer, sequence));
      await sender.call(commands.setAntenna, antenna);
    });
  }

  private async chooseAirProtocol(sender: CommandSender, isQuick: boolean): Promise<void> {
    if (isQuick) this.ownAirProtocol ??= await this.saved.saveAirProtocol(sender);
    const own = this.ownAirProtocol;
    if (own && isSlowerThanNormal(own))
      await this.put(sender, 'P', commands.airProtocol, isQuick ? 'normal' : own);
  }

  /** Runs work that leaves a descriptor switched off. */
  private async whileOff(descriptor: string, work: () => Promise<unknown>): Promise<void> {
    this.inForce.delete(descriptor);
    await work();
    this.armed.delete(descriptor);
  }

  private put<Params>(
    sender: CommandSender,
    setting: string,
    command: Command<Params, unknown>,
    params: Params,
  ): Promise<void> {
    const request = unwrap(command.request(params));
    return this.once(setting, request.text, () => sender.send(request));
  }

  private async once(setting: string, value: string, send: () => Promise<unknown>): Promise<void> {
    if (this.inForce.get(setting) === value) return;
    this.inForce.delete(setting);
    await withRetries(send);
    this.inForce.set(setting, value);
  }
}

function descriptorsOf({ writes = [], lock, killPassword }: Change): string[] {
  return [
    ...writes.map((_, index) => `XW${index}`),
    ...(lock ? ['KL'] : []),
    ...(killPassword ? ['KK'] : []),
  ];
}

/** The `normal` preset has four cycles a bit at 256 kHz. */
function isSlowerThanNormal({ modulation, linkFrequencyKhz }: AirProtocol): boolean {
  const cyclesPerBit = { FM0: 1, M2: 2, M4: 4, M8: 8 }[modulation];
  return linkFrequencyKhz / cyclesPerBit < 256 / 4;
}
