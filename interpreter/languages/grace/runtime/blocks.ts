import { publicKey } from '../../../engine/keys';
import { defineClass } from '../../../engine/natives';
import { Instance, type DebugView, type Lambda } from '../../../engine/values';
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

type BlockClass = (new () => Block) & { readonly prototype: Block };

function blockClass(arity: number): BlockClass {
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
  return BlockOfArity;
}

const classes = [0, 1, 2].map(blockClass);
const [Block0, Block1, Block2] = classes;

export function block(arity: number, body: Lambda, guard?: Lambda): Instance {
  // The common arities have a branch each, so that JavaScript sees one class and one key at each of these stores.
  let made: Block;
  if (arity === 0) slots((made = new Block0()))[APPLY_0] = body;
  else if (arity === 1) slots((made = new Block1()))[APPLY_1] = body;
  else if (arity === 2) slots((made = new Block2()))[APPLY_2] = body;
  else slots((made = new (classes[arity] ??= blockClass(arity))()))[publicKey(applySelector(arity))] = body;
  if (guard !== undefined) made.guard = guard;
  return made;
}
