package dev.kinegen.internal.print.equations;

/** The forms that equations come in. */
public enum Format {
  TEXT("txt"),
  LATEX("tex"),
  MARKDOWN("md"),
  HTML("html");

  private final String extension;

  Format(String extension) {
    this.extension = extension;
  }

  public String extension() {
    return extension;
  }
}
