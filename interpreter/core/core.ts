// The one intermediate form. Every language is lowered to it, and the engine reads nothing else.
import type { Declaration, LexicalScope } from '../analysis/names';
import type { LineMap, Span } from '../source/span';

export interface Source {
  readonly file: string;
  readonly lines: LineMap;
  /** A library's code takes no steps, and is left out of call stacks. */
  readonly library: boolean;
}

/** A place where code can fail or take a step. */
export interface Site {
  readonly source: Source;
  readonly span: Span;
  /** The method or block around it, as a call stack names it. */
  readonly routine: string;
  readonly scope: LexicalScope;
  /** The request that was given the block around it, if that block runs in place. A trace still shows the two as calls. */
  readonly inlinedAt?: Site;
}

export interface Step extends Site {
  /** Words the step, given the text of its value and of any variable in scope, and then the value itself. */
  readonly sentence: (value: string, valueOf: (variable: Variable) => string, itself: unknown) => string;
  /** Whether the value is that of the expression at this span, so that the page can show it there. */
  readonly showsValue: boolean;
  readonly endsStatement: boolean;
  /** Where the name stands that this step looked up. */
  readonly lookup?: Span;
  /** Set on the steps that exist only to follow an exception, or to start a `finally`. */
  readonly exception?: 'raising' | 'leaving' | 'catching' | 'cleanup' | 'uncaught';
}

export interface Variable {
  readonly name: string;
  /** A parameter has its value before any code in its scope runs, and keeps it. A local is written later. */
  readonly role: 'parameter' | 'local';
  readonly declaration?: Declaration;
  /** A local that is written once, before anything can capture it. A copy of its value serves as well as the variable. */
  readonly isSetOnEntry?: boolean;
}

export interface Scope {
  readonly variables: readonly Variable[];
  /** What the panes show it as. A scope without this is bookkeeping. */
  readonly lexical?: LexicalScope;
  /** A module's outermost scope is entered once in a run, so nothing needs to capture it. */
  readonly global?: boolean;
}

/** Holds an intermediate result. Unlike a variable it has no scope, so no block may use it. */
export interface Temporary {
  readonly kind: 'temporary';
  readonly reassigned: boolean;
}

export interface Field {
  readonly name: string;
  /** A field without this is bookkeeping. */
  readonly declaration?: Declaration;
  /** Whether its constructor always gives it a value. */
  readonly hasInitialiser?: boolean;
}

/** The code of a method or a block. Its arguments fill the parameters of its scope, in order. */
export interface Routine {
  readonly name: string;
  readonly scope: Scope;
  readonly body: Expression;
  /** What a `return` names to leave this routine. */
  readonly exit?: Label;
  /** A routine without this is not shown as a call of its own: a module's body, or a block that takes no arguments. */
  readonly signature?: Signature;
}

/** How a call is shown to the student. */
export interface Signature {
  readonly parameters: readonly Variable[];
  /** Writes the call, given the text of each argument: `at(1)put("a")`. */
  readonly write: (args: readonly string[]) => string;
  /** A block has no name, so a call stack also says where it was written. */
  readonly anonymous?: boolean;
  readonly hidesReceiver?: boolean;
  readonly hidesResult?: boolean;
}

export interface Label {
  readonly name: string;
}

/** One request that an object answers. */
export interface Feature {
  readonly selector: string;
  /** A private one has a selector that no program can write. The one that it was declared with is its `original`. */
  readonly visibility: 'public' | 'confidential' | 'private';
  /** These are for reflection, and natives have none. */
  readonly parameters?: readonly string[];
  readonly typeParameters?: readonly string[];
  /** The parent or trait that it came from, if it was not written in the object itself. */
  readonly origin?: string;
}

export interface Member extends Feature {
  /** The index of the part whose method it is; absent for one of the runtime's base methods. */
  readonly part?: number;
  /** Its selector there, which differs for an alias. */
  readonly original: string;
  /** Whether `original` is to be found in a parent that is known only when the program runs. */
  readonly isLate?: boolean;
}

/** An object constructor. Its parents are known before the run, so all its objects share one shape. */
export interface ClassLayout {
  readonly name: string;
  readonly kind: 'object' | 'module';
  /** Surrounds its methods and its initialisation. The first variable is the object itself. */
  readonly scope: Scope;
  readonly fields: readonly Field[];
  readonly methods: ReadonlyMap<string, Routine>;
  /** Itself, then every constructor that helps to build its objects, in the order in which they are entered. */
  readonly parts: readonly ClassLayout[];
  readonly members: readonly Member[];
  /** Whether its objects have a further parent, which is known only when the program runs. */
  readonly hasLateParent?: boolean;
}

