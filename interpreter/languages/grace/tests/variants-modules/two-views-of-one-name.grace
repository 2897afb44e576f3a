#pragma modules
definition module Reader {
    interface Page extends { text: String }
    page: Page
}
definition module Editor {
    interface Page extends { readwrite text: String }
    page: Page
}
const shared := object { var text is public := "draft" }
module reader implements Reader { method page -> Page { shared } }
module editor implements Editor { method page -> Page { shared } }
editor.page.text := "final"
print(reader.page.text) // expect: final
reader.page.text := "graffiti" // expect error: not-revealed text:=(_)
