package dev.kinegen.internal.input.log;

import dev.kinegen.diagnostic.InvalidInputException;
import dev.kinegen.internal.input.source.Encodings;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Source;
import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A CSV stream in bounded memory: the line of headings, below any title, and then the records. */
final class Records {
  private static final char[] SEPARATORS = {',', ';', '\t', '|'};
  private static final int MOST_TITLE_LINES = 200;
  private static final int MOST_RECORD_BYTES = 1 << 20;
  private static final int MOST_BYTES_AHEAD = 1 << 17;

  private final String file;
  private final Line headings;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private final Deque<Line> ahead = new ArrayDeque<>();
  private int linesAbove;
  private int lineNumber = 1;
  private long bytesRead;
  private long recordStart;

  /**
   * Reads up to the first line that lacks no heading, or else takes the one that lacks fewest.
   *
   * @param lacking counts the needed headings that some cells lack
   */
  Records(String file, InputStream bytes, ToIntFunction<List<String>> lacking) {
    this.file = file;
    try {
      BufferedReader text = new BufferedReader(Encodings.reader(bounded(bytes)));
      headings = findHeadings(text, lacking);
      parser = Csv.parse(text, headings.separator());
      records = parser.iterator();
    } catch (IOException e) {
      throw refusal(e);
    }
  }

  Line headings() {
    return headings;
  }

  /** Returns the next record that is neither blank nor the headings again. */
  Optional<Line> next() {
    return ahead.isEmpty() ? read() : Optional.of(ahead.remove());
  }

  /** Returns some of the records that {@link #next} will give. */
  List<Line> ahead() {
    long end = bytesRead + MOST_BYTES_AHEAD;
    for (Optional<Line> line = read(); line.isPresent(); line = read()) {
      ahead.add(line.get());
      if (bytesRead > end) {
        break;
      }
    }
    return List.copyOf(ahead);
  }

  private Optional<Line> read() {
    try {
      while (true) {
        lineNumber = linesAbove + (int) parser.getCurrentLineNumber() + 1;
        recordStart = bytesRead;
        if (!records.hasNext()) {
          return Optional.empty();
        }
        List<String> cells = Arrays.asList(records.next().values());
        Line line = new Line(file, lineNumber, headings.separator(), cells);
        if (!line.isBlankFrom(0) && !cells.equals(headings.cells())) {
          return Optional.of(line);
        }
      }
    } catch (UncheckedIOException e) {
      throw refusal(Objects.requireNonNull(e.getCause()));
    }
  }

  private Line findHeadings(BufferedReader text, ToIntFunction<List<String>> lacking)
      throws IOException {
    Line best = new Line(file, 1, ',', List.of());
    int least = lacking.applyAsInt(best.cells());
    // A quoted heading may hold line breaks. These are the lines since an unpaired quote.
    List<String> unpaired = new ArrayList<>();
    while (least > 0 && linesAbove < MOST_TITLE_LINES) {
      String line = text.readLine();
      if (line == null) {
        break;
      }
      lineNumber = ++linesAbove;
      if (line.startsWith("PK\3\4") || line.indexOf('\0') >= 0) {
        throw refusal("this is not a text file; save the sheet as CSV");
      }
      unpaired.add(line);
      String joined = String.join("\n", unpaired);
      List<Line> cuts = cuts(joined, lineNumber + 1 - unpaired.size());
      if (unpaired.size() > 1) {
        cuts.addAll(cuts(line, lineNumber));
      }
      if (joined.chars().filter(c -> c == '"').count() % 2 == 0) {
        unpaired.clear();
      }
      for (Line cut : cuts) {
        int count = lacking.applyAsInt(cut.cells());
        if (count < least) {
          least = count;
          best = cut;
        }
      }
    }
    return best;
  }

  /** Returns the text as cut by each separator that makes it one record. */
  private List<Line> cuts(String text, int number) throws IOException {
    List<Line> cuts = new ArrayList<>();
    for (char separator : SEPARATORS) {
      try (CSVParser cut = Csv.parse(new StringReader(text), separator)) {
        List<CSVRecord> all = cut.getRecords();
        if (all.size() == 1) {
          cuts.add(new Line(file, number, separator, all.get(0).toList()));
        }
      } catch (UncheckedIOException otherSeparator) {
        // Its quotes do not suit this separator.
      }
    }
    return cuts;
  }

  /** Without a bound, an unpaired quote would make one cell of all that follows it. */
  private InputStream bounded(InputStream bytes) {
    return new FilterInputStream(bytes) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        if (bytesRead - recordStart > MOST_RECORD_BYTES) {
          throw refusal("this row is longer than 1 MiB; check that its quotes are closed");
        }
        int count = super.read(buffer, offset, length);
        bytesRead += Math.max(0, count);
        return count;
      }
    };
  }

  private InvalidInputException refusal(IOException failure) {
    return refusal(
        failure instanceof CSVException
            ? "a quoted cell does not end with its quote; close it, and double the quotes inside it"
            : "cannot read the file: " + Source.reason(failure));
  }

  private InvalidInputException refusal(String message) {
    return new Source(file, "").refusal(new Position(lineNumber, 1), message);
  }
}
