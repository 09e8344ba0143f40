let prices = [0.1, 0.2]
let total = prices.reduce(0, +)
print(total == 0.3, prices.count == 2)
