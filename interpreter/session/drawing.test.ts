import { describe, expect, it } from 'vitest';
import {
  compile,
  describeDrawing,
  drawingsOf,
  LiveRun,
  MAX_CANVAS_SIDE,
  MAX_STAGE_ITEMS,
  MAX_UNATTENDED_MS,
  newJournal,
  readerOf,
  run,
  svgOf,
  Timeline,
} from '../index';
import { attempt, projectOf } from '../testing';

const application = (body) =>
  `dialect "objectdraw"\nimport "animation" as animator\nobject {\n    inherit graphicApplicationSize(100@80)\n${body.replace(/^/gm, '    ')}\n    startGraphics\n}`;

async function start(text, mode = 'fast') {
  const project = projectOf(text);
  const { program, diagnostics } = await compile(project);
  expect(diagnostics).toEqual([]);
  const journal = newJournal(1);
  const output = [];
  const failures = [];
  const host = { write: (piece) => output.push(piece.trim()), readFile: readerOf(project) };
  const live = new LiveRun(
    program,
    host,
    journal,
    ({ diagnostic }, event) => failures.push([diagnostic.code, event]),
    mode,
  );
  const ending = live.proceed();
  const send = (kind, type, details = {}) => {
    const target = live.stage.picture().find((item) => item.kind === kind).id;
    journal.events.push({ type, target, time: 0, ...details });
    return live.proceed();
  };
  return { live, ending, send, output, failures, program, host, journal };
}

const figuresOf = (picture) => drawingsOf(picture)[0].figures;

describe.each(['fast', 'watched'])('in the %s mode', (mode) => {
  it('listens only if a mouse method is overridden', async () => {
    expect((await start(application('textAt(1@1) with "a" on(canvas)'), mode)).ending.kind).toBe('finished');
    expect((await start(application('method onMouseExit(p) { }'), mode)).ending).toBeUndefined();
  });

  it('handles each event once, and ends when its window closes', async () => {
    const text =
      'print "start"\nmethod onMousePress(p) { print(p) }\nonKeyPressDo { key -> print(key.code); stopApplication }';
    const { send, output } = await start(application(text), mode);
    expect(send('canvas', 'press', { x: 3, y: 4 })).toBeUndefined();
    expect(send('window', 'keyPress', { code: 27 }).kind).toBe('finished');
    expect(output).toEqual(['start', '(3@4)', '27']);
  });

  it('goes on after a handler fails, or recurses past the stack', async () => {
    const text = `method down(n) { if (n > 0) then { down(n - 1) } else { "bottom" } }
method onMousePress(p) { p.z }\nmethod onMouseRelease(p) { print(down 30000) }`;
    const { send, output, failures } = await start(application(text), mode);
    for (const type of ['press', 'release', 'release']) expect(send('canvas', type)).toBeUndefined();
    expect(output).toEqual(['bottom', 'bottom']);
    expect(failures[0]).toEqual(['no-such-method', 0]);
  });

  it('reads what has been entered in a control', async () => {
    const text =
      'def field = numberFieldLabeled "n"\nappend(field)\nfield.onChangeDo { e -> print(e.source.number + 1) }';
    const { send, output } = await start(application(text), mode);
    send('numberField', 'change', { text: '41' });
    expect(output).toEqual(['42']);
  });
});

it('stacks, hides and removes', async () => {
  const text = `def all = [1, 2, 3, 4, 5].map { n -> textAt(0@0) with(n) on(canvas) } >> list
all.first.sendToFront\nall.third.sendToBack\nall.second.sendForward\nall.first.sendBackward
all.fourth.visible := false\nall.last.removeFromCanvas`;
  const { live } = await start(application(text));
  expect(figuresOf(live.stage.picture()).map((figure) => figure.text)).toEqual(['3', '2', '1']);
});

