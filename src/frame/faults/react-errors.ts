// React's production build gives its errors as numbers. These are the ones that components cause.
import { describeError } from '../../ui/ErrorBoundary';

const HOOKS =
  'It calls other hooks than the last time that it was drawn. Call every hook each time, and before any return.';

const MEANINGS = new Map([
  [31, 'It puts an object on the page, where text or an element belongs.'],
  [60, 'It gives an element both children and dangerouslySetInnerHTML.'],
  [61, 'dangerouslySetInnerHTML must be given as { __html: text }.'],
  [62, 'It gives style as text, and React takes an object.'],
  [130, 'It hands on something as a component that is none, such as undefined.'],
  [137, 'It gives children to an element that cannot have any, such as input or img.'],
  [185, 'It sets state in an effect that this sets off again, without end.'],
  [200, 'It opens a portal into an element that is not there.'],
  [231, 'It gives a handler, such as onClick, that is not a function.'],
  [290, 'It gives ref a text, and React takes useRef or a function.'],
  [300, HOOKS],
  [301, 'It sets state while it is being drawn, without end. Do that in a handler or an effect.'],
  [310, HOOKS],
  [321, 'It calls a hook in a handler, an effect or a callback. Call hooks at the top of jsx.'],
]);

export function plainMessage(error: unknown): string {
  const message = describeError(error);
  const [, number] = /Minified React error #(\d+)/.exec(message) ?? [];
  if (number === undefined) return message;
  return (
    MEANINGS.get(Number(number)) ??
    `React refused what it did. React’s own list of errors explains it, as number ${number}.`
  );
}
