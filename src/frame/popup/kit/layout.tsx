import { createElement, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import {
  type Background,
  background,
  type Border,
  border,
  kitColor,
  space,
  type Spacing,
  spacing,
} from './kit-styles';

interface CommonProps {
  as?: string;
  margin?: Spacing;
  style?: CSSProperties;
  onClick?: () => void;
  children?: ReactNode;
}

interface BoxProps extends CommonProps {
  direction?: CSSProperties['flexDirection'];
  justify?: string;
  align?: string;
  alignSelf?: string;
  basis?: string;
  flex?: boolean | { grow?: number; shrink?: number };
  fill?: boolean | string;
  wrap?: boolean;
  gap?: string;
  width?: string;
  height?: string;
  round?: boolean | string;
  overflow?: string;
  pad?: Spacing;
  background?: Background;
  border?: Border;
}

function basisOf(basis: string | undefined): string | undefined {
  if (basis === 'full') return '100%';
  const [, part, whole] = /^(\d)\/(\d)$/.exec(basis ?? '') ?? [];
  return part && whole ? `${(Number(part) / Number(whole)) * 100}%` : basis;
}

export function Box(props: BoxProps): ReactElement {
  const { flex, fill, round, justify } = props;
  const style: CSSProperties = {
    display: 'flex',
    flexDirection: props.direction ?? 'column',
    flexWrap: props.wrap ? 'wrap' : undefined,
    justifyContent: justify === 'between' || justify === 'around' ? `space-${justify}` : justify,
    alignItems: props.align,
    alignSelf: props.alignSelf,
    flexBasis: basisOf(props.basis),
    flexGrow: typeof flex === 'object' ? flex.grow : Number(flex ?? 0),
    gap: space(props.gap),
    minWidth: 0,
    maxWidth: '100%',
    width: fill && fill !== 'vertical' ? '100%' : props.width,
    height: fill && fill !== 'horizontal' ? '100%' : props.height,
    borderRadius: typeof round === 'string' ? space(round) : round ? 12 : undefined,
    overflow: props.overflow,
    ...spacing('padding', props.pad),
    ...spacing('margin', props.margin),
    ...background(props.background),
    ...border(props.border),
    ...props.style,
  };
  return createElement(props.as ?? 'div', { style, onClick: props.onClick }, props.children);
}

interface TextProps extends CommonProps {
  size?: string;
  color?: string;
  weight?: CSSProperties['fontWeight'];
  truncate?: unknown;
  textAlign?: CSSProperties['textAlign'];
}

const TEXT_SIZES = new Map(
  Object.entries({ xsmall: 11, small: 12, medium: 14, large: 17, xlarge: 20 }),
);

export function Text(props: TextProps): ReactElement {
  const style: CSSProperties = {
    fontSize: TEXT_SIZES.get(props.size ?? '') ?? props.size,
    color: kitColor(props.color),
    fontWeight: props.weight === 'bolder' ? 600 : props.weight,
    textAlign: props.textAlign,
    ...spacing('margin', props.margin),
    ...props.style,
  };
  const className = props.truncate ? 'truncate' : undefined;
  return createElement(
    props.as ?? 'span',
    { style, className, onClick: props.onClick },
    props.children,
  );
}
