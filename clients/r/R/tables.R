# Moves tables between R and Graunt's CSV files.

# These stay text even if every value looks like a number, as the code of a country may.
label_columns <- c(
  "age", "ages", "basis", "book", "cause", "column", "comparison", "group", "index", "model",
  "parameter", "policy", "population", "scenario", "sex"
)

read_table <- function(file) {
  read <- function(...) {
    utils::read.csv(file, na.strings = "", encoding = "UTF-8", check.names = FALSE, ...)
  }
  columns <- names(read(nrows = 1))
  table <- read(colClasses = ifelse(columns %in% label_columns, "character", NA))
  table[] <- Map(typed, table, columns %in% label_columns)
  if ("age" %in% columns) split_ages(table) else table
}

typed <- function(values, is_label) {
  if (!is.character(values)) {
    return(if (is.logical(values) && all(is.na(values))) as.numeric(values) else values)
  }
  if (!is_label && all(values %in% c("true", "false", NA))) {
    return(as.logical(values))
  }
  # Graunt puts an apostrophe before text that a spreadsheet would run as a formula.
  guarded <- which(startsWith(values, "'"))
  values[guarded] <- sub("^'([' ]*[-=+@\t\r])", "\\1", values[guarded])
  values
}

# The first age of each band, which a label such as "all" lacks.
starts <- function(bands) {
  labels <- unique(bands)
  as.numeric(sub("[^0-9.].*", "", labels))[match(bands, labels)]
}

# Makes the age a number, and keeps bands such as 85+ in an ordered factor beside it.
split_ages <- function(table) {
  bands <- table$age
  table$age <- starts(bands)
  labels <- unique(bands[!is.na(bands)])
  if (all(grepl("^[0-9.]+$", labels))) {
    return(table)
  }
  columns <- append(names(table), "age_band", match("age", names(table)))
  table$age_band <- ordered(bands, labels[order(starts(labels))])
  table[columns]
}

write_table <- function(table, name) {
  if (all(c("age", "age_band") %in% names(table))) {
    bands <- as.character(table$age_band)
    table$age_band <- NULL
    if (isTRUE(all(starts(bands) == table$age))) {
      table$age <- bands
    }
  }
  file <- tempfile(paste0(gsub("\\W", "-", name), "-"), fileext = ".csv")
  utils::write.csv(table, file, row.names = FALSE, na = "", fileEncoding = "UTF-8")
  file
}

as_table <- function(data) {
  if (inherits(data, "StMoMoData")) {
    from_stmomo(data)
  } else if (inherits(data, "demogdata")) {
    from_demography(data)
  } else {
    as.data.frame(data)
  }
}

from_stmomo <- function(data) {
  # Initial exposures count those who die for the whole year, and central ones for half of it.
  exposure <- if (identical(data$type, "initial")) data$Ext - data$Dxt / 2 else data$Ext
  from_matrices(data$Dxt, exposure, data$ages, data$years, data$label, data$series)
}

from_demography <- function(data) {
  if (!identical(data$type, "mortality") || is.null(data$pop) || is.null(data$rate)) {
    fail("A demogdata object must have the type mortality, with both rates and populations.")
  }
  tables <- lapply(names(data$rate), function(series) {
    exposure <- data$pop[[series]]
    from_matrices(data$rate[[series]] * exposure, exposure, data$age, data$year, data$label, series)
  })
  do.call(rbind, tables)
}

# A series that is not a sex, such as "smokers", becomes a population of its own.
from_matrices <- function(deaths, exposure, ages, years, label, series) {
  is_sex <- isTRUE(tolower(series) %in% c("female", "male", "total"))
  # Only a row's name tells that the last age is an open band.
  if (isTRUE(endsWith(c("", rownames(deaths))[length(ages) + 1], "+"))) {
    ages[length(ages)] <- paste0(ages[length(ages)], "+")
  }
  data.frame(
    population = paste(c(c(label, "unnamed")[1], series[!is_sex]), collapse = " "),
    sex = if (is_sex) tolower(series) else "total",
    year = rep(years, each = length(ages)),
    age = ages,
    deaths = as.vector(deaths),
    exposure = as.vector(exposure)
  )
}
