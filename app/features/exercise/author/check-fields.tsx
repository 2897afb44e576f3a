// The form for each kind of check.
import { useCallback, useId, useState, type ReactNode } from 'react';
import {
  fieldOf,
  solutionOf,
  stepAfterEdit,
  type Check,
  type CheckField,
  type CheckKind,
  type CheckOf,
} from '../../../../coursework';
import { Button } from '../../../components/button';
import { Prose } from '../../../components/prose';
import { checker, useCheckService } from '../../../worker/checker';
import { Field } from '../field';
import { PointableCode } from '../pointable-code';
import { currentExercise } from '../student-store';
import { AskedStepFields } from './asked-step';
import { useAuthor } from './author-store';

export const KINDS: Readonly<Record<CheckKind, { readonly name: string; readonly detail: string }>> = {
  output: { name: 'Output', detail: 'What the program prints, for a given input.' },
  drawing: { name: 'Drawing', detail: 'What the program draws, in any order of strokes.' },
  value: { name: 'Value', detail: 'The value of an expression once the program has run.' },
  tests: { name: 'Tests', detail: 'Test code: minitest, for Grace.' },
  uses: { name: 'Must use', detail: 'A construct or a name that the program must contain.' },
  avoids: { name: 'Must not use', detail: 'A construct or a name that the program must not contain.' },
  parse: { name: 'How does this parse?', detail: 'Students bracket an expression. It needs no answer key.' },
  declaration: {
    name: 'Which declaration?',
    detail: 'Students choose the declaration that a name refers to. It needs no answer key.',
  },
  prediction: { name: 'Predict a step', detail: 'Students say what a program will do next. It needs no answer key.' },
};

interface FormProps<Kind extends CheckKind = CheckKind> {
  readonly check: Check & { readonly kind: Kind };
  onChange(change: Partial<Record<CheckField, string>>): void;
}

const useLanguage = (): string => useAuthor((state) => currentExercise(state).language);

const bound = (
  { check, onChange }: FormProps,
  name: CheckField,
): { code: true; value: string; onChange(text: string): void } => ({
  code: true,
  value: fieldOf(check, name),
  onChange: (text) => onChange({ [name]: text }),
});

function Expected(props: FormProps & { readonly label: string; readonly rows?: number }): ReactNode {
  const { check, onChange, label, rows } = props;
  const [problem, setProblem] = useState('');

  async function fill(): Promise<void> {
    const exercise = currentExercise(useAuthor.getState());
    if (exercise.solution.length === 0) return setProblem('Write the solution first.');
    const { actual, reason, place, stopped } = await checker.check(check, {
      project: solutionOf(exercise),
      answers: {},
    });
    const ran = actual !== undefined && !place && !stopped;
    setProblem(ran ? '' : reason);
    if (ran) onChange({ expected: actual });
  }

  const tools = (
    <Button small variant="link" onClick={() => void fill()}>
      Fill from the solution
    </Button>
  );
  return (
    <div>
      {check.kind === 'drawing' ? (
        <div className="exercise-row">
          <span aria-live="polite" className="exercise-note">
            {check.expected ? 'The expected drawing has been recorded.' : 'There is no expected drawing yet.'}
          </span>
          {tools}
        </div>
      ) : (
        <Field label={label} rows={rows} tools={tools} {...bound(props, 'expected')} />
      )}
      <p className="exercise-warning" aria-live="polite">
        <Prose text={problem} />
      </p>
    </div>
  );
}

/** A program that reads needs its input whatever the check is, but most do not. */
const OptionalInput = (props: FormProps): ReactNode => (
  <details>
    <summary>{fieldOf(props.check, 'input') ? 'With input' : 'With no input'}</summary>
    <Field label="Input" rows={1} {...bound(props, 'input')} />
  </details>
);

function TestCode(props: FormProps): ReactNode {
  const language = useLanguage();
  const sample = useCheckService(useCallback((service) => service.sampleTests(language), [language]));
  return <Field label="Test code" rows={4} placeholder={sample} {...bound(props, 'code')} />;
}

function Construct(props: FormProps): ReactNode {
  const list = useId();
  const [exercise, setExercise] = useState(() => currentExercise(useAuthor.getState()));
  const used = useCheckService(useCallback((service) => service.constructsOf(solutionOf(exercise)), [exercise]));
  return (
    <div onFocus={() => setExercise(currentExercise(useAuthor.getState()))}>
      <Field
        label="Construct"
        list={list}
        placeholder="while or for, recursion, sort, +"
        {...bound(props, 'construct')}
      />
      <datalist id={list}>
        {used?.map((word) => (
          <option key={word} value={word} />
        ))}
      </datalist>
    </div>
  );
}

function AskedName({ check, onChange }: FormProps & { readonly check: CheckOf<'declaration'> }): ReactNode {
  const language = useLanguage();
  const answer = useCheckService(
    useCallback(
      async (service) => ({ ...(await service.pointingFor(check, language)), text: check.text }),
      [check, language],
    ),
  );
  if (!answer?.text.trim()) return null;
  const { uses, asked, text, mistake } = answer;
  if (uses.length === 0)
    return (
      <p className="exercise-warning">
        <Prose text={String(asked)} />
      </p>
    );
  const targets = uses.map(({ span, name, occurrence }) => ({
    span,
    label: `${name}, use ${occurrence}`,
    chosen: typeof asked !== 'string' && asked.span.from === span.from,
    choose: () => onChange({ name, occurrence: String(occurrence) }),
  }));
  return (
    <>
      {mistake && (
        <p className="exercise-warning">
          <Prose text={`This program would not run. ${mistake}`} />
        </p>
      )}
      <p className="exercise-note">Choose the name to ask about.</p>
      <PointableCode label="Name to ask about" numbered language={language} text={text} targets={targets} />
    </>
  );
}

function PredictionFields(props: FormProps & { readonly check: CheckOf<'prediction'> }): ReactNode {
  const { check, onChange } = props;
  const edit = (text: string): void => onChange({ text, step: stepAfterEdit(check, text) });
  return (
    <>
      <Field label="Program to read" rows={4} {...bound(props, 'text')} onChange={edit} />
      <OptionalInput {...props} />
      <AskedStepFields check={check} language={useLanguage()} onChange={onChange} />
    </>
  );
}

export function CheckFields(props: FormProps): ReactNode {
  const { check } = props;
  switch (check.kind) {
    case 'output':
    case 'drawing':
      return (
        <>
          <Field label="Input" rows={1} placeholder="None" {...bound(props, 'input')} />
          <Expected label={`Expected ${check.kind}`} rows={2} {...props} />
        </>
      );
    case 'value':
      return (
        <>
          <Field label="Expression" {...bound(props, 'expression')} />
          <Expected label="Expected value" {...props} />
          <OptionalInput {...props} />
        </>
      );
    case 'tests':
      return (
        <>
          <TestCode {...props} />
          <OptionalInput {...props} />
        </>
      );
    case 'uses':
      return <Construct {...props} />;
    case 'avoids':
      return (
        <>
          <Construct {...props} />
          <Field label="Uses that are allowed" placeholder="None" {...bound(props, 'allowed')} />
        </>
      );
    case 'parse':
      return <Field label="Text to bracket" rows={1} placeholder="a - b - c * d" {...bound(props, 'text')} />;
    case 'prediction':
      return <PredictionFields {...props} check={check} />;
    case 'declaration':
      return (
        <>
          <Field label="Program to read" rows={4} {...bound(props, 'text')} />
          <AskedName {...props} check={check} />
        </>
      );
  }
}
