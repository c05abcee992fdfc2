// Runs Prettier on a piece of a file, wrapped in brackets so that it is nested as deep as its target.
import * as babel from 'prettier/plugins/babel';
import * as estree from 'prettier/plugins/estree';
import { format } from 'prettier/standalone';
import { type Code, reindent } from './edit';
import type { Style } from './style';

export function formatFile(text: string, path: string, style: Style): Promise<string> {
  return format(text, {
    ...style,
    parser: 'babel-ts',
    filepath: path,
    plugins: [babel, estree],
    quoteProps: 'preserve',
    embeddedLanguageFormatting: 'off',
  });
}

/** Formats a piece that starts on a line indented by `indent`. The result's first line is not indented. */
export async function formatCode(
  { code, kind }: Code,
  indent: string,
  path: string,
  style: Style,
): Promise<string> {
  if (kind === 'fragment') return style.singleQuote ? code.replace(/"(\w*)"/g, "'$1'") : code;
  if (kind === 'statement') return (await formatFile(code, path, style)).trimEnd();
  const unit = style.useTabs ? '\t' : ' '.repeat(style.tabWidth);
  const depth = Math.max(1, Math.round(indent.length / unit.length));
  const [open, close] = kind === 'property' ? ['{', '}'] : ['[', ']'];
  // The comment keeps every bracket on a line of its own.
  const wrapped = `x = ${'['.repeat(depth - 1)}${open}\n${code},\n//\n${close}${']'.repeat(depth - 1)};`;
  const lines = (await formatFile(wrapped, path, style)).trimEnd().split('\n');
  const own = lines
    .slice(depth, -depth - 1)
    .join('\n')
    .trimStart()
    .replace(/,$/, '');
  return reindent(own, unit.repeat(depth), indent);
}
