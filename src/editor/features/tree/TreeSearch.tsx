import { type KeyboardEvent, type ReactElement, useMemo, useState } from 'react';
import type { Id, NodeRecord } from '../../../document/records';
import { descendantsOf } from '../../../document/tree';
import { asText, textsIn } from '../../../prefab/common/json';
import { nodeLabel, nodeTypeName, optionsOf, refIdOf } from '../../../prefab/fields';
import { matchesSearch, ranked } from '../../../ui/search';
import { useDocValue, useSession } from '../../state/hooks';
import { useLayout } from '../../state/layout-store';
import { focusTree } from '../../widgets/focus-tree';
import { NodeGlyph } from '../../widgets/glyphs';
import { SearchInput } from '../../widgets/inputs';

const MAX_SHOWN = 100;

const wordsOn = ({ fields }: NodeRecord): string[] =>
  optionsOf(fields)
    .filter(({ type }) => type === 'TEXT' || type === 'VARIABLE')
    .flatMap(({ value }) => [asText(value), ...textsIn(value)]);

/** A search box whose results replace the tree while it has text. */
export function TreeSearch({
  prefabId,
  children,
}: {
  readonly prefabId: Id;
  readonly children: ReactElement;
}): ReactElement {
  const session = useSession();
  const [search, setSearch] = useState('');
  const [position, setPosition] = useState(0);
  const doc = useDocValue(({ status }) => (search ? status.content : session.doc));
  const found = useMemo(
    () =>
      descendantsOf(doc.read, prefabId).filter((node) =>
        matchesSearch(
          search,
          nodeLabel(node.fields),
          nodeTypeName(node.fields),
          refIdOf(node.fields),
          ...wordsOn(node),
        ),
      ),
    [doc, prefabId, search],
  );
  const shown = ranked(search, found, ({ fields }) => nodeLabel(fields)).slice(0, MAX_SHOWN);
  const close = (id?: Id): void => {
    session.select(id);
    useLayout.setState({ isSearchingTree: false });
    focusTree();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = Number(event.key === 'ArrowDown') - Number(event.key === 'ArrowUp');
    if (event.key === 'Escape') close();
    else if (event.key === 'Enter') close(shown[position]?.id);
    else if (step !== 0) setPosition((position + step + shown.length) % Math.max(1, shown.length));
    else return;
    event.preventDefault();
  };
  return (
    <>
      <div onKeyDown={onKeyDown}>
        <SearchInput
          label="Search names, refs and text"
          autoFocus
          value={search}
          onChange={(text) => {
            setSearch(text);
            setPosition(0);
          }}
        />
      </div>
      {search === '' ? (
        children
      ) : (
        <div className="library-list" role="group" aria-label="Found nodes">
          <p className="group-heading" role="status">
            {found.length} found
            {shown[position] && (
              <span className="unseen">, at {nodeLabel(shown[position].fields)}</span>
            )}
          </p>
          {shown.map((node, index) => (
            <button
              key={node.id}
              ref={
                index === position ? (row) => row?.scrollIntoView({ block: 'nearest' }) : undefined
              }
              type="button"
              className="list-row"
              aria-current={index === position}
              onClick={() => close(node.id)}
            >
              <NodeGlyph node={node.fields} />
              <span className="fixed">{nodeLabel(node.fields)}</span>
              <span className="tree-type grow truncate">{wordsOn(node).find(Boolean)}</span>
            </button>
          ))}
        </div>
      )}
    </>
  );
}
