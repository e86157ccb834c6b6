package dev.kinegen.internal.importing.draft;

import dev.kinegen.diagnostic.InvalidInputException;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree.Entry;
import dev.kinegen.internal.input.source.Tree.Mapping;
import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.internal.input.value.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A description that was put together from pieces of another kind of file.
 *
 * @param entries its top-level entries, under their standard keys and in any order
 * @param fixedUnits what the file itself fixes the unit of, so that no option can
 * @param remarks what its heading should say of the import
 */
public record DraftDescription(
    Position at, List<Entry> entries, Set<Dimension> fixedUnits, List<String> remarks) {
  private static final List<String> ORDER = Vocabulary.FILE.words();

  /** Adds sentences to the heading. */
  public DraftDescription with(List<String> more) {
    return new DraftDescription(
        at, entries, fixedUnits, Stream.concat(remarks.stream(), more.stream()).toList());
  }

  /**
   * Reads the draft as any description is read. What the reader has to say points into the original
   * file, with remedies that work there.
   *
   * @throws InvalidInputException after any error, earlier ones too
   */
  public Description read(Source source, Diagnostics diagnostics) {
    diagnostics.finish(); // a cell that was refused would only be refused again
    RemedyRewriter advice = new RemedyRewriter(fixedUnits, diagnostics);
    Loaded loaded;
    try {
      loaded = Loaded.from(source, tree(), new Diagnostics(source, false));
    } catch (InvalidInputException refusal) {
      advice.passOn(refusal.diagnostics());
      throw new InvalidInputException(diagnostics.finish());
    }
    advice.passOn(loaded.diagnostics().finish());
    return loaded.description();
  }

  /** Prints the draft as commented YAML. */
  public String text(Source source) {
    List<String> heading = new ArrayList<>(List.of("Imported from " + source.fileName() + "."));
    remarks.forEach(
        line ->
            heading.add(line.substring(0, 1).toUpperCase(Locale.ROOT) + line.substring(1) + "."));
    return DescriptionWriter.write(tree(), heading);
  }

  private Mapping tree() {
    return new Mapping(
        at, entries.stream().sorted(Comparator.comparingInt(DraftDescription::rank)).toList());
  }

  /** Returns an entry's place in the output; {@code snap} goes with the units. */
  private static int rank(Entry entry) {
    return ORDER.indexOf(entry.key().text().equals("snap") ? "angle_unit" : entry.key().text());
  }
}
