// Answers the requests of the prefab in Play, as its backend.
import type { Ask, PlayEvent, Tokens } from '../../../frame/messages/play-messages';
import { isObject, type Json, type JsonObject } from '../../../prefab/common/json';
import { countOf } from '../../../prefab/common/names';
import { pause } from '../../../prefab/common/pause';
import { quote } from '../../../prefab/common/quoting';
import { actionNames } from '../../../sample-app/backend/actions';
import type { Database } from '../../../sample-app/backend/database';
import type { Statement } from '../../../sample-app/backend/path-query';
import type { Query } from '../../../sample-app/backend/query';
import { readRecords } from '../../../sample-app/backend/reading';
import { BackendError } from '../../../sample-app/backend/schema';

import { findModel, namesById } from '../../../sample-app/sample-app';
import { admit, NotAdmitted } from '../../../sample-app/sign-in/access';
import { type Call, callAction } from '../../../sample-app/sign-in/call-action';

import { usePlay } from './play-store';
import type { Played } from './played';
import { sampleRecords } from './records';
import { askSecondFactor } from './signing-in';
import { keepUpload, withUploads } from './uploaded';

const SLOW_MS = 2000;

const statementText = ({ sql, values }: Statement): string =>
  values.length > 0 ? `${sql}\n-- ${JSON.stringify(values)}` : sql;

const withoutFileContent = (text: string): string => text.replace(/(;base64,)[\w+/=]+/g, '$1…');

type InDatabase = <Result>(work: (database: Database) => Result) => Promise<Result>;

/** Runs some work, and puts it on the timeline with its statements and its outcome. */
async function logged<Result>(
  { app, record }: Played,
  event: PlayEvent,
  work: (inDatabase: InDatabase) => Promise<Result>,
  summary: (result: Result) => string,
): Promise<Result> {
  const statements: Statement[] = [];
  const detail = (): string =>
    withoutFileContent(
      [event.detail, ...statements.map(statementText)].filter(Boolean).join('\n\n'),
    );
  const inDatabase: InDatabase = async (step) => {
    const database = await sampleRecords().databaseFor(app);
    database.onStatement = (statement) => statements.push(statement);
    try {
      const result = step(database);
      if (event.kind === 'action') void sampleRecords().keep(database);
      return result;
    } finally {
      database.onStatement = undefined;
    }
  };
  try {
    const result = await work(inDatabase);
    record({ ...event, text: `${event.text}: ${summary(result)}`, detail: detail() });
    return result;
  } catch (error) {
    const text = `${event.text} failed. ${error instanceof Error ? error.message : ''}`;
    record({
      ...event,
      kind: 'error',
      text,
      detail: detail(),
      offersSignIn: error instanceof NotAdmitted,
    });
    throw error;
  }
}

/** Waits or throws if the author has set actions to be slow or to fail. */
async function simulateDelayOrFailure(): Promise<void> {
  const { actions } = usePlay.getState();
  if (actions === 'slow') await pause(SLOW_MS);
  if (actions === 'failing') throw new BackendError('Actions are set to fail.', 500);
}

export async function performAction(
  played: Played,
  actionId: string,
  input: JsonObject,
  tokens: Tokens,
  depth = 0,
): Promise<Json> {
  const { app, service, parameters } = played;
  const names = namesById(app);
  const text = `Action ${quote(actionNames(played, app.actions).get(actionId) ?? actionId)}`;
  const detail = `Input: ${JSON.stringify(input).replace(/[\da-f]{32}/g, (id) => names.get(id) ?? id)}`;
  const notices: string[] = [];
  const work = async (inDatabase: InDatabase): Promise<Json> => {
    await simulateDelayOrFailure();
    const call: Call = {
      app,
      service,
      parameters,
      inDatabase,
      ...tokens,
      wiring: played,
      notify: (notice) => notices.push(notice),
      confirm: (visitor) => askSecondFactor(service, visitor),
    };
    const result = await callAction(call, actionId, withUploads(input));
    const { wantedUrl } = usePlay.getState();
    return isObject(result) && result.jwtToken && wantedUrl
      ? { ...result, redirectUrl: wantedUrl }
      : result;
  };
  const result = await logged(played, { kind: 'action', text, detail, depth }, work, () => 'done');
  for (const notice of notices) played.record({ kind: 'notice', text: notice, depth: depth + 1 });
  return result;
}

async function query(played: Played, request: Query, { tokens, depth }: Ask): Promise<Json> {
  const { app, paths, service, guard } = played;
  const { results, totalCount } = await logged(
    played,
    { kind: 'query', text: `Query ${findModel(app, request.modelId)?.label ?? 'a model'}`, depth },
    async (inDatabase) => {
      if (guard) admit('page', await service.check(tokens.token), guard);
      return inDatabase((database) => readRecords(database, request, paths));
    },
    (page) => `${page.results.length} of ${countOf(page.totalCount, 'record')}`,
  );
  return { results, totalCount };
}

function queryUser(played: Played, profileId: string, { tokens, depth }: Ask): Promise<Json> {
  const { app, paths, service } = played;
  const work = async (inDatabase: InDatabase): Promise<Json> => {
    const check = await service.check(tokens.token);
    admit('page', check, { isSignInOptional: true });
    if (check.status !== 'valid' || (profileId && profileId !== check.profileId)) return null;
    const modelId = app.profiles.find(({ id }) => id === check.profileId)?.loginModel ?? '';
    const filter = { id: { eq: check.userId } };
    return inDatabase(
      (database) => readRecords(database, { modelId, filter }, paths).results[0] ?? null,
    );
  };
  return logged(played, { kind: 'query', text: 'Query the signed-in user', depth }, work, (user) =>
    user ? 'found' : 'nobody',
  );
}

async function dataFor(played: Played, ask: Ask): Promise<Json> {
  const { request, tokens, depth } = ask;
  switch (request.kind) {
    case 'action':
      return performAction(played, request.actionId, request.input, tokens, depth);
    case 'query':
      return query(played, request, ask);
    case 'me':
      return queryUser(played, request.profileId, ask);
    case 'http':
      return { ...(await played.service.fetch(request)) };
    case 'upload':
      return logged(
        played,
        { kind: 'action', text: `Upload of ${quote(request.name)}`, depth },
        () => simulateDelayOrFailure().then(() => keepUpload(request.name, request.content)),
        () => 'done',
      );
  }
}

export async function answer(
  played: Played,
  ask: Ask,
): Promise<{ data: Json; error?: { message: string; status: number } }> {
  try {
    return { data: await dataFor(played, ask) };
  } catch (error) {
    if (error instanceof BackendError)
      return { data: null, error: { message: error.message, status: error.status } };
    const message = `The sample database failed: ${error instanceof Error ? error.message : ''}`;
    played.record({ kind: 'error', text: message, depth: ask.depth });
    return { data: null, error: { message, status: 500 } };
  }
}
