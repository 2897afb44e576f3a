// Assignment 4: a small lending library.
// Members may borrow up to three books, and pay a fine for each late day.
def maximumLoans = 3
def loanPeriodInDays = 14
def finePerDay = 0.25
def LendingError = Exception.refine "LendingError"

class bookTitled(title: String) by(author: String) {
    use identityEquality
    var dueDay is public := 0      // zero means that it is on the shelf
    method isAvailable -> Boolean { dueDay == 0 }
    method asString -> String { "{title}, by {author}" }
}

class memberNamed(name: String) {
    def borrowed = list.empty
    var finesOwed is readable := 0

    // Refuses if somebody else has the book, or the member has too many.
    method borrow(book) on(today: Number) {
        if (book.isAvailable.not) then {
            LendingError.raise "Sorry, {book} is out until day {book.dueDay}."
        }
        if (borrowed.size >= maximumLoans) then {
            LendingError.raise "{name} must return something first."
        }
        book.dueDay := today + loanPeriodInDays
        borrowed.add(book)
    }

    method giveBack(book) on(today: Number) {
        def daysLate = today - book.dueDay
        if (daysLate > 0) then {
            finesOwed := finesOwed + (daysLate * finePerDay)
            print "That was {daysLate} days late."
        }
        book.dueDay := 0
        borrowed.remove(book)
    }

    method report {
        print "{name} has {borrowed.size} books and owes {finesOwed}:"
        for (borrowed) do { each -> print "  {each}" }
    }
}

def emma = bookTitled "Emma" by "Jane Austen"
def dracula = bookTitled "Dracula" by "Bram Stoker"
def reader = memberNamed "First reader"
def rival = memberNamed "Second reader"

reader.borrow(emma) on 1
reader.borrow(dracula) on 3
try {
    rival.borrow(emma) on 5
} catch { problem: LendingError ->
    print(problem.message)
}
reader.giveBack(emma) on 21
reader.report
