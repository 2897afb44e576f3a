import { ChevronDown, ListOrdered } from 'lucide-react';
import { Fragment, useState, type ReactNode } from 'react';
import {
  applyFix,
  argumentOfSetting,
  byQuestion,
  languageNamed,
  nameOfSetting,
  pragmasOf,
  settingPragmas,
  withArgument,
  withPragma,
  type Pragma,
} from '../../../interpreter';
import { Menu, MenuItem, MenuSection } from '../../components/menu';
import { AnchoredPopover } from '../../components/popover';
import { PrecedenceEditor } from '../../components/precedence-editor';
import { fileNamed, isSource, sameProject, setText, useProject } from '../../stores/project-store';
import { runProgram, useRun } from '../../stores/run/run-store';
import { OlderVersionItems } from './older-version-items';

/** The settings of the file in the editor, and the function that rewrites its lines. */
function useSettings(): [settings: string[], change: (wanted: readonly string[]) => void] {
  const { project, activeFile } = useProject();
  const file = isSource(project, activeFile) ? activeFile : project.main;
  const text = fileNamed(project, file)?.text ?? '';
  return [pragmasOf(text), (wanted) => setText(file, applyFix(text, settingPragmas(text, wanted)))];
}

/** A table that is being edited. */
interface Editing {
  readonly name: string;
  readonly anchor: HTMLElement;
  /** Nothing runs unasked, so the output follows the table only if it was that of this very program. */
  readonly reruns: boolean;
}

function startEditing({ name }: Pragma): Editing {
  const { run } = useRun.getState();
  // A menu gives the focus to its button before it acts on a choice.
  const anchor = document.activeElement as HTMLElement;
  return { name, anchor, reruns: run !== undefined && sameProject(run.project, useProject.getState().project) };
}

interface RuleItemsProps {
  readonly pragmas: readonly Pragma[];
  onEdit(editing: Editing): void;
}

function RuleItems({ pragmas, onEdit }: RuleItemsProps): ReactNode {
  const [settings, change] = useSettings();
  const isOn = ({ name }: Pragma): boolean => settings.map(nameOfSetting).includes(name);

  function toggle(pragma: Pragma): void {
    if (pragma.table && !isOn(pragma)) onEdit(startEditing(pragma));
    change(withPragma(settings, pragma, !isOn(pragma)));
  }

  return byQuestion(pragmas).map(([question, answers]) => (
    <MenuSection key={question} name={question}>
      {answers.map((pragma) => (
        <Fragment key={pragma.name}>
          <MenuItem
            label={pragma.name}
            detail={pragma.effect}
            checked={isOn(pragma)}
            independent
            onChoose={() => toggle(pragma)}
          />
          {pragma.table && isOn(pragma) && (
            <MenuItem icon={ListOrdered} label="Edit the table…" onChoose={() => onEdit(startEditing(pragma))} />
          )}
        </Fragment>
      ))}
    </MenuSection>
  ));
}

function FileTable({ name, reruns }: Editing): ReactNode {
  const [settings, change] = useSettings();
  const setting = settings.find((each) => nameOfSetting(each) === name);
  function rewrite(table: string): void {
    change(withArgument(settings, name, table));
    if (reruns) runProgram();
  }
  return setting && <PrecedenceEditor table={argumentOfSetting(setting)} onChange={rewrite} />;
}

/** Edits the `#pragma` lines of the file in the editor. A language without pragmas has no such menu. */
export function RulesMenu(): ReactNode {
  const pragmas = useProject(({ project }) => languageNamed(project.language)?.pragmas);
  const [editing, setEditing] = useState<Editing>();
  if (!pragmas) return null;
  const older = pragmas.find(({ isOlderVersion }) => isOlderVersion);
  return (
    <>
      <Menu label="Rules" trigger={{ icon: ChevronDown, children: 'Rules' }}>
        <RuleItems pragmas={pragmas} onEdit={setEditing} />
        {older && <OlderVersionItems pragma={older.name} />}
      </Menu>
      {editing && (
        <AnchoredPopover label="Order of operators" anchor={editing.anchor} onClose={() => setEditing(undefined)}>
          <FileTable {...editing} />
        </AnchoredPopover>
      )}
    </>
  );
}
