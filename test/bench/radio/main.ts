// Measures what users wait for, on the simulator's virtual time. Name cases to run only those: `pnpm bench:radio tags`.
import { runCases } from '../run-cases.js';

runCases(new URL('.', import.meta.url), ['inventory', 'presence', 'count', 'tags', 'station']);
