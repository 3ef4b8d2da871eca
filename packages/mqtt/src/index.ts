/**
 * Reads and presence events to an MQTT broker, and back as the same typed streams.
 *
 * @module @rxfid/mqtt
 */
export type { BrokerOptions, ConnectionChange, TlsOptions } from './broker/options.js';
export { MqttError, type MqttErrorCode } from './error.js';
export { publishMqtt, type Publishable, type PublishOptions } from './sink/publish.js';
export { presenceFromMqtt, readsFromMqtt, type SubscribeOptions } from './source/subscribe.js';
