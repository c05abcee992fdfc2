import { type ReactElement, useEffect } from 'react';
import { Modal } from '../widgets/Modal';
import { useFeedback } from './feedback';

const TOAST_MS = 5000;

export function FeedbackHost(): ReactElement {
  const { toast, question } = useFeedback();
  useEffect(() => {
    const timer = setTimeout(() => useFeedback.setState({ toast: undefined }), TOAST_MS);
    return () => clearTimeout(timer);
  }, [toast]);
  return (
    <>
      <div className="toasts" role="status">
        {toast && <div className="toast">{toast.text}</div>}
      </div>
      {question && (
        <Modal
          title={question.title}
          onClose={() => question.answer(false)}
          footer={
            <>
              <button
                type="button"
                className="button"
                autoFocus={!question.action}
                onClick={() => question.answer(false)}
              >
                {question.action ? 'Cancel' : 'OK'}
              </button>
              {question.action && (
                <button
                  type="button"
                  className="button destructive"
                  autoFocus
                  onClick={() => question.answer(true)}
                >
                  {question.action}
                </button>
              )}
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
