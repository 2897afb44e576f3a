import "ast" as ast

def narrator = object {
    use ast.pluggableVisitor

    method visit(node) {
        if (node.kind == "op") then {
            print "{node} on line {node.line}: {node.children.map { each -> each.kind } >> sequence}"
            node.scope.withSurroundingScopesDo { scope -> print(scope.kind "side" ifAbsent { "absent" }) }
        }
        true
    }
}

def thisDialect is public = object {
    method astChecker(tree) { tree.accept(narrator) }
}
