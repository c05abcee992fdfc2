import { FileQuestionMark, LayoutTemplate, Lock } from 'lucide-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useLayout } from '../../state/layout-store';
import { changeMode } from '../../state/mode-store';
import type { Session } from '../../state/session';
import { EmptyState } from '../../widgets/form';
import { ProviderScreen } from '../sign-in/ProviderScreen';
import type { ScreenOverPage } from './destination';
import { usePlay } from './play-store';
import { answerChallenge, signInService } from './signing-in';
import type { PlayNavigator } from './play-navigator';
import { SignInButton } from './VisitorPicker';

interface CoverProps {
  readonly session: Session;
  readonly playNavigator: PlayNavigator;
}

function showPages(): void {
  useLayout.setState({ samplePart: 'Pages' });
  changeMode({ type: 'showSampleApp', view: 'properties' });
}

function Content({
  session,
  playNavigator,
  cover,
}: CoverProps & { readonly cover: ScreenOverPage }): ReactElement {
  const pagesButton = (
    <button type="button" className="button" onClick={showPages}>
      Open the sample app’s pages
    </button>
  );
  switch (cover.kind) {
    case 'loading':
      return <div className="canvas-progress" role="progressbar" aria-label="Opening the page" />;
    case 'provider':
      return (
        <ProviderScreen
          screen={cover.screen}
          onVisit={(visit) => playNavigator.move({ ...visit, replaces: true })}
        />
      );
    case 'missing':
      return (
        <EmptyState icon={FileQuestionMark} title="This page cannot be opened">
          {cover.reason}
          {pagesButton}
        </EmptyState>
      );
    case 'empty':
      return (
        <EmptyState icon={LayoutTemplate} title={`This is the page ${cover.page.name}`}>
          It shows no test page yet.{pagesButton}
        </EmptyState>
      );
    case 'private':
      return (
        <EmptyState icon={Lock} title={`${cover.page.name} is private`}>
          It is refused, because {cover.reason}.<SignInButton session={session} />
        </EmptyState>
      );
  }
}

/** Covers the frame when it shows no page of the set, or while a second factor is asked for. */
export function PlayCover({ session, playNavigator }: CoverProps): ReactElement | null {
  const cover = useStore(playNavigator.state, (state) => state.cover);
  const challenge = usePlay((play) => play.challenge);
  if (!cover && !challenge) return null;
  return (
    <div className="play-cover" data-kind={cover?.kind}>
      {cover && !challenge && (
        <Content session={session} playNavigator={playNavigator} cover={cover} />
      )}
      {challenge && (
        <ProviderScreen
          screen={challenge}
          onVisit={(visit) => void answerChallenge(signInService(session), visit)}
        />
      )}
    </div>
  );
}
