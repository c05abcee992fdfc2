// A built pop-up has `React.createElement` calls where its author wrote JSX. This turns them back.
import type { AnyNode, CallExpression, Property, SpreadElement } from 'acorn';
import { asExpression } from '../../js/as-expression';
import { parseCode, visitNodes } from '../../js/syntax';

const isReact = (node: AnyNode, member: string): boolean =>
  node.type === 'MemberExpression' &&
  !node.computed &&
  node.object.type === 'Identifier' &&
  node.object.name === 'React' &&
  node.property.type === 'Identifier' &&
  node.property.name === member;

const textIn = (node: AnyNode): string | undefined =>
  node.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;

/** Text that can be written in JSX without escaping. */
const isPlain = (text: string): boolean =>
  /^[^\p{C}\p{Z}{}<>&"]+( [^\p{C}\p{Z}{}<>&"]+)*$/u.test(text);

class JsxWriter {
  constructor(private readonly code: string) {}

  /** The node's own text, with each call inside it replaced. */
  textOf(root: AnyNode): string {
    const parts: string[] = [];
    let position = root.start;
    const calls: CallExpression[] = [];
    visitNodes(root, (node) => {
      if (node.type !== 'CallExpression' || !this.isElement(node)) return true;
      calls.push(node);
      return false;
    });
    for (const call of calls.sort((a, b) => a.start - b.start)) {
      parts.push(this.code.slice(position, call.start), `(${this.element(call)})`);
      position = call.end;
    }
    return parts.join('') + this.code.slice(position, root.end);
  }

  private tagOf(type: AnyNode): string | undefined {
    const name = textIn(type);
    if (name !== undefined) return /^[a-z][a-z\d-]*$/.test(name) ? name : undefined;
    const text = this.code.slice(type.start, type.end);
    return /^[A-Z]\w*$|^\w+(\.\w+)+$/.test(text) ? text : undefined;
  }

  private nameOf(property: Property): string | undefined {
    if (property.computed || property.method || property.kind !== 'init') return undefined;
    const name = property.key.type === 'Identifier' ? property.key.name : textIn(property.key);
    return name && /^[a-z][\w-]*$/i.test(name) ? name : undefined;
  }

  private isElement({ callee, arguments: [type, props, ...children] }: CallExpression): boolean {
    if (!isReact(callee, 'createElement') || !type || this.tagOf(type) === undefined) return false;
    const hasPlainProps =
      props?.type === 'ObjectExpression'
        ? props.properties.every((each) => each.type === 'SpreadElement' || this.nameOf(each))
        : props?.type === 'Literal' && props.raw === 'null';
    return hasPlainProps && children.every((child) => child.type !== 'SpreadElement');
  }

  private attribute(property: Property | SpreadElement): string {
    if (property.type === 'SpreadElement') return `{...(${this.textOf(property.argument)})}`;
    const { value } = property;
    const name = this.nameOf(property) ?? '';
    const text = textIn(value);
    if (value.type === 'Literal' && value.value === true) return name;
    return text !== undefined && (text === '' || isPlain(text))
      ? `${name}="${text}"`
      : `${name}={(${this.textOf(value)})}`;
  }

  private element({ arguments: [type, props, ...children] }: CallExpression): string {
    const attributes =
      props?.type === 'ObjectExpression'
        ? props.properties.map((each) => this.attribute(each))
        : [];
    const tag =
      !type || (isReact(type, 'Fragment') && attributes.length === 0)
        ? ''
        : (this.tagOf(type) ?? '');
    const content = children.map((child, index) => {
      const text = textIn(child);
      const neighbours = [children[index - 1], children[index + 1]];
      if (
        text !== undefined &&
        isPlain(text) &&
        !neighbours.some((other) => other && textIn(other) !== undefined)
      )
        return text;
      return child.type === 'CallExpression' && this.isElement(child)
        ? this.element(child)
        : `{(${this.textOf(child)})}`;
    });
    const opening = [tag, ...attributes].join(' ');
    return content.length === 0 && tag !== ''
      ? `<${opening} />`
      : `<${opening}>${content.join('')}</${tag}>`;
  }
}

/** Parses a text as exactly one expression. Undefined otherwise, as it could break out of the code around it. */
export function expressionIn(text: string): { node: AnyNode; code: string } | undefined {
  const code = asExpression(text);
  try {
    const [statement, ...others] = parseCode(code).body;
    // Also parse it inside a list, because `a) + (b` is valid between parentheses.
    parseCode(`[${code.slice(1, -1)}]`);
    return statement?.type === 'ExpressionStatement' && others.length === 0
      ? { node: statement.expression, code }
      : undefined;
  } catch {
    return undefined;
  }
}

/** A pop-up's text as code with JSX. Undefined if it is not one function. */
export function popupAsJsx(text: string): string | undefined {
  const { node, code = '' } = expressionIn(text) ?? {};
  return node?.type === 'ArrowFunctionExpression' || node?.type === 'FunctionExpression'
    ? new JsxWriter(code).textOf(node)
    : undefined;
}
