import { z } from 'zod';
import { anything, matching, oneOf, someOf, text } from './primitives';
import { SHADOWS } from './shadows';

const shortText = text.max(255);
const rem = matching(/^\d{1,5}\.?\d{0,5}rem$/, 'must be a length in rem, such as 0.5rem');
const rems = (most: number): z.ZodType => z.array(rem).min(1).max(most);
export const colorSchema = someOf({ type: oneOf(['STATIC', 'THEME_COLOR']), value: shortText });

export const STYLE_CHOICES = {
  fontFamily: ['Roboto', 'serif', 'sans-serif', 'monospace'],
  fontStyle: ['italic', 'none'],
  fontWeight: ['300', '400', '500', '700'],
  textDecoration: ['underline', 'none'],
  textTransform: ['uppercase', 'none'],
};

const flatCss = {
  backgroundColor: colorSchema,
  color: colorSchema,
  borderColor: colorSchema,
  borderRadius: rems(1),
  borderStyle: shortText,
  borderWidth: rems(1),
  boxShadow: z.enum(SHADOWS, 'must be none or one of the 24 Material shadows'),
  fontFamily: oneOf(STYLE_CHOICES.fontFamily),
  fontSize: rem,
  fontStyle: oneOf(STYLE_CHOICES.fontStyle),
  fontWeight: oneOf(STYLE_CHOICES.fontWeight),
  letterSpacing: rem,
  lineHeight: matching(/^\d+$/, 'must be a whole number, written as text'),
  padding: z.union([shortText, rems(4)], 'must be text, or up to four lengths in rem'),
  textDecoration: oneOf(STYLE_CHOICES.textDecoration),
  textTransform: oneOf(STYLE_CHOICES.textTransform),
};

export const STYLE_PROPERTIES = Object.keys(flatCss);

export const stateCss = someOf({
  ...flatCss,
  fontStyle: oneOf([...STYLE_CHOICES.fontStyle, 'normal']),
  letterSpacing: shortText,
}).refine((css) => Object.keys(css).length > 0, 'must set at least one property');

export const styleStates = z
  .array(z.strictObject({ name: text, content: stateCss }))
  .refine(
    (states) => new Set(states.map(({ name }) => name)).size === states.length,
    'has a state twice. Merge the two',
  );

const styleName = matching(/^[a-z0-9]+$/i, 'may hold only letters and digits');

const freeStyle = someOf({ name: styleName, overwrite: anything });
const buttonStyle = someOf({ name: styleName, overwrite: someOf(flatCss) });
export const namedStyle = z.strictObject({
  name: styleName,
  overwrite: styleStates.optional(),
});

/** A set that defines styles overwrites them by state; one that does not uses flat CSS. */
export function styleSchemaFor(setHasStyles: boolean, styleType: string | undefined): z.ZodType {
  if (setHasStyles) return namedStyle;
  return styleType === 'BUTTON' ? buttonStyle : freeStyle;
}
