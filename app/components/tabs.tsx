import type { ReactNode } from 'react';
import { moveFocus } from './roving-focus';
import './tabs.css';

interface TabsProps<Id extends string> {
  readonly label: string;
  readonly tabs: readonly { readonly id: Id; readonly label: ReactNode; readonly title?: string }[];
  readonly selected: Id;
  readonly className?: string;
  onSelect(id: Id): void;
}

export function Tabs<Id extends string>({ label, tabs, selected, className = '', onSelect }: TabsProps<Id>): ReactNode {
  return (
    <div
      role="tablist"
      aria-label={label}
      className={`tabs ${className}`}
      onKeyDown={(event) => moveFocus(event, 'row')?.click()}
    >
      {tabs.map((tab) => (
        <button
          key={tab.id}
          type="button"
          role="tab"
          title={tab.title}
          aria-selected={tab.id === selected}
          tabIndex={tab.id === selected ? 0 : -1}
          onClick={() => onSelect(tab.id)}
        >
          {tab.label}
        </button>
      ))}
    </div>
  );
}
