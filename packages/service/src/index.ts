/**
 * The parts of a service that runs for months: named readers, presence that resumes, delivery and health.
 *
 * @module @rxfid/service
 */
export { ServiceError, type ServiceErrorCode } from './error.js';
export { deliver, type DeliverOptions, type DeliveryAttempt } from './delivery/deliver.js';
export { httpOutput, type HttpOutputOptions } from './delivery/http-output.js';
export { mqttOutput, type MqttOutputOptions } from './delivery/mqtt-output.js';
export {
  DeliveryError,
  type DeliveryErrorCode,
  type DeliveryErrorOptions,
  type Output,
} from './delivery/output.js';
export { antennaHealth, type AntennaHealthOptions } from './health/antenna-health.js';
export { describeHealth } from './health/describe.js';
export type {
  AntennaEvent,
  BatchRefusedEvent,
  EventsLostEvent,
  HealthEvent,
  HealthEventBase,
  OutputEvent,
  ReaderDownEvent,
  ReaderUpEvent,
  StoreFailedEvent,
  StoreRecoveredEvent,
} from './health/events.js';
export { outputHealth, type OutputHealthOptions } from './health/output-health.js';
export type {
  BatchOptions,
  CursorStatus,
  EventLog,
  FollowOptions,
  HistoryQuery,
  LogBatch,
  LogEvent,
  LogStatus,
  ReadOptions,
  SetAsideBatch,
  StoredEvent,
} from './log/event-log.js';
export { resumePresence, type ResumeOptions } from './log/resume-presence.js';
export type { ReaderSetOptions, ReaderSpec, ReaderStatus } from './readers/options.js';
export { readerSet, type ReaderSet } from './readers/reader-set.js';
export type {
  Site,
  SiteFilter,
  SiteHttpOutput,
  SiteMqttOutput,
  SiteOutputBase,
  SiteReader,
} from './site/site.js';
export type { AntennaStatus, OutputStatus, SiteReaderStatus, SiteStatus } from './site/status.js';
