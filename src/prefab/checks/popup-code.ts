// Faults in a pop-up's code that show only when a builder drops the prefab.
import { type NodeAddress, type PopupFacts, popupFactsOf } from '../../js/popup-facts';
import { writtenName } from '../../js/written-name';
import type { Catalog } from '../catalog';
import { asText, type JsonObject } from '../common/json';
import { quote } from '../common/quoting';
import { didYouMean } from '../common/spelling';
import { nodeLabel, optionsOf } from '../fields';
import type { NodeFields } from '../views';
import { POPUP_NAMES } from './known-names';
import { memoized } from './memoized';
import { nodesByRef, type PlacedNode } from './placed-node';
import { type Finding, finding, type Rule } from './problem';
import { lackingKeys, type Variants } from './variants';

const readers = new WeakMap<Catalog, (code: string) => PopupFacts | undefined>();

/** Cached, because parsing is slow and a prefab is checked again after each change to its tree. */
export function factsOfPopup(code: string, catalog: Catalog): PopupFacts | undefined {
  const read = readers.get(catalog) ?? memoized(popupFactsOf);
  readers.set(catalog, read);
  return code === '' ? undefined : read(code);
}

const atLine = (rule: Rule, line: number, fault: string): Finding => ({
  ...finding(rule, ['beforeCreate'], `Pop-up, line ${line}: ${fault}`),
  line,
});

const firstOfEach = <Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] => {
  const seen = new Set<unknown>();
  return items.filter((item) => !seen.has(keyOf(item)) && seen.add(keyOf(item)));
};

function nodesAt<Key>(
  address: NodeAddress,
  nodes: readonly PlacedNode<Key>[],
  byRef: ReadonlyMap<string, readonly PlacedNode<Key>[]>,
): JsonObject[] {
  const found =
    'ref' in address
      ? (byRef.get(address.ref) ?? [])
      : nodes.filter(({ parent }) => !parent).slice(address.index, address.index + 1);
  return found.map(({ fields }) => fields);
}

function checkSetKeys<Key>(
  code: string,
  { setKeys, nodes: written }: PopupFacts,
  nodes: readonly PlacedNode<Key>[],
): Finding[] {
  const addsNodes =
    written.length > 0 || /(cloneStructure|makeBetty\w*)\(|\bprefabs[.[]/.test(code);
  const reordersTop =
    /\.structure\s*(=[^=]|\[\d+\]\s*=[^=]|\.(unshift|splice|shift|reverse)\()/.test(code);
  const all = nodes.map(({ fields }) => fields);
  const byRef = nodesByRef(nodes);
  const distinct = firstOfEach(setKeys, ({ key, node }) => JSON.stringify([key, node]));
  const faults = distinct.flatMap((call) => {
    const { key, node: address } = call;
    const named =
      address && !(reordersTop && 'index' in address) ? nodesAt(address, nodes, byRef) : [];
    const candidates = named.length > 0 ? named : addsNodes ? [] : all;
    const hasKey = (node: NodeFields): boolean =>
      optionsOf(node).some((option) => option.key === key);
    const addsKey = (): boolean =>
      ['"', "'"].some((mark) => code.includes(`key: ${mark}${key}${mark}`));
    if (candidates.length === 0 || candidates.some(hasKey) || addsKey()) return [];
    const keys = candidates.flatMap(optionsOf).map((option) => asText(option.key));
    const owner = named[0]
      ? `${nodeLabel(named[0])} has no such option`
      : 'no node has such an option';
    const fault = `it sets ${quote(key)}, but ${owner}, so the value goes nowhere.${didYouMean(key, keys)}`;
    return [{ fault, line: call.line }];
  });
  return firstOfEach(faults, ({ fault }) => fault).map(({ fault, line }) =>
    atLine('popup-missing-option', line, fault),
  );
}

function checkWrittenNodes({ nodes }: PopupFacts, catalog: Catalog, variants: Variants): Finding[] {
  const faults = nodes.flatMap(({ name, keys, line }) => {
    const component = catalog.components.get(name);
    const lacking = component ? lackingKeys(component, keys, variants, false) : [];
    const fault = `the code of ${name} reads ${lacking.map(quote).join(', ')}, which the node that is written out here lacks.`;
    return lacking.length > 0 ? [{ fault, line }] : [];
  });
  return firstOfEach(faults, ({ fault }) => fault).map(({ fault, line }) =>
    atLine('option-not-supplied', line, fault),
  );
}

export function checkPopupCode<Key>(
  code: string,
  nodes: readonly PlacedNode<Key>[],
  catalog: Catalog,
  variants: Variants,
): Finding[] {
  const facts = factsOfPopup(code, catalog);
  if (!facts) return [];
  const unknown = facts.outsideNames.filter(({ name }) => !POPUP_NAMES.has(name));
  return [
    ...firstOfEach(unknown, ({ name }) => name).map(({ name, line }) =>
      atLine(
        'undefined-name',
        line,
        `nothing defines ${quote(writtenName(name, code))}. Only the function’s own text reaches the platform, so define it in there.`,
      ),
    ),
    ...checkSetKeys(code, facts, nodes),
    ...checkWrittenNodes(facts, catalog, variants),
  ];
}
