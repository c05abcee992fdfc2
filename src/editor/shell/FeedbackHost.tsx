import clsx from 'clsx';
import type { ReactElement } from 'react';
import { useFeedback } from '../state/feedback';
import { Modal } from '../widgets/Modal';
import { PanelBoundary } from './PanelBoundary';
import { Toasts } from './Toasts';

export function FeedbackHost(): ReactElement {
  const { toasts, question } = useFeedback();
  return (
    <>
      <div role="status">
        {' '}
        {toasts.length > 0 && (
          <PanelBoundary>
            <Toasts />
          </PanelBoundary>
        )}
      </div>
      {question && (
        <Modal
          key={question.title}
          title={question.title}
          onClose={question.cancel}
          footer={
            <>
              <button
                type="button"
                className="button"
                autoFocus={question.answers.length === 0}
                onClick={question.cancel}
              >
                {question.answers.length > 0 ? 'Cancel' : 'OK'}
              </button>
              {question.answers.map(({ label, tone, value }) => (
                <button
                  key={label}
                  type="button"
                  className={clsx('button', tone)}
                  autoFocus={tone !== undefined}
                  onClick={value}
                >
                  {label}
                </button>
              ))}
            </>
          }
        >
          {question.text && <p>{question.text}</p>}
          {question.body}
          {question.points && (
            <ul className="points">
              {question.points.map((point, index) => (
                <li key={index}>{point}</li>
              ))}
            </ul>
          )}
        </Modal>
      )}
    </>
  );
}
