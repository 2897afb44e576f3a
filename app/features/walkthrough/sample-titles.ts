export const SAMPLE_TITLES = {
  expression: { title: 'One expression, read and run', summary: 'From the parser to the value, in Grace.' },
  recursion: { title: 'Down and back up', summary: 'The calls of a factorial, in Grace.' },
  references: { title: 'Two names, one list', summary: 'Shared references and copies, in Grace.' },
};

export type SampleId = keyof typeof SAMPLE_TITLES;
