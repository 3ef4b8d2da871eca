import { ReaderError, type ReaderErrorCode } from '@rxfid/reader';

export function failedAs(error: unknown, ...codes: ReaderErrorCode[]): error is ReaderError {
  return error instanceof ReaderError && codes.includes(error.code);
}
