import fc from 'fast-check';
import { strFromU8, strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { MAX_UNPACKED_BYTES } from '../../interpreter/source/limits';
import { resolvePath } from '../../interpreter/project/project';
import { listZip, readEntries } from './zip';

const zipOf = (texts, options) =>
  zipSync(Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, strToU8(text)])), options);
function contents(bytes) {
  const entries = listZip(bytes);
  const files = 'problem' in entries ? entries : readEntries(entries);
  return files.problem ?? Object.fromEntries(files.map(({ name, bytes }) => [name, strFromU8(bytes)]));
}
const patched = (zip, offsetInDirectory, ...values) => {
  const bytes = Buffer.from(zip);
  bytes.set(values, bytes.indexOf('PK\x01\x02') + offsetInDirectory);
  return bytes;
};
const sample = { 'lab/main.grace': 'print "é"\n'.repeat(9), 'lab/empty.txt': '' };

it.each([0, 9])('reads files packed at level %i', (level) =>
  expect(contents(zipOf(sample, { level }))).toEqual(sample),
);
it('reads an empty archive', () => expect(contents(zipOf({}))).toEqual({}));

it('reads the Zip64 form', () =>
  expect(
    contents(
      Buffer.from(
        'UEsDBC0AAAAIAAAAIQDCh+RB//////////8HABQAYS5ncmFjZQEAEAAIAAAAAAAAAAoAAAAAAAAAKyjKzCtRMOQCAFBLAQItAy0AAAAIAAAAIQDCh+RB//////////8HABQAAAAAAAAAAACAAQAAAABhLmdyYWNlAQAQAAgAAAAAAAAACgAAAAAAAABQSwYGLAAAAAAAAAAtAC0AAAAAAAAAAAABAAAAAAAAAAEAAAAAAAAASQAAAAAAAABDAAAAAAAAAFBLBgcAAAAAjAAAAAAAAAABAAAAUEsFBgAAAAABAAEASQAAAEMAAAAAAA==',
        'base64',
      ),
    ),
  ).toEqual({ 'a.grace': 'print 1\n' }));

it('leaves out folders and clutter', () => {
  const clutter = ['lab/', '__MACOSX/lab/._main.grace', 'lab/._a', 'lab/.DS_Store', 'Thumbs.db'];
  expect(contents(zipOf({ ...sample, ...Object.fromEntries(clutter.map((name) => [name, ''])) }))).toEqual(sample);
});

it('keeps odd names apart and inside', () => {
  const odd = ['../../a.txt', '/a.txt', 'C:\\lab\\b', 'Zoe\u0308/./x\0y', 'http://c', '~d'];
  const names = Object.keys(contents(zipOf(Object.fromEntries(odd.map((name) => [name, name])))));
  expect(names).toEqual(['a.txt', 'a-2.txt', 'lab/b', 'Zoë/x_y', 'http_/c', '_d']);
  expect(names.map((name) => resolvePath(name))).toEqual(names);
});

it('reads a name as Windows writes it', () => expect(contents(patched(zipOf({ x: '' }), 46, 0x82))).toEqual({ é: '' }));

it('unpacks up to the limit and no further, whatever size is claimed', () => {
  const half = 'a'.repeat(MAX_UNPACKED_BYTES / 2);
  expect(contents(zipOf({ a: half, b: half })).b).toHaveLength(half.length);
  const over = zipOf({ a: half, b: `${half}a` });
  expect(contents(over)).toContain('more than 5 MB');
  expect(contents(patched(over, 24, 1, 0, 0, 0))).toContain('more than 5 MB');
});

it('reads the entries beside a bad one', () => {
  const [large, small] = listZip(zipOf({ large: 'a'.repeat(11), small: 'b' }));
  expect(large.read(10)).toHaveProperty('problem');
  expect(strFromU8(small.read(10))).toBe('b');
});

it('names what it cannot read', () => {
  const zip = zipOf(sample);
  expect(contents(strToU8('print 1'))).toContain('not a zip');
  expect(contents(patched(zip, 8, 1))).toContain('password');
  expect(contents(patched(zip, 10, 14))).toContain('unusual');
  for (let end = 4; end < zip.length; end++) expect(contents(zip.subarray(0, end))).toContain('cut short');
});

it('never answers a changed text', () => {
  const zip = zipOf(sample);
  const property = fc.property(fc.nat(zip.length - 1), fc.nat(255), (at, byte) => {
    const read = contents(zip.with(at, byte));
    if (typeof read !== 'string') expect(Object.values(sample)).toEqual(expect.arrayContaining(Object.values(read)));
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
