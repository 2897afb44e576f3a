// These spawn the built command, so `npm run build` must come first. `npm test` sees to that.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import manifest from '../package.json';

const COMMAND = path.resolve(manifest.bin['grace-playground']);

let folder;
let children;
beforeEach(() => {
  folder = mkdtempSync(path.join(tmpdir(), 'grace-cli-'));
  children = [];
});
afterEach(() => {
  for (const child of children) child.kill();
  rmSync(folder, { recursive: true });
});

function save(files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
}

function start(args, nodeOptions = []) {
  const child = spawn(process.execPath, [...nodeOptions, COMMAND, ...args], { cwd: folder });
  children.push(child);
  const said = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'])
    child[stream].setEncoding('utf8').on('data', (text) => (said[stream] += text));
  const ended = once(child, 'close').then(([status]) => ({ ...said, status }));
  const printed = (text) => expect.poll(() => said.stdout, { timeout: 30_000 }).toContain(text);
  return { child, said, ended, printed };
}

const call = (...args) => start(args).ended;

function startProgram(text, nodeOptions) {
  save({ 'main.grace': text });
  return start(['run', 'main.grace'], nodeOptions);
}

const run = (text) => startProgram(text).ended;

describe('the call', () => {
  it('prints help and the version', async () => {
    expect(await call('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('run FILE') });
    expect(await call('--version')).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: '' });
  });

  it.each([
    ['launch', 'no command `launch`'],
    ['run', 'needs the name of a file'],
    ['run a.grace b.grace', 'takes one file'],
    ['run a.grace --json', 'goes with `parse`'],
    ['--fast', 'no option `--fast`'],
    ['--port 70000', 'needs a number'],
    ['hello.grace', 'grace-playground run hello.grace'],
    ['run absent.grace', 'absent.grace: error: There is no file'],
    ['run .', 'is a folder'],
    ['run notes.txt', '`.grace` for Grace'],
    ['run picture.grace', 'is not text'],
  ])('refuses `%s` in one line', async (words, reason) => {
    save({ 'notes.txt': 'print 1', 'picture.grace': Buffer.from('89504e470d0a1a0a0000000d', 'hex') });
    const { status, stderr } = await call(...words.split(' '));
    expect(stderr).toContain(reason);
    expect([status, stderr.split('\n').length]).toEqual([2, 2]);
  });
});

describe('run', () => {
  it('prints the output', async () =>
    expect(await run('print(6 * 7)')).toEqual({ status: 0, stdout: '42\n', stderr: '' }));

  it('writes the final picture, and says when there is none', async () => {
    save({ 'line.grace': 'dialect "logo"\nforward 50', 'none.grace': 'print 1' });
    expect((await call('run', 'line.grace', '--svg', 'out.svg')).status).toBe(0);
    expect(readFileSync(path.join(folder, 'out.svg'), 'utf8')).toContain('<line x1="250" y1="250" x2="250" y2="200"');
    expect(await call('run', 'none.grace', '--svg', 'no.svg')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no canvas'),
    });
    expect(await call('run', 'line.grace', '--svg', 'line.grace')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('itself'),
    });
  });

  it('exits as the program asks', async () =>
    expect(await run('import "sys" as sys\nprint "bye"\nsys.exit 7')).toEqual({
      status: 7,
      stdout: 'bye\n',
      stderr: '',
    }));

  it('rejects a wrong program, with the line, a caret, the note and the fix', async () => {
    const { status, stdout, stderr } = await run('print "never"\ndef total = 1\ntotal := 2\n');
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(/^main\.grace:3:1: error: .+\n {2}3 \| total := 2\n {4}\| \^+\n/);
    expect(stderr).toMatch(/^main\.grace:2:\d+: note: /m);
    expect(stderr).toMatch(/^ {2}Fix: /m);
  });

  it('shows a failure with its call stack, repeats folded', async () => {
    const { status, stderr } = await run(
      'method dive(n) {\n    if (n == 0) then { return n.nothing }\n    dive(n - 1)\n}\ndive 500\n',
    );
    expect(status).toBe(1);
    expect(stderr).toMatch(/^main\.grace:2:\d+: error: /);
    expect(stderr).toMatch(
      /in dive.*main\.grace:3:5\n.*498 more calls at that place\n {2}in dive\(\d+\), .*\n.*main\.grace:5:1\n$/,
    );
  });

  it('keeps output and errors in order', () => {
    save({ 'main.grace': 'import "io" as io\nprint "one"\nio.error.write "two\\n"\nprint "three"\n' });
    const script = '"$0" "$1" run main.grace 2>&1';
    expect(execFileSync('sh', ['-c', script, process.execPath, COMMAND], { cwd: folder, encoding: 'utf8' })).toBe(
      'one\ntwo\nthree\n',
    );
  });

  it('shows a question before it waits for the answer', async () => {
    const { child, printed, ended } = startProgram(
      'import "io" as io\ndef a = io.ask "Name?"\ndef b = io.ask "Pet?"\nprint "<{a}|{b}>"',
    );
    await printed('Name?');
    child.stdin.write('Zoë\r\n');
    await printed('Pet?');
    child.stdin.end('cat');
    expect((await ended).stdout).toContain('<Zoë|cat>');
  });

  it('delivers what was printed before an endless loop', () =>
    startProgram('print "started"\nwhile { true } do { }').printed('started\n'));

  it('loses nothing of a flood', async () => {
    const { stdout } = await run('for (1..200000) do { n -> print "é{n}" }');
    expect(stdout === Array.from({ length: 200_000 }, (_, index) => `é${index + 1}\n`).join('')).toBe(true);
  });

  it('ends quietly when its reader goes away', async () => {
    const { child, printed, ended } = startProgram('while { true } do { print "again" }');
    await printed('again');
    child.stdout.destroy();
    expect(await ended).toMatchObject({ status: 0, stderr: '' });
  });

  it.each([
    [
      'small objects',
      'class link(rest) { def next = rest }\nvar all := 0\nwhile { true } do { all := link(all) }',
      /^main\.grace:[24]:\d+: error: .*run out of memory/,
    ],
    [
      'large arrays',
      'def all = list.empty\nwhile { true } do { all.add(primitiveArray.new(9000000)) }',
      /^main\.grace:3:\d+: error: .*run out of memory/,
    ],
    [
      'blocks',
      'var all := 0\nwhile { true } do {\n  def rest = all\n  all := { rest }\n}',
      /^main\.grace:[45]:\d+: error: .*run out of memory/,
    ],
    [
      'long strings in fields, which the run does not count,',
      'class link(rest) { def next = rest; def text = ("x" * 1000000).asUpper }\nvar all := 0\nwhile { true } do { all := link(all) }',
      /^main\.grace: error: The program ran out of memory\..*\n$/,
    ],
  ])('says so when %s use up the memory', async (_, text, message) => {
    const { status, stdout, stderr } = await startProgram(`print "before"\n${text}`, ['--max-old-space-size=128'])
      .ended;
    expect([status, stdout]).toEqual([1, 'before\n']);
    expect(stderr).toMatch(message);
  });

  it('keeps control characters from the terminal, and cuts a long line', async () => {
    const { stderr } = await run(`print(${'1 + '.repeat(500)}\x1b)`);
    expect(stderr).toMatch(/^ {2}1 \| ….{120}$/m);
    expect(stderr).not.toContain('\x1b');
  });
});

