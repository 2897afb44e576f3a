import { describe, expect, it } from 'vitest';
import { expand, isError, languages, rewriteAt } from '../../../index';
import { attempt, projectOf } from '../../../testing';
import { loadLanguage } from '../../load';
import { parse } from '../syntax/parser';
import { descendants } from '../syntax/walk';

const expanded = async (text) => (await expand('grace', text)).expanded.text;
const lines = (...each) => each.join('\n');

describe('an expansion', () => {
  it.each([
    [
      'a class, with its comments and its own indentation',
      lines(
        '// Above.',
        'class cat(name) -> Pet { // Beside.',
        '  def n = name',
        '',
        '  trait t { method m { } }',
        '}',
      ),
      lines(
        '// Above.',
        'method cat(name) -> Pet {',
        '  object { // Beside.',
        '    def n = name',
        '',
        '    method t { object { method m { } } }',
        '  }',
        '}',
      ),
    ],
    [
      'type parameters before the dot',
      lines('#pragma grace2016', 'class c<T>.new(x: T) { }'),
      lines('#pragma grace2016', 'def c is public = object {', '    method new<T>(x: T) { object { } }', '}'),
    ],
    [
      'dotted classes, as one object',
      lines(
        '// First.',
        'class c.a(n) {',
        '    // Second.',
        '    constructor b {',
        '        a 1',
        '    }',
        '    def x = n',
        '}',
        'print 1',
        '// Third.',
        'class c.d { }',
        'print 2',
      ),
      lines(
        'def c is public = object {',
        '    // First.',
        '    method a(n) {',
        '        object {',
        '            def x = n',
        '        }',
        '    }',
        '    // Second.',
        '    method b {',
        '        a 1',
        '    }',
        '    // Third.',
        '    method d { object { } }',
        '}',
        'print 1',
        'print 2',
      ),
    ],
    [
      'dotted classes, as methods',
      lines(
        '#pragma classesAsMethods',
        'class c.a(n) {',
        '    def x = n',
        '    constructor b {',
        '        a 1',
        '    }',
        '}',
      ),
      lines(
        '#pragma classesAsMethods',
        'method cA(n) {',
        '    object {',
        '        def x = n',
        '    }',
        '}',
        'method cB {',
        '    cA 1',
        '}',
      ),
    ],
    [
      'an owner above its first use',
      lines('print 0', 'method m { c.new }', 'm', 'class c.new { }'),
      lines('print 0', 'method m { c.new }', 'def c is public = object {', '    method new { object { } }', '}', 'm'),
    ],
    [
      'the shorthands of modules',
      lines(
        '#pragma modules',
        'interface T {',
        '    readwrite z: A',
        '    m(A, b): C',
        '}',
        'const k: A := 1',
        'object o is public { }',
        'class c implements T { }',
      ),
      lines(
        '#pragma modules',
        'type T = interface {',
        '    z -> A',
        '    z:=(_: A)',
        '    m(_: A, b) -> C',
        '}',
        'def k: A = 1',
        'def o is public = object { }',
        'method c -> T { object { } }',
      ),
    ],
  ])('lays out %s', async (_, original, wanted) => expect(await expanded(original)).toBe(wanted));

  it('finds the rewrite at an offset, on both sides', async () => {
    const text = lines('print 1', 'class a {', '    trait b { }', '}');
    const expansion = await expand('grace', text);
    const sides = (offset) => {
      const { original, expanded } = rewriteAt(expansion, offset);
      return [text.slice(original.from, original.to), expansion.expanded.text.slice(expanded.from, expanded.to)];
    };
    expect(sides(text.indexOf('b {'))).toEqual(['trait b { }', 'method b { object { } }']);
    expect(sides(text.indexOf('a {'))[1]).toBe(expansion.expanded.text.slice('print 1\n'.length));
    expect(rewriteAt(expansion, 2)).toBeUndefined();
  });

  it('is not made of a text with a syntax error', async () => expect(await expand('grace', 'class {')).toBeUndefined());

  it.each(languages)('is offered by $name if and only if its entry says so', async ({ id, expands = false }) =>
    expect((await loadLanguage(id)).expand !== undefined).toBe(expands),
  );
});

