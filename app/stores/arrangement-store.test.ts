import { expect, it } from 'vitest';
import { decodeLink } from '../../interpreter';
import { arrange, readArrangement, storedArrangement, useArrangement } from './arrangement-store';

const VERSION_1 =
  'v1=882llr0Kg0AQhN9l60AiKQL3EhFSWxy6RAt_EH-Re3e_PW2sbedm2WW5nZmb5Z8se4jHu5p_lCqbx0yAexKX8DT7lSL5jgOHIZA78oMWhqUes-Cjqhpe-wUrxD1o_MtbpCEvbQw696g8aHokHpCp0plZtgvRCbEhEgK74dwiA4Ee9KlFhSKLe79CCOeCkx0';

const SAMPLE = {
  away: ['Output'],
  pinned: ['Parse tree'],
  maximised: 'Scope chain',
  front: 'Program',
  views: { 'Scope chain': 'diagram' },
  sizes: { 'state/editor': 30 },
};

it('reads a link with an arrangement of version 1', () =>
  expect(readArrangement(decodeLink(VERSION_1).link.arrangement)).toEqual(SAMPLE));

it('restores what was recorded, and nothing of what came between', () => {
  const before = useArrangement.getState();
  const recorded = JSON.stringify(storedArrangement(before));
  arrange(SAMPLE);
  arrange(readArrangement(JSON.parse(recorded)));
  expect(useArrangement.getState()).toEqual(before);
});

it.each([null, 'wide', {}, { version: 2 }, { version: 1, away: ['Attic'] }, { version: 1, sizes: { editor: 101 } }])(
  'refuses %j',
  (stored) => expect(readArrangement(stored)).toBeUndefined(),
);
