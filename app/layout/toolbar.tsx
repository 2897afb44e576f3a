import type { ReactNode } from 'react';
import { CompareButton } from '../features/compare/compare-button';
import { ExamplesMenu } from '../features/examples/examples-menu';
import { LanguageMenu } from '../features/projects/language-menu';
import { ProjectsMenu } from '../features/projects/projects-menu';
import { RulesMenu } from '../features/rules/rules-menu';
import { RunControls } from '../features/run/run-controls';
import { Appearance } from '../features/settings/appearance';
import { Share } from '../features/share/share';
import './toolbar.css';

export function Toolbar(): ReactNode {
  return (
    <header className="toolbar">
      <h1>
        <img src="./icon.svg" alt="" />
        <span>Grace Playground</span>
      </h1>
      <div className="toolbar-menus">
        <LanguageMenu />
        <RulesMenu />
        <ExamplesMenu />
        <ProjectsMenu />
      </div>
      <div className="toolbar-run">
        <RunControls />
      </div>
      <div className="toolbar-end">
        <CompareButton />
        <Share />
        <Appearance />
      </div>
    </header>
  );
}
