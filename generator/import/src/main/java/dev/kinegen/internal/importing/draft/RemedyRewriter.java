package dev.kinegen.internal.importing.draft;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.internal.input.source.Diagnostics;
import dev.kinegen.internal.input.source.Position;
import dev.kinegen.internal.input.value.Dimension;
import dev.kinegen.internal.input.value.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Forwards the description reader's diagnostics. Their remedies name keys that the imported file
 * cannot hold, so each is replaced by the equivalent option. Repeated ones are reported once.
 */
record RemedyRewriter(Set<Dimension> fixedUnits, Diagnostics diagnostics) {
  private record Rewording(Pattern remedy, String instead) {
    Rewording(String remedy, String instead) {
      this(Pattern.compile(remedy), instead);
    }

    boolean fits(Diagnostic remark) {
      return remedy.matcher(remark.message()).find();
    }
  }

  void passOn(List<Diagnostic> remarks) {
    List<Diagnostic> rest = new ArrayList<>(remarks);
    for (Rewording rewording : rewordings()) {
      List<Diagnostic> alike = rest.stream().filter(rewording::fits).toList();
      if (!alike.isEmpty()) {
        rest.removeAll(alike);
        String message =
            rewording.remedy().matcher(alike.get(0).message()).replaceFirst(rewording.instead());
        report(
            alike.get(0),
            message + (alike.size() > 1 ? " (" + alike.size() + " values are like this)" : ""));
      }
    }
    rest.forEach(remark -> report(remark, remark.message()));
  }

  private List<Rewording> rewordings() {
    return List.of(
        new Rewording("declare units: \\{angle: deg}", toRead(Unit.DEG, "convert it to radians")),
        new Rewording(
            "(?<=like radians; )write '.*",
            "if it is, " + toRead(Unit.RAD, "convert it to degrees")),
        new Rewording(
            "declare units: \\{length: mm}.*",
            "if it is, " + toRead(Unit.MM, "convert it to metres")),
        new Rewording(
            "declare units: \\{length: m}.*",
            "if they are, " + toRead(Unit.M, "correct the file's unit")),
        new Rewording(
            "write \\w+ or \\w+ after each",
            "convert them, or give them their unit in the description"),
        new Rewording(
            "add 'convention: standard'.*", "give --convention standard or --convention modified"),
        new Rewording(
            "write ('coupling: .*') in place of the variable",
            "import it with its own variable, and then put $1 in its place in the description"),
        new Rewording("check 'convention'", "check the convention"),
        new Rewording(
            "write \\S+, or add 'snap: false' to keep the decimal",
            "to keep the decimal, add 'snap: false' to the description"));
  }

  private String toRead(Unit unit, String otherwise) {
    return fixedUnits.contains(unit.dimension())
        ? otherwise
        : "give " + Hints.option(unit.dimension()) + " " + unit.symbol();
  }

  private void report(Diagnostic remark, String message) {
    diagnostics.report(remark.severity(), new Position(remark.line(), remark.column()), message);
  }
}
