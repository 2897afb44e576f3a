// Function types in a file without `#pragma modules`, and how standard Grace says the same.
import { code } from '../../../../parsing/quoting';
import { sourceOf, writing } from '../../../../parsing/site';
import type * as ast from '../ast';
import { parameterTypes } from '../walk';
import type { Site } from './site';
import type { ModuleSyntax } from './variants';

/** The standard dialect has `Function0` to `Function3`. */
const MOST_PARAMETERS = 3;

function inStandardGrace(site: Site, type: ast.Expression | undefined): string {
  if (!type) return 'Unknown';
  if (type.kind === 'group' && type.inner.kind === 'interface') return inStandardGrace(site, type.inner);
  if (type.kind !== 'interface' || !type.isFunctionType) return sourceOf(site, type.span);
  const [signature] = type.signatures;
  const parameters = parameterTypes(signature);
  if (parameters.length > MOST_PARAMETERS) return `interface { ${plainSignature(site, signature)} }`;
  const types = [...parameters, signature.result].map((each) => inStandardGrace(site, each));
  return `Function${parameters.length}⟦${types.join(', ')}⟧`;
}

function plainSignature(site: Site, signature: ast.Signature): string {
  const parameters = parameterTypes(signature).map((type) => `_: ${inStandardGrace(site, type)}`);
  return `${signature.parts[0].name.text}(${parameters.join(', ')}) -> ${inStandardGrace(site, signature.result)}`;
}

export function functionTypeSyntax(site: Site, type: ast.InterfaceLiteral): ModuleSyntax {
  const plain = inStandardGrace(site, type);
  return {
    what: 'A function type with an arrow',
    hint: `Without it, the type of such a block is ${code(plain)}.`,
    fix: writing(type.span, plain),
  };
}

export function colonSignatureSyntax(site: Site, signature: ast.Signature): ModuleSyntax {
  const plain = plainSignature(site, signature);
  return {
    what: 'A method’s type after a colon',
    hint: `Without it, write ${code(plain)}.`,
    fix: writing(signature.span, plain),
  };
}
