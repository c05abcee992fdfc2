import { RadioGroup, Switch as RadixSwitch, Tabs } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';

interface ChoiceProps<Value> {
  readonly label: string;
  readonly choices: readonly {
    readonly value: Value;
    readonly label: ReactNode;
    readonly title?: string;
  }[];
  readonly value: Value | undefined;
  readonly onChange: (value: Value) => void;
}

export function Segmented<Value>({
  label,
  choices,
  value,
  onChange,
}: ChoiceProps<Value>): ReactElement {
  const pick = (position: string): void => {
    const choice = choices[Number(position)];
    if (choice) onChange(choice.value);
  };
  return (
    <RadioGroup.Root
      className="segmented"
      aria-label={label}
      value={String(choices.findIndex((choice) => choice.value === value))}
      onValueChange={pick}
    >
      {choices.map((choice, position) => (
        <RadioGroup.Item key={position} value={String(position)} title={choice.title}>
          {typeof choice.label === 'string' ? (
            <span className="truncate">{choice.label}</span>
          ) : (
            choice.label
          )}
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}

interface TabsProps<Value extends string> extends ChoiceProps<Value> {
  /** Shown at the end of the tab bar. */
  readonly extra?: ReactNode;
  readonly children: ReactNode;
}

export function TabbedPanel<Value extends string>({
  label,
  choices,
  value,
  onChange,
  extra,
  children,
}: TabsProps<Value>): ReactElement {
  return (
    <Tabs.Root className="tabbed" value={value ?? ''} activationMode="manual">
      <div className="tab-bar">
        <Tabs.List aria-label={label}>
          {choices.map((choice) => (
            <Tabs.Trigger
              key={choice.value}
              value={choice.value}
              onClick={() => onChange(choice.value)}
            >
              {choice.label}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        {extra}
      </div>
      {value !== undefined && (
        <Tabs.Content key={value} className="tab-panel" value={value} tabIndex={-1}>
          {children}
        </Tabs.Content>
      )}
    </Tabs.Root>
  );
}

interface SwitchProps {
  readonly label: string;
  readonly isOn: boolean;
  readonly onChange: (isOn: boolean) => void;
}

export function Switch({ label, isOn, onChange }: SwitchProps): ReactElement {
  return (
    <RadixSwitch.Root
      className="switch"
      aria-label={label}
      checked={isOn}
      onCheckedChange={onChange}
    >
      <RadixSwitch.Thumb />
    </RadixSwitch.Root>
  );
}
