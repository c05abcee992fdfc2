// The editor as the played prefab's backend.
import type { Ask, PlayEvent, PlayRequest } from '../../../frame/messages/play-messages';
import type { Json, JsonObject } from '../../../prefab/common/json';
import { countOf } from '../../../prefab/common/names';
import { quote } from '../../../prefab/common/quoting';
import { actionNames, runAction } from '../../../sample-app/backend/actions';
import type { Database } from '../../../sample-app/backend/database';
import type { Statement } from '../../../sample-app/backend/path-query';
import { readRecords } from '../../../sample-app/backend/reading';
import { BackendError } from '../../../sample-app/backend/schema';
import { verify } from '../../../sample-app/backend/tokens';
import { findModel, namesById } from '../../../sample-app/sample-app';
import { usePlay } from './play-store';
import type { Played } from './played';
import { sampleRecords } from './records';

const SLOW_MS = 2000;

const statementText = ({ sql, values }: Statement): string =>
  values.length > 0 ? `${sql}\n-- ${JSON.stringify(values)}` : sql;

/** Runs some work, and puts it on the timeline with its statements and its outcome. */
function logged<Result>(
  { record }: Played,
  database: Database,
  event: PlayEvent,
  work: () => Result,
  summary: (result: Result) => string,
): Result {
  const statements: Statement[] = [];
  const detail = (): string =>
    [event.detail, ...statements.map(statementText)].filter(Boolean).join('\n\n');
  database.onStatement = (statement) => statements.push(statement);
  try {
    const result = work();
    record({ ...event, text: `${event.text}: ${summary(result)}`, detail: detail() });
    return result;
  } catch (error) {
    record({
      ...event,
      kind: 'error',
      text: `${event.text} failed. ${error instanceof Error ? error.message : ''}`,
      detail: detail(),
    });
    throw error;
  } finally {
    database.onStatement = undefined;
  }
}

export async function performAction(
  played: Played,
  actionId: string,
  input: JsonObject,
  token: string | null,
  depth = 0,
): Promise<Json> {
  const { actions: behaviour } = usePlay.getState();
  if (behaviour === 'slow') await new Promise((resolve) => setTimeout(resolve, SLOW_MS));
  const database = await sampleRecords().databaseFor(played.app);
  const names = namesById(played.app);
  const text = `Action ${quote(actionNames(played, played.app.actions).get(actionId) ?? actionId)}`;
  const detail = `Input: ${JSON.stringify(input).replace(/[\da-f]{32}/g, (id) => names.get(id) ?? id)}`;
  const notices: string[] = [];
  const work = (): Json => {
    if (behaviour === 'failing') throw new BackendError('Actions are set to fail.', 500);
    return runAction(
      { database, wiring: played, token, notify: (notice) => notices.push(notice) },
      actionId,
      input,
    );
  };
  const result = logged(
    played,
    database,
    { kind: 'action', text, detail, depth },
    work,
    () => 'done',
  );
  for (const notice of notices) played.record({ kind: 'notice', text: notice, depth: depth + 1 });
  void sampleRecords().keep(database);
  return result;
}

async function read(
  played: Played,
  request: Exclude<PlayRequest, { kind: 'action' }>,
  { token, depth }: Ask,
): Promise<Json> {
  const { app, paths } = played;
  const database = await sampleRecords().databaseFor(app);
  if (request.kind === 'query') {
    const text = `Query ${findModel(app, request.modelId)?.label ?? 'a model'}`;
    const { results, totalCount } = logged(
      played,
      database,
      { kind: 'query', text, depth },
      () => readRecords(database, request, paths),
      (page) => `${page.results.length} of ${countOf(page.totalCount, 'record')}`,
    );
    return { results, totalCount };
  }
  const me = (): Json => {
    const claims = verify(database, token);
    const modelId = app.profiles.find(
      ({ id }) => id === request.profileId && id === claims?.auth_profile,
    )?.loginModel;
    return (
      (claims &&
        modelId &&
        readRecords(database, { modelId, filter: { id: { eq: claims.user_id } } }, paths)
          .results[0]) ||
      null
    );
  };
  return logged(
    played,
    database,
    { kind: 'query', text: 'Query the signed-in user', depth },
    me,
    (user) => (user ? 'found' : 'nobody'),
  );
}

export async function answer(
  played: Played,
  ask: Ask,
): Promise<{ data: Json; error?: { message: string; status: number } }> {
  const { request, token, depth } = ask;
  try {
    return {
      data: await (request.kind === 'action'
        ? performAction(played, request.actionId, request.input, token, depth)
        : read(played, request, ask)),
    };
  } catch (error) {
    if (error instanceof BackendError)
      return { data: null, error: { message: error.message, status: error.status } };
    const message = `The sample database failed: ${error instanceof Error ? error.message : ''}`;
    played.record({ kind: 'error', text: message, depth });
    return { data: null, error: { message, status: 500 } };
  }
}
