// Material icons, drawn from the icon font inside the `<svg>` that styles expect.
import clsx from 'clsx';
import { type ComponentType, forwardRef, type SVGProps } from 'react';
import { once } from '../../prefab/common/once';
import { ICON_LIGATURES } from '../../sample-app/material-icons';
import { withStubs } from '../common/stubs';

type IconProps = Omit<SVGProps<SVGSVGElement>, 'ref'>;

const SIZES = new Map<unknown, string>([
  ['small', '1.25rem'],
  ['large', '2.1875rem'],
  ['inherit', 'inherit'],
]);

function iconNamed(name: string): ComponentType<IconProps> {
  const plain = name.replace(/(Outlined|Rounded|Sharp|TwoTone)$/, '');
  // The font has no brand logos, which Material UI has.
  const ligature = ICON_LIGATURES.get(name) ?? ICON_LIGATURES.get(plain) ?? 'public';
  return forwardRef<SVGSVGElement, IconProps>(function Icon(
    { className, fontSize, style, ...props },
    ref,
  ) {
    return (
      <svg
        {...props}
        ref={ref}
        className={clsx('MuiSvgIcon-root font-icon', className)}
        style={{ fontSize: SIZES.get(fontSize), ...style }}
        viewBox="0 0 24 24"
        aria-hidden
      >
        <text y="24">{ligature}</text>
      </svg>
    );
  });
}

/** There are thousands of icons, so they are made only for a page that uses some. */
export const fontIcons = once(() =>
  withStubs(
    Object.fromEntries(Array.from(ICON_LIGATURES.keys(), (name) => [name, iconNamed(name)])),
    iconNamed,
  ),
);
