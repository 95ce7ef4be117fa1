# Ulcinaite (ch. 4): what a slow-down or the end of dementia adds to men's lives and costs an insurer,
# when those who are saved are prone to the other causes too. dependence.csv has the gains at each theta.
# For the offset between the books at another theta, add `--set model.theta=4`.
# demo.csv is synthetic: `./graunt demo` makes it. The thesis uses US deaths by single age and cause,
# which CDC WONDER provides, with exposures from the Human Mortality Database.
data:
  files: [demo.csv]
  sexes: [male]
  ages: 55-95
  years: 2001-2019
  causes:
    circulatory: [circulatory]
    neoplasms: [neoplasms]
    dementia: [dementia]
    respiratory: [respiratory]
    external: [external]
model:
  name: copula
  family: clayton
  theta: 1
  basis: cohort
  history: none          # Gives the pattern of her table 10. See docs/methods/copula.md.
  net: lee-carter
forecaster: {name: random-walk, breaks: bai-perron}
closure: kannisto
horizon: 46
paths: 2000
scenarios:
  slow-down: [dementia-slow-down]
  elimination: [dementia-elimination]
dependence: {theta: [0, 1, 4]}
portfolio: {file: dementia-policies.csv, interest: 0.015}
