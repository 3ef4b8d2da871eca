const MASK = { bank: 'epc', bitAddress: 32, data: 'bbaa' };
const OFF = { active: false, bank: 'epc', wordAddress: 2, words: 1 };

/**
 * For each row of the command table: its parameters, the text that the manual gives for them, and what a simulated reader
 * then has in its settings or answers. `call` is the same thing as a typed call on a reader.
 */
export const ROWS = {
  adaptiveInventory: [{ text: 'T', streams: true, call: (r) => ran(r, { mode: 'T', rounds: 1 }) }],
  inventory: [
    { params: { mode: 6, rounds: 9 }, text: 'T69', call: (r) => ran(r, { mode: 'T6', rounds: 9 }) },
    { params: { mode: 6, rounds: 10 }, text: 'T6A' },
    { params: { mode: 1 }, text: 'T1', streams: true, call: (r) => ran(r, { mode: 'T1', durationMs: 50 }) },
  ],
  reportInventory: [report('I', 'inventory', { Q: '3' })],
  reportRadio: [report('R', 'radio', { ATTENUATION: '8' })],
  reportAmplifier: [report('A', 'amplifier', { GAIN: '0' })],
  reportFilter: [report('F', 'filter', { LOWPASS: '6' })],
  reportRegisters: [report('C', 'registers', { REG14: '000000' })],
  reportShadowRegisters: [report('CS', 'shadowRegisters', { REG18: '00' })],
  resetInventory: [reset('ID', 'inventory', 'IQ5', { q: 3 })],
  resetAirProtocol: [reset('PR', 'airProtocol', 'P112', { airProtocol: '231' })],
  resetRegisters: [reset('CR', 'registers', 'C0155', { registers: { 1: 0 } })],
  setRegister: [
    register(0x18, 0x5a, 'C185A'),
    register(0x14, 0x12ab, 'C140012AB'),
    register(0x01, 0x02, 'C0102'),
  ],
  frequency: [
    { text: 'RF', before: ['RF915250'], answer: '915250', call: (r) => r.getFrequency() },
    {
      params: '915250',
      text: 'RF915250',
      guard: 'frequency',
      settings: { frequencyKhz: 915_250 },
      call: (r, o) => r.setFrequency('915250', o),
    },
  ],
  version: [{ text: 'V', answer: '2.2.3', call: (r) => r.version() }],
  setLeds: [
    { params: 10, text: 'SLMA', settings: { leds: 10 }, call: (r) => r.setLeds(10) },
    {
      params: 'auto',
      text: 'SLA',
      before: ['SLM3'],
      settings: { leds: 'auto' },
      call: (r) => r.setLeds('auto'),
    },
  ],
  reset: [{ text: 'BRS', before: ['IQ5'], settings: { q: 3 }, call: (r) => r.reset() }],
  bootloader: [
    { text: 'BOOTLOADER', guard: 'bootloader', silent: true, call: (r, o) => r.enterBootloader(o) },
  ],
  writeMacro: [{ text: 'NMW', before: macro('IQ5'), macro: [], call: (r) => r.writeMacro([]) }],
  appendMacro: [
    { text: 'NMA', before: macro('IQ5'), macro: ['IQ5'], call: (r) => r.writeMacro([], { append: true }) },
  ],
  clearMacro: [{ text: 'NMC', before: macro('IQ5'), macro: [], call: (r) => r.clearMacro() }],
  playMacro: [{ text: 'NMP', before: macro('IQ5'), settings: { q: 5 }, call: (r) => r.playMacro() }],

  q: setting('q', 'IQ', [8, '8', { q: 8 }]),
  session: setting('session', 'IS', [2, '2', { session: 2 }]),
  target: setting('target', 'IT', ['B', '1', { target: 1 }]),
  pauseMs: setting('pauseMs', 'IP', [250, '250', { pauseMs: 250 }]),
  loopFields: setting('loopFields', 'IX', [true, '1', { loopFields: 1 }]),
  selectLoops: setting('selectLoops', 'IW', [2, '2', { selectLoops: 2 }]),
  outerLoops: setting(
    'outerLoops',
    'IO',
    [9, '9', { outerLoops: 9 }],
    ['forever', 'FF', { outerLoops: 255 }],
  ),
  innerLoops: setting('innerLoops', 'II', [5, '5', { innerLoops: 5 }]),
  selectType: setting('selectType', 'IL', [1, '1', { selectType: 1 }]),
  attenuation: [
    ...setting('attenuation', 'RA', [19, '19', { attenuation: 19 }]),
    {
      params: 7,
      text: 'RA7',
      guard: 'attenuation',
      settings: { attenuation: 7 },
      call: (r, o) => r.configure({ innerLoops: 20, attenuation: 7 }, o),
    },
  ],
  airProtocol: setting(
    'airProtocol',
    'P',
    [{ tariUs: 6.25, modulation: 'FM0', linkFrequencyKhz: 640 }, '004', { airProtocol: '004' }],
    ['normal', '222', { airProtocol: '222' }],
    ['dense', '231', { airProtocol: '231' }],
    ['fast', '112', { airProtocol: '112' }],
  ),
  mixerAttenuation: setting('mixerAttenuation', 'AA', [true, '1', { mixerAttenuation: 1 }]),
  mixerAmplification: setting('mixerAmplification', 'AM', [true, '1', { mixerAmplification: 1 }]),
  gainDb: setting(
    'gainDb',
    'AG',
    [-6, '2', { gain: 2 }],
    [-9, '1', { gain: 1 }],
    [-3, '3', { gain: 3 }],
    [3, '4', { gain: 4 }],
    [9, '6', { gain: 6 }],
  ),
  hysteresisDb: setting('hysteresisDb', 'AH', [12, '4', { hysteresis: 4 }]),
  lowPass: setting('lowPass', 'FL', [7, '7', { lowPass: 7 }]),
  highPass: setting('highPass', 'FH', [0, '0', { highPass: 0 }]),
  filterBypass: setting(
    'filterBypass',
    'FB',
    ['160kHz', '2', { filterBypass: 2 }],
    ['40kHz', '1', { filterBypass: 1 }],
  ),
  acSpeedUp: setting('acSpeedUp', 'FS', [true, '1', { acSpeedUp: 1 }]),

  getMasks: [{ text: 'M', answer: [{ active: true }, { active: false }, {}, {}] }],
  getMask: [
    {
      params: 1,
      text: 'M1',
      before: ['M110530C8148ABC0'],
      answer: { bank: 'user', bitAddress: 200, bits: 12, data: 'ABC0', action: 'remove' },
      call: (r) => r.getMask(1),
    },
  ],
  setMask: [
    {
      params: { index: 0, mask: MASK },
      text: 'M010011020BBAA',
      settings: { masks: { 0: { bank: 1, bitAddress: 32, bitLength: 16, data: 'BBAA' } } },
      call: (r) => r.setMask(0, MASK),
    },
    {
      params: { index: 3, mask: { bank: 'tid', bitAddress: 128, data: 'FFFF', bits: 9, target: 'selected' } },
      text: 'M31102098100FF80',
      settings: { masks: { 3: { target: 1, bank: 2, bitAddress: 128, bitLength: 9 } } },
    },
  ],
  resetMasks: [reset('MR', 'masks', 'M010011020BBAA', { masks: { 0: { bitLength: 0 } } })],

  getReadDescriptors: [{ text: 'XR', answer: [OFF, OFF, OFF, OFF] }],
  getReadDescriptor: [{ params: 2, text: 'XR2', answer: OFF, call: (r) => r.getReadDescriptor(2) }],
  switchReadDescriptor: [
    {
      params: { index: 1, active: true },
      text: 'XR11',
      settings: { readDescriptors: { 1: { active: true } } },
      call: (r) => r.setReadDescriptor(1, true),
    },
  ],
  setReadDescriptor: [
    {
      params: { index: 3, descriptor: { bank: 'user', wordAddress: 16_384, words: 8 } },
      text: 'XR3138818000',
      settings: { readDescriptors: { 3: { active: true, bank: 3, wordAddress: 16_384, words: 8 } } },
      call: (r) => r.setReadDescriptor(3, { bank: 'user', wordAddress: 16_384, words: 8 }),
    },
  ],
  resetReadDescriptors: [
    reset('XRR', 'readDescriptors', 'XR01', { readDescriptors: { 0: { active: false } } }),
  ],
  getWriteDescriptors: [{ text: 'XW', answer: [OFF, OFF, OFF, OFF] }],
  getWriteDescriptor: [{ params: 0, text: 'XW0', answer: OFF, call: (r) => r.getWriteDescriptor(0) }],
  switchWriteDescriptor: [
    {
      params: { index: 2, active: true },
      text: 'XW21',
      guard: 'arm',
      armed: ['XW2'],
      call: (r, o) => r.setWriteDescriptor(2, true, o),
    },
  ],
  setWriteDescriptor: [
    write({}, 'XW111102BEEF', { guard: 'arm', armed: ['XW1'] }),
    write({ active: false, updatePc: true }, 'XW121102BEEF', { armed: [] }),
    write({ blockWrite: true, increment: true }, 'XW1D1102BEEF', { guard: 'arm', armed: ['XW1'] }),
  ],
  resetWriteDescriptors: [
    reset('XWR', 'writeDescriptors', 'XW01', { writeDescriptors: { 0: { active: false } } }),
  ],

  getAccessPassword: [
    { text: 'KA', before: ['KA0000BEEF'], answer: '0000BEEF', call: (r) => r.getAccessPassword() },
  ],
  setAccessPassword: [
    {
      params: '0000beef',
      text: 'KA0000BEEF',
      settings: { accessPassword: '0000BEEF' },
      call: (r) => r.setAccessPassword('0000beef'),
    },
  ],
  resetAccessPassword: [reset('KAR', 'accessPassword', 'KA0000BEEF', { accessPassword: '00000000' })],
  getLockDescriptor: [
    {
      text: 'KL',
      before: ['KL0A0280'],
      answer: { active: false, areas: { killPassword: 'locked', accessPassword: 'locked' } },
      call: (r) => r.getLockDescriptor(),
    },
  ],
  setLockDescriptor: [
    security('setLockDescriptor', { active: true }, 'KL1', { guard: 'arm', armed: ['KL'] }),
    security(
      'setLockDescriptor',
      { active: false, areas: { killPassword: 'locked', accessPassword: 'locked' } },
      'KL0A0280',
      {
        settings: { lock: { active: false, data: 'A0280' } },
      },
    ),
  ],
  getKillDescriptor: [{ text: 'KK', answer: { active: false }, call: (r) => r.getKillDescriptor() }],
  setKillDescriptor: [
    security('setKillDescriptor', { active: true }, 'KK1', { guard: 'arm', armed: ['KK'] }),
    security('setKillDescriptor', { active: false, password: '0000BEEF' }, 'KK00000BEEF', {
      settings: { kill: { active: false, data: '0000BEEF' } },
    }),
  ],

  getAntenna: [{ text: 'RP', before: ['RP3'], answer: { antenna: 3 }, call: (r) => r.snapshot() }],
  setAntenna: [configured('antenna', 2, 'RP2', { antenna: 2 })],
  setAntennaReporting: [
    configured('antennaReporting', true, 'RPE', { antennaNumbers: true }),
    { ...configured('antennaReporting', false, 'RPD', { antennaNumbers: false }), before: ['RPE'] },
  ],
  getAntennaCount: [{ text: 'RMM', answer: 4, call: (r) => r.snapshot() }],
  setAntennaCount: [configured('antennaCount', 2, 'RMM2', { muxMaxAntenna: 2 })],
  getMultiplexerMode: [{ text: 'RM', before: ['RM2'], answer: 2, call: (r) => r.snapshot() }],
  resumeMultiplexer: [
    {
      params: 'timed',
      text: 'RM4',
      before: ['RM40A1'],
      answer: { dwellMs: 125, preempt: true },
      call: (r) => r.snapshot(),
    },
    { params: 'sequence', text: 'RM5', before: ['RM501102'], answer: { antennas: [2, 3], passes: 3 } },
  ],
  setMultiplexer: [
    configured('multiplexer', { mode: 1 }, 'RM1', { muxMode: 1 }),
    configured('multiplexer', { mode: 'timed', dwellMs: 185 }, 'RM4100', { muxMode: 4, muxDwell: 16 }),
    configured('multiplexer', { mode: 'sequence', antennas: [4, 1], passes: 3 }, 'RM510012', {
      muxAntennas: '1001',
      muxCount: 2,
    }),
  ],

  getInputs: [{ text: 'G', answer: [false, false], call: (r) => r.getInputs() }],
  setOutput: [
    {
      params: { pin: 1, high: true },
      text: 'G11',
      settings: { outputs: [false, true] },
      call: (r) => r.setOutput(1, true),
    },
  ],
  armTrigger: [
    trigger({ pin: 0, on: 'falling', durationMs: 2000 }, 'GT011314', { 0: { type: 1, durationMs: 2000 } }),
    trigger({ pin: 1, on: 'high' }, 'GT1123', { 1: { type: 2 } }),
  ],
  disarmTrigger: [
    {
      params: 1,
      text: 'GT10',
      before: ['GT1123'],
      settings: { triggers: { 1: { active: false } } },
      call: (r) => ran(r, { trigger: { pin: 1, on: 'high' }, durationMs: 50 }),
    },
  ],
};

