import { readerOf, withEnding, type Project } from '../../project/project';
import { memoisedByText } from '../../source/memoised';
import { pragmasOf } from '../../source/pragmas';
import type { Probes } from '../language';
import { libraryNames } from './library';
import { Loader } from './modules';
import { describe } from './names/describe';
import { literal } from './runtime/values';
import { partsOf } from './selectors';

const SUPPORT = 'exerciseChecks';

/** A project's own module comes before the library's, so a student could otherwise supply the test framework. */
const withoutImpostors = (project: Project, modules: readonly string[]): Project => ({
  ...project,
  files: project.files.filter(({ name }) => !modules.includes(name.replace(/\.(grace|grc)$/i, ''))),
});

/** What is added to the program is read by the program's own rules. */
const hasColons = (project: Project): boolean =>
  [...(project.pragmas ?? []), ...pragmasOf(readerOf(project)(project.main) ?? '')].includes('colons');

function forwarder(selector: string): string {
  let count = 0;
  const parameters = (arity: number): string => Array.from({ length: arity }, () => `argument${++count}`).join(', ');
  const header = partsOf(selector)
    .map(({ name, arity }) => (arity === 0 ? name : `${name}(${parameters(arity)})`))
    .join(' ');
  return `method ${header} { program.${header} }\n`;
}

// Every submission of a class is given the same tests, and few sets of exercises have more than this.
const MOST_KEPT_TESTS = 200;

/** What a module of tests needs from outside it. The text names its pragmas and its file too. */
const needsOf = memoisedByText(MOST_KEPT_TESTS, async (json) => {
  const [file, text, pragmas] = JSON.parse(json) as [string, string, string[]];
  const { parsed, resolved } = await new Loader(() => undefined, pragmas).read(file, text);
  const undeclared = describe(resolved)
    .referencesAt()
    .filter((reference) => reference.kind === 'lexical' && !reference.find());
  return {
    selectors: [...new Set(undeclared.map((reference) => reference.name))],
    imported: parsed.tree.body.flatMap((node) => (node.kind === 'import' ? [node.path.value] : [])),
  };
});

/**
 * The tests are a module of their own, so nothing that the program declares can change the meaning of `assert`. Any name
 * that they use and do not declare is passed on to the program.
 */
async function tests(project: Project, code: string, name: string, stopsAtError = false): Promise<Project> {
  const file = `${name}.grace`;
  const body = code.replace(/^dialect "minitest".*\n/m, '').trimEnd();
  const moduleWith = (program: string): string =>
    `import "${SUPPORT}" as ${name}Support\n${program}\ninherit ${name}Support.minitest\n${stopsAtError ? `${name}Support.stopsAtError := true` : ''}\n${body}\n\ndef ${name} = failuresOfTests\n`;
  const { selectors, imported } = await needsOf(
    JSON.stringify([file, moduleWith('def program = done'), project.pragmas ?? []]),
  );
  const text = moduleWith(`import ${literal(project.main)} as program`) + selectors.map(forwarder).join('');
  const { files } = withoutImpostors(
    project,
    libraryNames.filter((module) => imported.includes(module)),
  );
  return { ...project, files: [...files, { name: file, text }], main: file };
}

export const probes: Probes = {
  value: (project, expression, name) =>
    withEnding(
      withoutImpostors(project, [SUPPORT]),
      `// The check adds these lines.\nimport "${SUPPORT}" as ${name}Support\n` +
        `def ${name}: Object = ${name}Support.settled${hasColons(project) ? ':' : ''} {\n${expression.replace(/^/gm, '    ')}\n}\n`,
    ),
  tests,
  equalityGuard: (name) => ({ method: `${name}Support.equalityGuard <| "${name}AlwaysEqual" <| `, declaration: '' }),
  tracer: (name) => ({ method: `${name}Support.tracer("${name}Traced").apply`, declaration: '' }),
  sampleTests: 'test "doubles a number" by {\n    assert(double 4) shouldBe 8\n}\n',
};