describe('files', () => {
  it('reads a program and its import as Windows saved them', async () => {
    save({
      'week/MAIN.GRACE': Buffer.from('\ufeffimport "menu" as menu\r\nprint(menu.drink)', 'utf16le'),
      'week/menu.GRACE': Buffer.from('method drink { "caf\xe9" }\r\n', 'latin1'),
    });
    expect(await call('run', 'week/MAIN.GRACE')).toEqual({ status: 0, stdout: 'café\n', stderr: '' });
  });

  it('lets a program that is named like a library module use that module', async () => {
    save({
      'logo.grace': 'dialect "logo"\nimport "square" as square\nturnRight 45\nprint(angle)',
      'square.grace': 'dialect "logo"\nturnRight 45',
    });
    expect(await call('run', 'logo.grace')).toEqual({ status: 0, stdout: '90\n', stderr: '' });
  });

  it('names an imported file as it is spelt on the disk', async () => {
    save({ 'lab.grace': 'import "parts" as parts', 'parts.GRACE': 'print(nothing)' });
    expect((await call('run', 'lab.grace')).stderr).toMatch(/^parts\.GRACE:1:7: error/);
  });

  it('names the files of a circle of imports as they are spelt', async () => {
    save({ 'a.GRACE': 'import "b" as b', 'b.grace': 'import "a" as a' });
    expect((await call('run', 'a.GRACE')).stderr).toContain('`a.GRACE` imports `b.grace` imports `a.GRACE`.');
  });

  it('lists a folder, but not one that is linked from outside', async () => {
    const text = 'import "io" as io\nprint(io.listdir("data").size)\nio.listdir "up"';
    save({ 'work/main.grace': text, 'work/data/a.txt': '', 'work/data/b.txt': '' });
    symlinkSync('..', path.join(folder, 'work/up'));
    expect(await call('run', 'work/main.grace')).toMatchObject({ status: 1, stdout: '2\n' });
  });

  it('names an imported file as seen from where the command was given', async () => {
    save({ 'week/main.grace': 'import "part" as part', 'week/part.grace': '\nprint(missing)' });
    expect((await call('run', 'week/main.grace')).stderr).toMatch(/^week\/part\.grace:2:7: error: /);
  });

  it.each([
    ['import "../secret" as s', /outside|leave|out of/],
    ['import "linked" as s', /leads out of the program's folder/],
    ['import "up/secret" as s', /leads out of the program's folder/],
    ['import "up/absent" as s', /leads out of the program's folder/],
    ['import "pipe" as s', /device or a pipe/],
    ['import "folder" as s', /is a folder/],
    ['import "io" as io\nprint(io.open("linked.grace", "r").read)', /leads out of the program's folder/],
  ])('refuses %j', async (text, reason) => {
    save({ 'secret.grace': 'print "hidden words"', 'work/main.grace': text, 'work/folder.grace/inside': '' });
    symlinkSync('../secret.grace', path.join(folder, 'work/linked.grace'));
    symlinkSync('..', path.join(folder, 'work/up'));
    execFileSync('mkfifo', [path.join(folder, 'work/pipe.grace')]);
    const { stdout, stderr } = await call('run', 'work/main.grace');
    expect(stdout).toBe('');
    expect(stderr).toMatch(/^work\/main\.grace:\d+:\d+: error: /);
    expect(stderr).toMatch(reason);
  });
});

describe('check and parse', () => {
  it('checks every file and runs none', async () => {
    save({ 'right.grace': 'print 1', 'wrong.grace': 'print(missing)' });
    expect(await call('check', 'right.grace')).toEqual({ status: 0, stdout: '', stderr: '' });
    const stderr = expect.stringMatching(/^wrong\.grace:1:7: error: /);
    expect(await call('check', 'wrong.grace', 'right.grace')).toEqual({ status: 2, stdout: '', stderr });
  });

  it('prints a reading that needs no declarations', async () => {
    save({ 'a.grace': 'a + b*((c)) // comment', 'broken.grace': 'print(1 +' });
    expect(await call('parse', 'a.grace')).toMatchObject({ status: 0, stdout: expect.stringContaining('a + (b * c)') });
    expect(await call('parse', 'broken.grace')).toMatchObject({ status: 2, stdout: '' });
  });

  it('prints the tree as JSON, however deep', async () => {
    save({ 'a.grace': '1 + 2 * 3\n4', 'deep.grace': `1${' + 1'.repeat(5000)}` });
    const shape = ({ label, children }) => (children.length > 0 ? children.map(shape) : label);
    expect(shape(JSON.parse((await call('parse', '--json', 'a.grace')).stdout))).toEqual([['1', ['2', '3']], '4']);
    let depth = 0;
    for (let node = JSON.parse((await call('parse', '--json', 'deep.grace')).stdout); node; node = node.children[0])
      depth++;
    expect(depth).toBe(5002);
  });
});

describe('serve', () => {
  it('serves the page and nothing beside it, and says when a port is taken', async () => {
    const { printed, said } = start(['--port', '0']);
    await printed('http://127.0.0.1:');
    const { href, hostname, port } = new URL(/http:\S+/.exec(said.stdout)[0]);
    expect(await (await fetch(href)).text()).toContain('Grace Playground');

    for (const outside of ['/../cli/main.js', '/%2e%2e/cli/main.js', '/%']) {
      const [response] = await once(get({ hostname, port, path: outside }), 'response');
      expect(response.resume().statusCode).toBe(404);
    }
    expect(await call('serve', '--port', port)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('is taken'),
    });
  });
});

describe('--pragma', () => {
  const OLDER = {
    'main.grace': 'import "shed" as shed\nprint(shed.tools[1])\n',
    'shed.grace': 'def tools = ["spade"]\n',
  };

  it('turns a pragma on in every file, before or after the name of the file', async () => {
    save(OLDER);
    const calls = [
      ['run', '--pragma', 'grace2016', 'main.grace'],
      ['parse', 'main.grace', '--pragma=grace2016'],
      ['check', 'main.grace', '--pragma', 'grace2016'],
    ];
    const [ran, parsed, checked] = await Promise.all(calls.map((args) => start(args).ended));
    expect(ran).toEqual({ stdout: 'spade\n', stderr: '', status: 0 });
    expect(parsed.stdout).toContain('(shed.tools)[1]');
    expect(checked).toEqual({ stdout: '', stderr: '', status: 0 });
  });

  it('takes a table of operators', async () => {
    save({ 'main.grace': 'print(1 + 2 * 3)\n' });
    expect((await start(['run', 'main.grace', '--pragma', 'operators left +; left *']).ended).stdout).toBe('9\n');
  });

  it.each([
    [['main.grace', '--pragma', 'operators'], '`operators` needs a table'],
    [['main.grace', '--pragma', 'private left'], 'takes nothing after its name'],
    [['main.grace', '--pragma', 'grace2061'], 'There is no pragma `grace2061`'],
    [['main.grace', '--pragma'], '`--pragma` needs one of'],
    [['main.zu', '--pragma', 'grace2016'], 'Zimbu has no pragma `grace2016`'],
  ])('refuses %j', async (args, words) => {
    save({ ...OLDER, 'main.zu': '' });
    expect(await start(['run', ...args]).ended).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
  });
});
