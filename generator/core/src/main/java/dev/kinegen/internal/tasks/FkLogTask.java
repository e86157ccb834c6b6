package dev.kinegen.internal.tasks;

import dev.kinegen.diagnostic.Diagnostic;
import dev.kinegen.internal.input.description.Description;
import dev.kinegen.internal.input.description.Loaded;
import dev.kinegen.internal.input.description.NamedFrame;
import dev.kinegen.internal.input.log.LogRow;
import dev.kinegen.internal.input.log.LogWriter;
import dev.kinegen.internal.input.log.RangeCheck;
import dev.kinegen.internal.input.log.Wanted;
import dev.kinegen.internal.reference.ReferenceArm;
import dev.kinegen.runtime.Pose;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The pose for each posture of a log, by the plain matrix product.
 *
 * @param frame the name of a frame, or empty for the tool
 * @param degrees whether angles are degrees where their heading has no unit
 */
public record FkLogTask(Optional<String> frame, boolean degrees) {
  public Answer run(DescriptionFile input, LogPipe pipe, Consumer<List<Diagnostic>> report) {
    Loaded loaded = input.loadNumeric();
    report.accept(loaded.diagnostics().finish());
    Description description = loaded.description();
    ReferenceArm arm = new ReferenceArm(description);
    Optional<NamedFrame> named = frame.map(name -> FrameOption.find(name, description));
    Function<double[], Pose> forward =
        q -> named.isEmpty() ? arm.pose(q) : arm.pose(named.get(), q);
    Consumer<Diagnostic> warn = input.warnings(report);
    pipe.copy(
        Wanted.postures(arm.joints(), new Numbers(degrees).angleUnit()),
        warn,
        log -> new Poses(forward, new RangeCheck(arm.joints(), log.joints(), warn)));
    return new Answer(List.of(), "", List.of(), Optional.empty());
  }

  private record Poses(Function<double[], Pose> forward, RangeCheck ranges)
      implements LogPipe.Addition {
    @Override
    public List<String> headings() {
      return List.of("x", "y", "z", "qw", "qx", "qy", "qz");
    }

    @Override
    public List<String> names() {
      return headings();
    }

    @Override
    public void write(LogRow row, LogWriter to) {
      ranges.check(row);
      Pose pose = forward.apply(row.q());
      to.begin(row);
      to.numbers(pose.x(), pose.y(), pose.z());
      to.numbers(pose.toQuaternion());
      to.end();
    }
  }
}
