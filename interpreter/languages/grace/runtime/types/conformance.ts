// `<:` compares the types inside signatures too, although matching an object looks only at the names of its methods.
import type { Task, Value } from '../../../../engine/values';
import { Type, type Interface, type Signature } from './types';

// A generic type can unfold into new signatures without end. Past this many pairs, the names of the methods decide.
const MAX_SIGNATURE_PAIRS = 500;

function* every<Item>(items: Iterable<Item>, holds: (item: Item) => Task<boolean>): Task<boolean> {
  for (const item of items) if (!(yield* holds(item))) return false;
  return true;
}

function* some<Item>(items: Iterable<Item>, holds: (item: Item) => Task<boolean>): Task<boolean> {
  for (const item of items) if (yield* holds(item)) return true;
  return false;
}

class Comparison {
  /** Types recur, so a pair is taken to conform while it is being compared. */
  private readonly assumed: (readonly [Signature, Signature])[] = [];
  private pairs = 0;

  *types(mine: Type, theirs: Type): Task<boolean> {
    return yield* every(mine.interfaces, (each) => this.alternative(each, theirs));
  }

  private *alternative(mine: Interface, theirs: Type): Task<boolean> {
    return mine.flavour === 'Unknown' || (yield* some(theirs.interfaces, (each) => this.interfaces(mine, each)));
  }

  private *interfaces(mine: Interface, theirs: Interface): Task<boolean> {
    if (!theirs.selectors.every((selector) => mine.signatures.has(selector))) return false;
    return yield* every(theirs.signatures, ([selector, wanted]) =>
      this.signatures(mine.signatures.get(selector) as Signature, wanted),
    );
  }

  private *signatures(mine: Signature, theirs: Signature): Task<boolean> {
    if (mine === theirs) return true;
    const mineTo = (part: Signature): Task<boolean> => this.signatures(mine, part);
    const toTheirs = (part: Signature): Task<boolean> => this.signatures(part, theirs);
    if (theirs.merger?.operator === '&') return yield* every(theirs.merger.parts, mineTo);
    if (mine.merger?.operator === '+') return yield* every(mine.merger.parts, toTheirs);
    if (mine.merger || theirs.merger)
      return (yield* some(mine.merger?.parts ?? [], toTheirs)) || (yield* some(theirs.merger?.parts ?? [], mineTo));

    const isAssumed = this.assumed.some(([left, right]) => left === mine && right === theirs);
    if (isAssumed || ++this.pairs > MAX_SIGNATURE_PAIRS) return true;
    const earlier = this.assumed.push([mine, theirs]) - 1;
    const given = yield* mine.types();
    const wanted = yield* theirs.types();
    // Parameters are contravariant, and the result, which comes last, is covariant.
    const verdict = yield* every(given.keys(), (at) =>
      at < mine.parameters.length ? this.annotations(wanted[at], given[at]) : this.annotations(given[at], wanted[at]),
    );
    if (!verdict) this.assumed.length = earlier;
    return verdict;
  }

  /** Nothing is held against `Self`, or against a pattern that is not a type. */
  private *annotations(mine: Value, theirs: Value): Task<boolean> {
    if (mine === theirs || !(mine instanceof Type) || !(theirs instanceof Type)) return true;
    return mine.interfaces.some(({ flavour }) => flavour === 'Self') || (yield* this.types(mine, theirs));
  }
}

export const conforms = (mine: Type, theirs: Type): Task<boolean> => new Comparison().types(mine, theirs);