/** Resolves when a run with these options has ended. */
export function ran(reader, options) {
  return new Promise((complete, error) => reader.run(options).events.subscribe({ complete, error }));
}

function macro(line) {
  return ['NMW', line, 'END'];
}

function report(text, name, answer) {
  return { text, answer, call: (reader) => reader.report(name) };
}

function reset(text, name, change, settings) {
  return { text, before: [change], settings, call: (reader) => reader.restoreDefaults(name) };
}

function register(address, value, text) {
  const call = (reader, options) => reader.setRegister(address, value, options);
  return {
    params: { address, value },
    text,
    guard: 'registers',
    settings: { registers: { [address]: value } },
    call,
  };
}

function configured(name, params, text, settings) {
  return { params, text, settings, call: (reader) => reader.configure({ [name]: params }) };
}

/** Each value is set, and the first is also asked for. */
function setting(name, prefix, ...values) {
  const [[answer, digits]] = values;
  return [
    { text: prefix, before: [prefix + digits], answer, call: (reader) => reader.get(name) },
    ...values.map(([value, code, settings]) => configured(name, value, prefix + code, settings)),
  ];
}

function write(flags, text, outcome) {
  const descriptor = { bank: 'epc', wordAddress: 2, data: 'beef', ...flags };
  const call = (reader, options) => reader.setWriteDescriptor(1, descriptor, options);
  return { params: { index: 1, descriptor }, text, call, ...outcome };
}

function security(method, params, text, outcome) {
  return { params, text, call: (reader, options) => reader[method](params, options), ...outcome };
}

function trigger(params, text, triggers) {
  return {
    params,
    text,
    settings: { triggers },
    call: (reader) => ran(reader, { trigger: params, durationMs: 50 }),
  };
}
