package dev.kinegen.internal.tasks;

import dev.kinegen.JavaSource;
import dev.kinegen.Kinegen;
import dev.kinegen.Options;
import dev.kinegen.internal.input.description.PackageNames;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.listing.Scope;
import dev.kinegen.internal.tasks.files.Changes;
import dev.kinegen.internal.tasks.files.ClassClaims;
import dev.kinegen.internal.tasks.files.Failures;
import dev.kinegen.internal.tasks.index.Fingerprints;
import dev.kinegen.internal.tasks.index.Index;
import dev.kinegen.internal.tasks.index.Index.Entry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Brings a folder of classes in step with a folder of descriptions, doing only what is needed. */
public final class GenerateFolderTask {
  /** What the build asks for. */
  public record Settings(Optional<String> packageName, boolean simd, boolean strict) {
    /** A record's own toString would take a good part of an unchanged build to link. */
    String text() {
      return String.join(" ", packageName.orElse(""), String.valueOf(simd), String.valueOf(strict));
    }
  }

  /** Every arm, those that were generated afresh, and the classes that were removed. */
  public record Outcome(List<Entry> arms, List<Entry> written, List<String> removed) {}

  private final Path sources;
  private final Path output;
  private final Path index;
  private final Settings settings;
  private final Changes changes = new Changes();
  private final List<Entry> written = new ArrayList<>();

  /** Each execution keeps its own index, so several can share an output folder. */
  public GenerateFolderTask(Path sources, Path output, String execution, Settings settings) {
    this.sources = sources;
    this.output = output;
    this.index =
        output.resolve(
            ".kinegen-" + Scope.ascii(execution.replace("default-cli", "default")) + ".properties");
    this.settings = settings;
  }

  /** Changes nothing, and throws {@link InvalidInputException}, if any description has an error. */
  public Outcome run(List<String> descriptions) {
    Map<String, Entry> before = Index.read(index);
    Map<String, Entry> after = new LinkedHashMap<>();
    ClassClaims claims = new ClassClaims();
    Failures failures = new Failures();
    for (String description : descriptions) {
      failures.attempt(
          () -> {
            Entry entry = current(description, before.get(description));
            claims.claim(entry.qualifiedName(), sources.resolve(description));
            after.put(description, entry);
          });
    }
    failures.throwIfAny();
    List<String> removed = removeStale(before.values(), after.values());
    if (!written.isEmpty() || after.size() != before.size()) {
      changes.write(index, Index.text(after));
    }
    changes.apply();
    return new Outcome(List.copyOf(after.values()), List.copyOf(written), removed);
  }

  private Entry current(String description, @Nullable Entry known) {
    Path file = sources.resolve(description);
    String input =
        Fingerprints.of(
            Fingerprints.generator(), settings.text(), file.toString(), Fingerprints.ofFile(file));
    if (known != null
        && known.input().equals(input)
        && known.output().equals(Fingerprints.ofFile(fileOf(known.qualifiedName())))) {
      return known;
    }
    JavaSource source = Kinegen.compile(file, options(description));
    Entry entry =
        new Entry(
            source.qualifiedName(),
            input,
            Fingerprints.of(source.text()),
            source.summary(),
            source.diagnostics());
    changes.writeSource(fileOf(source.qualifiedName()), source.text());
    written.add(entry);
    return entry;
  }

  private Options options(String description) {
    Options options = Options.DEFAULT.withSimd(settings.simd()).withStrict(settings.strict());
    int slash = description.lastIndexOf('/');
    Optional<String> packageName =
        settings
            .packageName()
            .or(
                () ->
                    slash < 0
                        ? Optional.empty()
                        : Optional.of(description.substring(0, slash).replace('/', '.')));
    Optional<String> fault = packageName.flatMap(PackageNames::fault);
    if (fault.isPresent()) {
      throw new Source(sources.resolve(description).toString(), "")
          .refusal(
              Position.START,
              "the folder gives the package, but "
                  + fault.get()
                  + "; rename it, or set packageName");
    }
    return packageName.map(options::withPackage).orElse(options);
  }

  private List<String> removeStale(Collection<Entry> before, Collection<Entry> after) {
    Set<String> kept = after.stream().map(Entry::qualifiedName).collect(Collectors.toSet());
    List<String> removed = new ArrayList<>();
    for (Entry entry : before) {
      Path file = fileOf(entry.qualifiedName());
      if (!kept.contains(entry.qualifiedName()) && changes.removeSource(file)) {
        removed.add(entry.qualifiedName());
      }
    }
    return removed;
  }

  private Path fileOf(String qualifiedName) {
    return output.resolve(qualifiedName.replace('.', '/') + ".java");
  }
}
