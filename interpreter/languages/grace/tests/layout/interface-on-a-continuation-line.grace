type Table⟦K, V
      where K <: Object⟧ = interface {
        at(key: K) -> V
        size -> Number
}
print(Table.methodNames) // expect: [at(_), size]
