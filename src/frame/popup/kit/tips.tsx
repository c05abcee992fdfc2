// A help icon and its tip, which find each other by id.
import { CircleQuestionMark } from 'lucide-react';
import { Tooltip } from 'radix-ui';
import { type ReactElement, useEffect } from 'react';
import { create } from 'zustand';
import { kitColor } from './kit-styles';

type Side = 'top' | 'right' | 'bottom' | 'left';

const useSides = create<Partial<Record<string, Side>>>(() => ({}));

export function BBTooltip({ id = '', place = 'top' }: { id?: string; place?: Side }): null {
  useEffect(() => {
    useSides.setState({ [id]: place });
    return () => useSides.setState({ [id]: undefined });
  }, [id, place]);
  return null;
}

export function CircleQuestion(props: {
  'data-tip'?: string;
  'data-for'?: string;
  color?: string;
}): ReactElement {
  const side = useSides((sides) => sides[props['data-for'] ?? '']);
  const tip = (props['data-tip'] ?? '').replace(/\s*<br\s*\/?>\s*/g, '\n');
  return (
    <Tooltip.Provider delayDuration={100}>
      <Tooltip.Root>
        <Tooltip.Trigger
          className="icon-button"
          aria-label="Help"
          style={{ color: kitColor(props.color) }}
        >
          <CircleQuestionMark />
        </Tooltip.Trigger>
        {side && (
          <Tooltip.Portal>
            <Tooltip.Content className="ui tooltip popup-tip" side={side} collisionPadding={6}>
              {tip}
            </Tooltip.Content>
          </Tooltip.Portal>
        )}
      </Tooltip.Root>
    </Tooltip.Provider>
  );
}
