// A key path literal is read-only, writable or reference-writable according to the property it names.
struct Song {
    let id: Int
    var title: String
    var shout: String { title.uppercased() }
}
final class Player {
    var volume = 0.5 // type: volume is Double
    let serial = 7 // type: serial is Int
}
let id = \Song.id // type: id is KeyPath<Song, Int>
let title = \Song.title // type: title is WritableKeyPath<Song, String>
let shout = \Song.shout // type: shout is KeyPath<Song, String>
let volume = \Player.volume // type: volume is ReferenceWritableKeyPath<Player, Double>
let serial = \Player.serial // type: serial is KeyPath<Player, Int>
let whole = \Song.self // type: whole is WritableKeyPath<Song, Song>
