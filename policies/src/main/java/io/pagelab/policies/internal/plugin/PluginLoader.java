package io.pagelab.policies.internal.plugin;

import io.pagelab.core.InputException;
import io.pagelab.core.spi.IoErrors;
import io.pagelab.policies.PolicyType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Finds a user's policies: the static {@link PolicyType} fields of a jar or a Java source file. */
public final class PluginLoader {
  private static final int MAX_MEGABYTES = 512;
  private static final String CLASS = ".class";
  private static final String FIELD_TYPE = PolicyType.class.descriptorString();

  private PluginLoader() {}

  /** Returns the classes and resources of a jar, or of a compiled source file, by their paths. */
  public static SortedMap<String, byte[]> read(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (Files.isDirectory(file) || !(name.endsWith(".java") || name.endsWith(".jar"))) {
      throw new InputException("the plug-in " + file + " must be a .java or .jar file");
    }
    try {
      return name.endsWith(".java") ? SourceCompiler.compile(file) : unpack(file);
    } catch (IOException e) {
      throw new InputException("cannot read the plug-in " + file + ": " + IoErrors.reason(e), e);
    }
  }

  /** Initialises the classes that declare policies, and returns those policies. */
  public static List<PolicyType> typesIn(Path file, Map<String, byte[]> entries) {
    ClassLoader loader = loaderOf(entries);
    var types = new LinkedHashSet<PolicyType>();
    for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
      String path = entry.getKey();
      // A jar may hold whole libraries; only a class that names the type can have such a field.
      if (path.endsWith(CLASS)
          && !path.startsWith("META-INF/")
          && new String(entry.getValue(), StandardCharsets.ISO_8859_1).contains(FIELD_TYPE)) {
        String name = path.substring(0, path.length() - CLASS.length()).replace('/', '.');
        types.addAll(declaredIn(name, loader, file));
      }
    }
    if (types.isEmpty()) {
      throw new InputException(
          file
              + " has no policy; declare one in a field: static final PolicyType TYPE = PolicyType.of(\"my-policy\", MyPolicy::new);");
    }
    return List.copyOf(types);
  }

  private static List<PolicyType> declaredIn(String className, ClassLoader loader, Path file) {
    var types = new ArrayList<PolicyType>();
    try {
      Class<?> owner = Class.forName(className, false, loader);
      if (owner.getClassLoader() != loader) {
        return types; // A copy of one of Pagelab's own classes, packed into the jar.
      }
      for (Field field : owner.getDeclaredFields()) {
        if (field.getType() == PolicyType.class && Modifier.isStatic(field.getModifiers())) {
          field.setAccessible(true);
          if (field.get(null) instanceof PolicyType type) {
            types.add(type);
          }
        }
      }
      return types;
    } catch (UnsupportedClassVersionError e) {
      int java = Runtime.version().feature();
      throw new InputException(
          file + " was compiled for a newer Java; compile it with --release " + java, e);
    } catch (ReflectiveOperationException
        | LinkageError
        | AssertionError
        | StackOverflowError
        | SecurityException e) {
      Throwable cause =
          e instanceof ExceptionInInitializerError && e.getCause() != null ? e.getCause() : e;
      throw new InputException(file + ": cannot load " + className + ": " + cause, e);
    }
  }

  private static SortedMap<String, byte[]> unpack(Path file) throws IOException {
    var entries = new TreeMap<String, byte[]>();
    int room = MAX_MEGABYTES << 20;
    try (var jar = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        try (InputStream in = jar.getInputStream(entry)) {
          byte[] bytes = in.readNBytes(room + 1);
          room -= bytes.length;
          entries.put(entry.getName(), bytes);
        }
        if (room < 0) {
          throw new InputException(
              file + " unpacks to more than " + MAX_MEGABYTES + " MB, the limit for a plug-in");
        }
      }
    } catch (ZipException e) {
      throw new InputException(file + " is not a jar, or is damaged: " + e.getMessage(), e);
    }
    return entries;
  }

  private static ClassLoader loaderOf(Map<String, byte[]> entries) {
    return new ClassLoader(PluginLoader.class.getClassLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = entries.get(name.replace('.', '/') + ".class");
        if (bytes == null) {
          throw new ClassNotFoundException(name);
        }
        return defineClass(name, bytes, 0, bytes.length);
      }

      @Override
      public @Nullable InputStream getResourceAsStream(String name) {
        byte[] bytes = entries.get(name);
        return bytes == null ? super.getResourceAsStream(name) : new ByteArrayInputStream(bytes);
      }
    };
  }
}
