# Finds the command, runs it without a shell, and turns its failures into conditions.

fail <- function(..., class = "graunt_input_error") {
  stop(errorCondition(paste0(...), class = c(class, "graunt_error")))
}

caution <- function(...) {
  warning(warningCondition(paste0(...), class = "graunt_warning"))
}

launcher <- function() {
  windows <- .Platform$OS.type == "windows"
  name <- if (windows) "graunt.cmd" else "graunt"
  home <- Sys.getenv("GRAUNT_HOME")
  found <- if (nzchar(home)) file.path(home, name) else Sys.which(name)
  if (!utils::file_test("-f", found)) {
    fail(
      "There is no ", name,
      if (nzchar(home)) paste0(" in GRAUNT_HOME (", home, "). ") else " on the PATH. ",
      "Clone Graunt's repository or unpack its zip, which needs Java 17 or later. Then set the ",
      "environment variable GRAUNT_HOME to that folder, or put the folder on the PATH.",
      class = NULL
    )
  }
  if (windows) java_in(dirname(absolute(found))) else c("sh", absolute(found))
}

# Does what graunt.cmd does, because Windows would hand a batch file's arguments to a shell.
java_in <- function(home) {
  java_home <- Sys.getenv("JAVA_HOME")
  c(
    if (nzchar(java_home)) file.path(java_home, "bin", "java") else "java",
    paste0("@", file.path(home, "jit.options")),
    "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
    "-XX:MaxRAMPercentage=70",
    "-Dfile.encoding=UTF-8",
    scan(text = Sys.getenv("GRAUNT_OPTS"), what = "", quiet = TRUE),
    paste0("--class-path=", file.path(home, "lib", "*")),
    "org.graunt.runner.Main"
  )
}

absolute <- function(path) {
  path <- path.expand(unname(path))
  ifelse(grepl("^([/\\\\]|[A-Za-z]:)", path), path, file.path(getwd(), path))
}

# Runs a job, which is a list of arguments, a working folder and a study for standard input.
# Returns what the command printed.
execute <- function(job, out) {
  words <- c(launcher(), job$arguments, paste0("--out=", out))
  streams <- tempfile(c("study", "out", "err"))
  on.exit(unlink(streams))
  writeLines(enc2utf8(job$study), streams[1], useBytes = TRUE)
  process <- processx::process$new(
    words[1], words[-1],
    wd = job$folder, stdin = streams[1], stdout = streams[2], stderr = streams[3]
  )
  on.exit(halt(process), add = TRUE, after = FALSE)
  process$wait()
  said <- vapply(streams[2:3], read_text, "", USE.NAMES = FALSE)
  status <- process$get_exit_status()
  if (status != 0) {
    fail(
      if (nzchar(said[2])) said[2] else paste0("Graunt ended with the code ", status, "."),
      class = if (status == 2) "graunt_input_error"
    )
  }
  list(out = said[1], err = said[2])
}

read_text <- function(file) {
  paste(readLines(file, encoding = "UTF-8", warn = FALSE), collapse = "\n")
}

# After an interrupt, gives Java a moment to remove its unfinished files.
halt <- function(process) {
  if (process$is_alive()) {
    process$signal(tools::SIGTERM)
    process$wait(5000)
    process$kill()
  }
}
