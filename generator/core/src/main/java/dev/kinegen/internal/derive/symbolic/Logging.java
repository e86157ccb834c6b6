package dev.kinegen.internal.derive.symbolic;

import java.io.OutputStream;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Symja starts Log4j and SLF4J, and each complains on standard error if it finds no backend. A
 * backend or a setting of ours would displace those of the program that embeds kinegen. So a facade
 * that has a backend is left alone, and one that has none is started with standard error muted.
 */
final class Logging {
  private Logging() {}

  static void startQuietly() {
    if (lacks("META-INF/services/org.apache.logging.log4j.spi.Provider")) {
      muted(Logging::startLog4j);
    }
    if (lacks("org/slf4j/impl/StaticLoggerBinder.class")
        && lacks("META-INF/services/org.slf4j.spi.SLF4JServiceProvider")) {
      muted(LoggerFactory::getILoggerFactory);
    }
  }

  /** By name, since compiling against Log4j draws warnings for the annotations that it lacks. */
  private static void startLog4j() {
    try {
      Class.forName("org.apache.logging.log4j.LogManager");
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("Symja needs log4j-api on the classpath", e);
    }
  }

  private static boolean lacks(String backend) {
    return Logging.class.getClassLoader().getResource(backend) == null;
  }

  private static void muted(Runnable start) {
    PrintStream err = System.err;
    Mute mute = new Mute(err);
    System.setErr(new PrintStream(mute, true));
    try {
      start.run();
    } finally {
      mute.thread = null;
      System.setErr(err);
    }
  }

  /** Drops what one thread writes, for a while. Log4j keeps the stream that it started with. */
  private static final class Mute extends OutputStream {
    private final PrintStream err;
    private volatile @Nullable Thread thread = Thread.currentThread();

    Mute(PrintStream err) {
      this.err = err;
    }

    @Override
    public void write(int octet) {
      write(new byte[] {(byte) octet}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      if (!Thread.currentThread().equals(thread)) {
        err.write(bytes, offset, length);
      }
    }
  }
}