const files = import.meta.glob(['../tests/**/*.*', '../../../../app/features/examples/programs/grace/*'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

const awkward = {
  'one-liners.grace':
    'def o = object { class c.a { constructor b { a }; method m { 1 } }; class c.d { } }\nprint(o.c.b.m)',
  'one-liners-as-methods.grace':
    '#pragma classesAsMethods\nclass c.a { constructor b { a }; method m { 1 } }; print(cB.m)',
  'shared-lines.grace':
    'class c.a {\n    constructor b { a }; constructor d { a }\n    constructor e { a }; def x = 1\n    method m { x }\n}\nprint(c.d.m)',
  'juxtaposed.grace':
    '#pragma juxtaposition\n#pragma classesAsMethods\nclass c.a(n) {\n    constructor b(k) { a k + 1 }\n    method m { n }\n}\nprint (cB 1).m',
  'long-string.grace': 'class c.a {\r\n    method m { ‹one\r\n  two› }\r\n}\r\nprint(c.a.m)',
  'hanging.grace': 'class a { def x = 1\n    method m { x } }\nprint(a.m)',
  'nested.grace':
    'print(c.a.d.e.m)\nclass c.a {\n    class d.e {\n        constructor f { e }\n        method m { 2 }\n    }\n}',
  'markers.grace': 'trait t { class part is required }\nonce class o[[T]] is confidential { use t }\nprint(o)',
  'own-short-name.grace':
    '#pragma classesAsMethods\nclass c.a {\n    constructor b {\n        print(object { method a { 5 }; method n { a } }.n)\n        a\n    }\n}\ncB',
};

const isAbbreviation = (node) =>
  (node.kind === 'method' && node.spelling !== 'module' && (node.form !== 'method' || node.spelling)) ||
  (node.kind === 'variable' && node.spelling) ||
  node.prefix ||
  node.isFunctionType ||
  (node.kind === 'interface' && node.signatures.some((each) => each.abbreviated));

function projectFor(path, text) {
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  const beside = Object.entries(files).filter(([other]) => other.startsWith(folder));
  const others = Object.fromEntries(beside.map(([other, content]) => [other.slice(folder.length), content]));
  return projectOf(text, path.slice(folder.length), others);
}

const programs = Object.entries({ ...files, ...awkward }).filter(
  ([path, text]) => path.endsWith('.grace') && !path.includes('/_') && !text.includes('expect error:'),
);

it('leaves a program without abbreviations as it is', async () => {
  for (const [path, text] of programs) {
    const expansion = await expand('grace', text);
    if (expansion.rewrites.length === 0)
      expect(expansion.expanded.text, path).toBe(text.replace(/\r\n?|\u2028/g, '\n'));
  }
});

const abbreviated = programs.filter(([, text]) => {
  const nodes = descendants(parse(text).tree);
  return nodes.some((node) => isAbbreviation(node) || node.spelling === 'interface');
});

it.each(abbreviated)('%s prints the same when it is expanded', async (path, text) => {
  const typed = files[path.replace(/\.grace$/, '.in')]?.split('\n');
  const input = typed ?? [...text.matchAll(/\/\/ input: ?(.*)/g)].map(([, line]) => line);
  const plain = await expanded(text);
  const before = await attempt(projectFor(path, text), 'fast', input);
  const after = await attempt(projectFor(path, plain), 'fast', input);
  expect(before.diagnostics.filter(isError)).toEqual([]);
  expect(after.diagnostics.filter(isError), plain).toEqual([]);
  expect(descendants(parse(plain).tree).filter(isAbbreviation)).toEqual([]);
  // An exception can tell the line on which it was raised, and expanding moves lines.
  const withoutLines = ({ output }) => (/lineNumber|[bB]acktrace/.test(text) ? output.replace(/\d+/g, '#') : output);
  expect(withoutLines(after), plain).toBe(withoutLines(before));
});
