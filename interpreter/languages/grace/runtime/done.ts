import { defineClass } from '../../../engine/natives';
import { Instance, type DebugView } from '../../../engine/values';

class Done extends Instance {
  override debugView(): DebugView {
    return { kind: 'simple', text: 'done' };
  }
}

defineClass(Done, 'done', { asString: () => 'done', asDebugString: () => 'done' });

export const done: Instance = new Done();
