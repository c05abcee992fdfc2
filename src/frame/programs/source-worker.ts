// The entry of the sandbox's worker, which evaluates a set's source.
import { SourceEvaluation } from '../../set/evaluate/evaluate';
import { listenToEditor, tellEditor } from '../common/editor-port';

listenToEditor((message) => {
  if (message.type === 'ping') tellEditor({ type: 'pong' });
  if (message.type !== 'readSource') return;
  const evaluation = new SourceEvaluation({
    ...message.input,
    guardsLoops: true,
    keepsPopupSources: true,
  });
  message.input.entries.forEach((entry, index) => {
    tellEditor({ type: 'sourceProgress', index });
    if (message.hung.includes(index)) evaluation.giveUpOn(entry);
    else evaluation.read(entry);
  });
  tellEditor({ type: 'sourceRead', output: JSON.stringify(evaluation.finish()) });
});
