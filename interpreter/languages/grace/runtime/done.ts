import { defineClass } from '../../../engine/natives';
import { Instance, type Portrait } from '../../../engine/values';

class Done extends Instance {
  override portrait(): Portrait {
    return { kind: 'simple', text: 'done' };
  }
}

defineClass(Done, 'done', { asString: () => 'done', asDebugString: () => 'done' });

export const done: Instance = new Done();
