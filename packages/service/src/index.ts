/**
 * The parts of a service that runs for months: named readers, presence that resumes, delivery and health.
 *
 * @module @rxfid/service
 */
export { ServiceError, type ServiceErrorCode } from './error.js';
