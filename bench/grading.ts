import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { readExercises, solutionOf, writeHandIn, type Exercise } from '../coursework';
import type { Figure } from './figures';

const EXERCISE = 'bench/grading.exercise';
const STUDENTS = 300;

/** Each is a change to the model solution, with how many students make it and how many checks they then pass. */
const MISTAKES = [
  { students: 40, from: '<= n', to: '< n', passed: 6 },
  { students: 20, from: 'n < 2', to: 'n < 1', passed: 9 },
  { students: 10, from: 'found.add', to: 'found.put', passed: 2 },
  { students: 10, from: 'var a :=', to: 'var a =', passed: 0 },
  // This one never ends for one check, and the next prints without end in eight.
  { students: 3, from: 'var a := first', to: 'var a := first\n    while { second == 0 } do { a := a + 1 }', passed: 9 },
  { students: 2, from: 'print(line)', to: 'while { true } do { print(line) }', passed: 2 },
];

function classOf(exercise: Exercise): { name: string; handIn: string; passed: number }[] {
  const solution = solutionOf(exercise);
  const mistakes = MISTAKES.flatMap((mistake) => Array<typeof mistake>(mistake.students).fill(mistake));
  return Array.from({ length: STUDENTS }, (_, index) => {
    // Seven has no factor in common with the size of the class, so this scatters the mistakes through it.
    const { from = '', to = '', passed = exercise.checks.length } = mistakes[(7 * index) % STUDENTS] ?? {};
    const text = solution.files[0].text.replace(from, to).replaceAll('divisor', `divisor${index}`);
    const name = `Student ${index}`;
    const project = { ...solution, files: [{ name: solution.main, text }] };
    return { name, passed, handIn: writeHandIn({ name, exercise: exercise.id, project, answers: {} }) };
  });
}

/** The built command, from its start to its end, on a zip of a class. */
export async function* grading(): AsyncGenerator<Figure> {
  const set = readExercises(readFileSync(EXERCISE, 'utf8'));
  if ('problem' in set) throw new Error(set.problem);
  const students = classOf(set.exercises[0]);
  const folder = mkdtempSync(path.join(tmpdir(), 'grace-grading-'));
  try {
    const zip = path.join(folder, 'class.zip');
    writeFileSync(
      zip,
      zipSync(Object.fromEntries(students.map(({ name, handIn }) => [`${name}.handin`, strToU8(handIn)]))),
    );
    const call = ['dist/cli/main.js', 'grade', EXERCISE, zip, '--jobs', '2', '--json', '-'];
    const start = performance.now();
    const json = execFileSync(process.execPath, call, { encoding: 'utf8', stdio: 'pipe', maxBuffer: Infinity });
    const value = (performance.now() - start) / 1000;
    const { submissions } = JSON.parse(json) as { submissions: { passed: number }[] };
    const wrong = students.findIndex(({ passed }, index) => submissions[index]?.passed !== passed);
    if (wrong >= 0) throw new Error(`A hand-in got the wrong marks: ${JSON.stringify(submissions[wrong])}`);
    const measure = `${STUDENTS} hand-ins with ${set.exercises[0].checks.length} checks each, two at a time`;
    yield { measure, value, unit: 's', target: 30 };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
