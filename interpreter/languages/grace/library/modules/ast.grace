// Visitors for the tree that a dialect's checker is given. Start one with `tree.accept(visitor)`.

trait pluggableVisitor {
    // Passes every node to `visit(_)`. A visit answers true to go on into the node's children, and false to skip them.
    method visit(node) is required

    method visitModule(node) { visit(node) }
    method visitImport(node) { visit(node) }
    method visitDefDec(node) { visit(node) }
    method visitVarDec(node) { visit(node) }
    method visitTypeDec(node) { visit(node) }
    method visitMethod(node) { visit(node) }
    method visitInherits(node) { visit(node) }
    method visitObject(node) { visit(node) }
    method visitBlock(node) { visit(node) }
    method visitTypeLiteral(node) { visit(node) }
    method visitCall(node) { visit(node) }
    method visitMember(node) { visit(node) }
    method visitOp(node) { visit(node) }
    method visitIdentifier(node) { visit(node) }
    method visitBind(node) { visit(node) }
    method visitReturn(node) { visit(node) }
    method visitNum(node) { visit(node) }
    method visitString(node) { visit(node) }
    method visitInterpolation(node) { visit(node) }
    method visitBoolean(node) { visit(node) }
    method visitArray(node) { visit(node) }
    method visitSelf(node) { visit(node) }
    method visitOuter(node) { visit(node) }
    method visitEllipsis(node) { visit(node) }
}

trait baseVisitor {
    // Goes through the whole tree and does nothing. Override the visits that interest you.
    use pluggableVisitor

    method visit(node) { true }
}