it('rewinds the picture through events, and knows the step that drew each shape', async () => {
  const text = application('method onMousePress(p) { filledOvalAt(p) size(4@4) on(canvas) }');
  const { send, program, journal, host } = await start(text);
  for (const x of [10, 20]) send('canvas', 'press', { x, y: 0 });
  const timeline = new Timeline(program, journal, host.readFile);
  const [first, second] = figuresOf(timeline.momentAt(timeline.measure().steps).picture);
  expect([first.x, second.x]).toEqual([10, 20]);
  expect(timeline.momentAt(second.step).sentence).toContain('filledOvalAt(p)');
  expect(figuresOf(timeline.momentAt(second.step - 1).picture)).toEqual([first]);
  expect(timeline.find(0, { kind: 'event', index: 0 })).toBe(first.step);
});

it('writes SVG in which a text stays text, and says what is drawn', async () => {
  const { live } = await start(
    application('textAt(5@20) with "<b>&\\u0001" on(canvas)\n(filledRectAt(9@9) size((-4)@5) on(canvas)).color := red'),
  );
  const drawings = drawingsOf(live.stage.picture());
  const svg = svgOf(drawings, () => undefined);
  expect(svg).toContain('>&#60;b&#62;&#38; </text>');
  expect(svg).toContain('<rect x="5" y="9" width="4" height="5" fill="#ff0000"/>');
  expect(describeDrawing(drawings[0])).toContain('a filled red rectangle, 4 by 5, at 5@9');
});

it('outlines a filled shape that has a frame colour', async () => {
  const { live } = await start(application('(filledRectAt(0@0) size(4@5) on(canvas)).frameColor := red'));
  expect(svgOf(drawingsOf(live.stage.picture()), () => undefined)).toContain('fill="#000000" stroke="#ff0000"');
});

it('puts controls in one row above the canvas and one below', async () => {
  const text = 'for (["c", "d"]) do { n -> append(buttonLabeled(n)) }\nprepend(buttonLabeled "a")';
  const picture = (await start(application(text))).live.stage.picture().sort((a, b) => a.layer - b.layer);
  const inside = ({ id }) => picture.filter(({ parent }) => parent === id);
  const rows = inside(picture.find(({ kind }) => kind === 'window'));
  expect(rows.map((row) => inside(row).map(({ label }) => label))).toEqual([['a'], [], ['c', 'd']]);
});

