/**
 * Reads and presence events to an MQTT broker, and back as the same typed streams.
 *
 * @module @rxfid/mqtt
 */
export type { BrokerOptions, ConnectionChange, PublisherOptions, TlsOptions } from './broker/options.js';
export { MqttError, type MqttErrorCode } from './error.js';
export { openPublisher, type Publisher } from './sink/open-publisher.js';
export { publishMqtt, type PublishOptions } from './sink/publish.js';
export type { Publishable } from './sink/sendable.js';
export { presenceFromMqtt, readsFromMqtt, type SubscribeOptions } from './source/subscribe.js';
