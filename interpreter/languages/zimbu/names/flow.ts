import type { Block, Code, Statement } from './typed-tree';

const isAlways = (test: Code, value: boolean): boolean => test.kind === 'constant' && test.value === value;

const completes = ({ statements }: Block): boolean => canComplete(statements);

function goesOn(statement: Statement): boolean {
  switch (statement.kind) {
    case 'return':
    case 'throw':
    case 'exit':
    case 'leave':
      return false;
    case 'block':
      return completes(statement.body);
    case 'if':
      return (
        !statement.otherwise || completes(statement.otherwise) || statement.arms.some(({ body }) => completes(body))
      );
    case 'while':
      return statement.end.used || !isAlways(statement.test, true);
    case 'do':
      return (
        statement.end.used || ((statement.next.used || completes(statement.body)) && !isAlways(statement.test, false))
      );
    case 'switch':
      return (
        statement.end.used ||
        statement.cases.length === 0 ||
        statement.cases.some(({ body, proceeds }) => !proceeds && completes(body))
      );
    case 'try': {
      const { body, catches, otherwise, cleanup } = statement;
      if (cleanup && !completes(cleanup)) return false;
      return (completes(body) && (!otherwise || completes(otherwise))) || catches.some((each) => completes(each.body));
    }
    default:
      return true;
  }
}

/** Whether a run can come out at the end of these statements. */
export const canComplete = (statements: readonly Statement[]): boolean => statements.every(goesOn);
