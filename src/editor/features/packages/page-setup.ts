// Works out what a canvas or Play frame loads, and follows changes to the set, its base and their folders.
import { useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import type { PagePart, PageSetup } from '../../../frame/messages/code-messages';
import { jsonSchema, textsIn } from '../../../prefab/common/json';
import type { SetAssets } from '../../../set/files/component-set';
import { entryJobOf } from '../../../set/files/package-jobs';
import { keyOfJob, type PageFile } from '../../../set/files/packages';
import { isWebAddress } from '../../../set/files/page-files';
import { useSession, useSetValue } from '../../state/hooks';
import type { Session } from '../../state/session';
import { useServer } from '../linked-folder/server-store';
import { useWorkspace } from '../workspace/workspace';
import { useBuilds } from './builds';
import { followPageFiles } from './follow-files';
import { bundleParts, pageParts, usesMaterialUi } from './page-parts';
import { requestBuildIfServed } from './request-build';

const NONE: readonly never[] = [];

/** A set's bundle. Undefined until the server has said whether one is built. */
function useBundle(root: Session, assets: SetAssets | undefined): readonly PagePart[] | undefined {
  const { script, entry } = assets ?? {};
  const job = useMemo(() => entryJobOf(assets), [assets]);
  const key = job && keyOfJob(job);
  const build = useBuilds((builds) => {
    const found = key === undefined ? undefined : builds[key];
    return found && (found.state === 'ready' ? found : null);
  });
  const isAllowed = useSetValue(({ canvas }) => canvas.allowsPackages);
  useEffect(() => job && requestBuildIfServed(root, job), [root, job, isAllowed]);
  const isUnknown =
    key !== undefined && build === undefined && useServer.getState().call !== undefined;
  const path = entry?.path ?? '';
  return useMemo(
    () => (isUnknown ? undefined : bundleParts(script, path, build ?? undefined)),
    [script, path, build, isUnknown],
  );
}

/** The local page files, from the linked folder or else from the set's assets. Undefined while being read. */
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
    const listed = textsIn(jsonSchema.parse(JSON.parse(paths)));
    void followPageFiles(call, listed, controller.signal, (files) => setRead({ paths, files }));
    return () => controller.abort();
  }, [call, paths]);
  if (paths === '[]') return NONE;
  return call ? (read?.paths === paths ? read.files : undefined) : (kept ?? NONE);
}

/** Undefined until all parts are known. The value changes only when a frame must restart. */
export function usePageSetup(): PageSetup | undefined {
  const { root } = useSession();
  const drawn = useSyncExternalStore(root.subscribe, () => root.status.drawn);
  const baseAssets = root.status.base?.set?.assets;
  const [own, base] = [useBundle(root, root.status.readAssets), useBundle(root, baseAssets)];
  const files = useListedFiles();
  const listed = useSetValue(({ canvas }) => canvas.pageFiles?.join('\n') ?? '');
  const packageUrl = useSetValue(({ canvas }) => (canvas.allowsNetwork ? canvas.packageUrl : null));
  const isMaterial = useMemo(() => usesMaterialUi(drawn), [drawn]);
  const mayNeedFallback = isMaterial && own === undefined;
  useEffect(() => {
    // Prefetch our Material UI while the server is asked whether the set's own bundle is built.
    if (mayNeedFallback) import('virtual:frame-script/material-ui').catch(() => undefined);
  }, [mayNeedFallback]);
  const hasBase = baseAssets !== undefined;
  return useMemo(
    () =>
      own &&
      base &&
      files && {
        parts: pageParts({
          listed: listed.split('\n').filter(Boolean),
          files,
          own,
          base: hasBase ? base : undefined,
          isMaterial,
        }),
        packageUrl,
      },
    [own, base, hasBase, files, listed, isMaterial, packageUrl],
  );
}
