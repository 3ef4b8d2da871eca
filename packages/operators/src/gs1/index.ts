export type { EpcEvent } from './epc-event.js';
export { filterEpc, type FilterEpcOptions } from './filter-epc.js';
export {
  identify,
  type Described,
  type Identified,
  type WithDescription,
  type WithIdentity,
} from './identify.js';
export { toEpcis, type AsEpcis } from './to-epcis.js';
