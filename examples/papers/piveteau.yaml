# Piveteau (2021, ch. 2) on the deaths of US women in 2017. docs/papers.md reads the results.
data:
  files: [../../../shared/data/tidy/usa_cod8_single_2000_2020.csv]
  sexes: [female]
  ages: 51-95
  years: 2017
  causes: piveteau-7
horizon: 0
compareClosures:
  laws:
    - {name: coale-kisker, from: 91}
    - {name: gompertz-makeham, from: 91}
    - {name: kannisto, from: 91}
  shares: [{name: pspline, link: ilr, knotSpacing: 2}]
  fitAges: 51-90
  hide: 5
