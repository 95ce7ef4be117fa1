#' The result of a run
#'
#' Each table of a result is a data frame that is read when it is first used, as in
#' `result$life_expectancy`. Its column `age` is a number. If the table has bands such as `85+`,
#' the ordered factor `age_band` holds them. `names(result)` lists the tables and these parts:
#' `folder`, where the files are; `warnings`; and `manifest`, which holds the study with its
#' defaults filled in.
#'
#' @param x,result What [forecast()], [run()] or [backtest()] returned.
#' @param name The name of a table or of another part.
#' @param ... Ignored.
#' @return `open_report()` opens the report in a browser, and returns its path invisibly.
#' @name graunt_result
NULL

result_parts <- c("folder", "warnings", "manifest")

result_of <- function(job, out) {
  folder <- absolute(if (is.null(out)) tempfile("graunt-") else out)
  said <- execute(job, folder)
  manifest <- read_manifest(folder)
  files <- vapply(manifest$outputs, function(output) output$file, "")
  result <- list(
    folder = folder,
    warnings = as.character(manifest$warnings),
    manifest = manifest,
    job = job,
    summary = sub("\n?Results are in [^\n]*$", "", said$out),
    tables = sub("\\.csv$", "", files[endsWith(files, ".csv")]),
    loaded = new.env()
  )
  structure(result, class = "graunt_result")
}

read_manifest <- function(folder) {
  jsonlite::read_json(file.path(folder, "manifest.json"))
}

#' @rdname graunt_result
#' @export
`[[.graunt_result` <- function(x, name) {
  parts <- unclass(x)
  if (is.numeric(name)) {
    name <- names(x)[name]
  }
  if (name %in% result_parts) {
    return(parts[[name]])
  }
  table <- gsub("_", "-", name)
  if (!table %in% parts$tables) {
    fail("There is no table ", name, ". The result has ", toString(names(x)), ".")
  }
  if (is.null(parts$loaded[[table]])) {
    if (!identical(read_manifest(parts$folder), parts$manifest)) {
      fail("A later run has replaced the results in ", parts$folder, ".", class = NULL)
    }
    parts$loaded[[table]] <- read_table(file.path(parts$folder, paste0(table, ".csv")))
  }
  parts$loaded[[table]]
}

#' @rdname graunt_result
#' @export
`$.graunt_result` <- function(x, name) {
  x[[name]]
}

#' @rdname graunt_result
#' @export
names.graunt_result <- function(x) {
  c(gsub("-", "_", .subset2(x, "tables")), result_parts)
}

#' @rdname graunt_result
#' @export
length.graunt_result <- function(x) {
  length(names(x))
}

#' @rdname graunt_result
#' @export
print.graunt_result <- function(x, ...) {
  writeLines(.subset2(x, "summary"))
  invisible(x)
}

#' @rdname graunt_result
#' @export
open_report <- function(result) {
  report <- file.path(result$folder, "report.html")
  if (!file.exists(report)) {
    fail("This result has no report.")
  }
  utils::browseURL(report)
  invisible(report)
}
