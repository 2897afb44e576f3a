import * as Radix from '@radix-ui/react-tabs';
import type { ReactElement, ReactNode } from 'react';
import './tabs.css';

export interface TabSet<Id extends string = string> {
  readonly label: string;
  readonly tabs: readonly { readonly id: Id; readonly label: ReactNode; readonly title?: string }[];
  readonly selected: Id;
  /** For the row of tabs. */
  readonly className?: string;
  onSelect(id: Id): void;
}

/** Radix makes element ids from a tab's value, and those cannot hold the spaces of a file's or a pane's name. */
const valueOf = (id: string): string => id.replace(/[\s%]/g, encodeURIComponent);

type TabsProps<Id extends string> = Pick<TabSet<Id>, 'tabs' | 'selected' | 'onSelect'> & {
  /** One element, with a `TabList` and its `TabPanel`s somewhere inside. */
  readonly children: ReactElement;
};

export function Tabs<Id extends string>({ tabs, selected, onSelect, children }: TabsProps<Id>): ReactNode {
  function select(value: string): void {
    const tab = tabs.find(({ id }) => valueOf(id) === value);
    if (tab) onSelect(tab.id);
  }
  return (
    <Radix.Root asChild value={valueOf(selected)} onValueChange={select}>
      {children}
    </Radix.Root>
  );
}

export function TabList({ label, tabs, className = '' }: Pick<TabSet, 'label' | 'tabs' | 'className'>): ReactNode {
  return (
    <Radix.List aria-label={label} className={`tabs ${className}`}>
      {tabs.map((tab) => (
        <Radix.Trigger key={tab.id} value={valueOf(tab.id)} title={tab.title}>
          {tab.label}
        </Radix.Trigger>
      ))}
    </Radix.List>
  );
}

interface TabPanelProps {
  readonly id: string;
  readonly className?: string;
  /** A hidden panel stays mounted, and so keeps its state. */
  readonly hidden?: boolean;
  readonly children: ReactNode;
}

/** It is no stop for the Tab key, which goes straight to the controls inside. */
export function TabPanel({ id, hidden = false, ...rest }: TabPanelProps): ReactNode {
  return <Radix.Content forceMount value={valueOf(id)} hidden={hidden} tabIndex={undefined} {...rest} />;
}
