import { Command, type Option } from 'commander';
import { choice } from './arguments.js';
import { hidePasswords } from './hide-passwords.js';
import { tell } from './print.js';
import { widthOf, wrapHelp } from './wrap.js';

/** What each command must be given. One flag of each inner list is enough. */
const requiredFlags = new WeakMap<Command, (readonly string[])[]>();

/** Makes a command need one of these flags. It is named along with every other flag that is missing. */
export function requireOneOf(command: Command, ...flags: string[]): Command {
  requiredFlags.set(command, [...(requiredFlags.get(command) ?? []), flags]);
  return command;
}

/**
 * A commander command with the manners that all of rxfid's share: choices in any case, all missing flags named at once,
 * help and errors wrapped at words, and no password in an error.
 */
export class RxfidCommand extends Command {
  constructor(name?: string) {
    super(name);
    this.exitOverride()
      .showHelpAfterError('Add --help for usage.')
      .configureHelp({ minWidthToWrap: 24, subcommandTerm: (command) => command.name() })
      .configureOutput({
        writeOut: (text) => process.stdout.write(wrapHelp(text, widthOf(process.stdout))),
        writeErr: (text) => process.stderr.write(wrapHelp(text, widthOf(process.stderr))),
        outputError: (text) => hidePasswords(text.trimEnd()).split('\n').forEach(tell),
      })
      .hook('preAction', () => this.checkRequiredFlags());
  }

  override createCommand(name?: string): Command {
    return new RxfidCommand(name);
  }

  override addOption(option: Option): this {
    if (option.argChoices && !option.variadic) option.argParser(choice(option.argChoices));
    if (option.mandatory && option.long) {
      requireOneOf(this, option.long);
      option.makeOptionMandatory(false);
    }
    // Commander takes whatever follows a flag as its value, even another flag, and would then quote that flag's password.
    if (option.required) {
      this.on(`option:${option.name()}`, (value: string) => {
        const isFlag = /^--[\w-]+=/.test(value) || this.options.some(({ long }) => long === value);
        if (isFlag) this.error(`error: option '${option.flags}' argument missing`);
      });
    }
    return super.addOption(option);
  }

  private checkRequiredFlags(): void {
    const isGiven = (flag: string): boolean =>
      this.options.some(
        (option) => option.long === flag && this.getOptionValue(option.attributeName()) !== undefined,
      );
    const missing = (requiredFlags.get(this) ?? []).filter((flags) => !flags.some(isGiven));
    if (missing.length === 0) return;
    const names = missing.map((flags) => new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(flags));
    this.error(`error: ${this.name()} needs ${names.join('; and ')}.`);
  }
}
