import { useState, type ReactNode } from 'react';
import type { CheckResult } from '../../../coursework';
import type { TreeNodeView } from '../../../interpreter';
import { TreeDrawing } from '../../components/tree/tree-drawing';

function Tree({ title, nodes }: { readonly title: string; readonly nodes: readonly TreeNodeView[] }): ReactNode {
  const [selected, setSelected] = useState(0);
  return (
    <figure>
      <figcaption>{title}</figcaption>
      <TreeDrawing
        label={title}
        nodes={nodes}
        selected={selected < nodes.length ? selected : 0}
        onSelect={setSelected}
      />
    </figure>
  );
}

/** The tree that a misreading gives, beside the true one. */
export const BothTrees = ({ result: { trees } }: { readonly result: CheckResult }): ReactNode =>
  trees && (
    <div className="both-trees">
      <Tree title="As you read it" nodes={trees.actual} />
      <Tree title="As the parser reads it" nodes={trees.expected} />
    </div>
  );
