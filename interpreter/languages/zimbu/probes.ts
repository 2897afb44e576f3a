import { withEnding, type Project } from '../../project/project';
import type { Probes } from '../language';

/** A variable of the file gets its value before `Main` runs. Until then it has a default, which is no verdict. */
const probing = (project: Project, name: string, lines: string): Project =>
  withEnding(project, `# The check adds these lines.\n${lines}\nbool ${name}Reached = TRUE\n`);

export const probes: Probes = {
  value: (project, expression, name) => probing(project, name, `VAR ${name} = ${expression}`),
  tests: (project, code, name) =>
    probing(project, name, `string ${name} = ${name}Tests()\nFUNC ${name}Tests() string\n${code}\nRETURN ""\n}`),
  asProgram: (code, kind) => (kind === 'value' ? `VAR value = ${code}\n` : `FUNC tests() string\n${code}\n}\n`),
  sampleTests: 'IF double(4) != 8\n  RETURN "double(4) should be 8"\n}\n',
};
