import { memo, useMemo, type ReactNode } from 'react';
import { Code } from '../../components/code';
import { Empty } from '../../components/pane';
import { Prose } from '../../components/prose';
import { TreeDrawing } from '../../components/tree/tree-drawing';
import { nodeAround, valuesByNode } from '../../components/tree/tree-shape';
import { useAnalysis } from '../../stores/analysis-store';
import { pointAt, useSelection } from '../../stores/selection-store';
import { Reading } from './reading';
import { useShownTree, type SelectNode, type ShownTree } from './use-shown-tree';
import { useWhyNot } from './use-why-not';
import { WhyNotWords } from './why-not';

export function StatementTree(): ReactNode {
  const [shown, select] = useShownTree();
  return <ExplainedTree shown={shown} select={select} />;
}

interface ExplainedTreeProps {
  readonly shown: ShownTree | undefined;
  readonly select: SelectNode;
}

/** The drawn statement, and under it the words that explain it. A step does not draw it again until its tree has come. */
const ExplainedTree = memo(function ExplainedTree({ shown, select }: ExplainedTreeProps): ReactNode {
  const whyNot = useWhyNot();
  const analysed = useAnalysis(({ latest }) => latest !== undefined);
  const pointed = useSelection((state) => state.pointed);
  const nodes = shown?.nodes;
  const moment = shown?.moment;
  const values = useMemo(() => nodes && moment && valuesByNode(nodes, moment.values), [nodes, moment]);
  if (!analysed) return <Empty>Reading the program…</Empty>;
  if (!shown || !nodes) return <Empty>Write a statement, and its tree will grow here as you type.</Empty>;

  const { file, selected } = shown;
  const node = nodes[selected];
  const value = values?.get(selected);
  return (
    <>
      <TreeDrawing
        label="Statement"
        nodes={nodes}
        selected={selected}
        pointed={pointed?.file === file ? nodeAround(nodes, pointed.span) : undefined}
        reached={shown.reached}
        values={values}
        onSelect={select}
        onActivate={(index) => select(index, true)}
        onPoint={(index) => pointAt(index === undefined ? undefined : { file, span: nodes[index].span })}
      />
      <div className="tree-words">
        <Reading nodes={nodes} values={values} reached={shown.reached} />
        {whyNot?.file === file ? (
          <WhyNotWords {...whyNot} />
        ) : (
          <div role="group" aria-label="Rule" tabIndex={0}>
            <h3>
              {node.kind}
              {node.label !== node.kind && (
                <code>
                  <Code text={node.label} />
                </code>
              )}
              {value !== undefined && (
                <span className="tree-answer">
                  answered{' '}
                  <code>
                    <Code text={value} />
                  </code>
                </span>
              )}
            </h3>
            <p>
              <Prose text={node.rule} />
            </p>
          </div>
        )}
      </div>
    </>
  );
});
