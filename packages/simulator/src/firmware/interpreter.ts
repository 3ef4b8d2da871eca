import { execute } from '../commands/execute.js';
import { unknownCommand, type Action, type Reply } from '../commands/reply.js';
import { FIRMWARE_VERSION } from '../commands/system.js';
import { Inventory } from '../inventory/inventory.js';
import type { Activity, Device } from './device.js';
import { defaultSettings } from './settings.js';
import type { Firing } from './triggers.js';

export const MAX_LINE_LENGTH = 256;
const MAX_MACRO_LINES = 256;
const REPLY_MS = 1;
const BOOT_MS = 50;
const PROMPT = '\r\nREADY>';

const BANNER = `\r\nTR100 SIMULATOR\r\nFIRMWARE=${FIRMWARE_VERSION}\r\nSELF TEST PASSED\r\n`;
const BANNERS = { none: '', 'no-prompt': '', text: BANNER, garbled: `\x00\xff\xf8\x1b\x80>${BANNER}` };

/** Carries out whole commands, each as an activity that ends with its prompt. */
export class Interpreter {
  /** The run that has the radio on. */
  inventory: Inventory | undefined;
  mode: 'commands' | 'recording-macro' | 'bootloader' = 'commands';

  constructor(
    private readonly device: Device,
    private readonly send: (text: string) => void,
  ) {}

  /** `lateMs` holds the reply back. The command itself takes effect at once. */
  *command(line: string, lateMs: number): Activity {
    if (this.mode === 'recording-macro') return yield* this.record(line, lateMs);
    yield* this.perform(this.execute(line), lateMs, true);
    this.prompt();
  }

  *powerUp(): Activity {
    this.inventory = undefined;
    this.mode = 'commands';
    yield* this.boot(0);
    if (this.device.quirks.banner !== 'no-prompt') this.prompt();
  }

  /** `byHost` says, once the run is over, whether a character stopped it. That always earns a prompt. */
  *triggered({ mode }: Firing, byHost: () => boolean): Activity {
    yield* this.runInventory(mode, Infinity, 0);
    if (byHost() || this.device.quirks.triggerPrompt === 'prompt') this.prompt();
  }

  /** What power-up left in the port's buffer for the first host to find. */
  greet(): void {
    const banner = BANNERS[this.device.quirks.banner];
    if (banner !== '') this.send(banner + PROMPT);
  }

  private execute(line: string): Reply | Action {
    if (line.length > MAX_LINE_LENGTH) return unknownCommand(this.device);
    return execute(line.toUpperCase(), this.device);
  }

  private *perform(outcome: Reply | Action, lateMs: number, printsReply: boolean): Activity {
    if (!('action' in outcome)) {
      yield REPLY_MS + lateMs;
      if (printsReply) this.print(outcome);
      return;
    }
    switch (outcome.action) {
      case 'inventory':
        return yield* this.runInventory(outcome.mode, outcome.passes, lateMs);
      case 'reset':
        return yield* this.boot(lateMs);
      case 'bootloader':
        this.mode = 'bootloader';
        return;
      case 'record-macro':
        this.mode = 'recording-macro';
        if (this.promptsNow()) yield REPLY_MS + lateMs;
        return;
      case 'play-macro':
        yield REPLY_MS + lateMs;
        return yield* this.playMacro();
    }
  }

  private *runInventory(mode: number, passes: number, lateMs: number): Activity {
    const inventory = new Inventory(mode, passes, this.device, (line) => this.print([line]));
    this.inventory = inventory;
    yield REPLY_MS + lateMs;
    yield* inventory.run();
    this.inventory = undefined;
    yield REPLY_MS;
    this.print([inventory.stopLine()]);
  }

  private *boot(lateMs: number): Activity {
    const { device } = this;
    device.settings = defaultSettings(device.quirks);
    device.bootedAtMs = device.nowMs;
    yield BOOT_MS + lateMs;
    this.send(BANNERS[device.quirks.banner]);
    yield* this.playMacro();
  }

  private *playMacro(): Activity {
    // These would make the macro rewrite itself, or play for ever.
    const playable = this.device.macro.filter((line) => !/^(NM|BRS|BOOTLOADER)/i.test(line));
    for (const line of playable) {
      yield* this.perform(this.execute(line), 0, this.device.quirks.macroReplies === 'printed');
    }
  }

  private *record(line: string, lateMs: number): Activity {
    const { macro } = this.device;
    const isFull = macro.length >= MAX_MACRO_LINES;
    const isEnd = line.toUpperCase() === 'END';
    if (isEnd) this.mode = 'commands';
    else if (line !== '' && !isFull) macro.push(line);
    // A reader that gives no prompt between lines must be ready for the next at once.
    if (!this.promptsNow()) return;
    yield REPLY_MS + lateMs;
    if (isFull && !isEnd) this.print(['ERROR MACRO FULL']);
    this.prompt();
  }

  private promptsNow(): boolean {
    return (
      this.mode === 'commands' ||
      (this.mode === 'recording-macro' && this.device.quirks.macroPrompt === 'each-line')
    );
  }

  private prompt(): void {
    if (this.promptsNow()) this.send(PROMPT);
  }

  private print(lines: Reply): void {
    for (const line of lines) this.send(`${line}\r\n`);
  }
}
