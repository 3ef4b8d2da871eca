import { either } from 'fp-ts';
import * as t from 'io-ts';
import type { Result } from '../error.js';
import type { Frame } from '../frames/frame.js';
import { check } from '../schema/check.js';
import { Reply } from './reply.js';

/** How a wire form is known: from the TR100 manual, from host libraries for older Thinkify readers, or by inference. */
export type Evidence = 'manual' | 'libraries' | 'assumed';

/** A command that is ready to send. */
export interface Request<Answer> {
  /** The text for the wire, without its CR. */
  readonly text: string;
  /** Reads the frames that came before the prompt. A setter's fails if the reader did not take the value. */
  decode(frames: readonly Frame[]): Result<Answer>;
}

/** One row of the command table. */
export interface Command<Params, Answer> {
  /** The wire form, such as `IQ[<0-8>]`. */
  readonly syntax: string;
  /** What it does, in a line. */
  readonly summary: string;
  /** How the wire form is known. */
  readonly evidence: Evidence;
  /** The io-ts type of its parameters. */
  readonly params: t.Type<Params>;
  /** Checks the parameters and encodes them. A failure names the field and its range. */
  request(params: Params): Result<Request<Answer>>;
}

export type Description = Pick<Command<unknown, unknown>, 'syntax' | 'summary' | 'evidence'>;

interface Definition<Params, Answer> extends Description {
  readonly params: t.Type<Params>;
  /** What an error calls the parameter as a whole. */
  readonly subject?: string;
  readonly encode: (params: Params) => string;
  readonly decode: (reply: Reply, params: Params) => Result<Answer>;
}

export function define<Params, Answer>(definition: Definition<Params, Answer>): Command<Params, Answer> {
  const { subject = 'The argument', encode, decode, ...row } = definition;
  const toRequest = (params: Params): Request<Answer> => ({
    text: encode(params),
    decode: (frames) => either.flatMap(Reply.of(frames), (reply) => decode(reply, params)),
  });
  return { ...row, request: (params) => either.map(toRequest)(check(row.params, params, subject)) };
}

/** A command with no parameters, whose wire form is its syntax. */
export function plain<Answer>(
  description: Description,
  decode: (reply: Reply) => Result<Answer>,
): Command<void, Answer> {
  return define({ ...description, params: t.void, encode: () => description.syntax, decode });
}

/** For a reply of unknown text: anything but a refusal will do. */
export function accepted(): Result<void> {
  return either.right(undefined);
}

/** For a report whose keys are unknown. */
export function everything(reply: Reply): Result<Record<string, string>> {
  return either.right(reply.report());
}

export function bit(on: boolean): string {
  return on ? '1' : '0';
}
