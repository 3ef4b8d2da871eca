export { type AntennaStats, antennaStats, type AntennaStatsEvent } from './antenna-stats.js';
