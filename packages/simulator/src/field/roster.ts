import { check, printable } from '../checks.js';
import { SimulatorError } from '../error.js';
import { MAX_TAGS, tagCodec } from '../scene/check-scene.js';
import type { SceneTag } from '../scene/scene.js';
import type { Field, FieldTag } from './field.js';
import { viewOf, type SimulatedTag } from './simulated-tag.js';

/** The field's tags as a test sees them. Views are made when first asked for, as a crowd's seldom are. */
export class Roster {
  private readonly views = new WeakMap<FieldTag, SimulatedTag>();
  private readonly viewed = new WeakMap<SimulatedTag, FieldTag>();

  constructor(
    private readonly field: Field,
    private readonly catchUp: () => number,
  ) {}

  all(): SimulatedTag[] {
    return [...this.field.tags].map((tag) => this.view(tag));
  }

  find(epc: string): SimulatedTag {
    this.catchUp();
    const wanted = epc.toUpperCase();
    const found = [...this.field.tags].filter(({ chip }) => chip.epc === wanted);
    if (found.length === 1) return this.view(found[0]!);
    const message = `${found.length} simulated tags have the EPC ${printable(wanted)}. Pick one from simulator.tags.`;
    throw new SimulatorError('no-such-tag', message);
  }

  add(tag: SceneTag): SimulatedTag {
    if (this.field.tags.size >= MAX_TAGS) {
      throw new SimulatorError(
        'invalid-scene',
        `The field has reached its limit of ${MAX_TAGS} tags. Remove some first.`,
      );
    }
    this.catchUp();
    return this.view(this.field.add(check(tagCodec, tag, 'tag', 'invalid-scene')));
  }

  remove(view: SimulatedTag): void {
    const tag = this.viewed.get(view);
    if (!tag)
      throw new SimulatorError(
        'no-such-tag',
        'That is not a tag of this simulator. Pick one from simulator.tags.',
      );
    view.leave();
    this.field.tags.delete(tag);
  }

  private view(tag: FieldTag): SimulatedTag {
    const view = this.views.get(tag) ?? viewOf(tag, this.catchUp);
    this.views.set(tag, view);
    this.viewed.set(view, tag);
    return view;
  }
}
