// The innermost declaration of a name hides those in enclosing scopes, whatever their types.
let item = 1 // type: item is Int
func inspect(item: String) {
    let fromParameter = item // type: fromParameter is String
    for item in [2.5, 3.5] { // type: item is Double
        let fromLoop = item // type: fromLoop is Double
        print(fromLoop)
    }
    if let item = fromParameter.first { // type: item is Character
        let fromCondition = item // type: fromCondition is Character
        print(fromCondition)
    }
    let again = item // type: again is String
    print(again)
}
let fromGlobal = item // type: fromGlobal is Int
