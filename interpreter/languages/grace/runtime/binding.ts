import { Instance, type DebugView, type Value } from '../../../engine/values';

export class Binding extends Instance {
  constructor(
    readonly key: Value,
    readonly value: Value,
  ) {
    super();
  }

  override debugView(): DebugView {
    return { kind: 'record', title: 'binding', fields: { key: this.key, value: this.value } };
  }
}
