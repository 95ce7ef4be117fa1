# Lee (2020) on Dutch deaths from the WHO Mortality Database. docs/papers.md reads the results.
data:
  files: [../../../shared/data/tidy/nld_who13_1996_2013.csv]
  years: 2000-2013
  causes: cancer
model: {name: lee-carter, estimator: svd}
forecaster: random-walk
horizon: 47
paths: 0
coherence: true
scenarios:
  without-cancer: [{name: scale, causes: [cancer], factor: 0}]
