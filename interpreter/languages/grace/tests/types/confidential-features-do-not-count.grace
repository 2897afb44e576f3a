type Named = interface { name }
def cat = object { def name = "Tom" }
def pet: Named = cat // expect error: type-mismatch is public
