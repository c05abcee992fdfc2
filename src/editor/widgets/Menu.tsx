import type { LucideIcon } from 'lucide-react';
import { ContextMenu, DropdownMenu } from 'radix-ui';
import { createContext, type ReactElement, type ReactNode, useContext, useRef } from 'react';

interface MenuParts {
  readonly Item: typeof DropdownMenu.Item;
  readonly Separator: typeof DropdownMenu.Separator;
  /** Runs an action once the menu has gone and can no longer take the focus back. */
  readonly afterClose: (action: () => void) => void;
}

const MenuContext = createContext<MenuParts | undefined>(undefined);

function useAfterClose(): {
  afterClose: MenuParts['afterClose'];
  onClosed: (event: Event) => void;
} {
  const pending = useRef<() => void>();
  return {
    afterClose: (action) => (pending.current = action),
    onClosed: (event) => {
      if (pending.current) event.preventDefault();
      pending.current?.();
      pending.current = undefined;
    },
  };
}

interface MenuProps {
  readonly trigger: ReactElement;
  readonly onOpen?: () => void;
  readonly children: ReactNode;
}

export function Menu({ trigger, onOpen, children }: MenuProps): ReactElement {
  const { afterClose, onClosed } = useAfterClose();
  return (
    <DropdownMenu.Root modal={false} onOpenChange={(isOpen) => isOpen && onOpen?.()}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="ui popover menu"
          align="start"
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={onClosed}
        >
          <MenuContext.Provider
            value={{ Item: DropdownMenu.Item, Separator: DropdownMenu.Separator, afterClose }}
          >
            {children}
          </MenuContext.Provider>
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

export function RightClickMenu({ trigger, children }: MenuProps): ReactElement {
  const { afterClose, onClosed } = useAfterClose();
  return (
    <ContextMenu.Root modal={false}>
      <ContextMenu.Trigger asChild>{trigger}</ContextMenu.Trigger>
      <ContextMenu.Portal>
        <ContextMenu.Content
          className="ui popover menu"
          collisionPadding={8}
          onCloseAutoFocus={onClosed}
        >
          <MenuContext.Provider
            value={{ Item: ContextMenu.Item, Separator: ContextMenu.Separator, afterClose }}
          >
            {children}
          </MenuContext.Provider>
        </ContextMenu.Content>
      </ContextMenu.Portal>
    </ContextMenu.Root>
  );
}

function useMenuParts(): MenuParts {
  const parts = useContext(MenuContext);
  if (!parts) throw new Error('A menu item needs a menu');
  return parts;
}

interface MenuItemProps {
  readonly icon: LucideIcon;
  readonly label: string;
  readonly hint?: string;
  readonly disabled?: boolean;
  /** For an action that puts the focus somewhere itself. */
  readonly movesFocus?: boolean;
  readonly onSelect: () => void;
}

export function MenuItem({
  icon: Icon,
  label,
  hint,
  disabled,
  movesFocus,
  onSelect,
}: MenuItemProps): ReactElement {
  const { Item, afterClose } = useMenuParts();
  return (
    <Item
      className="menu-item"
      disabled={disabled}
      onSelect={movesFocus ? () => afterClose(onSelect) : onSelect}
    >
      <Icon />
      <span className="grow truncate">{label}</span>
      {hint && (
        <span className="menu-hint" aria-hidden>
          {hint}
        </span>
      )}
    </Item>
  );
}

export function MenuSeparator(): ReactElement {
  const { Separator } = useMenuParts();
  return <Separator className="menu-separator" />;
}

export function MenuHeading({ children }: { readonly children: ReactNode }): ReactElement {
  return <div className="menu-heading">{children}</div>;
}
