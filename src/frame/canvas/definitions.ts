// A set's components, compiled when first drawn.
import * as React from 'react';
import type { ReactNode } from 'react';
import { z } from 'zod';
import { evaluateExpression } from '../../js/compile';
import type { Json, JsonObject } from '../../prefab/common/json';
import { objectsIn } from '../../prefab/fields';
import { viewComponent } from '../../prefab/views';
import type { SampleApp } from '../../sample-app/sample-app';
import { describedProperties } from './described-properties';
import type { LiveOptions, Mode } from './mode';
import { type Dependencies, dependenciesSchema } from './packages';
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

const LOCATION = { pathname: '/', search: '', hash: '' };
const PARAMS = {};

const callable = <Signature>(message: string): z.ZodType<Signature> =>
  z.custom<Signature>((value) => typeof value === 'function', message);

export class Definition {
  readonly dependencies: Dependencies;
  /** Whether it looks at its children's options, and so must redraw when they change. */
  readonly readsChildren: boolean;
  readonly takesChildren: boolean;
  private draw: ((scope: NodeScope) => ReactNode) | undefined;
  private rules: { theme: Theme; value: unknown } | undefined;

  constructor(
    private readonly template: JsonObject,
    private readonly globals: Record<string, unknown>,
  ) {
    this.dependencies = dependenciesSchema.parse(template.dependencies);
    const { allowedTypes, jsx, styles } = viewComponent(template);
    this.takesChildren = allowedTypes.length > 0;
    this.readsChildren = /\bprops\b/.test(jsx + styles);
  }

  render(scope: NodeScope): ReactNode {
    const jsx = viewComponent(this.template).jsx.trim().replace(/;$/, '');
    this.draw ??= callable<(given: NodeScope) => ReactNode>('jsx must be one expression').parse(
      evaluateExpression(`({ ${NODE_VARIABLES} }) => (${jsx}\n)`, this.globals),
    );
    return this.draw(scope);
  }

  /** Call it while rendering: some components use Material UI's `useTheme` in here. */
  rulesFor(theme: Theme): unknown {
    if (this.rules?.theme !== theme) {
      const step = (value: unknown, argument: unknown): unknown =>
        typeof value === 'function' ? Reflect.apply(value, undefined, [argument]) : value;
      const styles = evaluateExpression(viewComponent(this.template).styles || '{}', this.globals);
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

export function defineComponents(
  components: readonly Json[],
  getApp: () => SampleApp,
  mode: Mode,
): Map<string, Definition> {
  const globals = {
    React,
    ...Object.fromEntries(BARE_HOOKS.map((name) => [name, React[name]])),
    ...mode.globals,
    useLocation: () => LOCATION,
    useParams: () => PARAMS,
    usePageState: React.useState,
    includeStyling: (className = '') => className,
    artifact: {
      get properties() {
        return describedProperties(getApp());
      },
    },
  };
  return new Map(
    objectsIn(components).map((template) => [
      viewComponent(template).name,
      new Definition(template, globals),
    ]),
  );
}
