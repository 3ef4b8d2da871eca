import { ReaderError } from '../../error.js';
import { explain } from '../chip-limits.js';
import { find, findAll } from '../find.js';
import { Refusal } from '../refusal.js';
import type { FoundTag, TagFailure, TagVerified } from '../results.js';
import type { TagIdentity } from '../target.js';
import type { NearestSearch } from './nearest.js';
import type { PassRunner } from './pass-runner.js';
import { SelectedTag } from './selected-tag.js';
import { hasIdentity } from './survey.js';

/** For this long, the proof that a serial is one tag's alone also serves later calls. */
const PROOF_LIFETIME_MS = 5000;

export type Work<Extra> = (selected: SelectedTag) => Promise<Extra>;
export type Outcome<Extra> = (TagVerified & Extra) | TagFailure;

interface Proof {
  readonly tag: FoundTag;
  readonly epoch: number;
  readonly atMs: number;
}

/** Operations on tags, on a reader whose settings have been saved. */
export class TagOperations {
  /** By TID, from the last search. */
  private proofs = new Map<string, Proof>();

  constructor(readonly passes: PassRunner) {}

  /** Finds the tag and does the work, if there is any. A search is left out only before work, which shows that the tag is there. */
  async run<Extra>(
    target: TagIdentity | NearestSearch,
    antenna: number | undefined,
    work?: Work<Extra>,
  ): Promise<Outcome<Extra>> {
    const { passes } = this;
    const { armedPassCount } = passes;
    let selected: SelectedTag | undefined;
    try {
      const proof = (work && this.proofFor(target, antenna)) ?? (await this.prove(target, antenna));
      passes.useAntenna(proof.tag.antenna);
      this.proofs.delete(proof.tag.tid);
      selected = new SelectedTag(passes, proof.tag);
      const extra = await explainingRefusals(selected, work);
      if (selected.isProved) this.proofs.set(selected.tag.tid, { ...proof, tag: selected.tag });
      return { status: 'verified', tag: selected.tag, ...extra } as Outcome<Extra>;
    } catch (error) {
      const lastSeen = selected && {
        tag: selected.tag,
        ...(selected.lastRead !== undefined && { lastRead: selected.lastRead }),
      };
      return { ...toFailure(error, passes.armedPassCount > armedPassCount), ...lastSeen };
    }
  }

  async list(antenna: number | undefined): Promise<FoundTag[]> {
    const { tags, proved } = await findAll(this.passes, antenna);
    this.proofs = new Map(proved.map((tag) => [tag.tid, this.proofOf(tag)]));
    return tags;
  }

  private async prove(target: TagIdentity | NearestSearch, antenna: number | undefined): Promise<Proof> {
    this.proofs.clear();
    return this.proofOf(await find(this.passes, target, antenna));
  }

  private proofOf(tag: FoundTag): Proof {
    return { tag, epoch: this.passes.epoch, atMs: this.passes.nowMs };
  }

  private proofFor(target: TagIdentity | NearestSearch, antenna: number | undefined): Proof | undefined {
    if ('nearestByDb' in target) return undefined;
    const proof = this.proofs.get(target.tid ?? '');
    if (proof?.epoch !== this.passes.epoch || this.passes.nowMs - proof.atMs > PROOF_LIFETIME_MS)
      return undefined;
    return hasIdentity(proof.tag, target) && (antenna ?? proof.tag.antenna) === proof.tag.antenna
      ? proof
      : undefined;
  }
}

async function explainingRefusals<Extra>(
  selected: SelectedTag,
  work: Work<Extra> | undefined,
): Promise<Extra | undefined> {
  try {
    return await work?.(selected);
  } catch (error) {
    // The refusal stands even if the tag leaves before its cause is found.
    throw error instanceof Refusal ? await explain(selected, error).catch(() => error) : error;
  }
}

/** A rejection, `not-found` and `ambiguous` all promise that no tag was changed, so none may follow an armed pass. */
function toFailure(error: unknown, hasRunArmedPass: boolean): TagFailure {
  const warning = 'The tag may have been changed, in part or in full.';
  if (error instanceof ReaderError && hasRunArmedPass)
    return { status: 'unknown', message: `${error.message} ${warning}`, cause: error };
  if (!(error instanceof Refusal)) throw error;

  const { status, message } = error;
  const { span: _span, ...details } = error.details;
  if (!hasRunArmedPass) return { status, message, ...details, isUnchanged: true };
  if (status === 'not-found' || status === 'ambiguous')
    return { status: 'unknown', message: `${message} ${warning}` };
  return { status, message, ...details };
}
