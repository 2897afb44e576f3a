import { useEffect, useId, type ReactNode } from 'react';
import { Group, Panel, Separator, useGroupRef } from 'react-resizable-panels';
import { moveDivider, useArrangement } from '../stores/arrangement-store';
import type { Divider } from './pane-trees';
import './split.css';

const MIN_SIZE = '12%';

interface SplitProps extends Divider {
  readonly children: readonly [ReactNode, ReactNode];
}

/** Two parts and a divider, which stays where the user puts it. A double click sends it back to its default. */
export function Split(props: SplitProps): ReactNode {
  const { id, label, stacked, secondMinSize = MIN_SIZE, children } = props;
  const percent = useArrangement(({ sizes }) => sizes[id]) ?? props.percent;
  const group = useGroupRef();
  const first = useId();
  const second = useId();

  // The default follows what the program is doing. The group knows of a new least size only after its next render.
  useEffect(() => {
    const frame = requestAnimationFrame(() => group.current?.setLayout({ [first]: percent, [second]: 100 - percent }));
    return () => cancelAnimationFrame(frame);
  }, [group, first, second, percent, secondMinSize]);

  return (
    <Group
      className="split"
      groupRef={group}
      orientation={stacked ? 'vertical' : 'horizontal'}
      defaultLayout={{ [first]: percent, [second]: 100 - percent }}
      onLayoutChanged={(layout, { isUserInteraction }) => isUserInteraction && moveDivider(id, layout[first])}
    >
      <Panel id={first} className="split-part" minSize={MIN_SIZE}>
        {children[0]}
      </Panel>
      <Separator
        className="split-divider"
        aria-label={label}
        disableDoubleClick
        onDoubleClick={() => moveDivider(id, undefined)}
      />
      <Panel id={second} className="split-part" minSize={secondMinSize}>
        {children[1]}
      </Panel>
    </Group>
  );
}
