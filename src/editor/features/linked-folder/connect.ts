// Opens the folder that the command line linked, and follows it for as long as its set is open.
import { describeError } from '../../../ui/ErrorBoundary';
import { type OpenSet, useWorkspace } from '../workspace/workspace';
import { FolderFollower } from './folder-follower';
import { openFolderSet, withReadingProgress } from './open-folder-set';
import { type Call, callerWith } from './server-client';
import { useServer } from './server-store';
import { resumeServing } from './serving';

/** The set is brought up to date before it is shown, so that no old state is ever saved or exported. */
function followWhileOpen(call: Call, setId: string): void {
  const followers = new WeakMap<OpenSet, FolderFollower>();
  useWorkspace.setState({
    async beforeShowing(open, task) {
      if (open.id !== setId) return;
      const follower = new FolderFollower(call, open);
      followers.set(open, follower);
      await withReadingProgress(call, task, follower.catchUp(task.signal));
    },
  });
  let following = new AbortController();
  useWorkspace.subscribe(({ open }, before) => {
    if (open === before.open) return;
    following.abort();
    following = new AbortController();
    useServer.setState({ sync: undefined, conflicts: [], trouble: undefined });
    if (open) void followers.get(open)?.keepFollowing(following.signal);
  });
}

/** Gives the id of the linked folder's set, once that is open or could not be opened. */
export async function connect(token: string): Promise<string | undefined> {
  const call = callerWith(token, location.origin);
  const link = await call('link', {}).catch((error: unknown) =>
    useServer.setState({ trouble: describeError(error) }),
  );
  if (!link) return undefined;
  const { folder, basePath } = link;
  const linkedSetId = folder ? `folder-${folder.id}` : undefined;
  useServer.setState({ call, canInstall: true, basePath, linkedSetId });
  void resumeServing(call);
  if (!folder || !linkedSetId) return undefined;
  followWhileOpen(call, linkedSetId);
  await openFolderSet(call, linkedSetId, folder.name);
  return linkedSetId;
}
