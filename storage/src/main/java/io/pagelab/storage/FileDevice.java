package io.pagelab.storage;

import io.pagelab.core.spi.IoErrors;
import io.pagelab.storage.internal.block.Geometry;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * A device in a real file: a header of 4,096 bytes, then the blocks. The file is locked while it is
 * open, since two caches over one file would undo each other's writes.
 */
public final class FileDevice implements BlockDevice {
  /** Whether I/O goes through the operating system's page cache. */
  public enum Io {
    /** Through it. */
    BUFFERED,
    /**
     * Around it. That needs a file system that allows it, whose own block size divides both 4,096
     * and the device's.
     */
    DIRECT
  }

  /**
   * POSIX drops a process's lock when any of its channels to the file closes, so none is opened.
   */
  private static final Set<Object> OPEN_FILES = ConcurrentHashMap.newKeySet();

  private static final int ALIGNMENT = StoreHeader.LENGTH;

  private final Path file;
  private final Object identity;
  private final Geometry geometry;
  private final StoreChannel channel;
  private final Io io;
  private final Queue<ByteBuffer> staging = new ConcurrentLinkedQueue<>();
  private final AtomicBoolean closed = new AtomicBoolean();

  private FileDevice(Path file, Object identity, Io wanted) throws IOException {
    this.file = file;
    this.identity = identity;
    try (InputStream in = Files.newInputStream(file)) {
      geometry = StoreHeader.decode(in.readNBytes(StoreHeader.LENGTH), Files.size(file));
    }
    io = wanted == Io.DIRECT && allowsDirectIo(file, geometry) ? Io.DIRECT : Io.BUFFERED;
    channel = new StoreChannel(file, io == Io.DIRECT);
  }

  /**
   * Makes a new file of zeroed blocks, all of them written out, and {@linkplain #open opens} it.
   *
   * @throws IOException if the file exists already, or cannot be made
   */
  public static FileDevice create(Path file, int blockSize, long blockCount, Io wanted)
      throws IOException {
    var geometry = new Geometry(blockSize, blockCount);
    Objects.requireNonNull(wanted);
    try {
      Files.createFile(file);
      try {
        format(file, geometry);
      } catch (IOException e) {
        Files.deleteIfExists(file);
        throw e;
      }
    } catch (IOException e) {
      throw failure("create " + file, e);
    }
    return open(file, wanted);
  }

  /**
   * Opens a file that {@link #create} made. Direct I/O falls back on buffered I/O where it is not
   * allowed; {@link #io} says which the device got.
   *
   * @throws IOException if the file is not a block store, is damaged or is in use
   */
  public static FileDevice open(Path file, Io wanted) throws IOException {
    Objects.requireNonNull(wanted);
    try {
      Path real = file.toRealPath();
      BasicFileAttributes attributes = Files.readAttributes(real, BasicFileAttributes.class);
      if (!attributes.isRegularFile()) {
        throw new IOException("it is not a regular file");
      }
      Object identity = Objects.requireNonNullElse(attributes.fileKey(), real);
      if (!OPEN_FILES.add(identity)) {
        throw new IOException("it is open already");
      }
      try {
        return new FileDevice(real, identity, wanted);
      } catch (IOException | RuntimeException e) {
        OPEN_FILES.remove(identity);
        throw e;
      }
    } catch (IOException e) {
      throw failure("open " + file, e);
    }
  }

  /** The kind of I/O that this device really does. */
  public Io io() {
    return io;
  }

  @Override
  public int blockSize() {
    return geometry.blockSize();
  }

  @Override
  public long blockCount() {
    return geometry.blockCount();
  }

  @Override
  public void read(long block, byte[] buffer) throws IOException {
    geometry.check(block, buffer);
    try {
      ByteBuffer staged = borrow();
      channel.use(open -> readFully(open, staged.clear(), offset(block)));
      staged.get(0, buffer);
      staging.add(staged);
    } catch (IOException e) {
      throw failure("read block " + block + " of " + file, e);
    }
  }

  @Override
  public void write(long block, byte[] buffer) throws IOException {
    geometry.check(block, buffer);
    try {
      ByteBuffer staged = borrow().put(0, buffer);
      channel.use(open -> writeFully(open, staged.clear(), offset(block)));
      staging.add(staged);
    } catch (IOException e) {
      throw failure("write block " + block + " of " + file, e);
    }
  }

  @Override
  public void force() throws IOException {
    try {
      channel.use(open -> open.force(false));
    } catch (IOException e) {
      throw failure("sync " + file, e);
    }
  }

  @Override
  public void close() throws IOException {
    if (!closed.getAndSet(true)) {
      try {
        channel.close();
      } finally {
        OPEN_FILES.remove(identity);
      }
    }
  }

  private ByteBuffer borrow() {
    ByteBuffer idle = staging.poll();
    return idle == null ? aligned(geometry.blockSize()) : idle;
  }

  /**
   * Given a heap buffer, Java 17 stages direct I/O itself, in a buffer that it later fails to free:
   * an unrelated I/O of the same thread then throws NullPointerException.
   */
  private static ByteBuffer aligned(int size) {
    return ByteBuffer.allocateDirect(size + 2 * ALIGNMENT).alignedSlice(ALIGNMENT).slice(0, size);
  }

  private long offset(long block) {
    return StoreHeader.LENGTH + block * geometry.blockSize();
  }

  /** Holes would be read without I/O, and could meet a full disk later. The header comes last. */
  private static void format(Path file, Geometry geometry) throws IOException {
    long length = StoreHeader.fileLength(geometry);
    long room = Files.getFileStore(file).getUsableSpace();
    if (room > 0 && length > room) {
      throw new IOException("it needs " + length + " bytes, and " + room + " are free");
    }
    byte[] zeros = new byte[(int) Math.min(length, 1 << 20)];
    try (OutputStream out = Files.newOutputStream(file)) {
      for (long left = length; left > 0; left -= zeros.length) {
        out.write(zeros, 0, (int) Math.min(left, zeros.length));
      }
    }
    try (var fresh = new StoreChannel(file, false)) {
      fresh.use(open -> writeFully(open, StoreHeader.encode(geometry), 0));
      fresh.use(open -> open.force(true));
    }
    forceFolder(file.toAbsolutePath().resolveSibling(""));
  }

  private static void forceFolder(Path folder) throws IOException {
    // Only POSIX systems can open a folder, and only they need to for a new name to last.
    if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      try (var open = FileChannel.open(folder, StandardOpenOption.READ)) {
        open.force(true);
      }
    }
  }

  /** Some file systems accept the option and refuse the first transfer, so one is tried. */
  private static boolean allowsDirectIo(Path file, Geometry geometry) {
    try (var trial = new StoreChannel(file, true)) {
      ByteBuffer first = aligned(geometry.blockSize());
      trial.use(open -> readFully(open, first.clear(), StoreHeader.LENGTH));
      return true;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  private static void readFully(FileChannel open, ByteBuffer into, long at) throws IOException {
    while (into.hasRemaining()) {
      if (open.read(into, at + into.position()) < 0) {
        throw new EOFException("the file has been cut short");
      }
    }
  }

  private static void writeFully(FileChannel open, ByteBuffer from, long at) throws IOException {
    while (from.hasRemaining()) {
      open.write(from, at + from.position());
    }
  }

  private static IOException failure(String action, IOException cause) {
    return new IOException("cannot " + action + ": " + IoErrors.reason(cause), cause);
  }
}
