import { type ReactElement, useState } from 'react';
import { SessionContext } from '../../state/hooks';
import { useLayout } from '../../state/layout-store';
import { testingIn } from '../../state/mode';
import { backToDesign, useDisplayedSession, useMode } from '../../state/mode-store';
import { TabbedPanel } from '../../widgets/choices';
import { SearchInput } from '../../widgets/inputs';
import { onDemand } from '../../widgets/on-demand';
import { Splitter } from '../../widgets/Splitter';
import { moveThroughList } from './list-keys';
import { NewPrefabMenu } from './NewPrefabMenu';
import { PrefabList } from './PrefabList';

const Palette = onDemand(async () => (await import('./Palette')).Palette);

const TABS = [
  { value: 'prefabs', label: 'Prefabs' },
  { value: 'palette', label: 'Palette' },
] as const;

export function Library(): ReactElement {
  const isTesting = useMode((mode) => testingIn(mode) !== undefined);
  const displayed = useDisplayedSession();
  const chosenTab = useLayout(({ libraryTab }) => libraryTab);
  // Nothing can be added during a test drop, but another prefab can be tried.
  const tab = isTesting ? 'prefabs' : chosenTab;
  const [searches, setSearches] = useState({ prefabs: '', palette: '' });
  const showTab = (libraryTab: typeof tab): void => {
    if (libraryTab === 'palette' && isTesting) backToDesign();
    useLayout.setState({ libraryTab });
  };
  return (
    <section className="library" aria-label="Library" data-panel onKeyDown={moveThroughList}>
      <TabbedPanel
        label="Library"
        choices={TABS}
        value={tab}
        onChange={showTab}
        extra={<NewPrefabMenu />}
      >
        <SearchInput
          label={tab === 'prefabs' ? 'Search prefabs' : 'Search the palette'}
          value={searches[tab]}
          onChange={(text) => setSearches({ ...searches, [tab]: text })}
        />
        {tab === 'prefabs' ? (
          <PrefabList search={searches.prefabs} />
        ) : (
          <SessionContext.Provider value={displayed}>
            <Palette search={searches.palette} />
          </SessionContext.Provider>
        )}
      </TabbedPanel>
      <Splitter sizes="libraryHeight" />
    </section>
  );
}
