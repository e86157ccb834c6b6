package dev.kinegen.internal.tasks;

import dev.kinegen.JavaSource;
import dev.kinegen.Kinegen;
import dev.kinegen.Options;
import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.internal.compilation.Contents;
import dev.kinegen.internal.input.description.PackageNames;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.source.Source;
import dev.kinegen.internal.input.source.Tree;
import dev.kinegen.internal.tasks.files.Changes;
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
import java.util.function.Consumer;

/**
 * Brings a folder of classes in step with a folder of descriptions, doing only what is needed.
 *
 * @param packageName the package of every class; without it, a description's subfolder gives that
 * @param methods the methods to generate; none for all
 */
public record GenerateFolderTask(
    DescriptionFolder sources,
    Path output,
    Optional<String> packageName,
    List<String> methods,
    boolean standalone) {

  /** A description's class, and whether this run had to generate it. */
  public record Arm(String qualifiedName, String summary, boolean fresh) {}

  /** Every arm, and the classes that were removed. */
  public record Outcome(List<Arm> arms, List<String> removed) {
    public boolean changed() {
      return !removed.isEmpty() || arms.stream().anyMatch(Arm::fresh);
    }
  }

  public GenerateFolderTask {
    Optional<String> fault = packageName.flatMap(PackageNames::fault);
    if (fault.isPresent()) {
      throw new MisuseException("the package " + fault.get());
    }
    try {
      Contents.DEFAULT.withMethods(methods);
    } catch (IllegalArgumentException unknown) {
      throw new MisuseException(String.valueOf(unknown.getMessage()));
    }
  }

  /** Changes nothing, and throws {@link InvalidInputException}, if any description has an error. */
  public Outcome run(Execution execution, Consumer<List<Diagnostic>> report) {
    Path index = execution.indexIn(output);
    Map<String, Entry> before = Index.read(index);
    Map<String, Entry> after = new LinkedHashMap<>();
    List<Arm> arms = new ArrayList<>();
    Changes changes = new Changes();
    Failures failures = new Failures();
    for (String name : sources.names()) {
      failures.attempt(
          () -> {
            Path description = sources.file(name).path();
            String input = fingerprint(description);
            Optional<Entry> known =
                Optional.ofNullable(before.get(name)).filter(entry -> isCurrent(entry, input));
            Entry entry = known.orElseGet(() -> generate(name, input, changes));
            report.accept(entry.diagnostics());
            Claims.Claim claim = execution.claim(description, entry.output());
            execution.claims().claimClass(output, entry.qualifiedName(), claim);
            after.put(name, entry);
            arms.add(new Arm(entry.qualifiedName(), entry.summary(), known.isEmpty()));
          });
    }
    failures.throwIfAny();
    Outcome outcome = new Outcome(arms, removeStale(before.values(), execution.claims(), changes));
    if (outcome.changed() || after.size() != before.size()) {
      changes.write(index, Index.text(after));
    }
    changes.apply();
    return outcome;
  }

  private String fingerprint(Path description) {
    return Fingerprints.of(
        Fingerprints.generator(),
        packageName.orElse(""),
        String.valueOf(sources.strict()),
        String.join(",", methods),
        String.valueOf(standalone),
        description.toString(),
        Fingerprints.ofFile(description));
  }

  private boolean isCurrent(Entry entry, String input) {
    return entry.input().equals(input)
        && entry.output().equals(Fingerprints.ofFile(fileOf(entry.qualifiedName())));
  }

  private Entry generate(String name, String input, Changes changes) {
    Path description = sources.file(name).path();
    Options all = Options.DEFAULT.withStrict(sources.strict()).withStandalone(standalone);
    Options options = methods.isEmpty() ? all : all.withMethods(methods.toArray(String[]::new));
    Optional<String> chosen = packageName.or(() -> subfolderPackage(name));
    JavaSource source =
        Kinegen.compile(description, chosen.map(options::withPackage).orElse(options));
    changes.writeSource(fileOf(source.qualifiedName()), source.text());
    List<Diagnostic> diagnostics = new ArrayList<>(source.diagnostics());
    if (packageName.isEmpty()) {
      chosen.flatMap(folders -> warnOfOverride(description, folders)).ifPresent(diagnostics::add);
    }
    return new Entry(
        source.qualifiedName(),
        input,
        Fingerprints.of(source.text()),
        source.summary(),
        diagnostics);
  }

  private static Optional<Diagnostic> warnOfOverride(Path description, String folders) {
    Outline outline = Outline.of(description);
    String message =
        "the subfolder puts the class in "
            + folders
            + " instead; move the file, or remove 'package'";
    return outline
        .get("package")
        .filter(value -> value instanceof Tree.Scalar own && !own.text().equals(folders))
        .map(value -> outline.warning(value.at(), message));
  }

  private Optional<String> subfolderPackage(String name) {
    int slash = name.lastIndexOf('/');
    if (slash < 0) {
      return Optional.empty();
    }
    String folders = name.substring(0, slash).replace('/', '.');
    Optional<String> fault = PackageNames.fault(folders);
    if (fault.isPresent()) {
      throw new Source(sources.file(name).path().toString(), "")
          .refusal(
              Position.START,
              "the folder gives the package, but "
                  + fault.get()
                  + "; rename it, or set packageName");
    }
    return Optional.of(folders);
  }

  /** A class that is claimed stays, be it by this execution or by one that has taken it over. */
  private List<String> removeStale(Collection<Entry> before, Claims claims, Changes changes) {
    List<String> removed = new ArrayList<>();
    for (Entry entry : before) {
      String name = entry.qualifiedName();
      if (!claims.hasClass(output, name) && changes.removeSource(fileOf(name))) {
        removed.add(name);
      }
    }
    return removed;
  }

  private Path fileOf(String qualifiedName) {
    return output.resolve(qualifiedName.replace('.', '/') + ".java");
  }
}
