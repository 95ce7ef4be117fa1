# Graunt's demo of a pension scheme. The country, the scheme and the table are all synthetic.
# Edit this study, and run it with: graunt run study.yaml

data:                       # the nation, which gives the trend of each cause of death
  files: [demo.csv]
  ages: 45+
  years: 2000-2019
  causes: {cancer: [neoplasms], circulatory: [circulatory]}    # the rest become "other"
model: lee-carter           # quick to fit again, which oneYear needs
horizon: 75                 # long enough for the youngest spouse
paths: 1000

bases:
  members:                  # the mortality of the scheme's own lives
    tables: [standard-table.csv]
    year: 2015              # the year to which the table applies
    experience:
      file: members.csv
      studyEnd: 2019-12-31  # members without an exit were alive on this day
      method: credibility   # or compare, or graduate

scenarios:
  cancer-halved:            # over ten years from 2025
    - {name: scale, causes: [cancer], factor: 0.5, from: 2025, over: 10}

portfolio:
  file: pensions.csv
  interest: 0.03
  by: [section]             # totals by this column of the file
  oneYear: {refits: 1000}
