import {
  createContext,
  memo,
  type ReactElement,
  type ReactNode,
  useCallback,
  useContext,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { JsonObject } from '../../prefab/common/json';
import { dependenciesOf, jobOf, packageTitle } from '../../set/files/packages';
import { tellEditor } from '../common/editor-port';
import { useTroubles } from '../faults/troubles';
import type { DrawnNode } from '../messages/canvas-messages';
import type { Definition } from './definitions';
import { ParentContext } from './design-b';
import { sizeEmptyContainers } from './empty-containers';
import type { LiveOptions } from './mode';
import { plainCss } from './node-css';
import { NodeBoundary } from './NodeBoundary';
import { usePackages } from './packages';
import { useRedrawLoopCheck } from './redraw-loops';
import { type Scene, useDrawnNode, useScene } from './scene';
import { resolveRules, useClasses } from './sheets';
import { Failed, StandIn } from './StandIn';
import { createTheme } from './theme';

export const ThemeContext = createContext(createTheme({}));

/** Parents read `uuid` and `options` from the elements of their children. */
function childrenOf(scene: Scene, node: DrawnNode): ReactElement[] {
  return node.children.map((id, index) => (
    <NodeView key={id} uuid={id} position={index} options={scene.get(id)?.options} />
  ));
}

/** Values that a component sets through `useOptions` are dropped when its node is edited, so the edit shows. */
function useLiveOptions(edited: JsonObject): LiveOptions {
  const [own, setOwn] = useState({ over: edited, changes: {} });
  const latest = useRef(edited);
  latest.current = edited;
  const options = useMemo(
    () => (own.over === edited ? { ...edited, ...own.changes } : edited),
    [own, edited],
  );
  const set = useCallback((changes: JsonObject) => {
    setOwn((before) => {
      const kept = before.over === latest.current ? before.changes : {};
      const current: JsonObject = { ...latest.current, ...kept };
      const isNew = Object.entries(changes).some(
        ([key, value]) => JSON.stringify(current[key]) !== JSON.stringify(value),
      );
      return isNew ? { over: latest.current, changes: { ...kept, ...changes } } : before;
    });
  }, []);
  return [options, set];
}

let lastReported = '';

/** Tells the editor which component is drawing, so that it can name the culprit if the frame hangs. */
function reportDrawing(component: string): void {
  if (component !== lastReported) tellEditor({ type: 'drawing', component });
  lastReported = component;
}

interface DrawingProps {
  readonly node: DrawnNode;
  readonly index: number;
  readonly definition: Definition;
}

function Drawing({
  node,
  index,
  definition,
  dependencies,
}: DrawingProps & { readonly dependencies: object }): ReactNode {
  reportDrawing(node.name);
  useRedrawLoopCheck(node.name);
  const scene = useScene();
  const theme = useContext(ThemeContext);
  const parent = useContext(ParentContext);
  const live = useLiveOptions(node.options);
  const [options] = live;
  const B = scene.mode.useB(live);
  const children = useMemo(() => childrenOf(scene, node), [scene, node]);
  const rules = definition.rulesFor(theme);
  const rulesText = useMemo(
    () =>
      JSON.stringify(
        resolveRules(rules, {
          options,
          parent,
          children,
          index,
          theme,
          style: plainCss(node.style, theme),
        }),
      ),
    [rules, options, parent, children, index, theme, node.style],
  );
  const classes = useClasses(rulesText, rules);
  useLayoutEffect(() => definition.noteOutcome('drawn'), [definition]);
  return definition.render({
    B,
    options,
    classes,
    children,
    parent,
    index,
    dependencies,
    useOptions: () => live,
  });
}

function ComponentView(props: DrawingProps): ReactElement {
  const {
    node,
    definition: { template },
  } = props;
  const scene = useScene();
  const packages = usePackages(template);
  const dependencies = useMemo(
    () =>
      packages.modules &&
      Object.fromEntries(
        dependenciesOf(template).map(({ label }, index) => [label, packages.modules?.[index]]),
      ),
    [template, packages],
  );
  useTroubles(
    useMemo(() => (dependencies ? undefined : { waiting: [node.name] }), [dependencies, node.name]),
  );
  if (scene.settings.stopped.includes(node.name))
    throw new Error('It hung the canvas, and is no longer drawn.');
  if (dependencies) return <Drawing {...props} dependencies={dependencies} />;
  const names = jobOf(template).packages.map(packageTitle).join(', ');
  const { failure, waiting } = packages;
  return (
    <StandIn
      kind={failure ? 'fault' : 'package'}
      title={node.label}
      isBusy={!failure && !waiting}
      text={
        failure
          ? `failed: ${failure}`
          : waiting
            ? `needs ${names}, ${waiting}.`
            : `is loading ${names}…`
      }
    >
      {childrenOf(scene, node)}
    </StandIn>
  );
}

function NodeContent({
  node,
  index,
}: {
  readonly node: DrawnNode;
  readonly index: number;
}): ReactElement | null {
  const scene = useScene();
  if (node.kind === 'COMPONENT') {
    const definition = scene.definitions.get(node.name);
    if (definition)
      return (
        <ComponentView key={definition.id} node={node} index={index} definition={definition} />
      );
    return (
      <StandIn
        kind="unknown"
        title={node.label}
        text={`cannot be drawn without the component ${node.name}.`}
      >
        {childrenOf(scene, node)}
      </StandIn>
    );
  }
  if (node.children.length > 0) return <>{childrenOf(scene, node)}</>;
  if (node.kind === 'ROOT') return null;
  return (
    <StandIn
      kind="slot"
      title={node.kind === 'WRAPPER' ? '' : node.label}
      text={node.kind === 'WRAPPER' ? 'An empty wrapper' : node.name || 'Empty slot'}
    />
  );
}

interface NodeViewProps {
  readonly uuid: string;
  /** Not `index`, which a parent that spreads its child's options could overwrite. */
  readonly position: number;
  readonly options?: JsonObject;
}

export const NodeView = memo(
  function NodeView({ uuid, position }: NodeViewProps) {
    const scene = useScene();
    const node = useDrawnNode(uuid);
    if (!node) return null;
    const definition = node.kind === 'COMPONENT' ? scene.definitions.get(node.name) : undefined;
    const fallback = (error: unknown): ReactElement => (
      <Failed
        key={definition?.id}
        name={node.name}
        error={error}
        definition={definition}
        drawWith={(earlier) => <ComponentView node={node} index={position} definition={earlier} />}
      >
        {childrenOf(scene, node)}
      </Failed>
    );
    const { Around } = scene.mode;
    const needsRoom = !scene.settings.play && definition?.takesChildren;
    const content = (
      <NodeBoundary
        key={uuid}
        node={node}
        fallback={fallback}
        onDrawn={needsRoom ? sizeEmptyContainers : undefined}
      >
        <NodeContent node={node} index={position} />
      </NodeBoundary>
    );
    return Around ? <Around node={node}>{content}</Around> : content;
  },
  (before, after) => before.uuid === after.uuid && before.position === after.position,
);
