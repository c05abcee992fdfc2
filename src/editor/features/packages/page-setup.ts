// What a canvas or Play frame loads before it draws: bundles, and the scripts and style sheets that the set lists.
import { wantBuild } from './want-build';
import { useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import type { PagePart, PageSetup } from '../../../frame/messages/code-messages';
import { asText, jsonSchema, textsIn } from '../../../prefab/common/json';
import { objectsIn } from '../../../prefab/fields';
import type { SetAssets } from '../../../set/files/component-set';
import { keyOfJob, type PageFile } from '../../../set/files/packages';
import { isStyleSheet, isWebAddress } from '../../../set/files/page-files';
import type { Parts } from '../../state/base-set';
import { useSession, useSetValue } from '../../state/hooks';
import type { Session } from '../../state/session';
import { useServer } from '../linked-folder/server-store';
import { useWorkspace } from '../workspace/workspace';
import { entryJobOf, useBuilds } from './builds';

/** The frame has yet to be given our copy of Material UI where a part has this name. */
export const OUR_MATERIAL_UI = 'The editor’s Material UI';

const NOT_OPENED = 'The set came without this file. ';

const NONE: readonly never[] = [];

/** Nothing until it is known whether there is one. */
function useBundle(root: Session, assets: SetAssets | undefined): readonly PagePart[] | undefined {
  const { script, entry } = assets ?? {};
  const job = useMemo(() => entryJobOf(assets), [assets]);
  const key = job && keyOfJob(job);
  const build = useBuilds((builds) => {
    const found = key === undefined ? undefined : builds[key];
    return found && (found.state === 'ready' ? found : null);
  });
  const isAllowed = useSetValue(({ canvas }) => canvas.allowsPackages);
  useEffect(() => job && wantBuild(root, job), [root, job, isAllowed]);
  const isUnknown =
    key !== undefined && build === undefined && useServer.getState().call !== undefined;
  const path = entry?.path ?? '';
  return useMemo(() => {
    if (typeof script === 'string') return [{ name: 'bundle.js', isStyle: false, text: script }];
    if (!build) return isUnknown ? undefined : NONE;
    return [
      { name: path, isStyle: false, text: build.script },
      { name: path, isStyle: true, text: build.css },
    ];
  }, [script, path, build, isUnknown]);
}

/** The local ones among those listed: from the linked folder, or else as the set came with them. Nothing while they are read. */
function useListedFiles(): readonly PageFile[] | undefined {
  const { root } = useSession();
  const paths = useSetValue(({ canvas }) =>
    JSON.stringify(canvas.pageFiles?.filter((each) => !isWebAddress(each)) ?? []),
  );
  const kept = useSyncExternalStore(root.subscribe, () => root.assets.pageFiles);
  const openId = useWorkspace(({ open }) => open?.id);
  const call = useServer((server) =>
    server.linkedSetId === openId && paths !== '[]' ? server.call : undefined,
  );
  const [read, setRead] = useState<{ paths: string; files: readonly PageFile[] }>();
  useEffect(() => {
    if (!call) return undefined;
    const controller = new AbortController();
    void import('./follow-files').then(({ followPageFiles }) =>
      followPageFiles(
        call,
        textsIn(jsonSchema.parse(JSON.parse(paths))),
        controller.signal,
        (files) => setRead({ paths, files }),
      ),
    );
    return () => controller.abort();
  }, [call, paths]);
  if (paths === '[]') return NONE;
  return call ? (read?.paths === paths ? read.files : undefined) : (kept ?? NONE);
}

const needsMaterialUi = ({ assets }: Parts): boolean =>
  objectsIn(assets.components).some(({ jsx, styles }) =>
    (asText(jsx) + asText(styles)).includes('MaterialUI'),
  );

/** Nothing until all of it is known. It changes only when a frame must start again. */
export function usePageSetup(): PageSetup | undefined {
  const { root } = useSession();
  const drawn = useSyncExternalStore(root.subscribe, () => root.status.drawn);
  const baseAssets = root.status.base?.set?.assets;
  const [own, base] = [useBundle(root, root.status.readAssets), useBundle(root, baseAssets)];
  const files = useListedFiles();
  const listed = useSetValue(({ canvas }) => canvas.pageFiles?.join('\n') ?? '');
  const packageUrl = useSetValue(({ canvas }) => (canvas.allowsNetwork ? canvas.packageUrl : null));
  // Ours stands in for the bundle of the lowest set, which on the platform is the one that brings it.
  const needsOurs =
    useMemo(() => needsMaterialUi(drawn), [drawn]) && (baseAssets ? base : own)?.length === 0;
  return useMemo(() => {
    if (!own || !base || !files) return undefined;
    const ofPage = listed.split('\n').flatMap((name): PagePart[] => {
      const { text, failure } = files.find(({ path }) => path === name) ?? {
        text: undefined,
        failure: isWebAddress(name) ? undefined : NOT_OPENED,
      };
      return name ? [{ name, isStyle: isStyleSheet(name), text, failure }] : [];
    });
    const ours = needsOurs ? [{ name: OUR_MATERIAL_UI, isStyle: false }] : [];
    return { parts: [...ofPage, ...ours, ...base, ...own], packageUrl };
  }, [own, base, files, listed, needsOurs, packageUrl]);
}
