// Matching is shallow, so all that a check needs of a type is which methods it asks for.
import { shapeOf } from '../../../engine/calls';
import { verdictKey } from '../../../engine/keys';
import type { Shape, Value } from '../../../engine/values';
import { cacheIndexOf, Type } from './types';

/** A value fits if it has a public method for every selector of any one alternative. */
export type Alternatives = readonly (readonly string[])[];

export class Structure {
  /** The same for equal structures, in every run, because the shapes of built-in values outlive a run. */
  readonly index: number;

  constructor(private readonly alternatives: Alternatives) {
    this.index = cacheIndexOf(JSON.stringify(alternatives));
  }

  isFittedBy({ features }: Shape): boolean {
    const isPublic = (selector: string): boolean => features.get(selector)?.visibility === 'public';
    return this.alternatives.some((selectors) => selectors.every(isPublic));
  }
}

/** Works out whether the value fits, and notes the verdict where lowered code looks first. */
export function fitsStructure(value: Value, structure: Structure): boolean {
  const shape = shapeOf(value);
  const verdict = (shape.matchCache[structure.index] ??= structure.isFittedBy(shape));
  // One class of types extends another, and would inherit a verdict that is not its own.
  if (!(value instanceof Type)) Object.assign(shape.table, { [verdictKey(structure.index)]: verdict });
  return verdict;
}
