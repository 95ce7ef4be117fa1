# Valter (2020, ch. 3) on Czech deaths from the Human Cause-of-Death Data. docs/papers.md reads the results.
data:
  files: [../../../shared/data/tidy/cze_hcd16_1994_2014.csv]
  sexes: [total]
  years: 2003-2014
  causes: valter-7
treat: []
model: {name: multinomial, estimator: ols, formula: cause + age + log(year)}
jumpOff: observed
closure: none
lifeTable: chiang
horizon: 46
paths: 0
scenarios:
  mortality: [mortality]
  longevity: [longevity]
  pandemic: [pandemic]
  explosion: [explosion]
  climate: [climate]
  drug-resistance: [drug-resistance]
  mortality-to-84: [{name: mortality, ages: 0-84}]
  longevity-to-84: [{name: longevity, ages: 0-84}]
