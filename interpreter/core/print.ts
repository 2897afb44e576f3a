// Prints core as S-expressions, for snapshots and for debugging. The instrumentation for the watched mode is left out.
import type { Construct, Expression, Label, Module, Routine, Scope, Temporary, Try } from './core';

type Form = string | readonly Form[];

const WIDTH = 100;

const flat = (form: Form): string => (typeof form === 'string' ? form : `(${form.map(flat).join(' ')})`);

/** A form that does not fit keeps its leading words on the first line, and gives each other part a line. */
function layOut(form: Form, indent: string): string {
  const oneLine = flat(form);
  if (typeof form === 'string' || indent.length + oneLine.length <= WIDTH) return oneLine;
  const firstNested = form.findIndex((part) => typeof part !== 'string');
  const words = Math.max(1, firstNested);
  const inner = `${indent}  `;
  const lines = form.slice(words).map((part) => `\n${inner}${layOut(part, inner)}`);
  return `(${form.slice(0, words).map(flat).join(' ')}${lines.join('')})`;
}

/** Data for a native is shown by its name or its class, because it may be large or hold itself. */
export function printConstant(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return `<${value.name || 'function'}>`;
  if (typeof value !== 'object' || value === null) return String(value);
  const { name, shape } = value as { name?: unknown; shape?: { name: string } };
  return `<${typeof name === 'string' ? name : (shape?.name ?? 'data')}>`;
}

const variablesOf = ({ variables }: Scope): string => `[${variables.map(({ name }) => name).join(' ')}]`;

function numbered<Key>(names: Map<Key, string>, key: Key, prefix: string): string {
  const name = names.get(key) ?? `${prefix}${names.size + 1}`;
  names.set(key, name);
  return name;
}

class Printer {
  private readonly temporaries = new Map<Temporary, string>();
  private readonly loops = new Map<Label, string>();

  form(expression: Expression): Form {
    switch (expression.kind) {
      case 'temporary':
        return numbered(this.temporaries, expression, '%');
      case 'constant':
        return printConstant(expression.value);
      case 'module':
        return ['module', expression.module.source.file];
      case 'read':
        return expression.checked ? ['checked', expression.variable.name] : expression.variable.name;
      case 'write': {
        const { variable, value } = expression;
        return ['write', 'kind' in variable ? this.form(variable) : variable.name, this.form(value)];
      }
      case 'readField': {
        const read = ['readField', expression.field.name, this.form(expression.object)];
        return expression.checked ? ['checked', read] : read;
      }
      case 'writeField':
        return ['writeField', expression.field.name, ...this.forms([expression.object, expression.value])];
      case 'operate':
        return [expression.operator, ...this.forms(expression.operands)];
      case 'request': {
        const { inside, selector, receiver, args } = expression;
        return [inside ? 'requestInside' : 'request', JSON.stringify(selector), ...this.forms([receiver, ...args])];
      }
      case 'call':
        return ['call', printConstant(expression.native), ...this.forms(expression.args)];
      case 'lambda':
        return ['lambda', ...this.routine(expression.routine)];
      case 'construct':
        return this.construct(expression);
      case 'bind':
        return ['bind', ...this.forms([expression.temporary, expression.value, expression.body])];
      case 'enter':
        return ['enter', variablesOf(expression.scope), ...this.forms([...expression.args, expression.body])];
      case 'sequence':
        return ['sequence', ...this.forms(expression.items)];
      case 'choice': {
        const arms = expression.arms.map(({ test, then }) => ['when', ...this.forms([test, then])]);
        return ['choice', ...arms, ['otherwise', this.form(expression.otherwise)]];
      }
      case 'loop':
        return ['loop', numbered(this.loops, expression.label, '#'), this.form(expression.body)];
      case 'leave':
        return ['leave', numbered(this.loops, expression.label, '#')];
      case 'return':
        return ['return', JSON.stringify(expression.exit.name), this.form(expression.value)];
      case 'try':
        return this.attempt(expression);
      case 'rethrow':
        return ['rethrow', this.form(expression.thrown)];
      case 'shortcut':
        return [expression.fastOnly ? 'fastOnly' : 'shortcut', ...this.forms([expression.fast, expression.general])];
      case 'step':
      case 'statement':
        return this.form(expression.body);
    }
  }

  private forms(expressions: readonly Expression[]): Form[] {
    return expressions.map((expression) => this.form(expression));
  }

  private routine({ scope, body }: Routine): Form[] {
    return [variablesOf(scope), this.form(body)];
  }

  private construct({ layout, heir, body }: Construct): Form {
    const methods = [...layout.methods].map(([selector, routine]) => [
      'method',
      JSON.stringify(selector),
      ...this.routine(routine),
    ]);
    const inheritor = heir ? [['heir', this.form(heir)]] : [];
    const heading = ['construct', JSON.stringify(layout.name), variablesOf(layout.scope)];
    return [...heading, ...inheritor, ...methods, this.form(body)];
  }

  private attempt({ body, handler, cleanup }: Try): Form {
    return [
      'try',
      this.form(body),
      ...(handler ? [['catch', ...this.forms([handler.thrown, handler.body])]] : []),
      ...(cleanup ? [['finally', this.form(cleanup)]] : []),
    ];
  }
}

export const printCore = ({ body }: Module): string => layOut(new Printer().form(body), '');
