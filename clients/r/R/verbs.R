#' Forecast mortality
#'
#' `forecast()` forecasts data, and `run()` runs a study. Both start Graunt, which is found through
#' the environment variable `GRAUNT_HOME` or else on the `PATH`.
#'
#' Graunt's errors have the class `graunt_error`, and those about your input also
#' `graunt_input_error`. Its warnings have the class `graunt_warning`.
#'
#' @param data Names of files, a data frame, a `StMoMoData` or `demogdata` object, or a list of
#'   these. It may also be a list of the keys under `data` in a study, with `files` among them.
#' @param model The name of a model, or a list of `name` and its options.
#' @param horizon The years to project.
#' @param ... Any other key of a study, such as `ages = 55:89` or `jump_off = "observed"`.
#'   A data frame may stand wherever a study names a file, and `NULL` removes a key.
#' @param out The folder for the results. Without it they last until R ends.
#' @param plugins Plugin jars, or folders of them.
#' @return A [graunt_result].
#' @examples
#' \dontrun{
#' result <- forecast("demo.csv", ages = "60+", paths = 1000)
#' plot(result)
#' }
#' @export
forecast <- function(data, model = "auto", horizon = 30, ..., out = NULL, plugins = NULL) {
  # A saved fit names its own model.
  saved <- missing(model) && "useFit" %in% key_of(names(list(...)))
  keys <- list(model = if (!saved) model, horizon = horizon, ...)
  warned(result_of(setting(job_of("run", study_of(data), plugins), keys), out))
}

#' @param study A study file, or a list of a study's keys. The keys in `...` override its own.
#' @rdname forecast
#' @export
run <- function(study, ..., out = NULL, plugins = NULL) {
  warned(result_of(setting(job_of("run", study, plugins), list(...)), out))
}

#' Rank models on years that they did not see
#'
#' @inheritParams forecast
#' @param data As for [forecast()], or the name of a study file.
#' @param models Names of models, or a named list of models with their options.
#' @param horizon The years that are forecast from each origin.
#' @param origins The number of origins.
#' @param step The years between origins.
#' @param window The most years that a fit sees.
#' @param paths The paths behind each interval.
#' @return A [graunt_result], with the tables `backtest_ranking` and `backtest`.
#' @export
backtest <- function(data, models = NULL, horizon = NULL, ..., origins = NULL, step = NULL,
                     window = NULL, paths = NULL, out = NULL, plugins = NULL) {
  is_study <- is.character(data) && identical(grepl("\\.(ya?ml|json)$", data), TRUE)
  job <- setting(job_of("backtest", if (is_study) data else study_of(data), plugins), list(...))
  if (!is.null(names(models))) {
    job <- setting(job, list(backtest.models = models))
    models <- names(models)
  }
  job$arguments <- c(
    job$arguments, flag("models", unlist(models)), flag("horizon", horizon),
    flag("origins", origins), flag("step", step), flag("window", window), flag("paths", paths)
  )
  warned(result_of(job, out))
}

#' Read deaths and exposures
#'
#' Reads files in any format that Graunt knows, such as those of HMD, WHO or CDC WONDER.
#'
#' @inheritParams forecast
#' @param data Names of files, a data frame, a `StMoMoData` or `demogdata` object, or a list of
#'   these.
#' @param ... The keys under `data` in a study, such as `sexes`, `ages` or `causes`.
#' @return A data frame with a row for each population, sex, year, age and cause.
#' @export
read_mortality <- function(data, ..., plugins = NULL) {
  keys <- Filter(Negate(is.null), list(...))
  require_names(keys)
  flags <- vapply(names(keys), function(key) {
    value <- plain(keys[[key]], key)
    name <- tolower(gsub("_|(?=[A-Z])", "-", key, perl = TRUE))
    flag(name, if (is.character(value) && length(value) == 1) value else as_json(value))
  }, "")
  tidy <- tempfile(fileext = ".csv")
  on.exit(unlink(tidy))
  arguments <- c("convert", files_of(data), unname(flags), plugin_flags(plugins))
  said <- execute(list(arguments = arguments, study = "", folder = getwd()), tidy)
  lapply(strsplit(paste0("\n", said$err), "\nWarning: ", fixed = TRUE)[[1]][-1], caution)
  read_table(tidy)
}

#' The simulated paths behind a result
#'
#' Runs the result's study again with the same random draws, and returns the paths themselves.
#'
#' @param result What [forecast()] or [run()] returned.
#' @param of Whether to return death rates, or the model's indices.
#' @param ... The options `paths`, `years`, `ages` and `causes`, which choose what is returned.
#' @return A data frame with a row for each path, year, and age or index.
#' @export
simulations <- function(result, of = c("rates", "indices"), ...) {
  of <- match.arg(of)
  job <- .subset2(result, "job")
  if (job$arguments[1] != "run") {
    fail("A backtest has no simulations. Use the result of forecast() or run().")
  }
  again <- result_of(setting(job, list(simulations = list(of = of, ...), report = FALSE)), NULL)
  on.exit(unlink(again$folder, recursive = TRUE))
  if (!identical(again$manifest$inputs, result$manifest$inputs)) {
    fail("A file has changed since this result was made. Run the study again.")
  }
  again[[paste0("simulated-", of)]]
}

warned <- function(result, most = 20) {
  lapply(utils::head(result$warnings, most), caution)
  if (length(result$warnings) > most) {
    caution(length(result$warnings) - most, " more are in the result's warnings.")
  }
  result
}
