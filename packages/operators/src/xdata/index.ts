export { type CompleteXdata, completeXdata } from './complete-xdata.js';
export { type DecodedXdata, decodeXdata, type XdataRefused, type XdataValue } from './decode-xdata.js';
export { mergeXdata, type MergeXdataOptions } from './merge-xdata.js';
export { type FailedRead, splitXdata } from './split-xdata.js';
export { xdataBigInt, xdataNumber, xdataText, type XdataNumberOptions } from './value-codecs.js';
