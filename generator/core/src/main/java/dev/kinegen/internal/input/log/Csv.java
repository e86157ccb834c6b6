package dev.kinegen.internal.input.log;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** How spreadsheets write CSV, for logs and for imported tables. */
public final class Csv {
  /** A number whose one mark, the group, could be a decimal's or could separate thousands. */
  public static final Pattern THOUSANDS =
      Pattern.compile("(?<![\\d.,])[1-9]\\d{0,2}([.,])\\d{3}(?![\\deE])");

  private Csv() {}

  /** Gives a record for an empty line too, so that lines can be counted. */
  public static CSVParser parse(Reader text, char separator) throws IOException {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(true)
        .get()
        .parse(text);
  }

  /** Returns the message for a number that matches {@link #THOUSANDS}. */
  public static String ambiguity(String number) {
    return number
        + " could be a decimal or thousands; write it without a separator, or with more decimals";
  }
}
