package dev.kinegen.internal.derive.symbolic;

import java.util.function.Function;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;

/** Starts Symja, once and only when it is needed, and gives each derivation a workspace. */
final class Symja {
  static {
    Logging.startQuietly();
    // Symja would load its rules of integration on a thread that outlives the build.
    Config.THREAD_FACTORY = rules -> new Thread(() -> {});
    Config.JAS_NO_THREADS = true;
    F.initSymbols();
  }

  private Symja() {}

  /** Symja's symbols are shared and cache things, so only one derivation runs at a time. */
  static synchronized <T> T with(Function<Workspace, T> work) {
    EvalEngine engine = new EvalEngine(false);
    EvalEngine.set(engine);
    try {
      return work.apply(new Workspace(engine));
    } finally {
      EvalEngine.remove();
    }
  }
}
