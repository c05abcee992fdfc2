import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { localCompletionSource } from '@codemirror/lang-javascript';
import { syntaxTree } from '@codemirror/language';
import { nodesOfComponent } from '../../../document/uses';
import {
  B_MEMBERS,
  COMPONENT_VARIABLES,
  STYLING_METHODS,
} from '../../../frame/messages/component-names';
import { optionLabel, optionsOf } from '../../../prefab/fields';
import { viewOption } from '../../../prefab/views';
import type { Session } from '../../state/session';
import { describedCompletions, plainCompletions } from '../../widgets/completion-lists';

const OF_B = describedCompletions(B_MEMBERS, 'function');
const VARIABLES = describedCompletions(COMPONENT_VARIABLES, 'variable');
const OF_STYLING = plainCompletions(STYLING_METHODS, 'function');

/** The keys that any node of the component has. */
function optionsFor({ doc }: Session, name: string): Completion[] {
  const options = nodesOfComponent(doc.read, name).flatMap(({ fields }) => optionsOf(fields));
  const details = new Map(
    options.map((option) => [
      viewOption(option).key,
      `${optionLabel(option)} (${viewOption(option).type.toLowerCase()})`,
    ]),
  );
  return Array.from(details, ([label, detail]) => ({ label, detail, type: 'property' }));
}

/** The object whose members to offer at the cursor: the one before the dot, or the one being destructured. */
function ownerAt(before: string, after: string): string | undefined {
  const [, dotted] = /([\w$]+)\??\.\w*$/.exec(before) ?? [];
  if (dotted !== undefined || !/[{,]\s*\w*$/.test(before)) return dotted;
  if (/\boptions\s*:\s*\{[^{}]*$/.test(before)) return 'options';
  return /^[^{};]*\}\s*=\s*([\w$]+)\s*[;\n]/.exec(after)?.[1];
}

const NEARBY = 2000;

/** Offers `B`, the component's option keys, and what else its code is given. */
export function completeComponent(
  context: CompletionContext,
  session: Session,
  name: string,
): CompletionResult | null {
  const { state, pos, explicit } = context;
  if (/String|Comment|JSXText|JSXAttributeValue/.test(syntaxTree(state).resolveInner(pos, -1).name))
    return null;
  const before = state.sliceDoc(Math.max(0, pos - NEARBY), pos);
  const [word = ''] = /\w*$/.exec(before) ?? [];
  const owner = ownerAt(before, state.sliceDoc(pos, pos + NEARBY));
  if (word === '' && !explicit && !before.endsWith('.')) return null;
  const offer = (options: readonly Completion[]): CompletionResult => ({
    from: pos - word.length,
    options,
    validFor: /^\w*$/,
  });
  if (owner === 'B') return offer(OF_B);
  if (owner === 'options') return offer(optionsFor(session, name));
  if (owner !== undefined) return /^styl(e|ing)$/.test(owner) ? offer(OF_STYLING) : null;
  // CodeMirror's JavaScript support already offers the names that the code declares.
  const declared = new Set(localCompletionSource(context)?.options.map(({ label }) => label));
  return offer(VARIABLES.filter(({ label }) => !declared.has(label)));
}
