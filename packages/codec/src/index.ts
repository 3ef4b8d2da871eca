/**
 * The Thinkify Reader Protocol as pure functions: commands to text, and bytes to frames and reads.
 *
 * @module @rxfid/codec
 */
export type { AccessRows, KillDescriptor, LockDescriptor } from './commands/access.js';
export type { AirProtocol, AirProtocolPreset } from './commands/air-protocol.js';
export type {
  AntennaRows,
  AntennaState,
  Multiplexer,
  NumberedMultiplexer,
  SequenceMultiplexer,
  TimedMultiplexer,
} from './commands/antennas.js';
export type { Command, Evidence, Request } from './commands/command.js';
export type { GpioRows, OutputLevel, Trigger } from './commands/gpio.js';
export type { Mask, MaskAction, MaskRows, MaskSlot } from './commands/masks.js';
export type { Setting } from './commands/setting.js';
export type { SettingRows, Settings } from './commands/settings.js';
export type { FixedInventory, RegisterValue, Report, SystemRows } from './commands/system.js';
export { commands, type CommandTable } from './commands/table.js';
export type {
  DescriptorSlot,
  DescriptorState,
  DescriptorSwitch,
  ReadDescriptor,
  WriteDescriptor,
  XdataRows,
} from './commands/xdata.js';
export type { CodecError, CodecErrorCode, Result } from './error.js';
export { createDecoder, type Decoder } from './frames/decoder.js';
export type * from './frames/frame.js';
export type { Bank } from './gen2/banks.js';
export type { LockArea, LockAreas, LockState } from './gen2/lock.js';
export { rssi } from './gen2/rssi.js';
export { parseTid, type Tid } from './gen2/tid.js';
export type { Guard } from './guards/index.js';
export { createAssembler, type Assembler, type AssemblerOptions } from './inventory/assembler.js';
export { inventoryEventCodec, tagReadCodec } from './inventory/event-codecs.js';
export type * from './inventory/events.js';
export type * from './inventory/tag-read.js';
export { formatProfile, parseProfile, type Profile } from './profile/profile.js';