describe('graphix', () => {
  const sheet = (body) => start(`import "graphix" as graphix\ndef g = graphix.create(100, 80)\n${body}`);
  const svgIn = ({ live }) => svgOf(drawingsOf(live.stage.picture()), () => undefined);

  it('gives an event to the canvas, and to the frontmost visible shape that has a handler', async () => {
    const { send, output } = await sheet(`g.onStageMouseDown := { print "down {g.mouseLocation}" }
g.onMouseExitDo { print "exit" }
def back = g.addRectangle.setSize(50@50).onClickDo { print "back" }.draw
def front = g.addCircle.at(20@20).onMouseOverDo { print "over" }.onMouseUpDo { print "up" }.draw
front.onPressMove := { print "drag {front.mouseLocation}" }
front.onClick := { print "front"; front.visible := false }
g.addRectangle.setSize(50@50).draw`);
    const heard = (...events) => {
      for (const [type, x] of events) send('canvas', type, { x, y: 20 });
      return output.splice(0).join();
    };
    expect(heard(['move', 20], ['move', 21], ['exit', 0])).toBe('over,exit');
    expect(heard(['press', 20], ['drag', 90], ['release', 90])).toBe('down (20@20),drag (90@20),up');
    expect(heard(['press', 20], ['release', 20])).toBe('down (20@20),up,front');
    expect(heard(['press', 20], ['release', 20])).toBe('down (20@20),back');
  });

  it('submits an input box on Enter, and ends once it is cleared', async () => {
    const { send, output, live } = await sheet(
      'def box = g.addInputBox.draw\ng.onMouseUpDo { }\nbox.onSubmitDo { print(box.value); g.clear; g.drawall }',
    );
    send('textField', 'input', { text: 'Ada' });
    send('textField', 'keyPress', { code: 65 });
    expect(send('textField', 'keyPress', { code: 13 }).kind).toBe('finished');
    expect(output).toEqual(['Ada']);
    expect(figuresOf(live.stage.picture())).toEqual([]);
  });

  it('changes a shape only when it is drawn, which brings it to the front', async () => {
    const { live } = await sheet(`def a = g.addRectangle.draw\ndef b = g.addCircle.draw\ng.addLine
a.colored("red").draw\nb.colored("blue").moveBy(20, 20)`);
    expect(figuresOf(live.stage.picture())).toMatchObject([
      { kind: 'oval', colour: 0, x: 5 },
      { kind: 'rectangle', colour: 0xff0000 },
    ]);
  });

  it('grows to hold its drawing, but does not follow a shape that flies off', async () => {
    const { live } = await sheet('g.addRectangle.drawAt(1200@100).moveBy(500, 2000)');
    expect(drawingsOf(live.stage.picture())[0].canvas).toMatchObject({ width: 1215, height: 115 });
  });

  it('writes polygons, corners, fonts and clear colours as SVG', async () => {
    const svg = svgIn(
      await sheet(`g.addPolyStar.setSides(4).setPointSize(0).drawAt(30@30)
g.addRoundRect.colored("rgba(255, 0, 0, 0.5)").filled(true).draw
g.addText.setContent("a").setFont("bold 15pt Times New Roman").colored("SkyBlue").draw`),
    );
    expect(svg).toContain('<polygon points="30,10 50,30 30,50 10,30" stroke="#000000"/>');
    expect(svg).toContain('rx="2" fill="#ff0000" fill-opacity="0.5"');
    expect(svg).toContain(
      `fill="#87ceeb" font-size="20" font-family="'Times New Roman', sans-serif" font-weight="bold"`,
    );
  });

  it('says once that it does not know a colour', async () => {
    const { output } = await sheet('g.addCircle.colored("bleu").draw.draw');
    expect(output).toEqual([expect.stringContaining('"bleu" is not a colour')]);
  });
});

describe('limits', () => {
  const codeOf = async (text) => (await attempt(projectOf(text))).diagnostics[0]?.code;

  it('holds so many items and no more', async () => {
    // The window, the canvas and the turtle are three of them.
    const lines = (count) => `dialect "logo"\nrepeat ${count - 3} times { forward 0 }`;
    expect(await codeOf(lines(MAX_STAGE_ITEMS))).toBeUndefined();
    expect(await codeOf(lines(MAX_STAGE_ITEMS + 1))).toBe('drawing-too-large');
  });

  it('makes a canvas so wide and no wider', async () => {
    expect(await codeOf(`dialect "logo"\ncreateCanvas(${MAX_CANVAS_SIDE}@1)`)).toBeUndefined();
    expect(await codeOf(`dialect "logo"\ncreateCanvas(${MAX_CANVAS_SIDE + 1}@1)`)).toBe('bad-canvas-size');
  });

  it.each([
    [MAX_UNATTENDED_MS, false],
    [MAX_UNATTENDED_MS + 1, true],
  ])('plays an unattended animation of %i ms', async (pause, isCut) => {
    // The first round comes after a millisecond.
    const { program, host } = await start(`import "animation" as a\na.for [1] pausing ${pause - 1} do { _ -> }`);
    expect(run(program, host, newJournal()).cutShort).toBe(isCut);
  });
});

it('shows a shape as what it looks like', async () => {
  const text = 'dialect "objectdraw"\ndef box = filledRectAt(4@30) size(56@15) on(drawingCanvasSize(99@99))\nbox.colr';
  for (const mode of ['fast', 'watched']) {
    const { diagnostics } = await attempt(projectOf(text), mode);
    expect(diagnostics[0].message).toContain('a filled black rectangle, 56 by 15, at 4@30');
  }
});
