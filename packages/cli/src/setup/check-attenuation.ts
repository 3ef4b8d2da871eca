import { guardOf, riskOf, type Guard } from '@rxfid/codec/guards';
import { UsageError } from '../failure.js';

/** Refuses a guarded attenuation before the port is opened, and names the flag that lifts the guard. */
export function checkAttenuation(attenuation: number | undefined, allow: readonly Guard[] = []): void {
  const guard = guardOf(`RA${attenuation ?? ''}`);
  if (guard === undefined || allow.includes(guard)) return;
  throw new UsageError(`"attenuation": ${attenuation} ${riskOf(guard)}. To use it, add --allow ${guard}.`);
}
