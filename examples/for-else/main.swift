let rows = [[1, 2], [], [3, -1, 4], [5]]

search: for row in rows {
    for value in row {
        if value < 0 { break search }
        if value == 1 { continue search }
        print(value)
    } else {
        print("an empty row")
    }
} else {
    print("no rows")
}
