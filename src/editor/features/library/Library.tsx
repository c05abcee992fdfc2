import { type ReactElement, useState } from 'react';
import { SessionContext } from '../../state/hooks';
import { useLayout } from '../../state/layout-store';
import { testPageIn, testDropIn } from '../../state/mode';
import { useDisplayedSession, useMode } from '../../state/mode-store';
import { TabbedPanel } from '../../widgets/choices';
import { SearchInput } from '../../widgets/inputs';
import { Splitter } from '../../widgets/Splitter';
import { moveThroughList } from './list-keys';
import { NewPrefabMenu } from './NewPrefabMenu';
import { PagePalette } from './PagePalette';
import { Palette } from './Palette';
import { PrefabList } from './PrefabList';
import { TestPageList } from './TestPageList';

const TABS = [
  { value: 'prefabs', label: 'Prefabs' },
  { value: 'palette', label: 'Palette' },
  { value: 'pages', label: 'Test pages' },
] as const;

const SEARCH_LABELS = {
  prefabs: 'Search prefabs',
  palette: 'Search the palette',
  pages: 'Search test pages',
};

export function Library(): ReactElement {
  const isBuilderView = useMode((mode) => (testDropIn(mode) ?? testPageIn(mode)) !== undefined);
  const displayed = useDisplayedSession();
  const tab = useLayout(({ libraryTab }) => libraryTab);
  const [searches, setSearches] = useState({ prefabs: '', palette: '', pages: '' });
  const search = searches[tab];

  return (
    <section className="library" aria-label="Library" data-panel onKeyDown={moveThroughList}>
      <TabbedPanel
        label="Library"
        choices={TABS}
        value={tab}
        onChange={(libraryTab) => useLayout.setState({ libraryTab })}
        extra={<NewPrefabMenu />}
      >
        <SearchInput
          label={SEARCH_LABELS[tab]}
          value={search}
          onChange={(text) => setSearches({ ...searches, [tab]: text })}
        />
        {tab === 'prefabs' && <PrefabList search={search} />}
        {tab === 'pages' && <TestPageList search={search} />}
        {tab === 'palette' && (
          <SessionContext.Provider value={displayed}>
            {isBuilderView ? <PagePalette search={search} /> : <Palette search={search} />}
          </SessionContext.Provider>
        )}
      </TabbedPanel>
      <Splitter sizes="libraryHeight" />
    </section>
  );
}
