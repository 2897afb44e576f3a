#pragma grace2016
// A dictionary that chains its buckets.

type Entry<K,T> = {
   key -> K
   value -> T
   ...
}

def initialBuckets = 4

factory method hashDictionary<K,T> {
   inherits collectionFactory.trait<T>

   method at(k:K) put(v:T) { self.empty.at(k) put(v) }

   factory method withAll(initial:Collection<Binding<K,T>>) -> Dictionary<K,T> {
      inherits enumerable.trait<T>
      var _buckets:List<List<Entry<K,T>>> := bucketsFor(initialBuckets)
      var size is readable := 0
      for (initial) do { b -> at(b.key) put(b.value) }

      method bucketsFor(n) is confidential {
         def result = []
         for (1..n) do { result.push([]) }
         result
      }
      method bucket(k) is confidential { _buckets[(k.hashcode % _buckets.size) + 1] }
      method grow() is confidential {
         def old = bindings.asList
         _buckets := bucketsFor(_buckets.size * 2)
         old.do { b -> bucket(b.key).add(b) }
      }
      method at(k) ifAbsent(action) {
         for (bucket(k)) do { b ->
            if (b.key == k) then { return b.value }
         }
         action.apply
      }
      method at(k) {
         at(k) ifAbsent { NoSuchObject.raise "no key {k}" }
      }
      method [](k) { at(k) }
      method []:=(k, v) { at(k) put(v) }
      method at(k) put(v) {
         def chain = bucket(k)
         for (chain.indices) do { i ->
            if (chain[i].key == k) then {
               chain[i] := k::v
               return self
            }
         }
         chain.add(binding.key(k) value(v))
         size := size + 1
         if (size >
         (_buckets.size * 2)) then { grow() }
         self
      }
      method containsKey(k) {
         at(k) ifAbsent { return false }
         true
      }
      method removeKey(*ks) {
         for (ks) do { k ->
            def chain = bucket(k)
            chain.remove(k::at(k))
            size := size - 1
         }
         self
      }
      method bindings {
         object {
            inherits iterable.trait<Binding<K,T>>
            var row := 1
            var column := 1
            method hasNext {
               while { (row <= _buckets.size).andAlso { column > _buckets[row].size } } do {
                  row := row + 1
                  column := 1
               }
               row <= _buckets.size
            }
            method next {
               if (!hasNext) then { Exhausted.raise "no more bindings" }
               column := column + 1
               _buckets[row][column - 1]
            }
         }
      }
      method keys { bindings.map { b -> b.key } }
      method values { bindings.map { b -> b.value } }
      method iterator { values }
      method do(action:Block1<T,Done>) { values.do(action) }
      method ==(other) {
         match (other)
         case { d:Dictionary ->
            if (size != d.size) then { return false }
            bindings.do { b ->
               if (d.containsKey(b.key).not.orElse { d.at(b.key) != b.value }) then { return false }
            }
            true
         }
         case { _ -> false }
      }
   }
}
