import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { localCompletionSource } from '@codemirror/lang-javascript';
import { syntaxTree } from '@codemirror/language';
import type { DocReader } from '../../../document/doc';
import type { Id } from '../../../document/records';
import { descendantsOf, prefabsOf } from '../../../document/tree';
import { HELPERS, KIT_COMPONENTS, POPUP_PROPS } from '../../../frame/messages/popup-names';
import { nodeLabel, optionLabel, optionsOf, prefabName } from '../../../prefab/fields';
import { referencesIn } from '../../../prefab/references';
import { PROPERTY_KINDS } from '../../../prefab/schema/property-kinds';
import { viewOption } from '../../../prefab/views';
import { describedCompletions, plainCompletions } from '../../widgets/completion-lists';

const COMPONENTS = describedCompletions(KIT_COMPONENTS, 'class');
const HELPER_NAMES = describedCompletions(HELPERS, 'function');
const KIT_PROPS = new Map(Object.entries(KIT_COMPONENTS));

const MEMBERS = new Map([
  ['components', COMPONENTS],
  ['helpers', HELPER_NAMES],
  ['PropertyKind', plainCompletions(PROPERTY_KINDS, 'constant')],
  [
    'React',
    plainCompletions(['useState', 'useEffect', 'useMemo', 'useRef', 'Fragment'], 'function'),
  ],
  [
    'prefab',
    plainCompletions(['name', 'structure', 'actions', 'variables', 'interactions'], 'property'),
  ],
]);

function refsOf(doc: DocReader, prefabId: Id): Completion[] {
  return [doc.prefab(prefabId), ...descendantsOf(doc, prefabId)].flatMap(({ kind, fields }) =>
    referencesIn(fields)
      .filter(({ declares }) => declares)
      .map(({ name, path }) => ({
        label: name,
        type: 'constant',
        detail:
          kind === 'prefab'
            ? `in ${String(path[0])}`
            : `${path[0] === 'options' ? 'an option of ' : ''}${nodeLabel(fields)}`,
      })),
  );
}

function keyCompletionsOf(doc: DocReader, prefabId: Id): Completion[] {
  const options = descendantsOf(doc, prefabId).flatMap(({ fields }) => optionsOf(fields));
  const labels = new Map(options.map((option) => [viewOption(option).key, optionLabel(option)]));
  return Array.from(labels, ([label, detail]) => ({ label, detail, type: 'property' }));
}

/** Offers the kit, the helpers, and the names of this prefab and its set. */
export function completePopup(
  context: CompletionContext,
  doc: DocReader,
  prefabId: Id,
): CompletionResult | null {
  const before = context.state.sliceDoc(Math.max(0, context.pos - 400), context.pos);
  const offer = (typed: string, options: readonly Completion[]): CompletionResult => ({
    from: context.pos - typed.length,
    options,
  });

  // CodeMirror's JavaScript support already offers the names that the code declares.
  const offerUndeclared = (typed: string, options: readonly Completion[]): CompletionResult => {
    const declared = new Set(localCompletionSource(context)?.options.map(({ label }) => label));
    return offer(
      typed,
      options.filter(({ label }) => !declared.has(label)),
    );
  };

  const [, ref] = /['"`](#[\w-]*)$/.exec(before) ?? [];
  if (ref !== undefined) return offer(ref, refsOf(doc, prefabId));
  const [, name] = /(?:cloneStructure|makeBetty\w*)\(\s*['"`]([^'"`\n]*)$/.exec(before) ?? [];
  if (name !== undefined)
    return offer(
      name,
      plainCompletions(
        prefabsOf(doc).map(({ fields }) => prefabName(fields)),
        'text',
      ),
    );
  const [, key] = /setOption\([^,]+,\s*['"`](\w*)$/.exec(before) ?? [];
  if (key !== undefined) return offer(key, keyCompletionsOf(doc, prefabId));

  const around = syntaxTree(context.state).resolveInner(context.pos, -1).name;
  if (/String|Comment|JSXText|JSXAttributeValue|VariableDefinition/.test(around)) return null;
  const [, owner, member = ''] = /(\w*)\.(\w*)$/.exec(before) ?? [];
  if (owner !== undefined) return offer(member, MEMBERS.get(owner) ?? []);
  const [, tag] = /<\/?([A-Z]\w*)$/.exec(before) ?? [];
  if (tag !== undefined) return offerUndeclared(tag, COMPONENTS);
  const [, element = '', prop = ''] =
    /<(\w+)(?:\s+[\w-]+(?:="[^"]*"|=\{[^{}]*\})?)*\s+([\w-]*)$/.exec(before) ?? [];
  const props = KIT_PROPS.get(element);
  if (props) return offer(prop, plainCompletions(props.split(' '), 'property'));

  const [word = ''] = /\w*$/.exec(before) ?? [];
  if (word === '' && !context.explicit) return null;
  const names = [
    ...describedCompletions(POPUP_PROPS, 'variable'),
    ...COMPONENTS,
    ...HELPER_NAMES,
    { label: 'React', type: 'namespace' },
  ];
  return offerUndeclared(word, names);
}
