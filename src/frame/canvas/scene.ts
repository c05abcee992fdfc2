// The frame's copy of the nodes on screen. A patch wakes only the nodes that it touches.
import { createContext, useCallback, useContext, useSyncExternalStore } from 'react';
import { viewComponent } from '../../prefab/views';
import type { SampleApp } from '../../sample-app/sample-app';
import type { CanvasStart, Draw, DrawnNode } from '../messages/canvas-messages';
import type { Define } from '../messages/code-messages';
import { Definition, globalsFor } from './definitions';
import type { Mode } from './mode';

export class Scene {
  readonly definitions = new Map<string, Definition>();
  readonly wrappers = new Set<string>();
  root: Draw['root'];
  /** Goes up each time that the scene gets a new root. */
  generation = 0;
  private readonly globals: Record<string, unknown>;
  private readonly nodes = new Map<string, DrawnNode>();
  private readonly parents = new Map<string, string>();
  private readonly watchers = new Map<string, Set<() => void>>();

  constructor(
    readonly settings: CanvasStart,
    readonly mode: Mode,
  ) {
    this.globals = globalsFor(mode);
  }

  get app(): SampleApp {
    if (!this.root) throw new Error('Nothing has been drawn yet');
    return this.root.app;
  }

  get(id: string): DrawnNode | undefined {
    return this.nodes.get(id);
  }

  watch(id: string, listener: () => void): () => void {
    const listeners = this.watchers.get(id) ?? new Set();
    this.watchers.set(id, listeners.add(listener));
    return () => listeners.delete(listener);
  }

  /** Replaces or removes components, and redraws their nodes. */
  define({ components, removed }: Define): void {
    const names = new Set(removed);
    for (const name of removed) this.definitions.delete(name);
    for (const owner of components) {
      const { name } = viewComponent(owner.template);
      names.add(name);
      this.definitions.set(name, new Definition(owner, this.globals, this.definitions.get(name)));
    }
    const nodes = [...this.nodes.values()].filter(
      ({ kind, name }) => kind === 'COMPONENT' && names.has(name),
    );
    this.apply({ nodes: nodes.map((node) => ({ ...node })), removed: [] });
  }

  apply({ root, nodes, removed }: Pick<Draw, 'root' | 'nodes' | 'removed'>): void {
    if (root) {
      this.root = root;
      this.generation++;

      for (const table of [this.nodes, this.parents, this.wrappers]) table.clear();
    }
    for (const id of removed)
      for (const table of [this.nodes, this.parents, this.wrappers]) table.delete(id);
    const touched = new Set<string>();
    for (const node of nodes) {
      this.nodes.set(node.id, node);
      for (const child of node.children) this.parents.set(child, node.id);
      if (node.kind === 'WRAPPER') this.wrappers.add(node.id);
      touched.add(node.id);
    }
    for (const { id } of nodes) {
      const parent = this.nodes.get(this.parents.get(id) ?? '');
      if (!parent || touched.has(parent.id) || !this.definitions.get(parent.name)?.readsChildren)
        continue;
      this.nodes.set(parent.id, { ...parent });
      touched.add(parent.id);
    }
    for (const id of touched) this.watchers.get(id)?.forEach((listener) => listener());
  }
}

export const SceneContext = createContext<Scene | undefined>(undefined);

export function useScene(): Scene {
  const scene = useContext(SceneContext);
  if (!scene) throw new Error('The canvas has not started');
  return scene;
}

export function useDrawnNode(id: string): DrawnNode | undefined {
  const scene = useScene();
  const subscribe = useCallback((listener: () => void) => scene.watch(id, listener), [scene, id]);
  return useSyncExternalStore(subscribe, () => scene.get(id));
}
