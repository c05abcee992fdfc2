import clsx from 'clsx';
import { type ReactElement, useEffect } from 'react';
import { Modal } from '../widgets/Modal';
import { useFeedback } from './feedback';

const TOAST_MS = 5000;

export function FeedbackHost(): ReactElement {
  const { toast, question } = useFeedback();
  useEffect(() => {
    const timer = setTimeout(
      () => useFeedback.setState({ toast: undefined }),
      toast?.offer ? 2 * TOAST_MS : TOAST_MS,
    );
    return () => clearTimeout(timer);
  }, [toast]);
  return (
    <>
      <div className="toasts" role="status">
        {toast && (
          <div className="toast">
            {toast.text}
            {toast.offer && (
              <button
                type="button"
                className="link"
                onClick={() => {
                  useFeedback.setState({ toast: undefined });
                  toast.offer?.run();
                }}
              >
                {toast.offer.label}
              </button>
            )}
          </div>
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
