/**
 * A stand-in for Web Serial, for testing a page with no reader.
 *
 * @packageDocumentation
 */
export type { SimulatedSerialPort } from './serial-port.js';
export { simulatedSerial, type SimulatedSerial } from './simulated-serial.js';
