# The data are synthetic. Release 0.1.0 made each folder in fits.zip by
#   graunt run study.yaml --set model=MODEL
# with small options where a model needs them. A later release must never make them again.
data:
  files: [synthetic.csv]
closure: none
horizon: 3
paths: 0
saveFit: true
report: false
