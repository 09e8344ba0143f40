// An attribute on a type may name a global actor that is nested in that very type.
@Database.Queue
struct Database {
    @globalActor actor Queue { static let shared = Queue() } // type: shared is Database.Queue
    func rows() -> Int { return 0 }
}
@Database.Queue func count(_ db: Database) -> Int {
    let rows = db.rows() // type: rows is Int
    return rows
}
