export { stopSignals } from '@rxfid/operators/node';
