package io.pagelab.bench.internal.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pagelab.bench.internal.journal.JournalException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Adds what JMH prints to a file, and echoes it, a line at a time. */
final class JmhLog extends OutputStream {
  private final Path file;
  private final OutputStream out;
  private final Consumer<String> echo;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();

  /** JMH's print stream would swallow it. */
  private @Nullable IOException failure;

  JmhLog(Path file, Consumer<String> echo) {
    this.file = file;
    this.echo = echo;
    try {
      this.out = Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw new JournalException(file, e);
    }
  }

  @Override
  public synchronized void write(int next) {
    line.write(next);
    if (next == '\n') {
      pass();
    }
  }

  private void pass() {
    try {
      line.writeTo(out);
    } catch (IOException e) {
      failure = e;
    }
    echo.accept(line.toString(UTF_8));
    line.reset();
  }

  @Override
  public synchronized void close() {
    try (out) {
      pass();
      if (failure != null) {
        throw failure;
      }
    } catch (IOException e) {
      throw new JournalException(file, e);
    }
  }
}
