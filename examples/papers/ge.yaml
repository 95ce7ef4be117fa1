# Ge (2022) on US deaths by cause. docs/papers.md reads the results.
data:
  files: [../../../shared/data/tidy/usa_cod8_single_2000_2020.csv]
  ages: 20-95
  years: 2000-2019
model: lee-carter
horizon: 60
paths: 0
assumptions:
  - {name: converge, causes: [external, nervous_mental], annual: 0, over: 15}
compare:
  models:
    coda: {name: coda, basis: shares, trend: multi, rank: 3, total: lee-carter}
