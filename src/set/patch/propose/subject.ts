// A node or prefab that is to change, with all that proposals need to know of it.
import type { CallExpression } from '@babel/types';
import { childKeyOf, type Placed } from '../../../prefab/changes/tree';
import type { Path } from '../../../prefab/common/json';
import type { NodePrinter } from '../print/nodes';
import type { Revision } from '../revision';
import { spanOf } from '../../../js/typed-syntax';
import { nodesAround, type Site } from '../syntax/parsed-file';
import type { Slot } from '../trace/provenance';
import { type Call, fieldOf } from '../trace/recorder';
import type { Trace } from '../trace/tracer';

export interface Context {
  readonly revision: Revision;
  readonly printer: NodePrinter;
  /** The prefab's own file. */
  readonly path: string;
}

export const tracedAt = (root: unknown, path: Path): unknown => path.reduce(fieldOf, root);

export class Subject {
  readonly trace: Trace;
  /** The object that running the source made for this node. */
  readonly traced: unknown;
  readonly parent: Subject | undefined;

  constructor(
    readonly context: Context,
    readonly placed: Placed,
  ) {
    this.trace = context.revision.trace;
    this.parent = placed.parent && new Subject(context, placed.parent);
    this.traced = this.parent
      ? fieldOf(this.parent.tracedChildren, placed.index)
      : this.trace.prefabIn(context.path);
  }

  get tracedChildren(): unknown {
    return fieldOf(this.traced, childKeyOf(this.placed.node));
  }

  child(index: number): Subject | undefined {
    const node = this.placed.node.children[index];
    return node && new Subject(this.context, { node, parent: this.placed, index });
  }

  /** The slots that lead to this node in its parent's list. */
  get slots(): Slot[] {
    return this.trace.slotsOf(this.parent?.tracedChildren, this.placed.index);
  }

  /** The calls that made it, outermost first, also where their result is spread to add a field. */
  get calls(): Call[] {
    const copies = this.trace
      .selfAndAncestors(this.traced)
      .filter((each) => fieldOf(each, childKeyOf(this.placed.node)) === this.tracedChildren);
    const calls = copies.flatMap((each) => this.trace.callsOf(each));
    return this.parent ? calls : [];
  }

  /** The argument by which one of its calls was given its children. */
  get childrenSlots(): Slot[] {
    const given = this.calls.flatMap(
      ({ site, given = [] }): { list: Site<CallExpression>; index: number }[] => {
        const index = given.indexOf(this.tracedChildren);
        return index < 0 ? [] : [{ list: site, index }];
      },
    );
    return given.length > 0
      ? given
      : this.trace.slotsOf(this.traced, childKeyOf(this.placed.node)).slice(-1);
  }
}

/** A parameter's default value must not be edited, because every other caller gets it too. */
export const isDefaultValue = ({ file, node }: Site): boolean =>
  nodesAround(file, spanOf(node)).some(({ type }) => type === 'AssignmentPattern');
