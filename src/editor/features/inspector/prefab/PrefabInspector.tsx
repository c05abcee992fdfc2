import { Ellipsis } from 'lucide-react';
import type { ReactElement } from 'react';
import type { PrefabRecord } from '../../../../document/records';
import { prefabName } from '../../../../prefab/fields';
import { useOwnProblems, useSession, useView } from '../../../state/hooks';
import { testPageIn } from '../../../state/mode';
import { useMode } from '../../../state/mode-store';
import { TabbedPanel } from '../../../widgets/choices';
import { PrefabGlyph } from '../../../widgets/glyphs';
import { IconButton } from '../../../widgets/IconButton';
import { Menu } from '../../../widgets/Menu';
import { PrefabMenuItems } from '../../commands/CommandControls';
import { ProblemNotices } from '../../problems/ProblemNotices';
import { WiringView } from '../../wiring/WiringView';
import { PopupView } from './PopupView';
import { SettingsView } from './SettingsView';

const TABS = [
  { value: 'settings', label: 'Settings' },
  { value: 'popup', label: 'Pop-up' },
  { value: 'wiring', label: 'Wiring' },
] as const;

const VIEWS = { settings: SettingsView, popup: PopupView, wiring: WiringView };

export function PrefabInspector({ prefab }: { readonly prefab: PrefabRecord }): ReactElement {
  const session = useSession();
  const tab = useView(({ prefabTab }) => prefabTab);
  const problems = useOwnProblems(prefab);
  const isTestPage = useMode(testPageIn) !== undefined;
  const isPartOfOther = session !== session.root;
  const View = VIEWS[isPartOfOther ? 'wiring' : tab];
  const body = (
    <div className="inspector-body">
      <View prefab={prefab} />
      <ProblemNotices problems={problems} />
    </div>
  );
  return (
    <>
      <header className="inspector-header">
        <PrefabGlyph icon={prefab.fields.icon} />
        <h2 className="truncate">{prefabName(prefab.fields)}</h2>
        <span className="grow faint">
          {isTestPage
            ? 'Test page'
            : session.isResult
              ? 'Result'
              : isPartOfOther
                ? 'Template'
                : 'Prefab'}
        </span>
        {!isPartOfOther && (
          <Menu trigger={<IconButton icon={Ellipsis} label="Prefab actions" />}>
            <PrefabMenuItems />
          </Menu>
        )}
      </header>
      {isPartOfOther ? (
        body
      ) : (
        <TabbedPanel
          label="Views of the prefab"
          choices={TABS}
          value={tab}
          onChange={(prefabTab) => session.view.setState({ prefabTab })}
        >
          {body}
        </TabbedPanel>
      )}
    </>
  );
}
