import { AppWindow, ArrowUpRight } from 'lucide-react';
import { type ReactElement, useSyncExternalStore } from 'react';
import { useStore } from 'zustand';
import { dropIdOf, type PopupAnswer } from '../../../document/test-page';
import { componentOf } from '../../../prefab/catalog';
import { useLayout } from '../../state/layout-store';
import { backToDesign } from '../../state/mode-store';
import type { OpenPage } from '../../state/open-page';
import { IconButton } from '../../widgets/IconButton';
import { answerAgain } from './answer-again';

function answerText({ kind, control, value }: PopupAnswer): string[] {
  if (kind === 'press') return control === 'Save' ? [] : [control];
  if (kind === 'switch') return [`${control}: ${value ? 'on' : 'off'}`];
  return [`${control}: ${kind === 'unpick' ? 'not ' : ''}${String(value)}`];
}

/** Shows the prefab that the selected node came from, and the answers that its pop-up got. */
export function DropOrigin({ page }: { readonly page: OpenPage }): ReactElement | null {
  const nodeId = useStore(page.session.view, (view) => view.nodeId);
  const recipe = useSyncExternalStore(page.session.subscribe, () => page.recipe);
  const drop = recipe.drops?.find(({ id }) => id === dropIdOf(nodeId ?? ''));
  if (!drop) return null;
  const droppable = page.toolbox.find(drop, page.results.get(drop.id));
  const again = answerAgain(page, drop);
  const answers =
    again && !drop.answers
      ? 'Its pop-up asked nothing.'
      : (drop.answers ?? []).flatMap(answerText).join(' · ');
  const node = page.session.doc.read.find(nodeId ?? '');
  const own =
    droppable?.origin === 'base' &&
    node?.kind === 'node' &&
    componentOf(page.session.root.catalog, node.fields);
  const set = { own: 'this set', base: 'the base set', starter: 'the starter set' };
  return (
    <section className="drop-origin" aria-label="Its drop">
      <div className="grow">
        <p className="truncate">
          <strong>{drop.prefab}</strong>{' '}
          {droppable && <span className="faint">of {set[droppable.origin]}</span>}
        </p>
        {own && <p className="truncate faint">Drawn by your own {own.name} component.</p>}
        {answers && (
          <p className="truncate faint" title={answers}>
            {answers}
          </p>
        )}
      </div>
      {again && <IconButton icon={AppWindow} label="Answer its pop-up again" onClick={again} />}
      {droppable?.origin === 'own' && (
        <IconButton
          icon={ArrowUpRight}
          label="Edit its prefab"
          onClick={() => {
            backToDesign();
            page.session.root.select(droppable.id);
            useLayout.setState({ libraryTab: 'prefabs' });
          }}
        />
      )}
    </section>
  );
}
