import { check, milliseconds, wholeBetween } from '../checks.js';
import type { ByteFault, FaultPlan } from './fault-plan.js';
import { directionCodec, faultRatesCodec, type Faults } from './faults.js';
import type { Link } from './link.js';

export function faultControls(link: Link, plan: FaultPlan): Faults {
  const duration = (ms: number): number => check(milliseconds, ms, 'ms');
  const demand =
    (fault: ByteFault): Faults['dropBytes'] =>
    (count = 1, direction = 'to-host') => {
      plan.demanded[check(directionCodec, direction, 'direction')][fault] += check(
        wholeBetween(0, 1e9),
        count,
        'count',
      );
    };

  return {
    get counts() {
      return { ...plan.counts };
    },
    setRates(rates) {
      plan.rates = check(faultRatesCodec, rates, 'rates');
    },
    dropBytes: demand('drop'),
    flipBytes: demand('flip'),
    duplicateBytes: demand('duplicate'),
    inject: (text) => link.act(() => link.transmit(text)),
    stall: (ms) => link.act(() => link.strike('stall', duration(ms))),
    answerLate(ms) {
      plan.demandedLateMs = duration(ms);
    },
    reset: () => link.act(() => link.strike('reset')),
    hangUp: () => link.act(() => link.strike('hangUp')),
    refuseOpen(ms) {
      plan.refuseUntilMs = link.nowMs + duration(ms);
    },
    goSilent: () => link.act(() => link.strike('silence')),
  };
}
