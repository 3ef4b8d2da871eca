export const data = (hex: string) => ({ ok: true, data: hex }) as const;
export const silent = { ok: false, reason: 'no-response', message: 'no response' } as const;
export const locked = { ok: false, reason: 'tag-error', code: 4, message: 'memory locked' } as const;
