// A set's components, compiled when first drawn.
import * as React from 'react';
import type { ReactNode } from 'react';
import { z } from 'zod';
import { compileAhead } from '../../js/compile';
import { forEachWithPauses } from '../../prefab/common/for-each-with-pauses';
import type { JsonObject } from '../../prefab/common/json';
import { viewComponent } from '../../prefab/views';
import { CHECKED_REACT } from '../faults/checked-elements';
import { type CodePiece, runTraced } from '../faults/traced-code';
import type { SourcedTemplate } from '../messages/code-messages';
import type { LiveOptions, Mode } from './mode';
import type { Theme } from './theme';

/** The free variables of `jsx` that differ from node to node. */
export interface NodeScope {
  readonly B: object;
  readonly options: JsonObject;
  readonly classes: object;
  readonly children: ReactNode[];
  readonly parent: object;
  readonly index: number;
  readonly dependencies: object;
  readonly useOptions: () => LiveOptions;
}

const NODE_VARIABLES = 'B, options, classes, children, parent, index, dependencies, useOptions';

const jsxSourceOf = (template: JsonObject): string =>
  `({ ${NODE_VARIABLES} }) => (${viewComponent(template).jsx.trimEnd().replace(/;$/, '')}\n)`;

const stylesSourceOf = (template: JsonObject): string => viewComponent(template).styles || '{}';

/** Compiles a little at a time, so that the frames keep answering messages. */
export const compileComponentsAhead = (templates: readonly JsonObject[]): Promise<void> =>
  forEachWithPauses(
    templates.flatMap((each) => [jsxSourceOf(each), stylesSourceOf(each)]),
    (source) => compileAhead(source),
  );

const callable = <Signature>(message: string): z.ZodType<Signature> =>
  z.custom<Signature>((value) => typeof value === 'function', message);

let count = 0;

export class Definition {
  readonly id = ++count;

  /** Earlier versions of the component that drew without fault: the latest, and the first. */
  readonly fallbacks: readonly Definition[];
  readonly jsx: CodePiece;
  readonly template: JsonObject;
  /** Whether the component reads its children's options, and so must redraw when they change. */
  readonly readsChildren: boolean;
  readonly takesChildren: boolean;
  private outcome: 'drawn' | 'failed' | undefined;
  private draw: ((scope: NodeScope) => ReactNode) | undefined;
  private rules: { theme: Theme; value: unknown } | undefined;

  constructor(
    owner: SourcedTemplate,
    private readonly globals: Record<string, unknown>,
    before: Definition | undefined,
  ) {
    this.template = owner.template;
    this.jsx = { owner, role: 'component', part: 'jsx' };
    this.fallbacks =
      before?.outcome === 'drawn'
        ? [before, ...before.fallbacks.slice(-1)]
        : (before?.fallbacks ?? []);
    const { allowedTypes, jsx, styles } = viewComponent(this.template);
    this.takesChildren = allowedTypes.length > 0;
    this.readsChildren = /\bprops\b/.test(jsx + styles);
  }

  /** A version that has failed for any one node is never used as a fallback. */
  noteOutcome(outcome: 'drawn' | 'failed'): void {
    if (this.outcome !== 'failed') this.outcome = outcome;
  }

  render(scope: NodeScope): ReactNode {
    this.draw ??= callable<(given: NodeScope) => ReactNode>('jsx must be one expression').parse(
      runTraced(this.jsx, jsxSourceOf(this.template), this.globals),
    );
    return this.draw(scope);
  }

  /** Call it while rendering: some components use Material UI's `useTheme` in here. */
  rulesFor(theme: Theme): unknown {
    if (this.rules?.theme !== theme) {
      const step = (value: unknown, argument: unknown): unknown =>
        typeof value === 'function' ? Reflect.apply(value, undefined, [argument]) : value;
      const styles = runTraced(
        { ...this.jsx, part: 'styles' },
        stylesSourceOf(this.template),
        this.globals,
      );
      this.rules = { theme, value: step(step(styles, this.globals.B), theme) ?? {} };
    }
    return this.rules.value;
  }
}

/** The hooks that components call without `React.` before them. */
const BARE_HOOKS = [
  'useState',
  'useEffect',
  'useRef',
  'useCallback',
  'useReducer',
  'useMemo',
  'useContext',
  'useLayoutEffect',
] as const;

/** The free variables that are the same for every component. */
export function globalsFor(mode: Mode): Record<string, unknown> {
  return {
    React: CHECKED_REACT,
    ...Object.fromEntries(BARE_HOOKS.map((name) => [name, React[name]])),
    ...mode.globals,

    usePageState: React.useState,
    includeStyling: (className = '') => className,
  };
}
