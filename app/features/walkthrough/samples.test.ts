import { expect, it } from 'vitest';
import { locateNote, readWalkthrough, showKey, type Walkthrough } from '../../../coursework';
import { sampleProject } from './samples';

it.each([
  ['expression', ['7']],
  ['recursion', ['line 3', '6']],
  ['references', ['[10, 20, 30]', '3']],
] as const)(
  'finds every note of the walkthrough of %s, with the answers that its captions explain',
  async (id, answers) => {
    const project = sampleProject(id);
    const keys = [];
    for (const note of (readWalkthrough(project.walkthrough ?? '') as Walkthrough).notes) {
      const located = await locateNote(project, note);
      expect(located, note.caption).not.toHaveProperty('problem');
      if ('question' in located && located.question) keys.push(showKey(located.question.key));
    }
    expect(keys).toEqual(answers);
  },
);
