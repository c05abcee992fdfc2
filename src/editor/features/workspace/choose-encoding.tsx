import { type ReactElement, useState } from 'react';
import { type FileProblem, placeOfProblem } from '../../../prefab/checks/file-problem';
import { countOf } from '../../../prefab/common/names';
import {
  ASSUMED_ENCODING,
  decodeLegacy,
  encodeText,
  isLegacyEncoding,
  LEGACY_ENCODINGS,
  type LegacyEncoding,
} from '../../../set/files/encodings';
import { choose } from '../../state/feedback';
import { Field } from '../../widgets/form';
import { TextPicker } from '../../widgets/TextPicker';

const CHOICES = Object.entries(LEGACY_ENCODINGS).map(([value, script]) => ({
  value,
  label: `${script} (${value})`,
}));

const MAX_SAMPLES = 3;

interface EncodingFieldsProps {
  readonly problems: readonly FileProblem[];
  readonly onChange: (encoding: LegacyEncoding) => void;
}

function EncodingFields({ problems, onChange }: EncodingFieldsProps): ReactElement {
  const [encoding, setEncoding] = useState<LegacyEncoding>(ASSUMED_ENCODING);
  const pick = (name: string): void => {
    if (!isLegacyEncoding(name)) return;
    setEncoding(name);
    onChange(name);
  };
  const reread = (sample = ''): string =>
    decodeLegacy(encodeText(sample, { name: ASSUMED_ENCODING, hasMark: false }), encoding);
  return (
    <>
      <Field label="Read as">
        <TextPicker label="Read as" value={encoding} choices={CHOICES} onChange={pick} />
      </Field>
      {problems.slice(0, MAX_SAMPLES).map((problem) => (
        <Field key={problem.file} label={placeOfProblem(problem)} stacked>
          <code>{reread(problem.sample)}</code>
        </Field>
      ))}
    </>
  );
}

/** Resolves to undefined if the user cancels. */
export async function chooseEncoding(
  problems: readonly FileProblem[],
): Promise<LegacyEncoding | undefined> {
  let chosen: LegacyEncoding = ASSUMED_ENCODING;
  const agrees = await choose({
    title: `${countOf(problems.length, 'file')} ${problems.length === 1 ? 'is' : 'are'} not UTF-8`,
    text: 'Such a file does not say which letters it means. Choose the encoding in which this reads right.',
    body: <EncodingFields problems={problems} onChange={(name) => (chosen = name)} />,
    answers: [{ label: 'Open', value: true, tone: 'primary' }],
  });
  return agrees ? chosen : undefined;
}
