import { useEffect, useState } from 'react';
import { checker, type CheckService } from './checker';

/** The worker's latest answer to a question, which is asked again whenever the function is a new one. */
export function useAnswer<Answer>(question: (service: CheckService) => Promise<Answer>): Answer | undefined {
  const [answer, setAnswer] = useState<Answer>();
  useEffect(() => {
    let wanted = true;
    void checker.ask(question).then((given) => wanted && setAnswer(given));
    return () => {
      wanted = false;
    };
  }, [question]);
  return answer;
}
