import { shapeOf } from '../../../engine/calls';
import { defineShape, type NativeMethods } from '../../../engine/natives';
import type { Instance, Shape, Value } from '../../../engine/values';
import { withArticle } from '../../../source/phrases';
import { identityHash } from './hashing';
import { textOf } from './requests';

/** The public methods of every object. Spread them into a native class's own. */
export const defaultMethods: NativeMethods<Value> = {
  asString(self) {
    const { kind, name } = shapeOf(self);
    return kind === 'module' ? `the "${name}" module` : withArticle(name);
  },
  asDebugString: textOf,
};

export const base: Shape = defineShape<Instance>(
  'object',
  { ...defaultMethods, 'isMe(_)': (self, other) => self === other, myIdentityHash: identityHash },
  { confidential: ['isMe(_)', 'myIdentityHash'] },
);
