export const GAP_REASONS = ['command', 'backpressure', 'probe', 'setup', 'reset', 'disconnected'] as const;

export const STOP_REASONS = ['finished', 'stopped', 'cut'] as const;
