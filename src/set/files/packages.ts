// What is built from npm packages: a component's `dependencies`, or a set's own bundle.
import { z } from 'zod';
import { asText, type JsonObject } from '../../prefab/common/json';
import { objectsIn } from '../../prefab/fields';

/** A file that could not be read has a `failure` and an empty text. */
export const pageFileSchema = z.object({
  path: z.string(),
  text: z.string(),
  failure: z.string().optional(),
});

/** A set's `src/index.js`, with all that is needed to build it away from its folder. */
export const bundleEntrySchema = z.object({
  path: z.string(),
  /** The entry file and the set's files that it imports. Pictures and fonts are in base 64. */
  files: z.array(pageFileSchema),
  /** By package: the versions that the set's `package.json` allows. */
  ranges: z.record(z.string(), z.string()),
  /** The name of the global that the bundle defines. */
  library: z.string(),
});

/** `packages` are a component's, each as in `npm:name@version`. */
export const jobSchema = z
  .object({ packages: z.array(z.string()).readonly() })
  .or(z.object({ entry: bundleEntrySchema }));

export const buildSchema = z.discriminatedUnion('state', [
  /** The job has not been built, and installing its packages is not allowed. */
  z.object({ state: z.literal('absent') }),
  z.object({ state: z.literal('working'), text: z.string() }),
  z.object({
    state: z.literal('failed'),
    text: z.string(),
    /** Whether only a pinned version is missing, and another patch version could replace it. */
    hasStandIn: z.boolean().optional(),
  }),
  z.object({
    state: z.literal('ready'),
    script: z.string(),
    css: z.string(),
    /** Says which versions were installed in place of the pinned ones. */
    text: z.string().optional(),
  }),
]);

export type BundleEntry = z.infer<typeof bundleEntrySchema>;
export type PageFile = z.infer<typeof pageFileSchema>;
export type Job = z.infer<typeof jobSchema>;
export type Build = z.infer<typeof buildSchema>;

/** A component's `dependencies`. Incomplete entries are skipped, and the checks report them. */
export const dependenciesOf = (component: JsonObject): { label: string; written: string }[] =>
  objectsIn(component.dependencies)
    .map((each) => ({ label: asText(each.label), written: asText(each.package) }))
    .filter(({ label, written }) => label && written);

export const jobOf = (component: JsonObject): { packages: string[] } => ({
  packages: dependenciesOf(component).map(({ written }) => written),
});

/** The status text of a queued job. */
export const WAITING = 'Waiting to install…';

export const keyOfJob = (job: Job): string =>
  JSON.stringify('entry' in job ? job.entry : job.packages);

/** As in `slate@0.94.0`. */
export const packageTitle = (written: string): string => written.replace(/^npm:/, '');

/** Packages must use the frame's own React, so these modules map to the frame's globals. */
export const SHARED_MODULES = {
  react: 'React',
  'react/jsx-runtime': 'ReactJsxRuntime',
  'react/jsx-dev-runtime': 'ReactJsxRuntime',
  'react-dom': 'ReactDOM',
  'react-dom/client': 'ReactDOM',
} as const;

/** The variable in which a component's bundle stores its modules, in the order of its packages. */
export const MODULES_NAME = 'bundledPackages';

/** Any other file that a bundle imports is inlined as a data URL. */
export const isTextInBundle = (path: string): boolean => /\.([cm]?[jt]sx?|json|css)$/i.test(path);
