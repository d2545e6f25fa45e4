// Picks the code that a stage shows, by the nodes that its call really made.
import { isObject, isPlainObject } from '../../../src/base/values/kinds';
import { definitionOf } from '../../../src/operators/define/definition';
import type { Call } from '../../../src/plan/call';
import type { AnyNode } from '../../../src/plan/node';
import type { Excerpt, StageCode } from '../recording';

/** The numbers here and in `LibraryCode` are indexes into `excerpts`. */
interface BuildCode {
  readonly build: number;
  /** The definition of each operator class that it can make. */
  readonly classes: Readonly<Record<string, number | undefined>>;
  /** The functions that do the work where it makes a plain object instead. */
  readonly bodies: readonly number[];
}

export interface LibraryCode {
  readonly excerpts: readonly Excerpt[];
  readonly builds: Readonly<Record<string, BuildCode | undefined>>;
  readonly asyncBuilds: Readonly<Record<string, BuildCode | undefined>>;
  readonly aggregators: Readonly<Record<string, readonly number[] | undefined>>;
  readonly more: Readonly<Record<string, readonly number[] | undefined>>;
}

export interface Maker {
  readonly entry: 'aggregators' | 'more';
  readonly name: string;
  readonly args: readonly unknown[];
}

/** The library function that gave each aggregator, operator or query's call. */
export type Makers = WeakMap<object, Maker>;

/** From the first that an element meets to the last. */
function nodesOf(node: AnyNode): AnyNode[] {
  const earlier = [node.input, ...(node.secondSources ?? [])].filter((other) => other?.call === node.call) as AnyNode[];
  return [...earlier.flatMap(nodesOf), node];
}

function atMargin(text: string): string {
  const margin = /\n( *).*$/.exec(text)?.[1] ?? '';
  return text.replaceAll(`\n${margin}`, '\n');
}

export class CodeFinder {
  constructor(
    private readonly library: LibraryCode,
    private readonly makers: Makers,
    private readonly ownCode: string,
  ) {}

  codeOf(node: AnyNode | undefined): StageCode {
    if (!node) return { excerpts: [], runsFirstExcerpt: false };
    const { call } = node;
    const given = this.madeBy(call) ?? this.pipedCode(call);
    if (given) return { excerpts: given, runsFirstExcerpt: false };
    const { excerpts, runsFirstExcerpt } = this.builtInCode(node);
    return { excerpts: [...new Set([...excerpts, ...this.aggregatorsOf(call)])], runsFirstExcerpt };
  }

  private builtInCode(node: AnyNode): StageCode {
    const { context, build } = node.call;
    // A build function that another one made has no name, and is exported under its method's.
    const name = build.name || node.call.name;
    const code = (context.isAsync && this.library.asyncBuilds[name]) || this.library.builds[name];
    if (!code) return { excerpts: [], runsFirstExcerpt: false };
    const nodes = nodesOf(node);
    const definitions = nodes.map(({ op }) => code.classes[op.constructor.name]);
    const isOneClass = nodes.length === 1 && definitions[0] !== undefined;
    const work = definitions.flatMap((definition) => definition ?? code.bodies);
    return {
      excerpts: this.excerptsAt(isOneClass ? [...work, code.build] : [code.build, ...work]),
      runsFirstExcerpt: isOneClass && !context.isAsync,
    };
  }

  private pipedCode({ build, name, args: [operator] }: Call): Excerpt[] | undefined {
    if (build.name !== 'pipe') return undefined;
    const text = Function.prototype.toString.call(definitionOf(operator)?.start ?? operator);
    if (this.ownCode.includes(text)) return [{ name, origin: 'your code', text: atMargin(text) }];
    // A function of `lazinq/more` may pipe an operator that the learner's code never held.
    const named = Object.hasOwn(this.library.more, name) ? this.library.more[name] : undefined;
    return this.madeBy(operator) ?? (named ? this.excerptsAt(named) : [{ name, origin: 'the built library', text }]);
  }

  private aggregatorsOf({ input, args }: Call): Excerpt[] {
    return input ? this.madeAmong(args) : [];
  }

  /** An aggregator is an argument, or a field of one. Only descriptors are read, so that no getter runs. */
  private madeAmong(args: readonly unknown[]): Excerpt[] {
    const fieldsOf = (arg: unknown): unknown[] =>
      isObject(arg) && isPlainObject(arg)
        ? Object.values(Object.getOwnPropertyDescriptors(arg)).map(({ value }) => value)
        : [];
    return [...args, ...args.flatMap(fieldsOf)].flatMap((value) => this.madeBy(value) ?? []);
  }

  private madeBy(value: unknown): Excerpt[] | undefined {
    const maker = this.makers.get(value as object);
    const indexes = maker && this.library[maker.entry][maker.name];
    if (!indexes) return undefined;
    // One such as `pivot` or `moving` leaves part of its work to the aggregator that it was given.
    return [...this.excerptsAt(indexes), ...(maker.entry === 'aggregators' ? this.madeAmong(maker.args) : [])];
  }

  private excerptsAt(indexes: readonly number[]): Excerpt[] {
    return indexes.map((index) => this.library.excerpts[index]);
  }
}
