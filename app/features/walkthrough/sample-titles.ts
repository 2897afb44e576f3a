export const SAMPLE_LANGUAGE = 'grace';

export const SAMPLE_TITLES = {
  expression: { title: 'One expression, read and run', summary: 'From the parser to the value.' },
  recursion: { title: 'Down and back up', summary: 'The calls of a factorial.' },
  references: { title: 'Two names, one list', summary: 'Shared references and copies.' },
};

export type SampleId = keyof typeof SAMPLE_TITLES;
