// The application's theme, and `B.Styling`, through which components read it.
import { THEME_COLORS } from '../../sample-app/theme';

type Table<Value> = Readonly<Record<string, Value | undefined>>;

const DEVICES = {
  Mobile: 'mobile',
  Portrait: 'tabletPortrait',
  Landscape: 'tabletLandscape',
  Desktop: 'desktop',
};
const SIZE_KEYS: Table<string> = { S: 'small', M: 'medium', L: 'large', XL: 'xLarge' };

const rem = (amount: number): string => `${amount}rem`;

function byDevice(suffix: string, amounts: readonly number[]): Table<string> {
  return Object.fromEntries(
    Object.values(DEVICES).map((device, index) => [device + suffix, rem(amounts[index] ?? 0)]),
  );
}

function font(
  sizes: readonly number[],
  fontWeight: number,
  letterSpacing: string,
  textTransform = 'none',
): Table<string> {
  const all = sizes.length === 1 ? [...sizes, ...sizes, ...sizes, ...sizes] : sizes;
  return {
    ...byDevice('Size', all),
    fontFamily: 'Roboto',
    fontWeight: String(fontWeight),
    color: '#000000',
    letterSpacing,
    textTransform,
  };
}

const TYPOGRAPHY: Table<Table<string>> = {
  title1: font([3.5, 4.7, 5.3, 6], 300, '-0.01562em'),
  title2: font([2.4, 3.125, 3.3, 3.75], 300, '-0.00833em'),
  title3: font([2, 2.5, 2.8, 3], 400, '0'),
  title4: font([1.5625, 1.8, 2, 2.125], 400, '0.00735em'),
  title5: font([1.25, 1.3, 1.5, 1.5], 400, '0'),
  title6: font([1.125, 1.25, 1.25, 1.25], 500, '0.0075em'),
  subtitle1: font([1], 400, '0.00938em'),
  subtitle2: font([0.875], 500, '0.00714em'),
  body1: font([1], 400, '0.00938em'),
  body2: font([0.875], 400, '0.01071em'),
  caption1: font([0.75], 400, '0.03333em'),
  caption2: font([0.75], 400, '0.08333em', 'uppercase'),
  button: font([0.875], 500, '0.02857em', 'uppercase'),
};

const BORDERS: Table<string> = {
  small: rem(0.0625),
  medium: rem(0.125),
  large: rem(0.25),
  xLarge: rem(0.5),
};

export interface Theme {
  readonly colors: Table<string>;
  readonly spacing: Table<Table<string>>;
  readonly typography: Table<Table<string>>;
  readonly icons: Table<string>;
  readonly borders: { readonly borderSize: Table<string>; readonly borderRadius: Table<string> };
}

export function createTheme(ownColors: Table<string>): Theme {
  const colors = Object.entries({ ...THEME_COLORS, ...ownColors }).map(
    ([name, color]) => [name.toLowerCase(), color] as const,
  );
  return {
    colors: Object.fromEntries(colors),
    spacing: {
      small: byDevice('Spacing', [0.25, 0.25, 0.5, 0.5]),
      medium: byDevice('Spacing', [0.5, 0.5, 1, 1]),
      large: byDevice('Spacing', [1, 1, 1.5, 1.5]),
      xLarge: byDevice('Spacing', [1.5, 1.5, 2, 2]),
    },
    typography: TYPOGRAPHY,
    icons: { iconSmall: rem(2.125), iconMedium: rem(3), iconLarge: rem(3.75), iconXLarge: rem(6) },
    borders: { borderSize: BORDERS, borderRadius: BORDERS },
  };
}

/** The CSS variables that text components read their font from. */
export const FONT_VARIABLES = Object.entries(TYPOGRAPHY)
  .map(
    ([name, each]) =>
      `--text-fontFamily-${name}: Roboto; --text-fontSize-${name}: ${each?.mobileSize ?? ''}; --text-fontStyle-${name}: normal;`,
  )
  .join('\n');

type Font = string | readonly string[] | undefined;
type Device = keyof typeof DEVICES;

export class Styling {
  constructor(private readonly theme: Theme) {}

  getColor(name: unknown): unknown {
    if (name === '[Inherit]') return 'inherit';
    if (name === 'Transparent') return 'transparent';
    return (typeof name === 'string' && this.theme.colors[name.toLowerCase()]) || name;
  }

  getSpacing(size: string, device: Device = 'Mobile'): string {
    return this.theme.spacing[SIZE_KEYS[size] ?? '']?.[`${DEVICES[device]}Spacing`] ?? size;
  }

  getIconSize(size: string): string {
    const key = SIZE_KEYS[size] ?? '';
    return this.theme.icons[`icon${key.charAt(0).toUpperCase()}${key.slice(1)}`] ?? size;
  }

  getBorderSize = (size: string): string =>
    this.theme.borders.borderSize[SIZE_KEYS[size] ?? ''] ?? size;
  getBorderRadius = (size: string): string =>
    this.theme.borders.borderRadius[SIZE_KEYS[size] ?? ''] ?? size;

  getFontSize = (name: Font, device: Device = 'Mobile'): unknown =>
    this.fontOf(name)[`${DEVICES[device]}Size`];
  getFontFamily = (name: Font): unknown => this.fontOf(name).fontFamily;
  getFontWeight = (name: Font): unknown => this.fontOf(name).fontWeight;
  getFontColor = (name: Font): unknown => this.fontOf(name).color;
  getTextTransform = (name: Font): unknown => this.fontOf(name).textTransform;
  getLetterSpacing = (name: Font): unknown => this.fontOf(name).letterSpacing;

  getFont(name: Font): object {
    return Object.fromEntries(
      Object.entries(DEVICES).map(([device, key]) => [device, this.fontOf(name)[`${key}Size`]]),
    );
  }

  private fontOf(name: Font): Table<string> {
    return this.theme.typography[String(name).toLowerCase()] ?? this.theme.typography.body1 ?? {};
  }
}
