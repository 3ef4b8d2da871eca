export { decodeReads, dedupe } from '@rxfid/operators';
