import type { Guard } from '@rxfid/codec';
import { Option } from 'commander';
import { choice, listOf } from '../arguments.js';

export function allowOption(guards: readonly Guard[], description: string): Option {
  return new Option('--allow <guard>', description).argParser(listOf(choice(guards)));
}