/** What JavaScript does inline, without a request. The operands must already have the right JavaScript type. */
export type Operator =
  | 'isNumber'
  | 'isSafe' // Whether a number is small enough for whole ones near it to be exact.
  | 'isString'
  | 'isBoolean'
  | 'isPresent'
  | 'isObject'
  | 'verdict' // What the first one's shape has noted under the second, a constant key. It is absent for a primitive.
  | 'isKnownToMatch' // Whether the first one's shape has `true` in its `matchCache` at the second one's `cacheIndex`.
  | 'hasElement' // Whether any value is a `Deque` with no spare slots, and with an element at this offset.
  | 'element'
  | 'identical'
  | 'not'
  | 'and'
  | 'or'
  | 'negate'
  | 'add'
  | 'subtract'
  | 'multiply'
  | 'divide'
  | 'remainder'
  | 'less'
  | 'lessOrEqual'
  | 'greater'
  | 'greaterOrEqual'
  | 'array';

export type Native = (...args: never[]) => unknown;

/** Code with a `site` is blamed when it fails; without one, the blame stays where it last was. */
export type Expression =
  | Temporary
  // A value of the language, or data for a native. Undefined is an absent argument.
  | { readonly kind: 'constant'; readonly value: unknown }
  // The value of another module's body.
  | { readonly kind: 'module'; readonly module: Module }
  // A `checked` read fails if nothing has been written yet.
  | { readonly kind: 'read'; readonly variable: Variable; readonly checked?: boolean; readonly site?: Site }
  | { readonly kind: 'write'; readonly variable: Variable | Temporary; readonly value: Expression }
  | ReadField
  | {
      readonly kind: 'writeField';
      readonly object: Expression;
      readonly field: Field;
      readonly value: Expression;
      readonly site?: Site;
    }
  | { readonly kind: 'operate'; readonly operator: Operator; readonly operands: readonly Expression[] }
  | Request
  | Call
  | { readonly kind: 'lambda'; readonly routine: Routine }
  | Construct
  | { readonly kind: 'bind'; readonly temporary: Temporary; readonly value: Expression; readonly body: Expression }
  | { readonly kind: 'enter'; readonly scope: Scope; readonly args: readonly Expression[]; readonly body: Expression }
  // Its value is that of the last item. It is never empty.
  | { readonly kind: 'sequence'; readonly items: readonly Expression[] }
  | Choice
  // Repeats its body until a `leave` names it.
  | { readonly kind: 'loop'; readonly label: Label; readonly body: Expression }
  | { readonly kind: 'leave'; readonly label: Label }
  // From inside a block, it leaves every call made since the routine began.
  | { readonly kind: 'return'; readonly exit: Label; readonly value: Expression; readonly site?: Site }
  | Try
  | { readonly kind: 'rethrow'; readonly thrown: Temporary }
  // Two ways to do the same thing. The first need not take steps, so the watched mode never takes it. Nor does the deep
  // mode, if it is `fastOnly`.
  | { readonly kind: 'shortcut'; readonly fast: Expression; readonly general: Expression; readonly fastOnly?: boolean }
  // These two are instrumentation: only the watched mode sees them.
  | { readonly kind: 'step'; readonly step: Step; readonly body: Expression }
  // With `loop`, it is the whole of a student's loop or one turn of it, and its site is the loop's.
  | { readonly kind: 'statement'; readonly site: Site; readonly body: Expression; readonly loop?: 'whole' | 'turn' };

export interface ReadField {
  readonly kind: 'readField';
  readonly object: Expression;
  readonly field: Field;
  readonly checked?: boolean;
  readonly site?: Site;
}

export interface Request {
  readonly kind: 'request';
  readonly receiver: Expression;
  readonly selector: string;
  readonly args: readonly Expression[];
  /** A request from inside reaches confidential features too. Its receiver is always a constructed object. */
  readonly inside: boolean;
  /**
   * It is the fallback of an operator, so a helper function makes it, to keep the code short. JavaScript can specialise a
   * helper that is the request's `own`, which is worth its size if the fallback is often taken.
   */
  readonly outOfLine?: 'shared' | 'own';
  /**
   * A hint that a block's `return` may come back through it, and should do so without being thrown. That is worth arranging
   * `always` if it gives such a block. If it applies or passes on a block of its caller's, it is worth it if that caller is ready.
   */
  readonly passesReturns?: 'always' | 'if applied' | 'if passed on';
  readonly site?: Site;
}

export interface Call {
  readonly kind: 'call';
  readonly native: Native;
  readonly args: readonly Expression[];
  /** Whether the native may make requests of its own. */
  readonly reentrant: boolean;
  /** It tests its first argument, and returns that if it passes. */
  readonly isCheck?: boolean;
  readonly site?: Site;
}

export interface Construct {
  readonly kind: 'construct';
  readonly layout: ClassLayout;
  /** An object under construction that has this class layout among its parts. If present, no new object is made. */
  readonly heir?: Expression;
  readonly body: Expression;
}

/** The first arm whose test is `true`. */
export interface Choice {
  readonly kind: 'choice';
  readonly arms: readonly { readonly test: Expression; readonly then: Expression }[];
  readonly otherwise: Expression;
}

export interface Try {
  readonly kind: 'try';
  readonly body: Expression;
  /** The temporary holds the engine's `Thrown`. */
  readonly handler?: { readonly thrown: Temporary; readonly body: Expression };
  readonly cleanup?: Expression;
}

export interface Module {
  readonly source: Source;
  /** The global scope that its body enters. */
  readonly scope: Scope;
  readonly body: Expression;
}
