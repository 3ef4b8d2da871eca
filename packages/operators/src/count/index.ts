export { type CheckEvent, checkTags } from './check-tags.js';
export { countTags } from './count-tags.js';
export type { CountEvent, CountReport } from './events.js';
export type { Expected, ExpectedProduct, ProductCount } from './expected-list.js';
export type { CountOptions } from './options.js';
