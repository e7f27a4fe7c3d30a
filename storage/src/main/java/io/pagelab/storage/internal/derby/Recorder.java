package io.pagelab.storage.internal.derby;

import io.pagelab.core.spi.IoErrors;
import io.pagelab.storage.internal.pool.PoolObserver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import org.apache.derby.iapi.services.cache.Cacheable;
import org.apache.derby.impl.store.raw.data.StoredPage;
import org.jspecify.annotations.Nullable;

/**
 * Writes a pool's references to a trace, in the order that its policy saw them.
 *
 * <p>Whether a reference wrote to its page shows only at the release, as a new page version, so the
 * latest references wait in a ring. A trace that cannot be written ends the recording, never the
 * database.
 */
final class Recorder implements PoolObserver<Object> {
  private static final int RING = 1 << 16;

  private final long[] keys = new long[RING];
  private final boolean[] writes = new boolean[RING];
  private final IdentityHashMap<Cacheable, Long> versions = new IdentityHashMap<>();

  // Many applications exit without shutting Derby down.
  private final Thread atExit = new Thread(this::finish, "pagelab-derby-recorder");

  private @Nullable TraceFile file;
  private long seen;
  private long written;

  synchronized void start(Path wanted) {
    file = TraceFile.create(wanted);
    Runtime.getRuntime().addShutdownHook(atExit);
  }

  @Override
  public synchronized void on(Event event, Object key) {
    if (file != null) {
      try {
        writeUpTo(seen + 1 - RING, file);
      } catch (IOException e) {
        giveUp(file, e);
      }
      keys[slot(seen)] = Pages.numberOf(key);
      writes[slot(seen++)] = event == Event.CREATE;
    }
  }

  synchronized void loaded(Cacheable page) {
    versions.put(page, ((StoredPage) page).getPageVersion());
  }

  synchronized void released(Cacheable page) {
    long version = ((StoredPage) page).getPageVersion();
    Long before = versions.put(page, version);
    if (before != null && before != version) {
      long key = Pages.numberOf(page.getIdentity());
      for (long at = seen - 1; at >= written; at--) {
        if (keys[slot(at)] == key) {
          writes[slot(at)] = true;
          return;
        }
      }
    }
  }

  synchronized void dropped(Cacheable page) {
    versions.remove(page);
  }

  synchronized void finish() {
    TraceFile ending = file;
    if (ending != null) {
      try {
        writeUpTo(seen, ending);
        ending.publish();
        file = null;
      } catch (IOException e) {
        giveUp(ending, e);
      }
    }
    try {
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException exiting) {
      // The hook is running or about to, and finds nothing left to do.
    }
  }

  private void writeUpTo(long end, TraceFile target) throws IOException {
    for (; written < end; written++) {
      target.add(keys[slot(written)], writes[slot(written)]);
    }
  }

  private void giveUp(TraceFile broken, IOException cause) {
    file = null;
    broken.abandon();
    System.err.println("Pagelab stopped recording " + broken + ": " + IoErrors.reason(cause));
  }

  private static int slot(long position) {
    return (int) (position % RING);
  }
}
