import { Globe, GlobeOff, Palette } from 'lucide-react';
import { Popover } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { setCanvasSettings } from '../../../document/edits/prefabs';
import type { CanvasSettings } from '../../../document/records';
import { THEME_COLORS } from '../../../sample-app/theme';
import { gestureFor } from '../../state/field-edits';
import { SessionContext, useSession, useSetValue } from '../../state/hooks';
import { Switch } from '../../widgets/choices';
import { Field } from '../../widgets/form';
import { IconButton } from '../../widgets/IconButton';
import { DraftInput } from '../../widgets/inputs';

export const useCanvasSettings = (): CanvasSettings => useSetValue(({ canvas }) => canvas);

function useChange(): (label: string, changes: Partial<CanvasSettings>, gesture?: string) => void {
  const { root } = useSession();
  return (label, changes, gesture) =>
    root.edit(
      label,
      (draft) => setCanvasSettings(draft, changes),
      gestureFor(gesture !== undefined, gesture ?? ''),
    );
}

function SettingsPopover({
  title,
  trigger,
  children,
}: {
  readonly title: string;
  readonly trigger: ReactElement;
  readonly children: ReactNode;
}): ReactElement {
  const { root } = useSession();
  return (
    <Popover.Root onOpenChange={() => root.history.endGesture()}>
      <Popover.Trigger asChild>{trigger}</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="ui popover canvas-settings fields"
          aria-label={title}
          align="end"
          sideOffset={6}
          collisionPadding={8}
        >
          <strong>{title}</strong>
          <SessionContext.Provider value={root}>{children}</SessionContext.Provider>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

export function ThemeSettings(): ReactElement {
  const { colors } = useCanvasSettings();
  const change = useChange();
  return (
    <SettingsPopover
      title="Theme colours"
      trigger={<IconButton icon={Palette} label="Theme colours" />}
    >
      <p className="hint">Try the set in another application’s colours. They are not exported.</p>
      <div className="theme-colors">
        {Object.entries({ ...THEME_COLORS, ...colors }).map(([name, color]) => (
          <label key={name}>
            <input
              type="color"
              value={color}
              onChange={(event) =>
                change('Change theme', { colors: { ...colors, [name]: event.target.value } }, name)
              }
            />
            {name}
          </label>
        ))}
      </div>
      <button
        type="button"
        className="button"
        disabled={Object.keys(colors).length === 0}
        onClick={() => change('Reset theme', { colors: {} })}
      >
        Reset
      </button>
    </SettingsPopover>
  );
}

const whyNoAddress = (text: string): string | undefined =>
  /^https?:\/\//.test(text) && URL.canParse(text) ? undefined : 'This must be a web address.';

export function NetworkSettings({
  hasBlockedContent,
}: {
  readonly hasBlockedContent: boolean;
}): ReactElement {
  const { allowsNetwork, packageUrl } = useCanvasSettings();
  const change = useChange();
  const tip = allowsNetwork
    ? 'Network access is on'
    : hasBlockedContent
      ? 'Some pictures or packages need network access'
      : 'Network access is off';
  const trigger = (
    <IconButton
      icon={allowsNetwork ? Globe : GlobeOff}
      className={hasBlockedContent ? 'attention' : undefined}
      label="Network access"
      tip={tip}
    />
  );
  return (
    <SettingsPopover title="Network access" trigger={trigger}>
      <p className="hint">
        Lets the canvas load remote pictures and npm packages. This set’s code can then reach any
        server, so allow it only for a set that you trust.
      </p>
      <Field label="For this set">
        <Switch
          label="Allow network access"
          isOn={allowsNetwork}
          onChange={(isOn) => change('Change network access', { allowsNetwork: isOn })}
        />
      </Field>
      <Field label="Packages from">
        <DraftInput
          label="Packages from"
          value={packageUrl}
          whyRefused={whyNoAddress}
          onCommit={(text) => change('Change package address', { packageUrl: text })}
        />
      </Field>
    </SettingsPopover>
  );
}
