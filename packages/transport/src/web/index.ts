/**
 * Web Serial, for browsers.
 *
 * @packageDocumentation
 */
export { requestWebSerial, type RequestWebSerialOptions } from './request-web-serial.js';
export type { UsbIds, WebSerialPort, WebSerialReader, WebSerialWriter } from './serial-api.js';
export { webSerial, type WebSerialOptions } from './web-serial.js';
