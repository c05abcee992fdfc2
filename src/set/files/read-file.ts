import { type FileProblem, lineAt } from '../../prefab/checks/file-problem';
import { megabytes, READ_LIMITS } from '../../prefab/common/limits';
import { quote } from '../../prefab/common/quoting';
import { type InputFile, ReadError } from './component-set';
import { decodeFile } from './decode-text';
import { type Encoding, isLegacyEncoding, LEGACY_ENCODINGS } from './encodings';

export async function readBytes(file: InputFile): Promise<Uint8Array> {
  if (file.size > READ_LIMITS.fileBytes) {
    const sizes = `${megabytes(file.size)}; the most allowed is ${megabytes(READ_LIMITS.fileBytes)}`;
    throw new ReadError(file.path, `it is ${sizes}.`);
  }
  try {
    return await file.read();
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new ReadError(file.path, `it could not be read (${cause}).`);
  }
}

export interface FileText {
  readonly text: string;
  readonly encoding: Encoding;
  /** A warning that names the assumed encoding, unless the text is Unicode. */
  readonly problems: readonly FileProblem[];
}

const SAMPLE_LENGTH = 60;

function notUtf8({ path, encoding: chosen }: InputFile, text: string, name: string): FileProblem[] {
  if (!isLegacyEncoding(name)) return [];
  const at = text.search(/[^\0-\x7f]/);
  const [wordBefore = ''] = /\w*$/.exec(text.slice(Math.max(0, at - SAMPLE_LENGTH / 2), at)) ?? [];
  const [sample = ''] = (wordBefore + text.slice(at, at + SAMPLE_LENGTH)).split(/[\r\n'"`]/);
  const reading = `It is not UTF-8, and was read as ${name} (${LEGACY_ENCODINGS[name]}): ${quote(sample)}.`;
  const place = { rule: 'not-utf8', file: path, line: lineAt(text, at) } as const;
  const advice = 'The vendor’s tools would garble these letters, so save it as UTF-8.';
  return [
    chosen
      ? { ...place, message: `${reading} ${advice}`, fix: { label: 'Save as UTF-8', toUtf8: true } }
      : {
          ...place,
          sample,
          message: `${reading} If that is wrong, start with --encoding and the right one. ${advice}`,
        },
  ];
}

export async function readFileText(file: InputFile): Promise<FileText> {
  const { text, encoding } = decodeFile(file.path, await readBytes(file), file.encoding);
  return { text, encoding, problems: notUtf8(file, text, encoding.name) };
}

export const readText = async (file: InputFile): Promise<string> => (await readFileText(file)).text;
