dialect "none"
import "standardBundle" as standardBundle
import "ast" as ast
import "errormessages" as errormessages

use standardBundle.open

def noVariables = object {
    inherit ast.baseVisitor
    method visitVarDec(node) { errormessages.syntaxError "{node.nameString} must be a def" atRange(node.range) }
    method visitMethod(node) { node.nameString ≠ "exempt" }
}

def thisDialect is public = object {
    method parseChecker(tree) { tree.accept(noVariables) }
}
