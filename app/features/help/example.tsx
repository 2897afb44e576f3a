import { Play } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button } from '../../components/button';
import { Listing } from '../../components/listing';
import { Prose } from '../../components/prose';
import type { ExampleResult } from '../../worker/example-service';
import { runExample } from './run-example';

interface ExampleProps {
  readonly language: string;
  readonly code: string;
  /** The whole program, if the code shown is only a part of it. */
  readonly program?: string;
  readonly input?: readonly string[];
  /** What the reference says that it prints, which is shown until it is run. */
  readonly expected?: { readonly output: string; readonly varies: boolean };
}

function Printed({ label, text }: { readonly label: string; readonly text: string }): ReactNode {
  return (
    <p className="help-printed">
      <span>{label}</span> <samp>{text}</samp>
    </p>
  );
}

function Result({ result: { output, problems, svg } }: { readonly result: ExampleResult }): ReactNode {
  const isSilent = output === '' && problems.length === 0;
  return (
    <>
      {output !== '' && <Printed label="Printed" text={output.trimEnd()} />}
      {isSilent && <Printed label="It ran, and printed nothing." text="" />}
      {problems.map((problem, index) => (
        <p key={index} className="help-problem">
          <Prose text={problem} />
        </p>
      ))}
      {svg && <img src={`data:image/svg+xml,${encodeURIComponent(svg)}`} alt="What the example drew" />}
    </>
  );
}

export function Example({ language, code, program = code, input = [], expected }: ExampleProps): ReactNode {
  const [result, setResult] = useState<ExampleResult>();
  const [isRunning, setRunning] = useState(false);

  async function run(): Promise<void> {
    if (isRunning) return;
    setRunning(true);
    setResult(await runExample(language, program, input));
    setRunning(false);
  }

  return (
    <figure className="help-example" data-ran={result && ''}>
      <Listing language={language} text={code} />
      <figcaption>
        <div role="status">
          {input.length > 0 && <Printed label="Given" text={input.join('\n')} />}
          {result && <Result result={result} />}
          {!result && expected && <Printed label={expected.varies ? 'May print' : 'Prints'} text={expected.output} />}
        </div>
        <Button variant="outline" small icon={Play} aria-busy={isRunning} onClick={() => void run()}>
          Try it
        </Button>
      </figcaption>
    </figure>
  );
}
