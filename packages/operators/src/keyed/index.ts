export type { Place, TagRef } from './tag-ref.js';
