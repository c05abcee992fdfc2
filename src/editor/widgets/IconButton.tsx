import clsx from 'clsx';
import type { LucideIcon } from 'lucide-react';
import { Tooltip } from 'radix-ui';
import { type ButtonHTMLAttributes, forwardRef } from 'react';

interface IconButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  readonly icon: LucideIcon;
  readonly label: string;
  /** Shown in the tooltip in place of the label. */
  readonly tip?: string;
  readonly shortcut?: string;
}

export const IconButton = forwardRef<HTMLButtonElement, IconButtonProps>(function IconButton(
  { icon: Icon, label, tip = label, shortcut, className, ...button },
  ref,
) {
  return (
    <Tooltip.Root>
      {/* No tooltip on focus, or it would appear whenever the focus returns from a menu. */}
      <Tooltip.Trigger asChild onFocus={(event) => event.preventDefault()}>
        <button
          type="button"
          ref={ref}
          className={clsx('icon-button', className)}
          aria-label={label}
          {...button}
        >
          <Icon />
        </button>
      </Tooltip.Trigger>
      <Tooltip.Portal>
        <Tooltip.Content className="ui tooltip" sideOffset={5} collisionPadding={6}>
          {tip}
          {shortcut && <span>{shortcut}</span>}
        </Tooltip.Content>
      </Tooltip.Portal>
    </Tooltip.Root>
  );
});
