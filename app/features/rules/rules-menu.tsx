import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { applyFix, byQuestion, languageNamed, pragmasOf, settingPragmas, type Pragma } from '../../../interpreter';
import { Menu, MenuItem, MenuSection } from '../../components/menu';
import { fileNamed, isSource, setText, useProject } from '../../stores/project-store';
import { OlderVersionItems } from './older-version-items';

function RuleItems({ pragmas }: { readonly pragmas: readonly Pragma[] }): ReactNode {
  const { project, activeFile } = useProject();
  const file = isSource(project, activeFile) ? activeFile : project.main;
  const text = fileNamed(project, file)?.text ?? '';
  const on = pragmasOf(text);

  function toggle({ name, excludes = [] }: Pragma): void {
    const wanted = on.includes(name)
      ? on.filter((other) => other !== name)
      : [...on.filter((other) => !excludes.includes(other)), name];
    setText(file, applyFix(text, settingPragmas(text, wanted)));
  }

  return byQuestion(pragmas).map(([question, answers]) => (
    <MenuSection key={question} name={question}>
      {answers.map((pragma) => (
        <MenuItem
          key={pragma.name}
          label={pragma.name}
          detail={pragma.effect}
          checked={on.includes(pragma.name)}
          independent
          onChoose={() => toggle(pragma)}
        />
      ))}
    </MenuSection>
  ));
}

/** Edits the `#pragma` lines of the file in the editor. A language without pragmas has no such menu. */
export function RulesMenu(): ReactNode {
  const pragmas = useProject(({ project }) => languageNamed(project.language)?.pragmas);
  if (!pragmas) return null;
  const older = pragmas.find(({ isOlderVersion }) => isOlderVersion);
  return (
    <Menu label="Rules" trigger={{ icon: ChevronDown, children: 'Rules' }}>
      <RuleItems pragmas={pragmas} />
      {older && <OlderVersionItems pragma={older.name} />}
    </Menu>
  );
}
