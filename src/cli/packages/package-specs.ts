// What may be asked of npm: a name and versions from the registry, and never a flag, a path or an address.
import { quote } from '../../prefab/common/quoting';

/** The message is fit to show, and names the package. */
export class PackageError extends Error {
  constructor(
    message: string,
    /** The package, if it is pinned to a version that the registry lacks. */
    readonly lacking?: PackageSpec,
  ) {
    super(message);
  }
}

export interface PackageSpec {
  readonly name: string;
  readonly range: string;
}

const NAME = /^(@[a-z\d][\w.-]*\/)?[a-z\d][\w.-]*$/i;
const VERSION = String.raw`[~^<>=v]* ?(\d+|[x*])(\.(\d+|[x*])){0,2}([-+][a-z\d.-]+)?`;
const RANGE = new RegExp(String.raw`^${VERSION}( *(\|\|| -)? +${VERSION}|\|\|${VERSION})*$`, 'i');
const TAG = /^[a-z][a-z\d-]*$/i;
/** npm treats a version with such an ending as a file. */
const ARCHIVE = /\.(tgz|tar|tar\.gz)$/i;
const MAX_LENGTH = 214;

export function checkedSpec(name: string, range: string): PackageSpec {
  if (name.length > MAX_LENGTH || !NAME.test(name))
    throw new PackageError(`${quote(name)} is not the name of an npm package.`);
  if (range.length > MAX_LENGTH || ARCHIVE.test(range) || !(RANGE.test(range) || TAG.test(range)))
    throw new PackageError(
      `${name} is asked for as ${quote(range)}, and only versions from the registry are installed.`,
    );
  return { name, range };
}

/** Parses a component's dependency, written as `npm:name@version`. */
export function specOf(written: string): PackageSpec {
  const [, name, range] = /^npm:(.+)@([^@]+)$/.exec(written) ?? [];
  if (name === undefined || range === undefined)
    throw new PackageError(`${quote(written)} must be written as npm:name@version.`);
  return checkedSpec(name, range);
}

/** A range for any patch of the same minor version. Undefined for a range or a pre-release. */
export const anyPatchOf = ({ range }: PackageSpec): string | undefined =>
  /^(\d+\.\d+)\.\d+$/.exec(range)?.[1]?.concat('.x');

/** The package of an import such as `date-fns/locale/nl`. */
export const packageOfImport = (specifier: string): string =>
  specifier
    .split('/')
    .slice(0, specifier.startsWith('@') ? 2 : 1)
    .join('/');

export const titlesOf = (specs: readonly PackageSpec[]): string =>
  specs.map(({ name, range }) => `${name}@${range}`).join(', ');
