# Ulcinaite (ch. 3 and 4) on the deaths of US men. docs/papers.md reads the results.
data:
  files: [../../../shared/data/tidy/usa_cod8_single_2000_2020.csv]
  sexes: [male]
  ages: 55-89
  years: 2001-2019
  causes:
    circulatory: [circulatory]
    neoplasms: [neoplasms]
    dementia: [nervous_mental]
    respiratory: [respiratory]
    external: [external]
model: {name: copula, family: clayton, theta: 1, basis: cohort, history: none, net: {name: lee-carter, estimator: svd}}
forecaster:
  name: random-walk
  windows: {dementia: 2010-2019, circulatory: 2005-2019, respiratory: 2010-2019, external: 2010-2019, other: 2008-2019}
horizon: 41
paths: 0
scenarios:
  slow-down: [dementia-slow-down]
dependence: {theta: [0, 1, 4]}
