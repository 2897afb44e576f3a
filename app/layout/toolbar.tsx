import type { ReactNode } from 'react';
import { CompareButton } from '../features/compare/compare-button';
import { welcomeExample } from '../features/examples/catalogue';
import { ExamplesMenu } from '../features/examples/examples-menu';
import { ExercisesMenu } from '../features/exercise/exercises-menu';
import { HelpButton } from '../features/help/help-button';
import { openShortcuts } from '../features/keyboard/shortcuts-dialog';
import { LessonItems } from '../features/lessons/lesson-items';
import { LanguageMenu } from '../features/projects/language-menu';
import { ProjectsMenu } from '../features/projects/projects-menu';
import { exportOpen } from '../features/projects/transfer';
import { RulesMenu } from '../features/rules/rules-menu';
import { RunControls } from '../features/run/run-controls';
import { Appearance } from '../features/settings/appearance';
import { OpenInFull, Share } from '../features/share/share';
import { WalkthroughItems } from '../features/walkthrough/walkthrough-items';
import { useIsComparing } from '../stores/compare-store';
import { embeddedParts } from '../stores/embedding';
import './toolbar.css';

export function Toolbar(): ReactNode {
  // In Compare each column has its own language and rules, and the project is out of sight.
  const comparing = useIsComparing();
  const whole = !embeddedParts;
  return (
    <header className="toolbar">
      <h1>
        <img src="./icon.svg" alt="" />
        <span>Grace Playground</span>
      </h1>
      <div className="toolbar-menus">
        {whole && !comparing && <LanguageMenu />}
        {whole && !comparing && <RulesMenu />}
        {whole && (
          <ExamplesMenu>
            <WalkthroughItems />
            <LessonItems />
          </ExamplesMenu>
        )}
        {whole && <ExercisesMenu />}
        <ProjectsMenu />
      </div>
      <div className="toolbar-run">
        <RunControls />
      </div>
      <div className="toolbar-end">
        {whole && <CompareButton welcome={welcomeExample.project} />}
        {whole ? <Share onExportZip={exportOpen} /> : <OpenInFull />}
        {whole && <HelpButton />}
        <Appearance onShowShortcuts={openShortcuts} />
      </div>
    </header>
  );
}
