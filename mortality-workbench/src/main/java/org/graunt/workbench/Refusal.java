package org.graunt.workbench;

/** A request that is turned down, with its HTTP status and the reason in words for the user. */
final class Refusal extends RuntimeException {
  static final int BAD_REQUEST = 400;
  static final int FORBIDDEN = 403;
  static final int NOT_FOUND = 404;
  static final int CONFLICT = 409;
  static final int TOO_LARGE = 413;

  private static final long serialVersionUID = 1L;

  final int status;

  Refusal(int status, String reason) {
    super(reason);
    this.status = status;
  }
}
