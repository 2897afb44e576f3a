import { withEnding, type Project } from '../../project/project';
import type { Probes } from '../language';

const appending = (project: Project, code: string): Project =>
  withEnding(project, `// The check adds these lines.\n${code}\n`);

/** An honest `equals` accepts no new closure. It may accept one plain value, or several, but not all of a kind. */
const guardDeclaration = (name: string): string => `def ${name}Guard(value, levels = 3) {
  for (unlike in [[{ -> null }], [2, 3, 100], ["a", "bc", "100"], [true, false], [[2], [3, 2], [100, 3, 2]]]) {
    try {
      if (unlike.every { each -> value.equals(each) }) System.out.println("${name}AlwaysEqual")
    } catch (ignored) { }
  }
  if (levels > 0 && value instanceof Map) ${name}Guard(value.values().toList(), levels)
  if (levels > 0 && (value instanceof List || value instanceof Set)) value.each { each -> ${name}Guard(each, levels - 1) }
  return value
}`;

const tracerDeclaration = (name: string): string => `def ${name}Tracer(number, value) {
  System.out.println("${name}Traced" + number + " " + (value instanceof String ? '"' + value + '"' : value) + "${name}Traced;")
  return value
}`;

export const probes: Probes = {
  value: (project, expression, name) => appending(project, `def ${name} = (${expression}\n)`),
  tests: (project, code, name) => appending(project, `def ${name} = ({ ->\n${code}\n}.call(); "")`),
  equalityGuard: (name) => ({ method: `${name}Guard`, declaration: guardDeclaration(name) }),
  tracer: (name) => ({ method: `${name}Tracer`, declaration: tracerDeclaration(name) }),
  // With a plain expected value on the left, the student's own `equals` is never asked.
  sampleTests: 'assert 4 == twice(2)\nassert 0 == twice(0) : "twice nothing is nothing"',
};
