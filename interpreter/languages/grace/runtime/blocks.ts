import { publicKey } from '../../../engine/keys';
import { defineClass } from '../../../engine/natives';
import { Instance, register, type DebugView, type Lambda } from '../../../engine/values';
import { counted } from '../../../source/phrases';
import { selectorOf } from '../selectors';
import { applySelector } from './arguments';
import { defaultMethods, patternMethods } from './objects';
import { APPLY_0, APPLY_1, APPLY_2 } from './protocol';

/** A block holds its body as its own `apply` method, so that applying it is a single JavaScript call. */
abstract class Block extends Instance {
  declare readonly arity: number;
  declare guard: Lambda | undefined;

  get body(): Lambda {
    return slots(this)[publicKey(applySelector(this.arity))];
  }

  override debugView(): DebugView {
    return { kind: 'block', lambda: this.body };
  }
}

const slots = (block: Block): Record<string, Lambda> => block as unknown as Record<string, Lambda>;

function prototypeFor(arity: number): Block {
  class BlockOfArity extends Block {}
  Object.assign(BlockOfArity.prototype, { arity, ignoresReceiver: true });
  defineClass(BlockOfArity, 'block', {
    ...defaultMethods,
    ...(arity === 1 && patternMethods),
    ...(arity > 0 && {
      [selectorOf([{ name: 'matches', arity }])]: (self, ...args) => self.guard?.(self, ...args) ?? true,
    }),
    [applySelector(arity)]: (self, ...args) => self.body(self, ...args),
    asString: () => (arity === 0 ? 'a block' : `a block with ${counted(arity, 'parameter')}`),
  });
  return BlockOfArity.prototype;
}

const prototypes = [0, 1, 2].map(prototypeFor);
const [prototype0, prototype1, prototype2] = prototypes;

/** It does without `new`, because Node cannot inline a subclass's constructor inside a `try`, where all of a program's code is. */
export function block(arity: number, body: Lambda, guard?: Lambda): Instance {
  // The common arities have a branch each, so that JavaScript sees one prototype and one key at each of these stores.
  let made: Block;
  if (arity === 0) slots((made = Object.create(prototype0)))[APPLY_0] = body;
  else if (arity === 1) slots((made = Object.create(prototype1)))[APPLY_1] = body;
  else if (arity === 2) slots((made = Object.create(prototype2)))[APPLY_2] = body;
  else
    slots((made = Object.create((prototypes[arity] ??= prototypeFor(arity)))))[publicKey(applySelector(arity))] = body;
  register(made);
  if (guard !== undefined) made.guard = guard;
  return made;
}

export const absence: Instance = block(0, () => absence);
