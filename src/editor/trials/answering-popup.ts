// Gets a pop-up to save: by guessing its answers, or else with those that a test page has for it.
import { testPagesOf } from '../../document/edits/test-pages';
import type { TrialFailure, TrialStep } from '../../document/trial-protocol';
import { Sandbox } from '../../frame/host/sandbox';
import type { PopupSaved } from '../../frame/messages/popup-messages';
import { writtenName } from '../../js/written-name';
import { lineAt } from '../../prefab/checks/file-problem';
import { quote } from '../../prefab/common/quoting';
import { popupCallFor, replayPopup } from '../state/drop-results';
import type { PendingDrop } from '../state/open-page';
import { popupOf } from '../state/toolbox';
import { type TrialContext, sizeForPicture } from './trial-context';
import { Inbox } from './inbox';

const WIDTH = 668;

function failureOfRefusal(inbox: Inbox, reason: string, code: string): TrialFailure {
  const thrown = inbox
    .ofType('popupLog')
    .at(-1)
    ?.log.findLast(({ kind, text }) => kind === 'error' && reason.includes(text));
  if (thrown)
    return {
      type: 'failure',
      message: `The pop-up failed: ${thrown.text.replace(/\w+(?= is not defined)/, (name) => writtenName(name, code))}`,
      culprit: { kind: 'popup', line: thrown.line },
    };
  // Our stub for a kit component has no stack into the pop-up, so search the code for its use.
  const [, name] = /^The kit component (\w+) is not simulated/.exec(reason) ?? [];
  const use =
    name === undefined
      ? -1
      : code.search(new RegExp(`(<|createElement\\(\\s*)(\\w+\\.)?${name}\\b`));
  return {
    type: 'failure',
    message: reason,
    culprit: { kind: 'popup', line: use < 0 ? undefined : lineAt(code, use) },
  };
}

async function* guess(
  context: TrialContext,
  pending: PendingDrop,
): AsyncGenerator<TrialStep, PopupSaved | TrialFailure> {
  const { request, library } = popupCallFor(pending, pending.page.session.doc.read);
  const inbox = new Inbox();
  sizeForPicture(context, WIDTH, '');
  const sandbox = new Sandbox({
    program: 'popup',
    host: context.host,
    title: 'Pop-up',
    onMessage: inbox.put,
    onStopped: inbox.stop,
  });
  try {
    sandbox.send({ type: 'setLibrary', library });
    sandbox.send(request);
    for (let count = 0; ; count++) {
      sandbox.send({ type: 'guessAnswers' });
      const end = await inbox.next('popupGuessed', 'popupRefused', 'popupSaved', 'popupClosed');
      const failure = {
        type: 'failure',
        stage: count === 0 ? 'open' : 'save',
        culprit: { kind: 'popup' },
      } as const;
      switch (end.type) {
        case 'popupSaved':
          return end;
        case 'stopped':
          return { ...failure, message: 'The pop-up hung, and was stopped.', isHang: true };
        case 'popupClosed':
          return { ...failure, message: 'The pop-up closed without saving.' };
        case 'popupRefused':
          return {
            ...failureOfRefusal(inbox, end.reason, popupOf(pending.droppable)),
            stage: end.isAtOpening ? 'open' : 'save',
          };
        case 'popupGuessed':
          yield sizeForPicture(context, WIDTH, `popup-${count + 1}`);
      }
    }
  } finally {
    sandbox.dispose();
  }
}

export async function* answerPopup(
  context: TrialContext,
  pending: PendingDrop,
): AsyncGenerator<TrialStep, PopupSaved | TrialFailure> {
  const end = yield* guess(context, pending);
  // Try a test page's answers only if the pop-up refused our guesses. A throw is a failure with any answers.
  if (
    end.type === 'popupSaved' ||
    end.stage === 'open' ||
    end.isHang ||
    (end.culprit?.kind === 'popup' && end.culprit.line)
  )
    return end;
  for (const { name, recipe } of testPagesOf(context.root.doc.read)) {
    const { answers } =
      recipe.drops?.find(
        (drop) => drop.answers && context.toolbox.find(drop)?.id === pending.droppable.id,
      ) ?? {};
    const saved =
      answers &&
      (await replayPopup(popupCallFor(pending, pending.page.session.doc.read), answers).catch(
        () => undefined,
      ));
    if (!saved) continue;
    yield { type: 'note', text: `Its pop-up got the answers from the test page ${quote(name)}.` };
    return saved;
  }
  return end;
}
