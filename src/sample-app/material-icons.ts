import versions from 'material-icons/_data/versions.json';

const pascalCase = (ligature: string): string =>
  ligature.replace(/(?:^|_)(.)/g, (_, letter: string) => letter.toUpperCase());

/** The icon font's ligatures, by the name that Material UI gives each. None starts with a digit. */
export const ICON_LIGATURES: ReadonlyMap<string, string> = new Map(
  Object.keys(versions)
    .filter((ligature) => !/^\d/.test(ligature))
    .map((ligature) => [pascalCase(ligature), ligature]),
);
