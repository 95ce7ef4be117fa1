# Spells R's values as the keys of a study.

# These may be given as arguments of their own, as they are flags of the command.
data_keys <- c(
  "absentRows", "ages", "causeMap", "causeShares", "causes", "columns", "dateOrder",
  "decimalMark", "encoding", "excludeYears", "files", "pool", "populations", "ratesPer",
  "select", "sex", "sexes", "splits", "studyEnd", "studyStart", "year", "years"
)

# The argument exclude_years is the key data.excludeYears.
key_of <- function(argument) {
  first <- sub("\\..*", "", argument)
  key <- gsub("_(\\w)", "\\U\\1", first, perl = TRUE)
  paste0(ifelse(key %in% data_keys, "data.", ""), key, substring(argument, nchar(first) + 1))
}

is_table <- function(value) {
  inherits(value, c("data.frame", "StMoMoData", "demogdata"))
}

# Returns a value as JSON will have it, with each table replaced by the name of a file.
plain <- function(value, key) {
  if (is_table(value)) {
    return(write_table(as_table(value), key))
  }
  if (is.list(value) || !is.null(names(value))) {
    keys <- if (is.null(names(value))) rep(key, length(value)) else names(value)
    return(Map(plain, as.list(value), keys))
  }
  plain_vector(value, key)
}

plain_vector <- function(value, key) {
  if (anyNA(value)) {
    fail(key, " holds a missing value.")
  }
  is_run <- is.numeric(value) && length(value) > 1 && all(diff(value) == 1)
  if (is_run && grepl("(^|\\.)(ages|years)$", key)) {
    return(paste0(value[1], "-", value[length(value)]))
  }
  if (is.object(value)) as.character(value) else value
}

as_json <- function(value) {
  as.character(jsonlite::toJSON(value, auto_unbox = TRUE, digits = NA, null = "null"))
}

require_names <- function(keys) {
  if (length(keys) > 0 && (is.null(names(keys)) || !all(nzchar(names(keys))))) {
    fail("Every further argument needs the name of a key, as in paths = 1000.")
  }
}

study_of <- function(data) {
  has_keys <- is.list(data) && !is_table(data) && "files" %in% names(data)
  list(data = if (has_keys) data else list(files = files_of(data)))
}

files_of <- function(data) {
  if (is_table(data)) {
    return(plain(data, "data"))
  }
  if (is.character(data)) absolute(data) else unlist(lapply(unname(data), files_of))
}

# Starts a job on a study file, or on a list of a study's keys.
job_of <- function(command, study, plugins) {
  piped <- is.list(study)
  list(
    arguments = c(command, if (piped) "-" else absolute(study), plugin_flags(plugins)),
    study = if (piped) as_json(plain(study, "study")) else "",
    folder = getwd()
  )
}

flag <- function(name, values) {
  sprintf("--%s=%s", name, if (is.numeric(values)) sprintf("%.15g", values) else values)
}

plugin_flags <- function(plugins) {
  flag("plugins", path.expand(as.character(plugins)))
}

# Overrides keys of a job's study. NULL removes a key.
setting <- function(job, keys) {
  require_names(keys)
  for (name in names(keys)) {
    assignment <- paste0(key_of(name), "=", as_json(plain(keys[[name]], name)))
    job$arguments <- c(job$arguments, flag("set", assignment))
  }
  job
}
