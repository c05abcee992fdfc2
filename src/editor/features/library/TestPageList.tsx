import { LayoutTemplate, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { countOf } from '../../../prefab/common/names';
import { pathOf } from '../../../sample-app/addresses';
import { matchesSearch } from '../../../ui/search';
import { useDocValue, useSession, useSetValue } from '../../state/hooks';
import { testPageIn } from '../../state/mode';
import { useMode } from '../../state/mode-store';
import { useSampleApp } from '../../state/sample-app';
import { BaseLink } from './BaseLink';
import { openTestPage, startTestPage } from './test-pages';

export function TestPageList({ search }: { readonly search: string }): ReactElement {
  const session = useSession();
  const pages = useSetValue(({ testPages }) => testPages) ?? [];
  const paths = new Map(useSampleApp().pages.map((page) => [page.id, pathOf(page)]));
  const hasBase = useDocValue(({ status }) => status.base !== undefined);
  const openId = useMode(testPageIn)?.pageId;
  const found = pages
    .filter(({ name }) => matchesSearch(search, name))
    .sort((a, b) => a.name.localeCompare(b.name));
  return (
    <div className="library-list">
      <div role="group" aria-label="Test pages">
        <h3 className="group-heading">Test pages</h3>
        {found.map(({ id, name, recipe, shownOn }) => (
          <button
            key={id}
            type="button"
            className="list-row"
            aria-label={name}
            aria-current={id === openId}
            onClick={() => void openTestPage(session, id)}
          >
            <LayoutTemplate />
            <span className="grow truncate">{name}</span>
            <span className="faint fixed">
              {paths.get(shownOn ?? '') ?? countOf(recipe.drops?.length ?? 0, 'drop')}
            </span>
          </button>
        ))}
      </div>
      <button
        type="button"
        className="list-row always-in-view"
        onClick={() => void startTestPage(session)}
      >
        <Plus />
        New test page
      </button>
      {pages.length === 0 && (
        <p className="library-note">
          On a test page you are the builder: drop your prefabs among those of another set, wire
          them up and play. It is never exported.
        </p>
      )}
      {pages.length === 0 && !hasBase && <BaseLink />}
    </div>
  );
}
