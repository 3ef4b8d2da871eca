/**
 * Examines a reader, and finds the power and air protocol that suit its tags.
 *
 * @module @rxfid/diagnostics
 */
export { findArmed, type Armed } from './armed.js';
export { describeMask } from './describe-mask.js';
export { diagnose, type DiagnoseOptions } from './doctor/diagnose.js';
export type { Diagnosis } from './doctor/diagnosis.js';
export { saveSettings, type SavedSettings } from './saved-settings.js';
export type { TuneOptions, TuneSettings } from './tune/options.js';
export type { TuneStep } from './tune/recommend.js';
export { tune, type Tuning } from './tune/tune.js';
